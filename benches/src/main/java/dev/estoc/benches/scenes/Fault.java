package dev.estoc.benches.scenes;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** A length that should be 0, over all the bodies or joints of a scene. */
public record Fault(double mean, double worst) implements Serializable {
    /** For a scene where the length means nothing. */
    public static final Fault NONE = new Fault(Double.NaN, Double.NaN);

    private static final double ALLOWED_RATIO = 1.1;

    /** A tenth of a millimetre: the peers' float positions are rounded by a tenth of that, 100 m out. */
    private static final double NEGLIGIBLE = 1e-4;

    static Fault of(DoubleStream lengths) {
        DoubleSummaryStatistics all = lengths.summaryStatistics();
        return all.getCount() == 0 ? NONE : new Fault(all.getAverage(), all.getMax());
    }

    /** The greater mean, and the greater worst. */
    public Fault max(Fault other) {
        return new Fault(Math.max(mean, other.mean), Math.max(worst, other.worst));
    }

    boolean isWithin(Fault rival) {
        return equals(NONE) || (isWithin(mean, rival.mean) && isWithin(worst, rival.worst));
    }

    private static boolean isWithin(double ours, double theirs) {
        return ours <= Math.max(NEGLIGIBLE, ALLOWED_RATIO * theirs);
    }
}
