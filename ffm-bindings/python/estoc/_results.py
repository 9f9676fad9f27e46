"""What queries return. Each array has an element or a row for each of the batch's; for one input, it is a scalar."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray

from estoc import _abi
from estoc._arrays import Doubles, Ints, view
from estoc._library import definition

Columns = dict[str, NDArray[Any]]


class Aabb(NamedTuple):
    """An axis-aligned box. The empty one has ``min`` infinity and ``max`` minus infinity."""

    min: Doubles
    max: Doubles


class BoundingSphere(NamedTuple):
    """A sphere, or in 2D a circle, round a shape."""

    center: Doubles
    radius: float


class HitLists(NamedTuple):
    """All the hits of each ray, nearest first. Ray ``i``'s run from ``offsets[i]`` up to ``offsets[i + 1]``."""

    offsets: Ints
    t: Doubles
    part: Ints


class PartLists(NamedTuple):
    """The parts in each box, ascending. Box ``i``'s run from ``offsets[i]`` up to ``offsets[i + 1]``."""

    offsets: Ints
    part: Ints


class Fields:
    """A result whose fields are there if they were asked for, or else are worked out on first use if they can be."""

    _STRUCT: ClassVar[Any]

    # Each field's name in the struct, its type, and the shape of one element, where 0 stands for the dimension.
    _LAYOUT: ClassVar[dict[str, tuple[str, type, tuple[int, ...]]]]

    def __init__(self, columns: Columns, complete: Callable[[str], NDArray[Any]] | None = None) -> None:
        """Take the fields that are known, and a way to find the rest."""
        vars(self).update({name: column[()] for name, column in columns.items()}, _complete=complete)

    @classmethod
    def _allocate(cls, names: Iterable[str], shape: tuple[int, ...], width: int) -> Columns:
        columns: Columns = {}
        for name in [names] if isinstance(names, str) else names:
            if name not in cls._LAYOUT:
                raise ValueError(f"fields must be among {', '.join(cls._LAYOUT)}, but has {name!r}")
            _, dtype, element = cls._LAYOUT[name]
            columns[name] = np.empty(shape + tuple(length or width for length in element), dtype)
        return columns

    @classmethod
    def _buffers(cls, columns: Columns) -> Any:
        fields = {
            cls._LAYOUT[name][0]: view(column) if column.dtype.kind == "f" else column.ctypes.data
            for name, column in columns.items()
        }
        return definition(cls._STRUCT, **fields)

    def _missing(self, name: str) -> Any:
        if name not in self._LAYOUT:
            raise AttributeError(f"{type(self).__name__} has no {name!r}; its fields are {', '.join(self._LAYOUT)}")
        complete = vars(self).get("_complete")
        if complete is None:
            raise AttributeError(f"{name!r} was not worked out: add it to the query's fields")
        return vars(self).setdefault(name, complete(name)[()])

    if not TYPE_CHECKING:  # A type checker that saw this would accept any attribute.
        __getattr__ = _missing

    def __getstate__(self) -> dict[str, Any]:
        """Work out what is still to come, since that is smaller than the shape."""
        return {name: getattr(self, name) for name in self._LAYOUT if name in vars(self) or vars(self).get("_complete")}

    def __repr__(self) -> str:
        """Show the fields that are known, without working out the others."""
        with np.printoptions(threshold=12, edgeitems=2, precision=6):
            known = [f"{name}={' '.join(str(vars(self)[name]).split())}" for name in self._LAYOUT if name in vars(self)]
        return f"{type(self).__name__}({', '.join(known)})"


@dataclass(frozen=True, init=False, eq=False, repr=False)
class RayHits(Fields):
    """Each ray's first hit. A miss has ``t`` infinity, and an invalid ray NaN; both have ``part`` -1 and NaN elsewhere.

    Attributes:
        t: The hit is at ``origin + t * direction``.
        part: What was hit: on a mesh, the face.
        point: The point hit.
        normal: The surface's unit normal, facing against the ray; zero from inside a solid.
        feature: Where on the part, coded as in ``Projections``.
        barycentrics: The weights of a triangle's or a segment's corners at the point; NaN on other parts.

    """

    t: Doubles
    part: Ints
    point: Doubles
    normal: Doubles
    feature: Ints
    barycentrics: Doubles

    _STRUCT = _abi.estoc_ray_hits
    _LAYOUT: ClassVar = {
        "t": ("t", np.float64, ()),
        "part": ("parts", np.int32, ()),
        "point": ("points", np.float64, (0,)),
        "normal": ("normals", np.float64, (0,)),
        "feature": ("features", np.int32, ()),
        "barycentrics": ("barycentrics", np.float64, (3,)),
    }

    @property
    def hit(self) -> NDArray[np.bool_]:
        """Whether each ray hit anything."""
        return self.part >= 0 if "part" in vars(self) else np.isfinite(self.t)


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Projections(Fields):
    """Each point's closest point. ``distance`` is infinity beyond the cap, and NaN for an invalid point.

    Attributes:
        point: The closest point, or NaN.
        distance: How far it is.
        part: What it lies on: on a mesh, the face; or -1.
        feature: Where on the part: 4 times an index, plus 0 for a vertex, 1 an edge, 2 a face or 3 the interior.
        barycentrics: The weights of a triangle's or a segment's corners at the point; NaN on other parts.
        inside: Whether the given point is inside or on the surface.

    """

    point: Doubles
    distance: Doubles
    part: Ints
    feature: Ints
    barycentrics: Doubles
    inside: NDArray[np.bool_]

    _STRUCT = _abi.estoc_projections
    _LAYOUT: ClassVar = {
        "point": ("points", np.float64, (0,)),
        "distance": ("distances", np.float64, ()),
        "part": ("parts", np.int32, ()),
        "feature": ("features", np.int32, ()),
        "barycentrics": ("barycentrics", np.float64, (3,)),
        "inside": ("inside", np.bool_, ()),
    }
