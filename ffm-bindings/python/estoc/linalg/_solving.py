"""Solutions, inverses, and the numbers that tell how near a matrix is to having none."""

from ctypes import c_double
from typing import Any, NamedTuple

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from estoc import _arrays
from estoc._arrays import Reals, scalar
from estoc._errors import NoSolutionError
from estoc._library import ask
from estoc.linalg._decompositions import Lu, Svd
from estoc.linalg._factors import svd, svdvals
from estoc.linalg._products import matmul
from estoc.linalg._stacks import batch, each, is_small, results, stack, stack_shape
from estoc.linalg._views import alike, compute, matrices, one_matrix, options, reals, view

# NumPy's default for pinv, in every type.
_PINV_CUTOFF = 1e-15


class SlogdetResult(NamedTuple):
    """A determinant as its sign and the natural logarithm of its magnitude."""

    sign: Any
    logabsdet: Any


def solve(a: ArrayLike, b: ArrayLike, *, strict: bool = True) -> Reals:
    """Return the x with ``a @ x = b``. Only a ``b`` of one dimension is a vector; any other holds matrices."""
    a, given = alike(matrices("a", a, square=True), reals("b", b))
    sides = given[:, None] if given.ndim == 1 else given
    if sides.ndim < 2 or sides.shape[-2] != a.shape[-1]:
        raise ValueError(f"cannot solve for a of the shape {a.shape} and b of {given.shape}")
    over = stack_shape(a, sides)
    x = np.empty(over + sides.shape[-2:], a.dtype)
    if is_small(a, sides):
        batch("solve", [stack(a, over), stack(sides, over), 0, stack(x)], [a, sides], x, strict=strict)
    else:
        each(lambda matrix, right, result: compute("solve", [matrix, right], result), [a, sides], [x], strict=strict)
    return x[..., 0] if given.ndim == 1 else x


def inv(a: ArrayLike, *, strict: bool = True) -> Reals:
    """Return the inverse. Unlike NumPy, it refuses a matrix that is singular to within rounding."""
    a = matrices("a", a, square=True)
    (inverse,) = results(a, a.shape[-2:])
    if is_small(a):
        batch("invert", [stack(a), 0, stack(inverse)], [a], inverse, strict=strict)
    else:
        each(lambda matrix, result: compute("inverse", [matrix], result), [a], [inverse], strict=strict)
    return inverse


def det(a: ArrayLike, *, strict: bool = True) -> Any:
    """Return the determinant."""
    a = matrices("a", a, square=True)
    (determinant,) = results(a, ())

    def work(matrix: Reals, result: Reals) -> None:
        with options(matrix.size) as chosen:
            result[...] = ask(c_double, "linalg_determinant", view(matrix), chosen)

    if is_small(a):
        batch("determinants", [stack(a), 0, _arrays.view(determinant)], [a], determinant, strict=strict)
    else:
        each(work, [a], [determinant], strict=strict)
    return determinant[()]


def slogdet(a: ArrayLike, *, strict: bool = True) -> SlogdetResult:
    """Return the determinant's sign and logarithm, which are in range when it is not."""
    a = matrices("a", a, square=True)
    signs, logarithms = results(a, (), ())

    def work(matrix: Reals, sign: Reals, logarithm: Reals) -> None:
        factors = Lu(matrix)
        sign[...], logarithm[...] = factors.determinant_sign, factors.log_abs_determinant

    each(work, [a], [signs, logarithms], strict=strict)
    return SlogdetResult(signs[()], logarithms[()])


def lstsq(a: ArrayLike, b: ArrayLike, rcond: float | None = None) -> tuple[Reals, Reals, int, Reals]:
    """Return the shortest x that brings ``a @ x`` nearest to b, the squared residuals, a's rank and singular values.

    As in NumPy, the residuals are empty unless a is tall and of full rank.
    """
    a, b = alike(one_matrix("a", a), reals("b", b))
    tolerance = None if rcond is None else scalar("rcond", rcond)
    if tolerance is not None and tolerance < 0:
        tolerance = float(np.finfo(a.dtype).eps)
    if b.shape[:1] != a.shape[:1]:
        raise LinAlgError(f"cannot fit a of the shape {a.shape} to b of {b.shape}")
    with Svd(a) as factors:
        x, rank = factors.least_squares(b, tolerance), factors.rank(tolerance)
        residuals = np.empty(0, a.dtype)
        if rank == a.shape[1] < a.shape[0]:
            residuals = np.atleast_1d(np.square(matmul(a, x) - b).sum(axis=0))
        return x, residuals, rank, factors.values.copy()


def pinv(a: ArrayLike, rcond: ArrayLike | None = None, hermitian: bool = False, *, rtol: Any = ...) -> Reals:
    """Return the Moore-Penrose inverse. Singular values up to ``rcond`` or ``rtol`` times the largest count as zero.

    With neither, that is 1e-15; with ``rtol=None``, the longer side times the precision.
    """
    a = matrices("a", a)
    if rcond is not None and rtol is not ...:
        raise ValueError("give rcond or rtol, not both")
    u, values, vh = svd(a, full_matrices=False, hermitian=hermitian)
    kept = values > _cutoff(a, values, rcond if rcond is not None else _PINV_CUTOFF if rtol is ... else rtol)
    with np.errstate(over="ignore"):
        reciprocals = np.divide(1, values, where=kept, out=np.zeros_like(values))
    if np.isinf(reciprocals).any():
        raise NoSolutionError(f"the pseudo-inverse would overflow {a.dtype}: scale the matrix up")
    inverse: Reals = matmul(vh.swapaxes(-1, -2), reciprocals[..., None] * u.swapaxes(-1, -2))
    return inverse


def matrix_rank(
    A: ArrayLike, tol: ArrayLike | None = None, hermitian: bool = False, *, rtol: ArrayLike | None = None
) -> Any:
    """Return how many singular values exceed ``tol``, or else ``rtol`` times the largest.

    By default, ``rtol`` is the longer side times the precision.
    """
    a = reals("A", A)
    if tol is not None and rtol is not None:
        raise ValueError("give tol or rtol, not both")
    if a.ndim < 2:
        return int(_finite("A", a).any())
    values = svd(a, compute_uv=False, hermitian=hermitian)
    return (values > (_cutoff(a, values, rtol) if tol is None else reals("tol", tol)[..., None])).sum(axis=-1)


def cond(x: ArrayLike, p: Any = None) -> Any:
    """Return the condition number in one of the norms of ``numpy.linalg.norm``: by default, the 2-norm."""
    a = matrices("x", x)
    if 0 in a.shape[-2:]:
        raise LinAlgError(f"x has the shape {a.shape}, but an empty matrix has no condition number")
    if p is None or p in (2, -2):
        values = svdvals(a)
        with np.errstate(all="ignore"):
            ratio = values[..., -1] / values[..., 0] if p == -2 else values[..., 0] / values[..., -1]
    else:
        # Scaled by a power of two, neither the inverse nor a norm overflows.
        a = np.ldexp(a, -np.frexp(np.abs(_finite("x", a)).max(axis=(-2, -1), keepdims=True))[1])
        ratio = np.linalg.norm(a, p, axis=(-2, -1)) * np.linalg.norm(inv(a, strict=False), p, axis=(-2, -1))
    return np.where(np.isnan(ratio), np.inf, ratio)[()]


def _finite(name: str, a: Reals) -> Reals:
    if len(places := np.argwhere(~np.isfinite(np.atleast_1d(a)))):
        raise ValueError(f"{name} must be finite, but its entry {tuple(places[0].tolist())} is not")
    return a


def _cutoff(a: Reals, values: Reals, relative: ArrayLike | None) -> Any:
    factor = max(a.shape[-2:]) * np.finfo(a.dtype).eps if relative is None else relative
    return reals("the tolerance", factor)[..., None] * values[..., :1]
