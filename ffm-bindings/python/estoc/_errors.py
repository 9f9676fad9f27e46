"""The exceptions, and the one that each status stands for."""

from estoc import _abi


class FileFormatError(ValueError):
    """A file that is not a usable mesh, or a mesh that the chosen format cannot hold."""


class CancelledError(Exception):
    """The progress callback returned ``False``."""


class EngineError(RuntimeError):
    """The engine cannot run here, as in a process forked after it had started, or it has met a fault of its own."""


BY_STATUS: dict[int, type[Exception]] = {
    _abi.INVALID_ARGUMENT: ValueError,
    _abi.INVALID_HANDLE: ValueError,
    _abi.CANCELLED: CancelledError,
    _abi.OUT_OF_MEMORY: MemoryError,
    _abi.FILE_NOT_FOUND: FileNotFoundError,
    _abi.IO_ERROR: OSError,
    _abi.BAD_FORMAT: FileFormatError,
}
