package dev.estoc.shape.geometry;

import dev.estoc.internal.Batch;
import dev.estoc.internal.Column;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Columns;
import dev.estoc.query.batch.Placement;
import dev.estoc.shape.geometry.PointBlock.Inside;
import java.lang.foreign.MemorySegment;

/** A shape's batches of points, between the public API and the kernels. An instance is one batch call. */
public final class PointQueries {
    /** Points are sorted a block at a time. More would be nearer each other, but would not fit the cache. */
    private static final int BLOCK = 1 << 16;

    private final Geometry shape;
    private final QueryOptions options;
    private final Batch batch;
    private final Placement placement;
    private final Column points;

    public PointQueries(Geometry shape, Reals points, QueryOptions options) {
        this.shape = shape;
        this.options = options;
        batch = RayQueries.batch(shape, Columns.count("points", points, shape.dimensions()), options);
        placement = Placement.of(options.pose());
        this.points = batch.input(Columns.vectors(points, shape.dimensions()));
    }

    public void project(double maxDistance, Projections results) {
        checkDistance(maxDistance);
        project(maxDistance, rule(shape, options), results);
    }

    public void signedDistances(Reals distances) {
        project(Double.POSITIVE_INFINITY, Inside.SIGNED, Projections.NONE.withDistances(distances));
    }

    public void contains(MemorySegment inside) {
        Column flags = batch.output("inside", Columns.flags(inside));
        batch.run(
                BLOCK,
                (first, count) -> shape.kernels().points.use(block -> {
                    block.reserve(count, false);
                    points.read(first, count, block.points);
                    block.classify(shape, placement, count, batch::advance);
                    flags.write(first, count, block.inside);
                }));
    }

    private void project(double maxDistance, Inside rule, Projections results) {
        Column distances = batch.optionalOutput("distances", Columns.reals(results.distances(), 1));
        Column parts = batch.optionalOutput("parts", Columns.ints(results.parts()));
        Column closest = batch.optionalOutput("points", Columns.vectors(results.points(), shape.dimensions()));
        Column features = batch.optionalOutput("features", Columns.ints(results.features()));
        Column barycentrics = batch.optionalOutput("barycentrics", Columns.reals(results.barycentrics(), 3));
        Column inside = batch.optionalOutput(
                "inside", results.inside().map(Columns::flags).orElse(null));
        boolean details = closest != null || features != null || barycentrics != null;
        batch.run(
                BLOCK,
                (first, count) -> shape.kernels().points.use(block -> {
                    block.reserve(count, details);
                    points.read(first, count, block.points);
                    block.project(shape, placement, count, maxDistance, rule, details, batch::advance);
                    Columns.write(distances, first, count, block.distances);
                    Columns.write(parts, first, count, block.parts);
                    Columns.write(closest, first, count, block.closest);
                    Columns.write(features, first, count, block.features);
                    Columns.write(barycentrics, first, count, block.barycentrics);
                    if (inside != null) {
                        findInside(block, count, rule);
                        inside.write(first, count, block.inside);
                    }
                }));
    }

    /** Sets the flags after a projection. A solid one has found them already. */
    private void findInside(PointBlock block, int count, Inside rule) {
        if (rule == Inside.HOLLOW) {
            block.classify(shape, placement, count, _ -> batch.advance(0));
        }
        for (int point = 0; point < count; point++) {
            boolean within = block.distances[point] == 0 || (rule == Inside.HOLLOW && block.inside[point] != 0);
            block.inside[point] = (byte) (within ? 1 : 0);
        }
    }

    static Inside rule(Geometry shape, QueryOptions options) {
        return RayQueries.isSolid(shape, options) ? Inside.SOLID : Inside.HOLLOW;
    }

    static void checkDistance(double maxDistance) {
        if (!(maxDistance >= 0)) {
            throw new IllegalArgumentException("maxDistance must be zero or more, but is " + maxDistance);
        }
    }
}
