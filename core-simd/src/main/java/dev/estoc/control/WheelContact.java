package dev.estoc.control;

import dev.estoc.math.Vec3;
import dev.estoc.world.Collider;

/**
 * Where a wheel met the ground in the last update of its vehicle, in world space.
 *
 * @param part the part of a composite shape, and otherwise 0
 * @param normal the ground's unit normal
 * @param load the force with which the ground holds the wheel up
 * @param skidding whether more was asked of the tyre than its friction gives
 */
public record WheelContact(Collider collider, int part, Vec3 point, Vec3 normal, double load, boolean skidding) {}
