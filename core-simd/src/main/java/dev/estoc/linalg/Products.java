// twins: float int
package dev.estoc.linalg;

import dev.estoc.internal.Workers;
import dev.estoc.linalg.kernel.Gemm;
import dev.estoc.linalg.kernel.Operation;
import dev.estoc.linalg.kernel.Real;

/** Products of matrices: their checks, and the smallest ones, which need no kernel. */
final class Products {
    private Products() {}

    private static void checkFactors(Matrix a, Matrix b) {
        if (a.columns() != b.rows()) {
            throw new IllegalArgumentException("cannot multiply a " + a.shape() + " by a " + b.shape()
                    + " matrix: the first must have as many columns as the second has rows");
        }
    }

    static Matrix product(Matrix a, Matrix b) {
        checkFactors(a, b);
        Matrix product = Matrix.zeros(a.rows(), b.columns());
        multiply(1, a, b, 0, product, 0);
        return product;
    }

    static void accumulate(double alpha, Matrix a, Matrix b, double beta, Matrix c, int threads) {
        checkFactors(a, b);
        if (c.rows() != a.rows() || c.columns() != b.columns()) {
            throw new IllegalArgumentException("the product of a " + a.shape() + " and a " + b.shape() + " matrix is "
                    + Sizes.shape(a.rows(), b.columns()) + ", but its target is " + c.shape());
        }
        c.checkWritable();
        multiply(alpha, a.apartFrom(c), b.apartFrom(c), beta, c, Workers.checkThreads(threads));
    }

    private static void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c, int threads) {
        double[] left = a.array();
        double[] right = b.array();
        int depth = a.columns();
        if (left == null || right == null || !c.isSmall() || depth == 0 || alpha == 0) {
            Gemm.multiply(
                    c.rows(), c.columns(), depth, alpha, a.layout(), b.layout(), beta, c.layout(), false, threads);
            return;
        }
        int leftStep = (int) a.columnStride();
        int rightStep = (int) b.rowStride();
        for (int column = 0; column < c.columns(); column++) {
            for (int row = 0; row < c.rows(); row++) {
                int i = (int) a.index(row, 0);
                int j = (int) b.index(0, column);
                double sum = 0;
                for (int inner = 0; inner < depth; inner++, i += leftStep, j += rightStep) {
                    sum = Real.fma(left[i], right[j], sum);
                }
                c.store(row, column, Real.fma(sum, alpha, beta == 0 ? 0 : beta * c.load(row, column)));
            }
        }
    }

    static Matrix kronecker(Matrix a, Matrix b) {
        Matrix product = Matrix.zeros(
                Sizes.length("rows", (long) a.rows() * b.rows()),
                Sizes.length("columns", (long) a.columns() * b.columns()));
        for (int column = 0; column < a.columns(); column++) {
            for (int row = 0; row < a.rows(); row++) {
                Matrix block = product.block(row * b.rows(), column * b.columns(), b.rows(), b.columns());
                Entrywise.apply(Operation.MUL, b, Entrywise.constant(a.load(row, column), b), block);
            }
        }
        return product;
    }
}
