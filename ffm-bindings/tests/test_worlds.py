"""Worlds, bodies, colliders and groups, in 3D and 2D."""

import gc
import math
import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
import pytest
from support import Space

import estoc


def test_new_body_and_collider_have_the_properties_given(space: Space) -> None:
    world = space.names.World()
    of_body = {"kind": "kinematic", "linear_damping": 0.1, "angular_damping": 0.2, "gravity_scale": 3, "bullet": True}
    of_body |= {"locked_axes": {"y"}, "can_sleep": False, "user_data": 2**64 - 1}
    of_collider = {"density": 2, "friction": 0.3, "restitution": 0.4, "rolling_resistance": 0.05, "sensor": True}
    of_collider |= {"force_threshold": 7, "groups": 2**31, "mask": 6, "events": False}
    rules = {"friction_rule": "min", "restitution_rule": "max"}
    motion = {"position": space.at(1, 2), "rotation": space.turn(0.5), "velocity": space.at(3, 0)}
    motion["angular_velocity"] = space.spin(4)
    placed, extra = space.names.Pose(space.at(0, 1)), space.names.MassProperties(5)
    made = world.add_body(space.box(), local_pose=placed, added_mass=extra, **of_body, **of_collider, **rules, **motion)
    changed = world.add_body(space.box())
    for name, value in {**of_body, **motion, "added_mass": extra}.items():
        setattr(changed, name, value)
    for name, value in {**of_collider, **rules, "local_pose": placed}.items():
        setattr(changed.colliders()[0], name, value)
    for body in (made, changed):
        (collider,) = body.colliders()
        assert {name: getattr(body, name) for name in of_body} == of_body
        assert {name: getattr(collider, name) for name in [*of_collider, *rules]} == {**of_collider, **rules}
        for name, value in motion.items():
            assert np.allclose(getattr(body, name), value), name
        assert (body.mass, body.added_mass.mass, collider.mass) == pytest.approx((7, 5, 2))
        assert (collider.local_pose, collider.body) == (placed, body)
        assert np.allclose(collider.pose.position, space.at(1 - math.sin(0.5), 2 + math.cos(0.5)))
    assert made.colliders()[0].user_data == 2**64 - 1


def test_defaults_are_those_of_the_engine(space: Space) -> None:
    world = space.names.World()
    body = world.add_body(space.box())
    (collider,) = body.colliders()
    assert (world.gravity.tolist(), world.substeps, world.sleep) == (space.at(0, -9.81), 4, True)
    assert (body.kind, body.awake, body.enabled, body.gravity_scale, body.target) == ("dynamic", True, True, 1, None)
    assert (collider.density, collider.friction, collider.mask, collider.events) == (1, 0.5, 2**32 - 1, True)
    assert np.allclose(collider.bounds, [[-0.5] * space.width, [0.5] * space.width])
    assert isinstance(collider.shape, space.names.Cuboid)


def test_settings_change_one_at_a_time(space: Space) -> None:
    wanted = {"substeps": 7, "sleep": False, "continuous": False, "length_unit": 100, "contact_hertz": 20, "threads": 1}
    wanted |= {"contact_damping_ratio": 3, "push_speed": 2, "bounce_speed": 4, "sleep_speed": 5, "sleep_time": 6}
    made, changed = space.names.World(**wanted), space.names.World()
    for name, value in wanted.items():
        setattr(changed, name, value)
    changed.gravity = space.at(1, 2)
    assert [{name: getattr(world, name) for name in wanted} for world in (made, changed)] == [wanted, wanted]
    assert changed.gravity.tolist() == space.at(1, 2)


def test_forces_and_impulses_move_a_free_body(space: Space) -> None:
    world = space.names.World(gravity=space.at(0, 0))
    body = world.add_body(space.box(), mass=2)
    body.add_force(space.at(4, 0))
    body.add_force(space.at(0, 1), point=space.at(1, 0))
    body.add_torque(space.spin(-1))
    assert np.allclose(body.force, space.at(4, 1))
    assert np.allclose(body.torque, 0)
    world.step(steps=60)
    assert np.allclose(body.velocity, space.at(2, 0.5), rtol=1e-4)
    assert (world.step_count, body.force.any()) == (60, False)
    body.velocity -= body.velocity
    body.apply_impulse(space.at(0, 2), point=body.center_of_mass + space.at(1, 0))
    assert np.allclose(body.angular_velocity, space.spin(6), atol=1e-4)
    body.apply_angular_impulse(space.spin(-1))
    assert np.allclose(body.velocity_at(body.position + space.at(1, 0)), space.at(0, 4), atol=1e-4)


def test_kinematic_body_reaches_its_target(space: Space) -> None:
    world = space.names.World()
    lift = world.add_body(space.box(), kind="kinematic", pose=space.names.Pose(space.at(3, 0)))
    assert lift.position.tolist() == space.at(3, 0)
    lift.target = goal = space.names.Pose(space.at(1, 2))
    assert lift.target == goal
    world.step(steps=10)
    assert np.allclose(lift.position, goal.position)
    with pytest.raises(ValueError, match="only a kinematic body"):
        world.add_body().target = goal


def test_landing_is_reported_and_the_contact_carries_the_weight(space: Space) -> None:
    world = space.floor(sleep=False)
    zone = world.add_collider(space.box(0.1), local_pose=space.names.Pose(space.at(0, 2)), sensor=True)
    box = world.add_body(space.box(), position=space.at(0, 3), user_data=42)
    world.step(steps=120)
    floor, _, collider = world.colliders()
    entered, left, landed = world.events()[:3]
    assert (entered.kind, entered.collider_a, entered.body_a, entered.body_b) == ("sensor_start", zone, None, box)
    assert (left.kind, landed.kind, landed.world, landed.user_data_b) == ("sensor_stop", "contact_start", world, 42)
    collider.force_threshold = 1
    world.step(steps=30)
    assert np.allclose(world.events()[-1].force, space.at(0, 9.81), atol=0.1)
    (contact,) = world.contacts()
    assert (contact.collider_a, contact.collider_b, collider.touching()) == (floor, collider, [floor])
    assert contact.impulse == pytest.approx(9.81 / 60, rel=0.01)
    assert contact.points.shape == (2 * space.width - 2, space.width)
    assert np.allclose([contact.normal, -box.contacts()[0].normal], space.at(0, 1), atol=1e-4)


def test_many_bodies_are_added_read_and_written_in_single_calls(space: Space) -> None:
    world = space.floor()
    places = np.random.default_rng(0).uniform(5, 500, (200, space.width))
    bodies = world.add_bodies(space.box(), places, space.turn(0.25), velocities=-places, friction=0.1)
    assert (bodies == world.bodies()[1:], bodies[7].row, world.body_at(8)) == (True, 8, bodies[7])
    state = world.read_bodies()
    assert np.array_equal(state["positions"][1:], places)
    assert np.array_equal(world.velocities()[1:], -places)
    assert np.allclose(world.rotations()[1:], space.turn(0.25))
    world.write_bodies(positions=2 * state["positions"], angular_velocities=space.spin(1), forces=space.at(0, 3))
    assert np.array_equal(bodies[7].position, 2 * places[7])
    assert np.array_equal(world.angular_velocities()[8], space.spin(1))
    assert world.read_bodies(["forces"], dtype=np.float32)["forces"][8].tolist() == space.at(0, 3)
    world.remove(bodies[0])
    assert (world.body_count, world.collider_count, bodies[7].row, bodies[0].is_valid) == (200, 200, 7, False)
    assert space.names.World().positions().shape == (0, space.width)


def test_bad_input_is_named_and_changes_nothing(space: Space) -> None:
    world, other = space.floor(), space.floor()
    gone = world.add_body(position=space.at(9, 9))
    world.remove(gone)
    foreign = estoc.planar if space.width == 3 else estoc
    mistakes: dict[str, Any] = {
        "kind must be one of": lambda: world.add_body(kind="static"),
        "friction must be": lambda: world.add_body(space.box(), friction=-1),
        "position": lambda: world.add_body(position=space.at(0, math.nan)),
        "not both": lambda: world.add_body(space.box(), mass=1, density=1),
        "there is no shape": lambda: world.add_body(mass=1),
        "shape must be": lambda: world.add_body(foreign.Ball(1)),
        "groups must be": lambda: world.add_collider(space.box(), groups=2**32),
        "in row 1": lambda: world.add_bodies(space.box(), [space.at(0, 0), space.at(math.inf, 0)]),
        "a row a body": lambda: world.write_bodies(velocities=np.zeros((5, space.width))),
        "dt must be": lambda: world.step(dt=0),
        "steps must be": lambda: world.step(steps=-1),
        "substeps must be": lambda: setattr(world, "substeps", 0),
        "not in this world": lambda: gone.position,
        "has no body": lambda: world.body(gone.id),
        "of another world": lambda: world.remove(other.body_at(0)),
        "other must be a": lambda: world.body_at(0).move_to(foreign.World()),
        r"worlds\[1\] must be": lambda: space.names.WorldGroup([world, foreign.World()]),
        "list each once": lambda: space.names.WorldGroup([world, world]),
    }
    for words, mistake in mistakes.items():
        with pytest.raises(ValueError, match=words):
            mistake()
    with pytest.raises(TypeError, match="frction"):
        world.add_body(space.box(), frction=1)
    with pytest.raises(AttributeError):
        world.body_at(0).postion = space.at(0, 0)
    assert (world.body_count, world.collider_count, world.step_count, world.substeps) == (1, 1, 0, 4)


def test_moved_body_keeps_its_mesh_after_all_else_is_closed(cube: estoc.TriMesh) -> None:
    first, second = estoc.World(), estoc.World()
    body = first.add_body(cube, position=(0, -1, 0), velocity=(1, 0, 0))
    cube.close()
    moved = body.move_to(second)
    assert (body.is_valid, moved.world, moved.velocity.tolist(), first.body_count) == (False, second, [1, 0, 0], 0)
    first.close()
    gc.collect()
    moved.kind = "fixed"
    ball = second.add_body(estoc.Ball(0.5), position=(0, 1, 0))
    second.step(steps=60)
    assert ball.position[1] == pytest.approx(0.5, abs=0.01)
    assert moved.colliders()[0].shape.volume == pytest.approx(8)


def test_group_gives_the_bits_that_its_worlds_give_alone(space: Space) -> None:
    def scenes() -> list[Any]:
        worlds = [space.floor() for _ in range(3)]
        for count, world in enumerate(worlds, 1):
            world.add_bodies(space.box(), [space.at(0.1 * level, 0.6 + 1.1 * level) for level in range(count)])
        return worlds

    alone, group = scenes(), space.names.WorldGroup(scenes(), threads=2)
    for each in (*alone, group):
        each.write_bodies(velocities=space.at(1, 0))
        each.step(steps=20)
    assert np.array_equal(group.positions(), np.concatenate([world.positions() for world in alone]))
    told = [(group.worlds.index(event.world), event.kind) for event in group.events()]
    assert told == [(at, event.kind) for at, world in enumerate(alone) for event in world.events()] != []
    assert (group.body_count, group.threads) == (9, 2)


def test_ctrl_c_stops_between_steps_with_the_bits_of_one_call() -> None:
    def scene() -> estoc.World:
        world = estoc.World(sleep=False)
        world.add_body(estoc.Ball(1), angular_velocity=(1, 2, 3)).add_force((1, 9.81, 0))
        return world

    interrupted, whole = scene(), scene()
    with pytest.raises(KeyboardInterrupt):
        interrupted.step(steps=2**31 - 1, progress=lambda _: os.kill(os.getpid(), signal.SIGINT))
    whole.step(steps=interrupted.step_count)
    for world in (interrupted, whole):
        world.step()
    assert np.array_equal(interrupted.positions(), whole.positions())


def test_callback_that_edits_the_stepping_world_gets_an_error() -> None:
    world = estoc.World()
    body = world.add_body(estoc.Ball(1))
    with pytest.raises(ValueError, match="a callback cannot wait"):
        world.step(steps=2**31 - 1, progress=lambda _: world.remove(body))
    assert body.is_valid


def test_readers_see_whole_edits_while_other_threads_step_and_add() -> None:
    world, done = estoc.World(gravity=(0, 0, 0)), threading.Event()

    def read() -> int:
        reads = 0
        while not done.is_set() or not reads:
            velocities = world.velocities()
            assert len(velocities) % 10 == 0
            assert (velocities == 1).all()
            reads += 1
        return reads

    def edit() -> None:
        for _ in range(20):
            world.add_bodies(None, np.zeros((10, 3)), velocities=(1, 1, 1))
            world.step()

    with ThreadPoolExecutor(4) as pool:
        readers, editors = [pool.submit(read) for _ in range(2)], [pool.submit(edit) for _ in range(2)]
        failures = [editor.exception() for editor in editors]
        done.set()
        assert all(reader.result() for reader in readers)
    assert (failures, world.body_count, world.step_count) == ([None, None], 400, 40)
