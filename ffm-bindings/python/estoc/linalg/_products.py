"""Products, powers and norms."""

from ctypes import c_double
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc._arrays import Reals, scalar
from estoc._library import ask, call, int32
from estoc.linalg._stacks import each, is_small, results, stack, stack_shape
from estoc.linalg._views import alike, compute, matrices, reals, view


def matmul(x1: ArrayLike, x2: ArrayLike, /, out: NDArray[Any] | None = None) -> Any:
    """Return the product of matrices, vectors or stacks. That of two integer arrays is NumPy's own, and stays whole."""
    if _is_whole(x1) and _is_whole(x2):
        return np.matmul(np.asarray(x1), np.asarray(x2), out)
    first, second = alike(reals("x1", x1), reals("x2", x2))
    a, b = first[None] if first.ndim == 1 else first, second[:, None] if second.ndim == 1 else second
    if a.ndim < 2 or b.ndim < 2 or a.shape[-1] != b.shape[-2]:
        raise ValueError(f"cannot multiply arrays of the shapes {first.shape} and {second.shape}")
    over = stack_shape(a, b)
    whole = (*over, a.shape[-2], b.shape[-1])
    shape = (*over, *whole[-2:-1] * (first.ndim > 1), *whole[-1:] * (second.ndim > 1))
    if out is not None and out.shape != shape:
        raise ValueError(f"out must have the shape {shape}, but has {out.shape}")
    in_place = out is not None and _can_receive(out, a, b)
    product = out.reshape(whole) if out is not None and in_place else np.empty(whole, a.dtype)
    if is_small(a, b):
        call("stack_mul", stack(a, over), stack(b, over), 0, stack(product))
    elif over and b.ndim == 2 and a.flags.c_contiguous and a.size and b.size:
        _multiply(a.reshape(-1, a.shape[-1]), b, product.reshape(-1, b.shape[-1]))
    else:
        each(_multiply, [a, b], [product])
    if out is None:
        return product.reshape(shape)[()]
    if not in_place:
        np.copyto(out, product.reshape(shape))
    return out


def matrix_power(a: ArrayLike, n: int) -> Any:
    """Return a matrix multiplied by itself ``n`` times: the identity for 0, and a power of the inverse for less."""
    if _is_whole(a) and int32("n", n) >= 0:
        return np.linalg.matrix_power(np.asarray(a), n)
    a = matrices("a", a, square=True)
    exponent, (power,) = int32("n", n), results(a, a.shape[-2:])
    each(lambda matrix, result: compute("power", [matrix, exponent], result), [a], [power])
    return power


def expm(A: ArrayLike, *, strict: bool = True) -> Reals:
    """Return the matrix exponential, as ``scipy.linalg.expm`` does."""
    a = matrices("A", A, square=True)
    (exponential,) = results(a, a.shape[-2:])
    each(lambda matrix, result: compute("exp", [matrix], result), [a], [exponential], strict=strict)
    return exponential


def norm_lp(x: ArrayLike, p: float = 2) -> float:
    """Return the Lp norm of all the entries, for p from 1 to infinity. It overflows only if the result must."""
    array = reals("x", x)
    return float(ask(c_double, "matrix_norm", view(array if array.ndim == 2 else array.ravel()), scalar("p", p)))


def _multiply(a: Reals, b: Reals, product: Reals) -> None:
    call("matrix_mul", view(a), view(b), view(product))


def _is_whole(given: ArrayLike) -> bool:
    return np.asarray(given).dtype.kind in "biu"


def _can_receive(out: NDArray[Any], a: Reals, b: Reals) -> bool:
    return (
        out.dtype == a.dtype and out.flags.carray and not (np.may_share_memory(out, a) or np.may_share_memory(out, b))
    )
