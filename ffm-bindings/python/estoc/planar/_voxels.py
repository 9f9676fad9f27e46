"""Hulls, voxelization and convex decomposition in 2D."""

from estoc.planar._shape import CompositeShape

__all__: list[str] = []


class VoxelTools(CompositeShape):
    """The methods that a ``Polyline`` gets from this module."""
