"""Decompositions as functions that return arrays."""

from ctypes import byref
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi, _arrays
from estoc._arrays import Reals
from estoc.linalg._decompositions import Cholesky, Eigen, Qr, Schur, Svd, SymmetricEigen, join_parts
from estoc.linalg._stacks import batch, each, is_tiny, results, stack
from estoc.linalg._views import compute, matrices


class QRResult(NamedTuple):
    """The factors of ``Q @ R``."""

    Q: Reals
    R: Reals


class SVDResult(NamedTuple):
    """The factors of ``U @ diag(S) @ Vh``."""

    U: Reals
    S: Reals
    Vh: Reals


class EighResult(NamedTuple):
    """Rising eigenvalues, and orthonormal eigenvectors as columns."""

    eigenvalues: Reals
    eigenvectors: Reals


class EigResult(NamedTuple):
    """Eigenvalues, and unit eigenvectors as columns. Both are real if every eigenvalue is."""

    eigenvalues: NDArray[Any]
    eigenvectors: NDArray[Any]


def cholesky(a: ArrayLike, /, *, upper: bool = False, strict: bool = True) -> Reals:
    """Return the L of ``L @ L.T`` from the lower triangle, or with ``upper`` its transpose from the upper one."""
    a = _triangle(a, "U" if upper else "L")
    (lower,) = results(a, a.shape[-2:])
    each(lambda matrix, out: Cholesky(matrix)._fill(_abi.FACTOR_LOWER, out), [a], [lower], strict=strict)
    return lower.swapaxes(-1, -2) if upper else lower


def qr(a: ArrayLike, mode: str = "reduced") -> Any:
    """Return ``(Q, R)``, with a square Q if the mode is ``"complete"``, or R alone if it is ``"r"``."""
    if mode not in ("reduced", "complete", "r"):
        raise ValueError(f"mode must be 'reduced', 'complete' or 'r', but is {mode!r}")
    a = matrices("a", a)
    m, n = a.shape[-2:]
    inner = m if mode == "complete" else min(m, n)
    qs, rs = results(a, (m, 0 if mode == "r" else inner), (inner, n))

    def work(matrix: Reals, q: Reals, r: Reals) -> None:
        factors = Qr(matrix)
        factors._fill(_abi.FACTOR_R, r[:n])
        r[n:] = 0
        if mode != "r":
            factors._fill(_abi.FACTOR_FULL_Q if mode == "complete" else _abi.FACTOR_Q, q)

    each(work, [a], [qs, rs])
    return rs if mode == "r" else QRResult(qs, rs)


def svd(
    a: ArrayLike, full_matrices: bool = True, compute_uv: bool = True, hermitian: bool = False, *, strict: bool = True
) -> Any:
    """Return ``(U, S, Vh)``, or the falling values S alone. With ``hermitian``, only the lower triangle is read."""
    a = matrices("a", a, square=hermitian)
    if hermitian:
        a = np.tril(a) + np.tril(a, -1).swapaxes(-1, -2)
    if not compute_uv:
        return svdvals(a, strict=strict)
    m, n = a.shape[-2:]
    k = min(m, n)
    us, values, vhs = results(a, (m, m if full_matrices else k), (k,), (n if full_matrices else k, n))
    vs = vhs.swapaxes(-1, -2)

    def work(matrix: Reals, u: Reals, s: Reals, v: Reals) -> None:
        factors = Svd(matrix, full=full_matrices)
        for factor, out in ((_abi.FACTOR_U, u), (_abi.FACTOR_VALUES, s), (_abi.FACTOR_V, v)):
            factors._fill(factor, out)

    if is_tiny(a):
        arguments = [stack(a), 0, byref(stack(us)), _arrays.view(values), byref(stack(vs))]
        batch("svd", arguments, [a], values, strict=strict)
    else:
        each(work, [a], [us, values, vs], strict=strict)
    return SVDResult(us, values, vhs)


def svdvals(x: ArrayLike, /, *, strict: bool = True) -> Reals:
    """Return the falling singular values."""
    a = matrices("x", x)
    (values,) = results(a, (min(a.shape[-2:]),))
    if is_tiny(a):
        batch("svd", [stack(a), 0, None, _arrays.view(values), None], [a], values, strict=strict)
    else:
        each(lambda matrix, out: compute("singular_values", [matrix], out), [a], [values], strict=strict)
    return values


def eigh(a: ArrayLike, UPLO: str = "L", *, strict: bool = True) -> EighResult:
    """Return the eigenvalues and eigenvectors of the symmetric matrix that has a's lower or upper triangle."""
    a = _triangle(a, UPLO)
    values, vectors = results(a, a.shape[-1:], a.shape[-2:])

    def work(matrix: Reals, w: Reals, v: Reals) -> None:
        factors = SymmetricEigen(matrix)
        factors._fill(_abi.FACTOR_VALUES, w)
        factors._fill(_abi.FACTOR_VECTORS, v)

    if is_tiny(a):
        batch("symmetric_eigen", [stack(a), 0, _arrays.view(values), byref(stack(vectors))], [a], values, strict=strict)
    else:
        each(work, [a], [values, vectors], strict=strict)
    return EighResult(values, vectors)


def eigvalsh(a: ArrayLike, UPLO: str = "L", *, strict: bool = True) -> Reals:
    """Return the rising eigenvalues of the symmetric matrix that has a's lower or upper triangle."""
    a = _triangle(a, UPLO)
    (values,) = results(a, a.shape[-1:])
    if is_tiny(a):
        batch("symmetric_eigen", [stack(a), 0, _arrays.view(values), None], [a], values, strict=strict)
    else:
        each(lambda matrix, out: compute("symmetric_eigenvalues", [matrix], out), [a], [values], strict=strict)
    return values


def eig(a: ArrayLike) -> EigResult:
    """Return the eigenvalues and eigenvectors of any square matrix, in no order."""
    a = matrices("a", a, square=True)
    parts = results(a, a.shape[-1:], a.shape[-1:], a.shape[-2:], a.shape[-2:])
    names = _abi.FACTOR_VALUES, _abi.FACTOR_IMAGINARY_VALUES, _abi.FACTOR_VECTORS, _abi.FACTOR_IMAGINARY_VECTORS

    def work(matrix: Reals, *outs: Reals) -> None:
        factors = Eigen(matrix)
        for factor, out in zip(names, outs, strict=True):
            factors._fill(factor, out)

    each(work, [a], parts)
    return EigResult(join_parts(*parts[:2]), join_parts(*parts[2:])) if parts[1].any() else EigResult(*parts[::2])


def eigvals(a: ArrayLike) -> NDArray[Any]:
    """Return the eigenvalues of any square matrix, in no order. They are real if all of them are."""
    a = matrices("a", a, square=True)
    real, imaginary = results(a, a.shape[-1:], a.shape[-1:])
    each(lambda matrix, *outs: compute("eigenvalues", [matrix], *outs), [a], [real, imaginary])
    return join_parts(real, imaginary) if imaginary.any() else real


def polar(a: ArrayLike, side: str = "right", *, strict: bool = True) -> tuple[Reals, Reals]:
    """Return an orthogonal u and a symmetric p with ``a = u @ p``, or ``p @ u`` for the left side, as SciPy does."""
    if side not in ("right", "left"):
        raise ValueError(f"side must be 'right' or 'left', but is {side!r}")
    a = matrices("a", a)
    if side == "left":
        transposed, p = polar(a.swapaxes(-1, -2), strict=strict)
        return transposed.swapaxes(-1, -2), p
    u, p = results(a, a.shape[-2:], a.shape[-1:] * 2)
    if is_tiny(a):
        batch("polar", [stack(a), 0, stack(u), byref(stack(p))], [a], u, strict=strict)
    else:
        each(lambda matrix, *outs: compute("polar", [matrix], *outs), [a], [u, p], strict=strict)
    return u, p


def schur(a: ArrayLike) -> tuple[Reals, Reals]:
    """Return the real Schur form T and an orthogonal Z with ``a = Z @ T @ Z.T``, as SciPy does."""
    a = matrices("a", a, square=True)
    forms, bases = results(a, a.shape[-2:], a.shape[-2:])

    def work(matrix: Reals, t: Reals, z: Reals) -> None:
        factors = Schur(matrix)
        factors._fill(_abi.FACTOR_T, t)
        factors._fill(_abi.FACTOR_Q, z)

    each(work, [a], [forms, bases])
    return forms, bases


def _triangle(given: ArrayLike, which: str) -> Reals:
    """Return a view whose lower triangle is the chosen one."""
    if which not in ("L", "l", "U", "u"):
        raise ValueError(f"UPLO must be 'L' or 'U', but is {which!r}")
    a = matrices("a", given, square=True)
    return a if which.upper() == "L" else a.swapaxes(-1, -2)
