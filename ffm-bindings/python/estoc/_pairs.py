"""Queries on two shapes.

A pose is a ``Pose``. For a batch it is a list of them, or an array whose rows are x, y, z and a quaternion x, y, z, w.
Results are then arrays, with a distance or time that is infinite where there is none, and NaN for an invalid row.
``solid`` makes what a closed mesh encloses belong to it. ``threads`` and ``progress`` are as for a ``Shape``.
"""

import math
from collections.abc import Sequence
from ctypes import byref
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Reals, rows, scalar, vec3
from estoc._errors import type_name
from estoc._library import ask, ask_arrays, definition
from estoc._math import Pose, pose_struct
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
from estoc._shape import Shape, shape_handle

if TYPE_CHECKING:
    from estoc._trimesh import MeshLike

__all__ = [
    "ClosestPoints",
    "Contact",
    "Manifold",
    "Motion",
    "ShapeHit",
    "cast_motion",
    "cast_shape",
    "closest_points",
    "contact",
    "distance",
    "intersects",
    "manifolds",
]

_Shape: TypeAlias = "Shape | MeshLike"
_Poses: TypeAlias = "Pose | Sequence[Pose] | ArrayLike"


@dataclass(frozen=True, eq=False)
class Motion:
    """A steady rigid motion: ``local_center`` moves along a line, while the shape turns about it.

    Both velocities are in world space, and the angular one is in radians a unit of time.
    """

    start: Pose
    velocity: ArrayLike = (0, 0, 0)
    angular_velocity: ArrayLike = (0, 0, 0)
    local_center: ArrayLike = (0, 0, 0)


def _motion(name: str, given: Motion) -> Any:
    if not isinstance(given, Motion):
        raise ValueError(f"{name} must be an estoc.Motion, but has the type {type_name(given)}")
    vectors = (vec3(field, getattr(given, field)) for field in ("velocity", "angular_velocity", "local_center"))
    return _abi.estoc_motion(pose_struct(given.start), *vectors)


def _poses(name: str, given: Any) -> Reals:
    if isinstance(given, Pose):
        return np.concatenate([given.position, given.rotation])
    if isinstance(given, list | tuple) and any(isinstance(one, Pose) for one in given):
        return rows(name, [_poses(name, one) for one in given], 7)
    array = rows(name, given, 7)
    return _poses(name, Pose(array[:3], array[3:])) if array.ndim == 1 else array


def _placed(which: str, shape: _Shape, pose: _Poses) -> dict[str, Handle | Reals]:
    return {which: shape_handle(which, shape), f"pose_{which}": _poses(f"pose_{which}", pose)}


def _call(a: _Shape, pose_a: _Poses, b: _Shape, pose_b: _Poses, *how: Any) -> PairCall:
    return PairCall("pair_batch_", 3, _placed("a", a, pose_a) | _placed("b", b, pose_b), *how)


def intersects(
    a: _Shape,
    pose_a: _Poses,
    b: _Shape,
    pose_b: _Poses,
    *,
    solid: bool = False,
    threads: int = 0,
    progress: Progress | None = None,
) -> Any:
    """Return whether two shapes touch or overlap. A pose may be a list of poses or an ``(n, 7)`` array."""
    return _call(a, pose_a, b, pose_b, solid, threads, progress).intersections()


def distance(
    a: _Shape,
    pose_a: _Poses,
    b: _Shape,
    pose_b: _Poses,
    *,
    solid: bool = False,
    threads: int = 0,
    progress: Progress | None = None,
) -> Any:
    """Return the distance between two shapes: 0 if they intersect. Poses are as for ``intersects``."""
    return _call(a, pose_a, b, pose_b, solid, threads, progress).distances()


def closest_points(
    a: _Shape,
    pose_a: _Poses,
    b: _Shape,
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
    a: _Shape,
    pose_a: _Poses,
    b: _Shape,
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


def manifolds(a: _Shape, pose_a: Pose, b: _Shape, pose_b: Pose, margin: float = 0.0) -> list[Manifold]:
    """Return up to four points for each pair of convex parts within ``margin``, with no normals from seams."""
    arguments = shape_handle("a", a), pose_struct(pose_a), shape_handle("b", b), pose_struct(pose_b)
    return split_manifolds(*ask_arrays([manifold_type(3)], "pair_manifolds", *arguments, scalar("margin", margin)))


def cast_shape(
    a: _Shape,
    pose_a: _Poses,
    velocity_a: ArrayLike,
    b: _Shape,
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
    first = _placed("a", a, pose_a) | {"velocity_a": rows("velocity_a", velocity_a)}
    second = _placed("b", b, pose_b) | {"velocity_b": rows("velocity_b", velocity_b)}
    query = PairCall("pair_batch_", 3, first | second, solid, threads, progress)
    settings = scalar("max_t", max_t), cast_options(target_distance, stop_at_penetration)
    found: ShapeHit | None = query.results(ShapeHit, "casts", *settings)
    return found


def cast_motion(
    a: _Shape,
    motion_a: Motion,
    b: _Shape,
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
    hit = ask(_abi.estoc_shape_hit, "pair_cast", *first, *second, scalar("max_t", max_t), cast, options)
    point1, point2, normal = (np.array([v.x, v.y, v.z]) for v in (hit.point1, hit.point2, hit.normal))
    status = str(STATUSES[hit.status])
    return ShapeHit(hit.t, point1, point2, normal, hit.part1, hit.part2, status) if status else None
