"""Polylines, height fields, voxels and compounds."""

from __future__ import annotations

from collections.abc import Iterable
from ctypes import byref, c_bool, c_int32
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi, _arrays
from estoc._arrays import Doubles, Ints, numbers, read_only, rows, vec3, view
from estoc._convex import Segment, Triangle
from estoc._library import ask, ask_arrays, call, int32
from estoc._math import Pose, pose_struct
from estoc._progress import Progress, running
from estoc._shape import CompositeShape, Shape, ShapeHandle, build_handle, shape_handle, wrap_shape
from estoc._trimesh import MeshLike

__all__ = ["Compound", "CompoundPart", "FilledProjection", "HeightField", "Polyline", "Voxels"]


class CompoundPart(NamedTuple):
    """One shape of a compound, and where it is in the compound's space."""

    pose: Pose
    shape: Shape


class FilledProjection(NamedTuple):
    """The closest points of the region that a polyline encloses, with the nearest segment as each one's part."""

    point: Doubles
    distance: Doubles
    part: Ints
    inside: NDArray[np.bool_]


class _Assembled(CompositeShape):
    """A composite other than a mesh."""

    def _array(self, function: str, dtype: type[np.generic], *shape: int) -> NDArray[Any]:
        return read_only(ask_arrays([dtype], function, self._handle)[0].reshape(shape))

    def __repr__(self) -> str:
        """Show the shape's size."""
        return f"{type(self).__name__}({'closed' if self._is_closed else f'{self.part_count:,} parts'})"


class Polyline(_Assembled, kind=_abi.SHAPE_POLYLINE):
    """Segments between vertices. A query's ``part`` is the segment, and two barycentrics give the place on it."""

    def __init__(
        self,
        vertices: ArrayLike,
        segments: ArrayLike | None = None,
        *,
        closed: bool = False,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> None:
        """Copy ``(n, 3)`` vertices and ``(m, 2)`` segments. Without segments it is a chain, or if ``closed`` a loop."""
        points = rows("vertices", vertices)
        if points.ndim != 2:
            raise ValueError(f"vertices must have the shape (n, 3), but has {points.shape}")
        if segments is None:
            self._held = build_handle("polyline_through", threads, progress, view(points), bool(closed))
        elif closed:
            raise ValueError("closed is for a polyline without segments: leave one of them out")
        else:
            ends = _arrays.indices("segments", segments, 2)
            self._held = build_handle("polyline_create", threads, progress, view(points), ends.ctypes.data, len(ends))

    @cached_property
    def vertices(self) -> Doubles:
        """The ``(n, 3)`` positions, read-only."""
        return self._array("polyline_vertices", np.float64, -1, 3)

    @cached_property
    def segments(self) -> Ints:
        """The ``(m, 2)`` vertex numbers, read-only."""
        return self._array("polyline_segments", np.int32, -1, 2)

    @property
    def vertex_count(self) -> int:
        """The number of vertices."""
        return len(self.vertices)

    @property
    def segment_count(self) -> int:
        """The number of segments."""
        return self.part_count

    @cached_property
    def is_closed(self) -> bool:
        """Whether the segments make up loops: whether an even number of them end at every position."""
        return bool(ask(c_bool, "polyline_is_closed", self._handle))

    def segment(self, part: int) -> Segment:
        """Return one segment."""
        if not 0 <= int32("part", part) < self.part_count:
            raise ValueError(f"part is {part}, but the polyline has {self.part_count} parts, counted from 0")
        return Segment(*self.vertices[self.segments[part]])

    def reversed(self, *, threads: int = 0, progress: Progress | None = None) -> Polyline:
        """Return the polyline that runs the other way: its segments are in the opposite order, each turned round."""
        return Polyline._owning(build_handle("polyline_reversed", threads, progress, self._handle))

    def components(self, *, threads: int = 0, progress: Progress | None = None) -> list[Polyline]:
        """Return the pieces that share no vertex, each with its segments in order along it."""
        with running(_abi.estoc_build_options, threads, progress) as options:
            (handles,) = ask_arrays([np.uint64], "polyline_components", self._handle, options)
            return [Polyline._owning(ShapeHandle(handle)) for handle in handles.tolist()]

    def project_points_filled(self, points: ArrayLike) -> FilledProjection:
        """Find the closest points of the flat region that a closed polyline encloses. A loop within another is a hole.

        A point that is in the region, or straight over it, is called inside.
        """
        array = rows("points", points)
        shape = array.shape[:-1]
        found = FilledProjection(
            np.empty(array.shape), np.empty(shape), np.empty(shape, np.int32), np.empty(shape, bool)
        )
        for at in np.ndindex(shape):
            one = ask(_abi.estoc_projection, "polyline_project_point_filled", self._handle, vec3("points", array[at]))
            found.point[at] = one.point.x, one.point.y, one.point.z
            found.distance[at], found.part[at], found.inside[at] = one.distance, one.part, one.inside
        return FilledProjection(found.point, found.distance[()], found.part[()], found.inside[()])


class HeightField(_Assembled, kind=_abi.SHAPE_HEIGHT_FIELD):
    """A surface over a grid of heights about the origin. Columns run along x, rows along z, and y is up.

    The cell at ``[row, column]`` is two triangles, the parts ``2 * (row * (columns - 1) + column)`` and the next.
    """

    FIRST_HOLE = _abi.CELL_FIRST_HOLE
    SECOND_HOLE = _abi.CELL_SECOND_HOLE
    HOLE = _abi.CELL_HOLE
    FLIPPED = _abi.CELL_FLIPPED

    def __init__(
        self,
        heights: ArrayLike,
        scale: ArrayLike | None = None,
        cells: ArrayLike | None = None,
        *,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> None:
        """Copy ``(rows, columns)`` heights.

        ``scale`` is the whole width along x, the factor on heights, and the whole width along z; without it, cells are
        1 by 1. ``cells`` has one row and one column fewer, and holds this class's flags, or ``True`` for each hole.
        """
        grid = numbers("heights", heights)
        if grid.ndim != 2 or min(grid.shape) < 2:
            raise ValueError(f"heights must have at least 2 rows and 2 columns, but has the shape {grid.shape}")
        size = int32("rows", grid.shape[0]), int32("columns", grid.shape[1])
        flags = None if cells is None else _flags(cells, size[0] - 1, size[1] - 1)
        widths = vec3("scale", (size[1] - 1, 1, size[0] - 1) if scale is None else scale)
        address = None if flags is None else flags.ctypes.data
        self._held = build_handle("height_field_create", threads, progress, *size, view(grid), widths, address)

    @cached_property
    def _grid(self) -> tuple[int, int, Doubles]:
        row_count, column_count, scale = c_int32(), c_int32(), np.empty(3)
        call("height_field_grid", self._handle, byref(row_count), byref(column_count), scale.ctypes.data)
        return row_count.value, column_count.value, read_only(scale)

    @property
    def rows(self) -> int:
        """The number of heights along z."""
        return self._grid[0]

    @property
    def columns(self) -> int:
        """The number of heights along x."""
        return self._grid[1]

    @property
    def scale(self) -> Doubles:
        """The width along x, the factor on heights, and the width along z."""
        return self._grid[2]

    @cached_property
    def heights(self) -> Doubles:
        """The ``(rows, columns)`` heights, unscaled and read-only."""
        return self._array("height_field_heights", np.float64, self.rows, self.columns)

    @cached_property
    def cells(self) -> NDArray[np.uint8]:
        """The flags of every cell, read-only."""
        return self._array("height_field_cells", np.uint8, self.rows - 1, self.columns - 1)

    def triangle(self, part: int) -> Triangle | None:
        """Return a part, or None for a hole."""
        corners = np.empty((3, 3))
        call("height_field_triangle", self._handle, int32("part", part), corners.ctypes.data)
        return None if np.isnan(corners[0, 0]) else Triangle(*corners)


class Voxels(_Assembled, kind=_abi.SHAPE_VOXELS):
    """A solid of boxes on a grid. A query's ``part`` is a voxel's row in ``indices``; a repeated voxel counts once."""

    def __init__(
        self,
        indices: ArrayLike,
        voxel_size: ArrayLike = 1.0,
        origin: ArrayLike = (0, 0, 0),
        *,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> None:
        """Copy ``(n, 3)`` indices. A voxel starts at ``origin + index * voxel_size``, which is one side or three."""
        triples = _arrays.indices("indices", indices, 3)
        sides = numbers("voxel_size", voxel_size)
        grid = vec3("origin", origin), vec3("voxel_size", sides if sides.ndim else np.repeat(sides, 3))
        self._held = build_handle("voxels_create", threads, progress, *grid, triples.ctypes.data, len(triples))

    @cached_property
    def _grid(self) -> Doubles:
        grid = np.empty((2, 3))
        call("voxels_grid", self._handle, grid[0].ctypes.data, grid[1].ctypes.data)
        return read_only(grid)

    @property
    def origin(self) -> Doubles:
        """The least corner of the voxel (0, 0, 0)."""
        return self._grid[0, :]

    @property
    def voxel_size(self) -> Doubles:
        """A voxel's side along each axis."""
        return self._grid[1, :]

    @cached_property
    def indices(self) -> Ints:
        """The ``(n, 3)`` indices, read-only."""
        return self._array("voxels_indices", np.int32, -1, 3)

    def part_at(self, i: int, j: int, k: int) -> int:
        """Return the part with these indices, or -1 if there is none."""
        return int(ask(c_int32, "voxels_part_at", self._handle, int32("i", i), int32("j", j), int32("k", k)))


class Compound(_Assembled, kind=_abi.SHAPE_COMPOUND):
    """Shapes of any kind, each at a pose, that act as one. It keeps them alive, even if they are closed.

    A query's ``part`` is the place in the list. Compounds nest up to 32 deep.
    """

    def __init__(
        self, parts: Iterable[tuple[Pose, Shape | MeshLike]], *, threads: int = 0, progress: Progress | None = None
    ) -> None:
        """Take pairs of a pose and a shape."""
        if not isinstance(parts, Iterable):
            raise ValueError(f"parts must be a list of (pose, shape) pairs, but is a {type(parts).__name__}")
        placed = []
        for at, part in enumerate(parts):
            if not (isinstance(part, tuple | list) and len(part) == 2 and isinstance(part[0], Pose)):
                raise ValueError(f"parts[{at}] must be a pair of an estoc.Pose and a shape, but is {part!r}")
            placed.append((pose_struct(part[0]), shape_handle(f"the shape of parts[{at}]", part[1])))
        structs = (_abi.estoc_compound_part * len(placed))(*(_abi.estoc_compound_part(*part) for part in placed))
        self._held = build_handle("compound_create", threads, progress, structs, len(placed))

    @cached_property
    def parts(self) -> tuple[CompoundPart, ...]:
        """The poses and shapes."""
        return tuple(map(self._part, range(self.part_count)))

    def _part(self, part: int) -> CompoundPart:
        pose = np.empty(7)
        shape = wrap_shape(ShapeHandle.made_by("compound_child", self._handle, part, pose.ctypes.data))
        return CompoundPart(Pose(pose[:3], pose[3:]), shape)


def _flags(cells: ArrayLike, *shape: int) -> NDArray[np.uint8]:
    array = numbers("cells", cells)
    if array.shape != shape:
        raise ValueError(f"cells must have the shape {shape}, but has {array.shape}")
    factor = HeightField.HOLE if np.asarray(cells).dtype == bool else 1
    return _converted("cells", array * factor, np.uint8, "flags from 0 to 7")


def _converted(name: str, array: NDArray[Any], dtype: type[np.generic], wanted: str) -> NDArray[Any]:
    with np.errstate(invalid="ignore"):
        converted = np.ascontiguousarray(array, dtype)
    if (changed := np.argwhere(converted != array)).size:
        raise ValueError(f"{name}{changed[0].tolist()} is {array[tuple(changed[0])]}, but {name} must be {wanted}")
    return converted
