package dev.estoc.mesh.voxel;

import java.util.Arrays;

/**
 * The faces between the cells of a set and the rest, turned outward, as triangles or in 2D as segments. They share
 * their vertices, so the result is closed.
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are handed over, not shared.
public record Boundary(double[] vertices, int[] primitives) {
    /** Corners, as in {@link Cell#corner}, for the low and the high side along x, then along y, then along z. */
    private static final int[][] TRIANGLES = {
        {0, 4, 6, 0, 6, 2}, {1, 3, 7, 1, 7, 5},
        {0, 1, 5, 0, 5, 4}, {2, 6, 7, 2, 7, 3},
        {0, 2, 3, 0, 3, 1}, {4, 5, 7, 4, 7, 6}
    };

    private static final int[][] SEGMENTS = {{2, 0}, {1, 3}, {0, 1}, {3, 2}};

    public static Boundary of(Runs cells, Lattice lattice) {
        int[][] sides = lattice.dimension() == 2 ? SEGMENTS : TRIANGLES;
        Runs[] exposed = new Runs[sides.length];
        Arrays.setAll(exposed, side -> cells.minus(cells, (side % 2 == 0 ? -1 : 1) * Cell.step(side / 2)));
        long faceCount = Arrays.stream(exposed).mapToLong(Runs::cellCount).sum();
        long[] corners = new long[Runs.checkLength(faceCount * sides[0].length)];
        int length = 0;
        for (int side = 0; side < sides.length; side++) {
            for (long key : exposed[side].keys()) {
                for (int corner : sides[side]) {
                    corners[length++] = Cell.corner(key, corner);
                }
            }
        }
        long[] vertices = Arrays.stream(corners).sorted().distinct().toArray();
        int[] primitives = new int[length];
        Arrays.setAll(primitives, i -> Arrays.binarySearch(vertices, corners[i]));
        return new Boundary(lattice.points(vertices, 0), primitives);
    }
}
