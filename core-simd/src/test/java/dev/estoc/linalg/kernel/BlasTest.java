package dev.estoc.linalg.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.linalg.Matrix;
import org.junit.jupiter.api.Test;

/** The routines that only the decompositions call. */
class BlasTest {
    private static Matrix lower(Matrix matrix) {
        return Matrix.fromFunction(matrix.rows(), matrix.columns(), (i, j) -> i >= j ? matrix.get(i, j) : 0);
    }

    @Test
    void lowerProductHasTheBitsOfTheWholeOne() {
        Matrix a = Matrix.random(301, 80, 1);
        Matrix b = Matrix.random(290, 80, 2);
        Matrix whole = Matrix.random(301, 290, 3);
        whole.setProduct(-1, a, b.transpose(), 0.5, 1);
        for (int threads = 1; threads <= 3; threads++) {
            Matrix c = Matrix.random(301, 290, 3);
            Strided transposed = new Strided(b.segment(), 0, 290, 1);
            Gemm.multiply(
                    301,
                    290,
                    80,
                    -1,
                    new Strided(a.segment(), 0, 1, 301),
                    transposed,
                    0.5,
                    new Strided(c.segment(), 0, 1, 301),
                    true,
                    threads);
            assertThat(lower(c)).isEqualTo(lower(whole));
        }
    }

    @Test
    void pivotIsTheFirstOfTheLargest() {
        for (int first = 0; first < 41; first++) {
            Matrix x = Matrix.random(41, 1, 1);
            x.set(40, 2);
            x.set(first, -2);
            assertThat(Blas.iamax(41, x.segment(), 0, 1)).isEqualTo(first);
            x.set(first, Double.NaN);
            assertThat(Blas.iamax(41, x.segment(), 0, 1)).isEqualTo(first);
        }
        assertThat(Blas.iamax(0, Real.allocate(0), 0, 1)).isEqualTo(-1);
    }
}
