"""Triangle meshes, and their files."""

from __future__ import annotations

import os
from ctypes import byref, c_bool, c_double, c_int64
from functools import cached_property
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, Ints, Reals, indices, numbers, read_only, rows, scalar, vec3, view
from estoc._library import ask, ask_arrays, call, definition, int32
from estoc._progress import Progress, running
from estoc._shape import Handle, Shape

_PICKLE_VERSION = 1
_FORMATS = {
    name.removeprefix("FORMAT_").lower(): code
    for name, code in vars(_abi).items()
    if name.startswith("FORMAT_") and code
}

FilePath = str | bytes | os.PathLike[str] | os.PathLike[bytes]


class MeshLike(Protocol):
    """Anything with vertices and triangular faces, such as a ``trimesh.Trimesh``."""

    @property
    def vertices(self) -> Any:
        """An ``(n, 3)`` array of positions."""

    @property
    def faces(self) -> Any:
        """An ``(m, 3)`` array of vertex numbers."""


class TriMesh(Shape):
    """An immutable triangle mesh, with a tree for fast queries. It may be open, inside out, self-crossing or empty.

    It keeps the vertices and faces that it was given, in order, and a query's ``part`` is the face's number. Methods
    that make a mesh take ``threads`` and ``progress``, as queries do.
    """

    # The arrays of an unpickled mesh, until its first use.
    _pending: tuple[Reals, Ints] | None = None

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

    @property
    def _handle(self) -> Handle:
        if (pending := self._pending) is not None:
            self._held = _create(*pending, 0, None)
            self._pending = None
        return super()._handle

    def close(self) -> None:
        """Free the mesh without waiting for its last reference to go. Results of its queries stay usable."""
        self._pending = None
        for name in ("vertices", "faces"):
            vars(self).pop(name, None)
        super().close()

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
        return _wrap(_make("trimesh_cleaned", threads, progress, self._handle, byref(cleanup)))

    def flipped(self, *, threads: int = 0, progress: Progress | None = None) -> TriMesh:
        """Return the mesh with every face turned over."""
        return _wrap(_make("trimesh_flipped", threads, progress, self._handle))

    def scaled(self, factors: ArrayLike, *, threads: int = 0, progress: Progress | None = None) -> TriMesh:
        """Return the mesh scaled by one factor, or by one an axis. A mirrored mesh still faces outward."""
        array = numbers("factors", factors)
        each = vec3("factors", array if array.ndim else np.repeat(array, 3))
        return _wrap(_make("trimesh_scaled", threads, progress, self._handle, each))

    def with_vertices(self, vertices: ArrayLike, *, threads: int = 0, progress: Progress | None = None) -> TriMesh:
        """Return a mesh with these vertices and the same faces, by refitting the tree instead of building one."""
        array = _vertices(vertices)
        return _wrap(_make("trimesh_with_vertices", threads, progress, self._handle, view(array)))

    def components(self, *, threads: int = 0, progress: Progress | None = None) -> list[TriMesh]:
        """Return the pieces that share no vertex, in the order of their first faces."""
        with running(_abi.estoc_build_options, threads, progress) as options:
            (handles,) = ask_arrays([np.uint64], "trimesh_components", self._handle, options)
            return [_wrap(Handle(handle)) for handle in handles.tolist()]

    def save(self, path: FilePath, format: str | None = None) -> None:
        """Write a file, which appears whole or not at all.

        The extension chooses the format, unless ``format`` is one of ``obj``, ``stl``, ``stl_text``, ``ply``,
        ``ply_text``, ``off``, ``gltf`` and ``glb``.
        """
        code = _abi.FORMAT_BY_EXTENSION if format is None else _FORMATS.get(str(format).lower())
        if code is None:
            raise ValueError(f"format must be one of {', '.join(_FORMATS)}, but is {format!r}")
        call("trimesh_write", self._handle, _path(path), code)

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

    def _repr_png_(self) -> bytes | None:
        """Show the mesh in a notebook."""
        return self.render() if (self._held or self._pending) and self.face_count else None

    def __repr__(self) -> str:
        """Show the mesh's size."""
        if not (self._held or self._pending):
            return "TriMesh(closed)"
        vertices, faces = map(len, self._pending) if self._pending else (self.vertex_count, self.face_count)
        return f"TriMesh({vertices:,} vertices, {faces:,} faces)"

    def __getstate__(self) -> tuple[int, bytes, bytes]:
        """Pickle as a version and little-endian bytes, which any NumPy on any machine can read."""
        vertices, faces = self._pending or (self.vertices, self.faces)
        return _PICKLE_VERSION, np.asarray(vertices, "<f8").tobytes(), np.asarray(faces, "<i4").tobytes()

    def __setstate__(self, state: tuple[int, bytes, bytes]) -> None:
        """Leave the building to the first use: a pool's worker that fails while unpickling makes the pool hang."""
        if state[0] != _PICKLE_VERSION:
            raise ValueError(f"this mesh was pickled in format {state[0]}, by a later Estoc: upgrade to read it")
        self._pending = (
            _vertices(np.frombuffer(state[1], "<f8").reshape(-1, 3)),
            indices("faces", np.frombuffer(state[2], "<i4").reshape(-1, 3)),
        )


def load(path: FilePath, *, threads: int = 0, progress: Progress | None = None) -> TriMesh:
    """Read an OBJ, STL, PLY, OFF, glTF or GLB file. One that is not a usable mesh raises ``FileFormatError``."""
    return _wrap(_make("trimesh_read", threads, progress, _path(path)))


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


def _path(path: FilePath) -> bytes:
    encoded = os.fsencode(path)
    if b"\0" in encoded:
        raise ValueError(f"path must not hold a null character, but is {path!r}")
    return encoded


def _create(vertices: Reals, faces: Ints, threads: int, progress: Progress | None) -> Handle:
    return _make("trimesh_create", threads, progress, view(vertices), faces.ctypes.data, len(faces))


def _make(function: str, threads: int, progress: Progress | None, *arguments: object) -> Handle:
    handle = Handle()
    with running(_abi.estoc_build_options, threads, progress) as options:
        call(function, *arguments, options, byref(handle))
    return handle


def _wrap(handle: Handle) -> TriMesh:
    mesh = TriMesh.__new__(TriMesh)
    mesh._held = handle
    return mesh
