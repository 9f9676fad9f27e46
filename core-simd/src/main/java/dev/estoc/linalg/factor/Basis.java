// twins: float
package dev.estoc.linalg.factor;

import dev.estoc.linalg.kernel.Real;
import java.util.Arrays;

/** The vectors of two solved halves, side by side. It knows which are zero in which half, and skips those zeros. */
final class Basis {
    private static final int TOP = 1;
    private static final int BOTTOM = 2;

    private final Block q;
    private final int split;

    /** For each column, the halves in which it is not zero. */
    private final int[] halves;

    /** Takes a block that is zero but for two squares on its diagonal, of which the first has this size. */
    Basis(Block q, int split) {
        this.q = q;
        this.split = split;
        halves = new int[q.columns];
        Arrays.setAll(halves, j -> j < split ? TOP : BOTTOM);
    }

    void rotate(Rotation rotation, int first, int second) {
        rotation.applyToColumns(q, first, second);
        halves[first] |= halves[second];
        halves[second] = halves[first];
    }

    /**
     * Puts first the combinations of the kept columns that the secular equation's left or right vectors give, and the
     * deflated columns after them.
     *
     * @param order the kept columns, then the deflated ones
     */
    void combine(int[] order, Secular secular, boolean isLeft, Job job) {
        int kept = secular.size();
        Block old = job.spare(0, q.rows, order.length);
        int[] poles = new int[kept];
        int tops = gather(TOP, order, poles, 0, old);
        int uppers = gather(TOP | BOTTOM, order, poles, tops, old);
        int _ = gather(BOTTOM, order, poles, uppers, old);
        for (int j = kept; j < order.length; j++) {
            old.column(j).copyFrom(q.column(order[j]));
        }
        Block weights = job.spare(1, kept, kept);
        double[] column = new double[kept];
        for (int j = 0; j < kept; j++) {
            var vector = secular.vector(j, isLeft);
            for (int i = 0; i < kept; i++) {
                column[i] = Real.of(vector[poles[i]]);
            }
            weights.column(j).copyFrom(column);
        }
        int rest = q.rows - split;
        job.multiply(1, old.part(0, 0, split, uppers), weights.rows(0, uppers), 0, q.part(0, 0, split, kept));
        job.multiply(
                1, old.part(split, tops, rest, kept - tops), weights.from(tops, 0), 0, q.part(split, 0, rest, kept));
        q.columns(kept, order.length - kept).copyFrom(old.from(0, kept));
    }

    /** Copies the kept columns of one kind to the next places, notes their poles, and returns the place after them. */
    private int gather(int kind, int[] order, int[] poles, int start, Block old) {
        int place = start;
        for (int pole = 0; pole < poles.length; pole++) {
            if (halves[order[pole]] == kind) {
                old.column(place).copyFrom(q.column(order[pole]));
                poles[place++] = pole;
            }
        }
        return place;
    }
}
