"""Sections, splits and booleans."""

import numpy as np
import pytest
import trimesh

import estoc
from estoc import planar


def box(*half_extents: float) -> estoc.TriMesh:
    return estoc.Cuboid(half_extents).to_trimesh()


def test_sections_keep_their_paths_apart() -> None:
    frame = box(2, 2, 1).difference(box(1, 1, 1))
    over, middle, under = frame.sections((0, 0, 2), [2, 0.5, -3])
    assert (over.side, middle.side, under.side) == ("negative", "both", "positive")
    assert over.paths == under.paths == []
    assert middle.area == 12
    assert middle.closed.all()
    assert {area: np.abs(path[:, :2]).max() for area, path in zip(middle.areas, middle.paths, strict=True)} == {
        16: 2,
        -4: 1,
    }
    assert all((path[0] == path[-1]).all() and (path[:, 2] == 0.25).all() for path in middle.paths)
    assert frame.section((0, 0, 1), 0.9, tolerance=0.2).side == "negative"


def test_a_split_gives_capped_halves_or_none() -> None:
    below, above = box(1, 1, 1).split((1, 0, 0), 0.5)
    assert below is not None
    assert above is not None
    assert (below.volume, above.volume, below.is_closed, above.is_closed) == (6, 2, True, True)
    assert below.split((1, 0, 0), 0.5)[1] is None


def test_segments_and_boxes_split() -> None:
    _, far = estoc.split_segment(estoc.Segment((0, 0, 0), (4, 2, 0)), (1, 0, 0), 1)
    assert far is not None
    assert far.bounds.min.tolist() == [1, 0.5, 0]
    low, high = estoc.split_box(box(1, 2, 3).bounds, (0, 1, 0), 1)
    assert np.array([low, high]).tolist() == [[[-1, -2, -3], [1, 1, 3]], [[-1, 1, -3], [1, 2, 3]]]
    assert estoc.split_box([(0, 0, 0), (1, 1, 1)], (0, 1, 0), 0)[0] is None


def test_booleans_take_poses_and_foreign_meshes_and_name_their_faces() -> None:
    cube = box(1, 1, 1)
    assert cube.union(trimesh.creation.box((4, 1, 1))).volume == pytest.approx(10)
    assert cube.intersection(cube).volume == 8
    assert cube.difference(cube).faces.shape == (0, 3)
    result = cube.combine("difference", cube, pose=estoc.Pose((5, 0, 0)), other_pose=estoc.Pose((6, 1, 1)))
    assert result.shape.volume == pytest.approx(7)
    middles = result.shape.vertices[result.shape.faces].mean(axis=1)
    local = middles - np.array([(5, 0, 0), (6, 1, 1)])[result.operands]
    assert (cube.project_points(local).part == result.parts).all()


def test_mistakes_are_named() -> None:
    cube = box(1, 1, 1)
    with pytest.raises(estoc.NotClosedError, match=r"second mesh .* edge from vertex \d+ to vertex \d+"):
        cube.union(estoc.TriMesh(cube.vertices, cube.faces[1:]))
    for operation in ("xor", ["union"]):
        with pytest.raises(ValueError, match="operation must be one of union"):
            cube.combine(operation, cube)  # type: ignore[arg-type]
    with pytest.raises(ValueError, match="normal must be finite and not zero"):
        cube.section((0, 0, 0), 0)
    with pytest.raises(estoc.CancelledError):
        cube.union(cube, progress=lambda _: False)


def test_polygons_are_combined_tiled_and_cut() -> None:
    square = planar.Polyline([(0, 0), (1, 0), (1, 1), (0, 1)], closed=True)
    result = planar.Polyline(3 * square.vertices, closed=True).combine(
        "difference", square, other_pose=planar.Pose((1, 1))
    )
    frame = result.shape
    assert (frame.area, sorted(result.operands)) == (8, [0] * 4 + [1] * 4)
    assert (frame.union(square).area, frame.intersection(square).area, frame.difference(square).area) == (8, 1, 7)
    assert (frame.triangulate().faces.shape, len(frame.convex_pieces())) == ((8, 3), 4)
    section = frame.section((1, 0), 1.5)
    assert np.array(section.paths).tolist() == [[[1.5, 0], [1.5, 1]], [[1.5, 2], [1.5, 3]]]
    assert section.length == section.area == 2
    assert [half and half.area for half in frame.split((0, 1), 1)] == [3, 5]
    assert planar.split_segment(planar.Segment((0, 0), (1, 0)), (1, 0), 1)[1] is None
    assert np.array(planar.split_box(frame.bounds, (1, 0), 2)[1]).tolist() == [[2, 0], [3, 3]]
    with pytest.raises(estoc.NotClosedError, match="vertex 1 to vertex 2"):
        planar.Polyline([(0, 0), (1, 0), (1, 1)]).triangulate()
