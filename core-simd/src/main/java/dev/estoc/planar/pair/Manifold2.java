package dev.estoc.planar.pair;

import dev.estoc.planar.math.Vec2;
import java.util.List;

/**
 * The patch over which one convex part of each shape touch, in world space.
 *
 * @param normal the unit vector from the first shape toward the second
 * @param points one or two points that span the patch, its deepest among them
 * @param part1 the first shape's part
 * @param part2 the second shape's
 */
public record Manifold2(Vec2 normal, List<ManifoldPoint2> points, int part1, int part2) {
    /** Copies the list. */
    public Manifold2 {
        points = List.copyOf(points);
    }
}
