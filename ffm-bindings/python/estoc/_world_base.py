"""What the parts of a world stand on, in either dimension."""

from __future__ import annotations

from ctypes import c_bool, c_int64
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeVar

import numpy as np

from estoc import _abi
from estoc._errors import type_name
from estoc._library import ask, ask_arrays, call, function
from estoc._owner import Handle, Owner
from estoc._values import Value

if TYPE_CHECKING:
    from estoc._bodies import AnyBody
    from estoc._colliders import AnyCollider

_World = TypeVar("_World", bound="WorldBase")
_Entity = TypeVar("_Entity", bound="Entity")


class WorldSpace(NamedTuple):
    """What differs between the dimensions: the numbers to a point, the header's suffix, and how values cross."""

    width: int
    suffix: str
    vector: Value
    spin: Value
    rotation: Value
    pose: Value
    mass: Value
    shape: Value

    def name(self, noun: str, verb: str) -> str:
        """Return the name of this dimension's twin of a function, or of the one that both share."""
        return _function_name(noun, self.suffix, verb)

    def struct(self, name: str) -> Any:
        """Return this dimension's twin of a struct."""
        return getattr(_abi, f"estoc_{name}{self.suffix}")


@cache
def _function_name(noun: str, suffix: str, verb: str) -> str:
    twin = f"{noun}{suffix}_{verb}"
    return twin if f"estoc_{twin}" in _abi.FUNCTIONS else f"{noun}_{verb}"


class WorldHandle(Handle):
    """An ``estoc_world``."""

    _destroy = staticmethod(function("world_destroy"))


class WorldBase(Owner):
    """A world's handle, and the way between its entities and their ids."""

    _SPACE: ClassVar[WorldSpace]
    _BODY: ClassVar[type[AnyBody]]
    _COLLIDER: ClassVar[type[AnyCollider]]
    _JOINT: ClassVar[type[Entity]]

    # Whether it was restored, and so takes the entities of its original.
    _restored = False

    @classmethod
    def _adopt(cls: type[_World], handle: WorldHandle, *, restored: bool) -> _World:
        world = cls._owning(handle)
        world._restored = restored
        return world

    def _call(self, verb: str, *arguments: object) -> None:
        call(self._SPACE.name("world", verb), self._handle, *arguments)

    def _ask(self, kind: Any, verb: str, *arguments: object) -> Any:
        return ask(kind, self._SPACE.name("world", verb), self._handle, *arguments)

    def _id(self, name: str, given: object, kind: type[Entity]) -> int:
        """Return the id of an argument that must be this world's entity of a kind."""
        if not isinstance(given, kind):
            wanted = f"{kind.__module__}.{kind.__name__}"
            raise ValueError(f"{name} must be an {wanted}, but has the type {type_name(given)}")
        if given.world is not self and not self._restored:
            raise ValueError(f"{name} is {given!r} of another world: use one of this world")
        return given.id

    def _bind(self, kind: type[_Entity], number: int) -> _Entity | None:
        """Return the entity that has or had an id, or None for 0."""
        return kind(self, number) if number else None

    def _find(self, kind: type[_Entity], key: _Entity | int) -> _Entity:
        number = int(key) if isinstance(key, int | np.integer) else self._id("key", key, kind)
        if not (0 < number < 2**63 and self._ask(c_bool, f"has_{kind._NOUN}", number)):
            raise ValueError(f"this world has no {kind._NOUN} with the id {number}")
        return kind(self, number)

    def _list(self, kind: type[_Entity], name: str, *arguments: object) -> list[_Entity]:
        """Call a function of this world that gives an array of ids."""
        (ids,) = ask_arrays([np.int64], name, self._handle, *arguments)
        return [kind(self, number) for number in ids.tolist()]


class Entity:
    """A handle to something in a world, which it keeps alive. Handles to the same thing are equal."""

    __slots__ = ("_number", "_world")

    # How the header's functions on it begin.
    _NOUN: ClassVar[str]

    def __init__(self, world: WorldBase, number: int) -> None:
        """Name what has an id. Users get handles from their world."""
        self._world = world
        self._number = number

    @property
    def world(self) -> Any:
        """The world that this handle belongs to."""
        return self._world

    @property
    def id(self) -> int:
        """A positive number that no other of its kind in its world ever has. It lasts through snapshots."""
        return self._number

    def _function(self, verb: str) -> tuple[str, Handle, int]:
        """Return a function's name and its first two arguments."""
        world = self._world
        return world._SPACE.name(self._NOUN, verb), world._handle, self._number

    def _call(self, verb: str, *arguments: object) -> None:
        call(*self._function(verb), *arguments)

    def _ask(self, kind: Any, verb: str, *arguments: object) -> Any:
        return ask(kind, *self._function(verb), *arguments)

    def _ask_id(self, verb: str, *arguments: object) -> int:
        return int(self._ask(c_int64, verb, *arguments))

    def __eq__(self, other: object) -> bool:
        """Compare what the handles name."""
        return type(other) is type(self) and other._world is self._world and other._number == self._number

    def __hash__(self) -> int:
        """Hash the id."""
        return hash(self._number)

    def __repr__(self) -> str:
        """Show the kind and the id."""
        return f"<{self._NOUN} {self._number}>"


class Attribute:
    """An entity's property, which the header's functions of the same name give and set."""

    def __init__(self, value: Value | str, doc: str, *, getter: str = "", settable: bool = True) -> None:
        """Take how its values cross, or the field of ``WorldSpace`` that says so."""
        self._value, self._getter, self._settable, self.__doc__ = value, getter, settable, doc

    def __set_name__(self, owner: type, name: str) -> None:
        """Take its name from the class."""
        self._name, self._getter = name, self._getter or name

    def value(self, space: WorldSpace) -> Value:
        """Return how its values cross in a dimension."""
        return getattr(space, self._value) if isinstance(self._value, str) else self._value

    def __get__(self, entity: Entity | None, owner: type) -> Any:
        """Ask the engine."""
        if entity is None:
            return self
        return self.value(entity._world._SPACE).ask(*entity._function(self._getter))

    def __set__(self, entity: Entity, given: Any) -> None:
        """Tell the engine."""
        if not self._settable:
            raise AttributeError(f"a {entity._NOUN}'s {self._name} cannot be set")
        entity._call(f"set_{self._name}", self.value(entity._world._SPACE).send(self._name, given))
