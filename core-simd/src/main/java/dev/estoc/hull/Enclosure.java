package dev.estoc.hull;

import dev.estoc.Progress;
import dev.estoc.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Hulls with few vertices that still enclose a given hull, in either dimension. An edge is replaced by one point that
 * is over every face at its two ends and adds the least volume (Sander and others, "Silhouette Clipping", 2000). That
 * point reaches at least as far as either end in each direction in which the end was the farthest, so nothing is lost,
 * even when many edges go at once.
 */
final class Enclosure {
    /** New points clear their planes by this share of the hull's size: well over the error of an accurate normal. */
    private static final double MARGIN = 0x1p-31;

    /** And by this share of the largest coordinate, which covers their own rounding. */
    private static final double ROUNDING = 0x1p-48;

    /** A round removes at most one vertex in this many, so that costs are fresh when it comes to the dear edges. */
    private static final int SHARE = 4;

    private final int dimension;
    private final Vec3[] points;
    private final Vec3[] normals;
    private final double[] areas;

    /** For each vertex, a stretch of {@link #faces} and {@link #neighbours}. */
    private final int[] starts;

    private final int[] faces;
    private final int[] neighbours;
    private final double size;
    private final double margin;

    private Enclosure(Hull3 hull) {
        Surface surface = new Surface(hull);
        this(
                3,
                vectors(hull.vertices, 3),
                vectors(surface.normals, 3),
                surface.areas,
                surface.starts,
                Arrays.stream(surface.leaving).map(edge -> edge / 3).toArray(),
                surface.neighbours);
    }

    private Enclosure(double[] outline) {
        Vec3[] corners = vectors(outline, 2);
        int count = corners.length;
        Vec3[] outward = new Vec3[count];
        double[] lengths = new double[count];
        int[] firsts = new int[count + 1];
        int[] sides = new int[2 * count];
        int[] ends = new int[2 * count];
        for (int i = 0; i < count; i++) {
            Vec3 side = corners[(i + 1) % count].sub(corners[i]);
            outward[i] = side.cross(Vec3.Z).normalize();
            lengths[i] = side.length();
            firsts[i + 1] = 2 * i + 2;
            sides[2 * i] = i;
            sides[2 * i + 1] = (i + count - 1) % count;
            ends[2 * i] = (i + 1) % count;
            ends[2 * i + 1] = (i + count - 1) % count;
        }
        this(2, corners, outward, lengths, firsts, sides, ends);
    }

    private Enclosure(
            int dimension, Vec3[] points, Vec3[] normals, double[] areas, int[] starts, int[] faces, int[] neighbours) {
        this.dimension = dimension;
        this.points = points;
        this.normals = normals;
        this.areas = areas;
        this.starts = starts;
        this.faces = faces;
        this.neighbours = neighbours;
        Vec3 low = Arrays.stream(points).reduce(points[0], Vec3::min);
        Vec3 high = Arrays.stream(points).reduce(points[0], Vec3::max);
        size = high.distance(low);
        margin = MARGIN * size + ROUNDING * (low.length() + size);
    }

    static Hull3 of(Hull3 hull, int maxVertices, Progress progress) {
        return Hull3.of(
                atUnitScale(hull.vertices, 3, xyz -> new Enclosure(Hull3.of(xyz)).reduce(maxVertices, progress)));
    }

    static double[] of(double[] outline, int maxVertices, Progress progress) {
        return Hull2.of(atUnitScale(outline, 2, xy -> new Enclosure(Hull2.of(xy)).reduce(maxVertices, progress)));
    }

    private static double[] atUnitScale(double[] given, int dimension, UnaryOperator<double[]> work) {
        Cloud cloud = new Cloud(given, dimension);
        int exponent = Math.getExponent(cloud.reach) - cloud.exponent;
        double[] result = work.apply(
                Arrays.stream(given).map(x -> Math.scalb(x, -exponent)).toArray());
        return Arrays.stream(result).map(x -> Math.scalb(x, exponent)).toArray();
    }

    private double[] reduce(int maxVertices, Progress progress) {
        double[] simplex = coordinates(simplex());
        Enclosure current = this;
        while (current.points.length > maxVertices) {
            int count = current.points.length;
            Stages.report(progress, (double) (points.length - count) / (points.length - maxVertices));
            List<Vec3> fewer = current.collapse(Math.min(count / SHARE, Math.ceilDiv(count - maxVertices, 2)));
            if (fewer.size() == count) {
                // Every edge joins parallel faces, as in a box.
                return simplex;
            }
            double[] next = coordinates(fewer);
            current = dimension == 2 ? new Enclosure(Hull2.of(next)) : new Enclosure(Hull3.of(next));
        }
        double[] reduced = coordinates(List.of(current.points));
        return volume(reduced) <= volume(simplex) ? reduced : simplex;
    }

    private double volume(double[] coordinates) {
        return dimension == 2
                ? Hull2.area(Hull2.of(coordinates))
                : Hull3.of(coordinates).volume();
    }

    /** The points after up to {@code most} of the cheapest edges that share no end have each become one. */
    private List<Vec3> collapse(int most) {
        record Collapse(int from, int to, Vec3 point) {}
        List<Collapse> collapses = new ArrayList<>();
        long[] order = new long[neighbours.length / 2];
        LowestPoint lowest = new LowestPoint();
        int[] marks = new int[points.length];
        int[] queue = new int[points.length];
        for (int from = 0; from < points.length; from++) {
            for (int at = starts[from]; at < starts[from + 1]; at++) {
                int to = neighbours[at];
                if (to < from) {
                    continue;
                }
                lowest.clear();
                addFaces(lowest, from, from);
                addFaces(lowest, to, from);
                Vec3 step = lowest.find(2 * size, margin / 2);
                if (step != null) {
                    Vec3 point = points[from].add(dimension == 2 ? new Vec3(step.x(), step.y(), 0) : step);
                    order[collapses.size()] = LongHeap.key(cost(point, from, marks, at + 1, queue), collapses.size());
                    collapses.add(new Collapse(from, to, point));
                }
            }
        }
        Arrays.sort(order, 0, collapses.size());
        List<Vec3> result = new ArrayList<>();
        boolean[] gone = new boolean[points.length];
        // Looking only so far down the list keeps a dear edge from going merely because the cheap ones share ends.
        for (int i = 0; i < Math.min(collapses.size(), 3 * most) && result.size() < most; i++) {
            Collapse collapse = collapses.get((int) order[i]);
            if (!gone[collapse.from] && !gone[collapse.to]) {
                gone[collapse.from] = true;
                gone[collapse.to] = true;
                result.add(collapse.point);
            }
        }
        for (int vertex = 0; vertex < points.length; vertex++) {
            if (!gone[vertex]) {
                result.add(points[vertex]);
            }
        }
        return result;
    }

    private void addFaces(LowestPoint lowest, int vertex, int origin) {
        Vec3 corner = points[vertex].sub(points[origin]);
        for (int at = starts[vertex]; at < starts[vertex + 1]; at++) {
            lowest.add(normals[faces[at]], normals[faces[at]].dot(corner) + margin, areas[faces[at]]);
        }
    }

    /**
     * In proportion to the volume of the cones from a point to the faces that it is over, of which some are at a vertex.
     * Each face counts once for each of its corners.
     *
     * @param marks holds {@code mark} for no vertex yet
     */
    private double cost(Vec3 point, int vertex, int[] marks, int mark, int[] queue) {
        double sum = 0;
        marks[vertex] = mark;
        queue[0] = vertex;
        for (int head = 0, tail = 1; head < tail; head++) {
            Vec3 arm = point.sub(points[queue[head]]);
            for (int at = starts[queue[head]]; at < starts[queue[head] + 1]; at++) {
                double height = normals[faces[at]].dot(arm);
                if (height > 0) {
                    sum += areas[faces[at]] * height;
                    if (marks[neighbours[at]] != mark) {
                        marks[neighbours[at]] = mark;
                        queue[tail++] = neighbours[at];
                    }
                }
            }
        }
        return sum;
    }

    /** The least simplex around a box that lies on the largest face and holds every point. */
    private List<Vec3> simplex() {
        int largest = 0;
        for (int at = 0; at < faces.length; at++) {
            largest = areas[faces[at]] > areas[faces[largest]] ? at : largest;
        }
        Vec3 up = normals[faces[largest]];
        Vec3 along = dimension == 2 ? Vec3.Z.cross(up) : across(up);
        Vec3[] axes = {up, along, up.cross(along)};
        Vec3 corner = points[0];
        List<Vec3> sides = new ArrayList<>(List.of(Vec3.ZERO));
        for (int k = 0; k < dimension; k++) {
            Vec3 axis = axes[k];
            var heights = Arrays.stream(points)
                    .mapToDouble(point -> axis.dot(point.sub(points[0])))
                    .summaryStatistics();
            double clearance = 4 * margin;
            corner = corner.add(axis.scale(heights.getMin() - clearance));
            sides.add(axis.scale(dimension * (heights.getMax() - heights.getMin() + 2 * clearance)));
        }
        return sides.stream().map(corner::add).toList();
    }

    /** The normal most nearly square to a direction, made quite square to it. */
    private Vec3 across(Vec3 up) {
        Vec3 best = Math.abs(up.x()) < 0.5 ? Vec3.X : Vec3.Y;
        for (Vec3 normal : normals) {
            best = Math.abs(normal.dot(up)) < Math.abs(best.dot(up)) ? normal : best;
        }
        return best.sub(up.scale(best.dot(up))).normalize();
    }

    private double[] coordinates(List<Vec3> vectors) {
        double[] coordinates = new double[dimension * vectors.size()];
        Arrays.setAll(coordinates, i -> vectors.get(i / dimension).get(i % dimension));
        return coordinates;
    }

    private static Vec3[] vectors(double[] p, int dimension) {
        Vec3[] vectors = new Vec3[p.length / dimension];
        Arrays.setAll(
                vectors, i -> new Vec3(p[dimension * i], p[dimension * i + 1], dimension == 2 ? 0 : p[3 * i + 2]));
        return vectors;
    }
}
