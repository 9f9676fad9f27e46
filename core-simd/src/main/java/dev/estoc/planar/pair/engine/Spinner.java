package dev.estoc.planar.pair.engine;

import dev.estoc.pair.CastStatus;
import dev.estoc.planar.shape.geometry.Polygon;

/**
 * Casts two convex pieces that turn, by conservative advancement (Mirtich, "Impulse-based Dynamic Simulation of Rigid
 * Body Systems", 1996). The separating line turns with the piece whose edge it is, and each corner of the other is held
 * above a parabola, so no step passes a hit, and the last steps double their digits.
 */
final class Spinner {
    private static final int MOST_STEPS = 1000;

    /** A gap within this share of the size is closed. */
    private static final double CLOSED = 0x1p-40;

    /** Pieces that start too near, but not closing, hit once they are deeper by this share of the size. */
    private static final double DEEPER = 0x1p-20;

    private final ConvexPair pair;
    private final MovingPiece a = new MovingPiece();
    private final MovingPiece b = new MovingPiece();

    Spinner(ConvexPair pair) {
        this.pair = pair;
    }

    /** Takes two pieces, and returns whether turning moves either. */
    boolean start(Node first, Node second) {
        if (first.mover.spin == 0 && second.mover.spin == 0) {
            return false;
        }
        a.set(first);
        b.set(second);
        return a.spin != 0 || b.spin != 0;
    }

    /**
     * Returns the time of the hit, or infinity, and leaves the rest of it in the pair.
     *
     * @param limit the time after which a hit is of no interest
     */
    double cast(double target, double limit) {
        Witness found = pair.found;
        if (a.plane && b.plane && a.spin != b.spin) {
            return 0;
        }
        boolean near = found.value <= target;
        double goal = target;
        double t = 0;
        for (int step = 0; t <= limit; step++) {
            a.advance(t);
            b.advance(t);
            double distance = pair.measure(a.now, a.plane, b.now, b.plane);
            double size = a.reach + b.reach + a.now.radius + b.now.radius + target;
            double closed = CLOSED * size + 0x1p-48 * (Math.abs(a.x) + Math.abs(a.y) + Math.abs(b.x) + Math.abs(b.y));
            if (step == 0 && near) {
                goal = distance - Math.max(DEEPER * size, 4 * closed);
            } else if (distance > target + 2 * closed) {
                goal = target;
            }
            if (distance <= goal + closed || step == MOST_STEPS) {
                found.status = step == MOST_STEPS ? CastStatus.UNCONVERGED : CastStatus.TOUCHING;
                return t;
            }
            boolean first = pair.onFirst || (!pair.onSecond && Math.abs(a.spin) <= Math.abs(b.spin));
            t += safeStep(first ? a : b, first ? b : a, first ? 1 : -1, distance - goal);
        }
        return Double.POSITIVE_INFINITY;
    }

    /** A time in which no corner of the other loses the gap to a line that is fixed to the owner. */
    private double safeStep(MovingPiece owner, MovingPiece other, double sign, double gap) {
        double nx = sign * pair.found.nx;
        double ny = sign * pair.found.ny;
        double vx = other.vx - owner.vx;
        double vy = other.vy - owner.vy;
        double dx = other.x - owner.x;
        double dy = other.y - owner.y;
        double turning = Math.abs(owner.spin);
        double relative = other.spin - owner.spin;
        // This bounds every corner's acceleration toward the line, while the owner turns by up to a radian.
        double bend = relative * relative * other.reach
                + turning * (turning * Math.sqrt(dx * dx + dy * dy) + 3 * Math.sqrt(vx * vx + vy * vy));
        double drift = nx * vx + ny * vy + owner.spin * (nx * dy - ny * dx);
        Polygon corners = other.now;
        double lowest = corners.along(corners.support(-nx, -ny), nx, ny);
        double step = 1 / turning;
        for (int vertex = 0; vertex < corners.count; vertex++) {
            double height = corners.along(vertex, nx, ny) - lowest + gap;
            double armX = corners.xy[2 * vertex] - other.x;
            double armY = corners.xy[2 * vertex + 1] - other.y;
            double rise = drift + relative * (ny * armX - nx * armY);
            double root = Math.sqrt(rise * rise + 2 * bend * height);
            double time = rise <= 0 ? 2 * height / (root - rise) : (root + rise) / bend;
            step = time < step ? time : step;
        }
        return step;
    }
}
