"""Queries from Python: their answers, the arrays that they take, and what they refuse."""

import dataclasses
import inspect
import math
import tracemalloc
from collections.abc import Callable
from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import estoc

TOP, DOWN = [0.25, 0.5, 3.0], [0.0, 0.0, -1.0]
POINTS = np.random.default_rng(0).integers(-3, 4, (500, 3)).astype(np.float64)


def test_one_ray_gives_scalars(cube: estoc.TriMesh) -> None:
    hit = cube.cast_rays(TOP, DOWN)
    assert_array_equal([hit.t, hit.part, hit.hit], [2, 3, True])
    assert_array_equal([hit.point, hit.normal], [[0.25, 0.5, 1], [0, 0, 1]])
    assert_allclose(hit.barycentrics @ cube.vertices[cube.faces[3]], hit.point)


def test_misses_and_invalid_rays_are_marked(cube: estoc.TriMesh) -> None:
    hits = cube.cast_rays([TOP, [5.0, 5, 5], [np.nan, 0, 0]], DOWN)
    assert_array_equal(hits.t, [2, np.inf, np.nan])
    assert_array_equal(hits.part, [3, -1, -1])
    assert np.isnan(hits.normal[1:]).all()
    assert dataclasses.asdict(hits).keys() == {"t", "part", "point", "normal", "feature", "barycentrics"}


def test_rays_broadcast(cube: estoc.TriMesh) -> None:
    assert_array_equal(cube.cast_rays(TOP, DOWN, [1, 2, 3]).t, [np.inf, 2, 2])
    assert_array_equal(cube.intersects_rays(TOP, [DOWN, TOP]), [True, False])
    assert cube.cast_rays(np.zeros((4, 1, 3)), np.ones((5, 3))).point.shape == (4, 5, 3)
    assert cube.cast_rays([], DOWN).normal.shape == (0, 3)
    assert cube.cast_rays(TOP, np.empty((0, 3))).t.shape == (0,)


def test_mesh_is_hollow_unless_asked(cube: estoc.TriMesh) -> None:
    inside = [0, 0, 0.5]
    assert_array_equal([cube.cast_rays(inside, DOWN).t, cube.cast_rays(inside, DOWN, solid=True).t], [1.5, 0])
    assert_array_equal([cube.project_points(inside).distance, cube.project_points(inside, True).distance], [0.5, 0])


def test_pose_places_the_shape(cube: estoc.TriMesh) -> None:
    pose = estoc.Pose((0, 0, -10), estoc.Quat.from_axis_angle((1, 0, 0), math.pi / 4))
    assert_allclose(cube.cast_rays([0, 0, 0], DOWN, pose=pose).point, [0, 0, math.sqrt(2) - 10], atol=1e-14)
    assert_array_equal(cube.contains([[0, 0, 0], [0, 0, -10]], pose=pose), [False, True])


def test_point_queries_match_the_cubes_formulas(cube: estoc.TriMesh) -> None:
    beyond = np.abs(POINTS) - 1
    signed = np.linalg.norm(np.maximum(beyond, 0), axis=1) + np.minimum(beyond.max(axis=1), 0)
    assert_allclose(cube.signed_distance(POINTS), signed)
    assert_array_equal(cube.contains(POINTS), signed <= 0)
    assert_allclose(cube.project_points(POINTS, solid=True).point, np.clip(POINTS, -1, 1))
    assert_array_equal(cube.project_points(POINTS, max_distance=1.2).part < 0, np.abs(signed) > 1.2)
    assert cube.project_points([2, 2, 2], fields=["feature"]).feature % 4 == 0


def test_lists_lie_end_to_end(cube: estoc.TriMesh) -> None:
    hits = cube.cast_rays_all([TOP, [5.0, 5, 5], [0.25, 0.5, 0]], DOWN)
    assert [column.tolist() for column in hits] == [[0, 2, 2, 3], [2, 4, 1], [3, 1, 1]]
    found = cube.overlap_boxes([[[-0.5, -0.5, 0.5], [0.5, 0.5, 2]], [[5.0, 5, 5], [6.0, 6, 6]]])
    assert [column.tolist() for column in found] == [[0, 2, 2], [2, 3]]
    assert len(cube.overlap_boxes(cube.bounds).part) == 12


def test_lazy_fields_ignore_later_changes(cube: estoc.TriMesh) -> None:
    origins, directions = POINTS.copy(), -POINTS + 0.1
    eager = cube.cast_rays(origins, directions, fields=["point", "normal", "barycentrics"])
    lazy = cube.cast_rays(origins, directions)
    origins[:] = directions[:] = lazy.t[:] = lazy.part[:] = 0
    cube.close()
    assert "point" not in repr(lazy)
    assert_array_equal([lazy.point, lazy.normal, lazy.barycentrics], [eager.point, eager.normal, eager.barycentrics])
    with pytest.raises(AttributeError, match="add it to the query's fields"):
        _ = eager.t


@pytest.mark.parametrize(
    "convert",
    [
        np.ndarray.tolist,
        np.asfortranarray,
        lambda points: np.repeat(points, 2, axis=0)[::2],
        lambda points: np.frombuffer(b"\0" + points.tobytes(), offset=1).reshape(-1, 3),
        *(lambda points, dtype=dtype: points.astype(dtype) for dtype in ("f2", "f4", ">f8", ">f4", "i1", "i8", "O")),
    ],
)
def test_any_layout_and_type_gives_the_same_answers(cube: estoc.TriMesh, convert: Callable[[Any], Any]) -> None:
    assert_array_equal(cube.signed_distance(convert(POINTS)), cube.signed_distance(POINTS))


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_contiguous_floats_are_not_copied(cube: estoc.TriMesh, dtype: type) -> None:
    points: Any = np.full((50_000, 3), 5, dtype)
    tracemalloc.start()
    cube.contains(points)
    cube.cast_rays(points, points, fields=["part"])
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < points.nbytes / 2


@pytest.mark.parametrize(
    ("query", "words"),
    [
        (lambda mesh: mesh.contains([[1, 2]]), r"points must have the shape \(3,\) or \(n, 3\), but has \(1, 2\)"),
        (lambda mesh: mesh.contains([[1, 2, 3], [1]]), "points must be an array of real numbers"),
        (lambda mesh: mesh.contains([1j, 0, 0]), "complex"),
        (lambda mesh: mesh.contains(None), "points must be"),
        (lambda mesh: mesh.contains(TOP, pose=np.eye(4)), "Pose.from_matrix"),
        (lambda mesh: mesh.contains(TOP, threads=-1), "threads"),
        (lambda mesh: mesh.contains(TOP, threads=2**32 + 1), "threads"),
        (lambda mesh: mesh.cast_rays(POINTS, POINTS[:2]), "do not match"),
        (lambda mesh: mesh.cast_rays(TOP, DOWN, -1), "max_t"),
        (lambda mesh: mesh.cast_rays(TOP, DOWN, fields=["normals"]), "among t, part, point, normal"),
        (lambda mesh: mesh.project_points(TOP, max_distance=np.nan), "max_distance"),
    ],
)
def test_bad_input_is_a_value_error(cube: estoc.TriMesh, query: Callable[[Any], object], words: str) -> None:
    with pytest.raises(ValueError, match=words):
        query(cube)


def test_progress_follows_cancels_and_raises(cube: estoc.TriMesh) -> None:
    fractions: list[float] = []
    cube.contains(POINTS, progress=fractions.append)
    assert (fractions[0], fractions[-1]) == (0, 1)
    with pytest.raises(estoc.CancelledError):
        cube.contains(POINTS, progress=lambda _: False)
    with pytest.raises(ZeroDivisionError):
        cube.flipped(progress=lambda fraction: 1 / fraction)


def test_thread_count_can_be_set_and_reset() -> None:
    cores = estoc.get_num_threads()
    estoc.set_num_threads(cores + 1)
    assert estoc.get_num_threads() == cores + 1
    estoc.set_num_threads(0)
    assert estoc.get_num_threads() == cores
    assert estoc.vector_bits() in (128, 256, 512)


def test_everything_public_has_a_docstring() -> None:
    for name in estoc.__all__:
        public = getattr(estoc, name)
        # A dataclass's fields are described with the class, and their defaults are no members.
        keys = vars(public).keys() - getattr(public, "__dataclass_fields__", ()) if inspect.isclass(public) else []
        members = [getattr(public, key) for key in keys if key[0] != "_"]
        assert all(each.__doc__ for each in [public, *members]), name
