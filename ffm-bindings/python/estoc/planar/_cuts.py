"""Sections, splits, booleans and triangulation in 2D."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi
from estoc._arrays import Doubles, exactly, scalar
from estoc._cutting import BooleanResult, Operation, Side, find_boxes, find_combination, find_halves, find_sections
from estoc._library import ask_arrays
from estoc._progress import Progress, running
from estoc._results import Aabb
from estoc.planar._math import Pose, pose_struct, vec2
from estoc.planar._shape import CompositeShape, ShapeHandle, ask_shape, shape_handle, wrap_shape

if TYPE_CHECKING:
    from estoc.planar._composites import Polyline, TriMesh
    from estoc.planar._convex import ConvexHull, Segment

__all__ = ["Section", "split_box", "split_segment"]


@dataclass(frozen=True, eq=False)
class Section:
    """Where a line passes through a polyline."""

    paths: list[Doubles]
    """In order along the line: the ends of each chord through the inside, or the point where an open path crosses."""
    length: float
    """How much of the line is inside the closed loops."""
    side: Side
    """Where the polyline is. There are paths only if it is on ``"both"`` sides."""
    closed: NDArray[np.bool_]
    """Whether each path is a chord."""
    lengths: Doubles
    """Each path's length."""

    @property
    def area(self) -> float:
        """The ``length``, under the name that a section's size has in 3D."""
        return self.length


class CutTools(CompositeShape):
    """The methods that a ``Polyline`` gets from this module.

    A line is where ``normal @ p == offset``, and a vertex within ``tolerance`` of it counts as on it. All but sections
    and splits take closed polylines, or raise ``NotClosedError``. A hole must run against its outline.
    """

    def section(self, normal: ArrayLike, offset: float, *, tolerance: float = 0.0) -> Section:
        """Return where a line passes through the polyline."""
        return self.sections(normal, [scalar("offset", offset)], tolerance=tolerance)[0]

    def sections(
        self, normal: ArrayLike, offsets: ArrayLike, *, tolerance: float = 0.0, progress: Progress | None = None
    ) -> list[Section]:
        """Return the section by each of many parallel lines, which is much quicker than one by one."""
        found = find_sections("polyline2_sections", self._handle, vec2("normal", normal), offsets, tolerance, progress)
        return [Section(*fields) for fields in found]

    def split(
        self, normal: ArrayLike, offset: float, *, tolerance: float = 0.0
    ) -> tuple[Polyline | None, Polyline | None]:
        """Return the parts below and above a line, with their loops closed along it, or None for an empty one."""
        return find_halves(ShapeHandle, wrap_shape, "polyline2_split", self._handle, _line(normal, offset, tolerance))

    def union(self, other: Polyline, *, progress: Progress | None = None) -> Polyline:
        """Return what is in either polygon."""
        return self.combine("union", other, progress=progress).shape

    def intersection(self, other: Polyline, *, progress: Progress | None = None) -> Polyline:
        """Return what is in both polygons."""
        return self.combine("intersection", other, progress=progress).shape

    def difference(self, other: Polyline, *, progress: Progress | None = None) -> Polyline:
        """Return what is in this polygon and not in the other."""
        return self.combine("difference", other, progress=progress).shape

    def combine(
        self,
        operation: Operation,
        other: Polyline,
        *,
        pose: Pose | None = None,
        other_pose: Pose | None = None,
        progress: Progress | None = None,
    ) -> BooleanResult[Polyline]:
        """Combine two posed polygons, and say which segment each segment of the result is part of."""
        first, second = (pose_struct(Pose() if each is None else each) for each in (pose, other_pose))
        operands, result = (self._handle, first, shape_handle("other", other), second), ShapeHandle()
        origins = find_combination(result, "polyline2_combine", operation, operands, progress)
        return BooleanResult(cast("Polyline", wrap_shape(result)), *origins)

    def triangulate(self, *, progress: Progress | None = None) -> TriMesh:
        """Return triangles that tile the inside. The vertices are the polygon's, and then any crossings."""
        with running(_abi.estoc_build_options, 0, progress) as options:
            return cast("TriMesh", ask_shape("polyline2_triangulate", self._handle, options))

    def convex_pieces(self, *, progress: Progress | None = None) -> list[ConvexHull]:
        """Return convex polygons that tile the inside."""
        with running(_abi.estoc_build_options, 0, progress) as options:
            (handles,) = ask_arrays([np.uint64], "polyline2_convex_pieces", self._handle, options)
            return [cast("ConvexHull", wrap_shape(ShapeHandle(handle))) for handle in handles.tolist()]


def split_segment(
    segment: Segment, normal: ArrayLike, offset: float, *, tolerance: float = 0.0
) -> tuple[Segment | None, Segment | None]:
    """Return the parts of a segment below and above a line. Both run the way that it does."""
    line = _line(normal, offset, tolerance)
    return find_halves(ShapeHandle, wrap_shape, "segment2_split", shape_handle("segment", segment), line)


def split_box(
    box: ArrayLike, normal: ArrayLike, offset: float, *, tolerance: float = 0.0
) -> tuple[Aabb | None, Aabb | None]:
    """Return the parts of a box, given by its min and max, below and above a line whose normal is along an axis."""
    struct = _abi.estoc_aabb2(*(vec2("box", corner) for corner in exactly("box", box, 2, 2)))
    return find_boxes("aabb2_split", struct, _line(normal, offset, tolerance), Aabb)


def _line(normal: ArrayLike, offset: float, tolerance: float) -> _abi.estoc_line2:
    return _abi.estoc_line2(vec2("normal", normal), scalar("offset", offset), scalar("tolerance", tolerance))
