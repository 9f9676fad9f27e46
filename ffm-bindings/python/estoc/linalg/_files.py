"""Matrices in files, and in the bytes that files would hold."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from estoc import _abi
from estoc._library import ask, ask_arrays, call, function
from estoc._owner import Handle
from estoc._paths import FilePath, host_path
from estoc.linalg._views import TYPES, reals, view

_FORMATS = {
    "binary": _abi.MATRIX_BINARY,
    "json": _abi.MATRIX_JSON,
    "npy": _abi.MATRIX_NPY,
    "matrix_market": _abi.MATRIX_MARKET,
    "csv": _abi.MATRIX_CSV,
    "nalgebra": _abi.MATRIX_NALGEBRA,
    "nalgebra_fixed_rows": _abi.MATRIX_NALGEBRA_FIXED_ROWS,
    "nalgebra_fixed_columns": _abi.MATRIX_NALGEBRA_FIXED_COLUMNS,
    "nalgebra_fixed": _abi.MATRIX_NALGEBRA_FIXED,
}


class _Handle(Handle):
    """An ``estoc_stored_matrix``."""

    _destroy = staticmethod(function("stored_matrix_destroy"))


class _Memory:
    """The base of an array over a stored matrix, which lasts as long as any view of that array."""

    def __init__(self, handle: _Handle, *, read_only: bool) -> None:
        matrix = ask(_abi.estoc_matrix, "stored_matrix_view", handle)
        dtype = next(dtype for dtype, code in TYPES.items() if code == matrix.type)
        self.handle = handle
        self.__array_interface__ = {
            "version": 3,
            "typestr": dtype.str,
            "shape": (matrix.rows, matrix.columns),
            "strides": (matrix.row_stride * dtype.itemsize, matrix.column_stride * dtype.itemsize),
            # NumPy takes no null pointer, even to nothing.
            "data": (matrix.data or dtype.itemsize, read_only),
        }


def load(
    path: FilePath, format: str | None = None, dtype: DTypeLike | None = None, *, mmap: bool = False
) -> NDArray[Any]:
    """Read a matrix from a ``.estoc``, ``.json``, ``.npy``, ``.mtx`` or ``.csv`` file. A vector comes as one column.

    ``format`` is as for ``save``. ``dtype`` is float64, float32 or int32, and by default what the file declares.
    With ``mmap``, a ``.estoc`` or ``.npy`` file is not read, but viewed as a read-only array.
    """
    if mmap and (format is not None or dtype is not None):
        raise ValueError("a mapped file keeps its own format and dtype: leave those out")
    if mmap:
        return np.asarray(_Memory(_Handle.made_by("matrix_map", host_path(path)), read_only=True))
    code = _abi.STORED_TYPE if dtype is None else _type(dtype)
    return np.asarray(_Memory(_Handle.made_by("matrix_read", host_path(path), _format(format), code), read_only=False))


def loads(data: bytes | str, format: str = "json", dtype: DTypeLike = np.float64) -> NDArray[Any]:
    """Read a matrix from the content that its file would have."""
    content = data.encode() if isinstance(data, str) else memoryview(data).tobytes()
    handle = _Handle.made_by("matrix_from_bytes", content, len(content), _format(format), _type(dtype))
    return np.asarray(_Memory(handle, read_only=False))


def save(path: FilePath, a: ArrayLike, format: str | None = None) -> None:
    """Write a matrix, or a vector as one column, with every bit. The file appears whole or not at all.

    ``format`` is by default that of the extension. It may be ``"binary"``, ``"json"``, ``"npy"``, ``"matrix_market"``,
    ``"csv"``, or for nalgebra's JSON ``"nalgebra"``, ``"nalgebra_fixed_rows"``, ``"nalgebra_fixed_columns"`` or
    ``"nalgebra_fixed"``. Integers must fit int32.
    """
    call("matrix_write", view(_storable(a)), host_path(path), _format(format))


def dumps(a: ArrayLike, format: str = "json") -> bytes:
    """Return the content that a matrix's file would have."""
    return ask_arrays([np.uint8], "matrix_to_bytes", view(_storable(a)), _format(format))[0].tobytes()


def _storable(given: ArrayLike) -> NDArray[Any]:
    array = np.asarray(given)
    if array.ndim not in (1, 2):
        raise ValueError(f"a must be a vector or a matrix, but has the shape {array.shape}")
    if array.dtype.kind not in "biu":
        return reals("a", array)
    whole: NDArray[Any] = np.require(array, np.int32, "A")
    if (whole != array).any():
        raise ValueError("a holds integers that do not fit int32: convert it to float64 if that is exact enough")
    return whole


def _format(name: str | None) -> int:
    if name is not None and name not in _FORMATS:
        raise ValueError(f"format must be one of {', '.join(_FORMATS)}, but is {name!r}")
    return _abi.MATRIX_BY_PATH if name is None else _FORMATS[name]


def _type(dtype: DTypeLike) -> int:
    if np.dtype(dtype) not in TYPES:
        raise ValueError(f"dtype must be float64, float32 or int32, but is {np.dtype(dtype)}")
    return TYPES[np.dtype(dtype)]
