// twins: float
package dev.estoc.linalg.decomposition;

import dev.estoc.linalg.Matrix;
import dev.estoc.linalg.factor.Block;
import dev.estoc.linalg.factor.Scaled;

/** A complex matrix, as two real ones of the same shape. */
public record ComplexMatrix(Matrix real, Matrix imaginary) {
    /** Takes eigenvalues that lie in two columns, and scales them by a power of two. */
    static ComplexMatrix ofValues(Block parts, int exponent) {
        return new ComplexMatrix(
                Scaled.result(parts.column(0).copy(), exponent, "an eigenvalue"),
                Scaled.result(parts.column(1).copy(), exponent, "an eigenvalue"));
    }
}
