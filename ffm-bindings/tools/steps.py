"""The steps of the native build. Maven runs the first four, and scripts/package the last.

bindings   regenerate the committed jextract output
glue       derive the per-function glue from the header
library    compile libestoc.so, and lay it out with the header and the jars
finish     add the runtime to that layout, which makes it the package
package    all that is needed for the relocatable C package, unless it is up to date
"""

import hashlib
import os
import re
import shlex
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import glue
import runtime
from header import HEADER, MODULE, Header
from shell import jdk, run, write

ROOT = MODULE.parent
TARGET = MODULE / "target"
GLUE = TARGET / "generated-sources"
SHIM = MODULE / "src/main/c"
BINDINGS = MODULE / "src/main/java/dev/estoc/ffm/generated"
PYTHON_DECLARATIONS = MODULE / "python/estoc/_abi.py"
PACKAGE = TARGET / "estoc"
HOME = PACKAGE / "lib/estoc"
VERSION = re.findall(r"<version>(.*?)<", (ROOT / "pom.xml").read_text(encoding="utf-8"))[0]


def bindings() -> None:
    """Run jextract on each part of the header that has changed, and drop what no part declares any more."""
    whole, parts = Header.read(), Header.read_parts()
    for name in stale_parts():
        extract(name, parts[name], whole)
    wanted = {file for name, part in parts.items() for file in binding_files(name, part)}
    for path in BINDINGS.glob("*.java"):
        if path.stem not in wanted:
            path.unlink()


def stale_parts() -> list[str]:
    """Return the parts of the header whose declarations are not those that jextract last saw."""
    stamps = {path.stem: path.read_text(encoding="utf-8").strip() for path in BINDINGS.glob("*.sha256")}
    return [name for name, part in Header.read_parts().items() if stamps.get(name) != part.digest]


def binding_files(name: str, part: Header) -> list[str]:
    """Return the classes that jextract writes for a part. The shim's own bridge goes with the core."""
    upcalls = [f"{function.name}_upcall" for function in part.functions]
    bridge = ["estoc_bridge"] * (name == "core")
    return [f"estoc_{name}_h", f"estoc_{name}_h$shared", *part.structs, *part.callbacks, *upcalls, *bridge]


def extract(name: str, part: Header, whole: Header) -> None:
    """Write a part's bindings. jextract must be given every struct that they use, but those of other parts are left."""
    upcalls = [f"{function.name}_upcall" for function in part.functions]
    symbols = {
        "struct": [*whole.structs, "estoc_bridge"],
        "constant": list(part.constants),
        "function": [*(function.name for function in part.functions), *part.text_functions],
        "typedef": [*part.callbacks, *upcalls],
    }
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        write(work / "upcalls.h", glue.upcall_header(whole, part.functions))
        write(work / "ours", "\n".join(f"--include-{kind} {each}" for kind, names in symbols.items() for each in names))
        names = ["--target-package", "dev.estoc.ffm.generated", "--header-class-name", f"estoc_{name}_h"]
        if part.structs or part.constants or part.functions:
            run(
                "jextract",
                "-I",
                HEADER.parent,
                "-I",
                SHIM,
                work / "upcalls.h",
                f"@{work / 'ours'}",
                *names,
                "--output",
                work,
            )
            for file in binding_files(name, part):
                shutil.copy(work / f"dev/estoc/ffm/generated/{file}.java", BINDINGS)
    write(BINDINGS / f"{name}.sha256", part.digest + "\n")


def derive_glue() -> None:
    """Check that the jextract output is of this header, and write the glue."""
    if stale := stale_parts():
        raise SystemExit(
            f"estoc/{stale[0]}.h and its bindings disagree. With jextract on the PATH: scripts/mvn -Pjextract compile"
        )
    header = Header.read()
    write(GLUE / "c/upcalls.h", glue.upcall_header(header, header.functions))
    write(GLUE / "c/functions.c", glue.shim(header))
    write(GLUE / "java/dev/estoc/ffm/Upcalls.java", glue.upcalls(header))
    write(PYTHON_DECLARATIONS, glue.declarations(header))


def library() -> None:
    """Lay out all of the package but the runtime, which a host that has a JVM does not need."""
    shutil.rmtree(PACKAGE, ignore_errors=True)
    HOME.mkdir(parents=True)
    shutil.copytree(HEADER.parent, PACKAGE / "include")
    for jar in (TARGET / "classpath").read_text(encoding="utf-8").split(os.pathsep):
        shutil.copy(jar, HOME)
    shutil.copy(TARGET / f"estoc-ffm-{VERSION}.jar", HOME / "estoc-ffm.jar")
    for pattern, folder in (("*.pc", "lib/pkgconfig"), ("*.cmake", "lib/cmake/estoc")):
        for template in (MODULE / "packaging").glob(pattern):
            write(PACKAGE / folder / template.name, template.read_text("utf-8").replace("@VERSION@", VERSION))
    includes = [HEADER.parent, SHIM, jdk() / "include", jdk() / "include/linux"]
    run(
        *shlex.split(os.environ.get("CC", "cc")),
        *("-std=c11", "-O2", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", "-fvisibility=hidden", "-pthread"),
        *("-D_GNU_SOURCE", f'-DVERSION="{VERSION}"', f'-DJVM_OPTIONS="{" ".join(runtime.jvm_options())}"'),
        *(f"-I{folder}" for folder in includes),
        *sorted(SHIM.glob("*.c")),
        GLUE / "c/functions.c",
        # The signal handlers and the JVM outlive any dlclose, so the library must too.
        *("-ldl", "-Wl,-soname,libestoc.so,-z,nodelete,-z,defs", "-o", PACKAGE / "lib/libestoc.so"),
    )


def sources_digest() -> str:
    """Return a digest of everything that goes into the package."""
    folders = [ROOT / "core-simd/src/main", MODULE / "src/main", MODULE / "packaging", HEADER.parent]
    files = [path for folder in folders for path in folder.rglob("*") if path.is_file()]
    files += [*MODULE.glob("tools/*.*"), ROOT / "pom.xml", *ROOT.glob("*/pom.xml"), jdk() / "release"]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(files))).hexdigest()


def package(*, run_maven: bool = True) -> None:
    """Build the C package."""
    stamp, digest = TARGET / "package.sha256", sources_digest()
    built = all(path.exists() for path in (HOME / "runtime", PYTHON_DECLARATIONS, stamp))
    if built and stamp.read_text("utf-8") == digest:
        return
    stamp.unlink(missing_ok=True)
    if run_maven:
        run(ROOT / "scripts/mvn", "-q", "-pl", MODULE.name, "-am", "-Dmaven.test.skip", "package")
    runtime.build(HOME)
    write(stamp, digest)


if __name__ == "__main__":
    steps: dict[str, Callable[[], None]] = {
        "bindings": bindings,
        "glue": derive_glue,
        "library": library,
        "finish": lambda: package(run_maven=False),
        "package": package,
    }
    steps[sys.argv[1]]()
