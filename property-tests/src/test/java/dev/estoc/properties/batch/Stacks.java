package dev.estoc.properties.batch;

import dev.estoc.linalg.batch.MatrixStack;
import dev.estoc.properties.oracle.SmallMatrixOracle;
import dev.estoc.query.Reals;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Makes the matrices and buffers of one try: all of one element type, each stack in a layout of its own. */
final class Stacks {
    final Random random;
    final boolean floats;
    final double epsilon;
    final int count;

    Stacks(long seed) {
        this(seed, new Random(seed).nextInt(1000) % 2 == 0, 1 + Math.floorMod(seed, 19));
    }

    Stacks(long seed, boolean floats, int count) {
        random = new Random(seed);
        this.floats = floats;
        this.count = count;
        epsilon = floats ? Math.ulp(1f) : Math.ulp(1.0);
    }

    Reals reals(double... values) {
        float[] narrow = new float[values.length];
        for (int i = 0; i < narrow.length; i++) {
            narrow[i] = (float) values[i];
        }
        return floats ? Reals.of(narrow) : Reals.of(values);
    }

    Reals values(int each) {
        return reals(new double[count * each]);
    }

    MatrixStack zeros(int rows, int columns) {
        return many(() -> new double[rows][columns]);
    }

    MatrixStack many(Supplier<double[][]> maker) {
        List<double[][]> matrices = new ArrayList<>();
        while (matrices.size() < count) {
            matrices.add(maker.get());
        }
        return of(matrices);
    }

    MatrixStack of(List<double[][]> matrices) {
        int rows = matrices.getFirst().length;
        int columns = matrices.getFirst()[0].length;
        boolean byColumn = random.nextBoolean();
        double[] values = new double[matrices.size() * rows * columns];
        for (int at = 0; at < values.length; at++) {
            int entry = at % (rows * columns);
            double[][] matrix = matrices.get(at / (rows * columns));
            values[at] = byColumn ? matrix[entry % rows][entry / rows] : matrix[entry / columns][entry % columns];
        }
        return byColumn
                ? MatrixStack.columnMajor(reals(values), rows, columns)
                : MatrixStack.rowMajor(reals(values), rows, columns);
    }

    /** A copy of a buffer of square matrices, viewed in a layout. */
    MatrixStack offHeap(Reals values, int size, boolean byColumn) {
        MemorySegment data =
                Arena.ofAuto().allocate(values.segment().byteSize()).copyFrom(values.segment());
        MatrixStack byRow = MatrixStack.rowMajor(floats ? Reals.ofFloats(data) : Reals.ofDoubles(data), size, size);
        return byColumn ? byRow.transpose() : byRow;
    }

    double[][] gaussian(int rows, int columns, double scale) {
        double[][] matrix = new double[rows][columns];
        for (double[] row : matrix) {
            for (int column = 0; column < columns; column++) {
                row[column] = scale * random.nextGaussian();
            }
        }
        return matrix;
    }

    /** 1, or a power of two up to a share of the type's range of exponents. */
    double scale(double share) {
        int most = (int) (share * (floats ? Float.MAX_EXPONENT : Double.MAX_EXPONENT));
        return random.nextBoolean() ? 1 : Math.scalb(1.0, random.nextInt(-most, most + 1));
    }

    /** A plain, a graded or an ill-conditioned matrix, in which one singular value or all but one are small. */
    double[][] invertible(int size, double scale) {
        int kind = random.nextInt(4);
        if (kind >= 2) {
            return nearRank(size, kind == 2 ? 1 : size - 1, scale, Math.sqrt(epsilon) * 10);
        }
        double[][] matrix = gaussian(size, size, scale);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                matrix[row][column] *= Math.pow(0.2, kind * (row + column));
            }
        }
        return matrix;
    }

    /** As above, or singular, or of zeros and ones, or within rounding of the identity. */
    double[][] any(int size, double scale) {
        int kind = random.nextInt(6);
        if (kind < 2) {
            return invertible(size, scale);
        }
        double[][] matrix = nearRank(size, kind == 5 ? 0 : random.nextInt(size), scale, kind == 2 ? 0 : epsilon);
        for (int at = 0; at < size * size; at++) {
            if (kind == 4) {
                matrix[at / size][at % size] = scale * random.nextInt(-1, 2);
            } else if (kind == 5 && at / size == at % size) {
                matrix[at / size][at % size] += scale;
            }
        }
        return matrix;
    }

    private double[][] nearRank(int size, int rank, double scale, double noise) {
        double[][] matrix = gaussian(size, size, scale * noise);
        for (int term = 0; term < rank; term++) {
            double[][] pair = gaussian(2, size, 1);
            for (int at = 0; at < size * size; at++) {
                matrix[at / size][at % size] += scale * pair[0][at / size] * pair[1][at % size];
            }
        }
        return matrix;
    }

    static double[][] rows(MatrixStack stack, int matrix) {
        double[][] rows = new double[stack.rows()][stack.columns()];
        for (int row = 0; row < stack.rows(); row++) {
            for (int column = 0; column < stack.columns(); column++) {
                rows[row][column] = stack.get(matrix, row, column);
            }
        }
        return rows;
    }

    static SmallMatrixOracle exact(MatrixStack stack, int matrix) {
        return SmallMatrixOracle.of(rows(stack, matrix));
    }

    static double[] slice(Reals values, int element, int length) {
        return rows(MatrixStack.rowMajor(values, 1, length), element)[0];
    }
}
