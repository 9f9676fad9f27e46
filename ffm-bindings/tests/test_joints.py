"""Joints, in 3D and 2D."""

import math
from typing import Any

import numpy as np
import pytest
from support import Space

import estoc


def hanging(space: Space) -> tuple[Any, Any]:
    """Return a world with a weight of 2, one below the origin."""
    world = space.names.World()
    return world, world.add_body(space.names.Ball(0.1), position=space.at(0, -1), mass=2)


def hinge(space: Space, world: Any, body: Any, **properties: Any) -> Any:
    axis = (0, 0, 1) if len(space.at(0, 0)) == 3 else None
    return world.add_joint("revolute", None, body, anchor=space.at(0, 0), axis=axis, **properties)


@pytest.mark.parametrize("kind", ["fixed", "revolute", "prismatic", "rope", "spring", "general"])
def test_each_preset_holds_a_weight_and_reports_it(space: Space, kind: str) -> None:
    world, weight = hanging(space)
    own: Any = {"spring": {"stiffness": 1000, "damping": 100}, "general": {"locked_axes": ["y"]}}.get(kind, {})
    joint = world.add_joint(kind, None, weight, anchor=space.at(0, 0), axis=space.at(1, 0), **own)
    world.step(steps=25)
    np.testing.assert_allclose(joint.force, space.at(0, 2 * 9.81), atol=0.05)
    np.testing.assert_allclose(weight.position, space.at(0, -1.01962 if kind == "spring" else -1), atol=1e-3)


def test_motor_turns_a_hinge_to_its_limit(space: Space) -> None:
    world, weight = hanging(space)
    motor = space.names.Motor.velocity(3, 100)
    joint = hinge(space, world, weight, limits=(-1, 1), motor=motor)
    assert (joint.main_axis, joint.limits(), joint.motor(), joint.motor("x")) == ("about_z", (-1, 1), motor, None)
    world.step(steps=10)
    assert joint.velocity() == pytest.approx(3, abs=1e-3)
    world.step(steps=20)
    assert joint.angle == joint.position() == pytest.approx(1, abs=1e-3)
    assert joint.motor_force() == pytest.approx(100)
    np.testing.assert_allclose(joint.torque, space.spin(2 * 9.81 * math.sin(1)), atol=0.05)
    joint.set_limits()
    joint.set_motor(None)
    joint.set_locked("x", False)
    assert (joint.limits("about_z"), joint.motor("about_z")) == ((-math.inf, math.inf), None)
    assert (joint.is_locked("x"), joint.is_locked("y")) == (False, True)


def test_local_frames_place_a_joint(space: Space) -> None:
    world, weight = hanging(space)
    frames = space.names.Pose(space.at(3, 0)), space.names.Pose(space.at(0, 1))
    joint = world.add_joint("prismatic", None, weight, local_frames=frames)
    assert joint.travel == pytest.approx(-3)
    joint.local_frames = frames[::-1]
    np.testing.assert_allclose(joint.local_frames[1].position, space.at(3, 0))
    np.testing.assert_allclose(joint.frames[1].position, space.at(3, -1))


def test_broken_joint_is_reported_and_stays_until_removed(space: Space) -> None:
    world, weight = hanging(space)
    joint = hinge(space, world, weight, break_force=10, break_torque=20, contacts=False, user_data=7)
    assert (joint.break_force, joint.break_torque, joint.contacts, joint.row) == (10, 20, False, 0)
    world.step()
    (event,) = world.events()
    assert (event.kind, event.joint, event.user_data_a) == ("joint_broken", joint, 7)
    assert (joint.broken, joint.enabled, joint.body_a, joint.body_b) == (True, False, None, weight)
    assert world.joints() == weight.joints() == [world.joint(joint.id)] == [world.joint_at(0)] == [joint]
    world.remove(joint)
    assert (world.joint_count, joint.is_valid) == (0, False)
    with pytest.raises(ValueError, match="not in this world"):
        joint.position()


def test_socket_has_a_cone_and_a_twist() -> None:
    world = estoc.World()
    limb = world.add_body(estoc.Capsule(0.4, 0.1), position=(0, 0.5, 0), angular_velocity=(3, 3, 0))
    joint = world.add_joint("spherical", None, limb, (0, 0, 0), (0, 1, 0), cone=0.5, twist=(-0.1, 0.2))
    world.step(steps=40)
    assert joint.position("swing") == pytest.approx(0.5, abs=0.01)
    assert joint.limits() == (-0.1, 0.2)


def test_bad_joints_are_refused_and_add_nothing(space: Space) -> None:
    world, weight = hanging(space)
    cases: list[tuple[str, str, dict[str, Any]]] = [
        ("kind must be one of", "hinge", {}),
        ("needs an axis", "prismatic", {}),
        ("axis must not be zero", "prismatic", {"axis": space.at(0, 0)}),
        ("needs a stiffness", "spring", {}),
        ("length", "rope", {"length": -1}),
        ("anchor", "fixed", {"anchor": space.at(math.nan, 0)}),
        ("name the axis", "fixed", {"limits": (0, 1)}),
        ("a pair", "rope", {"limits": 1}),
        ("estoc.Motor", "rope", {"motor": 3}),
    ]
    for words, kind, properties in cases:
        with pytest.raises(ValueError, match=words):
            world.add_joint(kind, None, weight, **properties)
    with pytest.raises(TypeError, match="a rope joint has no 'stiffness'"):
        world.add_joint("rope", None, weight, stiffness=1)
    with pytest.raises(ValueError, match="another world"):
        space.names.World().add_joint("fixed", None, weight)
    assert world.joint_count == 0
