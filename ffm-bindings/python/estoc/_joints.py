"""Joints, in either dimension."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from ctypes import addressof, byref, c_bool, c_double, c_int32, c_int64
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import exactly
from estoc._errors import type_name
from estoc._library import definition, int32
from estoc._values import AXES, AXIS_NAMES, BITS64, FLAG, REAL, WHOLE, ask_doubles, choice
from estoc._world_base import Attribute, Entity, WorldBase, WorldSpace

if TYPE_CHECKING:
    from estoc._bodies import AnyBody

__all__ = ["Joint", "Motor"]

_AXIS_NAMES = (*AXIS_NAMES, "distance", "swing")
_AXIS = choice(*_AXIS_NAMES)

# The presets in the header's order, with the keywords that are each one's own.
_PRESETS = {
    "general": {"rotation", "locked_axes", "cone"},
    "fixed": set(),
    "revolute": set(),
    "prismatic": set(),
    "spherical": {"cone", "twist"},
    "rope": {"anchor_a", "anchor_b", "length"},
    "spring": {"anchor_a", "anchor_b", "length", "stiffness", "damping"},
}
_KIND = choice(*_PRESETS)


class Motor(NamedTuple):
    """What drives an axis of a joint.

    Its force, or on an angle its torque, is ``stiffness * (target_position - position) + damping * (target_velocity -
    velocity)``, up to ``max_force`` either way. It is stable at any stiffness.
    """

    target_position: float = 0.0
    target_velocity: float = 0.0
    stiffness: float = 0.0
    damping: float = 0.0
    max_force: float = math.inf

    @classmethod
    def velocity(cls, target_velocity: float, max_force: float = math.inf) -> Motor:
        """Return a motor that holds a velocity with all its force. At velocity 0 it is friction."""
        return cls(0.0, target_velocity, 0.0, math.inf, max_force)

    @classmethod
    def position(cls, target_position: float, stiffness: float, damping: float, max_force: float = math.inf) -> Motor:
        """Return a damped spring that pulls to a position."""
        return cls(target_position, 0.0, stiffness, damping, max_force)


def _motor_struct(motor: Motor | None) -> _abi.estoc_motor:
    if motor is None:
        return _abi.estoc_motor()
    if not isinstance(motor, Motor):
        raise ValueError(f"motor must be an estoc.Motor or None, but has the type {type_name(motor)}")
    return _abi.estoc_motor(*map(REAL.send, motor._fields, motor))


def _bit(axis: str | None) -> int:
    return 0 if axis is None else 1 << int(_AXIS.send("axis", axis))


class Joint(Entity):
    """A frame on each of two bodies, with a lock, limits and a motor on each axis. ``World.add_joint`` makes one.

    An axis is ``"x"``, ``"y"`` or ``"z"`` for travel, ``"about_x"``, ``"about_y"`` or ``"about_z"`` for twist,
    ``"distance"``, or ``"swing"``. 2D has ``"x"``, ``"y"``, ``"about_z"`` and ``"distance"``. Where none is named,
    ``main_axis`` is meant. Once the joint is removed or moved to another world, use raises ``ValueError``.
    """

    __slots__ = ()
    _NOUN = "joint"

    row = Attribute(WHOLE, "Its place among its world's joints.", settable=False)
    angle = Attribute(REAL, "The angle of a hinge: its position about z.", settable=False)
    travel = Attribute(REAL, "The travel of a slider: its position along x.", settable=False)
    force = Attribute("vector", "What it put on body B at the end of the last step that moved it.", settable=False)
    torque = Attribute("spin", "The torque that it put on body B then, about B's anchor.", settable=False)
    contacts = Attribute(FLAG, "Whether its bodies collide with each other.", getter="has_contacts")
    break_force = Attribute(REAL, "The force above which it breaks.")
    break_torque = Attribute(REAL, "The torque above which it breaks.")
    enabled = Attribute(FLAG, "Whether it holds its bodies. Switching a broken joint on mends it.", getter="is_enabled")
    broken = Attribute(FLAG, "Whether it is switched off because it broke.", getter="is_broken", settable=False)
    user_data = Attribute(BITS64, "A number of the user's own, of 64 bits.")

    @property
    def is_valid(self) -> bool:
        """Whether it is still in its world. A broken one is."""
        return not self._world._is_closed and bool(self._world._ask(c_bool, "has_joint", self._number))

    @property
    def body_a(self) -> AnyBody | None:
        """Its first body, or None for the world itself."""
        return self._world._bind(self._world._BODY, self._ask_id("body_a"))

    @property
    def body_b(self) -> AnyBody | None:
        """Its second body, or None for the world itself."""
        return self._world._bind(self._world._BODY, self._ask_id("body_b"))

    @property
    def frames(self) -> tuple[Any, Any]:
        """The poses of its two frames, as they are now."""
        return self._pose("frame_a"), self._pose("frame_b")

    @property
    def local_frames(self) -> tuple[Any, Any]:
        """Its frames, each in its body's space. If they are set, the bodies move to suit."""
        return self._pose("local_frame_a"), self._pose("local_frame_b")

    @local_frames.setter
    def local_frames(self, frames: Sequence[Any]) -> None:
        self._call("set_local_frames", *_poses(self._world._SPACE, frames))

    def _pose(self, verb: str) -> Any:
        return self._world._SPACE.pose.ask(*self._function(verb))

    @property
    def main_axis(self) -> str:
        """The only axis that is not locked, a spherical joint's twist, or the distance if nothing is locked."""
        return _AXIS_NAMES[int(self._ask(c_int32, "main_axis")).bit_length() - 1]

    def position(self, axis: str | None = None) -> float:
        """Return a coordinate. A twist is within half a turn of the middle of its limits, or else of 0."""
        return float(self._ask(c_double, "position", _bit(axis)))

    def velocity(self, axis: str | None = None) -> float:
        """Return the rate at which a coordinate is changing."""
        return float(self._ask(c_double, "velocity", _bit(axis)))

    def is_locked(self, axis: str) -> bool:
        """Return whether an axis is held at 0."""
        return bool(self._ask(c_bool, "is_locked", _bit(axis)))

    def set_locked(self, axis: str, locked: bool = True) -> None:
        """Hold an axis at 0, or free it. A locked axis ignores its limits and its motor."""
        self._call("set_locked", _bit(axis), FLAG.send("locked", locked))

    def limits(self, axis: str | None = None) -> tuple[float, float]:
        """Return the limits of an axis, which are infinite if it has none."""
        least = c_double()
        most = self._ask(c_double, "limits", _bit(axis), byref(least))
        return least.value, most

    def set_limits(self, min: float = -math.inf, max: float = math.inf, axis: str | None = None) -> None:
        """Limit an axis. A twist's limits may lie anywhere on the circle, and span at most a full turn."""
        self._call("set_limits", _bit(axis), REAL.send("min", min), REAL.send("max", max))

    def motor(self, axis: str | None = None) -> Motor | None:
        """Return the motor of an axis, if it has one."""
        numbers = ask_doubles(len(Motor._fields), *self._function("motor"), _bit(axis))
        return Motor(*numbers.tolist()) if numbers.any() else None

    def set_motor(self, motor: Motor | None, axis: str | None = None) -> None:
        """Drive an axis, or with None stop driving it."""
        self._call("set_motor", _bit(axis), _motor_struct(motor))

    def motor_force(self, axis: str | None = None) -> float:
        """Return the force or torque that an axis's motor gave at the end of the last step that moved it."""
        return float(self._ask(c_double, "motor_force", _bit(axis)))


def _poses(space: WorldSpace, frames: Sequence[Any]) -> Any:
    if not isinstance(frames, Sequence) or len(frames) != 2:
        raise ValueError(f"local_frames must be a pair of poses, but is {frames!r}")
    return (space.struct("pose") * 2)(*(space.pose.send("local_frames", frame) for frame in frames))


class WorldJoints(WorldBase):
    """What a world has to do with joints."""

    _JOINT = Joint

    def add_joint(
        self,
        kind: str,
        body_a: AnyBody | None,
        body_b: AnyBody | None,
        anchor: ArrayLike | None = None,
        axis: ArrayLike | None = None,
        *,
        limits: ArrayLike | None = None,
        motor: Motor | None = None,
        local_frames: Sequence[Any] | None = None,
        contacts: bool = True,
        break_force: float = math.inf,
        break_torque: float = math.inf,
        user_data: int = 0,
        **own: Any,
    ) -> Joint:
        """Join two bodies as they lie now. Either may be None, for the world itself.

        ``anchor`` and ``axis`` are in world space, and the anchor is by default where body B is. ``local_frames``, a
        pose in each body's space, replaces both. ``limits`` and ``motor`` are those of the main axis. The kinds are:

        - ``"fixed"``.
        - ``"revolute"``, which in 3D needs an axis, and ``"prismatic"``, which always does.
        - ``"spherical"``, in 3D, with a ``cone`` angle and ``twist`` limits about an axis.
        - ``"rope"``, from ``anchor_a`` (or ``anchor``) to ``anchor_b``, by default the bodies' positions. Its
          ``length`` is by default their distance.
        - ``"spring"``, likewise, with a ``stiffness`` and a ``damping``.
        - ``"general"``, with the ``rotation`` of its frames, its ``locked_axes`` and a ``cone``.
        """
        space = self._SPACE
        struct = definition(space.struct("joint_definition"), kind=_KIND.send("kind", kind))
        for name in own.keys() - _PRESETS[kind]:
            raise TypeError(f"a {kind} joint has no {name!r}")
        named = ("body_a", body_a), ("body_b", body_b)
        bodies = [0 if body is None else self._id(name, body, self._BODY) for name, body in named]
        if local_frames is not None:
            struct.kept = _poses(space, local_frames)  # The struct has only their address.
            struct.local_frames = addressof(struct.kept)
        elif axis is None and _needs_axis(kind, space, own):
            raise ValueError(f"this {kind} joint needs an axis")
        struct.axis = space.vector.send("axis", np.eye(space.width)[-1] if axis is None else axis)
        places = [self._place(number) for number in bodies]
        if kind in ("rope", "spring"):
            _span(struct, space, own, places[0] if anchor is None else anchor, places[1])
            if local_frames is not None and "length" not in own:
                raise ValueError(f"a {kind} with local_frames needs a length")
        else:
            struct.anchor = space.vector.send("anchor", places[bool(bodies[1])] if anchor is None else anchor)
        _orient(struct, space, own)
        limits = own.get("twist", limits)
        struct.min, struct.max = (-math.inf, math.inf) if limits is None else _pair(limits)
        struct.motor, struct.contacts = _motor_struct(motor), FLAG.send("contacts", contacts)
        struct.break_force = REAL.send("break_force", break_force)
        struct.break_torque = REAL.send("break_torque", break_torque)
        struct.user_data = BITS64.send("user_data", user_data)
        return Joint(self, self._ask(c_int64, "add_joint", *bodies, byref(struct)))

    def _place(self, body: int) -> Any:
        return self._BODY(self, body).position if body else np.zeros(self._SPACE.width)

    @property
    def joint_count(self) -> int:
        """The number of joints, broken ones included."""
        return int(self._ask(c_int64, "joint_count"))

    def joints(self) -> list[Joint]:
        """Return the joints, in the order added."""
        return self._list(Joint, "world_joints")

    def joint(self, key: Joint | int) -> Joint:
        """Return the joint with an id, or a restored world's own handle to a joint of its original."""
        return self._find(Joint, key)

    def joint_at(self, row: int) -> Joint:
        """Return the joint in a row."""
        return Joint(self, self._ask(c_int64, "joint_at", int32("row", row)))


def _needs_axis(kind: str, space: WorldSpace, own: dict[str, Any]) -> bool:
    return kind == "prismatic" or (space.width == 3 and (kind == "revolute" or (kind == "spherical" and bool(own))))


def _pair(limits: Any) -> tuple[float, float]:
    ends = list(limits) if isinstance(limits, Iterable) else []
    if len(ends) != 2:
        raise ValueError(f"limits must be a pair (min, max), but are {limits!r}")
    return REAL.send("min", ends[0]), REAL.send("max", ends[1])


def _span(struct: Any, space: WorldSpace, own: dict[str, Any], start: ArrayLike, end: ArrayLike) -> None:
    """Fill in the fields of a rope or a spring."""
    first = exactly("anchor_a", own.get("anchor_a", start), space.width)
    second = exactly("anchor_b", own.get("anchor_b", end), space.width)
    struct.anchor, struct.anchor_b = space.vector.send("anchor_a", first), space.vector.send("anchor_b", second)
    struct.length = REAL.send("length", own.get("length", math.dist(first, second)))
    if struct.kind == _KIND.send("kind", "spring"):
        if "stiffness" not in own:
            raise ValueError("a spring needs a stiffness")
        struct.stiffness = REAL.send("stiffness", own["stiffness"])
        struct.damping = REAL.send("damping", own.get("damping", 0.0))


def _orient(struct: Any, space: WorldSpace, own: dict[str, Any]) -> None:
    """Fill in the fields of a general or a spherical joint."""
    struct.locked_axes = AXES.send("locked_axes", own.get("locked_axes", ()))
    struct.rotation = space.rotation.send("rotation", own.get("rotation", (0, 0, 0, 1) if space.width == 3 else 0.0))
    if space.width == 3:
        struct.cone = REAL.send("cone", own.get("cone", math.inf))
    elif "cone" in own:
        raise ValueError("there is no cone in 2D: limit a revolute joint instead")


class BodyJoints(Entity):
    """What a body has to do with joints."""

    __slots__ = ()

    def joints(self) -> list[Joint]:
        """Return its joints, in the order added."""
        return self._world._list(Joint, "body_joints", self._number)
