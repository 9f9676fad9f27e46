package dev.estoc.ffm;

import dev.estoc.linalg.untyped.AnyArithmetic;
import dev.estoc.linalg.untyped.AnyArithmetic.Measure;
import dev.estoc.linalg.untyped.AnyArithmetic.Pairwise;
import dev.estoc.linalg.untyped.AnyMatrix;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;

/** The arithmetic among the functions named {@code estoc_matrix_*}. */
final class MatrixCalls {
    private MatrixCalls() {}

    static void copy(AnyMatrix source, AnyMatrix result) {
        result.arithmetic().copy(source, source.type() == result.type() ? result : MatrixGarbage.expect(result));
    }

    static void fill(double value, AnyMatrix result) {
        result.arithmetic().fill(value, result);
    }

    static void identity(AnyMatrix result) {
        result.arithmetic().identity(result);
    }

    static void random(long seed, AnyMatrix result) {
        result.arithmetic().random(seed, MatrixGarbage.expect(result));
    }

    static void add(AnyMatrix a, AnyMatrix b, AnyMatrix result) {
        writing(result, b).combine(Pairwise.ADD, a, b, result);
    }

    static void sub(AnyMatrix a, AnyMatrix b, AnyMatrix result) {
        writing(result, b).combine(Pairwise.SUB, a, b, result);
    }

    static void mulEntries(AnyMatrix a, AnyMatrix b, AnyMatrix result) {
        writing(result, b).combine(Pairwise.MUL, a, b, result);
    }

    static void divEntries(AnyMatrix a, AnyMatrix b, AnyMatrix result) {
        writing(result, b).combine(Pairwise.DIV, a, b, result);
    }

    static void min(AnyMatrix a, AnyMatrix b, AnyMatrix result) {
        writing(result, b).combine(Pairwise.MIN, a, b, result);
    }

    static void max(AnyMatrix a, AnyMatrix b, AnyMatrix result) {
        writing(result, b).combine(Pairwise.MAX, a, b, result);
    }

    static void addScaled(AnyMatrix a, double factor, AnyMatrix b, AnyMatrix result) {
        writing(result, b).addScaled(a, factor, b, result);
    }

    static void scale(AnyMatrix a, double factor, AnyMatrix result) {
        a.arithmetic().scale(a, factor, result);
    }

    static void abs(AnyMatrix a, AnyMatrix result) {
        a.arithmetic().abs(a, MatrixGarbage.expect(result));
    }

    static void clamp(AnyMatrix a, double least, double greatest, AnyMatrix result) {
        a.arithmetic().clamp(a, least, greatest, result);
    }

    static void normalize(AnyMatrix a, AnyMatrix result) {
        a.arithmetic().normalize(a, result);
    }

    static void mul(AnyMatrix a, AnyMatrix b, AnyMatrix result) {
        setProduct(1, a, b, 0, 0, result);
    }

    static void setProduct(double alpha, AnyMatrix a, AnyMatrix b, double beta, int threads, AnyMatrix result) {
        writing(result, result.overlaps(a) ? a : b).product(alpha, a, b, beta, threads, result);
    }

    static void kronecker(AnyMatrix a, AnyMatrix b, AnyMatrix result) {
        a.arithmetic().kronecker(a, b, MatrixGarbage.expect(result));
    }

    static void dot(AnyMatrix a, AnyMatrix b, MemorySegment dot) {
        Outputs.real(dot, a.arithmetic().dot(a, b));
    }

    static void sum(AnyMatrix a, MemorySegment result) {
        Outputs.real(result, a.arithmetic().measure(Measure.SUM, a));
    }

    static void trace(AnyMatrix a, MemorySegment result) {
        Outputs.real(result, a.arithmetic().measure(Measure.TRACE, a));
    }

    static void minEntry(AnyMatrix a, MemorySegment result) {
        Outputs.real(result, a.arithmetic().measure(Measure.MIN_ENTRY, a));
    }

    static void maxEntry(AnyMatrix a, MemorySegment result) {
        Outputs.real(result, a.arithmetic().measure(Measure.MAX_ENTRY, a));
    }

    static void norm(AnyMatrix a, double p, MemorySegment norm) {
        Outputs.real(norm, a.arithmetic().norm(a, p));
    }

    static void allLessThan(AnyMatrix a, AnyMatrix b, MemorySegment result) {
        Outputs.bool(result, a.arithmetic().allLess(a, b, false));
    }

    static void allLessOrEqual(AnyMatrix a, AnyMatrix b, MemorySegment result) {
        Outputs.bool(result, a.arithmetic().allLess(a, b, true));
    }

    static void isClose(AnyMatrix a, AnyMatrix b, double relative, double absolute, MemorySegment result) {
        Outputs.bool(result, a.arithmetic().isClose(a, b, relative, absolute));
    }

    static void isCloseUlps(AnyMatrix a, AnyMatrix b, int ulps, MemorySegment result) {
        Outputs.bool(result, a.arithmetic().isCloseUlps(a, b, ulps));
    }

    static void toText(AnyMatrix a, MemorySegment text) {
        Outputs.array(text, (a.arithmetic().text(a) + '\0').getBytes(StandardCharsets.UTF_8));
    }

    /** An operand that overlaps the result may be copied first. */
    private static AnyArithmetic writing(AnyMatrix result, AnyMatrix operand) {
        MatrixGarbage.expect(result.overlaps(operand) ? operand.bytes() : 0);
        return result.arithmetic();
    }
}
