// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.linalg.kernel.Real.EPSILON;

import java.util.Arrays;

/**
 * The eigenvalues and unit eigenvectors of any square matrix.
 *
 * @param values a column of real parts and one of imaginary parts
 * @param packed the vectors, laid out as {@link BackSubstitution} does, or no rows if they were not wanted
 */
public record Spectrum(Block values, Block packed) {
    /** Takes a matrix whose rows and columns have lengths within range. */
    public static Spectrum of(Block a, boolean wantsVectors, Job job) {
        Block balanced = a.copy();
        int[] exponents = Balancing.scale(balanced, job);
        Spectrum spectrum = solve(balanced, exponents, wantsVectors, job);
        // Scaling back can magnify the vectors' errors: Watkins, "A case where balancing is harmful".
        if (wantsVectors && Arrays.stream(exponents).anyMatch(exponent -> exponent != 0) && !spectrum.fits(a, job)) {
            return solve(a, new int[a.rows], true, job);
        }
        return spectrum;
    }

    private static Spectrum solve(Block a, int[] exponents, boolean wantsVectors, Job job) {
        int exponent = Scaled.exponentOf(a);
        SchurForm schur = SchurForm.of(a.shift(-exponent), wantsVectors, job);
        if (!wantsVectors) {
            return new Spectrum(schur.eigenvalues().shift(exponent), schur.q());
        }
        Block values = schur.eigenvalues();
        Block vectors = job.product(schur.q(), BackSubstitution.eigenvectors(schur, job));
        for (int i = 0; i < a.rows; i++) {
            vectors.row(i).shift(exponents[i]);
        }
        Spectrum spectrum = new Spectrum(values.shift(exponent), vectors);
        for (int k = 0; k < a.rows; k += spectrum.width(k)) {
            normalise(vectors.columns(k, spectrum.width(k)));
        }
        return spectrum;
    }

    /** The columns that the vector from k takes. */
    private int width(int k) {
        return values.get(k, 1) == 0 ? 1 : 2;
    }

    /** Gives a vector length 1, and makes its largest entry real and positive. */
    private static void normalise(Block x) {
        x.divide(x.largest());
        int best = 0;
        double largest = 0;
        double squares = 0;
        for (int i = 0; i < x.rows; i++) {
            double square = x.row(i).dot(x.row(i));
            squares += square;
            best = square > largest ? i : best;
            largest = Math.max(largest, square);
        }
        if (x.columns == 2) {
            Rotation.zeroing(x.get(best, 0), x.get(best, 1)).applyToColumns(x, 0, 1);
            x.set(best, 1, 0);
        }
        x.divide(Math.copySign(Math.sqrt(squares), x.get(best, 0)));
    }

    /** Whether every residual is as small as rounding would leave it without balancing. */
    private boolean fits(Block a, Job job) {
        Block residuals = job.product(a, packed);
        double limit = 2
                * EPSILON
                * Math.sqrt(a.rows)
                * Block.vectorOf(Equilibration.lengths(a)).length();
        for (int k = 0; k < a.rows; k++) {
            Block residual = residuals.column(k);
            double imaginary = values.get(k, 1);
            residual.add(-values.get(k, 0), packed.column(k));
            residual.add(imaginary, packed.column(k + (int) Math.signum(imaginary)));
            if (!(residual.length() <= limit)) {
                return false;
            }
        }
        return true;
    }

    public Block realVectors() {
        Block real = packed.copy();
        for (int k = 0; k < real.columns; k += width(k)) {
            real.column(k + width(k) - 1).copyFrom(packed.column(k));
        }
        return real;
    }

    public Block imaginaryVectors() {
        Block imaginary = new Block(packed.rows, packed.columns);
        for (int k = 0; k < packed.columns; k += width(k)) {
            if (width(k) == 2) {
                imaginary.column(k).add(1, packed.column(k + 1));
                imaginary.column(k + 1).add(-1, packed.column(k + 1));
            }
        }
        return imaginary;
    }
}
