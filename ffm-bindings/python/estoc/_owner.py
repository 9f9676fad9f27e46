"""Python objects that own one of the engine's handles."""

from collections.abc import Callable
from ctypes import byref, c_uint64
from functools import cached_property
from typing import ClassVar, TypeVar

from estoc._library import call

_Handle = TypeVar("_Handle", bound="Handle")
_Owner = TypeVar("_Owner", bound="Owner")


class Handle(c_uint64):
    """A handle that is destroyed with its last reference. Each handle type has a subclass that says how."""

    _destroy: ClassVar[Callable[..., int]]

    @classmethod
    def made_by(cls: type[_Handle], name: str, *arguments: object) -> _Handle:
        """Call a function whose last parameter is a handle that it makes."""
        handle = cls()
        call(name, *arguments, byref(handle))
        return handle

    def __del__(self) -> None:
        """Free the object. In a forked child that fails, which does no harm."""
        if self:
            type(self)._destroy(self)


class Owner:
    """An object of the engine's, which is freed with its last reference, or by ``close``."""

    _held: Handle | None = None

    # Makes the handle of an unpickled object at its first use: a pool's worker that fails while unpickling hangs it.
    _pending: Callable[[], Handle] | None = None

    def __init__(self) -> None:
        """Refuse: only some subclasses can be made directly."""
        raise TypeError(f"{type(self).__name__} is a base class: make one of its subclasses, such as a TriMesh")

    @classmethod
    def _owning(cls: type[_Owner], handle: Handle) -> _Owner:
        owner = cls.__new__(cls)
        owner._held = handle
        return owner

    @property
    def _handle(self) -> Handle:
        """The handle. A call that has taken it keeps the object alive, even if it is closed meanwhile."""
        if (pending := self._pending) is not None:
            self._held = pending()
            self._pending = None
        handle = self._held
        if handle is None:
            raise ValueError(f"this {type(self).__name__} was closed, which freed it")
        return handle

    @property
    def _is_closed(self) -> bool:
        return self._held is None and self._pending is None

    def close(self) -> None:
        """Free the object without waiting for its last reference to go. Results that it gave stay usable."""
        self._held = self._pending = None
        for name in list(vars(self)):
            if isinstance(getattr(type(self), name, None), cached_property):
                vars(self).pop(name, None)

    def __enter__(self: _Owner) -> _Owner:
        """Return the object, to be closed at the end of the block."""
        return self

    def __exit__(self, *_: object) -> None:
        """Close the object."""
        self.close()
