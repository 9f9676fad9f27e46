"""The queries that every shape answers."""

import ctypes
import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from ctypes import byref, c_double, c_int32
from typing import TYPE_CHECKING, Any, ClassVar, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi
from estoc._arrays import Doubles, numbers, rows, scalar, vec3, view
from estoc._library import ask, ask_arrays, call, function, int32
from estoc._mass import MassProperties, ask_mass
from estoc._math import Pose, pose_struct
from estoc._owner import Handle, Owner
from estoc._progress import Progress, running
from estoc._rays import Rays
from estoc._results import Aabb, BoundingSphere, HitLists, PartLists, Projections, RayHits

if TYPE_CHECKING:
    from estoc._trimesh import MeshLike, TriMesh

# A batch of up to this many elements is not worth watching for Ctrl-C.
_BRIEF = 64


class Shape(Owner):
    """An immutable shape, which any number of threads may query at once.

    Queries take one point or an array of any shape that ends in 3, and share these keywords:

    - ``pose`` places the shape, and the query and its results are then in world space.
    - ``solid`` says whether the inside belongs to the shape. From inside, a solid query gives ``t = 0`` or the point
      itself, and a hollow one finds the surface. Meshes and other surfaces are hollow by default, and all else solid.
    - ``threads`` limits the threads; 0 means ``get_num_threads()``.
    - ``progress`` is called with the fraction done, about every 20 ms. Returning ``False`` raises ``CancelledError``.
    """

    _KINDS: ClassVar[dict[int, type["Shape"]]] = {}

    def __init_subclass__(cls, kind: int = 0) -> None:
        """Note which class stands for one of the header's kinds of shape."""
        if kind:
            cls._KINDS[kind] = cls

    @property
    def bounds(self) -> Aabb:
        """The shape's box, in its own space."""
        return self._box("shape_bounds")

    def posed_bounds(self, pose: Pose) -> Aabb:
        """Return a box round the shape at a pose. For a convex shape it is tight."""
        return self._box("shape_posed_bounds", pose_struct(pose))

    def swept_bounds(self, start: Pose, end: Pose) -> Aabb:
        """Return a box round the shape all the way between two poses, as it moves straight and turns the short way."""
        return self._box("shape_swept_bounds", pose_struct(start), pose_struct(end))

    def _box(self, name: str, *poses: object) -> Aabb:
        corners = np.empty((2, 3))
        call(name, self._handle, *poses, corners.ctypes.data)
        return Aabb(*corners)

    @property
    def bounding_sphere(self) -> BoundingSphere:
        """A sphere round the shape, in its own space."""
        center = np.empty(3)
        return BoundingSphere(center, ask(c_double, "shape_bounding_sphere", self._handle, center.ctypes.data))

    @property
    def linear_thickness(self) -> float:
        """How far the shape can move in one step without risk of passing through a thin wall."""
        return float(ask(c_double, "shape_linear_thickness", self._handle))

    @property
    def angular_thickness(self) -> float:
        """Roughly how far, in radians, the shape can turn before it would touch a wall with another face."""
        return float(ask(c_double, "shape_angular_thickness", self._handle))

    def mass_properties(self, density: float = 1.0) -> MassProperties:
        """Return the mass, centre and inertia at an even density. A shape with no volume has no mass."""
        return ask_mass("shape_mass_properties", self._handle, scalar("density", density))

    def feature_normal(self, part: int, feature: int) -> Doubles | None:
        """Return the outward unit normal of a feature, coded as queries give it, or None if it is curved."""
        normal = np.empty(3)
        call("shape_feature_normal", self._handle, int32("part", part), int32("feature", feature), normal.ctypes.data)
        return normal if normal.any() else None

    def to_trimesh(self, subdivisions: int = 32) -> "TriMesh":
        """Return the surface as a mesh, with so many pieces to a circle."""
        return cast("TriMesh", ask_shape("shape_to_trimesh", self._handle, int32("subdivisions", subdivisions)))

    def scaled(self, factors: ArrayLike, *, subdivisions: int = 32) -> "Shape":
        """Return the shape scaled by one factor, or by one an axis. A kind that cannot hold that gives a hull."""
        return ask_shape("shape_scaled", self._handle, scale_factors(factors), int32("subdivisions", subdivisions))

    def _repr_png_(self) -> bytes | None:
        """Show the shape in a notebook."""
        mesh = None if self._is_closed else self.to_trimesh()
        return mesh.render() if mesh and mesh.face_count else None

    def cast_rays(
        self,
        origins: ArrayLike,
        directions: ArrayLike,
        max_t: ArrayLike = math.inf,
        solid: bool | None = None,
        *,
        fields: Iterable[str] | None = None,
        pose: Pose | None = None,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> RayHits:
        """Find the first hit of each ray ``origin + t * direction`` with ``0 <= t <= max_t``.

        By default ``t`` and ``part`` are found now, and the other fields on first use, from a copy of the rays. Naming
        ``fields`` works out just those, in one pass and with no copy.
        """
        handle, rays = self._handle, Rays.of(origins, directions, max_t)
        columns = RayHits._allocate(("t", "part") if fields is None else fields, rays.shape)
        with _query(rays.shape, pose, solid, threads, progress) as options:
            call("shape_cast_rays", handle, byref(rays.struct()), options, byref(RayHits._buffers(columns)))
        if fields is not None:
            return RayHits(columns)
        kept, known = rays.copy(), {name: column.copy() for name, column in columns.items()}

        def complete(name: str) -> NDArray[Any]:
            wanted = RayHits._allocate([name], kept.shape)
            buffers = byref(RayHits._buffers(known)), byref(RayHits._buffers(wanted))
            with _query(kept.shape, pose, solid, threads, None) as options:
                call("shape_complete_hits", handle, byref(kept.struct()), buffers[0], options, buffers[1])
            return wanted[name]

        return RayHits(columns, complete)

    def intersects_rays(
        self,
        origins: ArrayLike,
        directions: ArrayLike,
        max_t: ArrayLike = math.inf,
        solid: bool | None = None,
        *,
        pose: Pose | None = None,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> NDArray[np.bool_]:
        """Return whether each ray hits anything, which is quicker than finding the first hit."""
        rays = Rays.of(origins, directions, max_t)
        hits = np.empty(rays.shape, np.bool_)
        with _query(rays.shape, pose, solid, threads, progress) as options:
            call("shape_intersects_rays", self._handle, byref(rays.struct()), options, hits.ctypes.data)
        return hits[()]

    def cast_rays_all(
        self,
        origins: ArrayLike,
        directions: ArrayLike,
        max_t: ArrayLike = math.inf,
        *,
        pose: Pose | None = None,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> HitLists:
        """Find all the hits of each ray on the surface. An edge or a corner counts once."""
        rays = Rays.of(origins, directions, max_t)
        with _query(rays.shape, pose, None, threads, progress) as options:
            arguments = self._handle, byref(rays.struct()), options
            return HitLists(*ask_arrays([np.int32, np.float64, np.int32], "shape_cast_rays_all", *arguments))

    def project_points(
        self,
        points: ArrayLike,
        solid: bool | None = None,
        *,
        max_distance: float = math.inf,
        fields: Iterable[str] = ("point", "distance", "part"),
        pose: Pose | None = None,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> Projections:
        """Find the closest point to each point, if it is within ``max_distance``. Only ``fields`` are worked out."""
        array, cap = rows("points", points), scalar("max_distance", max_distance)
        columns = Projections._allocate(fields, array.shape[:-1])
        with _query(array.shape[:-1], pose, solid, threads, progress) as options:
            call("shape_project_points", self._handle, view(array), cap, options, byref(Projections._buffers(columns)))
        return Projections(columns)

    def contains(
        self, points: ArrayLike, *, pose: Pose | None = None, threads: int = 0, progress: Progress | None = None
    ) -> NDArray[np.bool_]:
        """Return whether each point is inside or on the surface. A mesh with holes goes by winding number."""
        array = rows("points", points)
        inside = np.empty(array.shape[:-1], np.bool_)
        with _query(inside.shape, pose, None, threads, progress) as options:
            call("shape_contains_points", self._handle, view(array), options, inside.ctypes.data)
        return inside[()]

    def signed_distance(
        self, points: ArrayLike, *, pose: Pose | None = None, threads: int = 0, progress: Progress | None = None
    ) -> Doubles:
        """Return each point's distance to the surface: negative inside, and NaN for an invalid point."""
        array = rows("points", points)
        distances = np.empty(array.shape[:-1])
        with _query(distances.shape, pose, None, threads, progress) as options:
            call("shape_signed_distances", self._handle, view(array), options, view(distances))
        return distances[()]


class CompositeShape(Shape):
    """A shape of many parts, numbered from 0. Every query says which part it met."""

    def overlap_boxes(
        self, boxes: ArrayLike, *, pose: Pose | None = None, threads: int = 0, progress: Progress | None = None
    ) -> PartLists:
        """Find the parts that touch each box. A box is a pair of corners, min and max, or those six numbers."""
        array = numbers("boxes", boxes)
        array = rows("boxes", array.reshape(-1, 6) if array.shape[-2:] == (2, 3) else array, 6)
        with _query(array.shape[:-1], pose, None, threads, progress) as options:
            return PartLists(
                *ask_arrays([np.int32, np.int32], "shape_overlap_boxes", self._handle, view(array), options)
            )


class ShapeHandle(Handle):
    """An ``estoc_shape``."""

    _destroy = staticmethod(function("shape_destroy"))


def wrap_shape(handle: ShapeHandle) -> Shape:
    """Return the object, of the right class, that owns a new handle."""
    return Shape._KINDS[ask(c_int32, "shape_kind", handle)]._owning(handle)


def shape_handle(name: str, given: "Shape | MeshLike") -> Handle:
    """Return the handle of a shape that an argument gives. A ``trimesh`` object is made into a mesh."""
    if isinstance(given, Shape):
        return given._handle
    if not (hasattr(given, "faces") or hasattr(given, "to_mesh")):
        raise ValueError(f"{name} must be a 3D shape, but is a {type(given).__name__}")
    return cast("type[TriMesh]", Shape._KINDS[_abi.SHAPE_TRIMESH])(given)._handle


def ask_shape(name: str, *arguments: object) -> Shape:
    """Call a function whose last parameter is a shape that it makes."""
    return wrap_shape(ShapeHandle.made_by(name, *arguments))


def scale_factors(factors: ArrayLike) -> _abi.estoc_vec3:
    """Return one factor an axis."""
    array = numbers("factors", factors)
    return vec3("factors", array if array.ndim else np.repeat(array, 3))


@contextmanager
def _query(
    shape: tuple[int, ...], pose: Pose | None, solid: bool | None, threads: int, progress: Progress | None
) -> Iterator[Any]:
    placed = None if pose is None else pose_struct(pose)
    with running(
        _abi.estoc_query_options,
        threads,
        progress,
        brief=math.prod(shape) <= _BRIEF,
        pose=None if placed is None else ctypes.addressof(placed),
        solid=_abi.SOLID_DEFAULT if solid is None else _abi.SOLID if solid else _abi.HOLLOW,
    ) as options:
        yield options
