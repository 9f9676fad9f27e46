package dev.estoc.planar.query;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;
import dev.estoc.planar.math.Pose2;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a query in the plane runs. It is immutable: start from {@link #DEFAULT}, and change it with the {@code with} methods. */
public final class QueryOptions2 {
    /** In the shape's own space, with its own choice of solid or hollow, on the default threads. */
    public static final QueryOptions2 DEFAULT = new QueryOptions2(Pose2.IDENTITY, null, 0, Progress.NONE);

    private final Pose2 pose;
    private final @Nullable Boolean solid;
    private final int threads;
    private final Progress progress;

    private QueryOptions2(Pose2 pose, @Nullable Boolean solid, int threads, Progress progress) {
        this.pose = Objects.requireNonNull(pose, "pose");
        this.solid = solid;
        this.threads = Workers.checkThreads(threads);
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /** Places the shape at a pose. The query and its results are then in world space. */
    public QueryOptions2 withPose(Pose2 pose) {
        return new QueryOptions2(pose, solid, threads, progress);
    }

    /**
     * Says whether the inside belongs to the shape, for first hits, any hits and closest points. From inside, a solid
     * query gives t = 0 or the point itself, and a hollow one finds the outline. Polylines and height fields are hollow
     * by default, and all else is solid.
     */
    public QueryOptions2 withSolid(boolean solid) {
        return new QueryOptions2(pose, solid, threads, progress);
    }

    /** Limits a batch's threads, the caller's included; 0 means {@link dev.estoc.Estoc#threads}. */
    public QueryOptions2 withThreads(int threads) {
        return new QueryOptions2(pose, solid, threads, progress);
    }

    /** Follows a batch. A cancelled batch leaves its outputs partly written. */
    public QueryOptions2 withProgress(Progress progress) {
        return new QueryOptions2(pose, solid, threads, progress);
    }

    /** Returns where the shape is. */
    public Pose2 pose() {
        return pose;
    }

    /** Returns whether the shape is solid, or nothing if that is left to the shape. */
    public Optional<Boolean> solid() {
        return Optional.ofNullable(solid);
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
