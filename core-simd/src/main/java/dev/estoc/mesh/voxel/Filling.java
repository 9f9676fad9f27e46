package dev.estoc.mesh.voxel;

import dev.estoc.Progress;
import dev.estoc.mesh.Fill;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Decides which of the cells that touch no primitive are inside. */
final class Filling {
    private Filling() {}

    static Runs inside(Layout layout, Runs surface, Fill fill, boolean leaks, int threads, Progress progress) {
        if (fill == Fill.SURFACE) {
            return Runs.EMPTY;
        }
        Runs free = layout.allCells().minus(surface, 0);
        Function<long[], byte[]> winding = cells -> layout.model.contains(layout.lattice.points(cells, 0.5), threads);
        if (leaks) {
            return HoleSpanning.inside(layout, free, winding, progress);
        }
        // A pocket is a connected group of free cells that does not reach the rim. One cell speaks for all of it.
        int[] leaders = free.leaders();
        boolean[] outside = new boolean[free.size()];
        for (int run = 0; run < free.size(); run++) {
            outside[leaders[run]] |= reachesRim(layout, free.start(run), free.end(run));
        }
        if (fill != Fill.FLOOD) {
            int[] pockets = IntStream.range(0, free.size())
                    .filter(run -> leaders[run] == run && !outside[run])
                    .toArray();
            long[] cells = IntStream.of(pockets).mapToLong(free::start).toArray();
            byte[] solid = fill == Fill.WINDING
                    ? winding.apply(cells)
                    : Cavities.solid(layout, cells, fill == Fill.SELF_INTERSECTIONS);
            for (int i = 0; i < pockets.length; i++) {
                outside[pockets[i]] = solid[i] == 0;
            }
        }
        return free.select(run -> !outside[leaders[run]]);
    }

    private static boolean reachesRim(Layout layout, long start, long end) {
        for (int axis = 0; axis < layout.dimension; axis++) {
            if (Cell.index(start, axis) == 0 || Cell.index(end - 1, axis) == layout.counts[axis] - 1) {
                return true;
            }
        }
        return false;
    }
}
