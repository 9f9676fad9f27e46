"""Shapes and queries in 2D, with the names of ``estoc``. A point is two numbers, and a rotation is an angle."""

from estoc import _joints, _scene, _world_files
from estoc._engine import get_num_threads, set_num_threads
from estoc._joints import *
from estoc._scene import *
from estoc._world_files import *
from estoc.planar import _composites, _control, _convex, _cuts, _pairs, _voxels, _world
from estoc.planar._composites import *
from estoc.planar._control import *
from estoc.planar._convex import *
from estoc.planar._cuts import *
from estoc.planar._mass import MassProperties
from estoc.planar._math import Pose
from estoc.planar._pairs import *
from estoc.planar._shape import CompositeShape, Shape, load_shape
from estoc.planar._voxels import *
from estoc.planar._world import *

__all__ = ["CompositeShape", "MassProperties", "Pose", "Shape", "get_num_threads", "load_shape", "set_num_threads"]
__all__ += _composites.__all__
__all__ += _convex.__all__
__all__ += _cuts.__all__
__all__ += _pairs.__all__
__all__ += _voxels.__all__
__all__ += _control.__all__
__all__ += _joints.__all__
__all__ += _scene.__all__
__all__ += _world.__all__
__all__ += _world_files.__all__

# Tracebacks and pickles name the public module, so that the private ones are free to change.
for _name in __all__:
    if globals()[_name].__module__.startswith(__name__):
        globals()[_name].__module__ = __name__
