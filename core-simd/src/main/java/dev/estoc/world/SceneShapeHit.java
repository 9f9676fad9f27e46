package dev.estoc.world;

import dev.estoc.math.Vec3;
import dev.estoc.pair.CastStatus;
import dev.estoc.pair.ShapeHit;

/**
 * Where a moving shape first meets a collider. The other fields are those of a {@link ShapeHit} in which the collider is
 * the second shape, so the normal points toward it.
 */
public record SceneShapeHit(
        Collider collider, double t, Vec3 point1, Vec3 point2, Vec3 normal, int part1, int part2, CastStatus status) {}
