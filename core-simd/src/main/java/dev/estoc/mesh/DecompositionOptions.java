package dev.estoc.mesh;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;
import java.util.Objects;

/**
 * How a model is cut into convex parts, in 3D or in 2D. It is immutable: start from {@link #DEFAULT}, and change it with
 * the {@code with} methods.
 */
public final class DecompositionOptions {
    /** At most 32 hulls of at most 64 vertices, which enclose the input, at a resolution of 64. */
    public static final DecompositionOptions DEFAULT =
            new DecompositionOptions(64, 0.001, 32, 64, Fill.WINDING, 1, true, 0, Progress.NONE);

    /** Finding each part's neighbours takes time with the square of their number. */
    private static final int MOST_HULLS = 4096;

    private final int resolution;
    private final double concavity;
    private final int maxHulls;
    private final int maxVertices;
    private final Fill fill;
    private final int downsampling;
    private final boolean enclosing;
    private final int threads;
    private final Progress progress;

    private DecompositionOptions(
            int resolution,
            double concavity,
            int maxHulls,
            int maxVertices,
            Fill fill,
            int downsampling,
            boolean enclosing,
            int threads,
            Progress progress) {
        if (!(concavity >= 0 && Double.isFinite(concavity))) {
            throw new IllegalArgumentException("concavity must be finite and 0 or more, but is " + concavity);
        }
        this.resolution = (int) Ranges.check("resolution", resolution, 1, Integer.MAX_VALUE);
        this.concavity = concavity;
        this.maxHulls = (int) Ranges.check("maxHulls", maxHulls, 1, MOST_HULLS);
        this.maxVertices = (int) Ranges.check("maxVertices", maxVertices, 3, Integer.MAX_VALUE);
        this.fill = Objects.requireNonNull(fill, "fill");
        this.downsampling = (int) Ranges.check("downsampling", downsampling, 1, Integer.MAX_VALUE);
        this.enclosing = enclosing;
        this.threads = Workers.checkThreads(threads);
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /**
     * Sets how many cubic cells lie along the longest side of the model's box. Cuts run between cells. The default is
     * 64. It is not used when voxels are decomposed.
     */
    public DecompositionOptions withResolution(int resolution) {
        return new DecompositionOptions(
                resolution, concavity, maxHulls, maxVertices, fill, downsampling, enclosing, threads, progress);
    }

    /**
     * Sets the share of the solid's volume that is not worth another hull: a part whose hull adds no more than this is
     * not cut, and two parts whose common hull adds no more are joined. The default is 0.001.
     */
    public DecompositionOptions withConcavity(double concavity) {
        return new DecompositionOptions(
                resolution, concavity, maxHulls, maxVertices, fill, downsampling, enclosing, threads, progress);
    }

    /** Sets a hard limit on the number of hulls, from 1 to 4096. The default is 32. */
    public DecompositionOptions withMaxHulls(int maxHulls) {
        return new DecompositionOptions(
                resolution, concavity, maxHulls, maxVertices, fill, downsampling, enclosing, threads, progress);
    }

    /** Sets a hard limit on the vertices of each hull: at least 4, or 3 in 2D. The default is 64. */
    public DecompositionOptions withMaxVertices(int maxVertices) {
        return new DecompositionOptions(
                resolution, concavity, maxHulls, maxVertices, fill, downsampling, enclosing, threads, progress);
    }

    /** Chooses which cells are solid. The default is {@link Fill#WINDING}. It is not used when voxels are decomposed. */
    public DecompositionOptions withFill(Fill fill) {
        return new DecompositionOptions(
                resolution, concavity, maxHulls, maxVertices, fill, downsampling, enclosing, threads, progress);
    }

    /** Tries only the planes that are this many cells apart, which is quicker and coarser. The default is 1. */
    public DecompositionOptions withDownsampling(int downsampling) {
        return new DecompositionOptions(
                resolution, concavity, maxHulls, maxVertices, fill, downsampling, enclosing, threads, progress);
    }

    /**
     * Says how a hull with too many vertices is reduced. By default it grows, so that the hulls together enclose the
     * input. Otherwise it keeps some of its vertices, and shrinks.
     */
    public DecompositionOptions withEnclosing(boolean enclosing) {
        return new DecompositionOptions(
                resolution, concavity, maxHulls, maxVertices, fill, downsampling, enclosing, threads, progress);
    }

    /** Limits the threads, the caller's included; 0 means {@link dev.estoc.Estoc#threads}. */
    public DecompositionOptions withThreads(int threads) {
        return new DecompositionOptions(
                resolution, concavity, maxHulls, maxVertices, fill, downsampling, enclosing, threads, progress);
    }

    /** Follows the work, and can cancel it. */
    public DecompositionOptions withProgress(Progress progress) {
        return new DecompositionOptions(
                resolution, concavity, maxHulls, maxVertices, fill, downsampling, enclosing, threads, progress);
    }

    /** Returns the number of cells along the longest side. */
    public int resolution() {
        return resolution;
    }

    /** Returns the share of the volume that is not worth another hull. */
    public double concavity() {
        return concavity;
    }

    /** Returns the most hulls. */
    public int maxHulls() {
        return maxHulls;
    }

    /** Returns the most vertices of a hull. */
    public int maxVertices() {
        return maxVertices;
    }

    /** Returns how solid cells are chosen. */
    public Fill fill() {
        return fill;
    }

    /** Returns the number of cells between the planes that are tried. */
    public int downsampling() {
        return downsampling;
    }

    /** Returns whether the hulls together enclose the input. */
    public boolean enclosing() {
        return enclosing;
    }

    /** Returns the thread limit, or 0 for the default. */
    public int threads() {
        return threads;
    }

    /** Returns the callback that follows the work. */
    public Progress progress() {
        return progress;
    }
}
