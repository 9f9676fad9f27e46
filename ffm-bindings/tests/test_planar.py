"""Shapes, queries and pairs in 2D."""

import math
import pickle
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import estoc
from estoc import planar

SQUARE = [(-1, -1), (1, -1), (1, 1), (-1, 1)]
HERE = planar.Pose()


def squares() -> list[planar.Shape]:
    return [
        planar.Cuboid((1, 1)),
        planar.ConvexHull([*SQUARE, (0, 0)]),
        planar.Polyline(SQUARE, closed=True),
        planar.Polyline(SQUARE, [(2, 3), (0, 1), (3, 0), (1, 2)]),
        planar.TriMesh(SQUARE, [(0, 1, 2), (0, 3, 2)]),
        planar.Voxels([(0, 0), (1, 0), (0, 1), (1, 1)], 1, (-1, -1)),
        planar.Compound([(planar.Pose(rotation=math.pi), planar.Cuboid((1, 1)))]),
    ]


def test_every_kind_of_square_gives_the_same_answers() -> None:
    pose = planar.Pose((10, 0), math.pi / 2)
    points = np.array([[(13, 0.5), (10.5, 0.25)]], np.float32)
    for shape in squares():
        hits = shape.cast_rays([(0, 0.5), (0, 5), (math.nan, 0)], (2, 0), pose=pose)
        assert_allclose(hits.t, [4.5, math.inf, math.nan])
        assert_allclose([hits.point[0], hits.normal[0]], [(9, 0.5), (-1, 0)], atol=1e-14)
        assert_allclose(shape.project_points(points, False, pose=pose).point, [[(11, 0.5), (11, 0.25)]], atol=1e-14)
        assert_allclose(shape.signed_distance(points, pose=pose), [[2, -0.5]])
        assert_array_equal(shape.contains(points, pose=pose), [[False, True]])
        assert_allclose(shape.cast_rays_all((-3, 0.5), (1, 0)).t, [2, 4])
        assert_allclose(shape.posed_bounds(pose), [(9, -1), (11, 1)])
        assert shape.mass_properties(3).approx_equals(planar.MassProperties(12, (0, 0), 8))
        assert shape.to_outline().length == pytest.approx(8)
        assert shape.scaled((2, -1)).area == pytest.approx(8)


def test_shapes_give_back_what_they_were_made_from(tmp_path: Path) -> None:
    field = planar.HeightField([0, 1, 0, 2], cells=[False, True, False])
    capsule = planar.Capsule.between((0, 1), (2, 3), 0.5).rounded(0.25)
    others = [planar.Ball(2), planar.Segment((0, 0), (1, 1)), planar.Triangle(*SQUARE[:3]), planar.HalfSpace()]
    for shape in [*squares(), field, capsule, *others]:
        shape.save(tmp_path / "shape.json")
        for copy in planar.load_shape(tmp_path / "shape.json"), pickle.loads(pickle.dumps(shape)):
            assert (repr(copy), copy.to_bytes()) == (repr(shape), shape.to_bytes())
    assert repr(capsule) == "planar.Rounded(inner=planar.Capsule(a=[0.0, 1.0], b=[2.0, 3.0], radius=0.5), radius=0.25)"
    assert_array_equal(capsule.support_point((1, 0)), (2.75, 3))
    assert field.segment(1) is None
    assert_array_equal(field.cast_rays([(-1, 9), (0, 9), (1, 9)], (0, -1)).part, [0, -1, 2])
    assert_array_equal(field.overlap_boxes([[(-9, -9), (9, 9)]]).part, [0, 2])
    assert planar.Compound([(planar.Pose((1, 2), 0.5), field)]).parts[0].pose.rotation == pytest.approx(0.5)


def test_poses_and_masses_compose() -> None:
    pose = planar.Pose((1, 2), math.pi / 2)
    assert_allclose(pose.transform_points([(1, 0)]), [(1, 3)])
    assert_allclose((pose @ pose.inverse()).to_matrix(), np.eye(3), atol=1e-15)
    assert_allclose(planar.Pose.from_matrix(pose.to_matrix()).inverse_transform_vectors((0, 1)), (1, 0), atol=1e-15)
    disc = planar.Ball(1).mass_properties()
    assert (disc + disc.transform_by(pose) - disc).approx_equals(planar.MassProperties(math.pi, (1, 2), math.pi / 2))


def test_pairs_answer_one_pose_or_many() -> None:
    box, ball, above = planar.Cuboid((1, 1)), planar.Ball(0.5), planar.Pose((0.25, 3))
    assert_allclose(planar.distance(box, HERE, ball, [(0, 3, 0), (1, 0, 0), (0, 0, math.nan)]), [1.5, 0, math.nan])
    assert planar.contact(box, HERE, ball, above) is None
    contact, hit = planar.contact(box, HERE, ball, above, 2), planar.cast_shape(box, HERE, (0, 0), ball, above, (0, -3))
    assert contact
    assert hit
    assert_array_equal([contact.point1, contact.point2, contact.normal], [(0.25, 1), (0.25, 2.5), (0, 1)])
    assert_array_equal([hit.t, *hit.point], [0.5, 0.25, 1])
    (manifold,) = planar.manifolds(box, HERE, box, above, 1)
    assert_array_equal(manifold.normal, (0, 1))
    plank = planar.Segment((0, 0), (9, 0))
    swing = planar.cast_motion(
        plank, planar.Motion(HERE, angular_velocity=1), ball, planar.Motion(planar.Pose((0, 1))), 2
    )
    assert swing
    assert swing.t == pytest.approx(math.pi / 3)
    assert [planar.intersects(box.to_outline(), HERE, ball, HERE, solid=solid) for solid in (False, True)] == [0, 1]


def test_three_dimensions_are_refused() -> None:
    with pytest.raises(ValueError, match=r"\(n, 2\)"):
        planar.Ball(1).contains([(0, 0, 0)])
    with pytest.raises(ValueError, match=r"estoc\.planar\.Pose"):
        planar.Ball(1).contains((0, 0), pose=estoc.Pose())  # type: ignore[arg-type]
    with pytest.raises(ValueError, match=r"shape of estoc\.planar"):
        planar.distance(estoc.Ball(1), HERE, planar.Ball(1), HERE)  # type: ignore[arg-type]
    with pytest.raises(estoc.DegenerateHullError):
        planar.ConvexHull([(0, 0), (1, 1), (2, 2)])


def test_the_thread_limit_is_that_of_the_whole_engine() -> None:
    planar.set_num_threads(1)
    try:
        assert estoc.get_num_threads() == planar.get_num_threads() == 1
    finally:
        planar.set_num_threads(0)
