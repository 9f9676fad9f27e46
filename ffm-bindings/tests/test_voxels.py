"""Hulls, voxelization and convex decomposition."""

import pickle
from collections.abc import Callable

import numpy as np
import pytest
from support import FACES, VERTICES

import estoc
from estoc import planar

LETTER = [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2], [0, 0]]


def two_cubes() -> estoc.TriMesh:
    return estoc.TriMesh(np.vstack([VERTICES, VERTICES + np.array([6, 0, 0])]), np.vstack([FACES, FACES + 8]))


def test_a_hull_has_only_the_corners() -> None:
    points = np.vstack([np.random.default_rng(1).uniform(-1, 1, (50, 3)), VERTICES]).astype(np.float32)
    hull = estoc.convex_hull(points)
    assert hull.is_closed
    assert np.array_equal(hull.vertices, VERTICES)
    assert estoc.convex_hull(points, max_vertices=5).volume < 8
    assert estoc.convex_hull(points, max_vertices=5, enclosing=True).contains(points).all()
    assert planar.convex_hull(LETTER).vertices.tolist() == [[0, 0], [2, 0], [2, 1], [1, 2], [0, 2]]


def test_flat_points_are_refused_or_get_a_flat_hull() -> None:
    with pytest.raises(estoc.DegenerateHullError, match="one plane"):
        estoc.convex_hull(VERTICES[:4])
    with pytest.raises(estoc.DegenerateHullError, match=r"points\[1\]"):
        planar.convex_hull(np.array([[0, 0], [np.nan, 0], [1, 1]]))
    assert estoc.convex_hull(VERTICES[:4], flat_allowed=True).area == 8


def test_a_grid_outlives_its_mesh() -> None:
    with two_cubes() as mesh:
        grid = mesh.voxelize(16, padding=1)
    assert (grid.resolution, grid.voxel_size, grid.origin.tolist()) == ((18, 6, 6), 0.5, [-1.5, -1.5, -1.5])
    assert grid.states[:, 2, 2].tolist() == [1, 1, 2, 2, 1, 1, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 1, 1]
    assert sorted(grid.indices.tolist()) == np.argwhere(grid.states).tolist()
    assert grid.signed_distances()[[2, 8], 2, 2].tolist() == [-0.75, 1.75]
    assert len(grid.primitives().offsets) == len(grid.cells("surface")) + 1
    inside = pickle.loads(pickle.dumps(grid.cells("inside")))
    assert inside.volume == inside.to_trimesh().volume == 2
    assert inside.to_voxels().contains([[0, 0, 0], [3, 0, 0]]).tolist() == [True, False]


def test_a_decomposition_is_a_list_with_more() -> None:
    parts = two_cubes().decompose(max_hulls=4, resolution=16)
    assert [hull.volume for hull in parts] == [8, 8]
    assert parts.excess_volume == 0
    assert [hull.volume for hull in parts.voxel_hulls] == [cells.volume for cells in parts.voxel_parts]
    assert sorted([*parts.surface(0).sources, *parts.surface(1).sources]) == list(range(24))
    assert parts.to_compound().contains([[6, 0, 0], [3, 0, 0]]).tolist() == [True, False]
    assert [hull.volume for hull in pickle.loads(pickle.dumps(parts))] == [8, 8]
    assert estoc.VoxelSet([[0, 0, 0], [2, 0, 0]], 2).decompose(1).excess_volume == pytest.approx(8, abs=0.03)


def test_the_tools_work_in_2d() -> None:
    letter = planar.Polyline(LETTER)
    grid = letter.voxelize(voxel_size=0.3, fill="flood")
    assert grid.states.shape == (7, 7)
    assert grid.solid.to_outline().area == pytest.approx(grid.solid.area)
    assert grid.solid.to_voxels().contains([0.5, 0.5])
    parts = letter.decompose()
    assert sorted(hull.area for hull in parts) == [1, 2]
    assert parts.excess_area == 0
    assert isinstance(parts.surface(0).shape, planar.Polyline)
    assert parts.to_compound().part_count == len(parts.voxel_parts) == 2


def test_bad_arguments_are_named() -> None:
    mesh = two_cubes()
    attempts: dict[str, Callable[[], object]] = {
        "either resolution or voxel_size": mesh.voxelize,
        "resolution must be positive": lambda: mesh.voxelize(0),
        "would need 100000 x 25000 x 25000": lambda: mesh.voxelize(100_000),
        "fill must be one of": lambda: mesh.voxelize(4, fill="full"),  # type: ignore[arg-type]
        "max_hulls must be positive": lambda: mesh.decompose(0),
        "part must be from 0 to 0": lambda: mesh.decompose(1, 4).surface(1),
    }
    for words, attempt in attempts.items():
        with pytest.raises(ValueError, match=words):
            attempt()
    with pytest.raises(estoc.CancelledError):
        mesh.decompose(progress=lambda _: False)
