"""Turns what the caller gave into buffers that the engine can read, copying only when it must."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi

Reals = NDArray[np.floating[Any]]
Doubles = NDArray[np.float64]
Ints = NDArray[np.int32]


def numbers(name: str, given: ArrayLike) -> Reals:
    """Return a contiguous float32 or float64 array: the very one given, if it is that already."""
    try:
        array = np.asarray(given)
        if given is not None and array.dtype.kind in "biufO":
            return np.asarray(array, np.float32 if array.dtype == np.float32 else np.float64, order="C")
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f"{name} must be an array of real numbers: {error}") from None
    raise ValueError(f"{name} must be an array of real numbers, but its type is {array.dtype}")


def rows(name: str, given: ArrayLike, width: int = 3) -> Reals:
    """Return an array whose last axis has this length."""
    array = numbers(name, given)
    if array.shape == (0,):
        return array.reshape(0, width)
    if array.shape[-1:] != (width,):
        raise ValueError(f"{name} must have the shape ({width},) or (n, {width}), but has {array.shape}")
    return array


def exactly(name: str, given: ArrayLike, *shape: int) -> Doubles:
    """Return a float64 copy of a small array that must have this shape."""
    array = numbers(name, given)
    if array.shape != shape:
        wanted = f"have the shape {shape}" if shape else "be one number"
        raise ValueError(f"{name} must {wanted}, but has the shape {array.shape}")
    return array.astype(np.float64)


def scalar(name: str, given: float) -> float:
    """Return one number."""
    return float(exactly(name, given))


def vec3(name: str, given: ArrayLike) -> _abi.estoc_vec3:
    """Return one vector."""
    return _abi.estoc_vec3(*exactly(name, given, 3).tolist())


def indices(name: str, given: ArrayLike, width: int = 3) -> Ints:
    """Return an ``(n, width)`` array of int32, refusing any value that converting would change."""
    array = given if isinstance(given, np.ndarray) and given.dtype.kind in "iu" else rows(name, given, width)
    if array.shape[-1:] != (width,) or array.ndim > 2:
        advice = ": split polygons into triangles" if name == "faces" else ""
        raise ValueError(f"{name} must have the shape (n, {width}), but has {array.shape}{advice}")
    array = np.asarray(array).reshape(-1, width)
    with np.errstate(invalid="ignore"):
        converted = np.ascontiguousarray(array, np.int32)
    if array.dtype != np.int32 and (changed := np.flatnonzero(converted != array)).size:
        row = changed[0] // width
        raise ValueError(f"{name}[{row}] is {array[row].tolist()}: indices must be whole, and below 2**31")
    return converted


def view(array: Reals) -> _abi.estoc_reals:
    """Return a view of a contiguous array, which the caller must keep alive."""
    return _abi.estoc_reals(array.ctypes.data, array.size, _abi.FLOAT if array.dtype == np.float32 else _abi.DOUBLE)


def read_only(array: NDArray[Any]) -> NDArray[Any]:
    """Freeze an array that belongs to an immutable object."""
    array.flags.writeable = False
    return array
