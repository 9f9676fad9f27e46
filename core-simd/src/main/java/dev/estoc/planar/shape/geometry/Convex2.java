package dev.estoc.planar.shape.geometry;

import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.ConvexShape2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.query.Feature;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A convex shape: a {@link Polygon}, and the numbers that its kind gives to the features. */
public final class Convex2 extends Geometry2 {
    private static final int[] NO_CORNERS = {};

    /** Covers the rounding of a transformed point, as a share of its distance from the origin. */
    private static final double ROUNDING = 0x1p-49;

    public final Polygon polygon;

    /** The middle of the core's box, and half its size. */
    public final Vec2 center;

    public final Vec2 half;

    /** Whether the core is all of that box, and the box is about the origin. */
    public final boolean isBox;

    /** The points of a segment or a triangle as they were given, and which of them each vertex of the core is. */
    private final List<Vec2> given;

    private final int[] corners;

    private Convex2(Polygon polygon, List<Vec2> given) {
        this.polygon = polygon;
        this.given = given;
        corners = given.isEmpty() ? NO_CORNERS : new int[polygon.count];
        Arrays.setAll(corners, vertex -> given.indexOf(vertex(vertex)));
        Vec2 low = new Vec2(
                vertex(polygon.support(-1, 0)).x(),
                vertex(polygon.support(0, -1)).y());
        Vec2 high = new Vec2(
                vertex(polygon.support(1, 0)).x(), vertex(polygon.support(0, 1)).y());
        center = low.add(high).scale(0.5);
        half = high.sub(center).max(center.sub(low));
        isBox = polygon.count == (half.x() > 0 ? 2 : 1) * (half.y() > 0 ? 2 : 1)
                && center.length() == 0
                && IntStream.range(0, polygon.count)
                        .allMatch(vertex -> vertex(vertex).abs().distance(half) == 0);
    }

    /** From distinct corners in counter-clockwise order. */
    public static Convex2 polygon(double... xy) {
        return new Convex2(new Polygon(xy, 0), List.of());
    }

    public static Convex2 segment(Vec2 a, Vec2 b) {
        Polygon core = new Polygon();
        core.setSegment(a.x(), a.y(), b.x(), b.y());
        return new Convex2(core, List.of(a, b));
    }

    public static Convex2 triangle(Vec2 a, Vec2 b, Vec2 c) {
        Polygon core = new Polygon();
        core.setTriangle(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
        return new Convex2(core, List.of(a, b, c));
    }

    public static Convex2 of(ConvexShape2 shape) {
        return (Convex2) Geometry2.of(shape);
    }

    public Convex2 grown(double radius) {
        return new Convex2(new Polygon(Arrays.copyOf(polygon.xy, 2 * polygon.count), polygon.radius + radius), given);
    }

    public Vec2 vertex(int vertex) {
        return Flat.get(polygon.xy, vertex);
    }

    public Vec2 normal(int edge) {
        return Flat.get(polygon.normals, edge);
    }

    /** The shape's own code for a feature of the core. */
    public int name(int feature) {
        if (corners.length == 0) {
            return feature;
        }
        int from = corners[feature / 4];
        if (feature == Features.vertex(feature / 4)) {
            return Features.vertex(from);
        }
        int to = corners[polygon.next(feature / 4)];
        return Features.edge((from + 1) % given.size() == to ? from : to);
    }

    @Override
    public boolean castRay(Probe probe, boolean solid) {
        double t = enter(probe, 1);
        if (t < 0) {
            t = -enter(probe, -1);
            if (t > 0 && polygon.radius == 0 && polygon.locate(probe.x, probe.y) == 0) {
                // It starts on an edge, and runs along it.
                polygon.project(probe.x, probe.y, probe);
                describe(probe);
                t = 0;
            } else if (t > 0 && solid) {
                probe.setInterior();
                return true;
            }
        }
        probe.t = t;
        return t >= 0 && t <= probe.limit && t < Polygon.MISS;
    }

    @Override
    public void castAll(Probe probe, Consumer<Probe> visitor) {
        if (!castRay(probe, false)) {
            return;
        }
        double first = probe.t;
        visitor.accept(probe);
        probe.t = -enter(probe, -1);
        // A ray that only touches, or that crosses a shape with no thickness, meets it once.
        if (probe.t <= probe.limit && probe.t - first > 0x1p-46 * first) {
            visitor.accept(probe);
        }
    }

    @Override
    public boolean nearest(Probe probe) {
        double radius = polygon.radius;
        probe.t = Math.abs(polygon.project(probe.x, probe.y, probe) - radius);
        probe.setNearest(probe.px + radius * probe.nx, probe.py + radius * probe.ny, 0);
        describe(probe);
        return probe.t <= probe.limit;
    }

    @Override
    public boolean contains(Probe probe) {
        return polygon.radius == 0
                ? polygon.locate(probe.x, probe.y) >= 0
                : polygon.project(probe.x, probe.y, probe) <= polygon.radius;
    }

    private double enter(Probe probe, double sign) {
        double t = polygon.enter(probe.x, probe.y, sign * probe.dx, sign * probe.dy, polygon.radius, probe);
        if (t < Polygon.MISS) {
            describe(probe);
        }
        return t;
    }

    /** Turns the core's feature and share into the shape's feature and weights. */
    private void describe(Probe probe) {
        double share = probe.weights[1];
        probe.setWholeShape();
        if (corners.length > 0 && polygon.radius == 0) {
            Arrays.fill(probe.weights, 0);
            probe.weights[corners[polygon.next(probe.feature / 4)]] = share;
            probe.weights[corners[probe.feature / 4]] = 1 - share;
        }
        probe.feature = name(probe.feature);
    }

    @Override
    public Aabb2 box(Pose2 pose) {
        double grown = polygon.radius;
        if (!pose.equals(Pose2.IDENTITY)) {
            grown += ROUNDING * (center.length() + half.length() + polygon.radius);
        }
        Vec2 x = pose.inverseTransformVector(Vec2.X);
        Vec2 y = pose.inverseTransformVector(Vec2.Y);
        return new Aabb2(
                pose.position().sub(new Vec2(reach(x.negate()) + grown, reach(y.negate()) + grown)),
                pose.position().add(new Vec2(reach(x) + grown, reach(y) + grown)));
    }

    private double reach(Vec2 direction) {
        return polygon.along(polygon.support(direction.x(), direction.y()), direction.x(), direction.y());
    }

    @Override
    public BoundingSphere boundingSphere() {
        double farthest = 0;
        for (int vertex = 0; vertex < polygon.count; vertex++) {
            farthest = Math.max(farthest, vertex(vertex).distance(center));
        }
        return new BoundingSphere(Flat.lift(center), farthest + polygon.radius);
    }

    /** The core, a rectangle on each edge, and a sector at each corner. */
    @Override
    public MassProperties2 mass() {
        double radius = polygon.radius;
        Moments2 moments = new Moments2(Vec2.ZERO);
        for (int edge = 0; edge < polygon.count && (radius > 0 || polygon.count > 2); edge++) {
            Vec2 a = vertex(edge).sub(center);
            Vec2 b = vertex(polygon.next(edge)).sub(center);
            Vec2 out = normal(edge).scale(radius);
            moments.addEdge(a, a.add(out));
            moments.addEdge(a.add(out), b.add(out));
            moments.addEdge(b.add(out), b);
            moments.addSector(a, radius, normal(polygon.previous(edge)), normal(edge), turn(edge));
        }
        MassProperties2 centred = moments.toMass();
        return MassProperties2.of(centred.mass(), centred.center().add(center), centred.principalInertia());
    }

    /** The angle between the edges at a vertex. */
    private double turn(int vertex) {
        Vec2 before = normal(polygon.previous(vertex));
        Vec2 after = normal(vertex);
        return polygon.count == 1 ? 2 * Math.PI : StrictMath.atan2(Math.abs(before.cross(after)), before.dot(after));
    }

    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        checkPart(part, 1);
        int count = given.isEmpty() ? polygon.count : given.size();
        Features.check(feature, count, count == 1 ? 0 : count, 0);
        for (int index = 0; index < polygon.count && polygon.count > 1; index++) {
            if (name(Features.edge(index)) == feature.code()) {
                return Optional.of(Flat.lift(normal(index)));
            }
            if (name(Features.vertex(index)) == feature.code() && polygon.radius == 0) {
                Vec2 before = normal(polygon.previous(index));
                Vec2 after = normal(index);
                Vec2 mean = before.dot(after) > 0
                        ? before.add(after)
                        : before.sub(after).perpendicular();
                return Optional.of(Flat.lift(mean.normalize()));
            }
        }
        return Optional.empty();
    }

    @Override
    public double linearThickness() {
        Vec2 middle = mass().center();
        return polygon.radius + Math.max(-polygon.project(middle.x(), middle.y(), new Probe()), 0);
    }

    @Override
    public double angularThickness() {
        return polygon.count == 1 ? Math.PI : Math.PI / 2;
    }

    /** Points of the outline, counter-clockwise, with a circle cut into at least so many pieces. */
    public double[] loop(int subdivisions) {
        if (polygon.radius == 0) {
            return Arrays.copyOf(polygon.xy, 2 * polygon.count);
        }
        List<Vec2> points = new ArrayList<>();
        for (int vertex = 0; vertex < polygon.count; vertex++) {
            double turn = turn(vertex);
            // The small step down keeps rounding from adding a piece to an exact share of the circle.
            int pieces = (int) Math.max(Math.ceil(turn / (2 * Math.PI) * subdivisions - 1e-9), 1);
            Vec2 start = normal(polygon.previous(vertex)).scale(polygon.radius);
            for (int piece = 0; piece < pieces; piece++) {
                double angle = turn * piece / pieces;
                Vec2 out = start.scale(StrictMath.cos(angle))
                        .add(start.perpendicular().scale(StrictMath.sin(angle)));
                points.add(vertex(vertex).add(out));
            }
            if (polygon.count > 1) {
                points.add(vertex(vertex).add(normal(vertex).scale(polygon.radius)));
            }
        }
        return Flat.coordinates(points.toArray(Vec2[]::new));
    }

    @Override
    public Figure segments(int subdivisions) {
        double[] loop = loop(subdivisions);
        return Figure.chain(loop, loop.length > 4);
    }

    @Override
    public Figure triangles(int subdivisions) {
        return Figure.fan(loop(subdivisions));
    }
}
