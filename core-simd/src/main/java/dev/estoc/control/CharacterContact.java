package dev.estoc.control;

import dev.estoc.math.Vec3;
import dev.estoc.world.Collider;

/**
 * A surface that a character touched, in world space.
 *
 * @param part the part of a composite shape, and otherwise 0
 * @param point a point of the collider where they touched
 * @param normal the surface's unit normal, toward the character
 */
public record CharacterContact(Collider collider, int part, Vec3 point, Vec3 normal) {}
