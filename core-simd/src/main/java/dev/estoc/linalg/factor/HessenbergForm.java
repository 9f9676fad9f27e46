// twins: float
package dev.estoc.linalg.factor;

/**
 * A square matrix as {@code Q * H * transpose(Q)}, where H is zero below its first subdiagonal. The reduction follows
 * Quintana-Orti and van de Geijn, "Improving the performance of reduction to Hessenberg form".
 */
public final class HessenbergForm {
    private static final int PANEL = 32;

    private final Block h;
    private final Block vectors;
    private final double[] taus;

    /** Turns the matrix into H. */
    public HessenbergForm(Block a, Job job) {
        int steps = Math.max(a.rows - 2, 0);
        h = a;
        vectors = new Block(Math.max(a.rows - 1, 0), steps);
        taus = new double[steps];
        Block images = new Block(vectors.rows, Math.min(PANEL, steps));
        Block t = new Block(images.columns, images.columns);
        for (int first = 0; first < steps; first += PANEL) {
            int width = Math.min(PANEL, steps - first);
            Block v = vectors.part(first, first, vectors.rows - first, width);
            reducePanel(first, v, t.square(0, width), images.part(0, 0, v.rows, width), job);
        }
    }

    /** While the panel is reduced, the rows below its first stand for {@code Q' * (A - y * v')}, with y = A V T. */
    private void reducePanel(int first, Block v, Block t, Block y, Job job) {
        Block lower = h.from(first + 1, first);
        int width = v.columns;
        for (int j = 0; j < width; j++) {
            Block column = lower.column(j);
            if (j > 0) {
                job.subtract(y.columns(0, j), v.row(j - 1).rows(0, j), column);
                Householder.apply(v.columns(0, j), t.square(0, j).transposed(), column, job);
            }
            Block vector = v.below(j, j);
            vector.copyFrom(column.below(j, 0));
            Householder reflector = Householder.clearing(vector);
            column.set(j, 0, reflector.beta());
            column.below(j + 1, 0).fill(0);
            taus[first + j] = reflector.tau();
            t.set(j, j, reflector.tau());
            Block products = t.part(0, j, j, 1);
            job.multiply(1, v.part(j, 0, vector.rows, j).transposed(), vector, 0, products);
            job.multiply(reflector.tau(), lower.from(0, j + 1), vector, 0, y.column(j));
            job.multiply(-reflector.tau(), y.columns(0, j), products, 1, y.column(j));
            Householder.extend(t, j);
        }
        Block trailing = lower.from(0, width);
        job.subtract(y, v.from(width - 1, 0).transposed(), trailing);
        Householder.apply(v, t.transposed(), trailing, job);
        Householder.apply(
                v, t.transposed(), h.part(0, first + 1, first + 1, v.rows).transposed(), job);
    }

    public Block h() {
        return h;
    }

    public Block q(Job job) {
        return Reflectors.of(vectors, taus, job).form(h.rows, h.rows, job);
    }
}
