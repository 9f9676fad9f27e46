"""Geometry and collision queries on NumPy arrays.

Anything array-like is accepted, as one point or an ``(n, 3)`` array alike. Bad input raises ``ValueError``. The engine
starts at the first call that needs it, not on import.
"""

from estoc._engine import get_num_threads, set_num_threads, start, vector_bits
from estoc._errors import CancelledError, EngineError, FileFormatError
from estoc._library import VERSION
from estoc._math import Pose, Quat
from estoc._results import Aabb, HitLists, PartLists, Projections, RayHits
from estoc._shape import Shape
from estoc._trimesh import MeshLike, TriMesh, as_mesh, load, save

__version__ = VERSION

__all__ = [
    "Aabb",
    "CancelledError",
    "EngineError",
    "HitLists",
    "FileFormatError",
    "MeshLike",
    "PartLists",
    "Pose",
    "Projections",
    "Quat",
    "RayHits",
    "Shape",
    "TriMesh",
    "as_mesh",
    "get_num_threads",
    "load",
    "save",
    "set_num_threads",
    "start",
    "vector_bits",
]

# Tracebacks and pickles name the public module, so that the private ones are free to change.
for _name in __all__:
    globals()[_name].__module__ = __name__
