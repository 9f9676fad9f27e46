package dev.estoc.mesh;

import java.util.Optional;

/**
 * The two parts of a shape that has been split. A shape that is all on one side is returned there as it is.
 *
 * @param below the part on the negative side, if there is any
 * @param above the part on the side that the normal points to, if there is any
 * @param <T> the kind of shape
 */
public record Halves<T>(Optional<T> below, Optional<T> above) {}
