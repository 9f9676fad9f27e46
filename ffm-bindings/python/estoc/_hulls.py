"""Convex hulls as meshes."""

from __future__ import annotations

from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, Any, cast

from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import rows, view
from estoc._library import int32
from estoc._progress import Progress, running
from estoc._shape import ask_shape

if TYPE_CHECKING:
    from estoc._trimesh import TriMesh

__all__ = ["convex_hull"]


def convex_hull(
    points: ArrayLike,
    *,
    max_vertices: int | None = None,
    enclosing: bool = False,
    flat_allowed: bool = False,
    progress: Progress | None = None,
) -> TriMesh:
    """Return the exact convex hull of ``(n, 3)`` points, as a closed mesh whose vertices are its corners alone.

    With more than ``max_vertices`` it keeps those that matter most, or if ``enclosing``, gets new ones and grows to
    hold every point. Points that are too few, not finite or flat raise ``DegenerateHullError``. If ``flat_allowed``,
    flat ones give both sides of a polygon, or the one or two ends of a face with no area.
    """
    array = rows("points", points)
    with hull_options(max_vertices, enclosing, flat_allowed, progress) as options:
        return cast("TriMesh", ask_shape("hull_trimesh", view(array), options))


def hull_options(
    max_vertices: int | None, enclosing: bool, flat_allowed: bool, progress: Progress | None
) -> AbstractContextManager[Any]:
    """Give the options for one call."""
    limit = 0 if max_vertices is None else positive("max_vertices", max_vertices)
    return running(
        _abi.estoc_hull_options,
        0,
        progress,
        max_vertices=limit,
        enclosing=bool(enclosing),
        flat_allowed=bool(flat_allowed),
    )


def positive(name: str, value: int) -> int:
    """Check a count, for which the engine would take 0 to mean its default."""
    if (number := int32(name, value)) < 1:
        raise ValueError(f"{name} must be positive, but is {number}")
    return number
