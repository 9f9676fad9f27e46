"""The state of all bodies as arrays, which worlds and groups share."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from ctypes import byref, c_int64
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from estoc import _abi
from estoc._arrays import Reals, numbers, view
from estoc._library import ask, call, definition
from estoc._owner import Owner

# The shape of each field's row, by the numbers to a point.
ROWS: dict[str, dict[int, tuple[int, ...]]] = {
    "positions": {3: (3,), 2: (2,)},
    "rotations": {3: (4,), 2: ()},
    "velocities": {3: (3,), 2: (2,)},
    "angular_velocities": {3: (3,), 2: ()},
    "forces": {3: (3,), 2: (2,)},
    "torques": {3: (3,), 2: ()},
}


class BodyArrays(Owner):
    """Arrays have a row a body, fixed ones too, in the order added. In 2D, what turns is one number a body."""

    # How the header's functions on it begin.
    _NOUN: ClassVar[str]
    _width: int

    @property
    def body_count(self) -> int:
        """The number of bodies."""
        return int(ask(c_int64, f"{self._NOUN}_body_count", self._handle))

    def positions(self) -> Reals:
        """Return the positions of all bodies."""
        return self._read("positions")

    def rotations(self) -> Reals:
        """Return the rotations of all bodies."""
        return self._read("rotations")

    def velocities(self) -> Reals:
        """Return the velocities of all bodies."""
        return self._read("velocities")

    def angular_velocities(self) -> Reals:
        """Return the angular velocities of all bodies."""
        return self._read("angular_velocities")

    def _read(self, field: str) -> Reals:
        return self.read_bodies((field,))[field]

    def read_bodies(
        self,
        fields: Iterable[str] = ("positions", "rotations", "velocities", "angular_velocities"),
        *,
        dtype: DTypeLike = np.float64,
    ) -> dict[str, Reals]:
        """Return the state of all bodies in one call, by the keywords of ``write_bodies``."""
        if np.dtype(dtype) not in (np.float64, np.float32):
            raise ValueError(f"dtype must be float64 or float32, but is {np.dtype(dtype)}")
        names = [fields] if isinstance(fields, str) else list(fields)
        if unknown := [name for name in names if name not in ROWS]:
            raise ValueError(f"fields has {unknown[0]!r}, but there are only {', '.join(ROWS)}")
        while True:
            count = self.body_count
            arrays: dict[str, Reals] = {name: np.empty((count, *ROWS[name][self._width]), dtype) for name in names}
            try:
                call(f"{self._NOUN}_read_bodies", self._handle, buffers(arrays))
                return arrays
            except ValueError:
                # Another thread may have added or removed a body since they were counted.
                if self.body_count == count:
                    raise

    def write_bodies(
        self,
        *,
        positions: ArrayLike | None = None,
        rotations: ArrayLike | None = None,
        velocities: ArrayLike | None = None,
        angular_velocities: ArrayLike | None = None,
        forces: ArrayLike | None = None,
        torques: ArrayLike | None = None,
    ) -> None:
        """Set the state of all bodies in one call. Each array has a row a body, or is one row for them all.

        Forces and torques replace those that wait for the next step. A body whose state stays the same sleeps on.
        """
        given = dict(zip(ROWS, (positions, rotations, velocities, angular_velocities, forces, torques), strict=True))
        arrays = spread(given, self.body_count, self._width)
        call(f"{self._NOUN}_write_bodies", self._handle, buffers(arrays))


def spread(given: Mapping[str, ArrayLike | None], count: int, width: int) -> dict[str, Reals]:
    """Return the fields that are given, each with so many rows."""
    arrays = {name: numbers(name, each) for name, each in given.items() if each is not None}
    for name, array in arrays.items():
        row = ROWS[name][width]
        if array.shape == row:
            arrays[name] = np.ascontiguousarray(np.broadcast_to(array, (count, *row)))
        elif array.shape != (count, *row):
            raise ValueError(f"{name} must have the shape {(count, *row)}, a row a body, but has {array.shape}")
    return arrays


def buffers(arrays: Mapping[str, Reals]) -> Any:
    """Return a pointer to views of the arrays, which the caller must keep alive."""
    return byref(definition(_abi.estoc_body_buffers, **{name: view(array) for name, array in arrays.items()}))
