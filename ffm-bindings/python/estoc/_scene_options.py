"""The filters of a scene query, and the callback behind its predicate."""

import ctypes
import math
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from estoc import _abi
from estoc._progress import Progress, running
from estoc._values import BITS32, FLAG, choice
from estoc._world_base import WorldBase

# A batch of up to this many elements is not worth watching for Ctrl-C.
_BRIEF = 64

_KIND = choice("dynamic", "fixed", "kinematic")
_ALL_KINDS = _abi.WITHOUT_DYNAMIC | _abi.WITHOUT_FIXED | _abi.WITHOUT_KINEMATIC

# The callback's second argument is left out, so that a generator's send method can be the callback.
_PREDICATE = ctypes.CFUNCTYPE(ctypes.c_bool, ctypes.c_int64)


def _judge(
    world: WorldBase, predicate: Callable[[Any], object], raised: list[BaseException]
) -> Generator[bool, int, None]:
    """Answer for each collider. A generator resumes inside its ``try``, so not even a Ctrl-C is dropped."""
    seen = False
    try:
        while True:
            number = yield seen
            seen = bool(predicate(world._COLLIDER(world, number)))
    except GeneratorExit:
        return
    except BaseException as error:
        raised.append(error)
    while True:
        yield False


def _without(kinds: Iterable[str] | str | None, sensors: bool, non_sensors: bool) -> int:
    bits = 0
    if kinds is not None:
        names = kinds if isinstance(kinds, Iterable) and not isinstance(kinds, str) else [kinds]
        bits = _ALL_KINDS - sum({1 << _KIND.send("each of kinds", name) for name in names})
    bits |= 0 if FLAG.send("sensors", sensors) else _abi.WITHOUT_SENSORS
    return bits | (0 if FLAG.send("non_sensors", non_sensors) else _abi.WITHOUT_NON_SENSORS)


@contextmanager
def scene_options(
    world: WorldBase,
    batch: tuple[int, ...],
    /,
    solid: bool | None = None,
    *,
    kinds: Iterable[str] | str | None = None,
    sensors: bool = True,
    non_sensors: bool = True,
    groups: int = -1,
    mask: int = -1,
    exclude_body: object = None,
    exclude_collider: object = None,
    predicate: Callable[[Any], object] | None = None,
    threads: int = 0,
    progress: Progress | None = None,
) -> Iterator[Any]:
    """Give the options of a batch of this shape. What the predicate raises is raised here."""
    fields: dict[str, Any] = {
        "without": _without(kinds, sensors, non_sensors),
        "groups": BITS32.send("groups", groups),
        "mask": BITS32.send("mask", mask),
        "solid": _abi.SOLID_DEFAULT if solid is None else _abi.SOLID if solid else _abi.HOLLOW,
    }
    if exclude_body is not None:
        fields["excluded_body"] = world._id("exclude_body", exclude_body, world._BODY)
    if exclude_collider is not None:
        fields["excluded_collider"] = world._id("exclude_collider", exclude_collider, world._COLLIDER)
    raised: list[BaseException] = []
    if predicate is not None:
        if not callable(predicate):
            raise ValueError(f"predicate must be a function of a collider, but is {predicate!r}")
        judge = _judge(world, predicate, raised)
        next(judge)
        callback = _PREDICATE(judge.send)
        fields["predicate"] = ctypes.c_void_p.from_buffer(callback)
    with running(_abi.estoc_scene_options, threads, progress, brief=math.prod(batch) <= _BRIEF, **fields) as options:
        yield options
    if raised:
        raise raised.pop() from None
