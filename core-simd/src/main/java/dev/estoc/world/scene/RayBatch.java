package dev.estoc.world.scene;

import dev.estoc.internal.Column;
import dev.estoc.query.HitLists;
import dev.estoc.query.RayHits;
import dev.estoc.query.batch.Columns;
import dev.estoc.query.batch.Lists;
import dev.estoc.query.batch.RayBuffers;
import dev.estoc.world.SceneHitLists;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import dev.estoc.world.broad.RayIndex;
import java.lang.foreign.MemorySegment;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** A batch of rays on a world of either dimension. An instance is one call. */
public final class RayBatch {
    /** Answers the rays that a search holds, which are the batch's from {@code first} on. */
    @FunctionalInterface
    private interface Step {
        void run(RaySearch rays, long first, int count);
    }

    private final SceneBatch scene;
    private final Column origins;
    private final Column directions;
    private final Column maxT;

    public RayBatch(World world, RayBuffers rays, SceneOptions options) {
        scene = new SceneBatch(world, options, rays.count(), false);
        origins = scene.batch.input(Columns.inputVectors(rays.origins(), scene.dimensions));
        directions = scene.batch.input(Columns.inputVectors(rays.directions(), scene.dimensions));
        maxT = scene.batch.input(Columns.input(rays.maxT(), 1));
    }

    public void first(RayHits hits, Optional<MemorySegment> colliders) {
        Column rows = scene.ints("colliders", colliders);
        Column t = scene.reals("t", hits.t(), 1);
        Column parts = scene.ints("parts", hits.parts());
        Column points = scene.vectors("points", hits.points());
        Column normals = scene.vectors("normals", hits.normals());
        Column barycentrics = scene.reals("barycentrics", hits.barycentrics(), 3);
        Column features = scene.ints("features", hits.features());
        boolean details = points != null || normals != null || barycentrics != null || features != null;
        RayIndex index = index();
        run(_ -> (rays, first, count) -> {
            rays.castBlock(count, index, false, details);
            Columns.write(rows, first, count, rays.rows);
            Columns.write(t, first, count, rays.t);
            Columns.write(parts, first, count, rays.parts);
            Columns.write(points, first, count, rays.points);
            Columns.write(normals, first, count, rays.normals);
            Columns.write(barycentrics, first, count, rays.barycentrics);
            Columns.write(features, first, count, rays.features);
        });
    }

    public void any(MemorySegment hits) {
        Column flags = scene.batch.output("hits", Columns.flags(hits));
        RayIndex index = index();
        run(_ -> (rays, first, count) -> {
            rays.castBlock(count, index, true, false);
            for (int slot = 0; slot < count; slot++) {
                rays.flags[slot] = (byte) (~rays.parts[slot] >>> 31);
            }
            flags.write(first, count, rays.flags);
        });
    }

    public SceneHitLists all() {
        Lists hits = new Lists(scene.count);
        Lists colliders = new Lists(scene.count);
        run(start -> {
            Lists.Block hitBlock = hits.block(start);
            Lists.Block colliderBlock = colliders.block(start);
            return (rays, _, count) -> {
                for (int slot = 0; slot < count; slot++) {
                    for (int hit = 0, found = rays.castAll(slot); hit < found; hit++) {
                        rays.choose(slot, hit, false);
                        hitBlock.add(rays.parts[slot], rays.t[slot]);
                        colliderBlock.add(rays.rows[slot]);
                    }
                    hitBlock.next();
                    colliderBlock.next();
                }
            };
        });
        HitLists found = hits.toHits();
        return new SceneHitLists(found.offsets(), colliders.toParts().parts(), found.t(), found.parts());
    }

    private @Nullable RayIndex index() {
        return scene.state.broadPhase.rayIndex.serving(scene.state, scene.count, scene.threads);
    }

    /** Runs the step that is made for each block, given where that starts. */
    private void run(LongFunction<Step> plan) {
        scene.run((search, start) -> {
            RaySearch rays = search.rays(SceneBatch.PIECE);
            Step step = plan.apply(start);
            return (first, count) -> {
                origins.read(first, count, rays.origins);
                directions.read(first, count, rays.directions);
                maxT.read(first, count, rays.maxT);
                step.run(rays, first, count);
            };
        });
    }
}
