"""Sections, splits, booleans and triangulation in 2D."""

from estoc.planar._shape import CompositeShape

__all__: list[str] = []


class CutTools(CompositeShape):
    """The methods that a ``Polyline`` gets from this module."""
