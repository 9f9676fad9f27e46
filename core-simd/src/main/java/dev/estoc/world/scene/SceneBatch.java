package dev.estoc.world.scene;

import dev.estoc.bvh.Wave;
import dev.estoc.internal.Batch;
import dev.estoc.internal.Column;
import dev.estoc.query.PartLists;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Columns;
import dev.estoc.query.batch.Lists;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.ColliderLists;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.WorldState;
import java.lang.foreign.MemorySegment;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What every batch on a world shares: its threads, its searches, and the copying of a few elements at a time. */
final class SceneBatch {
    /** The elements that are copied at a time. */
    static final int PIECE = Wave.SLOTS;

    private static final int BLOCK = 32 * PIECE;

    /** Answers a few elements. */
    @FunctionalInterface
    interface Step {
        void run(long first, int count);
    }

    /** Makes the step for one block, with the scratch space that it needs. */
    @FunctionalInterface
    interface Plan {
        Step start(Search search, long first);
    }

    final WorldState state;
    final int dimensions;
    final Batch batch;
    final long count;
    final int threads;

    private final World world;
    private final SceneOptions options;

    /** @param confined whether the query has a shape that only this thread may touch */
    SceneBatch(World world, SceneOptions options, long count, boolean confined) {
        this.world = world;
        this.options = options;
        this.count = count;
        state = Handles.state(world);
        dimensions = state.dimensions;
        // Options that do not suit the world are refused even by an empty batch.
        Search.open(world, options).close();
        for (Geometry geometry : state.perishable.keySet()) {
            geometry.checkUsable();
            confined |= geometry.isConfined();
        }
        Criteria criteria = Criteria.of(options);
        threads = confined ? 1 : criteria.threads;
        batch = new Batch(count, threads, criteria.progress::report);
        // This numbers the rows.
        state.colliders.rows();
    }

    @Nullable
    Column vectors(String name, Optional<Reals> buffer) {
        return batch.optionalOutput(name, Columns.vectors(buffer, dimensions));
    }

    @Nullable
    Column reals(String name, Optional<Reals> buffer, int width) {
        return batch.optionalOutput(name, Columns.reals(buffer, width));
    }

    @Nullable
    Column ints(String name, Optional<MemorySegment> buffer) {
        return batch.optionalOutput(name, Columns.ints(buffer));
    }

    void run(Plan plan) {
        batch.run(BLOCK, (start, length) -> {
            try (Search search = Search.open(world, options)) {
                Step step = plan.start(search, start);
                for (int done = 0; done < length; done += PIECE) {
                    int count = Math.min(PIECE, length - done);
                    step.run(start + done, count);
                    batch.advance(count);
                    search.checkUnchanged();
                }
            }
        });
    }

    /** Room for a piece of elements that each have so many numbers. */
    double[] room(int width) {
        return new double[width * (int) Math.min(count, PIECE)];
    }

    int[] intRoom() {
        return new int[(int) Math.min(count, PIECE)];
    }

    /** Adds to a list those of the search's listed colliders that pass a test, and ends the list. */
    static void list(Search search, int listed, Predicate<ColliderState> test, Lists.Block block) {
        for (int at = 0; at < listed; at++) {
            if (test.test(search.listed(at))) {
                block.add(search.listed(at).row);
            }
        }
        block.next();
    }

    static ColliderLists colliders(Lists lists) {
        PartLists rows = lists.toParts();
        return new ColliderLists(rows.offsets(), rows.parts());
    }
}
