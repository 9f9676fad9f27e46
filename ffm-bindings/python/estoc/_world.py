"""Worlds of rigid bodies in 3D."""

from functools import partial
from typing import Any

from numpy.typing import ArrayLike

from estoc import _abi
from estoc._any_world import AnyWorld, AnyWorldGroup
from estoc._arrays import exactly, vec3
from estoc._bodies import AnyBody
from estoc._colliders import AnyCollider
from estoc._contacts import ContactManifold, WorldEvent
from estoc._mass import ask_mass, mass_struct
from estoc._math import ask_pose, ask_quat, pose_struct
from estoc._shape import ask_shape, shape_handle
from estoc._values import Value, ask_doubles
from estoc._world_base import WorldSpace

__all__ = ["Body", "Collider", "ContactManifold", "World", "WorldEvent", "WorldGroup"]

_VECTOR = Value(vec3, partial(ask_doubles, 3))


class Body(AnyBody):
    """A rigid body in 3D, which ``World.add_body`` makes."""

    __slots__ = ()


class Collider(AnyCollider):
    """A shape in a 3D world, on a body or fixed in place."""

    __slots__ = ()


class World(AnyWorld):
    """Rigid bodies, their colliders and their joints, in 3D."""

    _width = 3
    _BODY, _COLLIDER = Body, Collider
    _SPACE = WorldSpace(
        width=3,
        suffix="",
        vector=_VECTOR,
        spin=_VECTOR,
        rotation=Value(lambda name, given: _abi.estoc_quat(*exactly(name, given, 4)), ask_quat),
        pose=Value(lambda _, given: pose_struct(given), ask_pose),
        mass=Value(lambda _, given: mass_struct(given), ask_mass),
        shape=Value(shape_handle, ask_shape),
    )

    def __init__(
        self, gravity: ArrayLike = (0, -9.81, 0), substeps: int = 4, sleep: bool = True, **settings: Any
    ) -> None:
        """Make an empty world. The other keywords are its other settings, such as ``length_unit``."""
        self._create(gravity, {"substeps": substeps, "sleep": sleep, **settings})


class WorldGroup(AnyWorldGroup):
    """3D worlds that step together, in parallel."""

    _width = 3
    _WORLD = World
