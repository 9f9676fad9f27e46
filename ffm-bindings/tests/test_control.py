"""PD and PID controllers, characters and vehicles."""

import math
from typing import Any

import numpy as np
import pytest
from support import Space

import estoc

DT = 1 / 60


def test_one_step_brings_a_free_body_to_its_target(space: Space) -> None:
    world = space.names.World(gravity=space.at(0, 0))
    body = world.add_body(space.box(), velocity=space.at(3, 1), local_pose=space.names.Pose(space.at(1, 0)))
    correction = space.names.PdController(1 / DT, 1).correction(body, space.names.Pose(space.at(2, 5), space.turn(1)))
    body.velocity += correction.linear
    body.angular_velocity += correction.angular
    world.step(DT)
    assert np.allclose(body.position, space.at(2, 5))
    assert np.allclose(body.rotation, space.turn(1))


def test_gains_and_masks_go_by_axis(space: Space) -> None:
    body = space.names.World().add_body(space.box())
    gains = [2, 3, 5] if space.width == 2 else [2, 3, 0, 0, 0, 5]
    pd = space.names.PdController(gains, 0.5, axes=["y", "about_z"])
    assert (pd.kp.tolist(), pd.axes) == (gains, {"y", "about_z"})
    assert pd.linear_correction(body, space.at(1, 1), space.at(0, 2)).tolist() == space.at(0, 4)
    assert np.allclose(pd.angular_correction(body, space.turn(2 * math.pi - 1)), space.spin(-5))
    linear, angular = pd.correction_from_errors((space.at(1, 1), space.spin(1)), (space.at(0, 0), space.spin(2)))
    assert (linear.tolist(), np.asarray(angular).tolist()) == (space.at(0, 3), space.spin(6))


def test_integral_is_limited_and_a_batch_keeps_one_for_each_body(space: Space) -> None:
    world = space.names.World()
    bodies = [world.add_body(space.box()) for _ in range(3)]
    pid = space.names.PidController(1, 2, 0, integral_limit=0.75)
    integrals = None
    for _ in range(2):
        pid.drive(bodies[0], space.names.Pose(space.at(1, 0.5), space.turn(0.25)), dt=0.5)
        integrals = pid.drive_all(world, bodies[1:], space.at(1, 0.5), space.turn(0.25), dt=0.5, integrals=integrals)
    assert pid.integral.linear.tolist() == space.at(0.75, 0.5)
    assert np.allclose(np.asarray(integrals), np.append(*pid.integral))
    assert np.allclose(world.velocities(), space.at(4.5, 2.5))
    kept = pid.integral
    pid.reset()
    assert not pid.linear_correction(bodies[0], space.at(0, 0), dt=1).any()
    pid.integral = kept
    assert pid.linear_correction(bodies[0], space.at(0, 0), dt=1).tolist() == space.at(1.5, 1)


def test_character_climbs_a_step_and_reports_the_wall(space: Space) -> None:
    world = space.floor()
    step = world.add_body(space.box(2), position=space.at(3, -1.8), kind="fixed")
    wall = world.add_body(space.box(2), position=space.at(5, 2), kind="fixed")
    person = world.add_body(space.names.Capsule(0.6, 0.3), position=space.at(0, 1), kind="kinematic")
    for _ in range(60):
        move = space.names.CharacterController().move(person, space.at(4 * DT, -DT), DT)
        world.step(DT)
    assert np.allclose([person.position, move.position], space.at(2.69, 1.11))
    assert (move.grounded, move.sliding, move.stuck, move.ground.collider.body) == (True, False, False, step)
    assert [(each.collider.body, each.normal.tolist()) for each in move.contacts] == [
        (wall, space.at(-1, 0)),
        (step, space.at(0, 1)),
    ]
    ghost = space.names.CharacterController(exclude=wall, step_height=0)
    assert np.allclose(ghost.move(person, space.at(1, 0)).translation, space.at(1, 0))


def test_batches_of_characters_match_single_moves(space: Space) -> None:
    world, ball, controller = space.floor(), space.names.Ball(0.5), space.names.CharacterController(skin=0.02)
    starts, wish = np.array([space.at(0, 0.6), space.at(5, 3)], np.float32), space.at(1, -0.5)
    singles = [controller.move_shape(world, ball, space.names.Pose(start), wish) for start in starts]
    shapes = controller.move_shapes(world, ball, starts, wish)
    rows = [world.add_body(ball, position=start, kind="kinematic").row for start in starts]
    for moves in (shapes, controller.move_all(world, rows, [wish, wish])):
        assert moves.positions.tolist() == [move.position.tolist() for move in singles]
        assert (moves.grounded.tolist(), moves.ground_colliders.tolist()) == ([True, False], [0, -1])
        assert moves.ground_normals.tolist() == [space.at(0, 1), space.at(0, 0)]
    assert controller.move_all(world, [], wish).positions.shape == (0, space.width)


def test_vehicle_drives_steers_and_brakes() -> None:
    world = Space(estoc, 3).floor()
    chassis = world.add_body(estoc.Cuboid([2, 0.2, 1]), position=(0, 0.6, 0), mass=1000)
    car = estoc.Vehicle(chassis, [estoc.Wheel((x, 0, z), 0.35) for x in (1.5, -1.5) for z in (-1, 1)])

    def run(steps: int) -> None:
        for _ in range(steps):
            car.update(DT)
            world.step(DT)

    car.engine_force[2:] = 1000
    run(120)
    assert car.speed == pytest.approx(4, rel=0.01)
    assert car.wheel_spin * 0.35 == pytest.approx([4] * 4, rel=0.01)
    assert sum(contact.load for contact in car.contacts() if contact) == pytest.approx(9810, rel=0.01)
    assert [pose.position[1] for pose in car.wheel_poses()] == pytest.approx([0.35] * 4, abs=1e-3)
    car.steering[:2] = 0.3
    run(30)
    car.engine_force, car.brake_force = 0, math.inf
    run(120)
    assert chassis.position[2] < -0.3
    assert abs(car.speed) < 0.01


def test_bad_arguments_are_named(space: Space) -> None:
    world, names = space.floor(), space.names
    body, pd, walker = world.add_body(space.box()), names.PdController(1, 1), names.CharacterController()
    other = estoc.planar if space.width == 3 else estoc
    cases: dict[str, Any] = {
        "kp must be finite": lambda: names.PdController(-1, 1),
        "kd must be one number": lambda: names.PdController(1, [1, 2]),
        "body must be": lambda: other.PdController(1, 1).correction(body, other.Pose()),
        r"rows\[0\] is 9": lambda: pd.drive_all(world, [9], space.at(0, 0)),
        "bodies must be": lambda: pd.drive_all(world, [0.5], space.at(0, 0)),
        "positions has NaN in row 0": lambda: pd.drive_all(world, [1], space.at(0, math.nan)),
        "KINEMATIC": lambda: walker.move(body, space.at(1, 0)),
        "radians": lambda: names.CharacterController(max_slope=45).move_shape(
            world, space.box(), names.Pose(), space.at(1, 0)
        ),
        "translations holds": lambda: walker.move_shapes(
            world, space.box(), [space.at(0, 9)] * 3, [space.at(0, 0)] * 2
        ),
        "chassis must be|radius": lambda: estoc.Vehicle(body, [estoc.Wheel((0, 0, 0), -1)]),
    }
    for words, case in cases.items():
        with pytest.raises(ValueError, match=words):
            case()
