package dev.estoc.ffm;

import static java.util.Objects.requireNonNull;

import dev.estoc.linalg.batch.MatrixStack;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** The functions named {@code estoc_stack_*}. Only a stack that the header passes by pointer is ever null. */
final class StackCalls {
    private StackCalls() {}

    static void mul(@Nullable MatrixStack a, @Nullable MatrixStack right, int threads, @Nullable MatrixStack result) {
        on(a, threads).mul(requireNonNull(right), requireNonNull(result));
    }

    static void invert(@Nullable MatrixStack a, int threads, @Nullable MatrixStack result, MemorySegment failed) {
        Outputs.int64(failed, on(a, threads).invert(requireNonNull(result)));
    }

    static void determinants(@Nullable MatrixStack a, int threads, Reals result, MemorySegment failed) {
        Outputs.int64(failed, on(a, threads).determinants(result));
    }

    static void solve(
            @Nullable MatrixStack a,
            @Nullable MatrixStack b,
            int threads,
            @Nullable MatrixStack result,
            MemorySegment failed) {
        Outputs.int64(failed, on(a, threads).solve(requireNonNull(b), requireNonNull(result)));
    }

    static void symmetricEigen(
            @Nullable MatrixStack a, int threads, Reals values, @Nullable MatrixStack vectors, MemorySegment failed) {
        Outputs.int64(failed, on(a, threads).symmetricEigen(values, vectors));
    }

    static void svd(
            @Nullable MatrixStack a,
            int threads,
            @Nullable MatrixStack u,
            Reals values,
            @Nullable MatrixStack v,
            MemorySegment failed) {
        Outputs.int64(failed, on(a, threads).svd(u, values, v));
    }

    static void polar(
            @Nullable MatrixStack a,
            int threads,
            @Nullable MatrixStack orthogonal,
            @Nullable MatrixStack symmetric,
            MemorySegment failed) {
        Outputs.int64(failed, on(a, threads).polar(requireNonNull(orthogonal), symmetric));
    }

    private static MatrixStack on(@Nullable MatrixStack a, int threads) {
        return requireNonNull(a).withThreads(threads);
    }
}
