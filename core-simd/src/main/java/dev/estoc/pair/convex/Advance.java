package dev.estoc.pair.convex;

/**
 * When a moving convex piece touches another on its way to sinking well into it, between times 0 and 1, in either
 * dimension. A piece that only slides, rolls or grazes has no hit, whatever seams it crosses.
 *
 * <p>Over a short stretch of time, each point stays near the chord of its path, and the gap along a fixed normal is the
 * least of such points' heights. So the gaps at the stretch's two ends bound it all the way, and most paths are cleared by
 * two support points. The others take conservative advancement (Mirtich, 1996).
 */
public abstract class Advance {
    /** What {@link #run} returns if there is no hit. */
    public static final double MISS = Double.POSITIVE_INFINITY;

    /** A piece may sink by up to this share of what is left of its thickness. From half of that on, it may be a hit. */
    private static final double SINK = 0.4;

    /** A sliver that spins takes a hundred. After so many, the piece stops where it is known to be safe. */
    private static final int MOST_STEPS = 400;

    private double thickness;
    private double touching;

    protected Advance() {}

    /**
     * Says how deep the pieces of the next casts may go.
     *
     * @param thickness the radius of a ball inside the moving piece
     * @param touching a gap that counts as none
     */
    public final void setDepths(double thickness, double touching) {
        this.thickness = thickness;
        this.touching = touching;
    }

    /** Returns the signed distance at a time, and takes its normal. */
    protected abstract double measure(double t);

    /** The gap at a time along the last normal. */
    protected abstract double gap(double t);

    /** Whether the last measure's normal is against the one before it. */
    protected abstract boolean flipped();

    /** How deep a piece that starts at a distance may sink. */
    private double allowance(double distance) {
        return Math.max(SINK * Math.max(thickness + Math.min(distance, 0), 0.1 * thickness), touching);
    }

    /**
     * Whether the last normal, which may be any guess, shows that there is no hit.
     *
     * @param bend the sum over both pieces of the reach from the centre of turning, times the square of the angle
     */
    protected final boolean staysClear(double bend) {
        double allowed = allowance(0);
        double stretches = Math.max(1, Math.ceil(Math.sqrt(bend / (2 * allowed))));
        double least = bend / (8 * stretches * stretches) - allowed;
        for (int end = 0; stretches < MOST_STEPS && gap(end / stretches) >= least; end++) {
            if (end == stretches) {
                return true;
            }
        }
        return false;
    }

    /** Returns the time at which to stop, which has been measured last, or a miss if that is after the limit. */
    protected final double run(double bend, double limit) {
        double distance = measure(0);
        double allowed = allowance(distance);
        double floor = Math.min(distance, 0) - allowed;
        double near = Math.min(touching, allowed / 4);
        double t = 0;
        // When it came into touch, 0 if it started so, and negative while it is apart.
        double touched = distance <= near ? 0 : -1;
        for (int step = 0; step < MOST_STEPS; step++) {
            if ((touched > 0 ? touched : t) > limit) {
                return MISS;
            }
            double span = Math.min(1 - t, Math.sqrt((distance - floor) / bend));
            double sag = bend * span * span / 8;
            double end = gap(t + span);
            boolean clear = end - sag >= floor;
            if (clear && span == 1 - t) {
                return MISS;
            }
            // A contact that still has a gap is rigid, where one that has none is soft.
            double aim = touched < 0 ? near / 2 : floor;
            double before = t;
            t += span
                    * (clear && touched >= 0
                            ? 1
                            : Math.min(1, (distance - aim) / Math.max(distance - end + 4 * sag, 0)));
            distance = measure(t);
            if (touched >= 0 && flipped()) {
                // Something with no thickness has gone right through.
                return stopAt(touched > 0 ? touched : before, limit);
            } else if (!(distance > floor + allowed / 2)) {
                break;
            }
            touched = distance > near ? -1 : touched < 0 ? t : touched;
        }
        return stopAt(touched > 0 ? touched : t, limit);
    }

    private double stopAt(double t, double limit) {
        if (!(t <= limit)) {
            return MISS;
        }
        measure(t);
        return t;
    }
}
