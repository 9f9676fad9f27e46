package dev.estoc.shape.composite;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.TreeBuilder;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.trimesh.MeshArrays;
import dev.estoc.shape.trimesh.MeshInput;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two triangles for each cell of a grid of heights. A leaf is a square tile of cells. */
public final class HeightGeometry extends ItemComposite {
    /** Cells along a tile. With more, a leaf takes longer to search; with fewer, the tree outgrows the heights. */
    private static final int TILE = 4;

    /** Covers the error of a distance to a triangle, as a share of it and of the field's size. */
    private static final double DISTANCE_SLACK = 0x1p-26;

    public final HeightGrid grid;
    private final MemorySegment heights;

    /** Empty if no cell has a flag. */
    private final MemorySegment cells;

    private final boolean flagged;
    private final int cellColumns;
    private final int tileColumns;
    final CellRays rays;

    /** Takes arrays that nothing else changes meanwhile, of the right lengths. The cells may be none. */
    public HeightGeometry(HeightGrid grid, double[] heights, byte[] cells, BuildOptions options) {
        super(Kind.TRIANGLES, build(grid, heights, cells, options), Stream.empty());
        this.grid = grid;
        this.heights = block.array(0);
        this.cells = block.array(1);
        flagged = this.cells.byteSize() > 0;
        cellColumns = grid.columns - 1;
        tileColumns = Math.ceilDiv(cellColumns, TILE);
        rays = new CellRays(this, heights);
    }

    private static TreeBlock build(HeightGrid grid, double[] heights, byte[] cells, BuildOptions options) {
        grid.checkValues(heights, cells);
        byte[] flags = IntStream.range(0, cells.length).anyMatch(cell -> cells[cell] != 0) ? cells : new byte[0];
        int tileColumns = Math.ceilDiv(grid.columns - 1, TILE);
        double[] point = new double[3];
        TreeBlock.Items tiles = (tile, box) -> {
            TreeBlock.clear(box);
            int firstRow = tile / tileColumns * TILE;
            int firstColumn = tile % tileColumns * TILE;
            for (int row = firstRow; row < Math.min(firstRow + TILE, grid.rows - 1); row++) {
                for (int column = firstColumn; column < Math.min(firstColumn + TILE, grid.columns - 1); column++) {
                    int cell = flags.length == 0 ? 0 : flags[row * (grid.columns - 1) + column];
                    for (int corner = 0; corner < 4; corner++) {
                        if (isUsed(cell, corner)) {
                            int r = row + HeightGrid.rowStep(corner);
                            int c = column + HeightGrid.columnStep(corner);
                            Triples.set(
                                    point, 0, grid.xs[c], heights[r * grid.columns + c] * grid.scale.y(), grid.zs[r]);
                            TreeBlock.grow(box, point, 0);
                        }
                    }
                }
            }
            return box[0] <= box[3];
        };
        return new TreeBlock(
                tileColumns * Math.ceilDiv(grid.rows - 1, TILE),
                List.of(tiles),
                options,
                MemorySegment.ofArray(grid.stored(heights)),
                MemorySegment.ofArray(flags));
    }

    /** Each triangle uses all the corners but the one at which the other starts. */
    private static boolean isUsed(int flags, int corner) {
        return (HeightGrid.has(flags, 0) && corner != HeightGrid.start(flags, 1))
                || (HeightGrid.has(flags, 1) && corner != HeightGrid.start(flags, 0));
    }

    public double[] copyHeights() {
        checkUsable();
        double[] copy = new double[grid.rows * grid.columns];
        Arrays.setAll(copy, at -> height(grid.rowPlace(at / grid.columns) + HeightGrid.columnPlace(at % grid.columns)));
        return copy;
    }

    public byte[] copyCells() {
        checkUsable();
        return flagged ? cells.toArray(JAVA_BYTE) : new byte[grid.cellCount()];
    }

    private double height(int place) {
        return heights.get(JAVA_DOUBLE_UNALIGNED, (long) place * Double.BYTES);
    }

    private double y(int row, int column) {
        return height(grid.rowPlace(row) + HeightGrid.columnPlace(column)) * grid.scale.y();
    }

    /** Writes the y at some places. */
    void read(int[] places, int count, double[] into) {
        double scale = grid.scale.y();
        for (int i = 0; i < count; i++) {
            into[i] = height(places[i]) * scale;
        }
    }

    /** Writes the y of a cell's four corners, in their order. */
    void cornerYs(int row, int column, double[] into) {
        int near = grid.rowPlace(row);
        int far = grid.rowPlace(row + 1);
        int left = HeightGrid.columnPlace(column);
        int right = HeightGrid.columnPlace(column + 1);
        double scale = grid.scale.y();
        into[0] = height(near + left) * scale;
        into[1] = height(far + left) * scale;
        into[2] = height(far + right) * scale;
        into[3] = height(near + right) * scale;
    }

    /** How far a range of y is outside that of the four corners at the front of an array. */
    static double gap(double low, double high, double[] ys) {
        double under = Math.min(Math.min(ys[0], ys[1]), Math.min(ys[2], ys[3])) - high;
        double over = low - Math.max(Math.max(ys[0], ys[1]), Math.max(ys[2], ys[3]));
        return Math.max(Math.max(under, over), 0);
    }

    int flags(int cell) {
        return flagged ? cells.get(JAVA_BYTE, cell) : 0;
    }

    /** Writes a triangle's corners, given its cell's {@link #cornerYs}. */
    private void corners(int row, int column, int flags, int which, double[] ys, double[] into) {
        for (int corner = 0; corner < 3; corner++) {
            int ofCell = HeightGrid.corner(flags, which, corner);
            Triples.set(
                    into,
                    3 * corner,
                    grid.xs[column + HeightGrid.columnStep(ofCell)],
                    ys[ofCell],
                    grid.zs[row + HeightGrid.rowStep(ofCell)]);
        }
    }

    @Override
    public void corners(int part, double[] into) {
        int flags = flags(part / 2);
        for (int corner = 0; corner < 3; corner++) {
            int ofCell = HeightGrid.corner(flags, part & 1, corner);
            int row = part / 2 / cellColumns + HeightGrid.rowStep(ofCell);
            int column = part / 2 % cellColumns + HeightGrid.columnStep(ofCell);
            Triples.set(into, 3 * corner, grid.xs[column], y(row, column), grid.zs[row]);
        }
    }

    @Override
    public int partCount() {
        return 2 * grid.cellCount();
    }

    @Override
    public boolean hasPart(int part) {
        return HeightGrid.has(flags(part / 2), part & 1);
    }

    @Override
    public int leafParts(int leaf, int[] into) {
        int count = 0;
        for (int row = firstRow(leaf); row <= lastRow(leaf); row++) {
            int first = row * cellColumns;
            for (int part = 2 * (first + firstColumn(leaf)); part <= 2 * (first + lastColumn(leaf)) + 1; part++) {
                into[count] = part;
                count += hasPart(part) ? 1 : 0;
            }
        }
        return count;
    }

    @Override
    int leafOf(int part) {
        return part / 2 / cellColumns / TILE * tileColumns + part / 2 % cellColumns / TILE;
    }

    @Override
    public int neighbour(int part, int side) {
        if (side == 1) {
            return hasPart(part ^ 1) ? 3 * (part ^ 1) + 1 : NO_NEIGHBOUR;
        }
        int ofCell = HeightGrid.corner(flags(part / 2), part & 1, side);
        int row = part / 2 / cellColumns + (ofCell == 1 ? 1 : ofCell == 3 ? -1 : 0);
        int column = part / 2 % cellColumns + (ofCell == 2 ? 1 : ofCell == 0 ? -1 : 0);
        if (row < 0 || row >= grid.rows - 1 || column < 0 || column >= cellColumns) {
            return NO_NEIGHBOUR;
        }
        int cell = row * cellColumns + column;
        for (int which = 0; which < 2; which++) {
            for (int edge = 0; edge < 3; edge += 2) {
                if (HeightGrid.corner(flags(cell), which, edge) == (ofCell ^ 2) && hasPart(2 * cell + which)) {
                    return 3 * (2 * cell + which) + edge;
                }
            }
        }
        return NO_NEIGHBOUR;
    }

    @Override
    void castLeaf(int leaf, Finder finder) {
        rays.cast(finder, firstRow(leaf), lastRow(leaf), firstColumn(leaf), lastColumn(leaf));
    }

    /** Offers the ray's hits on the triangles of a cell whose {@link #cornerYs} are the finder's numbers. */
    void castCell(Finder finder, int row, int column) {
        int cell = row * cellColumns + column;
        int flags = flags(cell);
        for (int which = 0; which < 2; which++) {
            if (HeightGrid.has(flags, which)) {
                corners(row, column, flags, which, finder.numbers, finder.rayTriangle.corners);
                finder.castTriangle(2 * cell + which);
            }
        }
    }

    /** Starts with the cell under the point, which mostly rules the others out. */
    @Override
    void nearestInLeaf(int leaf, Finder finder) {
        Probe p = finder.query;
        Frame frame = tree().frame();
        double size = 1 / frame.scale();
        double scale = Frame.exactScale(
                Math.abs(p.x - frame.x()) + Math.abs(p.y - frame.y()) + Math.abs(p.z - frame.z()) + size);
        int firstRow = firstRow(leaf);
        int lastRow = lastRow(leaf);
        int firstColumn = firstColumn(leaf);
        int lastColumn = lastColumn(leaf);
        int nearRow = rays.row(p.z, firstRow, lastRow);
        int nearColumn = rays.column(p.x, firstColumn, lastColumn);
        measureCell(finder, nearRow, nearColumn, size, scale);
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                if (row != nearRow || column != nearColumn) {
                    measureCell(finder, row, column, size, scale);
                }
            }
        }
    }

    private void measureCell(Finder finder, int row, int column, double size, double scale) {
        Probe p = finder.query;
        double reach = p.limit + DISTANCE_SLACK * (p.limit + size);
        double gapX = gap(p.x, grid.xs[column], grid.xs[column + 1]);
        double gapZ = gap(p.z, grid.zs[row], grid.zs[row + 1]);
        double room = reach * reach - gapX * gapX - gapZ * gapZ;
        if (room < 0) {
            return;
        }
        cornerYs(row, column, finder.numbers);
        double gapY = gap(p.y, p.y, finder.numbers);
        int cell = row * cellColumns + column;
        for (int which = 0; which < 2 && gapY * gapY <= room; which++) {
            if (HeightGrid.has(flags(cell), which)) {
                corners(row, column, flags(cell), which, finder.numbers, finder.pointTriangle.corners);
                finder.measureTriangle(2 * cell + which, scale);
            }
        }
    }

    /** How far a number is outside a range. */
    private static double gap(double value, double low, double high) {
        double under = low - value;
        double over = value - high;
        return ((under + Math.abs(under)) + (over + Math.abs(over))) / 2;
    }

    private int firstRow(int leaf) {
        return leaf / tileColumns * TILE;
    }

    private int lastRow(int leaf) {
        return Math.min(firstRow(leaf) + TILE, grid.rows - 1) - 1;
    }

    private int firstColumn(int leaf) {
        return leaf % tileColumns * TILE;
    }

    private int lastColumn(int leaf) {
        return Math.min(firstColumn(leaf) + TILE, cellColumns) - 1;
    }

    /** A vertex for each height, and a face for each triangle that is no hole. */
    @Override
    public MeshArrays surface(int subdivisions) {
        checkUsable();
        int[] parts = IntStream.range(0, partCount()).filter(this::hasPart).toArray();
        int[] faces = new int[3 * MeshInput.checkCount("faces", parts.length, TreeBuilder.MAX_PRIMITIVES)];
        Arrays.setAll(faces, at -> {
            int cell = parts[at / 3] / 2;
            int corner = HeightGrid.corner(flags(cell), parts[at / 3] & 1, at % 3);
            return (cell / cellColumns + HeightGrid.rowStep(corner)) * grid.columns
                    + cell % cellColumns
                    + HeightGrid.columnStep(corner);
        });
        double[] vertices = new double[3 * grid.rows * grid.columns];
        for (int vertex = 0; vertex < vertices.length / 3; vertex++) {
            int row = vertex / grid.columns;
            int column = vertex % grid.columns;
            Triples.set(vertices, 3 * vertex, grid.xs[column], y(row, column), grid.zs[row]);
        }
        return new MeshArrays(vertices, faces);
    }
}
