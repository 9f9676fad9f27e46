"""What every shape in 2D has."""

from __future__ import annotations

from ctypes import c_int32, c_int64
from functools import cached_property
from typing import TYPE_CHECKING, ClassVar, cast

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, read_only, scalar
from estoc._errors import type_name
from estoc._library import ask, ask_arrays, function, int32
from estoc._owner import Handle
from estoc._paths import FilePath, host_path
from estoc._queries import AnyComposite, AnyShape, Space
from estoc.planar._mass import MassProperties, ask_mass
from estoc.planar._math import Pose, one_or_two, pose_struct

if TYPE_CHECKING:
    from estoc.planar._composites import Polyline, TriMesh


class Shape(AnyShape[Pose]):
    """An immutable shape in 2D, which any number of threads may query at once."""

    _SPACE = Space(2, "shape2", _abi.estoc_rays2, _abi.estoc_query_options2, pose_struct)
    _KINDS: ClassVar[dict[int, type[Shape]]] = {}

    # The attributes that the shape's repr shows.
    _SHOWN: ClassVar[tuple[str, ...]]

    def __init_subclass__(cls, kind: int = 0) -> None:
        """Note which class stands for one of the header's kinds of shape."""
        if kind:
            cls._KINDS[kind] = cls

    @cached_property
    def _numbers(self) -> Doubles:
        return read_only(ask_arrays([np.float64], "shape2_numbers", self._handle)[0])

    def mass_properties(self, density: float = 1.0) -> MassProperties:
        """Return the mass, centre and inertia at an even density. A shape with no area has no mass."""
        return ask_mass("shape2_mass_properties", self._handle, scalar("density", density))

    @property
    def area(self) -> float:
        """The area: of a polyline, that which its closed pieces go round, less its holes."""
        return self.mass_properties().mass

    def to_trimesh(self, subdivisions: int = 32) -> TriMesh:
        """Return the area as a mesh, with so many pieces to a circle. A polyline's is empty."""
        return cast("TriMesh", ask_shape("shape2_to_trimesh", self._handle, int32("subdivisions", subdivisions)))

    def to_outline(self, subdivisions: int = 32) -> Polyline:
        """Return the outline, with the inside on its left and so many pieces to a circle."""
        return cast("Polyline", ask_shape("shape2_to_outline", self._handle, int32("subdivisions", subdivisions)))

    def scaled(self, factors: ArrayLike, *, subdivisions: int = 32) -> Shape:
        """Return the shape scaled by one factor, or by one an axis. A kind that cannot hold that gives a hull."""
        arguments = one_or_two("factors", factors), int32("subdivisions", subdivisions)
        return ask_shape("shape2_scaled", self._handle, *arguments)

    @staticmethod
    def from_bytes(data: bytes) -> Shape:
        """Make a shape from the binary form. Damaged data raises ``FileFormatError``."""
        return wrap_shape(Shape._decode(data))

    @staticmethod
    def from_json(text: str) -> Shape:
        """Make a shape from the JSON form. Text that is no shape raises ``FileFormatError``."""
        return Shape.from_bytes(text.encode())

    @staticmethod
    def _decode(data: bytes) -> ShapeHandle:
        array = np.frombuffer(data, np.uint8)
        return ShapeHandle.made_by("shape2_from_bytes", array.ctypes.data, array.size)

    def __repr__(self) -> str:
        """Show what the shape was made from, or its size."""
        values = [] if self._is_closed else [(name, np.asarray(getattr(self, name)).tolist()) for name in self._SHOWN]
        return f"planar.{type(self).__name__}({', '.join(f'{name}={value}' for name, value in values) or 'closed'})"


class CompositeShape(Shape, AnyComposite[Pose]):
    """A shape of many parts, numbered from 0. Every query says which part it met."""

    _SHOWN: ClassVar[tuple[str, ...]] = ("part_count",)

    @cached_property
    def part_count(self) -> int:
        """How many numbers the parts take. Those of holes and of repeated voxels count."""
        return int(ask(c_int64, "composite2_part_count", self._handle))


class ShapeHandle(Handle):
    """An ``estoc_shape2``."""

    _destroy = staticmethod(function("shape2_destroy"))


def load_shape(path: FilePath) -> Shape:
    """Read a ``.json`` or ``.estoc`` file that holds a 2D shape."""
    return ask_shape("shape2_read", host_path(path))


def wrap_shape(handle: ShapeHandle) -> Shape:
    """Return the object, of the right class, that owns a new handle."""
    return Shape._KINDS[ask(c_int32, "shape2_kind", handle)]._owning(handle)


def shape_handle(name: str, given: Shape) -> Handle:
    """Return the handle of a shape that an argument gives."""
    if not isinstance(given, Shape):
        raise ValueError(f"{name} must be a shape of estoc.planar, but has the type {type_name(given)}")
    return given._handle


def ask_shape(name: str, *arguments: object) -> Shape:
    """Call a function whose last parameter is a shape that it makes."""
    return wrap_shape(ShapeHandle.made_by(name, *arguments))
