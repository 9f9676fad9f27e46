"""The rays of a batch."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from estoc._arrays import Reals, numbers, rows, view
from estoc._library import definition


class Rays(NamedTuple):
    """Contiguous arrays, each with an element for every ray or one for them all, and the shape of the batch."""

    origins: Reals
    directions: Reals
    max_t: Reals
    shape: tuple[int, ...]

    @staticmethod
    def of(origins: ArrayLike, directions: ArrayLike, max_t: ArrayLike, width: int) -> "Rays":
        """Broadcast the arguments against each other, as NumPy does."""
        starts, ways = rows("origins", origins, width), rows("directions", directions, width)
        ends = numbers("max_t", max_t)
        if ends.ndim == 0 and not ends >= 0:
            raise ValueError(f"max_t must be zero or more, but is {ends}")
        try:
            shape = np.broadcast_shapes(starts.shape[:-1], ways.shape[:-1], ends.shape)
        except ValueError:
            raise ValueError(
                f"origins {starts.shape}, directions {ways.shape} and max_t {ends.shape} do not match:"
                " give each for every ray, or once for all rays"
            ) from None
        # The engine counts rays by their origins or directions, so one of those must be whole.
        return Rays(
            _spread(starts, (*shape, width), width, share=ways.size > width),
            _spread(ways, (*shape, width), width),
            _spread(ends, shape, 1),
            shape,
        )

    def copy(self) -> "Rays":
        """Return rays that later changes to the caller's arrays cannot reach."""
        return Rays(self.origins.copy(), self.directions.copy(), self.max_t.copy(), self.shape)

    def struct(self, kind: Any) -> Any:
        """Return a view for the engine, which is valid while these rays are alive."""
        return definition(kind, origins=view(self.origins), directions=view(self.directions), max_t=view(self.max_t))


def _spread(array: Reals, shape: tuple[int, ...], width: int, *, share: bool = True) -> Reals:
    if array.size == math.prod(shape) or (share and array.size == width):
        return array
    return np.ascontiguousarray(np.broadcast_to(array, shape))
