"""Lists what C, Python and Java offer. In a list, each name has facts, none of which may ever go."""

import ctypes
import inspect
import re
from pathlib import Path
from typing import Any

from support import ROOT, run

import estoc
from estoc import _abi

FOLDER = ROOT / "ffm-bindings/surface"

Surface = dict[str, list[str]]


def of_c() -> Surface:
    """Return each constant's value, each struct's layout and each function's types."""
    text = "".join(path.read_text() for path in sorted(ROOT.glob("ffm-bindings/include/estoc/*.h")))
    text = " ".join(re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL).split())
    found = {name: [value] for name, value in re.findall(r"(ESTOC_\w+) = (-?\d+)", text)}
    found |= {name: [kind] for kind, name in re.findall(r"typedef (\w+) (estoc_\w+);", text)}
    found |= {name: [] for name in re.findall(r"#define (ESTOC_\w+) [\\{]", text)}
    for name, parameters in re.findall(r"[ *](estoc_\w+)\)?\(([^()]*)\)(?:;| \{)", text):
        types = [re.sub(r"\w+(?=$|\[)|\bconst\b|\s", "", each.strip()) for each in parameters.split(",")]
        found[name] = [f"({','.join(types)})"]
    for name in re.findall(r"typedef struct (\w+)", text):
        struct = getattr(_abi, name)
        found[name] = [f"{field}:{kind.__name__}@{getattr(struct, field).offset}" for field, kind in struct._fields_]
        if struct._fields_[0][0] != "size":
            found[name].append(f"bytes={ctypes.sizeof(struct)}")
    return found


def of_python() -> Surface:
    """Return each public name, with the parameters of what can be called."""
    modules = estoc, estoc.planar, estoc.linalg
    public = {f"{module.__name__}.{name}": getattr(module, name) for module in modules for name in module.__all__}
    classes = {each: name for name, each in reversed(public.items()) if inspect.isclass(each)}
    found = {}
    for name, each in public.items():
        found[name] = _parameters(each)
        if inspect.isclass(each) and classes[each] == name:
            found[name] += [f"is:{classes[base]}" for base in each.__mro__[1:] if base in classes]
            own = [base for base in each.__mro__ if base.__module__.startswith("estoc")]
            inherited = {member for base in own[1:] if base in classes for member in dir(base)}
            members = {member for base in own for member in (*vars(base), *inspect.get_annotations(base))}
            for member in members - inherited:
                if not member.startswith("_"):
                    found[f"{name}.{member}"] = _parameters(getattr(each, member, None))
    return found


def _parameters(thing: Any) -> list[str]:
    """Return the parameters, each with its place if it has one, and how many must be given."""
    if not inspect.isroutine(thing.__init__ if inspect.isclass(thing) else thing) or not callable(thing):
        return []
    try:
        given = [each for each in inspect.signature(thing).parameters.values() if each.name != "self"]
    except ValueError:  # An exception's constructor is built in.
        return []
    named = [each for each in given if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
    facts = [each.name + f"@{at}" * (each.kind != each.KEYWORD_ONLY) for at, each in enumerate(named)]
    return [*facts, f"needs={sum(each.default is each.empty for each in named)}"]


def lost(old: Surface, new: Surface) -> list[str]:
    """Return what the new list no longer has."""
    gone = [name for name in old if name not in new]
    return gone + [f"{name} {fact}" for name in old if name in new for fact in old[name] if fact not in new[name]]


def read(name: str) -> Surface:
    """Read a list."""
    lines = [line.partition("#")[0].split() for line in (FOLDER / name).read_text().splitlines()]
    return {words[0]: words[1:] for words in lines if words}


def write(name: str, surface: Surface) -> None:
    """Write a list."""
    (FOLDER / name).write_text("".join(f"{' '.join([key, *surface[key]])}\n" for key in sorted(surface)))


def of_java(jdk: Path, class_path: str, classes: list[str]) -> Surface:
    """Return the public methods of each class, in the hosts' spelling."""
    listing = run(jdk / "bin/javap", "-public", "-cp", class_path, *classes, cwd=ROOT)
    found = {}
    for owner, body in re.findall(r"^public [\w ]*class ([\w.]+).*?\{$(.*?)^\}", listing, re.MULTILINE | re.DOTALL):
        names = set(re.findall(r" (\w+)\(", body)) - {"equals", "hashCode", "toString"}
        found[owner] = sorted(re.sub(r"[A-Z]", r"_\g<0>", name).lower() for name in names)
    return found
