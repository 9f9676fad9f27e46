package dev.estoc.bvh;

/**
 * A box that is still or moving, and lower bounds on how soon it meets other boxes: the distance if it is still, and
 * the time if it moves. Either box may be infinite. An instance is one thread's scratch space.
 */
public final class Reach {
    /** Covers the roundings of a bound, and of the test that a caller compares it with, as a share of the numbers. */
    private static final double ROUNDING = 0x1p-46;

    private final double[] box = new double[6];
    private final double[] velocity = new double[3];
    private boolean moving;

    /** Sets a still box, given as min x, y, z and max x, y, z. */
    public void set(double[] sides) {
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = sides[axis] - ROUNDING * Math.abs(sides[axis]);
            box[axis + 3] = sides[axis + 3] + ROUNDING * Math.abs(sides[axis + 3]);
        }
        moving = false;
    }

    public void set(double[] sides, double vx, double vy, double vz) {
        set(sides);
        velocity[0] = vx;
        velocity[1] = vy;
        velocity[2] = vz;
        moving = true;
    }

    /** The bound for another box, or NaN, which is within no limit, if they never meet. */
    public double to(double[] other) {
        return moving ? time(other) : distance(other);
    }

    private double distance(double[] other) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = Math.max(0, Math.max(other[axis] - box[axis + 3], box[axis] - other[axis + 3]));
            squared += gap * gap;
        }
        return Math.sqrt(squared) * (1 - ROUNDING);
    }

    private double time(double[] other) {
        double enter = 0;
        double exit = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double low = other[axis] - box[axis + 3];
            double high = other[axis + 3] - box[axis];
            double speed = velocity[axis];
            if (speed != 0) {
                enter = Math.max(enter, (speed > 0 ? low : high) / speed);
                exit = Math.min(exit, (speed > 0 ? high : low) / speed);
            } else if (low > 0 || high < 0) {
                return Double.NaN;
            }
        }
        enter *= 1 - ROUNDING;
        return enter <= exit ? enter : Double.NaN;
    }
}
