"""Polylines, meshes, height fields, voxels and compounds in 2D."""

from __future__ import annotations

from collections.abc import Iterable
from ctypes import c_bool, c_int32
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi, _arrays
from estoc._arrays import Doubles, Ints, Reals, numbers, read_only, rows, view
from estoc._library import ask, ask_arrays, call, int32
from estoc.planar._convex import Segment
from estoc.planar._cuts import CutTools
from estoc.planar._math import Pose, one_or_two, pose_struct, vec2
from estoc.planar._shape import CompositeShape, Shape, ShapeHandle, shape_handle, wrap_shape
from estoc.planar._voxels import VoxelTools

__all__ = ["Compound", "CompoundPart", "HeightField", "Polyline", "TriMesh", "Voxels"]


class CompoundPart(NamedTuple):
    """One shape of a compound, and where it is in the compound's space."""

    pose: Pose
    shape: Shape


class _Indexed(CompositeShape):
    @cached_property
    def _indices(self) -> Ints:
        return read_only(ask_arrays([np.int32], "shape2_indices", self._handle)[0])


class _WithVertices(_Indexed):
    @property
    def vertices(self) -> Doubles:
        """The ``(n, 2)`` positions, read-only."""
        return self._numbers.reshape(-1, 2)

    @property
    def vertex_count(self) -> int:
        """The number of vertices."""
        return len(self.vertices)


class Polyline(_WithVertices, VoxelTools, CutTools, kind=_abi.SHAPE_POLYLINE):
    """Directed segments: paths, or the outline of an area with holes. A query's ``part`` is the segment.

    It contains what its closed pieces wind round, so holes run the other way from their outline. It is hollow unless a
    query says otherwise.
    """

    _SHOWN = ("vertex_count", "segment_count")

    def __init__(self, vertices: ArrayLike, segments: ArrayLike | None = None, *, closed: bool = False) -> None:
        """Copy ``(n, 2)`` vertices and ``(m, 2)`` segments. Without segments it is a chain, or if ``closed`` a loop."""
        points = _vertices(vertices)
        if segments is None:
            self._held = ShapeHandle.made_by("polyline2_through", view(points), bool(closed))
        elif closed:
            raise ValueError("closed is for a polyline without segments: leave one of them out")
        else:
            ends = _arrays.indices("segments", segments, 2)
            self._held = ShapeHandle.made_by("polyline2_create", view(points), ends.ctypes.data, len(ends))

    @property
    def segments(self) -> Ints:
        """The ``(m, 2)`` vertex numbers, read-only."""
        return self._indices.reshape(-1, 2)

    @property
    def segment_count(self) -> int:
        """The number of segments."""
        return self.part_count

    @property
    def length(self) -> float:
        """The total length of the segments."""
        return float(np.hypot(*np.diff(self.vertices[self.segments], axis=1).T).sum())

    @property
    def is_closed(self) -> bool:
        """Whether there are segments, and as many of them leave each position as reach it."""
        return bool(ask(c_bool, "polyline2_is_closed", self._handle))

    @property
    def is_inside_out(self) -> bool:
        """Whether it is closed and runs clockwise. Queries do not mind, and ``reversed`` repairs it."""
        return bool(ask(c_bool, "polyline2_is_inside_out", self._handle))

    def segment(self, part: int) -> Segment:
        """Return one segment."""
        if not 0 <= int32("part", part) < self.part_count:
            raise ValueError(f"part is {part}, but there are {self.part_count}, counted from 0")
        return Segment(*self.vertices[self.segments[part]])

    def reversed(self) -> Polyline:
        """Return the polyline that runs the other way: its segments are in the opposite order, each turned round."""
        return Polyline._owning(ShapeHandle.made_by("polyline2_reversed", self._handle))

    def components(self) -> list[Polyline]:
        """Return the connected pieces, each with its segments in order along it."""
        (handles,) = ask_arrays([np.uint64], "polyline2_components", self._handle)
        return [Polyline._owning(ShapeHandle(handle)) for handle in handles.tolist()]


class TriMesh(_WithVertices, kind=_abi.SHAPE_TRIMESH):
    """A solid area of triangles, which may run either way. A query's ``part`` is the face."""

    _SHOWN = ("vertex_count", "face_count")

    def __init__(self, vertices: ArrayLike, faces: ArrayLike) -> None:
        """Copy ``(n, 2)`` vertices and ``(m, 3)`` faces."""
        points, corners = _vertices(vertices), _arrays.indices("faces", faces)
        self._held = ShapeHandle.made_by("trimesh2_create", view(points), corners.ctypes.data, len(corners))

    @property
    def faces(self) -> Ints:
        """The ``(m, 3)`` vertex numbers, read-only."""
        return self._indices.reshape(-1, 3)

    @property
    def face_count(self) -> int:
        """The number of faces."""
        return self.part_count


class HeightField(_Indexed, kind=_abi.SHAPE_HEIGHT_FIELD):
    """A line over heights that are evenly spread about the origin. Part ``i`` joins height ``i`` and the next."""

    HOLE = _abi.CELL_HOLE

    def __init__(self, heights: ArrayLike, scale: ArrayLike | None = None, cells: ArrayLike | None = None) -> None:
        """Copy ``(n,)`` heights.

        ``scale`` is the whole width and the factor on heights; without it, cells are 1 wide. ``cells`` is one shorter
        than ``heights``, with ``True`` or ``HOLE`` for each hole.
        """
        values = numbers("heights", heights)
        if values.ndim != 1 or len(values) < 2:
            raise ValueError(f"heights must be a row of at least 2 numbers, but has the shape {values.shape}")
        given = np.zeros(len(values) - 1) if cells is None else numbers("cells", cells)
        if given.shape != (len(values) - 1,) or not np.isin(given, (0, 1, self.HOLE)).all():
            raise ValueError(f"cells must be a row of {len(values) - 1} flags, each False, True or HOLE")
        flags = np.where(given, self.HOLE, 0).astype(np.uint8)
        size = vec2("scale", (len(flags), 1) if scale is None else scale)
        self._held = ShapeHandle.made_by("height_field2_create", view(values), size, flags.ctypes.data)

    @property
    def heights(self) -> Doubles:
        """The heights, unscaled and read-only."""
        return self._numbers[:-2]

    @property
    def scale(self) -> Doubles:
        """The width, and the factor on heights."""
        return self._numbers[-2:]

    @property
    def cells(self) -> NDArray[np.uint8]:
        """The flag of every cell."""
        return self._indices.astype(np.uint8)

    def segment(self, part: int) -> Segment | None:
        """Return a part, which runs toward -x, or None for a hole."""
        ends = np.empty((2, 2))
        call("height_field2_segment", self._handle, int32("part", part), ends.ctypes.data)
        return None if np.isnan(ends[0, 0]) else Segment(*ends)


class Voxels(_Indexed, kind=_abi.SHAPE_VOXELS):
    """A solid of cells of a grid. A query's ``part`` is a voxel's row in ``indices``; a repeated voxel counts once."""

    def __init__(self, indices: ArrayLike, voxel_size: ArrayLike = 1.0, origin: ArrayLike = (0, 0)) -> None:
        """Copy ``(n, 2)`` indices. A voxel starts at ``origin + index * voxel_size``, which is one side or two."""
        pairs = _arrays.indices("indices", indices, 2)
        grid = vec2("origin", origin), one_or_two("voxel_size", voxel_size)
        self._held = ShapeHandle.made_by("voxels2_create", *grid, pairs.ctypes.data, len(pairs))

    @property
    def origin(self) -> Doubles:
        """The least corner of the voxel (0, 0)."""
        return self._numbers[:2]

    @property
    def voxel_size(self) -> Doubles:
        """A voxel's width and height."""
        return self._numbers[2:]

    @property
    def indices(self) -> Ints:
        """The ``(n, 2)`` indices, read-only."""
        return self._indices.reshape(-1, 2)

    def part_at(self, i: int, j: int) -> int:
        """Return the part with these indices, or -1 if there is none."""
        return int(ask(c_int32, "voxels2_part_at", self._handle, int32("i", i), int32("j", j)))


class Compound(CompositeShape, kind=_abi.SHAPE_COMPOUND):
    """Shapes of any kind, each at a pose, that act as one. A query's ``part`` is the place in the list."""

    def __init__(self, parts: Iterable[tuple[Pose, Shape]]) -> None:
        """Take pairs of a pose and a shape. It keeps the shapes alive, even if they are closed."""
        placed = []
        for at, part in enumerate(parts if isinstance(parts, Iterable) else [parts]):
            if not (isinstance(part, tuple | list) and len(part) == 2 and isinstance(part[0], Pose)):
                raise ValueError(f"parts[{at}] must be a pair of an estoc.planar.Pose and a shape, but is {part!r}")
            placed.append((pose_struct(part[0]), shape_handle(f"the shape of parts[{at}]", part[1])))
        structs = [_abi.estoc_compound_part2(pose, handle.value) for pose, handle in placed]
        self._held = ShapeHandle.made_by(
            "compound2_create", (_abi.estoc_compound_part2 * len(placed))(*structs), len(placed)
        )

    @cached_property
    def parts(self) -> tuple[CompoundPart, ...]:
        """The poses and shapes."""
        return tuple(map(self._part, range(self.part_count)))

    def _part(self, part: int) -> CompoundPart:
        pose = np.empty(3)
        shape = wrap_shape(ShapeHandle.made_by("compound2_child", self._handle, part, pose.ctypes.data))
        return CompoundPart(Pose(pose[:2], pose[2]), shape)


def _vertices(given: ArrayLike) -> Reals:
    points = rows("vertices", given, 2)
    if points.ndim != 2:
        raise ValueError(f"vertices must have the shape (n, 2), but has {points.shape}")
    return points
