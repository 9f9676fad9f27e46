"""The results of queries on two shapes, and the calls behind them, which both dimensions share."""

import math
from ctypes import byref
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from estoc import _abi
from estoc._arrays import Doubles, Reals, scalar, view
from estoc._library import call, definition
from estoc._owner import Handle
from estoc._progress import Progress, running


class ClosestPoints(NamedTuple):
    """The points of two shapes that are nearest each other. If the shapes intersect, both are one point of both."""

    distance: Any
    point1: Doubles
    point2: Doubles
    part1: Any
    part2: Any


class Contact(NamedTuple):
    """Where two shapes are nearest or deepest. A depth is negative, and the normal points at the second shape."""

    distance: Any
    point1: Doubles
    point2: Doubles
    normal: Doubles
    part1: Any
    part2: Any


class Manifold(NamedTuple):
    """The patch over which a convex part of each shape touch. All but the normal and the parts have a row a point.

    A point's ``id`` stays the same while the same features meet there.
    """

    normal: Doubles
    distance: Doubles
    point1: Doubles
    point2: Doubles
    id: NDArray[np.int64]
    part1: int
    part2: int


class ShapeHit(NamedTuple):
    """The first meeting of two moving shapes, where it is at that time. The normal points out of the first.

    ``status`` is ``"touching"``, ``"penetrating"`` from the start, or ``"unconverged"``, with no hit before ``t``.
    """

    t: Any
    point1: Doubles
    point2: Doubles
    normal: Doubles
    part1: Any
    part2: Any
    status: Any

    @property
    def point(self) -> Doubles:
        """The point on the first shape, which is the second's too unless there is a target distance or a depth."""
        return self.point1


# By their codes. The last is that of a miss, whose code is -1.
STATUSES = np.array(["touching", "penetrating", "unconverged", ""])

# Each field's buffer in estoc_pair_results.
_BUFFERS = {
    "distance": "distances",
    "t": "times",
    "point1": "points1",
    "point2": "points2",
    "normal": "normals",
    "part1": "parts1",
    "part2": "parts2",
    "status": "statuses",
}


def cast_options(target_distance: float, stop_at_penetration: bool) -> Any:
    """Return a pointer to what counts as a hit."""
    target = scalar("target_distance", target_distance)
    stop = bool(stop_at_penetration)
    return byref(definition(_abi.estoc_cast_options, target_distance=target, stop_at_penetration=stop))


@dataclass
class PairCall:
    """One query, at one pair of poses or at many."""

    prefix: str
    """What the names of the batch functions start with."""

    dimensions: int
    arguments: dict[str, Handle | Reals]
    """The shapes, poses and velocities, in the functions' order."""

    solid: bool
    threads: int
    progress: Progress | None

    def __post_init__(self) -> None:
        """Find the shape of the batch, and give every array that is not one row that shape."""
        arrays = {name: given for name, given in self.arguments.items() if isinstance(given, np.ndarray)}
        try:
            self.shape = np.broadcast_shapes(*(array.shape[:-1] for array in arrays.values()))
        except ValueError:
            shapes = ", ".join(f"{name} has {array.shape}" for name, array in arrays.items())
            raise ValueError(f"the arrays must broadcast together, but {shapes}") from None
        for name, array in arrays.items():
            if array.size != array.shape[-1]:
                self.arguments[name] = np.ascontiguousarray(np.broadcast_to(array, self.shape + array.shape[-1:]))
            elif not self.shape and not (np.abs(array) <= np.float64(1e100)).all():
                raise ValueError(f"{name} must be finite and within ±1e100, but is {array.tolist()}")

    def _run(self, name: str, settings: tuple[object, ...], output: object) -> None:
        given = [view(one) if isinstance(one, np.ndarray) else one for one in self.arguments.values()]
        struct, solid = _abi.estoc_pair_options, bool(self.solid)
        with running(struct, self.threads, self.progress, brief=not self.shape, solid=solid) as options:
            call(self.prefix + name, *given, *settings, options, output)

    def intersections(self) -> Any:
        """Return a flag for each pair of poses."""
        flags = np.empty(self.shape, np.bool_)
        self._run("intersections", (), flags.ctypes.data)
        return flags if self.shape else bool(flags)

    def distances(self) -> Any:
        """Return a distance for each pair of poses."""
        distances = np.empty(self.shape)
        self._run("distances", (), view(distances))
        return distances if self.shape else float(distances)

    def results(self, kind: Any, name: str, *settings: object) -> Any:
        """Return a named tuple of arrays, or for one pair of poses, of values or None."""
        columns: dict[str, NDArray[Any]] = {}
        for field in kind._fields:
            element = (self.dimensions,) if field.startswith(("point", "normal")) else ()
            whole = field.startswith(("part", "status"))
            columns[field] = np.empty(self.shape + element, np.int32 if whole else np.float64)
        buffers = {
            _BUFFERS[field]: view(column) if column.dtype.kind == "f" else column.ctypes.data
            for field, column in columns.items()
        }
        self._run(name, settings, byref(definition(_abi.estoc_pair_results, **buffers)))
        if "status" in columns:
            columns["status"] = np.asarray(STATUSES[columns["status"]])
        if self.shape:
            return kind(**columns)
        found = kind(*(column if column.ndim else column.item() for column in columns.values()))
        return found if found[0] < math.inf else None


def manifold_type(dimensions: int) -> np.dtype[Any]:
    """Return the layout of a manifold's point in the header."""
    vectors = [(name, "f8", dimensions) for name in ("point1", "point2", "normal")]
    return np.dtype([("distance", "f8"), *vectors, ("part1", "i4"), ("part2", "i4"), ("id", "i8"), ("manifold", "i8")])


def split_manifolds(points: NDArray[Any]) -> list[Manifold]:
    """Gather the points that follow each other into their manifolds."""
    groups = np.split(points, np.flatnonzero(np.diff(points["manifold"])) + 1) if len(points) else []
    return [
        Manifold(
            group["normal"][0].copy(),
            group["distance"].copy(),
            group["point1"].copy(),
            group["point2"].copy(),
            group["id"].copy(),
            int(group["part1"][0]),
            int(group["part2"][0]),
        )
        for group in groups
    ]
