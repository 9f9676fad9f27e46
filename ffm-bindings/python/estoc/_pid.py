"""PD and PID controllers, in either dimension."""

from __future__ import annotations

from collections.abc import Iterable
from ctypes import byref
from typing import Any, ClassVar, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, Ints, exactly, numbers, read_only, view
from estoc._body_arrays import spread
from estoc._errors import type_name
from estoc._library import call, definition
from estoc._values import AXES, AXIS_NAMES, REAL
from estoc._world_base import Entity, WorldBase

_LINEAR, _ANGULAR = 0b000_111, 0b111_000

# The axis of each number of a twist, by the numbers to a point.
_AXES = {3: [0, 1, 2, 3, 4, 5], 2: [0, 1, 5]}

UNTURNED = {3: (0, 0, 0, 1), 2: 0}


class Twist(NamedTuple):
    """Velocities, a change to them, or the error of a pose. ``angular`` is a vector, or in 2D one number."""

    linear: Doubles
    angular: Any


class Controller:
    """What serves the worlds of one dimension."""

    _WORLD: ClassVar[type[WorldBase]]

    def _check_world(self, given: object) -> WorldBase:
        if not isinstance(given, self._WORLD):
            wanted = f"{self._WORLD.__module__}.{self._WORLD.__name__}"
            raise ValueError(f"world must be an {wanted}, but has the type {type_name(given)}")
        return given

    def _world_of(self, name: str, body: object) -> WorldBase:
        """Return the world of an argument that must be a body of this dimension."""
        if not isinstance(body, self._WORLD._BODY):
            wanted = f"{self._WORLD._BODY.__module__}.Body"
            raise ValueError(f"{name} must be an {wanted}, but has the type {type_name(body)}")
        return body._world

    def _rows(self, world: WorldBase, bodies: Any) -> Ints:
        """Return the rows of bodies that are given as rows or as handles."""
        given = bodies if isinstance(bodies, np.ndarray) or not isinstance(bodies, Iterable) else list(bodies)
        if isinstance(given, list) and any(isinstance(each, Entity) for each in given):
            given = [world._BODY(world, world._id("each body", each, world._BODY)).row for each in given]
        array = np.asarray(given)
        if array.ndim != 1 or (
            array.size and (array.dtype.kind not in "iu" or (array != array.astype(np.int32)).any())
        ):
            raise ValueError(f"bodies must be a list of bodies or of their rows, but is {bodies!r}")
        return np.ascontiguousarray(array, np.int32)


class _Servo(Controller):
    """The gains of a PD or PID controller, and its calls."""

    def __init__(self, axes: Iterable[str] | str | None, **gains: ArrayLike) -> None:
        self._space = self._WORLD._SPACE
        self._places = _AXES[self._space.width]
        self._gains = {name: read_only(self._each_axis(name, given)) for name, given in gains.items()}
        self._axes = sum(1 << place for place in self._places) & (-1 if axes is None else AXES.send("axes", axes))
        self._struct = self._masked(-1)

    def _each_axis(self, name: str, given: ArrayLike) -> Doubles:
        array, count = numbers(name, given), len(self._places)
        if array.size != 1 and array.shape != (count,):
            raise ValueError(f"{name} must be one number, or {count}: the linear axes and then the angular")
        if not (array >= 0).all() or (name != "integral_limit" and not np.isfinite(array).all()):
            raise ValueError(f"{name} must be finite and at least 0, but is {given!r}")
        return np.full(count, array.ravel(), np.float64)

    def _masked(self, axes: int) -> Any:
        fields = {}
        for name, gains in self._gains.items():
            fields[name] = _abi.estoc_gains(
                **{AXIS_NAMES[at]: each for at, each in zip(self._places, gains, strict=True)}
            )
        return definition(_abi.estoc_pid, axes=self._axes & axes, **fields)

    @property
    def kp(self) -> Doubles:
        """The gain on the error of the pose, for each axis."""
        return self._gains["kp"]

    @property
    def kd(self) -> Doubles:
        """The gain on the error of the velocity, for each axis."""
        return self._gains["kd"]

    @property
    def axes(self) -> frozenset[str]:
        """The axes that it controls."""
        return frozenset(axis for bit, axis in enumerate(AXIS_NAMES) if self._axes >> bit & 1)

    def _twist(self, name: str, given: Any) -> Any:
        if not isinstance(given, tuple | list) or len(given) != 2:
            raise ValueError(f"{name} must be a pair, linear and angular, but is {given!r}")
        struct = self._space.struct("twist")()
        if given[0] is not None:
            struct.linear = self._space.vector.send(f"the linear {name}", given[0])
        if given[1] is not None:
            struct.angular = self._space.spin.send(f"the angular {name}", given[1])
        return struct

    def _unpack(self, struct: Any) -> Twist:
        parts = np.frombuffer(bytearray(struct), np.float64)
        return Twist(parts[:3], parts[3:]) if self._space.width == 3 else Twist(parts[:2], float(parts[2]))

    def _ask(self, verb: str, dt: float, integral: Any, *arguments: object) -> Twist:
        found = self._space.struct("twist")()
        kept = None if integral is None else byref(integral)
        call(self._space.name("pid", verb), *arguments, REAL.send("dt", dt), kept, byref(found))
        return self._unpack(found)

    def _correct(self, body: Any, struct: Any, pose: Any, velocities: Any, dt: float, integral: Any) -> Twist:
        handle = self._world_of("body", body)._handle
        velocity = self._twist("velocity", velocities)
        return self._ask("correction", dt, integral, handle, body.id, byref(struct), pose, velocity)

    def _whole(self, body: Any, target: Any, velocities: Any, dt: float = 0, integral: Any = None) -> Twist:
        return self._correct(body, self._struct, self._space.pose.send("target", target), velocities, dt, integral)

    def _pose(self, position: ArrayLike, rotation: Any) -> Any:
        space = self._space
        return space.struct("pose")(space.vector.send("position", position), space.rotation.send("rotation", rotation))

    def _linear(self, body: Any, position: ArrayLike, velocity: Any, dt: float = 0, integral: Any = None) -> Doubles:
        pose = self._pose(position, UNTURNED[self._space.width])
        return self._correct(body, self._masked(_LINEAR), pose, (velocity, None), dt, integral).linear

    def _angular(self, body: Any, rotation: Any, velocity: Any, dt: float = 0, integral: Any = None) -> Any:
        pose = self._pose(np.zeros(self._space.width), rotation)
        return self._correct(body, self._masked(_ANGULAR), pose, (None, velocity), dt, integral).angular

    def _from_errors(self, pose: Any, velocity: Any, dt: float = 0, integral: Any = None) -> Twist:
        errors = self._twist("pose_error", pose), self._twist("velocity_error", velocity)
        return self._ask("correction_from_errors", dt, integral, byref(self._struct), *errors)

    def _drive_all(
        self, world: Any, bodies: Any, targets: dict[str, Any], dt: float = 0, integrals: Any = None
    ) -> None:
        rows = self._rows(self._check_world(world), bodies)
        arrays = spread(targets, len(rows), self._space.width)
        if integrals is not None:
            arrays["integrals"] = integrals
        struct = definition(_abi.estoc_targets, **{name: view(array) for name, array in arrays.items()})
        arguments = rows.ctypes.data, len(rows), byref(struct), REAL.send("dt", dt)
        call("pid_drive_all", world._handle, byref(self._struct), *arguments)


def _add(body: Any, correction: Twist) -> None:
    body.velocity += correction.linear
    body.angular_velocity += correction.angular


class AnyPdController(_Servo):
    """Corrects a velocity by ``kp`` times the error of the pose, plus ``kd`` times that of the velocity.

    With ``kp = 1 / dt`` and ``kd = 1``, one step brings a free body to a target that is at rest. A target pose is that
    of the body's origin, and a velocity that of its centre of mass; one that is left out is zero.
    """

    def __init__(self, kp: ArrayLike, kd: ArrayLike, *, axes: Iterable[str] | str | None = None) -> None:
        """Take one gain for all axes or one for each, linear and then angular, and the names of those to control."""
        super().__init__(axes, kp=kp, kd=kd)

    def correction(self, body: Any, target_pose: Any, velocity: Any = None, angular_velocity: Any = None) -> Twist:
        """Return what to add to the body's velocities."""
        return self._whole(body, target_pose, (velocity, angular_velocity))

    def linear_correction(self, body: Any, position: ArrayLike, velocity: Any = None) -> Doubles:
        """Return what to add to the body's velocity."""
        return self._linear(body, position, velocity)

    def angular_correction(self, body: Any, rotation: Any, angular_velocity: Any = None) -> Any:
        """Return what to add to the body's angular velocity."""
        return self._angular(body, rotation, angular_velocity)

    def correction_from_errors(self, pose_error: Any, velocity_error: Any) -> Twist:
        """Return the correction for errors, each a linear and angular pair: the target less the present value."""
        return self._from_errors(pose_error, velocity_error)

    def drive(self, body: Any, target_pose: Any, velocity: Any = None, angular_velocity: Any = None) -> None:
        """Add the correction to the body's velocities."""
        _add(body, self.correction(body, target_pose, velocity, angular_velocity))

    def drive_all(
        self,
        world: Any,
        bodies: Any,
        positions: ArrayLike | None = None,
        rotations: ArrayLike | None = None,
        velocities: ArrayLike | None = None,
        angular_velocities: ArrayLike | None = None,
    ) -> None:
        """Drive bodies, best given as rows, to targets that have a row each or one for all.

        With neither positions nor velocities the linear axes are left alone, and the angular ones likewise.
        """
        self._drive_all(world, bodies, _targets(positions, rotations, velocities, angular_velocities))


def _targets(*given: ArrayLike | None) -> dict[str, Any]:
    return dict(zip(("positions", "rotations", "velocities", "angular_velocities"), given, strict=True))


class AnyPidController(_Servo):
    """A ``PdController`` that also adds ``ki`` times the integral of the pose's error, and so serves one body.

    Each correction first advances the integral by the error times ``dt``, and holds it within ``integral_limit``.
    """

    def __init__(
        self,
        kp: ArrayLike,
        ki: ArrayLike,
        kd: ArrayLike,
        *,
        integral_limit: ArrayLike = np.inf,
        axes: Iterable[str] | str | None = None,
    ) -> None:
        """Take one number for all axes or one for each, linear and then angular, and the names of those to control."""
        super().__init__(axes, kp=kp, ki=ki, kd=kd, integral_limit=integral_limit)
        self.reset()

    @property
    def ki(self) -> Doubles:
        """The gain on the integral, for each axis."""
        return self._gains["ki"]

    @property
    def integral_limit(self) -> Doubles:
        """The wind-up limit, for each axis."""
        return self._gains["integral_limit"]

    @property
    def integral(self) -> Twist:
        """All that it keeps from step to step. Save it beside a snapshot, and set it after a restore."""
        return self._unpack(self._integral)

    @integral.setter
    def integral(self, given: Any) -> None:
        self._integral = self._twist("integral", given)

    def reset(self) -> None:
        """Set the integral to zero."""
        self._integral = self._space.struct("twist")()

    def correction(
        self, body: Any, target_pose: Any, velocity: Any = None, angular_velocity: Any = None, *, dt: float
    ) -> Twist:
        """Return what to add to the body's velocities."""
        return self._whole(body, target_pose, (velocity, angular_velocity), dt, self._integral)

    def linear_correction(self, body: Any, position: ArrayLike, velocity: Any = None, *, dt: float) -> Doubles:
        """Return what to add to the body's velocity, and advance the linear part of the integral."""
        return self._linear(body, position, velocity, dt, self._integral)

    def angular_correction(self, body: Any, rotation: Any, angular_velocity: Any = None, *, dt: float) -> Any:
        """Return what to add to the body's angular velocity, and advance the angular part of the integral."""
        return self._angular(body, rotation, angular_velocity, dt, self._integral)

    def correction_from_errors(self, pose_error: Any, velocity_error: Any, *, dt: float) -> Twist:
        """Return the correction for errors, each a linear and angular pair: the target less the present value."""
        return self._from_errors(pose_error, velocity_error, dt, self._integral)

    def drive(
        self, body: Any, target_pose: Any, velocity: Any = None, angular_velocity: Any = None, *, dt: float
    ) -> None:
        """Add the correction to the body's velocities."""
        _add(body, self.correction(body, target_pose, velocity, angular_velocity, dt=dt))

    def drive_all(
        self,
        world: Any,
        bodies: Any,
        positions: ArrayLike | None = None,
        rotations: ArrayLike | None = None,
        velocities: ArrayLike | None = None,
        angular_velocities: ArrayLike | None = None,
        *,
        dt: float,
        integrals: ArrayLike | None = None,
    ) -> Doubles:
        """Drive bodies as a ``PdController`` does, and return their integrals, a row each, to pass to the next call."""
        rows = self._rows(self._check_world(world), bodies)
        shape = len(rows), len(self._places)
        advanced = np.zeros(shape) if integrals is None else exactly("integrals", integrals, *shape)
        self._drive_all(world, rows, _targets(positions, rotations, velocities, angular_velocities), dt, advanced)
        return advanced
