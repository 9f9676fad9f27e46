package dev.estoc.mesh.decompose;

import dev.estoc.hull.Hull2;
import dev.estoc.mesh.voxel.Model;
import dev.estoc.mesh.voxel.Runs;
import java.util.Arrays;

/** A mesh so flat that its hulls have no volume to tell good cuts by. Its pieces are judged by their shadows instead. */
final class Sheet implements Solid {
    /** A mesh is a sheet if its hull is on average thinner than this many cells. */
    private static final double THICKNESS = 0.1;

    private final FittedSolid solid;

    /** The axis along which shadows fall. */
    private final int axis;

    /** How many faces cover each point of the shadow. */
    private final int layers;

    private Sheet(FittedSolid solid, int axis, boolean isClosed) {
        this.solid = solid;
        this.axis = axis;
        this.layers = isClosed ? 2 : 1;
    }

    /** The solid itself, or if it is flat, its view as a sheet. */
    static Solid ifFlat(FittedSolid solid, Model model) {
        Piece whole = solid.whole();
        if (solid.dimension() == 2 || whole.hull().thickness() >= THICKNESS) {
            return solid;
        }
        double[] areas = new double[3];
        Arrays.setAll(areas, axis -> shadow(whole.hull(), axis).volume);
        int axis = areas[0] > Math.max(areas[1], areas[2]) ? 0 : areas[1] > areas[2] ? 1 : 2;
        return whole.hull().volume < THICKNESS * areas[axis] ? new Sheet(solid, axis, model.isClosed()) : solid;
    }

    @Override
    public int dimension() {
        return 3;
    }

    @Override
    public Piece whole() {
        return shadow(solid.whole());
    }

    @Override
    public Piece piece(Piece parent, Runs cells, int[] region, boolean isAlone) {
        return shadow(solid.piece(parent, cells, region, isAlone));
    }

    @Override
    public float[] samples(Piece piece) {
        return solid.samples(piece);
    }

    private Piece shadow(Piece piece) {
        Clipper clipper = solid.clipper(piece);
        double area = 0;
        for (int face : piece.primitives()) {
            int count = clipper.clip(face);
            area += Math.abs(Hull2.area(seen(clipper.corners, Clipper.WIDTH, count, axis)));
        }
        return new Piece(
                piece.cells(),
                piece.box(),
                piece.primitives(),
                piece.surfaceCells(),
                shadow(piece.hull(), axis),
                area / layers);
    }

    private static Convex shadow(Convex hull, int axis) {
        return Convex.of(seen(hull.vertices, 3, hull.vertices.length / 3, axis), 2);
    }

    private static double[] seen(double[] points, int width, int count, int axis) {
        double[] seen = new double[2 * count];
        Arrays.setAll(seen, i -> points[i / 2 * width + (axis + 1 + i % 2) % 3]);
        return seen;
    }
}
