"""The exceptions, and the one that each status stands for."""

from numpy.linalg import LinAlgError

from estoc import _abi


class FileFormatError(ValueError):
    """A file that does not hold what was asked for, or data that the chosen format cannot hold."""


class DegenerateHullError(ValueError):
    """Points that have no hull: too few, flat, or not finite. The message says which, and the dimension found."""


class NotClosedError(ValueError):
    """A mesh or an outline that must be closed, and is not. The message names an edge or a vertex at fault."""


class NoSolutionError(LinAlgError, ValueError):
    """A matrix that is singular, is not positive definite, or gives a result out of range."""


class CancelledError(Exception):
    """The progress callback returned ``False``."""


class EngineError(RuntimeError):
    """The engine cannot run here, as in a process forked after it had started, or it has met a fault of its own."""


def type_name(given: object) -> str:
    """Name an argument's type for a message, with its module, since 2D and 3D types share their names."""
    kind = type(given)
    return f"{kind.__module__}.{kind.__name__}".removeprefix("builtins.")


BY_STATUS: dict[int, type[Exception]] = {
    _abi.INVALID_ARGUMENT: ValueError,
    _abi.INVALID_HANDLE: ValueError,
    _abi.WRONG_STATE: ValueError,
    _abi.CANCELLED: CancelledError,
    _abi.OUT_OF_MEMORY: MemoryError,
    _abi.FILE_NOT_FOUND: FileNotFoundError,
    _abi.IO_ERROR: OSError,
    _abi.NO_SOLUTION: NoSolutionError,
    _abi.DEGENERATE: DegenerateHullError,
    _abi.NOT_CLOSED: NotClosedError,
    _abi.BAD_FORMAT: FileFormatError,
}
