package dev.estoc.planar.mesh;

import dev.estoc.planar.math.Vec2;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The generalised winding number of segments that need not close: the angle that they span as seen from a point, in
 * turns. Where segments join, their bearings cancel. What is left is the bearings of the loose ends, and a whole turn
 * for each segment that passes on the point's left, where bearings jump.
 */
final class OpenWinding {
    private final double[] xy;
    private final int[] segments;

    /** For each place, how many more segments end there than start. It is never 0. */
    private final Map<Vec2, Integer> looseEnds = new LinkedHashMap<>();

    /** The segments that reach into each of some level bands. */
    private final int[][] bands;

    private final double bottom;
    private final double scale;

    OpenWinding(double[] xy, int[] segments) {
        this.xy = xy;
        this.segments = segments;
        for (int at = 0; at < segments.length; at++) {
            Vec2 place = new Vec2(xy[2 * segments[at]] + 0.0, xy[2 * segments[at] + 1] + 0.0);
            looseEnds.merge(place, at % 2 == 0 ? -1 : 1, Integer::sum);
        }
        looseEnds.values().removeIf(surplus -> surplus == 0);
        var heights = IntStream.of(segments).mapToDouble(v -> xy[2 * v + 1]).summaryStatistics();
        bands = new int[1 + (int) Math.sqrt(segments.length)][];
        bottom = heights.getMin();
        scale = bands.length / (heights.getMax() - bottom);
        IntStream.Builder[] lists = new IntStream.Builder[bands.length];
        Arrays.setAll(lists, _ -> IntStream.builder());
        for (int at = 0; at < segments.length; at += 2) {
            int first = band(xy[2 * segments[at] + 1]);
            int second = band(xy[2 * segments[at + 1] + 1]);
            for (int band = Math.min(first, second); band <= Math.max(first, second); band++) {
                lists[band].add(at);
            }
        }
        Arrays.setAll(bands, band -> lists[band].build().toArray());
    }

    double at(double x, double y) {
        double turns = 0;
        for (int at : bands[band(y)]) {
            int from = 2 * segments[at];
            int to = 2 * segments[at + 1];
            boolean falls = xy[from + 1] >= y;
            if (falls != (xy[to + 1] >= y)) {
                double share = (y - xy[from + 1]) / (xy[to + 1] - xy[from + 1]);
                turns += xy[from] - x + share * (xy[to] - xy[from]) >= 0 ? 0 : falls ? 1 : -1;
            }
        }
        for (Map.Entry<Vec2, Integer> end : looseEnds.entrySet()) {
            turns += end.getValue()
                    * StrictMath.atan2(end.getKey().y() - y + 0.0, end.getKey().x() - x)
                    / Math.TAU;
        }
        return turns;
    }

    private int band(double y) {
        return Math.clamp((long) ((y - bottom) * scale), 0, bands.length - 1);
    }
}
