package dev.estoc.io.matrix;

import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.Decimals;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.TextInput;
import java.io.IOException;
import java.util.List;

/**
 * NIST's Matrix Market exchange format: a banner, comments that start with {@code %}, a line of sizes, and then either
 * all the entries column after column, or a row, a column and a value for each that is not zero. Of a symmetric matrix
 * only the lower triangle is stored, and of a skew-symmetric one not even the diagonal.
 */
public final class MatrixMarket {
    public static final String BANNER = "%%MatrixMarket";

    /** A sparse file may stand for this many entries, and for so many more for each of its bytes. */
    private static final long FREE_ENTRIES = 1 << 24;

    private static final long ENTRIES_A_BYTE = 1 << 10;

    private final TextInput in;
    private final Decimals decimals = new Decimals();
    private final boolean sparse;
    private final String field;
    private final boolean general;
    private final boolean skew;

    /** Reads the banner. */
    public MatrixMarket(TextInput in) throws IOException {
        this.in = in;
        in.decodeText();
        // Some programs write the banner through printf, which halves the percent signs.
        if (!in.nextLine() || !(in.is("%%matrixmarket") || in.is("%matrixmarket"))) {
            throw in.error("a Matrix Market file must start with " + BANNER);
        }
        word("the object", "matrix");
        sparse = word("the format", "array", "coordinate").equals("coordinate");
        field = word("the field", "real", "double", "integer", "unsigned-integer", "pattern");
        String symmetry = word("the symmetry", "general", "symmetric", "skew-symmetric", "hermitian");
        general = symmetry.equals("general");
        skew = symmetry.equals("skew-symmetric");
        if (in.nextToken()) {
            throw in.badToken("follows the banner; put comments on lines of their own that start with %");
        }
        if (field.equals("pattern") && !sparse) {
            throw in.error("a pattern must be in the coordinate format");
        }
    }

    public Element element() {
        return field.equals("integer") ? Element.INT : Element.DOUBLE;
    }

    /** Reads the rest. */
    public Grid read(Element element) throws IOException {
        if (!nextLine()) {
            throw in.error("the file is truncated: it ends before the sizes");
        }
        long rows = in.integer();
        in.expectToken("the number of columns");
        long columns = in.integer();
        long count = Grid.count(rows, columns);
        if (!general && rows != columns) {
            throw in.error("a " + rows + "x" + columns + " matrix cannot be symmetric");
        }
        long stored = general ? count : (count + (skew ? -rows : rows)) / 2;
        if (sparse) {
            in.expectToken("the number of entries");
            stored = in.integer();
        }
        endLine();
        checkSize(rows, columns, stored);
        Grid matrix = Grid.zeros(element, rows, columns);
        if (sparse) {
            readCoordinates(matrix, stored);
        } else {
            readArray(matrix, stored);
        }
        if (nextLine()) {
            throw in.badToken("comes after the " + stored + " entries that the sizes announce");
        }
        return matrix;
    }

    private void checkSize(long rows, long columns, long stored) throws FormatException {
        // An entry takes at least a digit and a blank.
        if (stored < 0 || stored > (in.remaining() + 1) / 2) {
            throw in.error("the file is truncated: it is too short for the " + stored + " entries that it announces");
        }
        if (rows * columns > FREE_ENTRIES + ENTRIES_A_BYTE * in.remaining()) {
            throw in.error("a " + rows + "x" + columns + " matrix with only " + stored
                    + " entries is too large to hold as a dense one; read it with a library for sparse matrices");
        }
    }

    private void readArray(Grid matrix, long stored) throws IOException {
        long done = 0;
        for (int column = 0; column < matrix.filledColumns(); column++) {
            for (int row = general ? 0 : skew ? column + 1 : column; row < matrix.rows(); row++) {
                // Several on a line would be in doubt: people type rows, but the format has columns.
                startEntry(done++, stored);
                put(matrix, row, column, value(matrix.element()));
            }
        }
    }

    /** Entries for the same place add up, as in SciPy. */
    private void readCoordinates(Grid matrix, long stored) throws IOException {
        Element element = matrix.element();
        int side = 0;
        for (long done = 0; done < stored; done++) {
            startEntry(done, stored);
            int row = index("row", matrix.rows());
            in.expectToken("the entry's column");
            int column = index("column", matrix.columns());
            int here = Integer.compare(row, column);
            if (!general && here * side < 0) {
                throw in.error("a symmetric file must give one triangle only; call it general if it gives both");
            }
            side = here == 0 ? side : here;
            long bits = element.bits(1);
            if (!field.equals("pattern")) {
                in.expectToken("the entry's value");
                bits = value(element);
            }
            long before = matrix.get(row, column);
            put(matrix, row, column, before == 0 ? bits : bits(element, element.value(before) + element.value(bits)));
        }
    }

    private void startEntry(long done, long stored) throws IOException {
        if (!nextLine()) {
            throw in.error("the file is truncated: it holds " + done + " of its " + stored + " entries");
        }
    }

    private void put(Grid matrix, int row, int column, long bits) throws IOException {
        Element element = matrix.element();
        if (skew && row == column && element.value(bits) != 0) {
            throw in.error("the diagonal of a skew-symmetric matrix must be zero");
        }
        endLine();
        matrix.set(row, column, bits);
        if (!general && row != column) {
            int mirroredRow = column;
            int mirroredColumn = row;
            matrix.set(mirroredRow, mirroredColumn, skew ? bits(element, 0 - element.value(bits)) : bits);
        }
    }

    private int index(String what, int count) throws FormatException {
        long index = in.integer();
        if (index < 1 || index > count) {
            throw in.badToken("is not a " + what + " from 1 to " + count);
        }
        return (int) index - 1;
    }

    private long value(Element element) throws FormatException {
        try {
            return element.parse(decimals, in.bytes(), in.tokenStart(), in.tokenEnd());
        } catch (NumberFormatException e) {
            throw in.badToken(String.valueOf(e.getMessage()));
        }
    }

    private long bits(Element element, double value) throws FormatException {
        try {
            return element.bits(value);
        } catch (NumberFormatException e) {
            throw in.error(value + " " + e.getMessage());
        }
    }

    private String word(String what, String... choices) throws IOException {
        in.expectToken("the banner gives " + what);
        for (String choice : choices) {
            if (in.is(choice)) {
                return choice;
            }
        }
        throw in.badToken("is not supported as " + what + "; expected one of " + List.of(choices));
    }

    /** Moves to the first token of the next line that is not a comment. */
    private boolean nextLine() throws IOException {
        boolean found = in.nextTokenOnAnyLine();
        while (found && isComment()) {
            found = in.endLine() && in.nextTokenOnAnyLine();
        }
        return found;
    }

    /** Refuses anything but a comment on the rest of the line. */
    private void endLine() throws IOException {
        if (in.nextToken()) {
            if (!isComment()) {
                throw in.badToken("is one number too many: give the sizes, and each entry, a line of their own");
            }
            in.endLine();
        }
    }

    private boolean isComment() {
        return in.bytes()[in.tokenStart()] == '%';
    }

    public static void write(Grid matrix, ByteOutput out) throws IOException {
        String field = matrix.element() == Element.INT ? "integer" : "real";
        out.text(BANNER + " matrix array " + field + " general\n" + matrix.rows() + " " + matrix.columns() + "\n");
        for (int column = 0; column < matrix.filledColumns(); column++) {
            for (int row = 0; row < matrix.rows(); row++) {
                out.text(matrix.element().text(matrix.get(row, column), "nan", "inf"));
                out.int8('\n');
            }
        }
    }
}
