package dev.estoc.planar.mesh;

import dev.estoc.mesh.Side;
import java.util.List;

/**
 * Where a line passes through a polyline.
 *
 * @param side where the polyline is. There are paths only if it is on both sides
 * @param paths in order along the line, which runs a quarter turn counter-clockwise from its normal
 * @param length how much of the line is inside the closed loops
 */
public record Section2(Side side, List<Path> paths, double length) {
    /** Keeps an unchangeable copy of the list. */
    public Section2 {
        paths = List.copyOf(paths);
    }

    /**
     * A chord through the inside of the closed loops, or a point where an open path crosses.
     *
     * @param points x and y of the chord's two ends, or of the one point. The array is the caller's own
     * @param closed whether it is a chord
     * @param length the chord's length, or 0
     */
    @SuppressWarnings("ArrayRecordComponent") // As in three dimensions.
    public record Path(double[] points, boolean closed, double length) {}
}
