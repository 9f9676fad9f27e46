"""Paths of files."""

import os

FilePath = str | bytes | os.PathLike[str] | os.PathLike[bytes]


def host_path(path: FilePath) -> bytes:
    """Return a path as the C library takes it."""
    encoded = os.fsencode(path)
    if b"\0" in encoded:
        raise ValueError(f"path must not hold a null character, but is {path!r}")
    return encoded
