"""Voxelization and convex decomposition."""

from estoc._shape import CompositeShape

__all__: list[str] = []


class VoxelTools(CompositeShape):
    """The methods that a ``TriMesh`` gets from this module."""
