package dev.estoc.shape.composite;

import dev.estoc.math.Vec3;
import dev.estoc.math.exact.Exact;
import dev.estoc.query.Feature;
import dev.estoc.query.Projection;
import dev.estoc.query.batch.Triples;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The region that a closed, flat polyline encloses: the points of its plane that it goes round an odd number of times. */
public final class FlatOutline {
    /** How far a vertex may be from the plane, as a share of the size: enough for coordinates that were floats. */
    private static final double FLAT = 1e-6;

    private final PolylineGeometry line;
    private final Vec3 corner;

    /** The plane's unit normal, or zero if the vertices are in line. */
    private final Vec3 normal;

    /** The axes that the region is seen on. */
    private final int u;

    private final int v;

    FlatOutline(PolylineGeometry line) {
        this.line = line;
        double[] vertices = line.copyVertices();
        int[] segments = line.copySegments();
        if (segments.length == 0 || !Chains.isClosed(vertices, segments)) {
            throw new IllegalStateException(
                    "only a closed polyline has an inside, and this one is empty or has loose ends");
        }
        Vec3 first = Triples.get(vertices, 3 * segments[0]);
        List<Vec3> offsets = IntStream.of(segments)
                .mapToObj(vertex -> Triples.get(vertices, 3 * vertex).sub(first))
                .toList();
        Vec3 along = longest(offsets.stream());
        Vec3 unit = along.length() > 0 ? along.normalize() : along;
        Vec3 across = longest(offsets.stream().map(unit::cross));
        corner = first;
        normal = across.length() > 0 ? across.normalize() : across;
        for (int end = 0; end < segments.length; end++) {
            double height = Math.abs(offsets.get(end).dot(normal));
            if (height > FLAT * along.length()) {
                throw new IllegalStateException("only a flat polyline has an inside, but vertex " + segments[end]
                        + " is " + height + " from the plane of others");
            }
        }
        int facing = 0;
        for (int axis = 1; axis < 3; axis++) {
            facing = Math.abs(normal.get(axis)) > Math.abs(normal.get(facing)) ? axis : facing;
        }
        u = (facing + 1) % 3;
        v = (facing + 2) % 3;
    }

    private static Vec3 longest(Stream<Vec3> vectors) {
        return vectors.max(Comparator.comparingDouble(Vec3::length)).orElseThrow();
    }

    /** The closest point of the region, given that of the outline. */
    public Projection project(Vec3 point, Projection onOutline) {
        double height = point.sub(corner).dot(normal);
        Vec3 foot = point.sub(normal.scale(height));
        if (Math.abs(height) >= onOutline.distance() || normal.length() == 0 || !encloses(foot)) {
            return onOutline;
        }
        Vec3 none = new Vec3(Double.NaN, Double.NaN, Double.NaN);
        return new Projection(Math.abs(height), onOutline.part(), foot, Feature.INTERIOR, none, true);
    }

    /** Counts the segments that a ray along the first axis crosses. */
    private boolean encloses(Vec3 point) {
        double[] strip = new double[6];
        Arrays.fill(strip, 0, 3, Double.NEGATIVE_INFINITY);
        Arrays.fill(strip, 3, 6, Double.POSITIVE_INFINITY);
        double x = point.get(u);
        double y = point.get(v);
        strip[u] = x;
        strip[v] = y;
        strip[v + 3] = y;
        PartWalk walk = new PartWalk();
        walk.startOverlap(line, strip);
        Exact exact = new Exact();
        double[] ends = new double[6];
        boolean inside = false;
        for (int segment; (segment = walk.next(line)) >= 0; ) {
            line.corners(segment, ends);
            boolean rises = ends[3 + v] > y;
            if (rises != (ends[v] > y)) {
                inside ^= rises == (exact.orient2d(ends[u], ends[v], ends[3 + u], ends[3 + v], x, y) > 0);
            }
        }
        return inside;
    }
}
