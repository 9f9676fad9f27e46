"""estoc.linalg against NumPy."""

import io
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from numpy.typing import NDArray

import estoc
from estoc import linalg

Array = NDArray[Any]

# One matrix, stacks that a batch takes, a stack that it does not, and empty ones.
SQUARES = [(9, 9), (4, 2, 2), (2, 3, 3, 3), (3, 5, 5), (2, 8, 8), (0, 3, 3), (0, 0)]
OBLONGS = [(7, 4), (2, 3, 5)]
both_types = pytest.mark.parametrize("dtype", [np.float64, np.float32])


def random(*shape: int, dtype: Any = np.float64) -> Array:
    """Return well-conditioned matrices."""
    noise = np.random.default_rng([*shape]).uniform(-1, 1, shape)
    return np.asarray(noise + (3 * np.eye(shape[-2], shape[-1]) if len(shape) > 1 else 0), dtype)


def same(found: Any, expected: Any) -> None:
    if isinstance(expected, tuple):
        assert getattr(found, "_fields", None) == getattr(expected, "_fields", None)
        for ours, theirs in zip(found, expected, strict=True):
            same(ours, theirs)
        return
    found, expected = np.asarray(found), np.asarray(expected)
    assert found.shape == expected.shape
    assert found.dtype == expected.dtype or found.dtype.kind == expected.dtype.kind == "i"
    tolerance = 0 if found.dtype.kind == "i" else 200 * np.finfo(found.dtype).eps * np.abs(expected).max(initial=1)
    np.testing.assert_allclose(found, expected, rtol=0, atol=tolerance)


def transposed(a: Array) -> Array:
    return a.swapaxes(-1, -2)


@both_types
@pytest.mark.parametrize("shape", SQUARES)
def test_functions_of_square_matrices_match_numpy(shape: tuple[int, ...], dtype: Any) -> None:
    a = random(*shape, dtype=dtype)
    positive = a @ transposed(a)
    calls: list[Callable[[Any], Any]] = [
        lambda module: module.inv(a),
        lambda module: module.inv(transposed(a)[..., ::-1]),
        lambda module: module.det(a),
        lambda module: module.slogdet(transposed(a)),
        lambda module: module.solve(a, random(shape[-1], dtype=dtype)),
        lambda module: module.solve(a, random(2, *[1] * (len(shape) - 2), shape[-1], 2, dtype=dtype)),
        lambda module: module.cholesky(np.tril(positive)),
        lambda module: module.cholesky(np.triu(positive), upper=True),
        lambda module: module.eigvalsh(a, UPLO="U"),
        lambda module: module.eigh(a).eigenvalues,
        lambda module: module.svd(a, compute_uv=False, hermitian=True),
        lambda module: module.matrix_power(a, -2),
    ]
    for function in calls:
        same(function(linalg), function(np.linalg))
    values, vectors = linalg.eigh(positive)
    same(vectors * values[..., None, :] @ transposed(vectors), positive)
    values, vectors = linalg.eig(a)
    same(a @ vectors, vectors * values[..., None, :])
    same(np.sort(linalg.eigvals(a)), np.sort(np.linalg.eigvals(a)))
    t, z = linalg.schur(a)
    same(z @ t @ transposed(z), a)


@both_types
@pytest.mark.parametrize("shape", [*SQUARES[:4], *OBLONGS])
def test_functions_of_any_shape_match_numpy(shape: tuple[int, ...], dtype: Any) -> None:
    a = random(*shape, dtype=dtype)
    for name in ("svdvals", "pinv", "matrix_rank", "cond"):
        same(getattr(linalg, name)(a), getattr(np.linalg, name)(a))
    for full in (False, True):
        u, s, vh = found = linalg.svd(a, full)
        assert [part.shape for part in found] == [part.shape for part in np.linalg.svd(a, full)]
        same(u[..., : s.shape[-1]] * s[..., None, :] @ vh[..., : s.shape[-1], :], a)
        q, r = linalg.qr(a, "complete" if full else "reduced")
        same(q @ r, a)
        same(abs(r), abs(np.linalg.qr(a, "complete" if full else "reduced").R))
    same(abs(linalg.qr(a, "r")), np.abs(np.linalg.qr(a, "r")))
    same(np.matmul(*linalg.polar(a)), a)
    same(np.matmul(*linalg.polar(a, "left")[::-1]), a)


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ((40, 30), (30, 50)),
        ((3,), (3,)),
        ((3,), (5, 3, 2)),
        ((5, 4, 3), (3,)),
        ((2, 1, 4, 4), (3, 4, 4)),
        ((2, 9, 8), (8, 7)),
        ((2, 9, 8), (2, 8, 7)),
        ((4, 0), (0, 2)),
        ((0, 3, 3), (3, 3)),
    ],
)
def test_matmul_broadcasts_as_numpy_does(left: tuple[int, ...], right: tuple[int, ...]) -> None:
    a, b = random(*left), random(*right)
    same(linalg.matmul(a, b), a @ b)
    same(linalg.matmul(a.astype(np.float32), b[..., ::-1]), a.astype(np.float32) @ b[..., ::-1])
    for out in (np.empty(np.shape(a @ b)), np.empty(np.shape(a @ b), np.float32, "F")):
        assert linalg.matmul(a, b, out=out) is out
        same(out, (a @ b).astype(out.dtype))


def test_matmul_keeps_integers_and_may_overwrite_its_input() -> None:
    same(linalg.matmul([[2**40, 1]], [3, 1]), np.array([3 * 2**40 + 1]))
    a = random(5, 3, 3)
    expected = a[::-1] @ a
    same(linalg.matmul(a[::-1], a, out=a), expected)


def test_rank_deficient_and_tall_systems_are_fitted_as_numpy_does() -> None:
    tall = random(8, 3)
    for a in (tall, tall.T, tall @ random(3, 5)):
        for b in (random(len(a)), random(len(a), 2)):
            same(linalg.lstsq(a, b), np.linalg.lstsq(a, b))
        same(linalg.pinv(a, rtol=None), np.linalg.pinv(a, max(a.shape) * np.finfo(float).eps))
    assert linalg.cond([[[1, 2], [2, 4]], [[1, 0], [0, 2]]], 1).tolist() == [np.inf, 2]


def test_the_ends_of_the_range_give_an_answer_or_an_error() -> None:
    for scale in (1e-310, 1e300):
        assert linalg.cond(scale * np.eye(2), "fro") == pytest.approx(2, rel=1e-15)
    with pytest.raises(estoc.NoSolutionError, match="overflow"):
        linalg.pinv(1e-310 * np.eye(2))


def test_floats_of_the_other_byte_order_stay_floats() -> None:
    a = random(3, 3, dtype=np.float32)
    swapped = a.astype(a.dtype.newbyteorder())
    same(linalg.inv(swapped), np.linalg.inv(a))
    assert linalg.dumps(swapped, "binary") == linalg.dumps(a, "binary")


def test_exponential_and_norm_have_their_known_values() -> None:
    same(linalg.expm([[[0, -1], [1, 0]]]), np.array([[[np.cos(1), -np.sin(1)], [np.sin(1), np.cos(1)]]]))
    assert linalg.norm_lp([3e200, 4e200]) == pytest.approx(5e200, rel=1e-15)


@pytest.mark.parametrize("size", [3, 8])
def test_a_matrix_with_no_answer_is_named_or_spoils_no_other(size: int) -> None:
    a = random(2, 3, size, size)
    expected = np.linalg.inv(a)
    a[1, 2, 0] = a[1, 2, 1]
    with pytest.raises(np.linalg.LinAlgError, match=r"at \(1, 2\).*singular"):
        linalg.inv(a)
    a[0, 1, 0, 0] = np.inf
    with pytest.raises(ValueError, match=r"at \(0, 1\).*finite"):
        linalg.svd(a)
    expected[1, 2] = expected[0, 1] = np.nan
    np.testing.assert_allclose(linalg.inv(a, strict=False), expected, atol=1e-14)


@pytest.mark.parametrize(
    ("message", "function"),
    [
        (r"shape \(\.\.\., n, n\), but has \(2, 3\)", lambda: linalg.inv(np.ones((2, 3)))),
        (r"\(2, 3\) and \(2, 3\)", lambda: linalg.matmul(np.ones((2, 3)), np.ones((2, 3)))),
        ("do not broadcast", lambda: linalg.solve(random(2, 3, 3), random(4, 3, 1))),
        ("real numbers", lambda: linalg.det(np.eye(2) * 1j)),
        (r"entry \(1, 0\)", lambda: linalg.cond(np.array([[1, 0], [np.nan, 1]]), 1)),
        (r"entry \(1,\)", lambda: linalg.matrix_rank([0, np.inf])),
        ("positive definite", lambda: linalg.cholesky([[1, 2], [2, 1]])),
        ("3x3 and b is 2x1", lambda: linalg.Lu(np.eye(3)).solve([1, 2])),
        ("do not fit int32", lambda: linalg.dumps([2**40])),
    ],
)
def test_bad_arguments_say_what_is_wrong(message: str, function: Callable[[], object]) -> None:
    with pytest.raises(ValueError, match=message):
        function()


@both_types
def test_kept_decompositions_rebuild_their_matrix_and_solve(dtype: Any) -> None:
    a, tall, b = random(6, 6, dtype=dtype), random(6, 4, dtype=dtype), random(6, dtype=dtype)
    s = a @ a.T
    for method in (linalg.Lu, linalg.FullPivotLu, linalg.Cholesky, linalg.Ldlt, linalg.Qr, linalg.PivotedQr):
        kept = method(s)
        same(kept.solve(b), np.linalg.solve(s, b))
        same(kept.inverse(), np.linalg.inv(s))
        same(dtype(kept.determinant), np.linalg.det(s))
        assert not kept.is_singular
    lu, full, ldlt, qr = linalg.Lu(tall), linalg.FullPivotLu(tall.T), linalg.Ldlt(a + a.T), linalg.PivotedQr(tall)
    same(lu.lower @ lu.upper, tall[lu.row_order])
    same(full.lower @ full.upper, tall.T[full.row_order][:, full.column_order])
    same(ldlt.lower @ ldlt.block_diagonal @ ldlt.lower.T, (a + a.T)[ldlt.order][:, ldlt.order])
    same(qr.q @ qr.r, tall[:, qr.column_order])
    same(qr.full_q[:, :4], qr.q)
    same(linalg.Cholesky(s).rank_one_update(b, 2).lower, np.linalg.cholesky(s + 2 * np.outer(b, b)))
    svd, hessenberg, schur, eigen = linalg.Svd(tall), linalg.Hessenberg(a), linalg.Schur(a), linalg.Eigen(a)
    same(svd.u * svd.values @ svd.v.T, tall)
    same(svd.pseudo_inverse(), np.linalg.pinv(tall))
    same(qr.least_squares(b), svd.least_squares(b))
    same(dtype(svd.condition_number), np.linalg.cond(tall))
    assert (svd.rank(), qr.rank(), full.rank(), svd.rank(1.0)) == (4, 4, 4, 0)
    same(hessenberg.q @ hessenberg.h @ hessenberg.q.T, a)
    same(schur.q @ schur.t @ schur.q.T, a)
    same(a @ eigen.vectors, eigen.vectors * schur.values)
    symmetric = linalg.SymmetricEigen(s)
    same(s @ symmetric.vectors, symmetric.vectors * symmetric.values)


def test_a_decomposition_can_be_cancelled_and_closed() -> None:
    with pytest.raises(estoc.CancelledError):
        linalg.Svd(np.eye(3), progress=lambda _: False)
    with linalg.Lu(np.eye(3)) as kept:
        lower = kept.lower
    with pytest.raises(ValueError, match="closed"):
        kept.solve([1, 2, 3])
    same(lower, np.eye(3))


@pytest.mark.parametrize("dtype", [np.float64, np.float32, np.int32])
@pytest.mark.parametrize("extension", ["estoc", "json", "npy", "mtx", "csv"])
def test_files_keep_every_bit(extension: str, dtype: Any, tmp_path: Path) -> None:
    a = np.frombuffer(np.random.default_rng(1).bytes(480), dtype).reshape(6, -1)[::-1, ::2]
    linalg.save(tmp_path / f"a.{extension}", a)
    read = linalg.load(tmp_path / f"a.{extension}", dtype=None if extension in ("estoc", "npy") else dtype)
    assert (read.shape, read.dtype, read.tobytes()) == (a.shape, a.dtype, a.tobytes())


def test_numpy_and_json_read_ours_and_we_read_theirs(tmp_path: Path) -> None:
    a = random(3, 4)
    for matrix in (a, a.T, a.astype(">f8"), (9 * a).astype(np.int64), a > 0, a[:0]):
        np.save(tmp_path / "a.npy", matrix)
        np.testing.assert_array_equal(linalg.load(tmp_path / "a.npy"), matrix)
        np.testing.assert_array_equal(np.load(io.BytesIO(linalg.dumps(matrix, "npy"))), matrix)
    a[0, :3] = np.nan, -np.inf, -0.0
    np.savetxt(tmp_path / "a.txt", a, header="a note")
    for read in (
        linalg.load(tmp_path / "a.txt"),
        np.loadtxt(io.BytesIO(linalg.dumps(a, "csv")), delimiter=","),
        linalg.loads(json.dumps(a.tolist())),
        np.array(json.loads(linalg.dumps(a)), float),
    ):
        assert read.tobytes() == a.tobytes()
    assert linalg.dumps([1, 2], "nalgebra_fixed_columns") == b"[[1,2],2,null]\n"
    with pytest.raises(estoc.FileFormatError, match="row 1 has 1"):
        linalg.loads("[[1, 2], [3]]")


def test_a_mapped_file_is_read_only_and_outlives_its_replacement(tmp_path: Path) -> None:
    a = random(3, 4)
    linalg.save(tmp_path / "a.estoc", a)
    row = linalg.load(tmp_path / "a.estoc", mmap=True)[1]
    linalg.save(tmp_path / "a.estoc", -a)
    assert not row.flags.writeable
    same(row, a[1])
