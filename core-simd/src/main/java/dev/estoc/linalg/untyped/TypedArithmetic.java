// twins: float int
package dev.estoc.linalg.untyped;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.kernel.Real;

/** The arithmetic of doubles. */
final class TypedArithmetic implements AnyArithmetic {
    static AnyMatrix view(AnyMatrix.Type type, Matrix m) {
        return new AnyMatrix(
                "matrix", type, m.segment(), m.offset(), m.rows(), m.columns(), m.rowStride(), m.columnStride());
    }

    /** Copies a result to the caller's matrix, and returns that. */
    static Matrix store(Matrix source, AnyMatrix result) {
        Matrix target = result.shaped(source.rows(), source.columns()).doubles();
        target.copyFrom(source);
        return target;
    }

    @Override
    public void copy(AnyMatrix source, AnyMatrix result) {
        Matrix converted = source.type() == result.type()
                ? source.doubles()
                : switch (source.type()) {
                    // only: double
                    case DOUBLE, FLOAT -> source.floats().toDoubles();
                    case INT -> source.ints().toDoubles();
                    // end
                    // float: case DOUBLE, FLOAT -> source.doubles().toFloats();
                    // float: case INT -> source.ints().toFloats();
                    // int: case DOUBLE -> source.doubles().toInts();
                    // int: case FLOAT, INT -> source.floats().toInts();
                };
        store(converted, result);
    }

    @Override
    public void fill(/* keep */ double value, AnyMatrix result) {
        result.doubles().fill(scalar("value", value));
    }

    @Override
    public void identity(AnyMatrix result) {
        result.doubles().fill(0);
        result.doubles().diagonal().fill(1);
    }

    @Override
    public void random(long seed, AnyMatrix result) {
        store(Matrix.random(result.rows(), result.columns(), seed), result);
    }

    @Override
    public void combine(Pairwise operation, AnyMatrix a, AnyMatrix b, AnyMatrix result) {
        Matrix other = second(a, b, result);
        Matrix target = start(a, result);
        switch (operation) {
            case ADD -> target.addInPlace(other);
            case SUB -> target.subInPlace(other);
            case MUL -> target.mulEntriesInPlace(other);
            case DIV -> target.divEntriesInPlace(other);
            case MIN -> target.minInPlace(other);
            case MAX -> target.maxInPlace(other);
        }
    }

    @Override
    public void addScaled(AnyMatrix a, /* keep */ double factor, AnyMatrix b, AnyMatrix result) {
        Matrix other = second(a, b, result);
        start(a, result).addScaledInPlace(scalar("factor", factor), other);
    }

    @Override
    public void scale(AnyMatrix a, /* keep */ double factor, AnyMatrix result) {
        start(a, result).scaleInPlace(scalar("factor", factor));
    }

    @Override
    public void abs(AnyMatrix a, AnyMatrix result) {
        store(a.doubles().abs(), result);
    }

    @Override
    public void clamp(AnyMatrix a, /* keep */ double least, /* keep */ double greatest, AnyMatrix result) {
        start(a, result).clampInPlace(scalar("least", least), scalar("greatest", greatest));
    }

    @Override
    public void product(
            /* keep */ double alpha, AnyMatrix a, AnyMatrix b, /* keep */ double beta, int threads, AnyMatrix result) {
        result.doubles().setProduct(scalar("alpha", alpha), a.doubles(), b.doubles(), scalar("beta", beta), threads);
    }

    @Override
    public void kronecker(AnyMatrix a, AnyMatrix b, AnyMatrix result) {
        store(a.doubles().kronecker(b.doubles()), result);
    }

    @Override
    public /* keep */ double dot(AnyMatrix a, AnyMatrix b) {
        return a.doubles().dot(b.doubles());
    }

    @Override
    public /* keep */ double measure(Measure measure, AnyMatrix a) {
        return switch (measure) {
            case SUM -> a.doubles().sum();
            case TRACE -> a.doubles().trace();
            case MIN_ENTRY -> a.doubles().minEntry();
            case MAX_ENTRY -> a.doubles().maxEntry();
        };
    }

    @Override
    public boolean allLess(AnyMatrix a, AnyMatrix b, boolean orEqual) {
        return orEqual ? a.doubles().allLessOrEqual(b.doubles()) : a.doubles().allLessThan(b.doubles());
    }

    @Override
    public String text(AnyMatrix a) {
        return a.doubles().toString();
    }

    // only: double float
    @Override
    public /* keep */ double norm(AnyMatrix a, /* keep */ double p) {
        return a.doubles().normLp(p);
    }

    @Override
    public void normalize(AnyMatrix a, AnyMatrix result) {
        start(a, result).normalizeInPlace();
    }

    @Override
    public boolean isClose(AnyMatrix a, AnyMatrix b, /* keep */ double relative, /* keep */ double absolute) {
        return a.doubles().isCloseRelative(b.doubles(), relative, absolute);
    }

    @Override
    public boolean isCloseUlps(AnyMatrix a, AnyMatrix b, int ulps) {
        return a.doubles().isCloseUlps(b.doubles(), ulps);
    }
    // end

    /** The result, holding the first operand. */
    private static Matrix start(AnyMatrix a, AnyMatrix result) {
        return isSame(a, result) ? result.doubles() : store(a.doubles(), result);
    }

    /** The second operand, safe from the copying of the first into the result. */
    private static Matrix second(AnyMatrix a, AnyMatrix b, AnyMatrix result) {
        return b.overlaps(result) && !isSame(a, result) ? b.doubles().copy() : b.doubles();
    }

    private static boolean isSame(AnyMatrix a, AnyMatrix b) {
        return a.segment().address() == b.segment().address()
                && a.type() == b.type()
                && a.rows() == b.rows()
                && a.columns() == b.columns()
                && a.rowStride() == b.rowStride()
                && a.columnStride() == b.columnStride();
    }

    @SuppressWarnings("UnusedVariable") // Only the twin for whole numbers can refuse a value.
    private static double scalar(String name, /* keep */ double value) {
        // int: AnyMatrix.requireWhole(name, value);
        return Real.of(value);
    }
}
