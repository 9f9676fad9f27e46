package dev.estoc.pair.convex;

import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/** An {@link Advance} of two pieces in 3D. */
public final class SinkingCast extends Advance {
    /** One piece on its way. */
    private static final class Mover {
        private static final Piece NONE = new Piece();

        final Rigid start = new Rigid();
        final Rigid now = new Rigid();
        Piece piece = NONE;
        Drift drift = new Drift();

        /** Returns the piece's reach from the centre of turning, times the square of the angle. */
        double set(Piece piece, Rigid pose, Drift drift, double[] point) {
            this.piece = piece;
            this.drift = drift;
            start.set(pose);
            piece.center(point, 0);
            pose.apply(point, 0);
            double arm = Rigid.length(point[0] - drift.x, point[1] - drift.y, point[2] - drift.z);
            return drift.spin * drift.spin * (arm + (piece.kind == Piece.HALF_SPACE ? 0 : piece.reach));
        }

        Rigid at(double t) {
            drift.move(start, t, now);
            return now;
        }
    }

    private final ConvexPair pair;
    private final Mover a = new Mover();
    private final Mover b = new Mover();
    private final double[] point = new double[3];
    private double nx;
    private double ny;
    private double nz;
    private boolean flipped;

    public SinkingCast(ConvexPair pair) {
        this.pair = pair;
    }

    /** Returns the time at which to stop, at which the pair then holds the pieces, or {@link #MISS}. */
    public double cast(Piece first, Rigid poseA, Drift driftA, Piece second, Rigid poseB, Drift driftB, double limit) {
        if (second.kind == Piece.HALF_SPACE) {
            return MISS;
        }
        double bend = a.set(first, poseA, driftA, point) + b.set(second, poseB, driftB, point);
        boolean clear = (guessFace(a, b, 1) || guessFace(b, a, -1)) && staysClear(bend);
        double t = clear ? MISS : run(bend, limit);
        a.piece = Mover.NONE;
        b.piece = Mover.NONE;
        return t;
    }

    /** Takes the normal of a triangle's side that the other piece starts on, and returns whether there is a triangle. */
    private boolean guessFace(Mover own, Mover other, double sign) {
        Piece piece = own.piece;
        if (piece.kind != Piece.VERTICES || piece.vertexCount != 3 || !Faces.normal(piece.vertices, point)) {
            return false;
        }
        Rigid m = own.start;
        double x = m.turnX(point[0], point[1], point[2]);
        double y = m.turnY(point[0], point[1], point[2]);
        double z = m.turnZ(point[0], point[1], point[2]);
        double plane = piece.lowest(m, x, y, z, point);
        other.piece.center(point, 0);
        other.start.apply(point, 0);
        double side = dot(point[0], point[1], point[2], x, y, z) < plane ? -sign : sign;
        nx = side * x;
        ny = side * y;
        nz = side * z;
        return true;
    }

    @Override
    protected double measure(double t) {
        pair.place(a.piece, a.at(t), b.piece, b.at(t));
        double distance = pair.measure(a.piece, b.piece, Double.POSITIVE_INFINITY, true);
        pair.orient(a.piece, b.piece);
        double x = pair.frame.turnX(pair.nx, pair.ny, pair.nz);
        double y = pair.frame.turnY(pair.nx, pair.ny, pair.nz);
        double z = pair.frame.turnZ(pair.nx, pair.ny, pair.nz);
        flipped = dot(x, y, z, nx, ny, nz) < -0.5;
        nx = x;
        ny = y;
        nz = z;
        return distance;
    }

    @Override
    protected double gap(double t) {
        if (a.piece.kind == Piece.HALF_SPACE) {
            return measure(t);
        }
        return b.piece.lowest(b.at(t), nx, ny, nz, point)
                + a.piece.lowest(a.at(t), -nx, -ny, -nz, point)
                - (a.piece.radius + b.piece.radius);
    }

    @Override
    protected boolean flipped() {
        return flipped;
    }
}
