package dev.estoc.shape.composite;

import dev.estoc.shape.geometry.Probe;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * Takes a ray over a rectangle of a height field's cells, column by column. Every range is padded for rounding, so it
 * leaves out no triangle that the ray meets, and an exact test decides the rest.
 */
final class CellRays {
    /** Covers the roundings of a place on the ray, as a share of the origin's coordinate and the field's. */
    private static final double ROUNDING = 0x1p-46;

    /** Stands in for a smaller part of a direction, so that no range meets 0 times infinity. It moves no ray visibly. */
    private static final double TINY = 1e-230;

    private final HeightGeometry field;
    private final double[] xs;
    private final double[] zs;

    /** The counts of cells. */
    final int columns;

    final int rows;
    final double columnsPerX;
    final double rowsPerZ;

    /** The range of all the heights, those of holes too. */
    final double bottom;

    final double top;

    CellRays(HeightGeometry field, double[] heights) {
        this.field = field;
        xs = field.grid.xs;
        zs = field.grid.zs;
        columns = xs.length - 1;
        rows = zs.length - 1;
        columnsPerX = columns / field.grid.scale.x();
        rowsPerZ = rows / field.grid.scale.z();
        DoubleSummaryStatistics range = DoubleStream.of(heights).summaryStatistics();
        bottom = range.getMin() * field.grid.scale.y();
        top = range.getMax() * field.grid.scale.y();
    }

    /** An x, in columns from the first. */
    double u(double x) {
        return (x - xs[0]) * columnsPerX;
    }

    double v(double z) {
        return (z - zs[0]) * rowsPerZ;
    }

    static double notZero(double rate) {
        return rate + Math.copySign(TINY, rate);
    }

    /** The column of cells in a range that is nearest an x, to rounding. */
    int column(double x, int first, int last) {
        return Math.min(Math.max((int) u(x), first), last);
    }

    int row(double z, int first, int last) {
        return Math.min(Math.max((int) v(z), first), last);
    }

    /** Offers the ray's hits. */
    void cast(Finder finder, int firstRow, int lastRow, int firstColumn, int lastColumn) {
        Probe p = finder.query;
        double dx = notZero(p.dx);
        double dy = notZero(p.dy);
        double dz = notZero(p.dz);
        // Each pad points the way that the ray goes.
        double padX = Math.copySign(ROUNDING * (Math.abs(p.x) - xs[0]), dx);
        double padY = Math.copySign(ROUNDING * (Math.abs(p.y) + Math.abs(bottom) + Math.abs(top)) + 1e-120, dy);
        double padZ = Math.copySign(ROUNDING * (Math.abs(p.z) - zs[0]), dz);
        double perX = 1 / dx;
        double perY = 1 / dy;
        double perZ = 1 / dz;
        int backX = (int) (Double.doubleToRawLongBits(dx) >>> 63);
        int backZ = (int) (Double.doubleToRawLongBits(dz) >>> 63);
        double enter = Math.max(
                Math.max(
                        (xs[backX == 0 ? firstColumn : lastColumn + 1] - padX - p.x) * perX,
                        (zs[backZ == 0 ? firstRow : lastRow + 1] - padZ - p.z) * perZ),
                Math.max(((dy > 0 ? bottom : top) - padY - p.y) * perY, 0));
        double exit = Math.min(
                Math.min(
                        (xs[backX == 0 ? lastColumn + 1 : firstColumn] + padX - p.x) * perX,
                        (zs[backZ == 0 ? lastRow + 1 : firstRow] + padZ - p.z) * perZ),
                Math.min(((dy > 0 ? top : bottom) + padY - p.y) * perY, end(p)));
        if (!(enter <= exit)) {
            return;
        }
        int stepX = 1 - 2 * backX;
        int stepZ = 1 - 2 * backZ;
        int endColumn = column(Math.fma(exit, dx, p.x) + padX, firstColumn, lastColumn) + stepX;
        for (int column = column(Math.fma(enter, dx, p.x) - padX, firstColumn, lastColumn);
                column != endColumn;
                column += stepX) {
            double from = Math.max((xs[column + backX] - padX - p.x) * perX, enter);
            double to = Math.min((xs[column + 1 - backX] + padX - p.x) * perX, exit);
            if (from > end(p)) {
                break;
            }
            int endRow = row(Math.fma(to, dz, p.z) + padZ, firstRow, lastRow);
            for (int row = row(Math.fma(from, dz, p.z) - padZ, firstRow, lastRow);
                    (endRow - row) * stepZ >= 0;
                    row += stepZ) {
                double near = Math.max((zs[row + backZ] - padZ - p.z) * perZ, from);
                double far = Math.min((zs[row + 1 - backZ] + padZ - p.z) * perZ, to);
                castCell(finder, row, column, Math.fma(near, dy, p.y) - padY, Math.fma(far, dy, p.y) + padY);
            }
        }
    }

    /** The limit, with room for the error of a grazing hit's t. */
    static double end(Probe p) {
        return p.limit * (1 + 0x1p-24);
    }

    /** Tests a cell over which the ray goes from one height to another. */
    private void castCell(Finder finder, int row, int column, double from, double to) {
        field.cornerYs(row, column, finder.numbers);
        if (HeightGeometry.gap(Math.min(from, to), Math.max(from, to), finder.numbers) == 0) {
            field.castCell(finder, row, column);
        }
    }
}
