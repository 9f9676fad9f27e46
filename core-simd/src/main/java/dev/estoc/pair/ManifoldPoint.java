package dev.estoc.pair;

import dev.estoc.math.Vec3;

/**
 * One point of a {@link Manifold}, in world space.
 *
 * @param distance the gap here along the manifold's normal, or minus the depth
 * @param point1 on the first shape
 * @param point2 on the second shape
 * @param id names the features that meet here. It stays the same while they do, so a solver can match a point with that
 *     of its last step. No other point of the same two parts has it
 */
public record ManifoldPoint(double distance, Vec3 point1, Vec3 point2, long id) {}
