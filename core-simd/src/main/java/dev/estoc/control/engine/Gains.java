package dev.estoc.control.engine;

import dev.estoc.world.Axis;
import dev.estoc.world.handle.Masks;
import dev.estoc.world.handle.Ranges;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The gains and the wind-up limit of each of six axes, and the mask of those that are controlled. It is immutable. */
public final class Gains {
    public static final int AXES = 6;
    public static final int LINEAR = 0b000_111;
    public static final int ANGULAR = 0b111_000;
    public static final int ALL = LINEAR | ANGULAR;

    /** With no gain, and no limit. */
    public static final Gains NONE = new Gains(new double[4 * AXES], ALL).with(Term.LIMIT, Double.POSITIVE_INFINITY);

    /** What an axis has. */
    public enum Term {
        KP("kp", 0),
        KI("ki", AXES),
        KD("kd", 2 * AXES),
        LIMIT("limit", 3 * AXES);

        private final String noun;
        private final int offset;

        Term(String noun, int offset) {
            this.noun = noun;
            this.offset = offset;
        }
    }

    public final int axes;
    private final double[] values;

    private Gains(double[] values, int axes) {
        this.values = values;
        this.axes = axes;
    }

    /** Sets a term on some axes, or with none on all. */
    public Gains with(Term term, double value, Axis... on) {
        int mask = on.length == 0 ? ALL : Masks.of(Set.copyOf(List.of(on)));
        double[] each = new double[AXES];
        Arrays.setAll(each, axis -> (mask >> axis & 1) != 0 ? value : get(term, axis));
        return withEach(term, each);
    }

    /** Sets a term from a number for each axis. */
    public Gains withEach(Term term, double[] each) {
        double[] changed = values.clone();
        for (int axis = 0; axis < AXES; axis++) {
            changed[term.offset + axis] = term == Term.LIMIT
                    ? Ranges.threshold(term.noun, each[axis])
                    : Ranges.atLeastZero(term.noun, each[axis]);
        }
        return new Gains(changed, axes);
    }

    public Gains withAxes(Set<Axis> controlled) {
        return new Gains(values, Masks.of(controlled));
    }

    public double get(Term term, Axis axis) {
        return get(term, Integer.numberOfTrailingZeros(Masks.of(Set.of(axis))));
    }

    double get(Term term, int axis) {
        return values[term.offset + axis];
    }
}
