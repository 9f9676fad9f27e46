package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.query.Feature;
import java.util.List;

/**
 * The straight piece of a convex shape's outline that looks most nearly along some direction.
 *
 * @param feature the edge, or a ball's vertex
 * @param normal the outward unit normal
 * @param corners the edge's two ends, counter-clockwise, or a ball's one point
 */
public record SupportFace2(Feature feature, Vec2 normal, List<Vec2> corners) {
    /** Copies the list. */
    public SupportFace2 {
        corners = List.copyOf(corners);
    }
}
