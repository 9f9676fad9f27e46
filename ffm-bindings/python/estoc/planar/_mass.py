"""Mass properties in 2D."""

from __future__ import annotations

from collections.abc import Iterable
from ctypes import c_bool
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, read_only, scalar
from estoc._library import ask
from estoc.planar._math import Pose, pose_struct, vec2


class MassProperties:
    """How a body's mass is spread over the plane. A mass or an inertia of zero has an inverse of zero: immovable.

    ``a + b`` is two bodies together, ``a - b`` one with a part taken away, and ``sum`` works on a list of them.
    """

    # The fields of estoc_mass_properties2, in order.
    _numbers: Doubles

    def __init__(self, mass: float = 0.0, center: ArrayLike = (0, 0), inertia: float = 0.0) -> None:
        """Take the moment of inertia about the centre."""
        given = _abi.estoc_mass_properties2(scalar("mass", mass), vec2("center", center), scalar("inertia", inertia))
        self._numbers = ask_mass("mass2_scaled_to_mass", given, given.mass)._numbers

    @property
    def mass(self) -> float:
        """The mass."""
        return float(self._numbers[0])

    @property
    def center(self) -> Doubles:
        """The centre of mass."""
        return self._numbers[1:3]

    @property
    def inertia(self) -> float:
        """The moment of inertia about the centre."""
        return float(self._numbers[3])

    principal_inertia = inertia

    @property
    def inverse_mass(self) -> float:
        """One over the mass, or zero for no mass."""
        return 1 / self.mass if self.mass else 0.0

    @property
    def inverse_inertia(self) -> float:
        """One over the inertia, or zero for none. It is the same at every rotation."""
        return 1 / self.inertia if self.inertia else 0.0

    def world_center(self, pose: Pose) -> Doubles:
        """Return the centre of a body at a pose."""
        return self.transform_by(pose).center

    def transform_by(self, pose: Pose) -> MassProperties:
        """Return the properties of the body when it is moved by a pose."""
        return ask_mass("mass2_transform_by", mass_struct(self), pose_struct(pose))

    def with_mass(self, mass: float) -> MassProperties:
        """Return these properties with another mass, and the same inertia."""
        return MassProperties(mass, self.center, self.inertia)

    def scaled_to_mass(self, mass: float) -> MassProperties:
        """Return the same body at the density that gives it this mass."""
        return ask_mass("mass2_scaled_to_mass", mass_struct(self), scalar("mass", mass))

    def approx_equals(self, other: MassProperties, tolerance: float = 1e-9) -> bool:
        """Return whether mass, centre and inertia agree within a share of their sizes."""
        return bool(
            ask(c_bool, "mass2_approx_equals", mass_struct(self), mass_struct(other), scalar("tolerance", tolerance))
        )

    @staticmethod
    def sum(parts: Iterable[MassProperties]) -> MassProperties:
        """Return the properties of several bodies together."""
        rows = np.array([np.frombuffer(mass_struct(part)) for part in parts])
        return ask_mass("mass2_sum", rows.ctypes.data, len(rows))

    def _key(self) -> tuple[float, tuple[float, ...], float]:
        return self.mass, tuple(self.center.tolist()), self.inertia

    def __add__(self, other: MassProperties) -> MassProperties:
        """Return the two bodies together."""
        return MassProperties.sum([self, other])

    def __radd__(self, other: int) -> MassProperties:
        """Let ``sum`` start from 0."""
        return self if other == 0 else NotImplemented

    def __sub__(self, part: MassProperties) -> MassProperties:
        """Return what is left when a part is taken away."""
        return ask_mass("mass2_sub", mass_struct(self), mass_struct(part))

    def __eq__(self, other: object) -> bool:
        """Compare every number."""
        return isinstance(other, MassProperties) and self._key() == other._key()

    def __hash__(self) -> int:
        """Hash every number."""
        return hash(self._key())

    def __getstate__(self) -> list[float]:
        """Pickle as plain numbers."""
        return [float(number) for number in self._numbers]

    def __setstate__(self, state: list[float]) -> None:
        """Take the numbers back."""
        self._numbers = read_only(np.array(state))

    def __repr__(self) -> str:
        """Show the arguments that would make it."""
        return "MassProperties(mass={}, center={}, inertia={})".format(*self._key())


def mass_struct(properties: MassProperties) -> Any:
    """Return an ``estoc_mass_properties2``."""
    if not isinstance(properties, MassProperties):
        raise ValueError(f"expected estoc.planar.MassProperties, but got {properties!r}")
    return _abi.estoc_mass_properties2.from_buffer_copy(properties._numbers.tobytes())


def ask_mass(name: str, *arguments: object) -> MassProperties:
    """Call a function whose last parameter is the mass properties that it gives."""
    result = MassProperties.__new__(MassProperties)
    result._numbers = read_only(np.frombuffer(ask(_abi.estoc_mass_properties2, name, *arguments)))
    return result
