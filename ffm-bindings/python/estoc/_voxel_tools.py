"""What voxelization and convex decomposition share between the dimensions."""

from __future__ import annotations

import operator
import sys
from ctypes import byref, c_double, c_int64, c_uint64
from functools import cached_property
from typing import Any, ClassVar, Generic, Literal, NamedTuple, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from estoc import _abi, _arrays
from estoc._arrays import Doubles, Ints, exactly, read_only, scalar
from estoc._hulls import positive
from estoc._library import ask, ask_arrays, call, function, int32
from estoc._owner import Handle, Owner
from estoc._progress import Progress, running
from estoc._results import PartLists

Fill = Literal["winding", "surface", "flood", "cavities", "self_intersections"]
State = Literal["outside", "surface", "inside"]

_FILLS = {name.removeprefix("FILL_").lower(): code for name, code in vars(_abi).items() if name.startswith("FILL_")}
_STATES = ("outside", "surface", "inside")

_Set = TypeVar("_Set", bound="AnySet[Any]")
_Surface = TypeVar("_Surface")
_Parts = TypeVar("_Parts", bound="AnyDecomposition[Any, Any]")
_Grid = TypeVar("_Grid", bound="AnyGrid[Any]")


class _GridHandle(Handle):
    _destroy = staticmethod(function("voxel_grid_destroy"))


class _SetHandle(Handle):
    _destroy = staticmethod(function("voxel_set_destroy"))


class _PartsHandle(Handle):
    _destroy = staticmethod(function("convex_decomposition_destroy"))


class PartSurface(NamedTuple):
    """What lies in one part of a decomposed model: its clipped faces or segments, and the one that each came from."""

    shape: Any
    sources: Ints


class _Placed(Owner):
    """Cells in space. Cell ``index`` runs from ``origin + index * voxel_size`` to that plus ``voxel_size``."""

    _DIMENSION: ClassVar[int]
    _PREFIX: ClassVar[str]

    @cached_property
    def _placement(self) -> tuple[Doubles, float]:
        origin = _abi.estoc_vec3()
        size = ask(c_double, f"{self._PREFIX}_placement", self._handle, byref(origin))
        return read_only(np.array([origin.x, origin.y, origin.z][: self._DIMENSION])), size

    @property
    def origin(self) -> Doubles:
        """The least corner of the cell whose indices are 0."""
        return self._placement[0]

    @property
    def voxel_size(self) -> float:
        """The length of a cell's side."""
        return self._placement[1]


class Decomposable(Generic[_Parts]):
    """A model or a set of cells."""

    def _decomposition(self) -> tuple[type[_Parts], str, Handle]:
        """Return the class of the result, the function that makes it, and its first argument."""
        raise NotImplementedError

    def decompose(
        self,
        max_hulls: int = 32,
        resolution: int = 64,
        *,
        concavity: float = 0.001,
        max_vertices: int = 64,
        fill: Fill = "winding",
        downsampling: int = 1,
        enclosing: bool = True,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> _Parts:
        """Return a list of convex hulls that together enclose this, with more about the parts as its attributes.

        ``max_hulls`` and ``max_vertices`` are hard limits. ``concavity`` is the share of the volume that is not worth
        another hull. Planes are tried ``downsampling`` cells apart. Unless ``enclosing``, a hull with too many vertices
        shrinks instead of growing. ``resolution`` and ``fill`` are those of ``voxelize``, and do not apply to cells.
        """
        result, name, source = self._decomposition()
        with running(
            _abi.estoc_convex_decomposition_options,
            threads,
            progress,
            resolution=positive("resolution", resolution),
            fill=_fill(fill),
            concavity=scalar("concavity", concavity) or sys.float_info.min,  # 0 would mean the default.
            max_hulls=positive("max_hulls", max_hulls),
            max_vertices=positive("max_vertices", max_vertices),
            downsampling=positive("downsampling", downsampling),
            shrinking=not enclosing,
        ) as options:
            return result(_PartsHandle.made_by(name, source, options))


class Voxelizable(Generic[_Grid]):
    """A mesh or a polyline."""

    def _voxelization(self) -> tuple[type[_Grid], str, Handle]:
        """Return the class of the result, the function that makes it, and its first argument."""
        raise NotImplementedError

    def voxelize(
        self,
        resolution: int | None = None,
        *,
        voxel_size: float | None = None,
        fill: Fill = "winding",
        padding: int = 0,
        max_cells: int = 2**30,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> _Grid:
        """Return a grid with ``resolution`` cells along the longest side, or else with cells of ``voxel_size``.

        ``fill`` says which cells are inside: by the ``"winding"`` number, which spans holes; none (``"surface"``); all
        that a ``"flood"`` from outside cannot reach; those of them that are not ``"cavities"``; or the same where there
        are ``"self_intersections"``. ``padding`` adds layers of cells. A grid over ``max_cells`` is refused at once.
        """
        if (resolution is None) == (voxel_size is None):
            raise ValueError("give either resolution or voxel_size")
        if not 1 <= operator.index(max_cells) < 2**63:
            raise ValueError(f"max_cells must be positive and below 2**63, but is {max_cells}")
        result, name, source = self._voxelization()
        with running(
            _abi.estoc_voxel_options,
            threads,
            progress,
            resolution=0 if resolution is None else positive("resolution", resolution),
            voxel_size=0 if voxel_size is None else scalar("voxel_size", voxel_size),
            fill=_fill(fill),
            padding=int32("padding", padding),
            max_cells=max_cells,
        ) as options:
            return result._owning(_GridHandle.made_by(name, source, options))


class AnySet(_Placed, Decomposable[_Parts]):
    """An immutable sparse set of cells."""

    _PREFIX = "voxel_set"

    def __init__(self, indices: ArrayLike, voxel_size: float = 1.0, origin: ArrayLike | None = None) -> None:
        """Copy a row of indices for each cell, in any order and perhaps repeated."""
        cells = _arrays.indices("indices", indices, self._DIMENSION)
        corner = _abi.estoc_vec3(*(() if origin is None else exactly("origin", origin, self._DIMENSION)))
        size = scalar("voxel_size", voxel_size)
        self._held = _SetHandle.made_by(
            "voxel_set_create", self._DIMENSION, corner, size, cells.ctypes.data, len(cells)
        )

    @cached_property
    def indices(self) -> Ints:
        """A row for each cell, ordered by the last index first. It is read-only."""
        (flat,) = ask_arrays([np.int32], "voxel_set_indices", self._handle)
        return read_only(flat.reshape(-1, self._DIMENSION))

    def __len__(self) -> int:
        """Return the number of cells."""
        return int(ask(c_int64, "voxel_set_size", self._handle))

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle the cells."""
        return type(self), (self.indices, self.voxel_size, self.origin)

    def __repr__(self) -> str:
        """Show the number and size of the cells."""
        return f"VoxelSet({'closed' if self._is_closed else f'{len(self)} cells of size {self.voxel_size}'})"


class AnyGrid(_Placed, Generic[_Set]):
    """An immutable box of cells, each outside, on the surface or inside. Dense arrays are indexed ``[i, j, k]``."""

    _PREFIX = "voxel_grid"
    _SET: ClassVar[type[AnySet[Any]]]

    def __init__(self) -> None:
        """Refuse: a grid comes from ``voxelize``."""
        raise TypeError("a VoxelGrid is made by the voxelize method of a mesh or a polyline")

    @cached_property
    def resolution(self) -> tuple[int, ...]:
        """The number of cells along each axis."""
        counts = np.empty(3, np.int32)
        call("voxel_grid_resolution", self._handle, counts.ctypes.data)
        return tuple(counts[: self._DIMENSION].tolist())

    @cached_property
    def states(self) -> NDArray[np.uint8]:
        """A dense, read-only array with 0 for an outside cell, 1 for a surface cell and 2 for an inside one."""
        (flat,) = ask_arrays([np.uint8], "voxel_grid_states", self._handle)
        return read_only(flat.reshape(self.resolution, order="F"))

    @cached_property
    def solid(self) -> _Set:
        """The cells that are on the surface or inside."""
        return self.cells("surface", "inside")

    @property
    def indices(self) -> Ints:
        """A row for each ``solid`` cell."""
        return self.solid.indices

    def cells(self, *states: State) -> _Set:
        """Return the cells that are in any of these states."""
        if unknown := [state for state in states if state not in _STATES]:
            raise ValueError(f"a state is one of {', '.join(_STATES)}, but one given is {unknown[0]!r}")
        handle = _SetHandle.made_by("voxel_grid_cells", self._handle, *(state in states for state in _STATES))
        return cast("_Set", self._SET._owning(handle))

    def primitives(self) -> PartLists:
        """Find the faces or segments that touch each cell of ``cells("surface")``."""
        return PartLists(*ask_arrays([np.int32, np.int32], "voxel_grid_primitives", self._handle))

    def signed_distances(self, *, progress: Progress | None = None) -> Doubles:
        """Return a dense array with the model's signed distance at each cell's centre, negative inside."""
        with running(_abi.estoc_build_options, 0, progress) as options:
            (flat,) = ask_arrays([np.float64], "voxel_grid_signed_distances", self._handle, options)
        return flat.reshape(self.resolution, order="F")

    def __reduce__(self) -> tuple[Any, ...]:
        """Refuse: a grid refers to its model."""
        raise TypeError("a VoxelGrid cannot be pickled or copied: use its solid cells or its states")

    def __repr__(self) -> str:
        """Show the number and size of the cells."""
        return f"VoxelGrid({'closed' if self._is_closed else f'{self.resolution} cells of size {self.voxel_size}'})"


class AnyDecomposition(list[_Surface], Generic[_Surface, _Set]):
    """The convex hulls of a model's parts, the part with the most cells first. It pickles as a plain list."""

    _SET: ClassVar[type[AnySet[Any]]]
    _SURFACE: ClassVar[str]

    def __init__(self, handle: Handle) -> None:
        """Take over the engine's result. Use ``decompose`` to get one."""
        self._handle = handle
        super().__init__(map(self._own, self._handles("hulls")))

    def _own(self, handle: int) -> _Surface:
        """Return the shape that owns a new handle."""
        raise NotImplementedError

    def _handles(self, what: str) -> list[int]:
        (handles,) = ask_arrays([np.uint64], f"convex_decomposition_{what}", self._handle)
        return list(handles.tolist())

    @cached_property
    def _excess(self) -> float:
        return float(ask(c_double, "convex_decomposition_excess_volume", self._handle))

    @cached_property
    def voxel_parts(self) -> list[_Set]:
        """The cells of each part."""
        return [cast("_Set", self._SET._owning(_SetHandle(each))) for each in self._handles("voxel_parts")]

    @cached_property
    def voxel_hulls(self) -> list[_Surface]:
        """The hull of each part's cells."""
        return list(map(self._own, self._handles("voxel_hulls")))

    def surface(self, part: int) -> PartSurface:
        """Return the model's faces or segments, clipped to one part."""
        shape = c_uint64()
        (sources,) = ask_arrays([np.int32], self._SURFACE, self._handle, int32("part", part), byref(shape))
        return PartSurface(self._own(shape.value), sources)

    def __reduce_ex__(self, protocol: object) -> tuple[Any, ...]:
        """Pickle the hulls alone."""
        return list, (list(self),)


def _fill(name: str) -> int:
    if name not in _FILLS:
        raise ValueError(f"fill must be one of {', '.join(_FILLS)}, but is {name!r}")
    return int(_FILLS[name])
