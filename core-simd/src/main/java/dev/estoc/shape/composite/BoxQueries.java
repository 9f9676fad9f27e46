package dev.estoc.shape.composite;

import dev.estoc.internal.Batch;
import dev.estoc.internal.Column;
import dev.estoc.internal.Scratch;
import dev.estoc.query.PartLists;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Columns;
import dev.estoc.query.batch.Lists;
import dev.estoc.shape.geometry.RayQueries;

/** A composite's box queries, between the public API and the kernels. */
public final class BoxQueries {
    private static final int BLOCK = 1024;
    private static final Scratch<BoxSearch> SEARCHES = new Scratch<>(BoxSearch::new);

    private BoxQueries() {}

    public static PartLists overlap(Composite shape, Reals boxes, QueryOptions options) {
        long total = Columns.count("boxes", boxes, 6);
        Lists lists = new Lists(total);
        Batch batch = RayQueries.batch(shape, total, options);
        Column input = batch.input(Columns.reals(boxes, 6));
        double[] placement = Transforms.of(options.pose());
        batch.run(
                BLOCK,
                (first, count) -> SEARCHES.use(search -> {
                    double[] values = search.boxes(count);
                    input.read(first, count, values);
                    Lists.Block block = lists.block(first);
                    for (int box = 0; box < count; box++) {
                        search.search(shape, placement, values, 6 * box, block);
                        batch.advance(1);
                    }
                }));
        return lists.toParts();
    }
}
