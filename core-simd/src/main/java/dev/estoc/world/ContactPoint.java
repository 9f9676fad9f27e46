package dev.estoc.world;

import dev.estoc.math.Vec3;

/**
 * One point of a contact.
 *
 * @param point midway between the two surfaces, in world space
 * @param distance the gap along the normal at the start of the last step, negative for an overlap
 * @param impulse what the point gave the second collider along the normal over the last step: its force times dt
 */
public record ContactPoint(Vec3 point, double distance, double impulse) {}
