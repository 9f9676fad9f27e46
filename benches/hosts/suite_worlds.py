"""Many small worlds against the rapier3d package, on one core, and the first steps of a fresh process."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import Any

import numpy as np
import rapier3d
from numpy.typing import NDArray
from timing import Timed, agree, one_core, race, speedup, within

import estoc

WORLDS, STEPS, ROUNDS = 1000, 30, 7
GRAVITY = (0, -9.81, 0)
SLAB = (10, 0.5, 10)

# Five stacks of four touching cubes, on a slab whose top is y = 0.
PLACES = np.array([(2.0 * (stack - 2), 0.5 + level, 0) for stack in range(5) for level in range(4)])

FIRST_STEPS = """
import estoc
world = estoc.World()
world.add_body(estoc.Cuboid((10, 0.5, 10)), position=(0, -0.5, 0), kind="fixed")
top = world.add_bodies(estoc.Cuboid((0.5, 0.5, 0.5)), {places})[-1]
world.step(steps={steps})
assert abs(top.position[1] - 3.5) < 0.05
"""


def _our_worlds() -> estoc.WorldGroup:
    slab, cube = estoc.Cuboid(SLAB), estoc.Cuboid((0.5, 0.5, 0.5))
    worlds = [estoc.World(GRAVITY, substeps=4, sleep=False) for _ in range(WORLDS)]
    for world in worlds:
        world.add_collider(slab, local_pose=estoc.Pose((0, -0.5, 0)))
        world.add_bodies(cube, PLACES)
    return estoc.WorldGroup(worlds, threads=1)


def _our_run(group: estoc.WorldGroup) -> NDArray[Any]:
    for _ in range(STEPS):
        group.step()
        positions = group.positions()
    return positions


def _their_worlds() -> tuple[list[Any], list[Any]]:
    """Return the worlds, and their bodies, which are live views and so are looked up only once."""
    worlds, bodies = [rapier3d.PhysicsWorld(GRAVITY) for _ in range(WORLDS)], []
    cube = rapier3d.Collider.cuboid(0.5, 0.5, 0.5).friction(0.5)
    for world in worlds:
        world.add_collider(rapier3d.Collider.cuboid(*SLAB).translation((0, -0.5, 0)).friction(0.5))
        for place in PLACES.tolist():
            handle = world.add_body(rapier3d.RigidBody.dynamic().translation(place).can_sleep(False), [cube])
            bodies.append(world.rigid_bodies[handle])
    return worlds, bodies


def _their_run(worlds: list[Any], bodies: list[Any]) -> NDArray[Any]:
    for _ in range(STEPS):
        for world in worlds:
            world.step()
        numbers = chain.from_iterable([body.translation.to_tuple() for body in bodies])
        positions = np.fromiter(numbers, np.float64, 3 * len(bodies)).reshape(-1, 3)
    return positions


def many_worlds() -> Iterator[str]:
    """Step fresh worlds, and read all positions into an array after each step."""
    for _ in range(5):
        _our_run(_our_worlds())
    rounds = []
    with one_core():
        for _ in range(ROUNDS):
            contenders = {"estoc": partial(_our_run, _our_worlds()), "rapier": partial(_their_run, *_their_worlds())}
            rounds.append(race(contenders, 1))
    ours, theirs = (
        Timed([each[name].seconds[0] / STEPS for each in rounds], rounds[-1][name].answer) for name in rounds[0]
    )
    agree("rapier3d", np.mean(np.abs(ours.answer - theirs.answer) < 0.01), 1)
    start = np.tile(PLACES, (WORLDS, 1))
    drift, their_drift = (1e3 * np.linalg.norm(each.answer - start, axis=1).max() for each in (ours, theirs))
    if drift > 1.1 * their_drift:
        raise SystemExit(f"bench-hosts: the time does not count: we drift {drift:.2f} mm, and rapier {their_drift:.2f}")
    work = f"A step of 1,000 worlds of 20 bodies from Python, positions read (drift {drift:.2f} mm)"
    yield speedup(work, ours, f"rapier3d (drift {their_drift:.2f} mm)", theirs, 2.5)


def cold(steps: int, most: float) -> Iterator[str]:
    """Time a whole Python process, on every core: import, make one of those worlds, and step it."""
    script = FIRST_STEPS.format(places=PLACES.tolist(), steps=steps)
    timed = race({"estoc": lambda: subprocess.run([sys.executable, "-c", script], check=True)}, 5)
    taken = "one step" if steps == 1 else f"{steps} steps"
    yield within(f"Fresh process: import, make a world of 20 bodies, take {taken}", timed["estoc"], most)


CONTESTS = {"many-worlds": many_worlds, "cold-world-1": partial(cold, 1, 1), "cold-world-600": partial(cold, 600, 3)}
