package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import java.util.List;

/**
 * The flat piece of a convex shape's surface that looks most nearly along some direction.
 *
 * @param feature the face, or on a shape with no flat face there, the edge or vertex
 * @param normal the outward unit normal
 * @param corners counter-clockwise from outside. A round cap gives an inscribed octagon, the side of a cylinder, cone or
 *     capsule a segment, and a ball a point
 */
public record SupportFace(Feature feature, Vec3 normal, List<Vec3> corners) {
    /** Copies the list. */
    public SupportFace {
        corners = List.copyOf(corners);
    }
}
