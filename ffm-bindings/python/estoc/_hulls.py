"""Convex hulls as meshes."""

__all__: list[str] = []
