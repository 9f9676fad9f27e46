package dev.estoc.shape.geometry;

import dev.estoc.bvh.Wave;
import dev.estoc.internal.Scratch;
import java.util.function.IntFunction;

/** The scratch spaces of one family of shapes: wide ones that batches borrow, and one a thread for single queries. */
public final class Kernels {
    static final Kernels LOOPS = new Kernels(LoopRays::new, _ -> new LoopPoints());

    final Scratch<RayBlock> rays;
    final Scratch<PointBlock> points;
    private final IntFunction<RayBlock> makeRays;
    private final IntFunction<PointBlock> makePoints;
    private final ThreadLocal<RayBlock> oneRay;
    private final ThreadLocal<PointBlock> onePoint;

    /** Each maker is given the number of queries in a wave: {@link Wave#SLOTS}, or 1. */
    @SuppressWarnings("ThreadLocalUsage") // There is one instance a family, in a static field.
    public Kernels(IntFunction<RayBlock> makeRays, IntFunction<PointBlock> makePoints) {
        this.makeRays = makeRays;
        this.makePoints = makePoints;
        rays = new Scratch<>(() -> makeRays.apply(Wave.SLOTS));
        points = new Scratch<>(() -> makePoints.apply(Wave.SLOTS));
        oneRay = ThreadLocal.withInitial(() -> makeRays.apply(1));
        onePoint = ThreadLocal.withInitial(() -> makePoints.apply(1));
    }

    /** Lends a block of one ray, to be closed. A query within a query, as on a nested compound, gets another. */
    public RayBlock borrowRay() {
        RayBlock block = oneRay.get();
        for (; block.lent; block = block.spare) {
            if (block.spare == null) {
                block.spare = makeRays.apply(1);
            }
        }
        block.lent = true;
        return block;
    }

    /** Lends a block with room for one point and all its results, to be closed. */
    public PointBlock borrowPoint() {
        PointBlock block = onePoint.get();
        for (; block.lent; block = block.spare) {
            if (block.spare == null) {
                block.spare = makePoints.apply(1);
            }
        }
        block.reserve(1, true);
        block.lent = true;
        return block;
    }
}
