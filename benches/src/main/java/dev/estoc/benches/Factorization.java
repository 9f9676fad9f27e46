package dev.estoc.benches;

import java.util.Arrays;

/** A decomposition of a square matrix that the peers are timed on, and the n numbers by which its answers compare. */
enum Factorization {
    /** With partial pivoting: the diagonal of U. */
    LU,
    /** The diagonal of L. */
    CHOLESKY,
    /** With Q formed: the diagonal of R. */
    QR,
    /** With U and V: the singular values. */
    SVD,
    /** With the vectors: the eigenvalues. */
    SYMMETRIC_EIGEN;

    /** The numbers without the order and signs in which libraries may rightly differ. */
    double[] comparable(double[] answer) {
        return switch (this) {
            case LU, CHOLESKY -> answer;
            case QR -> Arrays.stream(answer).map(Math::abs).toArray();
            case SVD, SYMMETRIC_EIGEN -> Arrays.stream(answer).sorted().toArray();
        };
    }
}
