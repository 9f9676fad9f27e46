package dev.estoc.shape;

import dev.estoc.Progress;
import java.util.Objects;

/**
 * How a convex hull is made, in 3D or in 2D. It is immutable: start from {@link #DEFAULT}, and change it with the {@code
 * with} methods.
 */
public final class HullOptions {
    /** The exact hull, with an error for flat points. */
    public static final HullOptions DEFAULT = new HullOptions(Integer.MAX_VALUE, false, false, Progress.NONE);

    private final int maxVertices;
    private final boolean enclosing;
    private final boolean flatAllowed;
    private final Progress progress;

    private HullOptions(int maxVertices, boolean enclosing, boolean flatAllowed, Progress progress) {
        if (maxVertices < 3) {
            throw new IllegalArgumentException("maxVertices must be at least 4, or 3 in 2D, but is " + maxVertices);
        }
        this.maxVertices = maxVertices;
        this.enclosing = enclosing;
        this.flatAllowed = flatAllowed;
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /** Sets a hard limit on the hull's vertices: at least 4, or 3 in 2D. A hull within it is exact. */
    public HullOptions withMaxVertices(int maxVertices) {
        return new HullOptions(maxVertices, enclosing, flatAllowed, progress);
    }

    /**
     * Says how a hull with too many vertices is reduced. By default it keeps those that matter most, and so shrinks. An
     * enclosing one gets new vertices, and grows so that it still holds every point.
     */
    public HullOptions withEnclosing(boolean enclosing) {
        return new HullOptions(maxVertices, enclosing, flatAllowed, progress);
    }

    /** Gives points that are too few or flat their hull of a lower dimension, in place of an error. */
    public HullOptions withFlatAllowed(boolean flatAllowed) {
        return new HullOptions(maxVertices, enclosing, flatAllowed, progress);
    }

    /** Follows the work, and can cancel it. */
    public HullOptions withProgress(Progress progress) {
        return new HullOptions(maxVertices, enclosing, flatAllowed, progress);
    }

    /** Returns the limit on the vertices, which is {@link Integer#MAX_VALUE} if there is none. */
    public int maxVertices() {
        return maxVertices;
    }

    /** Returns whether a reduced hull still holds every point. */
    public boolean enclosing() {
        return enclosing;
    }

    /** Returns whether flat points get a flat hull. */
    public boolean flatAllowed() {
        return flatAllowed;
    }

    /** Returns the callback that follows the work. */
    public Progress progress() {
        return progress;
    }
}
