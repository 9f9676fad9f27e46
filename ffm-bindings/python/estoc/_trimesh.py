"""Triangle meshes, and their files."""

from __future__ import annotations

from ctypes import byref, c_bool, c_double, c_int64
from functools import cached_property, partial
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, Ints, Reals, indices, read_only, rows, scalar, view
from estoc._cuts import CutTools
from estoc._library import ask, ask_arrays, call, definition, int32
from estoc._paths import FilePath, host_path
from estoc._progress import Progress, running
from estoc._shape import ShapeHandle, build_handle, scale_factors
from estoc._voxels import VoxelTools

_PICKLE_VERSION = 1
_FORMATS = {
    name.removeprefix("FORMAT_").lower(): code
    for name, code in vars(_abi).items()
    if name.startswith("FORMAT_") and code
}


class MeshLike(Protocol):
    """Anything with vertices and triangular faces, such as a ``trimesh.Trimesh``."""

    @property
    def vertices(self) -> Any:
        """An ``(n, 3)`` array of positions."""

    @property
    def faces(self) -> Any:
        """An ``(m, 3)`` array of vertex numbers."""


class TriMesh(CutTools, VoxelTools, kind=_abi.SHAPE_TRIMESH):
    """An immutable triangle mesh, with a tree for fast queries. It may be open, inside out, self-crossing or empty.

    It keeps the vertices and faces that it was given, in order, and a query's ``part`` is the face's number. Methods
    that make a mesh take ``threads`` and ``progress``, as queries do.
    """

    def __init__(
        self,
        vertices: ArrayLike | MeshLike,
        faces: ArrayLike | None = None,
        *,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> None:
        """Copy ``(n, 3)`` vertices and ``(m, 3)`` faces, counter-clockwise from outside; or one ``trimesh`` object."""
        given: tuple[Any, Any] = _arrays_of(vertices) if faces is None else (vertices, faces)
        self._held = _create(_vertices(given[0]), indices("faces", given[1]), threads, progress)

    @cached_property
    def vertex_count(self) -> int:
        """The number of vertices."""
        return int(ask(c_int64, "trimesh_vertex_count", self._handle))

    @cached_property
    def face_count(self) -> int:
        """The number of faces."""
        return int(ask(c_int64, "trimesh_face_count", self._handle))

    @cached_property
    def vertices(self) -> Doubles:
        """The ``(n, 3)`` positions, read-only."""
        vertices = np.empty((self.vertex_count, 3))
        call("trimesh_vertices", self._handle, view(vertices))
        return read_only(vertices)

    @cached_property
    def faces(self) -> Ints:
        """The ``(m, 3)`` vertex numbers, read-only."""
        faces = np.empty((self.face_count, 3), np.int32)
        call("trimesh_faces", self._handle, faces.ctypes.data, len(faces))
        return read_only(faces)

    @cached_property
    def is_closed(self) -> bool:
        """Whether each edge, by vertex number, is matched by one running the other way."""
        return bool(ask(c_bool, "trimesh_is_closed", self._handle))

    @cached_property
    def is_inside_out(self) -> bool:
        """Whether the mesh is closed and faces inward. Queries do not mind; ``flipped`` repairs it."""
        return bool(ask(c_bool, "trimesh_is_inside_out", self._handle))

    @cached_property
    def area(self) -> float:
        """The total area of the faces."""
        return float(ask(c_double, "trimesh_area", self._handle))

    @cached_property
    def volume(self) -> float:
        """The enclosed volume, never negative."""
        return float(ask(c_double, "trimesh_volume", self._handle))

    def cleaned(
        self,
        *,
        merge_vertices: bool = True,
        tolerance: float = 0.0,
        drop_degenerate_faces: bool = True,
        drop_duplicate_faces: bool = True,
        orient_faces: bool = True,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> TriMesh:
        """Return a repaired mesh. Vertices merge within ``tolerance``, and those that no face uses are dropped."""
        cleanup = definition(
            _abi.estoc_cleanup,
            merge_vertices=merge_vertices,
            tolerance=scalar("tolerance", tolerance),
            drop_degenerate_faces=drop_degenerate_faces,
            drop_duplicate_faces=drop_duplicate_faces,
            orient_faces=orient_faces,
        )
        return TriMesh._owning(build_handle("trimesh_cleaned", threads, progress, self._handle, byref(cleanup)))

    def flipped(self, *, threads: int = 0, progress: Progress | None = None) -> TriMesh:
        """Return the mesh with every face turned over."""
        return TriMesh._owning(build_handle("trimesh_flipped", threads, progress, self._handle))

    def scaled(
        self, factors: ArrayLike, *, subdivisions: int = 32, threads: int = 0, progress: Progress | None = None
    ) -> TriMesh:
        """Return the mesh scaled by one factor, or by one an axis. A mirrored mesh still faces outward."""
        return TriMesh._owning(build_handle("trimesh_scaled", threads, progress, self._handle, scale_factors(factors)))

    def with_vertices(self, vertices: ArrayLike, *, threads: int = 0, progress: Progress | None = None) -> TriMesh:
        """Return a mesh with these vertices and the same faces, by refitting the tree instead of building one."""
        array = _vertices(vertices)
        return TriMesh._owning(build_handle("trimesh_with_vertices", threads, progress, self._handle, view(array)))

    def components(self, *, threads: int = 0, progress: Progress | None = None) -> list[TriMesh]:
        """Return the pieces that share no vertex, in the order of their first faces."""
        with running(_abi.estoc_build_options, threads, progress) as options:
            (handles,) = ask_arrays([np.uint64], "trimesh_components", self._handle, options)
            return [TriMesh._owning(ShapeHandle(handle)) for handle in handles.tolist()]

    def save(self, path: FilePath, format: str | None = None) -> None:
        """Write a file, which appears whole or not at all.

        The extension, which may be ``.json`` or ``.estoc``, chooses the format, unless ``format`` is one of ``obj``,
        ``stl``, ``stl_text``, ``ply``, ``ply_text``, ``off``, ``gltf`` and ``glb``.
        """
        if format is None:
            super().save(path)
            return
        code = _FORMATS.get(str(format).lower())
        if code is None:
            raise ValueError(f"format must be one of {', '.join(_FORMATS)}, but is {format!r}")
        call("trimesh_write", self._handle, host_path(path), code)

    def render(
        self,
        width: int = 480,
        height: int = 360,
        samples: int = 16,
        *,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> bytes:
        """Return a PNG picture of the mesh. More samples a pixel give less grain."""
        size = int32("width", width), int32("height", height), int32("samples", samples)
        with running(_abi.estoc_build_options, threads, progress) as options:
            return ask_arrays([np.uint8], "trimesh_render", self._handle, *size, options)[0].tobytes()

    def __repr__(self) -> str:
        """Show the mesh's size."""
        if self._is_closed:
            return "TriMesh(closed)"
        return f"TriMesh({self.vertex_count:,} vertices, {self.face_count:,} faces)"

    def __getstate__(self) -> tuple[int, bytes, bytes]:
        """Pickle as a version and little-endian bytes, which any NumPy on any machine can read."""
        return _PICKLE_VERSION, np.asarray(self.vertices, "<f8").tobytes(), np.asarray(self.faces, "<i4").tobytes()

    def __setstate__(self, state: tuple[int, bytes, bytes]) -> None:
        """Leave the building to the first use."""
        if state[0] != _PICKLE_VERSION:
            raise ValueError(f"this mesh was pickled in format {state[0]}, by a later Estoc: upgrade to read it")
        vertices = _vertices(np.frombuffer(state[1], "<f8").reshape(-1, 3))
        faces = indices("faces", np.frombuffer(state[2], "<i4").reshape(-1, 3))
        vars(self).update(vertices=vertices, faces=faces, vertex_count=len(vertices), face_count=len(faces))
        self._pending = partial(_create, vertices, faces, 0, None)


def load(path: FilePath, *, threads: int = 0, progress: Progress | None = None) -> TriMesh:
    """Read an OBJ, STL, PLY, OFF, glTF or GLB file. One that is not a usable mesh raises ``FileFormatError``."""
    return TriMesh._owning(build_handle("trimesh_read", threads, progress, host_path(path)))


def save(mesh: MeshLike, path: FilePath, format: str | None = None) -> None:
    """Write any mesh, as ``TriMesh.save`` does."""
    as_mesh(mesh).save(path, format)


def as_mesh(mesh: MeshLike) -> TriMesh:
    """Return a ``TriMesh`` as it is, and make one of anything else that has vertices and faces."""
    return mesh if isinstance(mesh, TriMesh) else TriMesh(mesh)


def _arrays_of(mesh: Any) -> tuple[Any, Any]:
    if not hasattr(mesh, "faces") and hasattr(mesh, "to_mesh"):
        mesh = mesh.to_mesh()  # A trimesh.Scene, with its transforms applied.
    if not (hasattr(mesh, "vertices") and hasattr(mesh, "faces")):
        raise ValueError(
            f"a {type(mesh).__name__} is not a mesh: give vertices and faces, or one object that has both;"
            " for a file, use estoc.load"
        )
    return mesh.vertices, mesh.faces


def _vertices(given: ArrayLike) -> Reals:
    array = rows("vertices", given)
    if array.ndim != 2:
        raise ValueError(f"vertices must have the shape (n, 3), but has {array.shape}")
    return array


def _create(vertices: Reals, faces: Ints, threads: int, progress: Progress | None) -> ShapeHandle:
    return build_handle("trimesh_create", threads, progress, view(vertices), faces.ctypes.data, len(faces))
