"""What sections, splits and booleans have in common in 2D and 3D."""

from collections.abc import Callable, Iterator
from ctypes import byref
from dataclasses import dataclass
from typing import Any, Generic, Literal, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi
from estoc._arrays import Doubles, Ints, numbers, scalar, view
from estoc._library import ask_arrays, call
from estoc._owner import Handle
from estoc._progress import Progress, running

Side = Literal["negative", "positive", "both"]
Operation = Literal["union", "intersection", "difference"]
_Shape = TypeVar("_Shape")

_SIDES: dict[int, Side] = {_abi.SIDE_NEGATIVE: "negative", _abi.SIDE_POSITIVE: "positive", _abi.SIDE_BOTH: "both"}
_OPERATIONS = {"union": _abi.UNION, "intersection": _abi.INTERSECTION, "difference": _abi.DIFFERENCE}


@dataclass(frozen=True, eq=False)
class BooleanResult(Generic[_Shape]):
    """The result of a boolean, in world space, and where each of its faces or segments came from."""

    shape: _Shape
    operands: Ints
    """For each part, 0 if it lies on the first operand and 1 if on the second."""
    parts: Ints
    """For each part, the part of that operand that it lies on."""


def find_sections(
    name: str, handle: Handle, normal: Any, offsets: ArrayLike, tolerance: float, progress: Progress | None
) -> Iterator[tuple[list[Doubles], float, Side, NDArray[np.bool_], Doubles]]:
    """Give each section's paths, size and side, and whether each path is closed, and its size."""
    levels = numbers("offsets", offsets)
    if levels.ndim != 1:
        raise ValueError(f"offsets must have the shape (n,), but has {levels.shape}")
    dtypes: list[Any] = [np.dtype(_abi.estoc_section), np.dtype(_abi.estoc_section_path), np.float64]
    with running(_abi.estoc_build_options, 0, progress) as options:
        sections, paths, coordinates = ask_arrays(
            dtypes, name, handle, normal, view(levels), scalar("tolerance", tolerance), options
        )
    points = coordinates.reshape(-1, len(normal._fields_))
    ends = np.cumsum(paths["point_count"]).tolist()
    curves = [points[start:end] for start, end in zip([0, *ends], ends, strict=False)]
    closed, sizes, first = paths["closed"] != 0, paths["measure"].copy(), 0
    for size, side, count in sections.tolist():
        own = slice(first, first + count)
        yield curves[own], size, _SIDES[side], closed[own], sizes[own]
        first += count


def find_halves(kind: type[Handle], wrap: Callable[[Any], Any], name: str, *arguments: object) -> tuple[Any, Any]:
    """Call a function whose last parameters are two shapes that it makes, either of which may be missing."""
    below, above = kind(), kind()
    call(name, *arguments, byref(below), byref(above))
    return wrap(below) if below else None, wrap(above) if above else None


def find_boxes(name: str, box: Any, knife: Any, wrap: Callable[..., Any]) -> tuple[Any, Any]:
    """Split a box, given as its struct."""
    halves = np.empty((2, 2, len(knife.normal._fields_)))
    call(name, box, knife, halves[0].ctypes.data, halves[1].ctypes.data)
    below, above = (None if low[0] > high[0] else wrap(low, high) for low, high in halves)
    return below, above


def find_combination(
    result: Handle, name: str, operation: Operation, operands: tuple[object, ...], progress: Progress | None
) -> list[Ints]:
    """Set the handle to the result of a boolean, and return the origins of its parts."""
    if not isinstance(operation, str) or operation not in _OPERATIONS:
        raise ValueError(f"operation must be one of {', '.join(_OPERATIONS)}, but is {operation!r}")
    with running(_abi.estoc_build_options, 0, progress) as options:
        return ask_arrays([np.int32, np.int32], name, _OPERATIONS[operation], *operands, options, byref(result))
