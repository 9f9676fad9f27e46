package dev.estoc.ffm;

import dev.estoc.shape.Shape;
import dev.estoc.shape.geometry.Geometry;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/**
 * A handle type of the header. The glue finds the constant by name, in any class: {@code estoc_shape} is {@link #SHAPE}.
 *
 * @param tag what marks a handle as one of this kind: its place in {@link #ALL}, from 1
 * @param hold keeps an object's memory for a new handle, and returns what lets go of it
 */
record Kind<T>(int tag, String noun, Function<T, Runnable> hold) {
    static final List<Kind<?>> ALL = new CopyOnWriteArrayList<>();
    static final Kind<Shape> SHAPE = of("a shape", shape -> ShapeMemory.hold(Geometry.of(shape)));
    static final Kind<ArrayCalls.Elements> ARRAY = of("an array");

    /** Makes a kind whose objects the collector frees. */
    static <T> Kind<T> of(String noun) {
        return of(noun, _ -> () -> {});
    }

    static synchronized <T> Kind<T> of(String noun, Function<T, Runnable> hold) {
        Kind<T> kind = new Kind<>(ALL.size() + 1, noun, hold);
        ALL.add(kind);
        return kind;
    }
}
