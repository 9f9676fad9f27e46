"""Queries on two shapes."""

import math

import numpy as np
import pytest

import estoc
from estoc import Pose

HOME = Pose()


def test_single_queries_give_plain_values_or_none() -> None:
    ball, box, place = estoc.Ball(0.5), estoc.Cuboid((1, 1, 1)), Pose((2, 0, 0))
    assert estoc.intersects(box, HOME, ball, place) is False
    assert estoc.distance(box, HOME, ball, place) == 0.5
    assert estoc.contact(box, HOME, ball, place) is None
    contact = estoc.contact(box, HOME, ball, place, margin=1)
    assert contact is not None
    assert [contact.distance, *contact.point1, *contact.point2, *contact.normal] == [0.5, 1, 0, 0, 1.5, 0, 0, 1, 0, 0]
    closest = estoc.closest_points(ball, place, box, HOME)
    assert closest is not None
    assert (closest.point1[0], closest.point2[0], closest.part1) == (1.5, 1, 0)


def test_casts_move_straight_or_turn() -> None:
    ball, rod = estoc.Ball(0.09), estoc.Cuboid((2, 0.01, 0.01))
    hit = estoc.cast_shape(ball, Pose((0, 1, 0)), (0, -2, 0), rod, HOME, (0, 0, 0))
    assert hit is not None
    assert [hit.t, *hit.point, *hit.normal] == pytest.approx([0.45, 0, 0.01, 0, 0, -1, 0])
    assert hit.status == "touching"
    assert estoc.cast_shape(ball, Pose((0, 1, 0)), (0, -2, 0), rod, HOME, (0, 0, 0), max_t=0.4) is None
    assert (
        estoc.cast_shape(ball, Pose((0, 0.05, 0)), (0, 1, 0), rod, HOME, (0, 0, 0), stop_at_penetration=False) is None
    )
    spin, still = estoc.Motion(HOME, angular_velocity=(0, 0, 1)), estoc.Motion(Pose((0, 1, 0)))
    hit = estoc.cast_motion(rod, spin, ball, still, 2, target_distance=0.1)
    assert hit is not None
    assert hit.t == pytest.approx(math.acos(0.2))
    assert estoc.cast_motion(rod, spin, ball, still, 1) is None


def test_arrays_of_poses_give_arrays() -> None:
    ball = estoc.Ball(1)
    poses = np.array([[x, 0, 0, 0, 0, 0, 2] for x in (1, 3, 9, math.nan)], np.float32)
    np.testing.assert_array_equal(estoc.distance(ball, HOME, ball, poses), [0, 1, 7, math.nan])
    assert estoc.intersects(ball, [HOME, Pose((5, 0, 0))], ball, poses[:, None]).tolist() == [
        [True, False],
        [False, True],
        [False, False],
        [False, False],
    ]
    contacts = estoc.contact(ball, HOME, ball, poses, 1)
    assert contacts is not None
    np.testing.assert_array_equal(contacts.distance, [-1, 1, math.inf, math.nan])
    hits = estoc.cast_shape(ball, HOME, (1, 0, 0), ball, poses, (0, 0, 0), 5)
    assert hits is not None
    assert hits.status.tolist() == ["penetrating", "touching", "", ""]
    assert estoc.distance(ball, HOME, ball, np.empty((0, 7))).shape == (0,)


def test_meshes_can_be_solid_and_give_a_manifold_a_face() -> None:
    room, box = estoc.Cuboid((5, 5, 5)).to_trimesh(), estoc.Cuboid((1, 1, 1))
    assert not estoc.intersects(room, HOME, box, HOME)
    assert estoc.intersects(room, HOME, box, HOME, solid=True)
    found = estoc.manifolds(room, HOME, box, Pose((0, 5.9, 0)))
    assert [one.normal.tolist() for one in found] == [[0, 1, 0]] * 2
    assert found[0].part1 < found[1].part1
    assert found[0].distance == pytest.approx([-0.1] * len(set(found[0].id)))
    assert estoc.manifolds(room, HOME, box, HOME) == []


def test_bad_input_is_named() -> None:
    ball = estoc.Ball(1)
    with pytest.raises(ValueError, match="pose_b must have the shape"):
        estoc.distance(ball, HOME, ball, (1, 2, 3))
    with pytest.raises(ValueError, match="must broadcast"):
        estoc.distance(ball, [HOME] * 2, ball, [HOME] * 3)
    with pytest.raises(ValueError, match="velocity_a must be finite"):
        estoc.cast_shape(ball, HOME, (math.nan, 0, 0), ball, HOME, (0, 0, 0))
    with pytest.raises(ValueError, match="margin"):
        estoc.contact(ball, HOME, ball, HOME, -1)
