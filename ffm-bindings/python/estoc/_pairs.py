"""Queries on two shapes."""

__all__: list[str] = []
