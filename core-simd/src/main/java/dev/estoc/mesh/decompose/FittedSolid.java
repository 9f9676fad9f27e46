package dev.estoc.mesh.decompose;

import dev.estoc.Progress;
import dev.estoc.mesh.Fill;
import dev.estoc.mesh.voxel.Cell;
import dev.estoc.mesh.voxel.Grid;
import dev.estoc.mesh.voxel.Layout;
import dev.estoc.mesh.voxel.Runs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A voxelized model, whose pieces have the hulls of its own surface. The solid in a box reaches farthest either on a
 * clipped primitive or at a corner of the box, so the hull of those points holds all of it.
 */
final class FittedSolid implements Solid {
    /** A box's corner is tested this many cells within, so that a surface that only touches it there does not count. */
    private static final double CORNER_INSET = 0x1p-26;

    private final Grid grid;
    private final Layout layout;
    private final int dimension;
    private final boolean isFilled;
    private final double outward;
    private final Anchors anchors;
    private final long[] surfaceKeys;
    private final Piece whole;

    /** Inside cells that are next to outside ones, with no primitive between. */
    private final Runs bare;

    /** Cells with solid ones on all sides, if a flood has filled the cavities, whose walls are then no surface. */
    private final Runs buried;

    FittedSolid(Grid grid, Fill fill, Progress progress) {
        this.grid = grid;
        layout = grid.layout;
        dimension = layout.dimension;
        isFilled = fill != Fill.SURFACE;
        double volume = 0;
        for (int primitive = 0; primitive < layout.primitiveCount(); primitive++) {
            for (int axis = 0; axis < dimension; axis++) {
                double arm = layout.points[layout.corner(primitive, 0) + axis] - 0.5 * layout.counts[axis];
                volume += arm * Clipper.normal(layout, primitive, axis);
            }
        }
        outward = volume < 0 ? -1 : 1;
        Runs cells = grid.surface.union(grid.inside);
        bare = grid.leaks ? cells.skin(dimension).minus(grid.surface, 0) : Runs.EMPTY;
        buried = fill == Fill.FLOOD ? cells.minus(cells.skin(dimension), 0) : Runs.EMPTY;
        anchors = new Anchors(grid, outward, progress);
        surfaceKeys = anchors.keys;
        whole = piece(
                cells,
                IntStream.range(0, layout.primitiveCount()).toArray(),
                IntStream.range(0, surfaceKeys.length).toArray(),
                cells.box(),
                true);
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public Piece whole() {
        return whole;
    }

    @Override
    public Piece piece(Piece parent, Runs cells, int[] region, boolean isAlone) {
        return piece(cells, parent.primitives(), parent.surfaceCells(), region, isAlone);
    }

    @Override
    public float[] samples(Piece piece) {
        int[] box = piece.box();
        Runs cut = piece.cells().skin(dimension).minus(grid.surface, 0);
        float[] samples = Solid.centres(cut, box, piece.surfaceCells().length);
        int length = 3 * (int) cut.cellCount();
        for (int cell : piece.surfaceCells()) {
            boolean isInBox = true;
            for (int axis = 0; axis < 3; axis++) {
                float place = anchors.points[3 * cell + axis] - box[axis];
                samples[length + axis] = place;
                isInBox &= place >= 0 && place <= box[3 + axis] - box[axis];
            }
            length += isInBox ? 3 : 0;
        }
        return Arrays.copyOf(samples, length);
    }

    Clipper clipper(Piece piece) {
        return new Clipper(layout, piece.box(), outward);
    }

    /** Adds points, placed in space, whose hull holds the solid in a piece. */
    void place(Piece piece, Points into) {
        Clipper clipper = clipper(piece);
        BitSet seen = new BitSet();
        for (int primitive : piece.primitives()) {
            for (int corner = clipper.clip(primitive) - 1; corner >= 0; corner--) {
                if (isNew(clipper.vertex(corner), seen)) {
                    clipper.place(corner, into);
                }
            }
        }
        into.addAll(layout.lattice.placed(innerPoints(piece.cells(), piece.box(), piece.primitives().length == 0)));
    }

    private Piece piece(Runs cells, int[] candidates, int[] surfaceCandidates, int[] region, boolean isAlone) {
        Clipper clipper = new Clipper(layout, region, outward);
        Points points = new Points(dimension);
        BitSet seen = new BitSet();
        int[] primitives = new int[candidates.length];
        int primitiveCount = 0;
        for (int primitive : candidates) {
            int count = clipper.clip(primitive);
            // What is left of a primitive is convex, so all its cells are connected and one speaks for all.
            if (count > 0 && (isAlone || cells.contains(clipper.cell(count)))) {
                primitives[primitiveCount++] = primitive;
                for (int corner = 0; corner < count; corner++) {
                    if (isNew(clipper.vertex(corner), seen)) {
                        points.add(clipper.corners, Clipper.WIDTH * corner);
                    }
                }
            }
        }
        int[] box = cells.box();
        points.addAll(innerPoints(cells, box, primitiveCount == 0));
        int[] surfaceCells = new int[surfaceCandidates.length];
        int surfaceCount = 0;
        double volume = (double) cells.cellCount();
        for (int i = 0, run = 0; i < surfaceCandidates.length && run < cells.size(); ) {
            if (surfaceKeys[surfaceCandidates[i]] >= cells.end(run)) {
                run++;
            } else if (surfaceKeys[surfaceCandidates[i++]] >= cells.start(run)) {
                surfaceCells[surfaceCount++] = surfaceCandidates[i - 1];
                volume -= buried.contains(surfaceKeys[surfaceCandidates[i - 1]])
                        ? 0
                        : anchors.emptyShare(surfaceCandidates[i - 1]);
            }
        }
        return new Piece(
                cells,
                box,
                Arrays.copyOf(primitives, primitiveCount),
                Arrays.copyOf(surfaceCells, surfaceCount),
                points.hull(),
                volume);
    }

    /** The points off the surface at which the solid in some cells may reach farthest. */
    private double[] innerPoints(Runs cells, int[] box, boolean hasNoSurface) {
        Points points = Points.cornersOf(bare.minus(bare.minus(cells, 0), 0), dimension);
        for (int corner = 0; isFilled && corner < 1 << dimension; corner++) {
            long cell = Cell.key(
                    corner % 2 == 0 ? box[0] : box[3] - 1,
                    corner / 2 % 2 == 0 ? box[1] : box[4] - 1,
                    corner / 4 == 0 ? box[2] : box[5] - 1);
            if (cells.contains(cell) && isSolidAt(cell, corner)) {
                points.add(Cell.corner(cell, corner));
            }
        }
        if (hasNoSurface && points.size() == 0) {
            // The surface only touches these cells. A point of it lets them join their neighbour at no cost.
            int cell = Math.max(0, Arrays.binarySearch(surfaceKeys, cells.start(0)));
            points.add(
                    new double[] {anchors.points[3 * cell], anchors.points[3 * cell + 1], anchors.points[3 * cell + 2]},
                    0);
        }
        return points.toArray();
    }

    private boolean isSolidAt(long cell, int corner) {
        double[] point = new double[dimension];
        long key = Cell.corner(cell, corner);
        long[] around = IntStream.range(0, 1 << dimension)
                .mapToLong(back -> key - Cell.corner(0, back))
                .toArray();
        if (Arrays.stream(around).anyMatch(grid.inside::contains)
                || Arrays.stream(around).allMatch(buried::contains)) {
            return true;
        }
        Arrays.setAll(point, k -> Cell.index(key, k) + ((corner >> k & 1) == 0 ? CORNER_INSET : -CORNER_INSET));
        return layout.model.contains(layout.lattice.placed(point), 1)[0] != 0;
    }

    private static boolean isNew(int vertex, BitSet seen) {
        if (vertex < 0) {
            return true;
        }
        boolean isNew = !seen.get(vertex);
        seen.set(vertex);
        return isNew;
    }
}
