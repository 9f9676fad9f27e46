"""Queries on two shapes in 2D."""

__all__: list[str] = []
