"""How each kind of value crosses to the engine and back."""

import operator
from collections.abc import Callable, Iterable, Sequence
from ctypes import byref, c_bool, c_double, c_int32, c_uint32, c_uint64, sizeof
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from estoc._arrays import Doubles, scalar
from estoc._library import ask, call, int32

# Each at the place of its bit.
AXIS_NAMES = ("x", "y", "z", "about_x", "about_y", "about_z")


class Value(NamedTuple):
    """``send(name, given)`` checks and converts an argument, and ``ask(function, *arguments)`` gives an output."""

    send: Callable[[str, Any], Any]
    ask: Callable[..., Any]


def ask_doubles(count: int, name: str, *arguments: object) -> Doubles:
    """Call a function whose last parameter is a struct of so many doubles."""
    result = (c_double * count)()
    call(name, *arguments, byref(result))
    return np.frombuffer(memoryview(result), np.float64)


def choice(*names: str) -> Value:
    """Return the value of one of the header's enums, given the name of each number from 0."""
    return Value(partial(_place, names), lambda *function: names[ask(c_int32, *function)])


def _place(names: Sequence[str], name: str, given: object) -> int:
    if not isinstance(given, str) or given not in names:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, names))}, but is {given!r}")
    return names.index(given)


def _flag(name: str, given: object) -> bool:
    if not isinstance(given, int | np.bool_ | np.integer):
        raise ValueError(f"{name} must be True or False, but is {given!r}")
    return bool(given)


def _bits(kind: Any) -> Value:
    """Return the value of an unsigned number. A negative one stands for its two's complement, as ``~mask`` does."""
    width = 8 * sizeof(kind)

    def send(name: str, given: Any) -> int:
        if not hasattr(given, "__index__") or not -(1 << width - 1) <= operator.index(given) < 1 << width:
            raise ValueError(f"{name} must be a whole number that fits in {width} bits, but is {given!r}")
        return operator.index(given) % (1 << width)

    return Value(send, partial(ask, kind))


def _send_axes(name: str, given: Iterable[str] | str) -> int:
    names = given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    return sum({1 << _place(AXIS_NAMES, f"each of {name}", axis) for axis in names})


def _ask_axes(name: str, *arguments: object) -> frozenset[str]:
    bits = ask(c_int32, name, *arguments)
    return frozenset(axis for bit, axis in enumerate(AXIS_NAMES) if bits >> bit & 1)


REAL = Value(lambda name, given: given if type(given) is float else scalar(name, given), partial(ask, c_double))
WHOLE = Value(int32, partial(ask, c_int32))
FLAG = Value(_flag, partial(ask, c_bool))
BITS32 = _bits(c_uint32)
BITS64 = _bits(c_uint64)
AXES = Value(_send_axes, _ask_axes)
