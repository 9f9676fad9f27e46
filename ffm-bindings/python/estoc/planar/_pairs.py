"""Queries on two shapes in 2D, as in 3D. For a batch, a pose is a row of x, y and the angle."""

import math
from collections.abc import Sequence
from ctypes import byref
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Reals, rows, scalar
from estoc._errors import type_name
from estoc._library import ask, ask_arrays, definition
from estoc._owner import Handle
from estoc._pair_calls import (
    STATUSES,
    ClosestPoints,
    Contact,
    Manifold,
    PairCall,
    ShapeHit,
    cast_options,
    manifold_type,
    split_manifolds,
)
from estoc._progress import Progress
from estoc.planar._math import Pose, pose_struct, vec2
from estoc.planar._shape import Shape, shape_handle

__all__ = ["Motion", "cast_motion", "cast_shape", "closest_points", "contact", "distance", "intersects", "manifolds"]

_Poses: TypeAlias = "Pose | Sequence[Pose] | ArrayLike"


@dataclass(frozen=True, eq=False)
class Motion:
    """A steady rigid motion: ``local_center`` moves along a line, while the shape turns about it.

    The velocity is in world space, and the angular one is in radians a unit of time, counter-clockwise.
    """

    start: Pose
    velocity: ArrayLike = (0, 0)
    angular_velocity: float = 0.0
    local_center: ArrayLike = (0, 0)


def _motion(name: str, given: Motion) -> Any:
    if not isinstance(given, Motion):
        raise ValueError(f"{name} must be an estoc.planar.Motion, but has the type {type_name(given)}")
    velocity, center = vec2("velocity", given.velocity), vec2("local_center", given.local_center)
    spin = scalar("angular_velocity", given.angular_velocity)
    return _abi.estoc_motion2(pose_struct(given.start), velocity, spin, center)


def _poses(name: str, given: Any) -> Reals:
    if isinstance(given, Pose):
        return np.append(given.position, given.rotation)
    if isinstance(given, list | tuple) and any(isinstance(one, Pose) for one in given):
        return rows(name, [_poses(name, one) for one in given], 3)
    array = rows(name, given, 3)
    return _poses(name, Pose(array[:2], array[2])) if array.ndim == 1 else array


def _placed(which: str, shape: Shape, pose: _Poses) -> dict[str, Handle | Reals]:
    return {which: shape_handle(which, shape), f"pose_{which}": _poses(f"pose_{which}", pose)}


def _call(a: Shape, pose_a: _Poses, b: Shape, pose_b: _Poses, *how: Any) -> PairCall:
    return PairCall("pair2_batch_", 2, _placed("a", a, pose_a) | _placed("b", b, pose_b), *how)


def intersects(
    a: Shape,
    pose_a: _Poses,
    b: Shape,
    pose_b: _Poses,
    *,
    solid: bool = False,
    threads: int = 0,
    progress: Progress | None = None,
) -> Any:
    """Return whether two shapes touch or overlap. A pose may be a list of poses or an ``(n, 3)`` array."""
    return _call(a, pose_a, b, pose_b, solid, threads, progress).intersections()


def distance(
    a: Shape,
    pose_a: _Poses,
    b: Shape,
    pose_b: _Poses,
    *,
    solid: bool = False,
    threads: int = 0,
    progress: Progress | None = None,
) -> Any:
    """Return the distance between two shapes: 0 if they intersect. Poses are as for ``intersects``."""
    return _call(a, pose_a, b, pose_b, solid, threads, progress).distances()


def closest_points(
    a: Shape,
    pose_a: _Poses,
    b: Shape,
    pose_b: _Poses,
    max_distance: float = math.inf,
    *,
    solid: bool = False,
    threads: int = 0,
    progress: Progress | None = None,
) -> ClosestPoints | None:
    """Return the points of two shapes that are nearest each other, or None if they are beyond ``max_distance``."""
    query = _call(a, pose_a, b, pose_b, solid, threads, progress)
    found: ClosestPoints | None = query.results(ClosestPoints, "closest_points", scalar("max_distance", max_distance))
    return found


def contact(
    a: Shape,
    pose_a: _Poses,
    b: Shape,
    pose_b: _Poses,
    margin: float = 0.0,
    *,
    solid: bool = False,
    threads: int = 0,
    progress: Progress | None = None,
) -> Contact | None:
    """Return where two shapes are nearest or deepest, or None if they are more than ``margin`` apart."""
    query = _call(a, pose_a, b, pose_b, solid, threads, progress)
    found: Contact | None = query.results(Contact, "contacts", scalar("margin", margin))
    return found


def manifolds(a: Shape, pose_a: Pose, b: Shape, pose_b: Pose, margin: float = 0.0) -> list[Manifold]:
    """Return one or two points for each pair of convex parts within ``margin``, with no normals from seams."""
    arguments = shape_handle("a", a), pose_struct(pose_a), shape_handle("b", b), pose_struct(pose_b)
    return split_manifolds(*ask_arrays([manifold_type(2)], "pair2_manifolds", *arguments, scalar("margin", margin)))


def cast_shape(
    a: Shape,
    pose_a: _Poses,
    velocity_a: ArrayLike,
    b: Shape,
    pose_b: _Poses,
    velocity_b: ArrayLike,
    max_t: float = math.inf,
    *,
    target_distance: float = 0.0,
    stop_at_penetration: bool = True,
    solid: bool = False,
    threads: int = 0,
    progress: Progress | None = None,
) -> ShapeHit | None:
    """Return when two shapes that move straight first come within ``target_distance``, or None.

    Unless ``stop_at_penetration``, parts that start so near hit only if they are moving deeper.
    """
    first = _placed("a", a, pose_a) | {"velocity_a": rows("velocity_a", velocity_a, 2)}
    second = _placed("b", b, pose_b) | {"velocity_b": rows("velocity_b", velocity_b, 2)}
    query = PairCall("pair2_batch_", 2, first | second, solid, threads, progress)
    settings = scalar("max_t", max_t), cast_options(target_distance, stop_at_penetration)
    found: ShapeHit | None = query.results(ShapeHit, "casts", *settings)
    return found


def cast_motion(
    a: Shape,
    motion_a: Motion,
    b: Shape,
    motion_b: Motion,
    max_t: float,
    *,
    target_distance: float = 0.0,
    stop_at_penetration: bool = True,
    solid: bool = False,
) -> ShapeHit | None:
    """Return the first hit of two shapes that may turn as they move, or None. The keywords are ``cast_shape``'s."""
    first = shape_handle("a", a), _motion("motion_a", motion_a)
    second = shape_handle("b", b), _motion("motion_b", motion_b)
    cast = cast_options(target_distance, stop_at_penetration)
    options = byref(definition(_abi.estoc_pair_options, solid=bool(solid)))
    hit = ask(_abi.estoc_shape_hit2, "pair2_cast", *first, *second, scalar("max_t", max_t), cast, options)
    point1, point2, normal = (np.array([v.x, v.y]) for v in (hit.point1, hit.point2, hit.normal))
    status = str(STATUSES[hit.status])
    return ShapeHit(hit.t, point1, point2, normal, hit.part1, hit.part2, status) if status else None
