package dev.estoc.math;

import java.util.Optional;

/**
 * A vector, matrix or array, of fixed or dynamic size, as generic numeric code sees it.
 *
 * @param <T> the type itself
 */
public interface Summable<T extends Summable<T>> {
    /** The sum, as a new value. */
    T add(T other);

    /** A zero of this one's type and shape. */
    T zeroLike();

    /** The sum of the terms, as a new value. It is empty if there are none, since then there is no shape to give it. */
    static <T extends Summable<T>> Optional<T> sum(Iterable<T> terms) {
        T sum = null;
        for (T term : terms) {
            sum = (sum == null ? term.zeroLike() : sum).add(term);
        }
        return Optional.ofNullable(sum);
    }
}
