package dev.estoc.linalg.decomposition;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;
import java.util.Objects;

/** How long work is run. It is immutable: start from {@link #DEFAULT}, and change it with the {@code with} methods. */
public final class DecompositionOptions {
    /** On the default threads, with no callback. */
    public static final DecompositionOptions DEFAULT = new DecompositionOptions(0, Progress.NONE);

    private final int threads;
    private final Progress progress;

    private DecompositionOptions(int threads, Progress progress) {
        this.threads = Workers.checkThreads(threads);
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /**
     * Limits the threads, the caller's included; 0 means {@link dev.estoc.Estoc#threads}. It changes no bit of a result.
     * A decomposition keeps the limit for its later calls.
     */
    public DecompositionOptions withThreads(int threads) {
        return new DecompositionOptions(threads, progress);
    }

    /** Follows one call's work, and can cancel it. No decomposition keeps the callback. */
    public DecompositionOptions withProgress(Progress progress) {
        return new DecompositionOptions(threads, progress);
    }

    /** Returns the thread limit, or 0 for the default. */
    public int threads() {
        return threads;
    }

    /** Returns the callback that follows the work. */
    public Progress progress() {
        return progress;
    }

    /** What a decomposition keeps. */
    DecompositionOptions kept() {
        return withProgress(Progress.NONE);
    }
}
