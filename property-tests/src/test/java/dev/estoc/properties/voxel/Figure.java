package dev.estoc.properties.voxel;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.estoc.io.MeshFiles;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.properties.oracle.HullOracle;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A mesh or a polyline as plain arrays, so that one test serves both. In 2D, a point's z is 0. */
@SuppressWarnings("ArrayRecordComponent")
record Figure(int dimension, double[] vertices, int[] primitives) {
    static Figure of(TriMesh mesh) {
        return new Figure(3, mesh.vertices(), mesh.faces());
    }

    static Figure of(Polyline2 polyline) {
        return new Figure(2, polyline.vertices(), polyline.segments());
    }

    static Figure shared(String name) throws IOException {
        Path path = Path.of(System.getProperty("estoc.shared", ""), "meshes", name + ".obj");
        assumeTrue(Files.exists(path), () -> path + " is absent: set estoc.shared to the folder of public meshes");
        return of(MeshFiles.read(path));
    }

    static double[] coordinates(int dimension, int count, IntFunction<Vec3> points) {
        return IntStream.range(0, count)
                .mapToObj(points)
                .flatMapToDouble(p -> IntStream.range(0, dimension).mapToDouble(p::get))
                .toArray();
    }

    /** Each coordinate is from -1 to 1. */
    static Vec3 vector(SplittableRandom random) {
        return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }

    static Quat rotation(int dimension, SplittableRandom random) {
        return Quat.fromAxisAngle(dimension == 2 ? Vec3.Z : vector(random), random.nextDouble(7));
    }

    static Figure polygon(double... xy) {
        int count = xy.length / 2;
        return new Figure(
                2,
                xy,
                IntStream.range(0, 2 * count).map(i -> (i + 1) / 2 % count).toArray());
    }

    /** A polygon, and in 3D a prism over it. Its first vertex must see all the others. */
    static Figure prism(int dimension, double height, double... xy) {
        if (dimension == 2) {
            return polygon(xy);
        }
        int n = xy.length / 2;
        IntStream.Builder faces = IntStream.builder();
        for (int i = 0; i < n; i++) {
            int next = (i + 1) % n;
            IntStream.of(i, next, n + next, i, n + next, n + i).forEach(faces);
            if (i > 0 && next > 0) {
                IntStream.of(0, next, i, n, n + i, n + next).forEach(faces);
            }
        }
        return new Figure(
                3,
                coordinates(3, 2 * n, i -> new Vec3(xy[2 * (i % n)], xy[2 * (i % n) + 1], i < n ? 0 : height)),
                faces.build().toArray());
    }

    static Figure box(int dimension, double low, double high) {
        return prism(dimension, 1, 0, 0, 1, 0, 1, 1, 0, 1)
                .moved(p -> p.scale(high - low).add(new Vec3(low, low, low)));
    }

    /** Three unit squares or cubes. */
    static Figure letterL(int dimension) {
        return prism(dimension, 1, 1, 1, 1, 2, 0, 2, 0, 0, 2, 0, 2, 1);
    }

    /** A bumpy closed ring: a torus, or an outline with a hole. */
    static Figure ring(int dimension, SplittableRandom random) {
        int around = random.nextInt(6, 14);
        int across = dimension == 2 ? 2 : random.nextInt(3, 7);
        double[] vertices = coordinates(dimension, around * across, i -> {
            double turn = Math.TAU * Math.floorDiv(i, across) / around;
            double twist = Math.TAU * (i % across) / across;
            double tube = random.nextDouble(0.25, 0.5);
            double radius = 1 + tube * Math.cos(twist);
            return new Vec3(radius * Math.cos(turn), radius * Math.sin(turn), tube * Math.sin(twist));
        });
        int[] primitives = IntStream.range(0, around * across)
                .flatMap(a -> {
                    int b = (a + across) % (around * across);
                    int step = a % across == across - 1 ? 1 - across : 1;
                    return dimension == 3
                            ? IntStream.of(a, b, b + step, a, b + step, a + step)
                            : a % 2 == 0 ? IntStream.of(a, b) : IntStream.of(b, a);
                })
                .toArray();
        return new Figure(dimension, vertices, primitives).moved(rotation(dimension, random)::rotate);
    }

    /** Loose primitives, some with no size, whose corners are whole numbers or anywhere. */
    static Figure soup(int dimension, SplittableRandom random) {
        int count = random.nextInt(3, 12);
        boolean whole = random.nextBoolean();
        double[] vertices = random.doubles((long) dimension * count, 0, 4)
                .map(x -> whole ? Math.rint(x) : x)
                .toArray();
        return new Figure(
                dimension,
                vertices,
                random.ints((long) dimension * random.nextInt(1, 8), 0, count).toArray());
    }

    TriMesh mesh() {
        return TriMesh.of(vertices, primitives);
    }

    Polyline2 polyline() {
        return Polyline2.of(vertices, primitives);
    }

    HullOracle asHull() {
        return new HullOracle(vertices, primitives, dimension);
    }

    int count() {
        return primitives.length / dimension;
    }

    Vec3 point(int vertex) {
        return HullOracle.point(vertices, vertex, dimension);
    }

    List<Vec3> points() {
        return IntStream.range(0, vertices.length / dimension)
                .mapToObj(this::point)
                .toList();
    }

    /** Corner 0, 1 or 2 of a primitive. A segment repeats its end. */
    Vec3 corner(int primitive, int corner) {
        return point(primitives[dimension * primitive + Math.min(corner, dimension - 1)]);
    }

    Vec3 pointOn(int primitive, SplittableRandom random) {
        Vec3 side = corner(primitive, 1).lerp(corner(primitive, 2), random.nextDouble());
        return corner(primitive, 0).lerp(side, random.nextDouble());
    }

    /** The area of a triangle, or the length of a segment. */
    double size(int primitive) {
        Vec3 side = corner(primitive, 1).sub(corner(primitive, 0));
        return dimension == 2
                ? side.length()
                : side.cross(corner(primitive, 2).sub(corner(primitive, 0))).length() / 2;
    }

    /** The signed volume or area inside. */
    double volume() {
        return asHull().volume();
    }

    boolean isClosed() {
        Map<List<Integer>, Integer> surplus = new HashMap<>();
        for (int at = 0; at < primitives.length; at++) {
            int from = primitives[at];
            int to = primitives[at - at % dimension + (at + 1) % dimension];
            surplus.merge(
                    dimension == 2 ? List.of(from) : List.of(Math.min(from, to), Math.max(from, to)),
                    dimension == 2 ? 2 * (at % 2) - 1 : Integer.signum(to - from),
                    Integer::sum);
        }
        return surplus.values().stream().allMatch(count -> count == 0);
    }

    /** The generalised winding number, as a plain sum of angles. */
    double winding(Vec3 point) {
        double sum = 0;
        for (int primitive = 0; primitive < count(); primitive++) {
            Vec3 a = corner(primitive, 0).sub(point);
            Vec3 b = corner(primitive, 1).sub(point);
            Vec3 c = corner(primitive, 2).sub(point);
            sum += dimension == 2
                    ? Math.atan2(a.cross(b).z(), a.dot(b))
                    : Math.atan2(
                            a.dot(b.cross(c)),
                            a.length() * (b.length() * c.length() + b.dot(c))
                                    + a.dot(b) * c.length()
                                    + a.dot(c) * b.length());
        }
        return sum / Math.TAU;
    }

    Figure moved(UnaryOperator<Vec3> move) {
        return new Figure(
                dimension, coordinates(dimension, vertices.length / dimension, i -> move.apply(point(i))), primitives);
    }

    Figure flipped() {
        int last = primitives.length - 1;
        return new Figure(
                dimension,
                vertices,
                IntStream.rangeClosed(0, last).map(i -> primitives[last - i]).toArray());
    }

    Figure withoutFirst(int count) {
        return new Figure(dimension, vertices, Arrays.copyOfRange(primitives, dimension * count, primitives.length));
    }

    Figure plus(Figure other) {
        double[] both = Arrays.copyOf(vertices, vertices.length + other.vertices.length);
        System.arraycopy(other.vertices, 0, both, vertices.length, other.vertices.length);
        IntStream renumbered = IntStream.of(other.primitives).map(v -> v + vertices.length / dimension);
        return new Figure(
                dimension,
                both,
                IntStream.concat(IntStream.of(primitives), renumbered).toArray());
    }
}
