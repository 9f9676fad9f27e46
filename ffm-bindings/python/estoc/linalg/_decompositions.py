"""Decompositions that are kept, and solved with many times."""

from ctypes import byref, c_bool, c_double, c_int32
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi
from estoc._arrays import Ints, Reals, read_only, scalar
from estoc._library import ask, call, function
from estoc._owner import Handle, Owner
from estoc._progress import Progress
from estoc.linalg._views import one_matrix, options, reals, view


class _Handle(Handle):
    """An ``estoc_decomposition``."""

    _destroy = staticmethod(function("decomposition_destroy"))


class Decomposition(Owner):
    """A decomposition of one matrix, whose ``shape`` and ``dtype`` it keeps. It and its factors are immutable."""

    _method: int

    def __init__(self, a: ArrayLike, *, threads: int = 0, progress: Progress | None = None) -> None:
        """Decompose a matrix. ``threads`` is a limit for this and later calls, and 0 means the default."""
        if not hasattr(self, "_method"):
            raise TypeError(f"{type(self).__name__} is a base class: make one of its subclasses, such as an Lu")
        a = one_matrix("a", a)
        self.shape: tuple[int, int] = a.shape[0], a.shape[1]
        self.dtype = a.dtype
        self._threads = threads
        with options(a.size, threads, progress) as chosen:
            self._held = _Handle.made_by("decomposition_create", view(a), self._method, chosen)

    def __repr__(self) -> str:
        """Name the method, the shape and the type."""
        return f"<{type(self).__name__} of {self.shape[0]}x{self.shape[1]} {self.dtype}>"

    def __reduce__(self) -> Any:
        """Refuse, since the factors live in the engine."""
        raise TypeError(f"cannot pickle {type(self).__name__}: send the matrix, and decompose it there")

    def _compute(self, name: str, *arguments: object, out: NDArray[Any]) -> NDArray[Any]:
        with options(self.shape[0] * self.shape[1], self._threads) as chosen:
            call(f"decomposition_{name}", self._handle, *arguments, chosen, view(out))
        return out

    def _fill(self, factor: int, out: NDArray[Any]) -> NDArray[Any]:
        return self._compute("factor", factor, out=out)

    def _factor(self, factor: int, *shape: int) -> NDArray[Any]:
        is_order = factor in (_abi.FACTOR_ROW_ORDER, _abi.FACTOR_COLUMN_ORDER)
        return read_only(self._fill(factor, np.empty(shape, np.int32 if is_order else self.dtype, "F")))

    def _complex(self, real: int, imaginary: int, *shape: int) -> NDArray[Any]:
        return read_only(join_parts(self._factor(real, *shape), self._factor(imaginary, *shape)))

    def _sides(self, name: str, given: ArrayLike) -> Reals:
        array = reals(name, given).astype(self.dtype, copy=False)
        if array.ndim not in (1, 2):
            raise ValueError(f"{name} must be a vector or a matrix, but has the shape {array.shape}")
        return array

    def _solve(self, name: str, b: ArrayLike, *arguments: object) -> Reals:
        b = self._sides("b", b)
        return self._compute(name, view(b), *arguments, out=np.empty((self.shape[1], *b.shape[1:]), self.dtype))


class _Ranking(Decomposition):
    """A decomposition that shows the rank."""

    def rank(self, tolerance: float | None = None) -> int:
        """Return how many pivots or singular values exceed the tolerance times the largest.

        By default, the tolerance is the longer side times the precision.
        """
        return int(ask(c_int32, "decomposition_rank", self._handle, _tolerance(tolerance)))


class _Fitting(_Ranking):
    """A decomposition that fits a matrix of any shape and rank."""

    def least_squares(self, b: ArrayLike, tolerance: float | None = None) -> Reals:
        """Return an x that brings ``a @ x`` nearest to b, at this tolerance's ``rank``: by an SVD, the shortest."""
        return self._solve("least_squares", b, _tolerance(tolerance))


class Factorization(Decomposition):
    """A matrix as a product of triangular and other simple factors: the LU, Cholesky and QR families."""

    def solve(self, b: ArrayLike) -> Reals:
        """Return the x with ``a @ x = b``, in a's type. It is refused only if a pivot is zero or x overflows."""
        return self._solve("solve", b)

    def inverse(self) -> Reals:
        """Return the inverse, or raise ``NoSolutionError`` if the matrix ``is_singular``."""
        return self._compute("inverse", out=np.empty(self.shape[::-1], self.dtype))

    @property
    def is_singular(self) -> bool:
        """Whether the matrix is singular to within rounding, whatever the units of its rows and columns."""
        return bool(ask(c_bool, "decomposition_is_singular", self._handle))

    @property
    def determinant(self) -> float:
        """The determinant, which is infinite or zero only if its true value is out of range."""
        return self._determinant[0]

    @property
    def log_abs_determinant(self) -> float:
        """The natural logarithm of the determinant's magnitude."""
        return self._determinant[1]

    @property
    def determinant_sign(self) -> int:
        """The determinant's sign: -1, 0 or 1."""
        return self._determinant[2]

    @cached_property
    def _determinant(self) -> tuple[float, float, int]:
        value, logarithm, sign = c_double(), c_double(), c_int32()
        call("decomposition_determinant", self._handle, byref(value), byref(logarithm), byref(sign))
        return value.value, logarithm.value, sign.value


class _Triangular(Factorization):
    """A factorization whose first factor is lower triangular."""

    @cached_property
    def lower(self) -> Reals:
        """The lower triangular factor, with as many columns as the matrix's shorter side."""
        return self._factor(_abi.FACTOR_LOWER, self.shape[0], min(self.shape))


class _Eliminated(_Triangular):
    """What the LU decompositions share."""

    @cached_property
    def upper(self) -> Reals:
        """The upper triangular factor."""
        return self._factor(_abi.FACTOR_UPPER, min(self.shape), self.shape[1])

    @cached_property
    def row_order(self) -> Ints:
        """Which row of the matrix each row of the product is."""
        return self._factor(_abi.FACTOR_ROW_ORDER, self.shape[0])


class _ColumnPivoted(_Ranking):
    """A decomposition that reorders the columns."""

    @cached_property
    def column_order(self) -> Ints:
        """Which column of the matrix each column of the product is."""
        return self._factor(_abi.FACTOR_COLUMN_ORDER, self.shape[1])


class _Orthogonal(Factorization):
    """What the QR decompositions share."""

    @cached_property
    def q(self) -> Reals:
        """Orthonormal columns, as many as the matrix's shorter side."""
        return self._factor(_abi.FACTOR_Q, self.shape[0], min(self.shape))

    @cached_property
    def full_q(self) -> Reals:
        """``q`` with the further columns that make it square."""
        return self._factor(_abi.FACTOR_FULL_Q, self.shape[0], self.shape[0])

    @cached_property
    def r(self) -> Reals:
        """The upper triangular factor."""
        return self._factor(_abi.FACTOR_R, min(self.shape), self.shape[1])


class Lu(_Eliminated):
    """``a[row_order] = lower @ upper``: the quickest way to solve a general square system."""

    _method = _abi.LU


class FullPivotLu(_Eliminated, _ColumnPivoted):
    """``a[row_order][:, column_order] = lower @ upper``. It shows the rank, but is much slower than ``Lu``."""

    _method = _abi.FULL_PIVOT_LU


class Cholesky(_Triangular):
    """``a = lower @ lower.T``, from the lower triangle of a symmetric positive definite matrix."""

    _method = _abi.CHOLESKY

    def rank_one_update(self, x: ArrayLike, weight: float = 1.0) -> "Cholesky":
        """Return the decomposition of ``a + weight * outer(x, x)``, in time proportional to the number of entries."""
        arguments = self._handle, view(self._sides("x", x)), scalar("weight", weight)
        updated = Cholesky._owning(_Handle.made_by("decomposition_rank_one_update", *arguments))
        updated.shape, updated.dtype, updated._threads = self.shape, self.dtype, self._threads
        return updated


class Ldlt(_Triangular):
    """``a[order][:, order] = lower @ block_diagonal @ lower.T``, from the lower triangle of any symmetric matrix."""

    _method = _abi.LDLT

    @cached_property
    def block_diagonal(self) -> Reals:
        """Symmetric blocks of one or two rows."""
        return self._factor(_abi.FACTOR_BLOCK_DIAGONAL, *self.shape)

    @cached_property
    def order(self) -> Ints:
        """Which row and column of the matrix each of the product's is."""
        return self._factor(_abi.FACTOR_ROW_ORDER, self.shape[0])


class Qr(_Orthogonal):
    """``a = q @ r``. For a tall matrix, ``solve`` fits by least squares."""

    _method = _abi.QR


class PivotedQr(_Orthogonal, _Fitting, _ColumnPivoted):
    """``a[:, column_order] = q @ r``, where the diagonal of r falls in magnitude."""

    _method = _abi.PIVOTED_QR


class Svd(_Fitting):
    """``a = u @ diag(values) @ v.T``."""

    def __init__(self, a: ArrayLike, *, full: bool = False, threads: int = 0, progress: Progress | None = None) -> None:
        """Decompose a matrix. u and v have as many columns as its shorter side, or if ``full`` are square."""
        self._method = _abi.FULL_SVD if full else _abi.SVD
        super().__init__(a, threads=threads, progress=progress)

    @cached_property
    def u(self) -> Reals:
        """The left singular vectors, as columns."""
        return self._factor(_abi.FACTOR_U, self.shape[0], self._width(0))

    @cached_property
    def values(self) -> Reals:
        """The singular values, falling."""
        return self._factor(_abi.FACTOR_VALUES, min(self.shape))

    @cached_property
    def v(self) -> Reals:
        """The right singular vectors, as columns."""
        return self._factor(_abi.FACTOR_V, self.shape[1], self._width(1))

    @property
    def condition_number(self) -> float:
        """The largest singular value over the least."""
        return float(ask(c_double, "decomposition_condition_number", self._handle))

    def pseudo_inverse(self, tolerance: float | None = None) -> Reals:
        """Return the Moore-Penrose inverse, at the ``rank`` of this tolerance."""
        return self._compute("pseudo_inverse", _tolerance(tolerance), out=np.empty(self.shape[::-1], self.dtype))

    def _width(self, axis: int) -> int:
        return self.shape[axis] if self._method == _abi.FULL_SVD else min(self.shape)


class SymmetricEigen(Decomposition):
    """``a = vectors @ diag(values) @ vectors.T``, from the lower triangle of a symmetric matrix."""

    _method = _abi.SYMMETRIC_EIGEN

    @cached_property
    def values(self) -> Reals:
        """The eigenvalues, rising."""
        return self._factor(_abi.FACTOR_VALUES, self.shape[0])

    @cached_property
    def vectors(self) -> Reals:
        """Orthonormal eigenvectors, as columns."""
        return self._factor(_abi.FACTOR_VECTORS, *self.shape)


class _Similar(Decomposition):
    """A square matrix in another orthogonal basis."""

    @cached_property
    def q(self) -> Reals:
        """The orthogonal factor."""
        return self._factor(_abi.FACTOR_Q, *self.shape)


class _Spectral(Decomposition):
    """A decomposition that finds the eigenvalues of any square matrix."""

    @cached_property
    def values(self) -> NDArray[Any]:
        """The complex eigenvalues. Conjugates are neighbours, the one above the real axis first."""
        return self._complex(_abi.FACTOR_VALUES, _abi.FACTOR_IMAGINARY_VALUES, self.shape[0])


class Hessenberg(_Similar):
    """``a = q @ h @ q.T``."""

    _method = _abi.HESSENBERG

    @cached_property
    def h(self) -> Reals:
        """The factor that is zero below its first subdiagonal."""
        return self._factor(_abi.FACTOR_H, *self.shape)


class Schur(_Similar, _Spectral):
    """``a = q @ t @ q.T``, in real numbers."""

    _method = _abi.SCHUR

    @cached_property
    def t(self) -> Reals:
        """Upper triangular, but for a block of two rows for each pair of complex eigenvalues."""
        return self._factor(_abi.FACTOR_T, *self.shape)


class Eigen(_Spectral):
    """``a @ vectors = vectors * values``, for any square matrix."""

    _method = _abi.EIGEN

    @cached_property
    def vectors(self) -> NDArray[Any]:
        """Complex eigenvectors of length 1, as columns."""
        return self._complex(_abi.FACTOR_VECTORS, _abi.FACTOR_IMAGINARY_VECTORS, *self.shape)


def join_parts(real: Reals, imaginary: Reals) -> NDArray[Any]:
    """Return complex numbers of the parts' precision."""
    joined: NDArray[Any] = real.astype(np.result_type(real, np.complex64))
    joined.imag = imaginary
    return joined


def _tolerance(given: float | None) -> float:
    if given is None:
        return -1
    if (tolerance := scalar("tolerance", given)) < 0:
        raise ValueError(f"tolerance must not be negative, but is {tolerance}")
    return tolerance
