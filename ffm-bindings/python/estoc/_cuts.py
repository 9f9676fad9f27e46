"""Sections, splits and booleans."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi
from estoc._arrays import Doubles, exactly, scalar, vec3
from estoc._cutting import BooleanResult, Operation, Side, find_boxes, find_combination, find_halves, find_sections
from estoc._math import Pose, pose_struct
from estoc._progress import Progress, running
from estoc._results import Aabb
from estoc._shape import CompositeShape, ShapeHandle, shape_handle, wrap_shape

if TYPE_CHECKING:
    from estoc._convex import Segment
    from estoc._trimesh import MeshLike, TriMesh

__all__ = ["BooleanResult", "Section", "split_box", "split_segment"]


@dataclass(frozen=True, eq=False)
class Section:
    """Where a plane passes through a mesh."""

    paths: list[Doubles]
    """``(k, 3)`` points in order. A closed path ends with its first point."""
    area: float
    """What the closed paths enclose, less their holes."""
    side: Side
    """Where the mesh is. There are paths only if it is on ``"both"`` sides."""
    closed: NDArray[np.bool_]
    """Whether each path is closed."""
    areas: Doubles
    """Each path's area. An outline runs counter-clockwise from the positive side; a hole has a negative area."""


class CutTools(CompositeShape):
    """The methods that a ``TriMesh`` gets from this module.

    A plane is where ``normal @ p == offset``, and a vertex within ``tolerance`` of it counts as on it. A boolean takes
    closed meshes, or raises ``NotClosedError``, and gives a closed one, which may have no faces.
    """

    def section(self, normal: ArrayLike, offset: float, *, tolerance: float = 0.0) -> Section:
        """Return the paths in which a plane meets the mesh."""
        return self.sections(normal, [scalar("offset", offset)], tolerance=tolerance)[0]

    def sections(
        self, normal: ArrayLike, offsets: ArrayLike, *, tolerance: float = 0.0, progress: Progress | None = None
    ) -> list[Section]:
        """Return the section by each of many parallel planes, which is much quicker than one by one."""
        found = find_sections("trimesh_sections", self._handle, vec3("normal", normal), offsets, tolerance, progress)
        return [Section(*fields) for fields in found]

    def split(
        self, normal: ArrayLike, offset: float, *, tolerance: float = 0.0, progress: Progress | None = None
    ) -> tuple[TriMesh | None, TriMesh | None]:
        """Return the parts below and above a plane, capped wherever the cut makes a loop, or None for an empty one."""
        plane = _plane(normal, offset, tolerance)
        with running(_abi.estoc_build_options, 0, progress) as options:
            return find_halves(ShapeHandle, wrap_shape, "trimesh_split", self._handle, plane, options)

    def union(self, other: MeshLike, *, progress: Progress | None = None) -> TriMesh:
        """Return what is in either mesh."""
        return self.combine("union", other, progress=progress).shape

    def intersection(self, other: MeshLike, *, progress: Progress | None = None) -> TriMesh:
        """Return what is in both meshes."""
        return self.combine("intersection", other, progress=progress).shape

    def difference(self, other: MeshLike, *, progress: Progress | None = None) -> TriMesh:
        """Return what is in this mesh and not in the other."""
        return self.combine("difference", other, progress=progress).shape

    def combine(
        self,
        operation: Operation,
        other: MeshLike,
        *,
        pose: Pose | None = None,
        other_pose: Pose | None = None,
        progress: Progress | None = None,
    ) -> BooleanResult[TriMesh]:
        """Combine two posed meshes, and say which face each face of the result is part of."""
        first, second = (pose_struct(Pose() if each is None else each) for each in (pose, other_pose))
        operands, result = (self._handle, first, shape_handle("other", other), second), ShapeHandle()
        origins = find_combination(result, "trimesh_combine", operation, operands, progress)
        return BooleanResult(cast("TriMesh", wrap_shape(result)), *origins)


def split_segment(
    segment: Segment, normal: ArrayLike, offset: float, *, tolerance: float = 0.0
) -> tuple[Segment | None, Segment | None]:
    """Return the parts of a segment below and above a plane. Both run the way that it does."""
    plane = _plane(normal, offset, tolerance)
    return find_halves(ShapeHandle, wrap_shape, "segment_split", shape_handle("segment", segment), plane)


def split_box(
    box: ArrayLike, normal: ArrayLike, offset: float, *, tolerance: float = 0.0
) -> tuple[Aabb | None, Aabb | None]:
    """Return the parts of a box, given by its min and max, below and above a plane whose normal is along an axis."""
    struct = _abi.estoc_aabb(*(vec3("box", corner) for corner in exactly("box", box, 2, 3)))
    return find_boxes("aabb_split", struct, _plane(normal, offset, tolerance), Aabb)


def _plane(normal: ArrayLike, offset: float, tolerance: float) -> _abi.estoc_plane:
    return _abi.estoc_plane(vec3("normal", normal), scalar("offset", offset), scalar("tolerance", tolerance))
