"""Hulls, voxelization and convex decomposition in 2D."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from numpy.typing import ArrayLike

from estoc._arrays import rows, view
from estoc._hulls import hull_options
from estoc._owner import Handle
from estoc._progress import Progress
from estoc._voxel_tools import AnyDecomposition, AnyGrid, AnySet, Decomposable, Voxelizable
from estoc.planar._shape import CompositeShape, ShapeHandle, ask_shape, wrap_shape

if TYPE_CHECKING:
    from estoc.planar._composites import Compound, Polyline, Voxels

__all__ = ["ConvexDecomposition", "VoxelGrid", "VoxelSet", "convex_hull"]


def convex_hull(
    points: ArrayLike,
    *,
    max_vertices: int | None = None,
    enclosing: bool = False,
    flat_allowed: bool = False,
    progress: Progress | None = None,
) -> Polyline:
    """Return the exact convex hull of ``(n, 2)`` points, as a closed outline that runs counter-clockwise.

    The keywords are those of ``estoc.convex_hull``. A flat hull has the one or two ends as its vertices.
    """
    array = rows("points", points, 2)
    with hull_options(max_vertices, enclosing, flat_allowed, progress) as options:
        return cast("Polyline", ask_shape("hull_outline", view(array), options))


class VoxelSet(AnySet["ConvexDecomposition"]):
    """An immutable sparse set of square cells. For queries, make it a shape with ``to_voxels``."""

    _DIMENSION = 2

    @property
    def area(self) -> float:
        """The total area of the cells."""
        return len(self) * self.voxel_size**2

    def to_outline(self) -> Polyline:
        """Return the sides between the cells and the rest of the plane, as closed outlines."""
        return cast("Polyline", ask_shape("voxel_set_to_outline", self._handle))

    def to_voxels(self) -> Voxels:
        """Return the cells as a shape."""
        return cast("Voxels", ask_shape("voxel_set_to_voxels2", self._handle))

    def _decomposition(self) -> tuple[type[ConvexDecomposition], str, Handle]:
        return ConvexDecomposition, "voxel_set_decompose", self._handle


class VoxelGrid(AnyGrid[VoxelSet]):
    """A voxelized polyline. Cell ``index`` runs from ``origin + index * voxel_size`` to that plus ``voxel_size``."""

    _DIMENSION = 2
    _SET = VoxelSet


class ConvexDecomposition(AnyDecomposition["Polyline", VoxelSet]):
    """A list of convex outlines, one for each part, with more about the parts. It pickles as a plain list."""

    _SET = VoxelSet
    _SURFACE = "convex_decomposition_surface2"

    def _own(self, handle: int) -> Polyline:
        return cast("Polyline", wrap_shape(ShapeHandle(handle)))

    @property
    def excess_area(self) -> float:
        """The area that is in some hull but not in the input, to about a thousandth of that of the hulls."""
        return self._excess

    def to_compound(self) -> Compound:
        """Return the hulls as one shape."""
        return cast("Compound", ask_shape("convex_decomposition_to_compound2", self._handle))


class VoxelTools(CompositeShape, Voxelizable[VoxelGrid], Decomposable[ConvexDecomposition]):
    """The methods that a ``Polyline`` gets from this module."""

    def _voxelization(self) -> tuple[type[VoxelGrid], str, Handle]:
        return VoxelGrid, "polyline2_voxelize", self._handle

    def _decomposition(self) -> tuple[type[ConvexDecomposition], str, Handle]:
        return ConvexDecomposition, "polyline2_decompose", self._handle
