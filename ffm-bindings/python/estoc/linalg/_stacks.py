"""Runs an operation over a stack: in one batch if its matrices are small, and otherwise one by one."""

from collections.abc import Callable, Sequence
from ctypes import c_int64
from typing import Any

import numpy as np
from numpy.typing import NDArray

from estoc import _abi, _arrays
from estoc._arrays import Reals
from estoc._errors import NoSolutionError
from estoc._library import ask

# The largest matrices that a batch multiplies and solves, and the sizes that it decomposes.
_SMALL = 6
_DECOMPOSED = ((2, 2), (3, 3))


def is_small(*arrays: Reals) -> bool:
    """Tell whether there is a stack, and all the matrices suit a batch."""
    sizes = [size for array in arrays for size in array.shape[-2:]]
    return any(array.ndim > 2 for array in arrays) and min(sizes) > 0 and max(sizes) <= _SMALL


def is_tiny(a: Reals) -> bool:
    """Tell whether this is a stack that a batch can decompose."""
    return a.ndim > 2 and a.shape[-2:] in _DECOMPOSED


def stack_shape(a: Reals, b: Reals) -> tuple[int, ...]:
    """Return the shape to which the stacks of two operands broadcast."""
    try:
        return np.broadcast_shapes(a.shape[:-2], b.shape[:-2])
    except ValueError:
        raise ValueError(f"stacks of the shapes {a.shape} and {b.shape} do not broadcast together") from None


def stack(array: Reals, over: tuple[int, ...] | None = None) -> _abi.estoc_matrix_stack:
    """Return a view of a stack, which keeps it alive. It is copied only if it has gaps, or must be broadcast."""
    rows, columns = array.shape[-2:]
    if over is not None and array.size != rows * columns:
        array = np.broadcast_to(array, (*over, rows, columns))
    by_column = not array.flags.c_contiguous and array.swapaxes(-1, -2).flags.c_contiguous
    array = array if by_column else np.ascontiguousarray(array)
    struct = _abi.estoc_matrix_stack(_arrays.view(array), rows, columns, by_column)
    vars(struct)["array"] = array
    return struct


def batch(name: str, arguments: Sequence[object], inputs: Sequence[Reals], result: Reals, *, strict: bool) -> None:
    """Call ``estoc_stack_<name>``. If it is ``strict``, raise for the first matrix that has NaN in the result."""
    if not ask(c_int64, f"stack_{name}", *arguments) or not strict:
        return
    over = stack_shape(inputs[0], inputs[-1])
    index = tuple(np.argwhere(np.isnan(result).reshape(*over, -1)[..., 0])[0].tolist())
    advice = "pass strict=False to get NaN for such matrices"
    if not all(np.isfinite(np.broadcast_to(each, over + each.shape[-2:])[index]).all() for each in inputs):
        raise ValueError(f"the matrix at {index} has an entry that is not finite: {advice}")
    cause = "is singular, or " if name in ("invert", "solve") else ""
    raise NoSolutionError(f"the matrix at {index} {cause}gives a result out of range: {advice}")


def each(
    work: Callable[..., object], inputs: Sequence[Reals], outputs: Sequence[NDArray[Any]], *, strict: bool = True
) -> None:
    """Call ``work`` with the inputs' matrices and the outputs' parts, at each place of the stack."""
    over = stack_shape(inputs[0], inputs[-1])
    sources = [np.broadcast_to(array, over + array.shape[-2:]) for array in inputs] if over else inputs
    for index in np.ndindex(over):
        given, results = [array[index] for array in sources], [array[(*index, ...)] for array in outputs]
        try:
            work(*given, *results)
        except ValueError as error:
            if not strict and (isinstance(error, NoSolutionError) or not all(np.isfinite(m).all() for m in given)):
                for result in results:
                    result[...] = np.nan
            elif over:
                raise type(error)(f"the matrix at {index}: {error}") from None
            else:
                raise


def results(a: Reals, *shapes: tuple[int, ...]) -> list[Reals]:
    """Return arrays that have a part of each shape for every matrix of a stack."""
    return [np.empty(a.shape[:-2] + shape, a.dtype) for shape in shapes]
