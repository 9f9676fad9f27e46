"""Snapshots, scene files and debug lines, in either dimension."""

from estoc._world_base import WorldBase

__all__: list[str] = []


class WorldFiles(WorldBase):
    """How a world is stored and shown."""
