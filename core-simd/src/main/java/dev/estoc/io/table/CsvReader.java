package dev.estoc.io.table;

import dev.estoc.io.stream.Decimals;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * CSV as people and spreadsheets save it. The first row of numbers fixes the separator and the columns. Lines of words
 * may come before it, the last of them naming the columns; after it, every line that is not empty is a row.
 */
public final class CsvReader implements TableReader {
    /** Turns a field into the bits of a number, or throws as {@link Decimals#parse} does. */
    @FunctionalInterface
    public interface Parser {
        long parse(byte[] text, int from, int to);
    }

    /** More lines of words than this are not a title and a header: the file is something else. */
    private static final int MOST_TITLE_LINES = 20;

    private final TextInput in;
    private final CsvFields fields = new CsvFields();
    private final Decimals decimals = new Decimals();
    private final Parser doubles = (text, from, to) -> Double.doubleToRawLongBits(decimals.parse(text, from, to));
    private final List<String> names = new ArrayList<>();
    private byte separator = ',';
    private boolean rowWaiting;

    // The table lies in these fields: a spreadsheet may have empty columns on both sides.
    private int firstField;
    private int endField;

    public CsvReader(TextInput in) throws IOException {
        this.in = in;
        in.decodeText();
        List<String> header = findFirstRow();
        if (rowWaiting) {
            firstField = fields.leadingEmpty();
            endField = fields.count();
            takeNames(header);
        }
    }

    @Override
    public int columns() {
        return endField - firstField;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public double fractionRead() {
        return in.fractionRead();
    }

    @Override
    public int read(int[] chosen, double[] block) throws IOException {
        int rows = 0;
        while ((rows + 1) * chosen.length <= block.length && nextRow()) {
            for (int i = 0; i < chosen.length; i++) {
                block[rows * chosen.length + i] = Double.longBitsToDouble(field(chosen[i], doubles));
            }
            rows++;
        }
        return rows;
    }

    /** Returns the fields of the last line of words before the row. */
    private List<String> findFirstRow() throws IOException {
        List<String> header = new ArrayList<>();
        int titles = 0;
        long lastTitle = 0;
        byte titleSeparator = 0;
        while (in.nextWholeLine()) {
            if (in.token().indexOf(0) >= 0) {
                throw in.error("found a zero byte; expected CSV text or a .npy array");
            }
            separator = CsvFields.separatorOf(in.token());
            split();
            if (fields.count() > 0 && looksLikeRow()) {
                rowWaiting = true;
                // Words that only blanks part, above a row that something else parts, are a title.
                return titleSeparator == CsvFields.BLANKS && separator != CsvFields.BLANKS ? List.of() : header;
            }
            if (fields.count() > 0) {
                lastTitle = in.line();
                titleSeparator = separator;
                if (++titles > MOST_TITLE_LINES) {
                    break;
                }
                header.clear();
                for (int field = 0; field < fields.count(); field++) {
                    header.add(fields.text(field).toLowerCase(Locale.ROOT));
                }
            }
        }
        // One line alone may be the header of an empty table, but not if it has digits that failed to be numbers.
        if (titles > 1 || String.join("", header).matches(".*[0-9].*")) {
            throw new FormatException("line " + lastTitle + ": found no row of numbers up to here");
        }
        return header;
    }

    /** A row with a misspelt number must count as one, to be reported instead of passed over as a header. */
    private boolean looksLikeRow() {
        int numbers = 0;
        int numerals = 0;
        for (int field = 0; field < fields.count(); field++) {
            numerals += fields.text(field).matches("[(\\[']*[-+.]*([0-9]|nan\\().*") ? 1 : 0;
            try {
                new Decimals().parse(in.bytes(), fields.start(field), fields.end(field));
                numbers++;
            } catch (NumberFormatException _) {
                // A word.
            }
        }
        int filled = fields.count() - fields.leadingEmpty();
        return Math.max(numbers, numerals) >= Math.min(separator == CsvFields.BLANKS ? 3 : 2, filled);
    }

    private void takeNames(List<String> header) {
        if (header.size() < endField) {
            return; // A title, which names no columns.
        }
        endField = header.size();
        while (firstField > 0 && !header.get(firstField - 1).isEmpty()) {
            firstField--;
        }
        names.addAll(header.subList(firstField, endField));
    }

    /** Moves to the next row, or at first to the first; false at the end. */
    public boolean nextRow() throws IOException {
        boolean found = rowWaiting;
        rowWaiting = false;
        while (!found && in.nextWholeLine()) {
            split();
            found = fields.count() > 0;
        }
        if (found && (fields.count() > endField || fields.leadingEmpty() < firstField)) {
            throw in.error("the row has more than the " + columns() + " columns of the first");
        }
        return found;
    }

    private void split() {
        fields.split(in.bytes(), in.tokenStart(), in.tokenEnd(), separator);
    }

    /** The number in a column of the current row. */
    public long field(int column, Parser parser) throws FormatException {
        int field = firstField + column;
        if (fields.isEmpty(field)) {
            throw in.error("column " + (column + 1) + " of " + columns() + " has no number");
        }
        // Only a quoted field can hold the separator. A spreadsheet that separates by commas also groups by them.
        int comma = fields.end(field) - ",000".length();
        if (separator == ','
                && comma > fields.start(field)
                && in.bytes()[comma] == ','
                && fields.text(field).matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
            throw in.error(TextInput.quote(fields.text(field))
                    + " may have a decimal comma or a thousands separator; save numbers with a point and no grouping");
        }
        try {
            return parser.parse(in.bytes(), fields.start(field), fields.end(field));
        } catch (NumberFormatException e) {
            throw in.error(TextInput.quote(fields.text(field)) + " in column " + (column + 1) + " " + e.getMessage());
        }
    }
}
