"""Snapshots, scene files and debug lines, in either dimension."""

import os
from enum import IntEnum
from functools import partial
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from estoc import _abi
from estoc._arrays import Doubles
from estoc._errors import type_name
from estoc._library import ask_arrays
from estoc._paths import FilePath, host_path
from estoc._world_base import WorldBase, WorldHandle

__all__ = ["DebugLines", "LineKind"]

_World = TypeVar("_World", bound="WorldFiles")


class LineKind(IntEnum):
    """What a debug line shows. The first five are the outlines of colliders."""

    FIXED = _abi.LINE_FIXED
    KINEMATIC = _abi.LINE_KINEMATIC
    DYNAMIC = _abi.LINE_DYNAMIC
    SLEEPING = _abi.LINE_SLEEPING
    SENSOR = _abi.LINE_SENSOR
    JOINT = _abi.LINE_JOINT
    CONTACT = _abi.LINE_CONTACT
    BOX = _abi.LINE_BOX


class DebugLines(NamedTuple):
    """Segments that draw a world."""

    points: Doubles
    """The start and the end of each line: ``(n, 2, 3)``, or in 2D ``(n, 2, 2)``."""
    kinds: NDArray[np.uint8]
    """The number of each line's ``LineKind``."""


class WorldFiles(WorldBase):
    """How a world is stored and shown. It pickles and copies through its snapshot."""

    def snapshot(self) -> bytes:
        """Return all that the world is but its thread limit, with a version and a checksum."""
        return ask_arrays([np.uint8], "world_snapshot", self._handle)[0].tobytes()

    @classmethod
    def restore(cls: type[_World], data: bytes) -> _World:
        """Make a world from a snapshot. It goes on bit for bit as its original would, and takes that one's handles.

        Data that is truncated, damaged, of a later release or of the other dimension raises ``FileFormatError``.
        """
        return cls._adopt(cls._decode(data), restored=True)

    def to_json(self) -> str:
        """Return the world as a readable scene, which leaves out contacts, ids and whatever is pending."""
        return ask_arrays([np.uint8], "world_to_json", self._handle)[0].tobytes().decode()

    @classmethod
    def from_json(cls: type[_World], text: str) -> _World:
        """Make a world from a scene that names no files. Text that is no scene raises ``FileFormatError``."""
        if not isinstance(text, str):
            raise ValueError(f"text must be a string, but has the type {type_name(text)}; for a dict, use json.dumps")
        return cls._adopt(cls._decode(text.encode()), restored=False)

    def save(self, path: FilePath) -> None:
        """Write a scene to a ``.json`` file, or a snapshot to an ``.estoc`` file. It appears whole or not at all."""
        self._call("write", host_path(path))

    @classmethod
    def load(cls: type[_World], path: FilePath) -> _World:
        """Read a scene or a snapshot. The files that a scene names are looked for beside it."""
        handle = WorldHandle.made_by(cls._SPACE.name("world", "read"), host_path(path))
        return cls._adopt(handle, restored=not os.fsdecode(path).lower().endswith(".json"))

    def debug_lines(self, *kinds: LineKind | str) -> DebugLines:
        """Return lines that draw the world: those of the kinds given or named, or with none, all but the boxes."""
        names, wanted = {kind.name.lower(): kind for kind in LineKind}, 0
        for given in kinds:
            kind = names.get(given) if isinstance(given, str) else given
            if not isinstance(kind, LineKind):
                raise ValueError(f"each kind must be one of {', '.join(names)}, but one is {given!r}")
            wanted |= 1 << kind
        points, numbers = ask_arrays([np.float64, np.uint8], "world_debug_lines", self._handle, wanted)
        return DebugLines(points.reshape(-1, 2, self._SPACE.width), numbers)

    @classmethod
    def _decode(cls, data: bytes) -> WorldHandle:
        try:
            array = np.frombuffer(data, np.uint8)
        except TypeError:
            hint = "for a file, use load"
            raise ValueError(f"data must be bytes, but has the type {type_name(data)}; {hint}") from None
        return WorldHandle.made_by(cls._SPACE.name("world", "restore"), array.ctypes.data, array.size)

    def __getstate__(self) -> object:
        """Pickle as the snapshot, with any attributes that a user has set."""
        data = self.snapshot()
        return data, {name: value for name, value in vars(self).items() if name not in ("_held", "_pending")}

    def __setstate__(self, state: Any) -> None:
        """Leave the restoring to the first use."""
        data, attributes = state
        vars(self).update(attributes)
        self._restored, self._pending = True, partial(self._decode, data)
