"""Worlds of rigid bodies in 2D."""

from functools import partial
from typing import Any

from numpy.typing import ArrayLike

from estoc._any_world import AnyWorld, AnyWorldGroup
from estoc._bodies import AnyBody
from estoc._colliders import AnyCollider
from estoc._contacts import ContactManifold, WorldEvent
from estoc._values import REAL, Value, ask_doubles
from estoc._world_base import WorldSpace
from estoc.planar._mass import ask_mass, mass_struct
from estoc.planar._math import ask_pose, pose_struct, vec2
from estoc.planar._shape import ask_shape, shape_handle

__all__ = ["Body", "Collider", "ContactManifold", "World", "WorldEvent", "WorldGroup"]


class Body(AnyBody):
    """A rigid body in 2D, which ``World.add_body`` makes."""

    __slots__ = ()


class Collider(AnyCollider):
    """A shape in a 2D world, on a body or fixed in place."""

    __slots__ = ()


class World(AnyWorld):
    """Rigid bodies, their colliders and their joints, in 2D."""

    _width = 2
    _BODY, _COLLIDER = Body, Collider
    _SPACE = WorldSpace(
        width=2,
        suffix="2",
        vector=Value(vec2, partial(ask_doubles, 2)),
        spin=REAL,
        rotation=REAL,
        pose=Value(lambda _, given: pose_struct(given), ask_pose),
        mass=Value(lambda _, given: mass_struct(given), ask_mass),
        shape=Value(shape_handle, ask_shape),
    )

    def __init__(self, gravity: ArrayLike = (0, -9.81), substeps: int = 4, sleep: bool = True, **settings: Any) -> None:
        """Make an empty world. The other keywords are its other settings, such as ``length_unit``."""
        self._create(gravity, {"substeps": substeps, "sleep": sleep, **settings})


class WorldGroup(AnyWorldGroup):
    """2D worlds that step together, in parallel."""

    _width = 2
    _WORLD = World
