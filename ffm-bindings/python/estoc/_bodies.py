"""Rigid bodies, in either dimension."""

from __future__ import annotations

from ctypes import addressof, byref, c_bool
from typing import Any

from numpy.typing import ArrayLike

from estoc._arrays import Doubles
from estoc._colliders import AnyCollider, collider_definition
from estoc._contacts import ContactManifold, ask_contacts
from estoc._errors import type_name
from estoc._joints import BodyJoints
from estoc._library import definition
from estoc._values import AXES, BITS64, FLAG, REAL, WHOLE, choice
from estoc._world_base import Attribute, WorldBase, WorldSpace

# The fields of a definition that are not zero by default.
_DEFAULTS = {"gravity_scale": 1.0, "can_sleep": True, "awake": True, "enabled": True}


class AnyBody(BodyJoints):
    """A rigid body. Once it is removed or moved to another world, use raises ``ValueError``.

    Vectors and points are in world space, and each one read is a copy. A change that could move the body wakes it.
    """

    __slots__ = ()
    _NOUN = "body"

    kind = Attribute(choice("dynamic", "fixed", "kinematic"), "``'dynamic'``, ``'fixed'`` or ``'kinematic'``.")
    row = Attribute(WHOLE, "Its place among its world's bodies, and so in their arrays.", settable=False)
    pose = Attribute("pose", "Its position and rotation. Setting it moves the body at once, through anything.")
    position = Attribute("vector", "Where its origin is.")
    rotation = Attribute("rotation", "Its rotation: ``(x, y, z, w)``, or in 2D an angle.")
    velocity = Attribute("vector", "The velocity of its centre of mass.")
    angular_velocity = Attribute("spin", "In radians a second: a vector, or in 2D one number.")
    force = Attribute("vector", "The sum of the forces that wait for the next step.", settable=False)
    torque = Attribute("spin", "The sum of the torques about the centre of mass.", settable=False)
    mass = Attribute(REAL, "Its mass. A dynamic body with none moves as if it had 1.", settable=False)
    mass_properties = Attribute("mass", "The added mass and that of its colliders, in its own space.", settable=False)
    center_of_mass = Attribute("vector", "Its centre of mass.", settable=False)
    added_mass = Attribute("mass", "The ``MassProperties`` that it has beside those of its colliders.")
    linear_damping = Attribute(REAL, "The rate at which its velocity decays, per second.")
    angular_damping = Attribute(REAL, "The rate at which its angular velocity decays, per second.")
    gravity_scale = Attribute(REAL, "What the world's gravity is multiplied by for this body.")
    locked_axes = Attribute(AXES, "The world's axes that it cannot move on, from ``'x'`` to ``'about_z'``.")
    gyroscopic = Attribute(FLAG, "Whether it precesses and tumbles when it spins, in 3D.", getter="is_gyroscopic")
    bullet = Attribute(FLAG, "Whether it is swept against moving bodies as well as fixed ones.", getter="is_bullet")
    can_sleep = Attribute(FLAG, "Whether it may fall asleep. One that may not keeps its whole island awake.")
    awake = Attribute(FLAG, "Whether steps move it; see ``wake`` and ``sleep``.", getter="is_awake", settable=False)
    enabled = Attribute(FLAG, "Whether it takes part in steps and queries.", getter="is_enabled")
    user_data = Attribute(BITS64, "A number of the user's own, of 64 bits.")

    @property
    def is_valid(self) -> bool:
        """Whether it is still in its world."""
        return not self._world._is_closed and bool(self._world._ask(c_bool, "has_body", self._number))

    @property
    def target(self) -> Any:
        """The pose that a kinematic body is to reach by the end of the next call that steps, or None."""
        given = c_bool()
        pose = self._world._SPACE.pose.ask(*self._function("target"), byref(given))
        return pose if given else None

    @target.setter
    def target(self, pose: Any) -> None:
        self._call("set_target", self._world._SPACE.pose.send("target", pose))

    def velocity_at(self, point: ArrayLike) -> Doubles:
        """Return the velocity of the body's material at a point."""
        vector = self._world._SPACE.vector
        velocity: Doubles = vector.ask(*self._function("velocity_at"), vector.send("point", point))
        return velocity

    def add_force(self, force: ArrayLike, point: ArrayLike | None = None) -> None:
        """Add a force, by default at the centre of mass. It acts to the end of the next call that steps."""
        self._push("add_force", "force", force, point)

    def add_torque(self, torque: ArrayLike) -> None:
        """Add a torque, which lasts as a force does."""
        self._call("add_torque", self._world._SPACE.spin.send("torque", torque))

    def clear_forces(self) -> None:
        """Take back the forces and torques that wait for the next step."""
        self._call("clear_forces")

    def apply_impulse(self, impulse: ArrayLike, point: ArrayLike | None = None) -> None:
        """Change the velocities at once, by an impulse that is by default at the centre of mass."""
        self._push("apply_impulse", "impulse", impulse, point)

    def apply_angular_impulse(self, angular_impulse: ArrayLike) -> None:
        """Change the angular velocity at once."""
        self._call("apply_angular_impulse", self._world._SPACE.spin.send("angular_impulse", angular_impulse))

    def _push(self, verb: str, name: str, vector: ArrayLike, point: ArrayLike | None) -> None:
        send = self._world._SPACE.vector.send
        if point is None:
            self._call(verb, send(name, vector))
        else:
            self._call(f"{verb}_at", send(name, vector), send("point", point))

    def wake(self) -> None:
        """Wake it, and all the dynamic bodies that contacts and joints lead to."""
        self._call("wake")

    def sleep(self) -> None:
        """Stop it and put it to sleep, with the dynamic bodies jointed to it. A touch by an awake body wakes it."""
        self._call("sleep")

    def add_collider(self, shape: Any, **properties: Any) -> AnyCollider:
        """Give it another collider. The keywords are a collider's attributes, such as ``local_pose``."""
        world, space = self._world, self._world._SPACE
        arguments = space.shape.send("shape", shape), byref(collider_definition(space, properties))
        return world._COLLIDER(world, self._ask_id("add_collider", *arguments))

    def colliders(self) -> list[AnyCollider]:
        """Return its colliders, in the order added."""
        return self._world._list(self._world._COLLIDER, "body_colliders", self._number)

    def contacts(self) -> list[ContactManifold]:
        """Return the contacts of all its colliders, each with this body's collider first."""
        return ask_contacts(self._world, *self._function("contacts"))

    def move_to(self, other: WorldBase) -> AnyBody:
        """Move it to another world with its colliders, velocity and all that joints lead to, and return it there."""
        if not isinstance(other, WorldBase):
            raise ValueError(f"other must be a world, but has the type {type_name(other)}")
        return type(self)(other, self._ask_id("move_to", other._handle))


def body_definitions(space: WorldSpace, shape: Any, properties: dict[str, Any]) -> tuple[Any, Any, Any]:
    """Return the arguments that define a body and its collider, which takes the properties that bodies lack."""
    struct = definition(space.struct("body_definition"), **_DEFAULTS)
    if space.width == 3:
        struct.gyroscopic, struct.rotation.w = True, 1
    if "pose" in properties:
        pose = space.pose.send("pose", properties.pop("pose"))
        struct.position, struct.rotation = pose.position, pose.rotation
    others = {}
    for name, given in properties.items():
        attribute = vars(AnyBody).get(name)
        if not (isinstance(attribute, Attribute) and hasattr(struct, name)):
            others[name] = given
        elif name == "added_mass":
            struct.kept = space.mass.send(name, given)  # The struct has only its address.
            struct.added_mass = addressof(struct.kept)
        else:
            setattr(struct, name, attribute.value(space).send(name, given))
    collider = collider_definition(space, others)
    if shape is None and others:
        raise ValueError(f"{next(iter(others))} is a property of a collider, but there is no shape")
    collider.user_data = struct.user_data
    return byref(struct), 0 if shape is None else space.shape.send("shape", shape), byref(collider)
