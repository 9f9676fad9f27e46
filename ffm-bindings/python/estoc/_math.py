"""Rotations and poses. Angles are in radians, and matrices act on column vectors."""

from __future__ import annotations

import math
from ctypes import byref, c_double
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, exactly, read_only, rows, scalar, vec3, view
from estoc._errors import type_name
from estoc._library import ask, call

# As in the engine, a quaternion this near unit length keeps its bits.
_UNIT_TOLERANCE = 2.0**-49


class Quat(NamedTuple):
    """A rotation, as a quaternion ``(x, y, z, w)``. Any four numbers will do where one is asked for.

    ``a @ b`` applies ``b`` first, and then ``a``.
    """

    x: float = 0.0
    y: float = 0.0
    z: float = 0.0
    w: float = 1.0

    @staticmethod
    def from_axis_angle(axis: ArrayLike, angle: float) -> Quat:
        """Return the turn that is counter-clockwise as seen from the tip of the axis, which need not be unit."""
        return ask_quat("quat_from_axis_angle", vec3("axis", axis), scalar("angle", angle))

    @staticmethod
    def from_euler(order: str, angles: ArrayLike) -> Quat:
        """Return the rotation of three intrinsic turns: ``"ZYX"`` is about z, then the new y, then the newest x."""
        turns = exactly("angles", angles, 3)
        return ask_quat("quat_from_euler", str(order).encode(), turns.ctypes.data)

    @staticmethod
    def from_matrix(matrix: ArrayLike) -> Quat:
        """Return the rotation of a 3x3 matrix that has no scale, shear or mirroring."""
        entries = exactly("matrix", matrix, 3, 3)
        return ask_quat("quat_from_matrix", entries.ctypes.data)

    @staticmethod
    def between(start: ArrayLike, end: ArrayLike) -> Quat:
        """Return the smallest rotation that takes one direction to another."""
        return ask_quat("quat_between", vec3("start", start), vec3("end", end))

    def to_axis_angle(self) -> tuple[Doubles, float]:
        """Return the unit axis, and the angle from 0 to pi."""
        axis = np.empty(3)
        return axis, ask(c_double, "quat_to_axis_angle", _quat(self), axis.ctypes.data)

    def to_euler(self, order: str) -> Doubles:
        """Return the three intrinsic turns that make this rotation. At gimbal lock, the third is 0."""
        angles = np.empty(3)
        call("quat_to_euler", _quat(self), str(order).encode(), angles.ctypes.data)
        return angles

    def to_matrix(self) -> Doubles:
        """Return the 3x3 matrix."""
        matrix = np.empty((3, 3))
        call("quat_to_matrix", _quat(self), matrix.ctypes.data)
        return matrix

    def inverse(self) -> Quat:
        """Return the rotation that undoes this one."""
        return ask_quat("quat_inverse", _quat(self))

    def slerp(self, other: ArrayLike, t: float) -> Quat:
        """Return the rotation at ``t`` on the steady, shortest turn from this, at 0, to the other, at 1."""
        return ask_quat("quat_slerp", _quat(self), _quat(other), scalar("t", t))

    def angle_to(self, other: ArrayLike) -> float:
        """Return the angle, from 0 to pi, of the smallest turn to the other rotation."""
        return float(ask(c_double, "quat_angle_to", _quat(self), _quat(other)))

    def rotate(self, vectors: ArrayLike) -> Doubles:
        """Return the vectors, rotated."""
        return Pose(rotation=self).transform_vectors(vectors)

    def __matmul__(self, other: ArrayLike) -> Quat:
        """Return the rotation that applies the other first, and then this."""
        return ask_quat("quat_mul", _quat(self), _quat(other))


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Pose:
    """A rigid placement, from local to world coordinates: it rotates, and then adds the position.

    ``a @ b`` applies ``b`` first, and then ``a``.
    """

    position: Doubles
    rotation: Quat

    def __init__(self, position: ArrayLike = (0, 0, 0), rotation: ArrayLike = (0, 0, 0, 1)) -> None:
        """Normalise the rotation. This does not start the engine, so poses may be made before a fork."""
        place, turn = exactly("position", position, 3), exactly("rotation", rotation, 4).tolist()
        length = math.hypot(*turn)
        if not np.isfinite(place).all():
            raise ValueError(f"position must be finite, but is {place.tolist()}")
        if not 0 < length < math.inf:
            raise ValueError(f"rotation must be finite and not zero, but is {turn}; no rotation is (0, 0, 0, 1)")
        if abs(length - 1) > _UNIT_TOLERANCE:
            turn = [component / length for component in turn]
        object.__setattr__(self, "position", read_only(place))
        object.__setattr__(self, "rotation", Quat(*turn))

    @staticmethod
    def from_matrix(matrix: ArrayLike) -> Pose:
        """Return the pose of a 4x4 homogeneous matrix that only rotates and moves."""
        entries = exactly("matrix", matrix, 4, 4)
        return ask_pose("pose_from_matrix", entries.ctypes.data)

    def to_matrix(self) -> Doubles:
        """Return the 4x4 homogeneous matrix."""
        matrix = np.empty((4, 4))
        call("pose_to_matrix", pose_struct(self), matrix.ctypes.data)
        return matrix

    def inverse(self) -> Pose:
        """Return the pose that undoes this one."""
        return ask_pose("pose_inverse", pose_struct(self))

    def transform_points(self, points: ArrayLike) -> Doubles:
        """Return local points in world coordinates."""
        return self._map("pose_transform_points", "points", points)

    def inverse_transform_points(self, points: ArrayLike) -> Doubles:
        """Return world points in local coordinates."""
        return self._map("pose_inverse_transform_points", "points", points)

    def transform_vectors(self, vectors: ArrayLike) -> Doubles:
        """Return local directions in world coordinates: rotated, but not moved."""
        return self._map("pose_transform_vectors", "vectors", vectors)

    def inverse_transform_vectors(self, vectors: ArrayLike) -> Doubles:
        """Return world directions in local coordinates."""
        return self._map("pose_inverse_transform_vectors", "vectors", vectors)

    def _map(self, function: str, name: str, given: ArrayLike) -> Doubles:
        array = rows(name, given)
        result = np.empty(array.shape)
        call(function, pose_struct(self), view(array), view(result))
        return result

    def _key(self) -> tuple[tuple[float, ...], tuple[float, ...]]:
        return tuple(self.position.tolist()), tuple(self.rotation)

    def __matmul__(self, other: Pose) -> Pose:
        """Return the pose that applies the other first, and then this."""
        return ask_pose("pose_mul", pose_struct(self), pose_struct(other))

    def __eq__(self, other: object) -> bool:
        """Compare the numbers exactly."""
        return isinstance(other, Pose) and self._key() == other._key()

    def __hash__(self) -> int:
        """Hash the numbers."""
        return hash(self._key())

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle as a call of the constructor."""
        return Pose, self._key()

    def __repr__(self) -> str:
        """Show the call that makes this pose."""
        position, rotation = self._key()
        return f"Pose(position={position}, rotation={rotation})"


def pose_struct(pose: Pose) -> _abi.estoc_pose:
    """Return the pose as the engine takes it."""
    if not isinstance(pose, Pose):
        raise ValueError(
            f"pose must be an estoc.Pose, but has the type {type_name(pose)}; for a matrix, use Pose.from_matrix"
        )
    return _abi.estoc_pose(_abi.estoc_vec3(*pose.position), _abi.estoc_quat(*pose.rotation))


def _quat(rotation: ArrayLike) -> _abi.estoc_quat:
    return _abi.estoc_quat(*exactly("rotation", rotation, 4))


def ask_quat(function: str, *arguments: object) -> Quat:
    """Call a function whose last parameter is the rotation that it gives."""
    result = (c_double * 4)()
    call(function, *arguments, byref(result))
    return Quat(*result)


def ask_pose(function: str, *arguments: object) -> Pose:
    """Call a function whose last parameter is the pose that it gives."""
    result = np.empty(7)
    call(function, *arguments, result.ctypes.data)
    return Pose(result[:3], result[3:])
