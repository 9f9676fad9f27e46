"""Mass properties."""

from __future__ import annotations

from collections.abc import Iterable
from ctypes import c_bool
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, exactly, read_only, scalar, vec3
from estoc._errors import type_name
from estoc._library import ask, call
from estoc._math import Pose, Quat, pose_struct


class MassProperties:
    """How a body's mass is spread. A mass or a principal value of zero has an inverse of zero, which means immovable.

    ``a + b`` is two bodies together, ``a - b`` one with a part taken away, and ``sum`` works on a list of them.
    """

    # The fields of estoc_mass_properties, in order.
    _numbers: Doubles

    def __init__(
        self,
        mass: float = 0.0,
        center: ArrayLike = (0, 0, 0),
        inertia: ArrayLike = (0, 0, 0),
        inertia_frame: ArrayLike = (0, 0, 0, 1),
    ) -> None:
        """Take the inertia about the centre, in the axes of a frame: three principal values, or a 3x3 matrix."""
        head = scalar("mass", mass), vec3("center", center)
        frame = pose_struct(Pose(rotation=inertia_frame))
        if np.ndim(inertia) == 2:
            axes = Pose(rotation=inertia_frame).rotation.to_matrix()
            matrix = np.ascontiguousarray(axes @ exactly("inertia", inertia, 3, 3) @ axes.T)
            self._numbers = ask_mass("mass_from_matrix", *head, matrix.ctypes.data)._numbers
        else:
            given = _abi.estoc_mass_properties(*head, vec3("inertia", inertia), frame.rotation)
            self._numbers = ask_mass("mass_scaled_to_mass", given, given.mass)._numbers

    @property
    def mass(self) -> float:
        """The mass."""
        return float(self._numbers[0])

    @property
    def center(self) -> Doubles:
        """The centre of mass."""
        return self._numbers[1:4]

    @property
    def principal_inertia(self) -> Doubles:
        """The moments of inertia about the axes of ``inertia_frame``."""
        return self._numbers[4:7]

    @property
    def inertia_frame(self) -> Quat:
        """The rotation that turns the x, y and z axes onto the principal axes."""
        return Quat(*self._numbers[7:].tolist())

    @property
    def inverse_mass(self) -> float:
        """One over the mass, or zero for no mass."""
        return 1 / self.mass if self.mass else 0.0

    @property
    def inverse_principal_inertia(self) -> Doubles:
        """One over each principal value, or zero where that is zero."""
        return np.array([1 / value if value else 0.0 for value in self.principal_inertia.tolist()])

    @property
    def inertia(self) -> Doubles:
        """The 3x3 inertia matrix about the centre."""
        return self._matrix("mass_inertia")

    @property
    def inverse_inertia(self) -> Doubles:
        """The inverse of the inertia matrix, which is zero along a principal axis that has no inertia."""
        return self.world_inverse_inertia((0, 0, 0, 1))

    def world_center(self, pose: Pose) -> Doubles:
        """Return the centre of a body at a pose."""
        return self.transform_by(pose).center

    def world_inverse_inertia(self, rotation: ArrayLike) -> Doubles:
        """Return the inverse inertia, in the world's axes, of a body with a rotation."""
        return self._matrix("mass_world_inverse_inertia", pose_struct(Pose(rotation=rotation)).rotation)

    def transform_by(self, pose: Pose) -> MassProperties:
        """Return the properties of the body when it is moved by a pose."""
        return ask_mass("mass_transform_by", mass_struct(self), pose_struct(pose))

    def with_mass(self, mass: float) -> MassProperties:
        """Return these properties with another mass, and the same inertia."""
        return MassProperties(mass, self.center, self.principal_inertia, self.inertia_frame)

    def scaled_to_mass(self, mass: float) -> MassProperties:
        """Return the same body at the density that gives it this mass."""
        return ask_mass("mass_scaled_to_mass", mass_struct(self), scalar("mass", mass))

    def approx_equals(self, other: MassProperties, tolerance: float = 1e-9) -> bool:
        """Return whether mass, centre and inertia matrix agree within a share of their sizes."""
        both = mass_struct(self), mass_struct(other)
        return bool(ask(c_bool, "mass_approx_equals", *both, scalar("tolerance", tolerance)))

    @staticmethod
    def sum(parts: Iterable[MassProperties]) -> MassProperties:
        """Return the properties of several bodies together."""
        rows = np.array([np.frombuffer(mass_struct(part)) for part in parts])
        return ask_mass("mass_sum", rows.ctypes.data, len(rows))

    def _matrix(self, name: str, *arguments: object) -> Doubles:
        matrix = np.empty((3, 3))
        call(name, mass_struct(self), *arguments, matrix.ctypes.data)
        return matrix

    def __add__(self, other: MassProperties) -> MassProperties:
        """Return the two bodies together."""
        return MassProperties.sum([self, other])

    def __radd__(self, other: int) -> MassProperties:
        """Let ``sum`` start from 0."""
        return self if other == 0 else NotImplemented

    def __sub__(self, part: MassProperties) -> MassProperties:
        """Return what is left when a part is taken away."""
        return ask_mass("mass_sub", mass_struct(self), mass_struct(part))

    def __eq__(self, other: object) -> bool:
        """Compare every number."""
        return isinstance(other, MassProperties) and bool((self._numbers == other._numbers).all())

    def __hash__(self) -> int:
        """Hash every number."""
        return hash(tuple(self._numbers.tolist()))

    def __getstate__(self) -> list[float]:
        """Pickle as plain numbers."""
        return [float(number) for number in self._numbers]

    def __setstate__(self, state: list[float]) -> None:
        """Take the numbers back."""
        self._numbers = read_only(np.array(state))

    def __repr__(self) -> str:
        """Show the arguments that would make it."""
        parts = self.mass, self.center.tolist(), self.principal_inertia.tolist(), tuple(self.inertia_frame)
        return "MassProperties(mass={}, center={}, inertia={}, inertia_frame={})".format(*parts)


def mass_struct(properties: MassProperties) -> Any:
    """Return an ``estoc_mass_properties``."""
    if not isinstance(properties, MassProperties):
        raise ValueError(f"expected MassProperties, but got the type {type_name(properties)}")
    return _abi.estoc_mass_properties.from_buffer_copy(properties._numbers.tobytes())


def ask_mass(name: str, *arguments: object) -> MassProperties:
    """Call a function whose last parameter is the mass properties that it gives."""
    result = MassProperties.__new__(MassProperties)
    result._numbers = read_only(np.frombuffer(ask(_abi.estoc_mass_properties, name, *arguments)))
    return result
