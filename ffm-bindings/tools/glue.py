"""Derives from estoc.h what each function needs in C, Java and Python, so that none of it is written by hand."""

import re
from dataclasses import replace
from functools import cache

from header import MODULE, Function, Header, Variable

NOTICE = "Generated from estoc.h by tools/glue.py. Do not edit."

_CTYPES = {
    "bool": "c_bool",
    "double": "c_double",
    "float": "c_float",
    "int32_t": "c_int32",
    "int64_t": "c_int64",
    "uint32_t": "c_uint32",
    "uint64_t": "c_uint64",
}


def upcall_header(header: Header, functions: list[Function]) -> str:
    """Return a function type for each function's upcall. Structs go by pointer, which spares Java a copy."""
    lines = [f"/* {NOTICE} */", '#include "estoc.h"', '#include "bridge.h"']
    for function in functions:
        parameters = [
            f"const {each.type} *{each.name}" if _by_value(header, each) else each.declaration
            for each in function.parameters
        ]
        lines.append(f"typedef estoc_status (*{function.name}_upcall)({', '.join(parameters) or 'void'});")
    return "\n".join(lines) + "\n"


def shim(header: Header) -> str:
    """Return the exported C functions."""
    lines = [f"/* {NOTICE} */", '#include "shim.h"', '#include "upcalls.h"']
    for function in header.functions:
        name, parameters = function.name, function.parameters
        arguments = ", ".join("&" * _by_value(header, each) + each.name for each in parameters)
        lines += [
            f"\nEXPORT estoc_status {name}({', '.join(each.declaration for each in parameters) or 'void'}) {{",
            f'    static upcall upcall_ = {{"{name}", NULL}};',
            *(
                f'    if (!{each.name}) return fail(ESTOC_INVALID_ARGUMENT, "{each.name} must not be NULL");'
                for each in parameters
                if each.pointer and not each.nullable
            ),
            f"    estoc_status status_ = enter(&upcall_, {str(not function.single_query).lower()});",
            f"    return status_ ? status_ : leave((({name}_upcall)upcall_.stub)({arguments}));",
            "}",
        ]
    return "\n".join(lines) + "\n"


def upcalls(header: Header) -> str:
    """Return the Java class that makes each function's stub."""
    names = ", ".join(f'"{function.name}"' for function in header.functions)
    cases = "".join(_upcall(header, function) for function in header.functions)
    return f"""// {NOTICE}
package dev.estoc.ffm;

import dev.estoc.ffm.generated.*;
import java.lang.foreign.*;

final class Upcalls {{
    static final java.util.List<String> NAMES = java.util.List.of({names});

    static MemorySegment stub(String name) {{
        return switch (name) {{{cases}
            default -> throw new IllegalStateException("the library and its jars differ: there is no " + name);
        }};
    }}
}}
"""


def declarations(header: Header) -> str:
    """Return the ctypes declarations."""
    lines = [f'"""{NOTICE}"""', "", "from ctypes import *", "from typing import Any", ""]
    lines += [f"{name.removeprefix('ESTOC_')} = {value}" for name, value in header.constants.items()]
    for name, fields in header.structs.items():
        pairs = ", ".join(f'("{each.name}", {_ctype(header, each, field=True)})' for each in fields)
        lines += ["", f"class {name}(Structure):", f"    _fields_ = [{pairs}]"]
    lines += ["", "FUNCTIONS: dict[str, list[Any]] = {"]
    for function in header.functions:
        lines.append(f'    "{function.name}": [{", ".join(_ctype(header, each) for each in function.parameters)}],')
    return "\n".join([*lines, "}"]) + "\n"


def _by_value(header: Header, variable: Variable) -> bool:
    return variable.type in header.structs and not variable.pointer


def _ctype(header: Header, variable: Variable, *, field: bool = False) -> str:
    if variable.type in header.callbacks or (variable.pointer and not (field and variable.length)):
        return "c_void_p"
    if variable.length:
        return f"{_ctype(header, replace(variable, pointer=False, length=0))} * {variable.length}"
    if variable.type in header.handles:
        return "c_uint64"
    if variable.type in header.ids:
        return "c_int64"
    return variable.type if variable.type in header.structs else _CTYPES[variable.type]


def _camel(name: str) -> str:
    first, *rest = name.removeprefix("estoc_").split("_")
    return first + "".join(word.capitalize() for word in rest)


@cache
def _sources() -> dict[str, str]:
    return {path.stem: path.read_text("utf-8") for path in sorted(MODULE.glob("src/main/java/dev/estoc/ffm/*.java"))}


def _owner(suffix: str, member: str, needed_by: str, kind: str = "") -> str:
    """Return the static member, with the one class that has it among those whose names end so."""
    pattern = re.compile(rf"^    static {kind}[^(=;]*\b{member}( =|\()", re.MULTILINE)
    owners = [name for name, text in _sources().items() if name.endswith(suffix) and pattern.search(text)]
    if len(owners) != 1:
        raise SystemExit(f"{needed_by} needs a static {member} in one class named *{suffix}, but {len(owners)} have it")
    return f"{owners[0]}.{member}"


def _method(name: str) -> str:
    """Map estoc_shape_cast_ray to ShapeCalls.castRay, or failing that to shapeCastRay in any class of calls."""
    words = name.removeprefix("estoc_").split("_")
    for split in range(len(words) - 1, 0, -1):
        owner, verb = "".join(map(str.capitalize, words[:split])) + "Calls", _camel("_".join(words[split:]))
        if f"static void {verb}(" in _sources().get(owner, ""):
            return f"{owner}.{verb}"
    return _owner("Calls", _camel(name), name)


def _dimensions(header: Header, function: Function) -> int:
    """Return the dimensions that a function's world must have, or 0 if it has no twin in 2D and takes no such type."""
    if re.search(r"2(_|$)", function.name):
        return 2
    twinned = any(each.name.replace("2", "") == function.name != each.name for each in header.functions)
    types = {*header.structs, *header.handles}
    return 3 if twinned or any(f"{each.type}2" in types for each in function.parameters) else 0


def _turn(header: Header, function: Function, worlds: list[Variable]) -> str:
    """Return the resource that waits for the function's turn on its worlds."""
    if len(worlds) > 1:
        return f"var _ = new WorldLocks(java.util.List.of({', '.join(f'{w.name}$.value()' for w in worlds)})).edit()"
    name, verb = worlds[0].name, "read" if worlds[0].const else "edit"
    return f'var _ = {name}$.value().checkDimensions("{name}", {_dimensions(header, function)}).{verb}()'


def _upcall(header: Header, function: Function) -> str:
    """Lease each handle and lock each world for the call, read each id and input struct, and let no exception out."""
    leases: list[str] = []
    arguments: list[str] = []
    worlds: list[Variable] = []
    for each in function.parameters:
        noun = each.type.removeprefix("estoc_")
        if each.type in header.handles and not each.pointer:
            handle = f'{_owner("", noun.upper(), each.type, "final Kind<")}, "{each.name}", {each.name}'
            if function.name == f"{each.type}_destroy":
                arguments.append(handle)
                continue
            leases.append(f"var {each.name}$ = {_unless_zero(each, f'Handles.lease({handle})')}")
            arguments.append(_unless_zero(each, f'{each.name}$.as("{each.name}")'))
            worlds += [each] * (noun == "world")
        elif each.type in header.ids and not each.pointer and worlds:
            reader = _owner("Inputs", noun + "2" * (_dimensions(header, function) == 2), function.name)
            arguments.append(_unless_zero(each, f'{reader}({worlds[-1].name}$.value(), "{each.name}", {each.name})'))
        elif each.type in header.structs and (each.const or not each.pointer) and not each.name.endswith("_list"):
            arguments.append(f'{_owner("Inputs", _camel(each.type), function.name)}("{each.name}", {each.name})')
        else:
            arguments.append(each.name)
    if worlds:
        leases.append(_turn(header, function, worlds))
    method = "Handles.destroy" if function.name.removesuffix("_destroy") in header.handles else _method(function.name)
    names = ", ".join(each.name for each in function.parameters)
    resources = f"({'; '.join(leases)}) " if leases else ""
    return f"""
            case "{function.name}" -> {function.name}_upcall.allocate(({names}) -> {{
                try {resources}{{
                    {method}({", ".join(arguments)});
                    return 0;
                }} catch (Throwable failure) {{
                    return Failures.record(failure);
                }}
            }}, Arena.global());"""


def _unless_zero(parameter: Variable, expression: str) -> str:
    return f"{parameter.name} == 0 ? null : {expression}" if parameter.nullable else expression
