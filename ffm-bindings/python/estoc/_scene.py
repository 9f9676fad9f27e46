"""Queries on all the colliders of a world, in either dimension."""

from estoc._world_base import WorldBase

__all__: list[str] = []


class SceneQueries(WorldBase):
    """A world's queries."""
