package dev.estoc.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The formats of a matrix file. Each keeps every bit of every entry, or refuses the matrix. */
public enum MatrixFormat {
    /** Estoc's own, {@code .estoc}: 24 bytes, and then the columns as they lie in memory, so that it can be mapped. */
    BINARY,
    /** {@code .json}: nested rows, a flat array for a column, and an object for an empty matrix. */
    JSON,
    /** NumPy's {@code .npy}. */
    NPY,
    /** Matrix Market, {@code .mtx}. It is written as an array, and read from coordinates too. */
    MATRIX_MARKET,
    /** {@code .csv}: a row on each line. It cannot hold an empty matrix. */
    CSV,
    /**
     * The serde JSON of nalgebra's {@code DMatrix}: {@code [[entries by column], rows, columns]}. It cannot hold NaN or
     * infinity. For reading, the four nalgebra formats are alike, and take any of these layouts.
     */
    NALGEBRA,
    /** As {@link #NALGEBRA} with {@code null} rows, for a type such as {@code RowDVector} or {@code Matrix3xX}. */
    NALGEBRA_FIXED_ROWS,
    /** As {@link #NALGEBRA} with {@code null} columns, for a type such as {@code DVector} or {@code MatrixXx3}. */
    NALGEBRA_FIXED_COLUMNS,
    /**
     * Only the entries by column, for a type such as {@code Matrix3}. The file does not hold the shape, so it is read as
     * one column, which {@code reshape} turns into the matrix.
     */
    NALGEBRA_FIXED;

    /**
     * The format that a file's extension stands for, in any case.
     *
     * @throws IllegalArgumentException if it stands for none
     */
    public static MatrixFormat of(Path path) {
        return ofExtension(path)
                .orElseThrow(() -> new IllegalArgumentException("the path " + path
                        + " does not name a matrix format; end it in .estoc, .json, .npy, .mtx or .csv"));
    }

    static Optional<MatrixFormat> ofExtension(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".estoc" -> Optional.of(BINARY);
            case ".json" -> Optional.of(JSON);
            case ".npy" -> Optional.of(NPY);
            case ".mtx" -> Optional.of(MATRIX_MARKET);
            case ".csv" -> Optional.of(CSV);
            default -> Optional.empty();
        };
    }
}
