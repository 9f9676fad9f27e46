"""Voxelization and convex decomposition."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from estoc._owner import Handle
from estoc._shape import CompositeShape, ShapeHandle, ask_shape, wrap_shape
from estoc._voxel_tools import AnyDecomposition, AnyGrid, AnySet, Decomposable, PartSurface, Voxelizable

if TYPE_CHECKING:
    from estoc._composites import Compound, Voxels
    from estoc._trimesh import TriMesh

__all__ = ["ConvexDecomposition", "PartSurface", "VoxelGrid", "VoxelSet"]


class VoxelSet(AnySet["ConvexDecomposition"]):
    """An immutable sparse set of cubic cells. For queries, make it a shape with ``to_voxels``."""

    _DIMENSION = 3

    @property
    def volume(self) -> float:
        """The total volume of the cells."""
        return len(self) * self.voxel_size**3

    def to_trimesh(self) -> TriMesh:
        """Return the faces between the cells and the rest of space, as a closed mesh."""
        return cast("TriMesh", ask_shape("voxel_set_to_trimesh", self._handle))

    def to_voxels(self) -> Voxels:
        """Return the cells as a shape."""
        return cast("Voxels", ask_shape("voxel_set_to_voxels", self._handle))

    def _decomposition(self) -> tuple[type[ConvexDecomposition], str, Handle]:
        return ConvexDecomposition, "voxel_set_decompose", self._handle


class VoxelGrid(AnyGrid[VoxelSet]):
    """A voxelized mesh. Cell ``index`` runs from ``origin + index * voxel_size`` to that plus ``voxel_size``."""

    _DIMENSION = 3
    _SET = VoxelSet


class ConvexDecomposition(AnyDecomposition["TriMesh", VoxelSet]):
    """A list of convex meshes, one for each part, with more about the parts. It pickles as a plain list."""

    _SET = VoxelSet
    _SURFACE = "convex_decomposition_surface"

    def _own(self, handle: int) -> TriMesh:
        return cast("TriMesh", wrap_shape(ShapeHandle(handle)))

    @property
    def excess_volume(self) -> float:
        """The volume that is in some hull but not in the input, to about a thousandth of that of the hulls."""
        return self._excess

    def to_compound(self) -> Compound:
        """Return the hulls as one shape."""
        return cast("Compound", ask_shape("convex_decomposition_to_compound", self._handle))


class VoxelTools(CompositeShape, Voxelizable[VoxelGrid], Decomposable[ConvexDecomposition]):
    """The methods that a ``TriMesh`` gets from this module."""

    def _voxelization(self) -> tuple[type[VoxelGrid], str, Handle]:
        return VoxelGrid, "trimesh_voxelize", self._handle

    def _decomposition(self) -> tuple[type[ConvexDecomposition], str, Handle]:
        return ConvexDecomposition, "trimesh_decompose", self._handle
