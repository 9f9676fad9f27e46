package dev.estoc.mesh.cut;

import dev.estoc.mesh.Side;
import dev.estoc.mesh.polygon.Drawing;
import dev.estoc.mesh.polygon.Ints;
import dev.estoc.mesh.polygon.Pace;
import dev.estoc.planar.mesh.Section2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Cuts a polyline by parallel lines. Its closed loops bound a solid, and its open paths are only curves. */
public final class PolylineCuts {
    private final Knife knife;
    private final int[] segments;

    /** The segments before this are those of open paths. */
    private final int firstClosed;

    /** A point on a line, and how the winding number changes there. */
    private record Stop(int point, double along, int step) {}

    public PolylineCuts(Drawing drawing, double[] normal, double tolerance) {
        double[] vertices = drawing.vertices();
        int[] unordered = drawing.weldedSegments();
        Ints ordered = new Ints(unordered.length);
        int open = 0;
        for (int[] path : Chains.of(unordered, vertices.length / 2)) {
            for (int index = 1; index < path.length; index++) {
                ordered.add(path[index - 1], path[index]);
            }
            open += Chains.isClosed(path) ? 0 : path.length - 1;
        }
        firstClosed = open;
        segments = ordered.toArray();
        knife = new Knife(vertices, segments, normal, tolerance);
    }

    public Side side(double offset) {
        return knife.side(knife.level(offset));
    }

    public List<Section2> sections(double[] offsets, Pace pace) {
        Ints[] crossed = knife.straddlers(offsets);
        List<Section2> sections = new ArrayList<>();
        for (int index = 0; index < offsets.length; index++) {
            Side side = side(offsets[index]);
            sections.add(
                    side == Side.BOTH
                            ? section(knife.level(offsets[index]), crossed[index])
                            : new Section2(side, List.of(), 0));
            pace.reach(index, offsets.length);
        }
        pace.finish();
        return List.copyOf(sections);
    }

    private Section2 section(double level, Ints crossed) {
        double[] places = new double[2 * crossed.size()];
        List<Stop> stops = new ArrayList<>();
        for (int index = 0; index < crossed.size(); index++) {
            int at = 2 * crossed.get(index);
            int rising = knife.isBelow(segments[at], level);
            knife.crossing(segments[at + 1 - rising], segments[at + rising], level, places, 2 * index);
            stops.add(stop(places, index, at < 2 * firstClosed ? 0 : 2 * rising - 1));
        }
        stops.sort(Comparator.comparingDouble(Stop::along));
        List<Section2.Path> paths = new ArrayList<>();
        double total = 0;
        Stop entry = null;
        int winding = 0;
        for (int index = 0; index < stops.size(); index++) {
            Stop stop = stops.get(index);
            int at = 2 * stop.point;
            winding += stop.step;
            if (stop.step == 0) {
                paths.add(new Section2.Path(new double[] {places[at], places[at + 1]}, false, 0));
            }
            // Stops at one place count together, so that touching loops give one chord.
            if (index + 1 < stops.size() && stops.get(index + 1).along == stop.along) {
                continue;
            }
            if (entry == null && winding != 0) {
                entry = stop;
            } else if (entry != null && winding == 0) {
                double[] ends = {places[2 * entry.point], places[2 * entry.point + 1], places[at], places[at + 1]};
                double length = StrictMath.hypot(ends[2] - ends[0], ends[3] - ends[1]);
                paths.add(new Section2.Path(ends, true, length));
                total += length;
                entry = null;
            }
        }
        return new Section2(Side.BOTH, paths, total);
    }

    /** A line runs a quarter turn counter-clockwise from its normal. One coordinate orders its points. */
    private Stop stop(double[] places, int point, int step) {
        double way = Math.signum(knife.normal[knife.steepest]) * (knife.steepest == 0 ? 1 : -1);
        return new Stop(point, way * places[2 * point + 1 - knife.steepest] + 0.0, step);
    }

    /** The half on the negative or the positive side of a line that has vertices on both, with its loops closed. */
    public Drawing half(double offset, boolean positive) {
        double level = knife.level(offset);
        int side = positive ? 1 : -1;
        int count = knife.vertices.length / 2;
        double[] places = Arrays.copyOf(knife.vertices, knife.vertices.length + segments.length);
        int[] surplus = new int[places.length / 2];
        Ints links = new Ints();
        for (int at = 0; at < segments.length; at += 2) {
            int[] ends = {segments[at], segments[at + 1]};
            int from = knife.sign(ends[0], level);
            int to = knife.sign(ends[1], level);
            boolean open = at < 2 * firstClosed;
            if (from * to < 0) {
                knife.crossing(ends[from < 0 ? 0 : 1], ends[from < 0 ? 1 : 0], level, places, 2 * count);
                ends[from == side ? 1 : 0] = count++;
            }
            if (from == side || to == side || (open && from == 0 && to == 0 && !positive)) {
                links.add(ends[0], ends[1]);
                surplus[ends[0]] += open ? 0 : 1;
                surplus[ends[1]] -= open ? 0 : 1;
            }
        }
        cap(places, surplus, links);
        Drawing.Builder half = new Drawing.Builder();
        for (int[] path : Chains.of(links.toArray(), count)) {
            half.add(Chains.points(path, places, 2), Chains.isClosed(path));
        }
        return half.build();
    }

    /** Links the loose ends along the line, as often as it takes for as many links to leave each as arrive. */
    private void cap(double[] places, int[] surplus, Ints links) {
        List<Stop> stops = new ArrayList<>();
        for (int point = 0; point < surplus.length; point++) {
            if (surplus[point] != 0) {
                stops.add(stop(places, point, surplus[point]));
            }
        }
        stops.sort(Comparator.comparingDouble(Stop::along));
        for (int index = 1, owed = 0; index < stops.size(); index++) {
            owed += stops.get(index - 1).step;
            for (int times = Math.abs(owed); times > 0; times--) {
                links.add(stops.get(owed > 0 ? index : index - 1).point, stops.get(owed > 0 ? index - 1 : index).point);
            }
        }
    }
}
