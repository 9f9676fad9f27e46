package dev.estoc.shape.composite;

import dev.estoc.bvh.Frame;
import dev.estoc.math.Vec3;
import dev.estoc.shape.geometry.Sizes;
import java.util.Arrays;

/**
 * Where a height field's samples lie, and how its cells are cut. A cell's corners are numbered counter-clockwise from
 * above: 0 at the least x and z, 1 at the greater z, 2, and 3. Its side k runs from corner k to the next. A triangle
 * starts at its right angle, so its second edge is the diagonal.
 */
public final class HeightGrid {
    public static final int FIRST_HOLE = 1;
    public static final int SECOND_HOLE = 2;
    public static final int FLIPPED = 4;

    /** Keeps three times a part's number an int. */
    private static final int MAX_SAMPLES = 1 << 28;

    private static final int BAND = 8;

    /** The counts of samples. */
    public final int rows;

    public final int columns;
    public final Vec3 scale;

    /** The x of each column, and the z of each row. */
    final double[] xs;

    final double[] zs;
    private final int evenColumns;

    public HeightGrid(int rows, int columns, Vec3 scale) {
        if (rows < 2 || columns < 2 || (long) rows * columns > MAX_SAMPLES) {
            throw new IllegalArgumentException("rows is " + rows + " and columns is " + columns
                    + ", but a height field has at least 2 of each, and at most 2^28 heights");
        }
        for (int axis = 0; axis < 3; axis++) {
            Sizes.size("each of scale", scale.get(axis));
        }
        this.rows = rows;
        this.columns = columns;
        this.scale = scale;
        evenColumns = columns + columns % 2;
        xs = lines(columns - 1, scale.x());
        zs = lines(rows - 1, scale.z());
    }

    /** Cuts a width evenly. The ends are exact, and so is every line that a double can hold with room to spare. */
    private static double[] lines(int cells, double width) {
        double[] lines = new double[cells + 1];
        Arrays.setAll(lines, line -> (2 * line - cells) * width / (2 * cells));
        lines[0] = -width / 2;
        lines[cells] = width / 2;
        return lines;
    }

    /**
     * Where a row's heights are stored, to be added to a {@link #columnPlace}. They lie in bands of 8 rows, two columns at
     * a time, so that a cache line and a page each hold a patch and not a strip.
     */
    int rowPlace(int row) {
        return (row & -BAND) * evenColumns + 2 * (row & (BAND - 1));
    }

    static int columnPlace(int column) {
        return (column & -2) * BAND + (column & 1);
    }

    /** Takes heights from row after row to how they are stored. */
    double[] stored(double[] heights) {
        double[] stored = new double[Math.ceilDiv(rows, BAND) * BAND * evenColumns];
        for (int at = 0; at < heights.length; at++) {
            stored[rowPlace(at / columns) + columnPlace(at % columns)] = heights[at];
        }
        return stored;
    }

    public int cellCount() {
        return (rows - 1) * (columns - 1);
    }

    /** Refuses a number of heights or of cells that the grid does not have. */
    public void checkCounts(long heights, long cells) {
        if (heights != (long) rows * columns) {
            throw new IllegalArgumentException("heights holds " + heights + " numbers, but " + rows + " rows of "
                    + columns + " need " + rows * columns);
        }
        if (cells != 0 && cells != cellCount()) {
            throw new IllegalArgumentException("cells holds " + cells + " flags, but there are " + (rows - 1)
                    + " rows of " + (columns - 1) + " cells");
        }
    }

    void checkValues(double[] heights, byte[] cells) {
        for (int at = 0; at < heights.length; at++) {
            if (!(Math.abs(heights[at] * scale.y()) <= Frame.MAX_COORDINATE)) {
                throw new IllegalArgumentException("heights[" + at + "], in row " + at / columns + " and column "
                        + at % columns + ", is " + heights[at]
                        + ": scaled heights must be finite and within ±1e100; mark a hole in cells instead");
            }
        }
        for (int at = 0; at < cells.length; at++) {
            if ((cells[at] & ~(FIRST_HOLE | SECOND_HOLE | FLIPPED)) != 0) {
                throw new IllegalArgumentException("cells[" + at + "] is " + cells[at] + ", but flags are from 0 to 7");
            }
        }
    }

    /** Whether a cell with these flags has its first triangle (0) or its second (1). */
    static boolean has(int flags, int which) {
        return (flags >> which & 1) == 0;
    }

    /** The corner at which a triangle starts. */
    static int start(int flags, int which) {
        return (flags & FLIPPED) == 0 ? 2 * which : 3 - 2 * which;
    }

    /** The corner of its cell that is a triangle's corner 0, 1 or 2. */
    static int corner(int flags, int which, int corner) {
        return (start(flags, which) + corner + (corner >> 1)) & 3;
    }

    static int rowStep(int corner) {
        return (corner + 1) >> 1 & 1;
    }

    static int columnStep(int corner) {
        return corner >> 1;
    }

    /** The heights of the field mirrored along the axes whose factors are negative. */
    public double[] mirroredHeights(double[] heights, Vec3 factors) {
        double[] mirrored = new double[heights.length];
        Arrays.setAll(mirrored, at -> Math.signum(factors.y()) * heights[mirror(at, rows, columns, factors)]);
        return mirrored;
    }

    public byte[] mirroredCells(byte[] cells, Vec3 factors) {
        int turned = (factors.x() < 0) == (factors.z() < 0) ? 0 : FLIPPED;
        byte[] mirrored = new byte[cells.length];
        for (int at = 0; at < cells.length; at++) {
            int flags = cells[mirror(at, rows - 1, columns - 1, factors)] ^ turned;
            boolean swaps = factors.z() < 0 && has(flags, 0) != has(flags, 1);
            mirrored[at] = (byte) (swaps ? flags ^ (FIRST_HOLE | SECOND_HOLE) : flags);
        }
        return mirrored;
    }

    private static int mirror(int at, int rows, int columns, Vec3 factors) {
        int row = factors.z() < 0 ? rows - 1 - at / columns : at / columns;
        return row * columns + (factors.x() < 0 ? columns - 1 - at % columns : at % columns);
    }
}
