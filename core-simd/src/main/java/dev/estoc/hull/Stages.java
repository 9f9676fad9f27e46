package dev.estoc.hull;

import dev.estoc.Progress;
import java.util.concurrent.CancellationException;

/** Reports work that is done in stages. */
public final class Stages {
    private Stages() {}

    /** Reports a stage's progress as a stretch of the whole. */
    public static Progress stage(Progress whole, double from, double to) {
        return fraction -> whole.report(Math.min(to, from + fraction * (to - from)));
    }

    /** Reports, and throws if the callback cancels. */
    static void report(Progress progress, double fraction) {
        if (!progress.report(fraction)) {
            throw new CancellationException("cancelled by the progress callback");
        }
    }
}
