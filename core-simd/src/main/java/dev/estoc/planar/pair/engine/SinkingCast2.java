package dev.estoc.planar.pair.engine;

import dev.estoc.pair.convex.Advance;
import dev.estoc.planar.shape.geometry.Polygon;

/** An {@link Advance} of two pieces in 2D. */
final class SinkingCast2 extends Advance {
    private final ConvexPair pair;
    private final MovingPiece a = new MovingPiece();
    private final MovingPiece b = new MovingPiece();
    private boolean flipped;

    SinkingCast2(ConvexPair pair) {
        this.pair = pair;
    }

    /** Returns the time at which to stop, and leaves the rest of the hit in the pair; or else {@link #MISS}. */
    double cast(Node first, Node second, double limit) {
        a.set(first);
        b.set(second);
        pair.found.setPieces(first, second);
        return a.plane && b.plane ? MISS : run(a.spin * a.spin * a.reach + b.spin * b.spin * b.reach, limit);
    }

    @Override
    protected double measure(double t) {
        double x = pair.found.nx;
        double y = pair.found.ny;
        a.advance(t);
        b.advance(t);
        double distance = pair.measure(a.now, a.plane, b.now, b.plane);
        flipped = x * pair.found.nx + y * pair.found.ny < -0.5;
        return distance;
    }

    @Override
    protected double gap(double t) {
        if (a.plane || b.plane) {
            return measure(t);
        }
        a.advance(t);
        b.advance(t);
        return lowest(b.now, pair.found.nx, pair.found.ny) + lowest(a.now, -pair.found.nx, -pair.found.ny);
    }

    private static double lowest(Polygon piece, double x, double y) {
        return piece.along(piece.support(-x, -y), x, y) - piece.radius;
    }

    @Override
    protected boolean flipped() {
        return flipped;
    }
}
