"""Joints, in either dimension."""

from estoc._world_base import Entity, WorldBase

__all__: list[str] = []


class WorldJoints(WorldBase):
    """What a world has to do with joints."""


class BodyJoints(Entity):
    """What a body has to do with joints."""

    __slots__ = ()
