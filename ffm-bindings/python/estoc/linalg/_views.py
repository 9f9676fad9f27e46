"""Hands NumPy arrays to the engine as matrices, whatever their strides."""

from contextlib import AbstractContextManager
from typing import Any

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike, NDArray

from estoc import _abi
from estoc._arrays import Reals, numbers
from estoc._library import call, int32
from estoc._progress import Progress, running

TYPES: dict[np.dtype[Any], int] = {
    np.dtype(np.float64): _abi.DOUBLE,
    np.dtype(np.float32): _abi.FLOAT,
    np.dtype(np.int32): _abi.INT32,
}

# A call on a matrix of fewer entries ends too soon for Ctrl-C to matter.
_BRIEF = 1 << 16


def reals(name: str, given: ArrayLike) -> Reals:
    """Return a float32 or float64 array: the very one given, if it is that already."""
    if isinstance(given, np.ndarray) and not given.dtype.isnative:
        given = given.astype(given.dtype.newbyteorder("="))
    if isinstance(given, np.ndarray) and given.dtype in (np.float32, np.float64) and given.flags.aligned:
        return np.asarray(given)
    return np.require(numbers(name, given), requirements="A")


def matrices(name: str, given: ArrayLike, *, square: bool = False) -> Reals:
    """Return a matrix or a stack of them."""
    array = reals(name, given)
    if array.ndim < 2 or (square and array.shape[-1] != array.shape[-2]):
        wanted = "(..., n, n)" if square else "(..., m, n)"
        raise LinAlgError(f"{name} must have the shape {wanted}, but has {array.shape}")
    return array


def one_matrix(name: str, given: ArrayLike) -> Reals:
    """Return a matrix that is not a stack."""
    array = reals(name, given)
    if array.ndim != 2:
        raise LinAlgError(f"{name} must have the shape (m, n), but has {array.shape}")
    return array


def alike(a: Reals, b: Reals) -> tuple[Reals, Reals]:
    """Return both in the wider of their types."""
    dtype = np.result_type(a, b)
    return a.astype(dtype, copy=False), b.astype(dtype, copy=False)


def view(array: NDArray[Any]) -> _abi.estoc_matrix:
    """Return a view of a matrix, or of a vector as a column. It keeps the array alive."""
    (rows, columns), (down, across) = (*array.shape, 1)[:2], (*array.strides, 0)[:2]
    shape = int32("the number of rows", rows), int32("the number of columns", columns)
    struct = _abi.estoc_matrix(
        array.ctypes.data, *shape, down // array.itemsize, across // array.itemsize, TYPES[array.dtype]
    )
    vars(struct)["array"] = array
    return struct


def options(entries: int, threads: int = 0, progress: Progress | None = None) -> AbstractContextManager[Any]:
    """Give the options for a call on a matrix of so many entries."""
    return running(_abi.estoc_decomposition_options, threads, progress, brief=entries < _BRIEF)


def compute(name: str, inputs: list[Any], *outputs: NDArray[Any]) -> None:
    """Call ``estoc_linalg_<name>``, whose options come between its inputs and its outputs."""
    with options(inputs[0].size) as chosen:
        given = (view(each) if isinstance(each, np.ndarray) else each for each in inputs)
        call(f"linalg_{name}", *given, chosen, *map(view, outputs))
