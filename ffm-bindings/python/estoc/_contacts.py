"""The events and the contacts of worlds, in either dimension."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from estoc import _abi
from estoc._arrays import Doubles
from estoc._library import ask_arrays
from estoc._world_base import WorldBase

if TYPE_CHECKING:
    from estoc._colliders import AnyCollider

_EVENT = np.dtype(_abi.estoc_world_event)
_MANIFOLD = np.dtype(_abi.estoc_contact_manifold)
_POINT = np.dtype(_abi.estoc_contact_point)

# Each at its number in the header.
_KINDS = (
    "contact_start",
    "contact_stop",
    "sensor_start",
    "sensor_stop",
    "contact_force",
    "body_set_aside",
    "joint_broken",
)


class WorldEvent(NamedTuple):
    """Something that happened in a world. What does not apply is None, and what it names may be gone since.

    ``kind`` is ``"contact_start"``, ``"contact_stop"``, ``"sensor_start"``, ``"sensor_stop"``, ``"contact_force"``,
    ``"body_set_aside"`` or ``"joint_broken"``. A sensor is the first collider, and ``force`` is that on the second.
    """

    kind: str
    world: Any
    collider_a: Any
    collider_b: Any
    body_a: Any
    body_b: Any
    joint: Any
    user_data_a: int
    user_data_b: int
    force: Doubles


class ContactManifold(NamedTuple):
    """Where two colliders touched in the last step, with one normal, which points from the first toward the second.

    ``points``, ``distances`` and ``impulses`` have a row a point. Impulses are those on the second, over the step.
    """

    collider_a: AnyCollider
    collider_b: AnyCollider
    part_a: int
    part_b: int
    normal: Doubles
    points: Doubles
    distances: Doubles
    impulses: Doubles
    friction_impulse: Doubles

    @property
    def impulse(self) -> float:
        """The impulse along the normal of all the points together."""
        return float(self.impulses.sum())


def ask_events(world_of: Callable[[int], Any], width: int, name: str, *arguments: object) -> list[WorldEvent]:
    """Call a function that gives events. ``world_of`` finds the world that has a handle."""
    (records,) = ask_arrays([_EVENT], name, *arguments)
    if not records.size:
        return []
    events = []
    for record, force in zip(records.tolist(), _vectors(records["force"], width), strict=True):
        handle, collider_a, collider_b, body_a, body_b, joint, user_data_a, user_data_b, _, kind = record
        world = world_of(handle)
        colliders = world._bind(world._COLLIDER, collider_a), world._bind(world._COLLIDER, collider_b)
        bodies = world._bind(world._BODY, body_a), world._bind(world._BODY, body_b)
        joint = world._bind(world._JOINT, joint)
        events.append(WorldEvent(_KINDS[kind], world, *colliders, *bodies, joint, user_data_a, user_data_b, force))
    return events


def ask_contacts(world: WorldBase, name: str, *arguments: object) -> list[ContactManifold]:
    """Call a function that gives manifolds and their points."""
    manifolds, points = ask_arrays([_MANIFOLD, _POINT], name, *arguments)
    width = world._SPACE.width
    normals, frictions = _vectors(manifolds["normal"], width), _vectors(manifolds["friction_impulse"], width)
    places, distances, impulses = _vectors(points["point"], width), points["distance"], points["impulse"]
    contacts = []
    for at, (a, b, part_a, part_b, first, count, _, _) in enumerate(manifolds.tolist()):
        pair, own = (world._COLLIDER(world, a), world._COLLIDER(world, b)), slice(first, first + count)
        contacts.append(
            ContactManifold(
                *pair, part_a, part_b, normals[at], places[own], distances[own], impulses[own], frictions[at]
            )
        )
    return contacts


def _vectors(structs: Any, width: int) -> Doubles:
    return np.stack([structs[axis] for axis in "xyz"[:width]], axis=-1)
