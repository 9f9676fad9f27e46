package dev.estoc.shape.geometry;

import static dev.estoc.bvh.Wave.SLOTS;

import dev.estoc.internal.Batch;
import dev.estoc.internal.Column;
import dev.estoc.query.HitLists;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.batch.Columns;
import dev.estoc.query.batch.Lists;
import dev.estoc.query.batch.Placement;
import dev.estoc.query.batch.RayBuffers;
import java.lang.foreign.MemorySegment;

/** A shape's batches of rays, between the public API and the kernels. An instance is one batch call. */
public final class RayQueries {
    private static final int BLOCK = 32 * SLOTS;

    /** Answers the rays that a block holds, which are the batch's from {@code first} on. */
    @FunctionalInterface
    private interface Step {
        void run(RayBlock rays, long first, int count);
    }

    private final Geometry shape;
    private final long total;
    private final Batch batch;
    private final Placement placement;
    private final boolean solid;
    private final Column origins;
    private final Column directions;
    private final Column maxT;

    public RayQueries(Geometry shape, Rays rays, QueryOptions options) {
        this(shape, new RayBuffers(rays.origins(), rays.directions(), rays.maxT(), rays.count()), options);
    }

    public RayQueries(Geometry shape, RayBuffers rays, QueryOptions options) {
        this.shape = shape;
        total = rays.count();
        batch = batch(shape, total, options);
        placement = Placement.of(options.pose());
        solid = isSolid(shape, options);
        origins = batch.input(Columns.inputVectors(rays.origins(), shape.dimensions()));
        directions = batch.input(Columns.inputVectors(rays.directions(), shape.dimensions()));
        maxT = batch.input(Columns.input(rays.maxT(), 1));
    }

    /** Starts a batch on a shape, which other threads can share unless the shape is confined to this one. */
    public static Batch batch(Geometry shape, long count, QueryOptions options) {
        shape.checkUsable();
        return new Batch(count, shape.isConfined() ? 1 : options.threads(), options.progress()::report);
    }

    static boolean isSolid(Geometry shape, QueryOptions options) {
        return options.solid().orElse(shape.isSolidByDefault());
    }

    public void first(RayHits hits) {
        Step output = output(hits);
        boolean details = hasDetails(hits);
        run((rays, first, count) -> {
            rays.castFirst(shape, count, solid, details);
            if (details) {
                rays.toWorld(placement, count);
            }
            output.run(rays, first, count);
        });
    }

    public void complete(RayHits known, RayHits wanted) {
        if (known.t().isEmpty() || known.parts().isEmpty()) {
            throw new IllegalArgumentException("the known hits must have both t and parts");
        }
        Column t = batch.input("t", Columns.reals(known.t().get(), 1));
        Column parts = batch.input("parts", Columns.ints(known.parts().get()));
        Step output = output(wanted);
        run((rays, first, count) -> {
            t.read(first, count, rays.t);
            parts.read(first, count, rays.parts);
            rays.describe(shape, count);
            rays.toWorld(placement, count);
            output.run(rays, first, count);
        });
    }

    public void any(MemorySegment hits) {
        Column flags = batch.output("hits", Columns.flags(hits));
        run((rays, first, count) -> {
            rays.castAny(shape, count, solid);
            flags.write(first, count, rays.flags);
        });
    }

    public HitLists all() {
        Lists lists = new Lists(total);
        batch.run(BLOCK, (start, length) -> {
            Lists.Block block = lists.block(start);
            runBlock(start, length, (rays, _, count) -> rays.castAll(shape, count, block));
        });
        return lists.toHits();
    }

    private static boolean hasDetails(RayHits hits) {
        return hits.points().isPresent()
                || hits.normals().isPresent()
                || hits.features().isPresent()
                || hits.barycentrics().isPresent();
    }

    private Step output(RayHits hits) {
        Column t = batch.optionalOutput("t", Columns.reals(hits.t(), 1));
        Column parts = batch.optionalOutput("parts", Columns.ints(hits.parts()));
        Column points = batch.optionalOutput("points", Columns.vectors(hits.points(), shape.dimensions()));
        Column normals = batch.optionalOutput("normals", Columns.vectors(hits.normals(), shape.dimensions()));
        Column barycentrics = batch.optionalOutput("barycentrics", Columns.reals(hits.barycentrics(), 3));
        Column features = batch.optionalOutput("features", Columns.ints(hits.features()));
        return (rays, first, count) -> {
            if (features != null) {
                rays.nameFeatures(count);
                features.write(first, count, rays.features);
            }
            Columns.write(t, first, count, rays.t);
            Columns.write(parts, first, count, rays.parts);
            Columns.write(points, first, count, rays.points);
            Columns.write(normals, first, count, rays.normals);
            Columns.write(barycentrics, first, count, rays.barycentrics);
        };
    }

    private void run(Step step) {
        batch.run(BLOCK, (start, length) -> runBlock(start, length, step));
    }

    private void runBlock(long start, int length, Step step) {
        shape.kernels().rays.use(rays -> {
            for (long first = start; first < start + length; first += SLOTS) {
                int count = (int) Math.min(SLOTS, start + length - first);
                origins.read(first, count, rays.origins);
                directions.read(first, count, rays.directions);
                maxT.read(first, count, rays.maxT);
                rays.start(shape, placement, count);
                step.run(rays, first, count);
                batch.advance(count);
            }
        });
    }
}
