"""Queries on the colliders of a world, in 3D and 2D."""

import math
import pickle
from typing import Any

import numpy as np
import pytest
from support import Space


@pytest.fixture
def world(space: Space) -> Any:
    """Return a floor, a ball at y = 2, and a kinematic sensor box at y = 5."""
    made = space.floor()
    made.add_body(space.names.Ball(1), position=space.at(0, 2), groups=2)
    made.add_body(space.box(1), position=space.at(0, 5), kind="kinematic", sensor=True, groups=4, mask=8)
    return made


def test_rays_name_the_collider_and_see_changes_at_once(space: Space, world: Any) -> None:
    origins, down = [space.at(0, 10), space.at(3, 10), space.at(99, 10), space.at(math.nan, 0)], space.at(0, -2)
    hits = world.cast_rays(origins, down)
    world.bodies()[2].position = space.at(20, 0)
    assert hits.collider.tolist() == [2, 0, -1, -1]
    np.testing.assert_equal(hits.t, [2, 5, math.inf, math.nan])
    assert (hits.point[0].tolist(), hits.normal[1].tolist()) == (space.at(0, 6), space.at(0, 1))
    assert pickle.loads(pickle.dumps(hits)).hit.tolist() == [True, True, False, False]
    assert world.cast_rays(origins[0], down, fields="t").t == 3.5
    assert world.intersects_rays(origins, down, 4).tolist() == [True, False, False, False]
    every = world.cast_rays_all(origins[0], down, 6)
    assert (every.offsets.tolist(), every.collider.tolist(), every.t.tolist()) == ([0, 3], [1, 1, 0], [3.5, 4.5, 5])
    assert world.cast_rays(space.at(0, 2), down, solid=False).t == 0.5


def test_each_filter_leaves_out_what_it_says(space: Space, world: Any) -> None:
    sensor = world.colliders()[2]
    cases: list[tuple[dict[str, Any], list[int]]] = [
        ({}, [0, 1, 2]),
        ({"kinds": "fixed"}, [0]),
        ({"kinds": ["dynamic", "kinematic"]}, [1, 2]),
        ({"sensors": False}, [0, 1]),
        ({"non_sensors": False}, [2]),
        ({"mask": 2}, [0, 1]),
        ({"groups": 1}, [0, 1]),
        ({"exclude_body": world.bodies()[1]}, [0, 2]),
        ({"exclude_collider": sensor}, [0, 1]),
        ({"predicate": lambda collider: collider.groups == 4}, [2]),
    ]
    for options, seen in cases:
        assert world.overlapping_boxes([[-9] * space.width, [9] * space.width], **options).collider.tolist() == seen
        assert world.cast_rays(space.at(0, 10), space.at(0, -1), **options).collider == seen[-1]


def test_points_and_shapes(space: Space, world: Any) -> None:
    points = [space.at(3, 5), space.at(0, 2), space.at(30, 30)]
    found = world.project_points(points, max_distance=4)
    assert (found.collider.tolist(), found.distance.tolist()) == ([2, 1, -1], [2, 0, math.inf])
    assert found.point[0].tolist() == space.at(1, 5)
    assert [each.tolist() for each in world.containing_points(points)] == [[0, 0, 1, 1], [1]]
    ball, poses = space.names.Ball(1), [space.names.Pose(space.at(x, 3.5)) for x in (0, 9)]
    assert [each.tolist() for each in world.overlapping_shapes(ball, poses)] == [[0, 2, 2], [1, 2]]
    assert world.first_overlapping_shapes(ball, poses).tolist() == [1, -1]
    hits = world.cast_shapes(ball, poses, space.at(0, -1))
    assert (hits.collider.tolist(), hits.status.tolist()) == ([1, 0], ["penetrating", "touching"])
    assert (hits.t[1], *hits.point2[1]) == pytest.approx([2.5, *space.at(9, 0)])
    assert world.cast_shapes(ball, poses[1], [space.at(0, 1), space.at(0, -1)]).collider.tolist() == [-1, 0]
    assert world.cast_shapes(ball, poses[1], space.at(0, -1), target_distance=0.5).t == pytest.approx(2)


def test_bad_filters_and_predicates_raise(space: Space, world: Any) -> None:
    point = space.at(0, 2)
    with pytest.raises(ValueError, match="each of kinds"):
        world.containing_points(point, kinds="static")
    with pytest.raises(ValueError, match="another world"):
        world.containing_points(point, exclude_body=space.floor().bodies()[0])
    with pytest.raises(ZeroDivisionError):
        world.containing_points([point, point], predicate=lambda _: 1 / 0)
    with pytest.raises(ValueError, match="callback"):
        world.containing_points(point, predicate=world.remove)
    assert world.containing_points(point).collider.tolist() == [1]
