package dev.estoc.mesh;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;
import dev.estoc.mesh.voxel.Lattice;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How a mesh or a polyline is voxelized. It is immutable: start from {@link #ofResolution} or {@link #ofVoxelSize}, and
 * change it with the {@code with} methods.
 */
public final class VoxelOptions {
    /** The default limit: 1024 cells along each of three axes. */
    private static final long DEFAULT_MAX_CELLS = 1L << 30;

    /** Cells are numbered by ints. */
    private static final long MOST_CELLS = 2_000_000_000;

    /** It is 0 if the size is given, and the size is 0 if this is. */
    private final int resolution;

    private final double voxelSize;
    private final Fill fill;
    private final int padding;
    private final long maxCells;
    private final int threads;
    private final Progress progress;

    private VoxelOptions(
            int resolution, double voxelSize, Fill fill, int padding, long maxCells, int threads, Progress progress) {
        this.resolution = resolution;
        this.voxelSize = voxelSize;
        this.fill = Objects.requireNonNull(fill, "fill");
        this.padding = (int) Ranges.check("padding", padding, 0, Integer.MAX_VALUE);
        this.maxCells = Ranges.check("maxCells", maxCells, 1, MOST_CELLS);
        this.threads = Workers.checkThreads(threads);
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /** Puts this many cubic cells along the longest side of the model's box, filled by {@link Fill#WINDING}. */
    public static VoxelOptions ofResolution(int resolution) {
        Ranges.check("resolution", resolution, 1, Integer.MAX_VALUE);
        return new VoxelOptions(resolution, 0, Fill.WINDING, 0, DEFAULT_MAX_CELLS, 0, Progress.NONE);
    }

    /** Uses cubic cells with sides of this length, filled by {@link Fill#WINDING}. */
    public static VoxelOptions ofVoxelSize(double voxelSize) {
        return new VoxelOptions(0, Lattice.checkSize(voxelSize), Fill.WINDING, 0, DEFAULT_MAX_CELLS, 0, Progress.NONE);
    }

    /** Chooses which cells are inside. */
    public VoxelOptions withFill(Fill fill) {
        return new VoxelOptions(resolution, voxelSize, fill, padding, maxCells, threads, progress);
    }

    /** Adds this many layers of cells on every side of the model's box. There are none by default. */
    public VoxelOptions withPadding(int padding) {
        return new VoxelOptions(resolution, voxelSize, fill, padding, maxCells, threads, progress);
    }

    /** Refuses a grid of more cells than this, before any work. The default is 2^30, and the most is two billion. */
    public VoxelOptions withMaxCells(long maxCells) {
        return new VoxelOptions(resolution, voxelSize, fill, padding, maxCells, threads, progress);
    }

    /** Limits the threads, the caller's included; 0 means {@link dev.estoc.Estoc#threads}. */
    public VoxelOptions withThreads(int threads) {
        return new VoxelOptions(resolution, voxelSize, fill, padding, maxCells, threads, progress);
    }

    /** Follows the work, and can cancel it. */
    public VoxelOptions withProgress(Progress progress) {
        return new VoxelOptions(resolution, voxelSize, fill, padding, maxCells, threads, progress);
    }

    /** Returns the number of cells along the longest side, or nothing if their size was given. */
    public OptionalInt resolution() {
        return resolution == 0 ? OptionalInt.empty() : OptionalInt.of(resolution);
    }

    /** Returns the length of a cell's side, or nothing if the resolution was given. */
    public OptionalDouble voxelSize() {
        return resolution == 0 ? OptionalDouble.of(voxelSize) : OptionalDouble.empty();
    }

    /** Returns how inside cells are chosen. */
    public Fill fill() {
        return fill;
    }

    /** Returns the number of layers of cells around the model's box. */
    public int padding() {
        return padding;
    }

    /** Returns the most cells that a grid may have. */
    public long maxCells() {
        return maxCells;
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
