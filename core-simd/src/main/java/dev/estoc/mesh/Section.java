package dev.estoc.mesh;

import java.util.List;

/**
 * Where a plane passes through a mesh.
 *
 * @param side where the mesh is. There are paths only if it is on both sides
 * @param paths the curves in which the plane meets the surface
 * @param area what the closed paths enclose, less their holes; never negative
 */
public record Section(Side side, List<Path> paths, double area) {
    /** Keeps an unchangeable copy of the list. */
    public Section {
        paths = List.copyOf(paths);
    }

    /**
     * One curve. Seen from the positive side, an outline runs counter-clockwise and a hole clockwise.
     *
     * @param points x, y, z of each point, in order. The array is the caller's own
     * @param closed whether it is a loop, in which case its last point repeats its first
     * @param area what it encloses: negative for a hole, and 0 if it is open
     */
    @SuppressWarnings("ArrayRecordComponent") // Paths are long, and go straight into other arrays.
    public record Path(double[] points, boolean closed, double area) {}
}
