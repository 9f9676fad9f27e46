"""Worlds and groups of worlds, in either dimension."""

from __future__ import annotations

from collections.abc import Iterable
from ctypes import byref, c_int32, c_int64, c_uint64
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from estoc import _abi
from estoc._arrays import Doubles, rows
from estoc._bodies import AnyBody, body_definitions
from estoc._body_arrays import BodyArrays, buffers, spread
from estoc._colliders import AnyCollider, collider_definition
from estoc._contacts import ContactManifold, WorldEvent, ask_contacts, ask_events
from estoc._errors import type_name
from estoc._joints import WorldJoints
from estoc._library import ask, call, definition, function, int32
from estoc._owner import Handle
from estoc._progress import Progress, watching
from estoc._scene import SceneQueries
from estoc._values import FLAG, REAL, WHOLE, Value
from estoc._world_base import Entity, WorldBase, WorldHandle
from estoc._world_files import WorldFiles


class _Setting:
    """A field of a world's settings."""

    def __init__(self, value: Value, doc: str) -> None:
        self.value, self.__doc__ = value, doc

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, world: AnyWorld | None, owner: type) -> Any:
        return self if world is None else getattr(world._settings(), self._name)

    def __set__(self, world: AnyWorld, given: Any) -> None:
        world._tune({self._name: given})


class Stepping(BodyArrays):
    """What a world and a group do alike."""

    def step(self, dt: float = 1 / 60, steps: int = 1, *, progress: Progress | None = None) -> None:
        """Take steps of ``dt`` seconds each. Forces act through all of them, and the events of all are kept.

        Ctrl-C, or a ``progress`` that returns ``False``, stops it between two steps. Those before stay taken.
        """
        name, arguments = f"{self._NOUN}_step", (self._handle, REAL.send("dt", dt), int32("steps", steps))
        if steps == 1 and progress is None:
            call(name, *arguments, None)
        else:
            with watching(definition(_abi.estoc_step_options), progress) as options:
                call(name, *arguments, options)


class AnyWorld(Stepping, SceneQueries, WorldJoints, WorldFiles):
    """Rigid bodies, their colliders and their joints. Worlds never affect each other.

    Any number of threads may read and query a world at once. A step or a change waits until it has it to itself.
    """

    _NOUN = "world"

    substeps = _Setting(WHOLE, "The parts of a step. More make stacks and joints stiffer.")
    sleep = _Setting(FLAG, "Whether bodies at rest fall asleep.")
    continuous = _Setting(FLAG, "Whether fast bodies are swept, so that they pass through nothing fixed.")
    length_unit = _Setting(REAL, "The size of a typical body: 1 for metres, and about 100 for pixels.")
    contact_hertz = _Setting(REAL, "A contact's natural frequency.")
    contact_damping_ratio = _Setting(REAL, "A contact's damping ratio. More lets overlaps resolve more slowly.")
    push_speed = _Setting(REAL, "The greatest speed at which overlapping bodies are pushed apart, in length units.")
    bounce_speed = _Setting(REAL, "The speed under which an impact does not bounce, in length units.")
    sleep_speed = _Setting(REAL, "The speed under which a body counts as being at rest, in length units.")
    sleep_time = _Setting(REAL, "The seconds at rest after which an island sleeps.")
    threads = _Setting(WHOLE, "The limit on a step's threads; 0 means ``get_num_threads()``. It changes no result.")

    def _create(self, gravity: ArrayLike, settings: dict[str, Any]) -> None:
        space = self._SPACE
        self._held = WorldHandle.made_by(space.name("world", "create"), space.vector.send("gravity", gravity))
        self._tune(settings)

    def _settings(self) -> Any:
        struct = definition(_abi.estoc_world_settings)
        self._call("get_settings", byref(struct))
        return struct

    def _tune(self, settings: dict[str, Any]) -> None:
        struct = self._settings()
        for name, given in settings.items():
            setting = vars(AnyWorld).get(name)
            if not isinstance(setting, _Setting):
                raise TypeError(f"{name!r} is not a setting of a world")
            setattr(struct, name, setting.value.send(name, given))
        self._call("set_settings", byref(struct))

    @property
    def gravity(self) -> Doubles:
        """The acceleration of a free body. A change wakes all bodies."""
        gravity: Doubles = self._SPACE.vector.ask(self._SPACE.name("world", "gravity"), self._handle)
        return gravity

    @gravity.setter
    def gravity(self, gravity: ArrayLike) -> None:
        self._call("set_gravity", self._SPACE.vector.send("gravity", gravity))

    @property
    def step_count(self) -> int:
        """The number of steps taken."""
        return int(self._ask(c_int64, "step_count"))

    @property
    def collider_count(self) -> int:
        """The number of colliders."""
        return int(self._ask(c_int64, "collider_count"))

    def add_body(
        self, shape: Any = None, position: ArrayLike | None = None, rotation: ArrayLike | None = None, **properties: Any
    ) -> AnyBody:
        """Add a body, with a collider of the shape if there is one.

        The keywords are the attributes of a body, such as ``kind="dynamic"`` and ``velocity``, and those of its
        collider, such as ``density=1.0`` and ``friction=0.5``. ``user_data`` goes to both.
        """
        placed = {name: each for name, each in (("position", position), ("rotation", rotation)) if each is not None}
        arguments = body_definitions(self._SPACE, shape, placed | properties)
        return self._BODY(self, self._ask(c_int64, "add_body", *arguments))

    def add_bodies(
        self,
        shape: Any,
        positions: ArrayLike,
        rotations: ArrayLike | None = None,
        *,
        velocities: ArrayLike | None = None,
        angular_velocities: ArrayLike | None = None,
        **properties: Any,
    ) -> list[AnyBody]:
        """Add a body at each position, in one call. They are alike in the shape and the keywords of ``add_body``."""
        places = rows("positions", positions, self._width).reshape(-1, self._width)
        given = {"rotations": rotations, "velocities": velocities, "angular_velocities": angular_velocities}
        arrays, ids = spread({"positions": places, **given}, len(places), self._width), np.empty(len(places), np.int64)
        arguments = body_definitions(self._SPACE, shape, properties)
        self._call("add_bodies", *arguments, buffers(arrays), int32("count", len(ids)), ids.ctypes.data)
        return [self._BODY(self, number) for number in ids.tolist()]

    def add_collider(self, shape: Any, **properties: Any) -> AnyCollider:
        """Add a collider without a body, which stays at its ``local_pose``. The keywords are its attributes."""
        arguments = self._SPACE.shape.send("shape", shape), byref(collider_definition(self._SPACE, properties))
        return self._COLLIDER(self, self._ask(c_int64, "add_collider", *arguments))

    def remove(self, entity: Entity) -> None:
        """Remove a collider, a joint, or a body with its colliders and joints."""
        if not isinstance(entity, Entity):
            raise ValueError(f"entity must be a body, a collider or a joint, but has the type {type_name(entity)}")
        kind = getattr(self, f"_{entity._NOUN.upper()}")
        self._call(f"remove_{entity._NOUN}", self._id(entity._NOUN, entity, kind))

    def bodies(self) -> list[AnyBody]:
        """Return the bodies, in the order added."""
        return self._list(self._BODY, "world_bodies")

    def colliders(self) -> list[AnyCollider]:
        """Return the colliders, in the order added."""
        return self._list(self._COLLIDER, "world_colliders")

    def body(self, key: AnyBody | int) -> AnyBody:
        """Return the body with an id, or a restored world's own handle to a body of its original."""
        return self._find(self._BODY, key)

    def collider(self, key: AnyCollider | int) -> AnyCollider:
        """Return the collider with an id, or a restored world's own handle to a collider of its original."""
        return self._find(self._COLLIDER, key)

    def body_at(self, row: int) -> AnyBody:
        """Return the body in a row."""
        return self._BODY(self, self._ask(c_int64, "body_at", int32("row", row)))

    def collider_at(self, row: int) -> AnyCollider:
        """Return the collider in a row, as batches name it."""
        return self._COLLIDER(self, self._ask(c_int64, "collider_at", int32("row", row)))

    def events(self) -> list[WorldEvent]:
        """Return what happened in the last call that stepped, and in the changes before that call, in order."""
        return ask_events(lambda _: self, self._width, "world_events", self._handle)

    def contacts(self) -> list[ContactManifold]:
        """Return all the contacts as the last step left them, each with the collider that was added earlier first."""
        return ask_contacts(self, "world_contacts", self._handle)

    def __repr__(self) -> str:
        """Show its size."""
        facts = "closed" if self._is_closed else f"{self.body_count} bodies, {self.collider_count} colliders"
        return f"<{self._width}D world: {facts}>"


class _GroupHandle(Handle):
    _destroy = staticmethod(function("world_group_destroy"))


class AnyWorldGroup(Stepping):
    """Worlds that step together, in parallel, each with the result that it would have alone.

    Its arrays hold one world's rows after another's. Between its calls, the worlds can be used as ever.
    """

    _NOUN = "world_group"
    _WORLD: ClassVar[type[WorldBase]]

    def __init__(self, worlds: Iterable[AnyWorld], *, threads: int = 0) -> None:
        """Group one or more different worlds."""
        self._worlds = tuple(worlds)
        for at, world in enumerate(self._worlds):
            if not isinstance(world, self._WORLD):
                raise ValueError(f"worlds[{at}] must be a {self._width}D world, but has the type {type_name(world)}")
        handles = [world._handle.value for world in self._worlds]
        self._by_handle = dict(zip(handles, self._worlds, strict=True))
        self._held = _GroupHandle.made_by("world_group_create", (c_uint64 * len(handles))(*handles), len(handles))
        self.threads = threads

    @property
    def worlds(self) -> tuple[AnyWorld, ...]:
        """Its worlds."""
        return self._worlds

    @property
    def threads(self) -> int:
        """The limit on a step's threads, in place of the worlds' own; 0 means ``get_num_threads()``."""
        return int(ask(c_int32, "world_group_threads", self._handle))

    @threads.setter
    def threads(self, threads: int) -> None:
        call("world_group_set_threads", self._handle, int32("threads", threads))

    def events(self) -> list[WorldEvent]:
        """Return the events of all its worlds, one world's after another's."""
        return ask_events(self._by_handle.__getitem__, self._width, "world_group_events", self._handle)

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle as its worlds."""
        return type(self), (self._worlds,)

    def __repr__(self) -> str:
        """Show its size."""
        return f"<group of {len(self._worlds)} {self._width}D worlds>"
