"""Controllers in 3D."""

from estoc._characters import AnyCharacterController, CharacterContact, CharacterMove, CharacterMoves
from estoc._pid import AnyPdController, AnyPidController, Twist
from estoc._vehicle import Vehicle, Wheel, WheelContact
from estoc._world import World

__all__ = [
    "CharacterContact",
    "CharacterController",
    "CharacterMove",
    "CharacterMoves",
    "PdController",
    "PidController",
    "Twist",
    "Vehicle",
    "Wheel",
    "WheelContact",
]


class PdController(AnyPdController):
    """Steers bodies toward target poses through their velocities, in 3D."""

    _WORLD = World


class PidController(AnyPidController):
    """A ``PdController`` with an integral, for one body in 3D."""

    _WORLD = World


class CharacterController(AnyCharacterController):
    """Moves a convex shape through a 3D world as a walking character."""

    _WORLD = World
