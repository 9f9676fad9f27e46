"""The convex shapes in 2D, and the half-plane."""

from __future__ import annotations

import math
from ctypes import byref, c_int32
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, rows, scalar, view
from estoc._convex import SupportFace
from estoc._library import ask_arrays, call, int32
from estoc.planar._math import vec2
from estoc.planar._shape import Shape, ShapeHandle, ask_shape, shape_handle

__all__ = ["Ball", "Capsule", "ConvexHull", "ConvexShape", "Cuboid", "HalfSpace", "Rounded", "Segment", "Triangle"]


class ConvexShape(Shape):
    """A convex shape. It has the one part 0, and is solid unless a query says otherwise."""

    def support_point(self, direction: ArrayLike) -> Doubles:
        """Return a point of the shape that is farthest along a direction."""
        point = np.empty(2)
        call("convex2_support_point", self._handle, vec2("direction", direction), point.ctypes.data)
        return point

    def support_face(self, direction: ArrayLike) -> SupportFace:
        """Return the straight piece of the outline that looks most nearly along a direction."""
        feature, normal = c_int32(), np.empty(2)
        arguments = self._handle, vec2("direction", direction), byref(feature), normal.ctypes.data
        (ends,) = ask_arrays([np.float64], "convex2_support_face", *arguments)
        return SupportFace(feature.value, normal, ends.reshape(-1, 2))

    def rounded(self, radius: float) -> Rounded:
        """Return the shape of all points within a radius of this one."""
        return Rounded(self, radius)


class _WithRadius(ConvexShape):
    @property
    def radius(self) -> float:
        """The radius."""
        return float(self._numbers[-1])


class _WithEnds(ConvexShape):
    @property
    def a(self) -> Doubles:
        """Vertex 0."""
        return self._numbers[0:2]

    @property
    def b(self) -> Doubles:
        """Vertex 1."""
        return self._numbers[2:4]


class Ball(_WithRadius, kind=_abi.SHAPE_BALL):
    """A disc about the origin."""

    _SHOWN = ("radius",)

    def __init__(self, radius: float) -> None:
        """Take a positive radius."""
        self._held = ShapeHandle.made_by("ball2_create", scalar("radius", radius))


class Cuboid(ConvexShape, kind=_abi.SHAPE_CUBOID):
    """A rectangle about the origin."""

    _SHOWN = ("half_extents",)

    def __init__(self, half_extents: ArrayLike) -> None:
        """Take half the width and half the height."""
        self._held = ShapeHandle.made_by("cuboid2_create", vec2("half_extents", half_extents))

    @property
    def half_extents(self) -> Doubles:
        """Half the width and half the height."""
        return self._numbers[:]


class Capsule(_WithEnds, _WithRadius, kind=_abi.SHAPE_CAPSULE):
    """All points within a radius of the segment from ``a`` to ``b``."""

    _SHOWN = ("a", "b", "radius")

    def __init__(self, half_height: float, radius: float) -> None:
        """Make one along Y, about the origin. The half-height is that of its segment, without the caps."""
        sizes = scalar("half_height", half_height), scalar("radius", radius)
        self._held = ShapeHandle.made_by("capsule2_create", *sizes)

    @property
    def half_height(self) -> float:
        """Half the length of the segment."""
        return math.dist(self.a, self.b) / 2

    @staticmethod
    def between(a: ArrayLike, b: ArrayLike, radius: float) -> Capsule:
        """Make one round the segment between two points."""
        return cast("Capsule", ask_shape("capsule2_between", vec2("a", a), vec2("b", b), scalar("radius", radius)))


class Segment(_WithEnds, kind=_abi.SHAPE_SEGMENT):
    """A segment. Edge 0 is its right side, going from ``a`` to ``b``, and edge 1 its left."""

    _SHOWN = ("a", "b")

    def __init__(self, a: ArrayLike, b: ArrayLike) -> None:
        """Take the two ends."""
        self._held = ShapeHandle.made_by("segment2_create", vec2("a", a), vec2("b", b))


class Triangle(_WithEnds, kind=_abi.SHAPE_TRIANGLE):
    """A filled triangle, with the edges AB, BC and CA."""

    _SHOWN = ("a", "b", "c")

    def __init__(self, a: ArrayLike, b: ArrayLike, c: ArrayLike) -> None:
        """Take the corners, either way round."""
        self._held = ShapeHandle.made_by("triangle2_create", vec2("a", a), vec2("b", b), vec2("c", c))

    @property
    def c(self) -> Doubles:
        """Vertex 2."""
        return self._numbers[4:6]


class ConvexHull(ConvexShape, kind=_abi.SHAPE_CONVEX_HULL):
    """The convex hull of some points. Edge ``i`` runs from vertex ``i`` to the next."""

    _SHOWN = ("vertex_count",)

    def __init__(self, points: ArrayLike, max_vertices: int | None = None) -> None:
        """Take ``(n, 2)`` points, or a polyline. Too few, flat or non-finite points raise ``DegenerateHullError``."""
        array = rows("points", getattr(points, "vertices", points), 2)
        if max_vertices == 0:
            raise ValueError("max_vertices must be at least 3, or None, but is 0")
        self._held = ShapeHandle.made_by("convex_hull2_create", view(array), int32("max_vertices", max_vertices or 0))

    @property
    def vertices(self) -> Doubles:
        """The ``(n, 2)`` corners, counter-clockwise from the one with the least x."""
        return self._numbers.reshape(-1, 2)

    @property
    def vertex_count(self) -> int:
        """The number of corners."""
        return len(self.vertices)


class Rounded(_WithRadius, kind=_abi.SHAPE_ROUNDED):
    """All points within a radius of another convex shape."""

    _SHOWN = ("inner", "radius")

    def __init__(self, inner: ConvexShape, radius: float) -> None:
        """Take the shape and a positive radius. Rounding a rounded shape adds the radii."""
        self._held = ShapeHandle.made_by("rounded2_create", shape_handle("inner", inner), scalar("radius", radius))

    @property
    def inner(self) -> ConvexShape:
        """The shape that was rounded."""
        return cast("ConvexShape", ask_shape("rounded2_inner", self._handle))


class HalfSpace(Shape, kind=_abi.SHAPE_HALF_SPACE):
    """All points on or behind a line through the origin. It has an infinite box, no mass, and an empty outline."""

    _SHOWN = ("normal",)

    def __init__(self, normal: ArrayLike = (0, 1)) -> None:
        """Take the outward normal, which need not be unit."""
        self._held = ShapeHandle.made_by("half_space2_create", vec2("normal", normal))

    @property
    def normal(self) -> Doubles:
        """The outward unit normal."""
        return self._numbers[:]
