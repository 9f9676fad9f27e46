package dev.estoc.shape;

import dev.estoc.internal.Platform;
import dev.estoc.math.Vec3;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.HeightGeometry;
import dev.estoc.shape.composite.HeightGrid;
import dev.estoc.shape.geometry.Sizes;
import java.util.Optional;

/**
 * A surface over a grid of heights, held off the heap. Columns run along x and rows along z, evenly spread over {@code
 * scale.x} by {@code scale.z} about the origin, and y is a height times {@code scale.y}.
 *
 * <p>Cell {@code row * (columns - 1) + column} lies between that row and column and the next. It is two triangles that
 * face up, and they are the parts {@code 2 * cell} and {@code 2 * cell + 1}; the first has the cell's edge at the lesser z.
 * A triangle's corner A is its right angle, as seen from above. Unless a cell is {@link #FLIPPED}, those are its corners
 * at the least x and z, and at the greatest.
 *
 * <p>It has no volume, so rays hit it from either side, and it contains only the points on it.
 */
public final class HeightField extends CompositeShape {
    /** The flag of a cell that lacks its first triangle. */
    public static final byte FIRST_HOLE = HeightGrid.FIRST_HOLE;

    /** The flag of a cell that lacks its second triangle. */
    public static final byte SECOND_HOLE = HeightGrid.SECOND_HOLE;

    /** The flags of a cell that lacks both. */
    public static final byte HOLE = FIRST_HOLE | SECOND_HOLE;

    /** The flag of a cell that is cut along its other diagonal, from the least x and z to the greatest. */
    public static final byte FLIPPED = HeightGrid.FLIPPED;

    private final HeightGeometry field;

    private HeightField(HeightGeometry field) {
        super(field);
        this.field = field;
    }

    /** Makes a field with no holes from a copy of the heights, row after row. */
    public static HeightField of(int rows, int columns, double[] heights, Vec3 scale) {
        return of(rows, columns, heights, scale, new byte[0]);
    }

    /** Makes a field from a copy of the heights and of the cells' flags, each row after row. */
    public static HeightField of(int rows, int columns, double[] heights, Vec3 scale, byte[] cells) {
        return of(rows, columns, heights, scale, cells, BuildOptions.DEFAULT);
    }

    /**
     * Makes a field from a copy of the arrays.
     *
     * @param heights finite numbers, row after row: at least 2 rows and 2 columns, and at most 2^28 in all
     * @param scale the whole width along x, the factor on heights, and the whole width along z, all positive
     * @param cells the flags of each cell, row after row, or an empty array for none
     */
    public static HeightField of(
            int rows, int columns, double[] heights, Vec3 scale, byte[] cells, BuildOptions options) {
        Platform.requireVectorApi();
        HeightGrid grid = new HeightGrid(rows, columns, scale);
        grid.checkCounts(heights.length, cells.length);
        return new HeightField(new HeightGeometry(grid, heights.clone(), cells.clone(), options));
    }

    /** Returns the number of heights along z. */
    public int rows() {
        return field.grid.rows;
    }

    /** Returns the number of heights along x. */
    public int columns() {
        return field.grid.columns;
    }

    /** Returns a copy of the heights, unscaled. */
    public double[] heights() {
        return field.copyHeights();
    }

    /** Returns the width along x, the factor on heights, and the width along z. */
    public Vec3 scale() {
        return field.grid.scale;
    }

    /** Returns a copy of the flags of every cell. */
    public byte[] cells() {
        return field.copyCells();
    }

    /** Returns a part, or nothing for a hole. */
    public Optional<Triangle> triangle(int part) {
        return field.checkedCorners(part)
                .map(at -> new Triangle(Triples.get(at, 0), Triples.get(at, 3), Triples.get(at, 6)));
    }

    @Override
    public HeightField scaled(Vec3 factors) {
        return scaled(factors, BuildOptions.DEFAULT);
    }

    /**
     * Returns the field scaled along each axis by a factor that is not zero. A mirrored field has its columns or rows in
     * the opposite order, or its heights negated, and still faces up.
     */
    public HeightField scaled(Vec3 factors, BuildOptions options) {
        Vec3 scale = scale().mul(Sizes.factors(factors)).abs();
        return of(
                rows(),
                columns(),
                field.grid.mirroredHeights(heights(), factors),
                scale,
                field.grid.mirroredCells(cells(), factors),
                options);
    }

    @Override
    Shape scale(Vec3 factors, int subdivisions) {
        return scaled(factors);
    }

    @Override
    public String toString() {
        return "HeightField[" + rows() + " rows, " + columns() + " columns, " + scale() + "]";
    }
}
