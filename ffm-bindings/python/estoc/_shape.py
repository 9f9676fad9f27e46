"""What every shape in 3D has."""

from ctypes import c_int32, c_int64
from functools import cached_property
from typing import TYPE_CHECKING, ClassVar, cast

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import numbers, scalar, vec3
from estoc._errors import type_name
from estoc._library import ask, function, int32
from estoc._mass import MassProperties, ask_mass
from estoc._math import Pose, pose_struct
from estoc._owner import Handle
from estoc._paths import FilePath, host_path
from estoc._progress import Progress, running
from estoc._queries import AnyComposite, AnyShape, Space

if TYPE_CHECKING:
    from estoc._composites import Polyline
    from estoc._trimesh import MeshLike, TriMesh


class Shape(AnyShape[Pose]):
    """An immutable shape in 3D, which any number of threads may query at once."""

    _SPACE = Space(3, "shape", _abi.estoc_rays, _abi.estoc_query_options, pose_struct)
    _KINDS: ClassVar[dict[int, type["Shape"]]] = {}

    def __init_subclass__(cls, kind: int = 0) -> None:
        """Note which class stands for one of the header's kinds of shape."""
        if kind:
            cls._KINDS[kind] = cls

    def mass_properties(self, density: float = 1.0) -> MassProperties:
        """Return the mass, centre and inertia at an even density. A shape with no volume has no mass."""
        return ask_mass("shape_mass_properties", self._handle, scalar("density", density))

    def to_trimesh(self, subdivisions: int = 32) -> "TriMesh":
        """Return the surface as a mesh, with so many pieces to a circle."""
        return cast("TriMesh", ask_shape("shape_to_trimesh", self._handle, int32("subdivisions", subdivisions)))

    def to_outline(self, subdivisions: int = 32) -> "Polyline":
        """Return the lines that draw the shape: its edges, and a few curves on what is round."""
        return cast("Polyline", ask_shape("shape_to_outline", self._handle, int32("subdivisions", subdivisions)))

    def scaled(self, factors: ArrayLike, *, subdivisions: int = 32) -> "Shape":
        """Return the shape scaled by one factor, or by one an axis. A kind that cannot hold that gives a hull."""
        return ask_shape("shape_scaled", self._handle, scale_factors(factors), int32("subdivisions", subdivisions))

    @staticmethod
    def from_bytes(data: bytes) -> "Shape":
        """Make a shape from the binary form. Damaged data raises ``FileFormatError``."""
        return wrap_shape(Shape._decode(data))

    @staticmethod
    def from_json(text: str) -> "Shape":
        """Make a shape from the JSON form. Text that is no shape raises ``FileFormatError``."""
        return Shape.from_bytes(text.encode())

    @staticmethod
    def _decode(data: bytes) -> "ShapeHandle":
        array = np.frombuffer(data, np.uint8)
        return ShapeHandle.made_by("shape_from_bytes", array.ctypes.data, array.size, None)

    def _repr_png_(self) -> bytes | None:
        """Show the shape in a notebook."""
        mesh = None if self._is_closed else self.to_trimesh()
        return mesh.render() if mesh and mesh.face_count else None


class CompositeShape(Shape, AnyComposite[Pose]):
    """A shape of many parts, numbered from 0. Every query says which part it met."""

    @cached_property
    def part_count(self) -> int:
        """How many numbers the parts take. Those of holes and of repeated voxels count."""
        return int(ask(c_int64, "composite_part_count", self._handle))

    @property
    def byte_size(self) -> int:
        """The size of the block that holds the shape and its tree. A compound's children have their own."""
        return int(ask(c_int64, "composite_byte_size", self._handle))


class ShapeHandle(Handle):
    """An ``estoc_shape``."""

    _destroy = staticmethod(function("shape_destroy"))


def load_shape(path: FilePath, *, threads: int = 0, progress: Progress | None = None) -> Shape:
    """Read a ``.json`` or ``.estoc`` file that holds a 3D shape, or any file that ``load`` does."""
    return wrap_shape(build_handle("shape_read", threads, progress, host_path(path)))


def build_handle(name: str, threads: int, progress: Progress | None, *arguments: object) -> ShapeHandle:
    """Call a function whose last parameters are build options and a shape that it makes."""
    with running(_abi.estoc_build_options, threads, progress) as options:
        return ShapeHandle.made_by(name, *arguments, options)


def wrap_shape(handle: ShapeHandle) -> Shape:
    """Return the object, of the right class, that owns a new handle."""
    return Shape._KINDS[ask(c_int32, "shape_kind", handle)]._owning(handle)


def shape_handle(name: str, given: "Shape | MeshLike") -> Handle:
    """Return the handle of a shape that an argument gives. A ``trimesh`` object is made into a mesh."""
    if isinstance(given, Shape):
        return given._handle
    if isinstance(given, AnyShape) or not (hasattr(given, "faces") or hasattr(given, "to_mesh")):
        raise ValueError(f"{name} must be a 3D shape, but has the type {type_name(given)}")
    return cast("type[TriMesh]", Shape._KINDS[_abi.SHAPE_TRIMESH])(given)._handle


def ask_shape(name: str, *arguments: object) -> Shape:
    """Call a function whose last parameter is a shape that it makes."""
    return wrap_shape(ShapeHandle.made_by(name, *arguments))


def scale_factors(factors: ArrayLike) -> _abi.estoc_vec3:
    """Return one factor an axis."""
    array = numbers("factors", factors)
    return vec3("factors", array if array.ndim else np.repeat(array, 3))
