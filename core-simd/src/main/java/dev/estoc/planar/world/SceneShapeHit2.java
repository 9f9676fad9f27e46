package dev.estoc.planar.world;

import dev.estoc.pair.CastStatus;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.ShapeHit2;

/**
 * Where a moving shape first meets a collider. The other fields are those of a {@link ShapeHit2} in which the collider is
 * the second shape, so the normal points toward it.
 */
public record SceneShapeHit2(
        Collider2 collider, double t, Vec2 point1, Vec2 point2, Vec2 normal, int part1, int part2, CastStatus status) {}
