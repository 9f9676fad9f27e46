"""Reads the declarations of estoc.h. It knows only the forms that the header uses, and refuses any other."""

import hashlib
import re
from dataclasses import dataclass
from pathlib import Path

MODULE = Path(__file__).resolve().parents[1]
HEADER = MODULE / "include/estoc.h"

_VARIABLE = re.compile(r"(NULLABLE )?(const )?(\w+) (\*?)(\w+)(?:\[(\d+)\])?")


@dataclass(frozen=True)
class Variable:
    """A parameter or a field."""

    name: str
    type: str
    pointer: bool
    const: bool
    nullable: bool
    declaration: str
    length: int


@dataclass(frozen=True)
class Function:
    """A function that returns a status."""

    name: str
    parameters: list[Variable]
    single_query: bool


class Header:
    """The constants, handle and id types, structs and functions of a header, or of one of its parts."""

    def __init__(self, text: str) -> None:
        """Parse the text. The digest ignores comments and spacing, which the bindings do not depend on."""
        text = text.replace("/* nullable */", "NULLABLE")
        text = re.sub(r"/\*\*(\n \*)? Single (query|edit):", "SINGLE /*", text)
        text = re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL)
        text = re.sub(r"#ifdef __cplusplus.*?#endif|^static inline.*?^}", "", text, flags=re.DOTALL | re.MULTILINE)
        text = " ".join(re.sub(r"^#.*", "", text.replace("\\\n", ""), flags=re.MULTILINE).split())
        self.callbacks: list[str] = re.findall(r"\(\*(estoc_\w+)\)", text)
        self.text_functions: list[str] = re.findall(r"const char \*(estoc_\w+)\(void", text)
        self.digest = hashlib.sha256(text.encode()).hexdigest()
        self.constants: dict[str, int] = {}
        self.handles: list[str] = []
        self.ids: list[str] = []
        self.structs: dict[str, list[Variable]] = {}
        self.functions: list[Function] = []
        for declaration in re.findall(r"(?:[^;{]|\{[^}]*\})+", text):
            self._declare(declaration.strip())

    @staticmethod
    def read() -> "Header":
        """Read the project's header."""
        return Header("\n".join(_parts().values()))

    @staticmethod
    def read_parts() -> dict[str, "Header"]:
        """Read each file that the project's header includes."""
        return {name: Header(text) for name, text in _parts().items()}

    def _declare(self, text: str) -> None:
        if match := re.fullmatch(r"enum \{(.*)\}", text):
            for constant in match[1].split(","):
                name, value = constant.split("=")
                self.constants[name.strip()] = int(value)
        elif match := re.fullmatch(r"typedef uint64_t (\w+)", text):
            self.handles.append(match[1])
        elif match := re.fullmatch(r"typedef int64_t (\w+)", text):
            self.ids.append(match[1])
        elif match := re.fullmatch(r"typedef struct (\w+) \{(.*); \} \1", text):
            self.structs[match[1]] = [field for line in match[2].split(";") for field in _fields(line)]
        elif match := re.fullmatch(r"(SINGLE )?estoc_status (\w+)\((.*)\)", text):
            parameters = [] if match[3] == "void" else [_variable(each) for each in match[3].split(",")]
            self.functions.append(Function(match[2], parameters, single_query=bool(match[1])))
        elif not re.fullmatch(r"typedef int32_t estoc_status|typedef bool \(\*estoc_\w+\).*|const char \*.*", text):
            raise SystemExit(f"estoc.h: the generator does not know this form of declaration: {text}")


def _parts() -> dict[str, str]:
    names = re.findall(r'#include "estoc/(\w+)\.h"', HEADER.read_text(encoding="utf-8"))
    return {name: (HEADER.parent / f"estoc/{name}.h").read_text(encoding="utf-8") for name in names}


def _fields(line: str) -> list[Variable]:
    first, *others = line.split(",")
    field = _variable(first)
    return [field, *(_variable(field.type + name) for name in others)]


def _variable(text: str) -> Variable:
    match = _VARIABLE.fullmatch(text.strip())
    if not match:
        raise SystemExit(f"estoc.h: write '{text.strip()}' as 'type name', 'type *name' or 'type name[N]'")
    nullable, const, kind, star, name, length = match.groups()
    declaration = match[0].removeprefix("NULLABLE ")
    return Variable(name, kind, bool(star or length), bool(const), bool(nullable), declaration, int(length or 0))
