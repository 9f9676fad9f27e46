"""Polylines, height fields, voxels and compounds."""

import gc
from collections.abc import Callable

import numpy as np
import pytest

import estoc

DOWN = (0, -1, 0)


def test_polyline_gives_the_segment_and_the_place_on_it() -> None:
    square = estoc.Polyline([(0, 0, 0), (4, 0, 0), (4, 4, 0), (0, 4, 0)], closed=True)
    assert square.segments.tolist() == [[0, 1], [1, 2], [2, 3], [3, 0]]
    found = square.project_points((5, 1, 0), fields=["part", "distance", "barycentrics"])
    assert (found.part.item(), found.distance.item(), found.barycentrics.tolist()) == (1, 1, [0.75, 0.25, 0])
    filled = square.project_points_filled([(1, 2, 3), (-1, 2, 0)])
    assert filled.point.tolist() == [[1, 2, 0], [0, 2, 0]]
    assert filled.inside.tolist() == [True, False]
    assert square.is_closed
    assert square.reversed().segments[0].tolist() == [0, 3]
    assert square.segment(2).a.tolist() == [4, 4, 0]
    pieces = estoc.Polyline(np.eye(5, 3), [(1, 2), (3, 4), (0, 1)]).components()
    assert [piece.segments.tolist() for piece in pieces] == [[[0, 1], [1, 2]], [[0, 1]]]


def test_height_field_has_rows_along_z_and_holes() -> None:
    heights = np.array([[0, 1, 2], [10, 11, 12]], np.float32)
    field = estoc.HeightField(heights, cells=np.array([[True, False]]))
    hits = field.cast_rays([(-0.5, 20, 0), (1, 20, 0.5), (0.25, 20, -0.5)], DOWN)
    assert hits.t.tolist() == [np.inf, 8, 18.75]
    assert hits.part.tolist() == [-1, 3, 2]
    assert (field.heights == heights).all()
    assert field.byte_size > field.heights.nbytes
    assert (field.rows, field.columns, field.scale.tolist(), field.cells.tolist()) == (2, 3, [2, 1, 1], [[3, 0]])
    triangle = field.triangle(2)
    assert field.triangle(0) is None
    assert triangle is not None
    assert triangle.a.tolist() == [0, 1, -0.5]


def test_voxels_are_solid_and_give_back_their_grid() -> None:
    voxels = estoc.Voxels([(0, 0, 0), (-1, 0, 0)], 2, origin=(1, 0, 0))
    assert voxels.signed_distance([(1, 1, 1), (0, 5, 1)]).tolist() == [-1, 3]
    assert voxels.cast_rays((0, 5, 1), DOWN).normal.tolist() == [0, 1, 0]
    assert voxels.mass_properties().mass == 16
    assert (voxels.part_at(-1, 0, 0), voxels.part_at(1, 0, 0)) == (1, -1)
    assert voxels.indices.tolist() == [[0, 0, 0], [-1, 0, 0]]
    assert (voxels.origin.tolist(), voxels.voxel_size.tolist()) == ([1, 0, 0], [2, 2, 2])


def test_compound_outlives_the_shapes_that_it_was_made_of() -> None:
    with estoc.Voxels([(0, 0, 0)]) as cube:
        inner = estoc.Compound([(estoc.Pose((10, 0, 0)), cube)])
    compound = estoc.Compound([(estoc.Pose(), estoc.Ball(1)), (estoc.Pose((0, 1, 0)), inner)])
    del inner
    gc.collect()
    hits = compound.cast_rays([(0, 5, 0), (10.5, 5, 0.5)], DOWN)
    assert (hits.t.tolist(), hits.part.tolist()) == ([4, 3], [0, 1])
    pose, child = compound.parts[1]
    compound.close()
    assert pose.position.tolist() == [0, 1, 0]
    assert isinstance(child, estoc.Compound)
    assert child.contains((10.5, 0.5, 0.5))


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: estoc.Polyline(np.eye(3), [(0, 3)]), r"segments\[0\] refers to vertex 3"),
        (lambda: estoc.Polyline(np.eye(3), [(0, 1.5)]), r"segments\[0\] is \[0.0, 1.5\]"),
        (lambda: estoc.Polyline(np.eye(3)).project_points_filled((0, 0, 0)), "loose ends"),
        (lambda: estoc.HeightField([1, 2, 3]), "at least 2 rows"),
        (lambda: estoc.HeightField(np.array([[0, 0], [np.nan, 0]])), "row 1 and column 0"),
        (lambda: estoc.HeightField(np.eye(3), cells=np.eye(3)), r"shape \(2, 2\)"),
        (lambda: estoc.HeightField(np.eye(2), cells=[[256]]), "flags from 0 to 7"),
        (lambda: estoc.Voxels([(0, 0, 2**31)]), "must be whole, and below"),
        (lambda: estoc.Voxels([(0, 0, 0)], 0), "must be positive"),
        (lambda: estoc.Compound([estoc.Ball(1)]), r"parts\[0\] must be a pair"),  # type: ignore[list-item]
    ],
)
def test_bad_input_is_refused(make: Callable[[], object], words: str) -> None:
    with pytest.raises(ValueError, match=words):
        make()
