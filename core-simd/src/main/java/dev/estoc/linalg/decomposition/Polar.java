// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;

/**
 * A matrix as {@code orthogonal * symmetric}: a stretch along perpendicular axes, and then a turn.
 *
 * @param orthogonal the nearest matrix with orthonormal columns, or rows if it is wide. It reflects if the matrix does
 * @param symmetric square, with no negative eigenvalue
 */
public record Polar(Matrix orthogonal, Matrix symmetric) {}
