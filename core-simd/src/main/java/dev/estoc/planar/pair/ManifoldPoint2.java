package dev.estoc.planar.pair;

import dev.estoc.planar.math.Vec2;

/**
 * One point of a {@link Manifold2}, in world space.
 *
 * @param distance the gap here along the manifold's normal, or minus the depth
 * @param point1 on the first shape
 * @param point2 on the second shape
 * @param id names the features that meet here. It stays the same while they do, so a solver can match a point with that
 *     of its last step. No other point of the same two parts has it
 */
public record ManifoldPoint2(double distance, Vec2 point1, Vec2 point2, long id) {}
