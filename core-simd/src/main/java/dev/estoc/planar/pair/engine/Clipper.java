package dev.estoc.planar.pair.engine;

import dev.estoc.planar.shape.geometry.Polygon;

/** Finds the ends of the stretch over which two convex pieces face each other along a normal. */
final class Clipper {
    /** An edge whose normal has a smaller cosine with the contact's stands on its end, and only that end counts. */
    private static final double UPRIGHT = 0x1p-6;

    /** The edge of one piece that faces the other, from its low end across the normal to its high end. */
    private static final class Span {
        int edge;
        double x;
        double y;
        double runX;
        double runY;
        double low;
        double high;

        /** The point that {@link #find} found. */
        double foundX;

        double foundY;

        void set(Polygon piece, double nx, double ny, double sign) {
            edge = piece.supportEdge(sign * nx, sign * ny);
            int from = sign > 0 ? edge : piece.next(edge);
            int to = sign > 0 ? piece.next(edge) : edge;
            if (piece.facing(edge, sign * nx, sign * ny) < UPRIGHT) {
                from = piece.support(sign * nx, sign * ny);
                to = from;
            }
            x = piece.xy[2 * from] + sign * piece.radius * nx;
            y = piece.xy[2 * from + 1] + sign * piece.radius * ny;
            runX = piece.xy[2 * to] - piece.xy[2 * from];
            runY = piece.xy[2 * to + 1] - piece.xy[2 * from + 1];
            low = piece.along(from, -ny, nx);
            high = piece.along(to, -ny, nx);
        }

        /** Makes a half-plane's point the stretch of its boundary that is across from another span. */
        void cover(Span other, double nx, double ny) {
            x -= (other.low - low) * ny;
            y += (other.low - low) * nx;
            low = other.low;
            high = other.high;
            runX = (low - high) * ny;
            runY = (high - low) * nx;
        }

        void find(double across) {
            double share = high > low ? (across - low) / (high - low) : 0;
            foundX = x + share * runX;
            foundY = y + share * runY;
        }
    }

    private final Span a = new Span();
    private final Span b = new Span();

    /** Sets the patch to the ends whose distances, along its normal, are from {@code least} to {@code most}. */
    void clip(Node first, Node second, double least, double most, Patch2 patch) {
        double nx = patch.nx;
        double ny = patch.ny;
        a.set(first.polygon(), nx, ny, 1);
        b.set(second.polygon(), nx, ny, -1);
        if (first.isPlane()) {
            a.cover(b, nx, ny);
        } else if (second.isPlane()) {
            b.cover(a, nx, ny);
        }
        double low = Math.max(a.low, b.low);
        double high = Math.min(a.high, b.high);
        // Ends that only rounding keeps apart are one.
        int ends = low > high ? 0 : high - low > ConvexPair.PARALLEL * (a.high - a.low + b.high - b.low) ? 2 : 1;
        patch.count = 0;
        for (int end = 0; end < ends; end++) {
            a.find(end == 0 ? low : high);
            b.find(end == 0 ? low : high);
            double distance = (b.foundX - a.foundX) * nx + (b.foundY - a.foundY) * ny;
            if (distance >= least && distance <= most) {
                patch.add(distance, a.foundX, a.foundY, b.foundX, b.foundY, a.edge, b.edge, end);
            }
        }
    }

    /** After {@link #clip}: makes the patch a witness alone. */
    void replace(Witness only, Patch2 patch) {
        patch.count = 0;
        patch.add(only.value, only.x1, only.y1, only.x2, only.y2, a.edge, b.edge, 0);
    }
}
