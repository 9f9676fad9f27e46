"""The ray-cast vehicle."""

from __future__ import annotations

from collections.abc import Iterable
from ctypes import addressof, byref
from dataclasses import KW_ONLY, dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, numbers, vec3
from estoc._characters import surface
from estoc._library import call, definition
from estoc._math import Pose, ask_pose, pose_struct
from estoc._pid import Controller
from estoc._values import BITS32, REAL
from estoc._world import Body, Collider, World


@dataclass(frozen=True, eq=False)
class Wheel:
    """A wheel and its suspension, in the space of the chassis.

    ``mount`` is where its centre is when the spring is fully compressed, and ``rest_length`` is by default the radius.
    ``frequency`` is that at which the chassis bounces, in hertz, whatever its mass.
    """

    mount: ArrayLike
    radius: float
    _: KW_ONLY
    rest_length: float | None = None
    frequency: float = 1.5
    damping_ratio: float = 0.5
    friction: float = 1
    forward: ArrayLike = (1, 0, 0)
    up: ArrayLike = (0, 1, 0)

    def _struct(self) -> Any:
        return definition(
            _abi.estoc_wheel,
            rest_length=REAL.send("rest_length", self.radius if self.rest_length is None else self.rest_length),
            **{name: vec3(name, getattr(self, name)) for name in ("mount", "forward", "up")},
            **{
                name: REAL.send(name, getattr(self, name))
                for name in ("radius", "frequency", "damping_ratio", "friction")
            },
        )


class WheelContact(NamedTuple):
    """Where a wheel met the ground. ``load`` is the force with which the ground holds it up."""

    collider: Collider
    part: int
    point: Doubles
    normal: Doubles
    load: float
    skidding: bool


class _EachWheel:
    """A vehicle's array with a number for each wheel. It can be changed in place, or set from one number for all."""

    def __init__(self, records: str, field: str, doc: str) -> None:
        self._records, self._field, self.__doc__ = records, field, doc

    def __get__(self, vehicle: Vehicle | None, owner: type) -> Any:
        return self if vehicle is None else getattr(vehicle, self._records)[self._field]

    def __set__(self, vehicle: Vehicle, given: ArrayLike) -> None:
        getattr(vehicle, self._records)[self._field] = numbers(self._field, given)


class Vehicle(Controller):
    """A dynamic body that is carried by wheels, each a ray with a spring and a tyre.

    Set the controls, call ``update``, and step the world. Its motion depends on nothing else, so one that is made anew
    on the chassis of a restored world goes on bit for bit.
    """

    _WORLD = World

    steering = _EachWheel("_controls", "steering", "In radians; a positive one steers left.")
    engine_force = _EachWheel("_controls", "engine_force", "Along the ground; a negative one reverses.")
    brake_force = _EachWheel("_controls", "brake_force", "The greatest force against rolling. It may be infinite.")
    wheel_angle = _EachWheel("_found", "angle", "How far each has rolled forward, in radians. It is only for show.")
    wheel_spin = _EachWheel("_found", "spin", "How fast each rolls, in radians a second. It is only for show.")
    suspension_length = _EachWheel("_found", "suspension_length", "As the last update found it.")

    def __init__(self, chassis: Body, wheels: Iterable[Wheel], *, groups: int = -1, mask: int = -1) -> None:
        """Put wheels under a body. Their rays pass through it, sensors, and what the groups leave out."""
        self._world_of("chassis", chassis)
        self._chassis, self._wheels = chassis, tuple(wheels)
        if not self._wheels or not all(isinstance(wheel, Wheel) for wheel in self._wheels):
            raise ValueError(f"wheels must be one estoc.Wheel or more, but is {self._wheels!r}")
        count = len(self._wheels)
        self._structs = (_abi.estoc_wheel * count)(*(wheel._struct() for wheel in self._wheels))
        self._states = (_abi.estoc_wheel_state * count)()
        self._controls = np.frombuffer(memoryview(self._structs), np.dtype(_abi.estoc_wheel))
        self._found = np.frombuffer(memoryview(self._states), np.dtype(_abi.estoc_wheel_state))
        self.suspension_length = self._controls["rest_length"]
        filters = {"groups": BITS32.send("groups", groups), "mask": BITS32.send("mask", mask)}
        self._struct = definition(
            _abi.estoc_vehicle, chassis=chassis.id, wheels=addressof(self._structs), wheel_count=count, **filters
        )
        # The engine checks each wheel that it is given.
        self.wheel_poses()

    @property
    def chassis(self) -> Body:
        """The body."""
        return self._chassis

    @property
    def wheels(self) -> tuple[Wheel, ...]:
        """The wheels, in the order of the arrays."""
        return self._wheels

    @property
    def speed(self) -> float:
        """The chassis's speed along the first wheel's forward direction."""
        forward, up = (np.array(self._controls[name][0].item()) for name in ("forward", "up"))
        forward = np.cross(up, np.cross(forward, up))
        return float(self._chassis.velocity @ self._chassis.pose.transform_vectors(forward) / np.linalg.norm(forward))

    def update(self, dt: float = 1 / 60) -> None:
        """Add the wheels' forces for one step. Call it once before each, after any other forces on the chassis."""
        call(
            "vehicle_update", self._chassis.world._handle, byref(self._struct), REAL.send("dt", dt), byref(self._states)
        )

    def contacts(self) -> list[WheelContact | None]:
        """Return where each wheel met the ground in the last update, or None for one in the air."""
        world = self._chassis.world
        return [
            WheelContact(*surface(world, ground), load, skidding) if ground[0] else None
            for *_, load, ground, skidding in self._found.tolist()
        ]

    def wheel_poses(self) -> list[Pose]:
        """Return where to draw each wheel. Its axle is its own Y axis, as a cylinder's is."""
        chassis = pose_struct(self._chassis.pose)
        return [
            ask_pose("wheel_pose", byref(wheel), byref(state), chassis)
            for wheel, state in zip(self._structs, self._states, strict=True)
        ]
