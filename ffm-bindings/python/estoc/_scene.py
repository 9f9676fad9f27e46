"""Queries on all the colliders of a world, in either dimension."""

import math
from collections.abc import Iterable
from ctypes import byref
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi
from estoc._arrays import Doubles, Ints, Reals, numbers, rows, scalar, view
from estoc._library import ask_arrays, definition
from estoc._pair_calls import STATUSES, PairCall, cast_options
from estoc._rays import Rays
from estoc._results import Columns, Projections, RayHits
from estoc._scene_options import scene_options
from estoc._world_base import WorldBase

__all__ = ["ColliderLists", "SceneHitLists", "SceneProjections", "SceneRayHits", "SceneShapeHits"]

_COLLIDER: dict[str, tuple[str, type, tuple[int, ...]]] = {"collider": ("colliders", np.int32, ())}


@dataclass(frozen=True, init=False, eq=False, repr=False)
class SceneRayHits(RayHits):
    """Each ray's first hit in a world. ``collider`` is the row of the collider hit, or -1."""

    collider: Ints

    _LAYOUT: ClassVar = RayHits._LAYOUT | _COLLIDER

    @property
    def hit(self) -> NDArray[np.bool_]:
        """Whether each ray hit anything."""
        return self.collider >= 0


@dataclass(frozen=True, init=False, eq=False, repr=False)
class SceneProjections(Projections):
    """Each point's closest point in a world. ``collider`` is a row or -1, and ``inside`` is about that collider."""

    collider: Ints

    _LAYOUT: ClassVar = Projections._LAYOUT | _COLLIDER


class SceneHitLists(NamedTuple):
    """All the hits of each ray, nearest first. Ray ``i``'s run from ``offsets[i]`` up to ``offsets[i + 1]``."""

    offsets: Ints
    collider: Ints
    t: Doubles
    part: Ints


class ColliderLists(NamedTuple):
    """Rows of colliders, ascending. Element ``i``'s run from ``offsets[i]`` up to ``offsets[i + 1]``."""

    offsets: Ints
    collider: Ints


class SceneShapeHits(NamedTuple):
    """Each cast's first hit, as a ``ShapeHit`` whose second shape is the collider in the row ``collider``.

    A miss has ``t`` infinity, and an invalid cast NaN; both have ``collider`` -1.
    """

    collider: Any
    t: Any
    point1: Doubles
    point2: Doubles
    normal: Doubles
    part1: Any
    part2: Any
    status: Any


class SceneQueries(WorldBase):
    """A world's queries. They see it as it is, with no step first, and any number of threads may ask at once.

    Each takes one element or an array of them, and names a collider by its row. Where colliders tie, the one added
    first wins. They share these keywords, and a collider must pass every filter:

    - ``kinds``: any of ``"dynamic"``, ``"fixed"`` and ``"kinematic"``. A collider without a body counts as fixed.
    - ``sensors``, ``non_sensors``: whether each sort is seen. By default both are.
    - ``mask`` must share a bit with a collider's groups, and ``groups`` with its mask.
    - ``exclude_body``, ``exclude_collider``: one of each to leave out.
    - ``predicate`` is given a collider, and says whether it is seen. It may read the world, but not change it.
    - ``solid``, ``threads``, ``progress``: as in a shape's queries.
    """

    def cast_rays(
        self,
        origins: ArrayLike,
        directions: ArrayLike,
        max_t: ArrayLike = math.inf,
        solid: bool | None = None,
        *,
        fields: Iterable[str] | None = None,
        **options: Any,
    ) -> SceneRayHits:
        """Find the first hit of each ray ``origin + t * direction`` with ``0 <= t <= max_t``.

        Since the world may change, every field is worked out now. Naming ``fields`` saves all others but ``collider``.
        """
        rays = Rays.of(origins, directions, max_t, self._SPACE.width)
        columns, colliders = self._columns(RayHits, RayHits._LAYOUT if fields is None else fields, rays.shape)
        with scene_options(self, rays.shape, solid, **options) as given:
            self._call("cast_rays", self._rays(rays), given, byref(RayHits._buffers(columns)), colliders.ctypes.data)
        return SceneRayHits(columns | {"collider": colliders})

    def intersects_rays(
        self,
        origins: ArrayLike,
        directions: ArrayLike,
        max_t: ArrayLike = math.inf,
        solid: bool | None = None,
        **options: Any,
    ) -> NDArray[np.bool_]:
        """Return whether each ray hits anything, which is quicker than finding the first hit."""
        rays = Rays.of(origins, directions, max_t, self._SPACE.width)
        hits = np.empty(rays.shape, np.bool_)
        with scene_options(self, rays.shape, solid, **options) as given:
            self._call("intersects_rays", self._rays(rays), given, hits.ctypes.data)
        return hits[()]

    def cast_rays_all(
        self, origins: ArrayLike, directions: ArrayLike, max_t: ArrayLike = math.inf, **options: Any
    ) -> SceneHitLists:
        """Find all the hits of each ray on surfaces: a convex collider has one on the way in and one on the way out."""
        rays = Rays.of(origins, directions, max_t, self._SPACE.width)
        name = self._SPACE.name("world", "cast_rays_all")
        with scene_options(self, rays.shape, **options) as given:
            found = ask_arrays([np.int32, np.int32, np.float64, np.int32], name, self._handle, self._rays(rays), given)
        return SceneHitLists(*found)

    def project_points(
        self,
        points: ArrayLike,
        solid: bool | None = None,
        *,
        max_distance: float = math.inf,
        fields: Iterable[str] = ("point", "distance", "part", "feature"),
        **options: Any,
    ) -> SceneProjections:
        """Find the closest point within ``max_distance`` of each point: its ``collider``, and the ``fields``."""
        array, cap = rows("points", points, self._SPACE.width), scalar("max_distance", max_distance)
        columns, colliders = self._columns(Projections, fields, array.shape[:-1])
        with scene_options(self, colliders.shape, solid, **options) as given:
            buffers = byref(Projections._buffers(columns))
            self._call("project_points", view(array), cap, given, buffers, colliders.ctypes.data)
        return SceneProjections(columns | {"collider": colliders})

    def containing_points(self, points: ArrayLike, **options: Any) -> ColliderLists:
        """Find the colliders whose shapes contain each point, hollow ones too."""
        return self._lists("containing_points", (), rows("points", points, self._SPACE.width), options)

    def overlapping_boxes(self, boxes: ArrayLike, **options: Any) -> ColliderLists:
        """Find the colliders whose shapes overlap each box: its corners, min and max, or their numbers in a row."""
        array, width = numbers("boxes", boxes), self._SPACE.width
        array = rows("boxes", array.reshape(-1, 2 * width) if array.shape[-2:] == (2, width) else array, 2 * width)
        return self._lists("overlapping_boxes", (), array, options)

    def overlapping_shapes(self, shape: Any, poses: Any, **options: Any) -> ColliderLists:
        """Find the colliders that touch or overlap a shape at each pose: a ``Pose``, or a row of its numbers."""
        handle = self._SPACE.shape.send("shape", shape)
        return self._lists("overlapping_shapes", (handle,), self._pose_rows(poses), options)

    def first_overlapping_shapes(self, shape: Any, poses: Any, **options: Any) -> Ints:
        """Return the row of the first collider that overlaps a shape at each pose, or -1."""
        handle, array = self._SPACE.shape.send("shape", shape), self._pose_rows(poses)
        colliders = np.empty(array.shape[:-1], np.int32)
        with scene_options(self, colliders.shape, **options) as given:
            self._call("first_overlapping_shapes", handle, view(array), given, colliders.ctypes.data)
        return colliders[()]

    def cast_shapes(
        self,
        shape: Any,
        poses: Any,
        velocities: ArrayLike,
        max_t: float = math.inf,
        *,
        target_distance: float = 0.0,
        stop_at_penetration: bool = True,
        **options: Any,
    ) -> SceneShapeHits:
        """Find when a shape that moves straight from each pose first comes within ``target_distance`` of a collider.

        Colliders stand still. Unless ``stop_at_penetration``, one that starts so near is hit only by moving deeper.
        """
        handle, width = self._SPACE.shape.send("shape", shape), self._SPACE.width
        motions: dict[str, Any] = {"poses": self._pose_rows(poses), "velocities": rows("velocities", velocities, width)}
        # This checks the arrays, and broadcasts them in place.
        batch = PairCall("", width, motions, solid=False, threads=0, progress=None).shape
        t, (point1, point2, normal) = np.empty(batch), np.empty((3, *batch, width))
        collider, part1, part2, status = (np.empty(batch, np.int32) for _ in range(4))
        reals = {"times": view(t), "points1": view(point1), "points2": view(point2), "normals": view(normal)}
        ints = {"parts1": part1.ctypes.data, "parts2": part2.ctypes.data, "statuses": status.ctypes.data}
        results = byref(definition(_abi.estoc_pair_results, **reals, **ints))
        cast = scalar("max_t", max_t), cast_options(target_distance, stop_at_penetration)
        with scene_options(self, batch, **options) as given:
            self._call("cast_shapes", handle, *map(view, motions.values()), *cast, given, results, collider.ctypes.data)
        return SceneShapeHits(collider[()], t[()], point1, point2, normal, part1[()], part2[()], STATUSES[status])

    def _rays(self, rays: Rays) -> Any:
        return byref(rays.struct(self._SPACE.struct("rays")))

    def _columns(
        self, kind: type[RayHits | Projections], fields: Iterable[str], batch: tuple[int, ...]
    ) -> tuple[Columns, Ints]:
        names = [name for name in ([fields] if isinstance(fields, str) else fields) if name != "collider"]
        return kind._allocate(names, batch, self._SPACE.width), np.empty(batch, np.int32)

    def _lists(self, verb: str, leading: tuple[object, ...], array: Reals, options: dict[str, Any]) -> ColliderLists:
        name = self._SPACE.name("world", verb)
        with scene_options(self, array.shape[:-1], **options) as given:
            found = ask_arrays([np.int32, np.int32], name, self._handle, *leading, view(array), given)
        return ColliderLists(*found)

    def _pose_rows(self, given: Any) -> Reals:
        if hasattr(given, "rotation"):
            return np.frombuffer(self._SPACE.pose.send("poses", given), np.float64)
        if isinstance(given, list | tuple) and any(hasattr(one, "rotation") for one in given):
            given = [self._pose_rows(one) for one in given]
        return rows("poses", given, 7 if self._SPACE.width == 3 else 3)
