// twins: float int
package dev.estoc.linalg;

import dev.estoc.linalg.kernel.Blas;
import dev.estoc.linalg.kernel.Lanewise;
import dev.estoc.linalg.kernel.Operation;
import dev.estoc.linalg.kernel.Real;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Work on matrices of one shape, entry by entry. */
final class Entrywise {
    private Entrywise() {}

    static void checkShapes(String verb, Matrix a, Matrix b) {
        if (a.rows() != b.rows() || a.columns() != b.columns()) {
            throw new IllegalArgumentException("cannot " + verb + " a " + a.shape() + " and a " + b.shape()
                    + " matrix: their shapes must be the same");
        }
    }

    /** The value at every entry of a matrix's shape. */
    static Matrix constant(double value, Matrix like) {
        Matrix one = Matrix.zeros(1, 1);
        one.store(0, 0, value);
        return one.view(0, like.rows(), like.columns(), 0, 0);
    }

    static Matrix combined(Operation operation, Matrix a, Matrix b) {
        checkShapes(Sizes.verb(operation), a, b);
        Matrix result = a.zeroLike();
        apply(operation, a, b, result);
        return result;
    }

    static void update(Operation operation, Matrix target, Matrix other) {
        apply(operation, target, operand(Sizes.verb(operation), target, other), target);
    }

    /** The other operand of an update in place, or a copy if the update could change an entry before reading it. */
    static Matrix operand(String verb, Matrix target, Matrix other) {
        checkShapes(verb, target, other);
        target.checkWritable();
        boolean same = target.segment().equals(other.segment())
                && target.offset() == other.offset()
                && target.rowStride() == other.rowStride()
                && target.columnStride() == other.columnStride();
        return same ? other : other.apartFrom(target);
    }

    /** The result may be an operand itself, and otherwise must overlap neither. */
    static void apply(Operation operation, Matrix a, Matrix b, Matrix result) {
        if (result.isSmall()) {
            for (int column = 0; column < result.columns(); column++) {
                for (int row = 0; row < result.rows(); row++) {
                    result.store(row, column, Lanewise.apply(operation, a.load(row, column), b.load(row, column)));
                }
            }
        } else if (result.runsAlongRows()) {
            apply(operation, a.transpose(), b.transpose(), result.transpose());
        } else {
            int runs = a.isOneRun() && b.isOneRun() && result.isOneRun() ? 1 : result.columns();
            int length = (int) (result.size() / runs);
            for (int run = 0; run < runs; run++) {
                Lanewise.apply(
                        operation,
                        length,
                        a.segment(),
                        a.index(0, run),
                        a.rowStride(),
                        b.segment(),
                        b.index(0, run),
                        b.rowStride(),
                        result.segment(),
                        result.index(0, run),
                        result.rowStride());
            }
        }
    }

    /** The target must not overlap the source, unless it is the source. */
    static void copy(Matrix source, Matrix target) {
        if (target.isSmall()) {
            for (int column = 0; column < target.columns(); column++) {
                for (int row = 0; row < target.rows(); row++) {
                    target.store(row, column, source.load(row, column));
                }
            }
        } else if (target.runsAlongRows()) {
            copy(source.transpose(), target.transpose());
        } else if (source.isOneRun() && target.isOneRun()) {
            source.layout().copyTo((int) target.size(), 1, target.layout());
        } else {
            source.layout().copyTo(target.rows(), target.columns(), target.layout());
        }
    }

    static void addScaled(Matrix target, double factor, Matrix other) {
        if (target.runsAlongRows()) {
            addScaled(target.transpose(), factor, other.transpose());
            return;
        }
        for (int column = 0; column < target.columns(); column++) {
            Blas.axpy(
                    target.rows(),
                    factor,
                    other.segment(),
                    other.index(0, column),
                    other.rowStride(),
                    target.segment(),
                    target.index(0, column),
                    target.rowStride());
        }
    }

    static void clamp(Matrix target, double least, double greatest) {
        if (!(least <= greatest)) {
            throw new IllegalArgumentException(
                    "least must not exceed greatest, but they are " + least + " and " + greatest);
        }
        update(Operation.MAX, target, constant(least, target));
        update(Operation.MIN, target, constant(greatest, target));
    }

    /** Sets the entries in column-major order. */
    static void generate(Matrix target, Matrix.Entries entries) {
        target.checkWritable();
        for (int column = 0; column < target.columns(); column++) {
            for (int row = 0; row < target.rows(); row++) {
                target.store(row, column, entries.at(row, column));
            }
        }
    }

    static void map(Matrix target, DoubleUnaryOperator function) {
        generate(target, (row, column) -> Real.of(function.applyAsDouble(target.load(row, column))));
    }

    static Matrix map(Matrix a, Matrix b, DoubleBinaryOperator function) {
        checkShapes("combine", a, b);
        return Matrix.fromFunction(
                a.rows(),
                a.columns(),
                (row, column) -> Real.of(function.applyAsDouble(a.load(row, column), b.load(row, column))));
    }
}
