// twins: float
package dev.estoc.linalg.factor;

import java.util.Arrays;
import java.util.function.Consumer;

/** The sizes of a matrix's rows and columns: with both divided out, its columns have about length 1. */
final class Equilibration {
    private final double[] rows;
    private final double[] columns;

    Equilibration(double[] rows, double[] columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Takes each row's largest magnitude, and then the length of each column of what is left. */
    static Equilibration of(Block a) {
        double[] rows = new double[a.rows];
        double[] entries = new double[a.rows];
        Arrays.fill(rows, Double.MIN_NORMAL);
        for (int j = 0; j < a.columns; j++) {
            a.column(j).copyTo(entries);
            raise(rows, entries);
        }
        double[] reciprocals = new double[a.rows];
        for (int i = 0; i < a.rows; i++) {
            reciprocals[i] = 1 / rows[i];
        }
        double[] columns = new double[a.columns];
        Block scaled = new Block(a.rows, 1);
        for (int j = 0; j < a.columns; j++) {
            a.column(j).copyTo(entries);
            multiply(entries, reciprocals);
            scaled.copyFrom(entries);
            columns[j] = scaled.length();
        }
        return new Equilibration(rows, columns);
    }

    /** Takes the columns' lengths and leaves the rows alone. */
    static Equilibration ofColumns(Block a) {
        double[] rows = new double[a.rows];
        Arrays.fill(rows, 1);
        return new Equilibration(rows, lengths(a));
    }

    static double[] lengths(Block a) {
        double[] lengths = new double[a.columns];
        for (int j = 0; j < a.columns; j++) {
            lengths[j] = a.column(j).length();
        }
        return lengths;
    }

    private static void raise(double[] largest, double[] entries) {
        for (int i = 0; i < largest.length; i++) {
            largest[i] = Math.max(largest[i], Math.abs(entries[i]));
        }
    }

    private static void multiply(double[] entries, double[] factors) {
        for (int i = 0; i < entries.length; i++) {
            entries[i] *= factors[i];
        }
    }

    /**
     * Estimates the equilibrated matrix's least singular value from above, by a step of inverse iteration. That is
     * close whenever the value is far below the rest. The two solvers take the matrix and its transpose.
     */
    double leastSingularValue(Consumer<Block> solver, Consumer<Block> transposedSolver) {
        Block x = new Block(rows.length, 1);
        for (int i = 0; i < x.rows; i++) {
            // No pattern that a null vector is likely to be orthogonal to.
            x.set(i, 0, StrictMath.sin((i + 1.0) * (i + 2.0)));
        }
        step(x, rows, solver, columns);
        step(x, columns, transposedSolver, rows);
        return 1 / x.length();
    }

    private static void step(Block x, double[] before, Consumer<Block> solver, double[] after) {
        x.divide(x.length());
        scale(x, before);
        solver.accept(x);
        scale(x, after);
    }

    private static void scale(Block x, double[] factors) {
        for (int i = 0; i < x.rows; i++) {
            x.set(i, 0, x.get(i, 0) * factors[i]);
        }
    }
}
