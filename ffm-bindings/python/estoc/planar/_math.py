"""Poses in 2D. Angles are in radians, counter-clockwise, and matrices act on column vectors."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, exactly, read_only, rows, scalar, view
from estoc._errors import type_name
from estoc._library import call


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Pose:
    """A rigid placement in the plane: it turns by the angle ``rotation``, and then adds the position.

    ``a @ b`` applies ``b`` first, and then ``a``.
    """

    position: Doubles
    rotation: float

    def __init__(self, position: ArrayLike = (0, 0), rotation: float = 0.0) -> None:
        """Check the numbers. This does not start the engine, so poses may be made before a fork."""
        place, angle = exactly("position", position, 2), scalar("rotation", rotation)
        if not (np.isfinite(place).all() and math.isfinite(angle)):
            raise ValueError(f"position and rotation must be finite, but are {place.tolist()} and {angle}")
        vars(self).update(position=read_only(place), rotation=angle)

    @staticmethod
    def from_matrix(matrix: ArrayLike) -> Pose:
        """Return the pose of a 3x3 homogeneous matrix that only rotates and moves."""
        entries = exactly("matrix", matrix, 3, 3)
        return ask_pose("pose2_from_matrix", entries.ctypes.data)

    def to_matrix(self) -> Doubles:
        """Return the 3x3 homogeneous matrix."""
        matrix = np.empty((3, 3))
        call("pose2_to_matrix", pose_struct(self), matrix.ctypes.data)
        return matrix

    def inverse(self) -> Pose:
        """Return the pose that undoes this one."""
        return ask_pose("pose2_inverse", pose_struct(self))

    def transform_points(self, points: ArrayLike) -> Doubles:
        """Return local points in world coordinates."""
        return self._map("pose2_transform_points", "points", points)

    def inverse_transform_points(self, points: ArrayLike) -> Doubles:
        """Return world points in local coordinates."""
        return self._map("pose2_inverse_transform_points", "points", points)

    def transform_vectors(self, vectors: ArrayLike) -> Doubles:
        """Return local directions in world coordinates: rotated, but not moved."""
        return self._map("pose2_transform_vectors", "vectors", vectors)

    def inverse_transform_vectors(self, vectors: ArrayLike) -> Doubles:
        """Return world directions in local coordinates."""
        return self._map("pose2_inverse_transform_vectors", "vectors", vectors)

    def _map(self, function: str, name: str, given: ArrayLike) -> Doubles:
        array = rows(name, given, 2)
        result = np.empty(array.shape)
        call(function, pose_struct(self), view(array), view(result))
        return result

    def _key(self) -> tuple[tuple[float, ...], float]:
        return tuple(self.position.tolist()), self.rotation

    def __matmul__(self, other: Pose) -> Pose:
        """Return the pose that applies the other first, and then this."""
        return ask_pose("pose2_mul", pose_struct(self), pose_struct(other))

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
        return "Pose(position={}, rotation={})".format(*self._key())


def vec2(name: str, given: ArrayLike) -> _abi.estoc_vec2:
    """Return one vector."""
    return _abi.estoc_vec2(*exactly(name, given, 2).tolist())


def one_or_two(name: str, given: ArrayLike) -> _abi.estoc_vec2:
    """Return a number for each axis, from that or from one for both."""
    return vec2(name, given if np.ndim(given) else np.repeat(given, 2))


def pose_struct(pose: Pose) -> _abi.estoc_pose2:
    """Return the pose as the engine takes it."""
    if not isinstance(pose, Pose):
        raise ValueError(f"pose must be an estoc.planar.Pose, but has the type {type_name(pose)}")
    return _abi.estoc_pose2(_abi.estoc_vec2(*pose.position), pose.rotation)


def ask_pose(function: str, *arguments: object) -> Pose:
    """Call a function whose last parameter is the pose that it gives."""
    result = np.empty(3)
    call(function, *arguments, result.ctypes.data)
    return Pose(result[:2], result[2])
