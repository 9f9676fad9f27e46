package dev.estoc.mesh.cut;

import dev.estoc.mesh.Halves;
import dev.estoc.mesh.Side;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** What splitting has in common for all shapes, and in both dimensions. */
public final class Parting {
    /** A cut that has been made. */
    @FunctionalInterface
    public interface Cut<T> {
        Optional<T> half(boolean positive);
    }

    private Parting() {}

    /** The halves of a shape, which is cut only if it is on both sides. */
    public static <T> Halves<T> of(T whole, Side side, Supplier<Cut<T>> cutter) {
        if (side != Side.BOTH) {
            Optional<T> all = Optional.of(whole);
            return side == Side.NEGATIVE ? new Halves<>(all, Optional.empty()) : new Halves<>(Optional.empty(), all);
        }
        Cut<T> cut = cutter.get();
        return new Halves<>(cut.half(false), cut.half(true));
    }

    /** Splits a segment whose ends are the knife's two vertices. */
    public static <T> Halves<T> ofSegment(T whole, Knife knife, double offset, Function<double[], T> maker) {
        double level = knife.level(offset);
        int below = knife.sign(0, level) < 0 ? 0 : 1;
        return of(whole, knife.side(level), () -> positive -> {
            double[] ends = knife.vertices.clone();
            knife.crossing(below, 1 - below, level, ends, knife.axes * (positive ? below : 1 - below));
            return Optional.of(maker.apply(ends));
        });
    }

    /** Splits a box whose lowest and highest corners are the knife's two vertices. */
    public static <T> Halves<T> ofBox(T whole, Knife knife, double offset, Function<double[], T> maker) {
        if (!knife.aligned) {
            throw new IllegalArgumentException(
                    "normal must be along an axis for the halves to be boxes. To cut a box at"
                            + " a slant, make it a mesh or a polyline");
        }
        if (knife.primitives.length > 0 && !Arrays.stream(knife.vertices).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("box must be finite, but is " + whole);
        }
        double level = knife.level(offset);
        double normal = knife.normal[knife.steepest];
        return of(whole, knife.side(level), () -> positive -> {
            double[] corners = knife.vertices.clone();
            corners[knife.steepest + (positive == (normal > 0) ? 0 : knife.axes)] = level / normal + 0.0;
            return Optional.of(maker.apply(corners));
        });
    }
}
