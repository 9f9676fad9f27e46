package dev.estoc.linalg;

import java.util.stream.IntStream;

/** Matrices as text, in columns that are aligned on the decimal point. */
final class Printing {
    /** The rows or columns that are shown at each end of a matrix too large to show whole. */
    private static final int ENDS = 6;

    private static final int GAP = -1;

    @FunctionalInterface
    interface Cells {
        String at(int row, int column);
    }

    private Printing() {}

    static String table(int rows, int columns, boolean whole, Cells cells) {
        if (rows == 0 || columns == 0) {
            return "[" + Sizes.shape(rows, columns) + "]";
        }
        int[] shownRows = shown(rows, whole);
        StringBuilder[] lines =
                IntStream.of(shownRows).mapToObj(_ -> new StringBuilder("[")).toArray(StringBuilder[]::new);
        for (int column : shown(columns, whole)) {
            String[] texts = IntStream.of(shownRows)
                    .mapToObj(row -> row == GAP || column == GAP ? "..." : cells.at(row, column))
                    .toArray(String[]::new);
            int before = 0;
            int after = 0;
            for (String text : texts) {
                before = Math.max(before, point(text));
                after = Math.max(after, text.length() - point(text));
            }
            for (int line = 0; line < lines.length; line++) {
                String text = texts[line];
                lines[line]
                        .repeat(' ', (column == 0 ? 0 : 2) + before - point(text))
                        .append(text);
                lines[line].repeat(' ', after - (text.length() - point(text)));
            }
        }
        return String.join("]\n", lines) + "]";
    }

    private static int[] shown(int count, boolean whole) {
        if (whole || count <= 2 * ENDS + 1) {
            return IntStream.range(0, count).toArray();
        }
        return IntStream.rangeClosed(0, 2 * ENDS)
                .map(i -> i < ENDS ? i : i == ENDS ? GAP : count - 1 - (2 * ENDS - i))
                .toArray();
    }

    private static int point(String text) {
        int point = text.indexOf('.');
        return point < 0 ? text.length() : point;
    }
}
