package dev.estoc.pair.convex;

import dev.estoc.shape.gjk.Rigid;

/** How a shape moves in a cast, in the space of its pose: a centre goes along a line, and the shape turns about it. */
public final class Drift {
    /** Enough of the series for the sine and cosine of up to a quarter turn to be right to rounding. */
    private static final int TERMS = 11;

    public double vx;
    public double vy;
    public double vz;

    /** The angular velocity, and its length. */
    public double wx;

    public double wy;
    public double wz;
    public double spin;

    /** The centre at time 0. */
    public double x;

    public double y;
    public double z;

    private final Rigid turn = new Rigid();

    public void set(Drift other) {
        setVelocity(other.vx, other.vy, other.vz);
        setSpin(other.wx, other.wy, other.wz);
        setCenter(other.x, other.y, other.z);
    }

    /** Sets a motion with no turn. */
    public void setVelocity(double vx, double vy, double vz) {
        this.vx = vx;
        this.vy = vy;
        this.vz = vz;
        wx = wy = wz = spin = 0;
        setCenter(0, 0, 0);
    }

    /** Adds a turn, after {@link #setVelocity}. It needs {@link #setCenter} too. */
    public void setSpin(double wx, double wy, double wz) {
        this.wx = wx;
        this.wy = wy;
        this.wz = wz;
        spin = Rigid.length(wx, wy, wz);
    }

    public void setCenter(double x, double y, double z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Sets where a pose of time 0 has gone. */
    public void move(Rigid start, double t, Rigid into) {
        into.set(start);
        if (spin > 0 && t > 0) {
            double half = spin * t / 2;
            half -= Math.PI * Math.rint(half / Math.PI);
            // StrictMath's own may allocate.
            double sine = 1;
            double cosine = 1;
            for (int term = TERMS; term > 0; term--) {
                sine = 1 - sine * (half * half / (2 * term * (2 * term + 1)));
                cosine = 1 - cosine * (half * half / (2 * term * (2 * term - 1)));
            }
            double scale = sine * half / spin;
            turn.setRotation(wx * scale, wy * scale, wz * scale, cosine);
            turn.setPosition(x, y, z);
            into.shift(-1, x, y, z);
            into.setProduct(turn, into);
        }
        into.shift(t, vx, vy, vz);
    }
}
