package dev.estoc.pair;

import dev.estoc.math.Vec3;
import java.util.List;

/**
 * The patch over which one convex part of each shape touch, in world space.
 *
 * @param normal the unit vector from the first shape toward the second
 * @param points one to four points that span the patch, its deepest among them
 * @param part1 the first shape's part
 * @param part2 the second shape's
 */
public record Manifold(Vec3 normal, List<ManifoldPoint> points, int part1, int part2) {
    /** Copies the list. */
    public Manifold {
        points = List.copyOf(points);
    }
}
