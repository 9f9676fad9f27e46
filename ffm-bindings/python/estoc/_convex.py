"""The convex shapes, and the half-space."""

from __future__ import annotations

from ctypes import byref, c_double, c_int32
from functools import cached_property
from typing import ClassVar, NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, Ints, read_only, rows, scalar, vec3, view
from estoc._library import ask, ask_arrays, call, int32
from estoc._shape import Shape, ShapeHandle, ask_shape, shape_handle

__all__ = [
    "Ball",
    "Capsule",
    "Cone",
    "ConvexHull",
    "ConvexShape",
    "Cuboid",
    "Cylinder",
    "HalfSpace",
    "Rounded",
    "Segment",
    "SupportFace",
    "Tetrahedron",
    "Triangle",
]


class SupportFace(NamedTuple):
    """A flat piece of a convex shape's surface: its feature, outward normal, and corners in counter-clockwise order."""

    feature: int
    normal: Doubles
    corners: Doubles


class _Simple(Shape):
    """A shape that a few numbers describe."""

    _SHOWN: ClassVar[tuple[str, ...]]

    @cached_property
    def _numbers(self) -> Doubles:
        return read_only(ask_arrays([np.float64], "shape_numbers", self._handle)[0])

    def __repr__(self) -> str:
        """Show what the shape was made from."""
        values = {} if self._is_closed else {name: getattr(self, name) for name in self._SHOWN}
        shown = [
            f"{name}={value.tolist() if isinstance(value, np.ndarray) else value}" for name, value in values.items()
        ]
        return f"{type(self).__name__}({', '.join(shown) or 'closed'})"


class ConvexShape(_Simple):
    """A convex shape. It has the one part 0, and is solid unless a query says otherwise."""

    def support_point(self, direction: ArrayLike) -> Doubles:
        """Return a point of the shape that is farthest along a direction."""
        point = np.empty(3)
        call("convex_support_point", self._handle, vec3("direction", direction), point.ctypes.data)
        return point

    def support_face(self, direction: ArrayLike) -> SupportFace:
        """Return the flat piece of the surface that looks most nearly along a direction."""
        feature, normal = c_int32(), np.empty(3)
        arguments = self._handle, vec3("direction", direction), byref(feature), normal.ctypes.data
        (corners,) = ask_arrays([np.float64], "convex_support_face", *arguments)
        return SupportFace(feature.value, normal, corners.reshape(-1, 3))

    def rounded(self, radius: float) -> Rounded:
        """Return the shape of all points within a radius of this one."""
        return Rounded(self, radius)


class Ball(ConvexShape, kind=_abi.SHAPE_BALL):
    """A ball about the origin."""

    _SHOWN = ("radius",)

    def __init__(self, radius: float) -> None:
        """Take a positive radius."""
        self._held = ShapeHandle.made_by("ball_create", scalar("radius", radius))

    @property
    def radius(self) -> float:
        """The radius."""
        return float(self._numbers[0])


class Cuboid(ConvexShape, kind=_abi.SHAPE_CUBOID):
    """A box about the origin."""

    _SHOWN = ("half_extents",)

    def __init__(self, half_extents: ArrayLike) -> None:
        """Take half the size along each axis."""
        self._held = ShapeHandle.made_by("cuboid_create", vec3("half_extents", half_extents))

    @property
    def half_extents(self) -> Doubles:
        """Half the size along each axis."""
        return self._numbers[:]


class Capsule(ConvexShape, kind=_abi.SHAPE_CAPSULE):
    """All points within a radius of a segment."""

    _SHOWN = (
        "a",
        "b",
        "radius",
    )

    def __init__(self, half_height: float, radius: float) -> None:
        """Make one along Y, about the origin. The half-height is that of its segment, without the caps."""
        self._held = ShapeHandle.made_by("capsule_create", scalar("half_height", half_height), scalar("radius", radius))

    @property
    def a(self) -> Doubles:
        """The centre of the first cap."""
        return self._numbers[0:3]

    @property
    def b(self) -> Doubles:
        """The centre of the second cap."""
        return self._numbers[3:6]

    @property
    def radius(self) -> float:
        """The radius."""
        return float(self._numbers[6])

    @property
    def half_height(self) -> float:
        """Half the length of the segment."""
        return float(np.linalg.norm(self.b - self.a) / 2)

    @staticmethod
    def between(a: ArrayLike, b: ArrayLike, radius: float) -> Capsule:
        """Make one round the segment between two points."""
        return cast("Capsule", ask_shape("capsule_between", vec3("a", a), vec3("b", b), scalar("radius", radius)))


class Cylinder(ConvexShape, kind=_abi.SHAPE_CYLINDER):
    """A cylinder along Y, about the origin."""

    _SHOWN = (
        "half_height",
        "radius",
    )

    def __init__(self, half_height: float, radius: float) -> None:
        """Take a positive half-height and radius."""
        self._held = ShapeHandle.made_by(
            "cylinder_create", scalar("half_height", half_height), scalar("radius", radius)
        )

    @property
    def half_height(self) -> float:
        """Half the height."""
        return float(self._numbers[0])

    @property
    def radius(self) -> float:
        """The radius."""
        return float(self._numbers[1])


class Cone(ConvexShape, kind=_abi.SHAPE_CONE):
    """A cone along Y, about the origin, with its apex at +half_height."""

    _SHOWN = (
        "half_height",
        "radius",
    )

    def __init__(self, half_height: float, radius: float) -> None:
        """Take a positive half-height, and the radius of the base."""
        self._held = ShapeHandle.made_by("cone_create", scalar("half_height", half_height), scalar("radius", radius))

    @property
    def half_height(self) -> float:
        """Half the height."""
        return float(self._numbers[0])

    @property
    def radius(self) -> float:
        """The radius."""
        return float(self._numbers[1])


class Segment(ConvexShape, kind=_abi.SHAPE_SEGMENT):
    """A segment. A ray hits it by passing within rounding of it."""

    _SHOWN = (
        "a",
        "b",
    )

    def __init__(self, a: ArrayLike, b: ArrayLike) -> None:
        """Take the two ends."""
        self._held = ShapeHandle.made_by("segment_create", vec3("a", a), vec3("b", b))

    @property
    def a(self) -> Doubles:
        """Vertex 0."""
        return self._numbers[0:3]

    @property
    def b(self) -> Doubles:
        """Vertex 1."""
        return self._numbers[3:6]

    @property
    def length(self) -> float:
        """The distance between the ends."""
        return float(np.linalg.norm(self.b - self.a))


class Triangle(ConvexShape, kind=_abi.SHAPE_TRIANGLE):
    """A triangle, with the edges AB, BC and CA."""

    _SHOWN = (
        "a",
        "b",
        "c",
    )

    def __init__(self, a: ArrayLike, b: ArrayLike, c: ArrayLike) -> None:
        """Take the corners, counter-clockwise from the front."""
        self._held = ShapeHandle.made_by("triangle_create", vec3("a", a), vec3("b", b), vec3("c", c))

    @property
    def a(self) -> Doubles:
        """Vertex 0."""
        return self._numbers[0:3]

    @property
    def b(self) -> Doubles:
        """Vertex 1."""
        return self._numbers[3:6]

    @property
    def c(self) -> Doubles:
        """Vertex 2."""
        return self._numbers[6:9]

    @property
    def area(self) -> float:
        """The area."""
        return float(np.linalg.norm(np.cross(self.b - self.a, self.c - self.a)) / 2)


class Tetrahedron(ConvexShape, kind=_abi.SHAPE_TETRAHEDRON):
    """A tetrahedron. ``FACES`` and ``EDGES`` give the vertices of each face and edge, as features number them."""

    _SHOWN = (
        "a",
        "b",
        "c",
        "d",
    )

    def __init__(self, a: ArrayLike, b: ArrayLike, c: ArrayLike, d: ArrayLike) -> None:
        """Take the vertices, either way round."""
        self._held = ShapeHandle.made_by("tetrahedron_create", vec3("a", a), vec3("b", b), vec3("c", c), vec3("d", d))

    @property
    def a(self) -> Doubles:
        """Vertex 0."""
        return self._numbers[0:3]

    @property
    def b(self) -> Doubles:
        """Vertex 1."""
        return self._numbers[3:6]

    @property
    def c(self) -> Doubles:
        """Vertex 2."""
        return self._numbers[6:9]

    @property
    def d(self) -> Doubles:
        """Vertex 3."""
        return self._numbers[9:12]

    FACES = ((0, 1, 2), (0, 1, 3), (0, 2, 3), (1, 2, 3))
    EDGES = ((0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3))

    def face(self, face: int) -> Triangle:
        """Return a face, from 0 to 3."""
        return Triangle(*self._numbers.reshape(4, 3)[list(_numbered("face", face, self.FACES))])

    def edge(self, edge: int) -> Segment:
        """Return an edge, from 0 to 5."""
        return Segment(*self._numbers.reshape(4, 3)[list(_numbered("edge", edge, self.EDGES))])

    @property
    def signed_volume(self) -> float:
        """det(b - a, c - a, d - a) / 6, whose sign is exact."""
        return float(ask(c_double, "tetrahedron_signed_volume", self._handle))

    @property
    def volume(self) -> float:
        """The volume, never negative."""
        return abs(self.signed_volume)

    @property
    def center(self) -> Doubles:
        """The mean of the vertices."""
        return self.bounding_sphere.center

    def barycentrics(self, point: ArrayLike) -> Doubles | None:
        """Return the weights of the four vertices that give a point, or None if the tetrahedron is flat."""
        weights = np.empty(4)
        call("tetrahedron_barycentrics", self._handle, vec3("point", point), weights.ctypes.data)
        return None if np.isnan(weights).any() else weights


class ConvexHull(ConvexShape, kind=_abi.SHAPE_CONVEX_HULL):
    """The convex hull of some points, in which nearly coplanar triangles count as one face."""

    def __init__(self, points: ArrayLike, max_vertices: int | None = None) -> None:
        """Take ``(n, 3)`` points, or a mesh. Too few, flat or non-finite points raise ``DegenerateHullError``."""
        array = rows("points", getattr(points, "vertices", points))
        if max_vertices == 0:
            raise ValueError("max_vertices must be at least 4, or None, but is 0")
        self._held = ShapeHandle.made_by("convex_hull_create", view(array), int32("max_vertices", max_vertices or 0))

    @property
    def vertices(self) -> Doubles:
        """The ``(n, 3)`` corners, in the order of the points given."""
        return self._numbers.reshape(-1, 3)

    @property
    def polygons(self) -> list[Ints]:
        """The vertex numbers of each face, counter-clockwise from outside."""
        offsets, vertices = ask_arrays([np.int32, np.int32], "convex_hull_faces", self._handle)
        return np.split(vertices, offsets[1:-1])

    @property
    def edges(self) -> Ints:
        """The ``(m, 2)`` vertex numbers of the edges between faces."""
        return ask_arrays([np.int32], "convex_hull_edges", self._handle)[0].reshape(-1, 2)

    def __repr__(self) -> str:
        """Show the hull's size."""
        return "ConvexHull(closed)" if self._is_closed else f"ConvexHull({len(self.vertices):,} vertices)"


class Rounded(ConvexShape, kind=_abi.SHAPE_ROUNDED):
    """All points within a radius of another convex shape."""

    _SHOWN = (
        "inner",
        "radius",
    )

    def __init__(self, inner: ConvexShape, radius: float) -> None:
        """Take the shape and a positive radius. Rounding a rounded shape adds the radii."""
        self._held = ShapeHandle.made_by("rounded_create", shape_handle("inner", inner), scalar("radius", radius))

    @property
    def radius(self) -> float:
        """The radius."""
        return float(self._numbers[0])

    @property
    def inner(self) -> ConvexShape:
        """The shape that was rounded."""
        return cast("ConvexShape", ask_shape("rounded_inner", self._handle))


class HalfSpace(_Simple, kind=_abi.SHAPE_HALF_SPACE):
    """All points on or behind a plane through the origin. It has an infinite box, no mass, and an empty mesh."""

    _SHOWN = ("normal",)

    def __init__(self, normal: ArrayLike = (0, 1, 0)) -> None:
        """Take the outward normal, which need not be unit."""
        self._held = ShapeHandle.made_by("half_space_create", vec3("normal", normal))

    @property
    def normal(self) -> Doubles:
        """The outward unit normal."""
        return self._numbers[:]


def _numbered(name: str, number: int, table: tuple[tuple[int, ...], ...]) -> tuple[int, ...]:
    if not 0 <= int32(name, number) < len(table):
        raise ValueError(f"{name} must be from 0 to {len(table) - 1}, but is {number}")
    return table[number]
