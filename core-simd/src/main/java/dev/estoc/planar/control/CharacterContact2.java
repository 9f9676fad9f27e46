package dev.estoc.planar.control;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.world.Collider2;

/**
 * An outline that a character of the plane touched, in world space.
 *
 * @param part the part of a composite shape, and otherwise 0
 * @param point a point of the collider where they touched
 * @param normal the outline's unit normal, toward the character
 */
public record CharacterContact2(Collider2 collider, int part, Vec2 point, Vec2 normal) {}
