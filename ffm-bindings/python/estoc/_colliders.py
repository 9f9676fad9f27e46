"""Colliders, in either dimension."""

from __future__ import annotations

import math
from ctypes import c_bool
from typing import TYPE_CHECKING, Any

from estoc._contacts import ContactManifold, ask_contacts
from estoc._library import definition
from estoc._results import Aabb
from estoc._values import BITS32, BITS64, FLAG, REAL, WHOLE, ask_doubles, choice
from estoc._world_base import Attribute, Entity, WorldSpace

if TYPE_CHECKING:
    from estoc._bodies import AnyBody

_RULE = choice("average", "min", "multiply", "max")

# The fields of a definition that are not zero by default.
_DEFAULTS = {
    "density": 1.0,
    "friction": 0.5,
    "force_threshold": math.inf,
    "groups": 0xFFFFFFFF,
    "mask": 0xFFFFFFFF,
    "events": True,
    "enabled": True,
}


class AnyCollider(Entity):
    """A shape in a world, on a body or fixed in place. Once it is removed or moved away, use raises ``ValueError``."""

    __slots__ = ()
    _NOUN = "collider"

    shape = Attribute("shape", "Its shape.")
    pose = Attribute("pose", "Where its shape is in the world.", settable=False)
    local_pose = Attribute("pose", "Where its shape is in its body's space, or in the world if it has no body.")
    row = Attribute(WHOLE, "Its place among its world's colliders, by which batches name it.", settable=False)
    density = Attribute(REAL, "Its density. Setting it replaces a mass that was given.")
    mass = Attribute(REAL, "The mass that it gives a dynamic body. Setting it replaces the density.")
    friction = Attribute(REAL, "Its coefficient of friction.")
    restitution = Attribute(REAL, "The share of an impact's speed that comes back, from 0 to 1.")
    rolling_resistance = Attribute(REAL, "The greatest torque against rolling over the normal force, a length.")
    friction_rule = Attribute(
        _RULE, "``'average'``, ``'min'``, ``'multiply'`` or ``'max'``; of two, the later applies."
    )
    restitution_rule = Attribute(_RULE, "How its restitution combines with another's, as ``friction_rule``.")
    groups = Attribute(BITS32, "The groups that it is in, as 32 bits.")
    mask = Attribute(BITS32, "Two colliders interact only if each one's groups share a bit with the other's mask.")
    sensor = Attribute(FLAG, "Whether it only reports overlaps, and pushes nothing.", getter="is_sensor")
    events = Attribute(FLAG, "Whether its contacts and overlaps report their start and stop.", getter="has_events")
    force_threshold = Attribute(REAL, "The force above which its contacts are reported.")
    enabled = Attribute(FLAG, "Whether it takes part in steps, queries and its body's mass.", getter="is_enabled")
    user_data = Attribute(BITS64, "A number of the user's own, of 64 bits.")

    @property
    def is_valid(self) -> bool:
        """Whether it is still in its world."""
        return not self._world._is_closed and bool(self._world._ask(c_bool, "has_collider", self._number))

    @property
    def body(self) -> AnyBody | None:
        """Its body, if it has one."""
        return self._world._bind(self._world._BODY, self._ask_id("body"))

    @property
    def bounds(self) -> Aabb:
        """The box of its shape in the world."""
        return Aabb(*ask_doubles(2 * self._world._SPACE.width, *self._function("bounds")).reshape(2, -1))

    def contacts(self) -> list[ContactManifold]:
        """Return its contacts as the last step left them, each with this collider first."""
        return ask_contacts(self._world, *self._function("contacts"))

    def touching(self) -> list[AnyCollider]:
        """Return the colliders that events last said it touches, or is in or holds as a sensor."""
        return self._world._list(type(self), "collider_touching", self._number)


def collider_definition(space: WorldSpace, properties: dict[str, Any]) -> Any:
    """Return the definition of a collider that has these attributes."""
    struct = definition(space.struct("collider_definition"), has_mass="mass" in properties, **_DEFAULTS)
    if space.width == 3:
        struct.local_pose.rotation.w = 1
    if struct.has_mass and "density" in properties:
        raise ValueError("give a density or a mass, but not both")
    for name, given in properties.items():
        attribute = vars(AnyCollider).get(name)
        if not (isinstance(attribute, Attribute) and hasattr(struct, name)):
            raise TypeError(f"{name!r} is not a property that this call can set")
        setattr(struct, name, attribute.value(space).send(name, given))
    return struct
