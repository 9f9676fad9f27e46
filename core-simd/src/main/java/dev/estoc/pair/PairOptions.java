package dev.estoc.pair;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;
import java.util.Objects;

/**
 * How a query on a pair of shapes runs, in either dimension. It is immutable: start from {@link #DEFAULT}, and change it
 * with the {@code with} methods.
 */
public final class PairOptions {
    /** With meshes as hollow surfaces, on the default threads. */
    public static final PairOptions DEFAULT = new PairOptions(false, 0, Progress.NONE);

    private final boolean solid;
    private final int threads;
    private final Progress progress;

    private PairOptions(boolean solid, int threads, Progress progress) {
        this.solid = solid;
        this.threads = Workers.checkThreads(threads);
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /**
     * Says whether what a closed mesh encloses belongs to it, as does what a closed outline encloses in 2D. A shape
     * wholly inside then intersects it. Convex shapes, half-spaces and voxels are always solid.
     */
    public PairOptions withSolid(boolean solid) {
        return new PairOptions(solid, threads, progress);
    }

    /** Limits a batch's threads, the caller's included; 0 means {@link dev.estoc.Estoc#threads}. */
    public PairOptions withThreads(int threads) {
        return new PairOptions(solid, threads, progress);
    }

    /** Follows a batch. A cancelled batch leaves its outputs partly written. */
    public PairOptions withProgress(Progress progress) {
        return new PairOptions(solid, threads, progress);
    }

    /** Returns whether closed meshes are solid. */
    public boolean solid() {
        return solid;
    }

    /** Returns the thread limit, or 0 for the default. */
    public int threads() {
        return threads;
    }

    /** Returns the callback that follows a batch. */
    public Progress progress() {
        return progress;
    }
}
