"""The queries that every shape answers, in either dimension."""

import ctypes
import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from ctypes import byref, c_double
from functools import partial
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi
from estoc._arrays import Doubles, numbers, rows, scalar, view
from estoc._library import ask, ask_arrays, call, int32
from estoc._owner import Handle, Owner
from estoc._paths import FilePath, host_path
from estoc._progress import Progress, running
from estoc._rays import Rays
from estoc._results import Aabb, BoundingSphere, HitLists, PartLists, Projections, RayHits

PoseT = TypeVar("PoseT")

# A batch of up to this many elements is not worth watching for Ctrl-C.
_BRIEF = 64


class Space(NamedTuple):
    """What differs between the dimensions: the numbers to a point, how functions begin, and the structs."""

    width: int
    prefix: str
    rays: Any
    options: Any
    pose: Callable[[Any], Any]

    def name(self, function: str) -> str:
        """Return the header's name for a function on a shape."""
        return f"{self.prefix}_{function}"

    @contextmanager
    def query(
        self, shape: tuple[int, ...], pose: object, solid: bool | None, threads: int, progress: Progress | None
    ) -> Iterator[Any]:
        """Give the options of a batch of this shape."""
        placed = None if pose is None else self.pose(pose)
        with running(
            self.options,
            threads,
            progress,
            brief=math.prod(shape) <= _BRIEF,
            pose=None if placed is None else ctypes.addressof(placed),
            solid=_abi.SOLID_DEFAULT if solid is None else _abi.SOLID if solid else _abi.HOLLOW,
        ) as options:
            yield options


class AnyShape(Owner, Generic[PoseT]):
    """An immutable shape, which any number of threads may query at once.

    Queries take one point or an array of any shape that ends in 3, or in 2D in 2, and share these keywords:

    - ``pose`` places the shape, and the query and its results are then in world space.
    - ``solid`` says whether the inside belongs to the shape. From inside, a solid query gives ``t = 0`` or the point
      itself, and a hollow one finds the surface. Meshes and other surfaces are hollow by default, and all else solid.
    - ``threads`` limits the threads; 0 means ``get_num_threads()``.
    - ``progress`` is called with the fraction done, about every 20 ms. Returning ``False`` raises ``CancelledError``.
    """

    _SPACE: ClassVar[Space]

    def save(self, path: FilePath) -> None:
        """Write a ``.json`` or ``.estoc`` file, which keeps every bit, and appears whole or not at all."""
        call(self._SPACE.name("write"), self._handle, host_path(path))

    def to_bytes(self) -> bytes:
        """Return the binary form, which ``from_bytes`` reads."""
        return ask_arrays([np.uint8], self._SPACE.name("to_bytes"), self._handle)[0].tobytes()

    def to_json(self) -> str:
        """Return the JSON form, which ``from_json`` reads."""
        return ask_arrays([np.uint8], self._SPACE.name("to_json"), self._handle)[0].tobytes().decode()

    @staticmethod
    def _decode(data: bytes) -> Handle:
        """Make a handle from either form."""
        raise NotImplementedError

    def __getstate__(self) -> object:
        """Pickle as the binary form, which carries its version."""
        return self.to_bytes()

    def __setstate__(self, state: Any) -> None:
        """Leave the building to the first use."""
        self._pending = partial(self._decode, state)

    @property
    def bounds(self) -> Aabb:
        """The shape's box, in its own space."""
        return self._box(self._SPACE.name("bounds"))

    def posed_bounds(self, pose: PoseT) -> Aabb:
        """Return a box round the shape at a pose. For a convex shape it is tight."""
        return self._box(self._SPACE.name("posed_bounds"), self._SPACE.pose(pose))

    def swept_bounds(self, start: PoseT, end: PoseT) -> Aabb:
        """Return a box round the shape all the way between two poses, as it moves straight and turns the short way."""
        return self._box(self._SPACE.name("swept_bounds"), self._SPACE.pose(start), self._SPACE.pose(end))

    def _box(self, name: str, *poses: object) -> Aabb:
        corners = np.empty((2, self._SPACE.width))
        call(name, self._handle, *poses, corners.ctypes.data)
        return Aabb(*corners)

    @property
    def bounding_sphere(self) -> BoundingSphere:
        """A sphere round the shape, in its own space."""
        center = np.empty(self._SPACE.width)
        return BoundingSphere(
            center, ask(c_double, self._SPACE.name("bounding_sphere"), self._handle, center.ctypes.data)
        )

    @property
    def linear_thickness(self) -> float:
        """How far the shape can move in one step without risk of passing through a thin wall."""
        return float(ask(c_double, self._SPACE.name("linear_thickness"), self._handle))

    @property
    def angular_thickness(self) -> float:
        """Roughly how far, in radians, the shape can turn before it would touch a wall with another face."""
        return float(ask(c_double, self._SPACE.name("angular_thickness"), self._handle))

    def feature_normal(self, part: int, feature: int) -> Doubles | None:
        """Return the outward unit normal of a feature, coded as queries give it, or None if it is curved."""
        normal = np.empty(self._SPACE.width)
        call(
            self._SPACE.name("feature_normal"),
            self._handle,
            int32("part", part),
            int32("feature", feature),
            normal.ctypes.data,
        )
        return normal if normal.any() else None

    def cast_rays(
        self,
        origins: ArrayLike,
        directions: ArrayLike,
        max_t: ArrayLike = math.inf,
        solid: bool | None = None,
        *,
        fields: Iterable[str] | None = None,
        pose: PoseT | None = None,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> RayHits:
        """Find the first hit of each ray ``origin + t * direction`` with ``0 <= t <= max_t``.

        By default ``t`` and ``part`` are found now, and the other fields on first use, from a copy of the rays. Naming
        ``fields`` works out just those, in one pass and with no copy.
        """
        handle, rays = self._handle, Rays.of(origins, directions, max_t, self._SPACE.width)
        columns = RayHits._allocate(("t", "part") if fields is None else fields, rays.shape, self._SPACE.width)
        with self._SPACE.query(rays.shape, pose, solid, threads, progress) as options:
            call(
                self._SPACE.name("cast_rays"),
                handle,
                byref(rays.struct(self._SPACE.rays)),
                options,
                byref(RayHits._buffers(columns)),
            )
        if fields is not None:
            return RayHits(columns)
        kept, known = rays.copy(), {name: column.copy() for name, column in columns.items()}

        def complete(name: str) -> NDArray[Any]:
            wanted = RayHits._allocate([name], kept.shape, self._SPACE.width)
            buffers = byref(RayHits._buffers(known)), byref(RayHits._buffers(wanted))
            with self._SPACE.query(kept.shape, pose, solid, threads, None) as options:
                call(
                    self._SPACE.name("complete_hits"),
                    handle,
                    byref(kept.struct(self._SPACE.rays)),
                    buffers[0],
                    options,
                    buffers[1],
                )
            return wanted[name]

        return RayHits(columns, complete)

    def intersects_rays(
        self,
        origins: ArrayLike,
        directions: ArrayLike,
        max_t: ArrayLike = math.inf,
        solid: bool | None = None,
        *,
        pose: PoseT | None = None,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> NDArray[np.bool_]:
        """Return whether each ray hits anything, which is quicker than finding the first hit."""
        rays = Rays.of(origins, directions, max_t, self._SPACE.width)
        hits = np.empty(rays.shape, np.bool_)
        with self._SPACE.query(rays.shape, pose, solid, threads, progress) as options:
            call(
                self._SPACE.name("intersects_rays"),
                self._handle,
                byref(rays.struct(self._SPACE.rays)),
                options,
                hits.ctypes.data,
            )
        return hits[()]

    def cast_rays_all(
        self,
        origins: ArrayLike,
        directions: ArrayLike,
        max_t: ArrayLike = math.inf,
        *,
        pose: PoseT | None = None,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> HitLists:
        """Find all the hits of each ray on the surface. An edge or a corner counts once."""
        rays = Rays.of(origins, directions, max_t, self._SPACE.width)
        with self._SPACE.query(rays.shape, pose, None, threads, progress) as options:
            arguments = self._handle, byref(rays.struct(self._SPACE.rays)), options
            return HitLists(
                *ask_arrays([np.int32, np.float64, np.int32], self._SPACE.name("cast_rays_all"), *arguments)
            )

    def project_points(
        self,
        points: ArrayLike,
        solid: bool | None = None,
        *,
        max_distance: float = math.inf,
        fields: Iterable[str] = ("point", "distance", "part"),
        pose: PoseT | None = None,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> Projections:
        """Find the closest point to each point, if it is within ``max_distance``. Only ``fields`` are worked out."""
        array, cap = rows("points", points, self._SPACE.width), scalar("max_distance", max_distance)
        columns = Projections._allocate(fields, array.shape[:-1], self._SPACE.width)
        with self._SPACE.query(array.shape[:-1], pose, solid, threads, progress) as options:
            call(
                self._SPACE.name("project_points"),
                self._handle,
                view(array),
                cap,
                options,
                byref(Projections._buffers(columns)),
            )
        return Projections(columns)

    def contains(
        self, points: ArrayLike, *, pose: PoseT | None = None, threads: int = 0, progress: Progress | None = None
    ) -> NDArray[np.bool_]:
        """Return whether each point is inside or on the surface. A mesh with holes goes by winding number."""
        array = rows("points", points, self._SPACE.width)
        inside = np.empty(array.shape[:-1], np.bool_)
        with self._SPACE.query(inside.shape, pose, None, threads, progress) as options:
            call(self._SPACE.name("contains_points"), self._handle, view(array), options, inside.ctypes.data)
        return inside[()]

    def signed_distance(
        self, points: ArrayLike, *, pose: PoseT | None = None, threads: int = 0, progress: Progress | None = None
    ) -> Doubles:
        """Return each point's distance to the surface: negative inside, and NaN for an invalid point."""
        array = rows("points", points, self._SPACE.width)
        distances = np.empty(array.shape[:-1])
        with self._SPACE.query(distances.shape, pose, None, threads, progress) as options:
            call(self._SPACE.name("signed_distances"), self._handle, view(array), options, view(distances))
        return distances[()]


class AnyComposite(AnyShape[PoseT]):
    """A shape of many parts, numbered from 0."""

    def overlap_boxes(
        self, boxes: ArrayLike, *, pose: PoseT | None = None, threads: int = 0, progress: Progress | None = None
    ) -> PartLists:
        """Find the parts that touch each box. A box is a pair of corners, min and max, or their numbers in a row."""
        array, width = numbers("boxes", boxes), self._SPACE.width
        array = rows("boxes", array.reshape(-1, 2 * width) if array.shape[-2:] == (2, width) else array, 2 * width)
        with self._SPACE.query(array.shape[:-1], pose, None, threads, progress) as options:
            return PartLists(
                *ask_arrays([np.int32, np.int32], self._SPACE.name("overlap_boxes"), self._handle, view(array), options)
            )
