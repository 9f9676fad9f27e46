package dev.estoc.properties.decomposition;

import java.util.Random;
import java.util.stream.IntStream;

/** The kinds of matrix that every decomposition must take. */
enum Kind {
    RANDOM,
    GRADED_DOWN,
    GRADED_UP,
    GRADED_COLUMNS,
    LOW_RANK,
    SPARSE,
    CLUSTERED,
    GLUED,
    TINY,
    HUGE,
    CONSTANT,
    JORDAN,
    CYCLE;

    /** The power of two by which the engine sees the matrix multiplied: near the ends of the range for two kinds. */
    int exponent(Precision precision) {
        return this == TINY ? 32 - precision.maxExponent : this == HUGE ? precision.maxExponent - 15 : 0;
    }

    Dense make(int rows, int columns, Precision precision, Random random) {
        // The entries of a graded matrix span three times the precision.
        double grade = Math.pow(precision.epsilon, 1.5 / Math.max(1, Math.max(rows, columns) - 1));
        double[] powers = IntStream.range(0, Math.max(rows, columns) + 1)
                .mapToDouble(k -> Math.pow(grade, k))
                .toArray();
        int rank = Math.min(rows, columns) / 2;
        Dense base = this == LOW_RANK
                ? Dense.random(rows, rank, random).times(Dense.random(rank, columns, random))
                : Dense.random(rows, columns, random);
        return new Dense(rows, columns, (i, j) -> switch (this) {
            case RANDOM, LOW_RANK, TINY, HUGE -> base.get(i, j);
            case GRADED_DOWN -> base.get(i, j) * powers[i] * powers[j];
            case GRADED_UP -> base.get(i, j) * powers[rows - 1 - i] * powers[columns - 1 - j];
            case GRADED_COLUMNS -> base.get(i, j) * powers[j * 7 % columns];
            case SPARSE -> random.nextInt(rows) < 2 ? random.nextInt(-2, 3) : 0;
            case CLUSTERED -> (i == j ? 1 + i % 2 : 0) + base.get(i, j) * 8 * precision.epsilon;
            // Wilkinson's matrices, barely joined, have values in tight clusters.
            case GLUED ->
                i == j
                        ? Math.abs(i % 11 - 5)
                        : Math.abs(i - j) != 1 ? 0 : Math.max(i, j) % 11 == 0 ? Math.sqrt(precision.epsilon) : 1;
            case CONSTANT -> columns % 3;
            case JORDAN -> i == j ? rows % 2 : i == j + 1 ? 1 : 0;
            case CYCLE -> i == (j + 1) % rows ? 1 : 0;
        });
    }
}
