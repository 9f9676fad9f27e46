package dev.estoc.planar.shape.geometry;

import dev.estoc.DegenerateHullException;
import dev.estoc.hull.Hull2;
import dev.estoc.planar.math.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Finds the polygon of a support function by splitting each chord at the point farthest beyond it (Rote, "The
 * convergence rate of the sandwich algorithm for approximating convex functions", 1992). A polygon comes out exactly.
 */
public final class SupportOutline {
    /** How far the shape may reach beyond the polygon, as a share of its diagonal. A circle gets 4,096 corners. */
    private static final double TOLERANCE = 0x1p-22;

    /** Several times what any convex shape needs at that tolerance. */
    private static final int MOST_CALLS = 1 << 16;

    /** Each split leaves a quarter of the area that is in doubt, so no convex shape needs half of this. */
    private static final int MOST_DEPTH = 64;

    private final UnaryOperator<Vec2> function;
    private final List<Vec2> points = new ArrayList<>();
    private double tolerance;
    private int calls;

    private SupportOutline(UnaryOperator<Vec2> function) {
        this.function = function;
    }

    /** The corners, counter-clockwise. A shape with no area has one or two. */
    public static double[] of(UnaryOperator<Vec2> function) {
        return new SupportOutline(function).trace();
    }

    private double[] trace() {
        Vec2[] extremes = {ask(Vec2.X), ask(Vec2.Y), ask(Vec2.X.negate()), ask(Vec2.Y.negate())};
        Vec2 size = new Vec2(extremes[0].x() - extremes[2].x(), extremes[1].y() - extremes[3].y());
        // A shape that is small for its distance from the origin is known only to rounding.
        tolerance = Math.max(TOLERANCE * size.length(), 0x1p-48 * extremes[0].length());
        if (Math.min(size.x(), size.y()) < -tolerance) {
            throw notConvex();
        }
        for (int side = 0; side < 4; side++) {
            split(extremes[side], extremes[(side + 1) % 4], 0);
        }
        try {
            return Hull2.of(Flat.coordinates(points.toArray(Vec2[]::new)));
        } catch (DegenerateHullException flat) {
            points.sort(Comparator.comparingDouble(point -> point.get(size.x() >= size.y() ? 0 : 1)));
            return points.getFirst().distance(points.getLast()) == 0
                    ? Flat.coordinates(points.getFirst())
                    : Flat.coordinates(points.getFirst(), points.getLast());
        }
    }

    /** Adds the points from a up to b. */
    private void split(Vec2 a, Vec2 b, int depth) {
        if (a.distance(b) > 0) {
            Vec2 out = a.sub(b).perpendicular().normalize();
            Vec2 middle = ask(out);
            double beyond = out.dot(middle.sub(a));
            if (beyond < -16 * tolerance || depth > MOST_DEPTH || calls > MOST_CALLS) {
                throw notConvex();
            }
            if (beyond > tolerance) {
                split(a, middle, depth + 1);
                split(middle, b, depth + 1);
                return;
            }
        }
        points.add(a);
    }

    private Vec2 ask(Vec2 direction) {
        calls++;
        Vec2 point = function.apply(direction);
        return Flat.inRange(point.x(), point.y()) ? point : Sizes2.point("the support along " + direction, point);
    }

    private static IllegalArgumentException notConvex() {
        return new IllegalArgumentException(
                "support is no support function: it must give the point of one convex shape that is farthest along each direction");
    }
}
