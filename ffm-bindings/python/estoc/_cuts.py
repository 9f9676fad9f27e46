"""Sections, splits and booleans."""

from estoc._shape import CompositeShape

__all__: list[str] = []


class CutTools(CompositeShape):
    """The methods that a ``TriMesh`` gets from this module."""
