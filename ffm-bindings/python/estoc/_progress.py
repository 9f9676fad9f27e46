"""Carries progress callbacks and Ctrl-C across a call into the engine."""

import ctypes
import threading
from collections.abc import Callable, Generator, Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Any

from estoc._library import definition, int32

Progress = Callable[[float], object]

# The callback's second argument is left out, so that a generator's send method can be the callback.
_CALLBACK = ctypes.CFUNCTYPE(ctypes.c_bool, ctypes.c_double)


def _listen(progress: Progress | None, raised: list[BaseException]) -> Generator[bool, float, None]:
    """Answer each report. Python runs pending signal handlers as soon as any of its code runs.

    In a function that would be before its ``try``, and ctypes would print and drop the KeyboardInterrupt. A generator
    resumes inside its ``try``.
    """
    going = True
    try:
        while True:
            fraction = yield going
            answer = None if progress is None else progress(fraction)
            going = answer is None or bool(answer)
    except GeneratorExit:
        return
    except BaseException as error:
        raised.append(error)
    while True:
        yield False


def running(
    struct: Any, threads: int, progress: Progress | None, *, brief: bool = False, **fields: object
) -> AbstractContextManager[Any]:
    """Watch a call whose options are a struct of this type, with a thread limit."""
    return watching(definition(struct, threads=int32("threads", threads), **fields), progress, brief=brief)


@contextmanager
def watching(options: Any, progress: Progress | None, *, brief: bool = False) -> Iterator[Any]:
    """Give a pointer to the options for one call. What the callback or a signal handler raises is raised here.

    A ``brief`` call ends too soon for Ctrl-C to matter.
    """
    if progress is None and (brief or threading.current_thread() is not threading.main_thread()):
        yield ctypes.byref(options)
        return
    raised: list[BaseException] = []
    listener = _listen(progress, raised)
    next(listener)
    callback = _CALLBACK(listener.send)
    options.progress = ctypes.c_void_p.from_buffer(callback)
    try:
        yield ctypes.byref(options)
    finally:
        listener.close()
        if raised:
            raise raised.pop() from None
