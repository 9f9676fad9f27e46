"""Controllers in 2D."""

from estoc._characters import AnyCharacterController, CharacterContact, CharacterMove, CharacterMoves
from estoc._pid import AnyPdController, AnyPidController, Twist
from estoc.planar._world import World

__all__ = [
    "CharacterContact",
    "CharacterController",
    "CharacterMove",
    "CharacterMoves",
    "PdController",
    "PidController",
    "Twist",
]


class PdController(AnyPdController):
    """Steers bodies toward target poses through their velocities, in 2D."""

    _WORLD = World


class PidController(AnyPidController):
    """A ``PdController`` with an integral, for one body in 2D."""

    _WORLD = World


class CharacterController(AnyCharacterController):
    """Moves a convex shape through a 2D world as a walking character."""

    _WORLD = World
