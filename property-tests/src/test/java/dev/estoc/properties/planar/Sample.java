package dev.estoc.properties.planar;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.ConvexShape2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.HeightField2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Segment2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.SupportShape2;
import dev.estoc.planar.shape.TriMesh2;
import dev.estoc.planar.shape.Triangle2;
import dev.estoc.planar.shape.Voxels2;
import dev.estoc.properties.Dice;
import dev.estoc.properties.oracle.Blob;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A random shape, about 2 across, and the same for the oracle.
 *
 * @param parts the convex pieces that it is the union of
 * @param skin the pieces whose outlines make up its own
 * @param loops the segments that go round an inside, for each polyline in it
 */
record Sample(Shape2 shape, List<Blob> parts, List<Blob> skin, List<List<Blob>> loops) {
    enum Kind {
        BALL,
        CUBOID,
        CAPSULE,
        SEGMENT,
        TRIANGLE,
        HULL,
        ROUNDED,
        SUPPORT,
        HALF_SPACE,
        PATH,
        OUTLINE,
        HEIGHT_FIELD,
        MESH,
        VOXELS,
        COMPOUND;

        static final List<Kind> ALL = List.of(values());
    }

    /** Makes points and poses. On a lattice, edges line up, corners coincide and shapes touch exactly. */
    record Source(Dice dice, boolean lattice) {
        static Source of(long seed) {
            Dice dice = new Dice(seed);
            return new Source(dice, dice.oneIn(3));
        }

        Vec2 point() {
            Vec3 point = lattice ? dice.lattice(2).scale(0.5) : dice.vector();
            return new Vec2(point.x(), point.y());
        }

        Vec2 direction() {
            Vec2 direction = point();
            return direction.length() > 0 ? direction : direction();
        }

        double size() {
            return lattice ? 0.25 * dice.between(1, 4) : 0.05 + dice.share();
        }

        Pose2 pose() {
            Vec2 turn = lattice ? dice.pick(List.of(Vec2.X, Vec2.Y, Vec2.X.negate())) : direction();
            return new Pose2(point().scale(dice.between(1, 2)), new Rot2(turn.x(), turn.y()));
        }
    }

    static Sample of(Kind kind, Source source) {
        Vec2 a = source.point();
        Vec2 b = source.point();
        Vec2 c = source.point();
        double size = source.size();
        return switch (kind) {
            case BALL -> convex(new Ball2(size), Blob.of(0, size, Vec2.ZERO));
            case CUBOID -> {
                Vec2 half = new Vec2(size, source.size());
                yield convex(new Cuboid2(half), box(0, half.negate(), half));
            }
            case CAPSULE ->
                source.dice.oneIn(2)
                        ? convex(new Capsule2(a, b, size / 2), Blob.of(0, size / 2, a, b))
                        : convex(new Capsule2(size, 0.25), Blob.of(0, 0.25, new Vec2(0, -size), new Vec2(0, size)));
            case SEGMENT -> convex(new Segment2(a, b), Blob.of(0, 0, a, b));
            case TRIANGLE -> convex(new Triangle2(a, b, c), Blob.of(0, 0, a, b, c));
            case HULL, SUPPORT -> {
                List<Vec2> points = List.of(a, b, c, c.add(new Vec2(size, 0)), c.add(new Vec2(0, 0.5)));
                yield convex(
                        kind == Kind.HULL
                                ? ConvexHull2.of(flat(points))
                                : new SupportShape2(
                                        along -> Collections.max(points, Comparator.comparingDouble(along::dot))),
                        new Blob(0, points, 0, Optional.empty()));
            }
            case ROUNDED -> {
                Sample inner = of(source.dice.pick(Kind.ALL.subList(0, Kind.ALL.indexOf(Kind.ROUNDED))), source);
                yield convex(
                        ((ConvexShape2) inner.shape).rounded(size / 4),
                        inner.parts.getFirst().grown(size / 4));
            }
            case HALF_SPACE -> {
                Vec2 normal = source.direction();
                yield convex(
                        new HalfSpace2(normal), new Blob(0, List.of(Vec2.ZERO), 0, Optional.of(normal.normalize())));
            }
            case PATH, OUTLINE -> polyline(source, kind == Kind.OUTLINE);
            case HEIGHT_FIELD -> heightField(source);
            case MESH, VOXELS -> cells(source, kind == Kind.MESH);
            case COMPOUND -> compound(source);
        };
    }

    static double[] flat(List<Vec2> points) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }

    static Blob box(int part, Vec2 low, Vec2 high) {
        return Blob.of(part, 0, low, new Vec2(high.x(), low.y()), high, new Vec2(low.x(), high.y()));
    }

    private static Sample convex(Shape2 shape, Blob blob) {
        return new Sample(shape, List.of(blob), List.of(blob), List.of());
    }

    /** A scribble. An open one ends far from its start. */
    private static Sample polyline(Source source, boolean closed) {
        List<Vec2> points =
                new ArrayList<>(Dice.many(source.dice.between(2, source.dice.oneIn(4) ? 40 : 6), source::point));
        points.add(closed ? points.getFirst() : new Vec2(1.5, 0));
        List<Blob> segments = IntStream.range(1, points.size())
                .mapToObj(end -> Blob.of(end - 1, 0, points.get(end - 1), points.get(end)))
                .toList();
        return new Sample(Polyline2.of(flat(points)), segments, segments, closed ? List.of(segments) : List.of());
    }

    private static Sample heightField(Source source) {
        int count = 1 << source.dice.between(1, 4);
        double[] heights =
                DoubleStream.generate(() -> source.point().y()).limit(count + 1).toArray();
        byte[] cells = new byte[count];
        List<Blob> segments = new ArrayList<>();
        for (int cell = 0; cell < count; cell++) {
            if (cell > 0 && source.dice.oneIn(4)) {
                cells[cell] = HeightField2.HOLE;
            } else {
                Vec2 left = new Vec2(4.0 * cell / count - 2, heights[cell] / 2);
                segments.add(Blob.of(cell, 0, new Vec2(left.x() + 4.0 / count, heights[cell + 1] / 2), left));
            }
        }
        return new Sample(HeightField2.of(heights, new Vec2(4, 0.5), cells), segments, segments, List.of());
    }

    /** Cells of a grid, as voxels or as a soup of triangles that run either way. */
    private static Sample cells(Source source, boolean mesh) {
        Vec2 origin = source.point().scale(0.5);
        List<Vec2> cells = Dice.many(source.dice.between(1, 16), () -> source.dice.lattice(2)).stream()
                .map(cell -> new Vec2(cell.x(), cell.y()))
                .distinct()
                .toList();
        List<Blob> parts = new ArrayList<>();
        for (Vec2 cell : cells) {
            Blob box = box(
                    parts.size(),
                    origin.add(cell.scale(0.5)),
                    origin.add(cell.add(new Vec2(1, 1)).scale(0.5)));
            List<Vec2> at = box.points();
            parts.add(mesh ? Blob.of(parts.size(), 0, at.get(0), at.get(1), at.get(2)) : box);
            if (mesh) {
                parts.add(Blob.of(parts.size(), 0, at.get(0), at.get(3), at.get(2)));
            }
        }
        List<Blob> skin = new ArrayList<>();
        for (Blob part : parts) {
            for (int side = 0, count = part.points().size(); side < count; side++) {
                List<Vec2> ends = List.of(part.points().get(side), part.points().get((side + 1) % count));
                if (parts.stream()
                                .filter(other -> other.points().containsAll(ends))
                                .count()
                        == 1) {
                    skin.add(new Blob(part.part(), ends, 0, Optional.empty()));
                }
            }
        }
        List<Vec2> corners =
                parts.stream().flatMap(part -> part.points().stream()).toList();
        Shape2 shape = mesh
                ? TriMesh2.of(flat(corners), IntStream.range(0, corners.size()).toArray())
                : Voxels2.of(
                        origin,
                        0.5,
                        Arrays.stream(flat(cells))
                                .mapToInt(index -> (int) index)
                                .toArray());
        return new Sample(shape, parts, skin, List.of());
    }

    private static Sample compound(Source source) {
        List<Compound2.Part> given = new ArrayList<>();
        Sample whole = new Sample(Compound2.of(List.of()), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        boolean many = source.dice.oneIn(5);
        for (int part = 0, count = many ? 20 : source.dice.between(1, 3); part < count; part++) {
            Pose2 pose = source.pose();
            Sample child = of(source.dice.pick(many ? Kind.ALL.subList(0, 5) : Kind.ALL), source);
            given.add(new Compound2.Part(pose, child.shape));
            Sample placed = child.moved(pose, part);
            whole.parts.addAll(placed.parts);
            whole.skin.addAll(placed.skin);
            whole.loops.addAll(placed.loops);
        }
        return new Sample(Compound2.of(given), whole.parts, whole.skin, whole.loops);
    }

    /** The same shape, with the oracle's pieces at a pose. */
    Sample at(Pose2 pose) {
        return moved(pose, -1);
    }

    private Sample moved(Pose2 pose, int part) {
        UnaryOperator<List<Blob>> move = blobs -> blobs.stream()
                .map(blob -> blob.moved(pose, part < 0 ? blob.part() : part))
                .toList();
        return new Sample(
                shape,
                move.apply(parts),
                move.apply(skin),
                loops.stream().map(move).toList());
    }

    /** The least signed distance of a part from a piece. A part of -1 stands for all. */
    double distance(Blob piece, int part) {
        return parts.stream()
                .filter(blob -> part < 0 || blob.part() == part)
                .mapToDouble(blob -> blob.distance(piece))
                .min()
                .orElseThrow();
    }

    double distance(Sample other) {
        return other.parts.stream()
                .mapToDouble(blob -> distance(blob, -1))
                .min()
                .orElseThrow();
    }

    /** How far a point is from the outline of a part, or with -1, of any. */
    double toSkin(Vec2 point, int part) {
        return skin.stream()
                .filter(blob -> part < 0 || blob.part() == part)
                .mapToDouble(blob -> Math.abs(blob.distance(point)))
                .min()
                .orElseThrow();
    }

    /** Whether a loop goes round a point, by the sum of the angles of its segments. */
    boolean encloses(Vec2 point) {
        return loops.stream()
                .anyMatch(loop -> Math.abs(loop.stream()
                                .mapToDouble(segment -> {
                                    Vec2 from = segment.points().getFirst().sub(point);
                                    Vec2 to = segment.points().getLast().sub(point);
                                    return Math.atan2(from.cross(to), from.dot(to));
                                })
                                .sum())
                        > Math.PI);
    }

    /** For a point that is clear of the outline. */
    boolean contains(Vec2 point) {
        return encloses(point) || distance(Blob.of(0, 0, point), -1) <= 1e-12;
    }
}
