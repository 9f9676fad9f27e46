"""Geometry, collision, rigid bodies and linear algebra on NumPy arrays.

Anything array-like is accepted, as one point or an ``(n, 3)`` array alike. Bad input raises ``ValueError``. The engine
starts at the first call that needs it, not on import.
"""

from estoc import _composites, _control, _convex, _cuts, _hulls, _joints, _pairs, _scene, _voxels, _world, _world_files
from estoc import linalg as linalg
from estoc import planar as planar
from estoc._composites import *
from estoc._control import *
from estoc._convex import *
from estoc._cuts import *
from estoc._engine import get_num_threads, set_num_threads, start, vector_bits
from estoc._errors import (
    CancelledError,
    DegenerateHullError,
    EngineError,
    FileFormatError,
    NoSolutionError,
    NotClosedError,
)
from estoc._hulls import *
from estoc._joints import *
from estoc._library import VERSION
from estoc._mass import MassProperties
from estoc._math import Pose, Quat
from estoc._pairs import *
from estoc._results import Aabb, BoundingSphere, HitLists, PartLists, Projections, RayHits
from estoc._scene import *
from estoc._shape import CompositeShape, Shape, load_shape
from estoc._trimesh import MeshLike, TriMesh, as_mesh, load, save
from estoc._voxels import *
from estoc._world import *
from estoc._world_files import *

__version__ = VERSION

__all__ = [
    "Aabb",
    "BoundingSphere",
    "CancelledError",
    "CompositeShape",
    "DegenerateHullError",
    "EngineError",
    "FileFormatError",
    "HitLists",
    "MassProperties",
    "MeshLike",
    "NoSolutionError",
    "NotClosedError",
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
    "load_shape",
    "save",
    "set_num_threads",
    "start",
    "vector_bits",
]
__all__ += _composites.__all__
__all__ += _convex.__all__
__all__ += _cuts.__all__
__all__ += _hulls.__all__
__all__ += _pairs.__all__
__all__ += _voxels.__all__
__all__ += _control.__all__
__all__ += _joints.__all__
__all__ += _scene.__all__
__all__ += _world.__all__
__all__ += _world_files.__all__

# Tracebacks and pickles name the public module, so that the private ones are free to change.
for _name in __all__:
    globals()[_name].__module__ = __name__
