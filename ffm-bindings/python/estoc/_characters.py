"""The character controller, in either dimension."""

from __future__ import annotations

import math
from ctypes import byref
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi
from estoc._arrays import Doubles, Ints, exactly, rows, view
from estoc._library import ask_arrays, call, definition
from estoc._pid import UNTURNED, Controller
from estoc._values import BITS32, REAL
from estoc._world_base import WorldBase


class CharacterContact(NamedTuple):
    """A surface that a character touched. The normal points toward the character."""

    collider: Any
    part: int
    point: Doubles
    normal: Doubles


class CharacterMove(NamedTuple):
    """What became of a move. ``translation`` includes what platforms added, and ``ground`` is None in the air.

    It is ``sliding`` down a slope too steep to stand on, and ``stuck`` if it overlaps something and cannot get clear.
    """

    position: Doubles
    translation: Doubles
    grounded: bool
    ground: CharacterContact | None
    ground_velocity: Doubles
    sliding: bool
    stuck: bool
    contacts: list[CharacterContact]


class CharacterMoves(NamedTuple):
    """A row for each character. In the air, the normal is zero and the collider's row is -1."""

    positions: Doubles
    grounded: NDArray[np.bool_]
    ground_normals: Doubles
    ground_colliders: Ints


def surface(world: WorldBase, record: tuple[Any, ...]) -> CharacterContact:
    """Return the contact in the fields of an ``estoc_surface_contact``."""
    collider, part, point, normal = record
    width = world._SPACE.width
    return CharacterContact(
        world._bind(world._COLLIDER, collider), part, np.array(point[:width]), np.array(normal[:width])
    )


_CONTACT, _MOVE = np.dtype(_abi.estoc_surface_contact), np.dtype(_abi.estoc_character_move)


@dataclass(frozen=True, kw_only=True, eq=False)
class AnyCharacterController(Controller):
    """Moves a convex shape as a walking character. It keeps nothing from move to move, so one serves any number.

    The caller puts gravity and jumps in the translation. A move comes before the step of length ``dt`` that it belongs
    to, and after the platforms have been given their motion. The defaults suit a person, in metres; ``up`` is +Y, and
    ``max_slope`` is in radians. It passes through sensors, the body ``exclude``, and what its groups leave out.
    """

    up: ArrayLike | None = None
    skin: float = 0.01
    max_slope: float = math.pi / 4
    step_height: float = 0.3
    snap_distance: float = 0.3
    push_force: float = 500
    mass: float = 0
    groups: int = -1
    mask: int = -1
    exclude: Any = None

    @cached_property
    def _struct(self) -> Any:
        width = self._WORLD._SPACE.width
        lengths = "skin", "max_slope", "step_height", "snap_distance", "push_force", "mass"
        return definition(
            _abi.estoc_character,
            up=_abi.estoc_vec3(*((0, 1) if self.up is None else exactly("up", self.up, width))),
            groups=BITS32.send("groups", self.groups),
            mask=BITS32.send("mask", self.mask),
            excluded_body=0 if self.exclude is None else self.exclude.id,
            **{name: REAL.send(name, getattr(self, name)) for name in lengths},
        )

    def _function(self, world: WorldBase, verb: str) -> tuple[str, Any, Any]:
        """Return a function's name and its first two arguments."""
        if self.exclude is not None:
            world._id("exclude", self.exclude, world._BODY)
        return world._SPACE.name("character", verb), world._handle, byref(self._struct)

    def move(self, body: Any, translation: ArrayLike, dt: float = 1 / 60) -> CharacterMove:
        """Move a kinematic body that has one convex collider, by giving it a target for the next step."""
        return self._move(self._world_of("body", body), "move_body", translation, dt, body.id)

    def move_shape(
        self, world: Any, shape: Any, pose: Any, translation: ArrayLike, dt: float = 1 / 60
    ) -> CharacterMove:
        """Work out the move of a shape that is not in the world. The caller keeps the new position."""
        space = self._check_world(world)._SPACE
        return self._move(
            world, "move_shape", translation, dt, space.shape.send("shape", shape), space.pose.send("pose", pose)
        )

    def _move(self, world: WorldBase, verb: str, translation: ArrayLike, dt: float, *who: object) -> CharacterMove:
        struct = _abi.estoc_character_move()
        motion = world._SPACE.vector.send("translation", translation), REAL.send("dt", dt)
        (contacts,) = ask_arrays([_CONTACT], *self._function(world, verb), *who, *motion, byref(struct))
        *vectors, ground, grounded, sliding, stuck = np.frombuffer(memoryview(struct), _MOVE).item()
        position, moved, velocity = np.array(vectors)[:, : world._SPACE.width]
        under = surface(world, ground) if grounded else None
        touched = [surface(world, record) for record in contacts.tolist()]
        return CharacterMove(position, moved, grounded, under, velocity, sliding, stuck, touched)

    def move_all(self, world: Any, bodies: Any, translations: ArrayLike, dt: float = 1 / 60) -> CharacterMoves:
        """Move bodies, best given as rows, each in turn. One translation may stand for all."""
        chosen = self._rows(self._check_world(world), bodies)
        return self._batch(world, "move_bodies", len(chosen), translations, dt, chosen.ctypes.data, len(chosen))

    def move_shapes(
        self,
        world: Any,
        shape: Any,
        positions: ArrayLike,
        translations: ArrayLike,
        dt: float = 1 / 60,
        *,
        rotation: Any = None,
    ) -> CharacterMoves:
        """Work out the moves of many characters of one shape, which pass through each other, on the world's threads."""
        space = self._check_world(world)._SPACE
        starts = rows("positions", positions, space.width)
        turn = space.rotation.send("rotation", UNTURNED[space.width] if rotation is None else rotation)
        who = space.shape.send("shape", shape), turn, view(starts)
        return self._batch(world, "move_shapes", starts.size // space.width, translations, dt, *who)

    def _batch(
        self, world: WorldBase, verb: str, count: int, translations: ArrayLike, dt: float, *who: object
    ) -> CharacterMoves:
        width = world._SPACE.width
        wishes = rows("translations", translations, width)
        moves = CharacterMoves(
            np.empty((count, width)), np.empty(count, np.bool_), np.empty((count, width)), np.empty(count, np.int32)
        )
        results = definition(
            _abi.estoc_character_buffers,
            positions=view(moves.positions),
            grounded=moves.grounded.ctypes.data,
            ground_normals=view(moves.ground_normals),
            ground_colliders=moves.ground_colliders.ctypes.data,
        )
        call(*self._function(world, verb), *who, view(wishes), REAL.send("dt", dt), byref(results))
        return moves
