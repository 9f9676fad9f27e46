package dev.estoc.ffm;

import dev.estoc.shape.Shape;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a handle that serves both dimensions stands for: an object in 3D, or else its twin in 2D.
 *
 * @param model the shape that the object reads, whose memory the handle keeps
 */
record EitherSpace<S, P>(
        @Nullable S spatial, @Nullable P planar, @Nullable Shape model) {
    static <S, P> Kind<EitherSpace<S, P>> kind(String noun) {
        return Kind.of(
                noun, held -> held.model == null ? () -> {} : Kind.SHAPE.hold().apply(held.model));
    }

    static <S, P> EitherSpace<S, P> ofSpatial(S spatial, @Nullable Shape model) {
        return new EitherSpace<>(spatial, null, model);
    }

    static <S, P> EitherSpace<S, P> ofPlanar(P planar) {
        return new EitherSpace<>(null, planar, null);
    }

    <T> T get(Function<S, T> ofSpatial, Function<P, T> ofPlanar) {
        return spatial != null ? ofSpatial.apply(spatial) : ofPlanar.apply(asPlanar("it"));
    }

    S asSpatial(String name) {
        if (spatial == null) {
            throw new IllegalArgumentException(name + " is 2D: call the function that makes an estoc_shape2");
        }
        return spatial;
    }

    P asPlanar(String name) {
        if (planar == null) {
            throw new IllegalArgumentException(name + " is 3D: call the function that makes an estoc_shape");
        }
        return planar;
    }
}
