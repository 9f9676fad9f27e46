"""Polylines, height fields, voxels and compounds."""

__all__: list[str] = []
