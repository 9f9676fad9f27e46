package dev.estoc.shape.composite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Compound;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Voxels;
import dev.estoc.shape.geometry.Geometry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a narrow phase asks of a composite. */
class PartsTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private final SplittableRandom random = new SplittableRandom(1);

    private static Composite of(Shape shape) {
        return (Composite) Geometry.of(shape);
    }

    private List<Composite> shapes() {
        byte[] cells = new byte[9 * 10];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = (byte) (random.nextInt(8) & (random.nextBoolean() ? 7 : 4));
        }
        HeightField field = HeightField.of(10, 11, random.doubles(110).toArray(), new Vec3(8, 2, 8), cells);
        Voxels voxels = Voxels.of(Vec3.ZERO, 0.5, random.ints(3 * 500, -5, 5).toArray());
        Polyline line = Polyline.of(random.doubles(300, -4, 4).toArray());
        List<Compound.Part> parts = new ArrayList<>(List.of(new Compound.Part(Pose.IDENTITY, new HalfSpace(Vec3.Y))));
        for (int part = 0; part < 50; part++) {
            parts.add(new Compound.Part(
                    new Pose(Triples.get(random.doubles(3, -4, 4).toArray(), 0), Quat.IDENTITY), new Ball(0.5)));
        }
        return Stream.of(field, field.toTriMesh(), voxels, line, Compound.of(parts))
                .map(PartsTest::of)
                .toList();
    }

    private static List<Integer> rest(PartWalk walk, Composite shape, double limit) {
        return IntStream.generate(() -> walk.next(shape, limit))
                .takeWhile(part -> part >= 0)
                .sorted()
                .boxed()
                .toList();
    }

    private static Aabb box(Composite shape, int part) {
        double[] sides = new double[9];
        shape.partBox(part, sides);
        return new Aabb(Triples.get(sides, 0), Triples.get(sides, 3));
    }

    @Test
    void walksGiveThePartsInReachOnce() {
        PartWalk walk = new PartWalk();
        for (Composite shape : shapes()) {
            for (int round = 0; round < 20; round++) {
                Vec3 middle = Triples.get(random.doubles(3, -4, 4).toArray(), 0);
                Vec3 velocity =
                        Triples.get(random.doubles(3, -1, 1).toArray(), 0).mul(new Vec3(1, 1, round % 2));
                double[] sides = IntStream.range(0, 6)
                        .mapToDouble(at -> middle.get(at % 3) + (at < 3 ? -0.5 : 0.5))
                        .toArray();
                List<Integer> parts = IntStream.range(0, shape.partCount())
                        .filter(shape::hasPart)
                        .boxed()
                        .toList();
                Function<Integer, Aabb> grown = part -> box(shape, part).expand(0.5);
                walk.startOverlap(shape, sides);
                assertThat(rest(walk, shape, 0))
                        .isEqualTo(parts.stream()
                                .filter(part -> grown.apply(part).contains(middle))
                                .toList());
                walk.startNear(shape, sides);
                assertThat(rest(walk, shape, 1))
                        .isEqualTo(parts.stream()
                                .filter(part -> middle.max(grown.apply(part).min())
                                                .min(grown.apply(part).max())
                                                .distance(middle)
                                        <= 1)
                                .toList());
                walk.startSweep(shape, sides, velocity.x(), velocity.y(), velocity.z());
                assertThat(rest(walk, shape, 3))
                        .isEqualTo(parts.stream()
                                .filter(part -> grown.apply(part).castRay(new Ray(middle, velocity), 3, true) < ENDLESS)
                                .toList());
            }
        }
    }

    @Test
    void neighboursAreTheOnlyOtherPartsWithTheSameSide() {
        for (Composite shape : shapes()) {
            int sides = shape.kind.sides;
            Map<Set<Vec3>, List<Integer>> sharing = new HashMap<>();
            for (int side = 0; side < sides * shape.partCount(); side++) {
                if (shape.hasPart(side / sides)) {
                    sharing.computeIfAbsent(cornersOf(shape, side / sides, side % sides), _ -> new ArrayList<>())
                            .add(side);
                }
            }
            sharing.values()
                    .forEach(group -> group.forEach(side -> {
                        int other = group.size() == 2 ? group.get(0) + group.get(1) - side : Composite.NO_NEIGHBOUR;
                        assertThat(shape.neighbour(side / sides, side % sides)).isEqualTo(other);
                        assertThat(shape.coveredSides(side / sides) >> (side % sides) & 1)
                                .isEqualTo(group.size() - 1);
                    }));
        }
    }

    private static Set<Vec3> cornersOf(Composite shape, int part, int side) {
        double[] corners = new double[9];
        shape.corners(part, corners);
        if (shape.kind == Composite.Kind.BOXES) {
            corners[side / 2 + 3 * (1 - side % 2)] = corners[side / 2 + 3 * (side % 2)];
            return Set.of(Triples.get(corners, 0), Triples.get(corners, 3));
        }
        return shape.kind == Composite.Kind.SEGMENTS
                ? Set.of(Triples.get(corners, 3 * side))
                : Set.of(Triples.get(corners, 3 * side), Triples.get(corners, 3 * ((side + 1) % 3)));
    }

    @Test
    void soupOfTwoCubesIsClosedAndHasTwoIslands() {
        TriMesh cubes = Voxels.of(Vec3.ZERO, 1, new int[] {0, 0, 0, 5, 0, 0}).toTriMesh();
        int[] faces = cubes.faces();
        double[] vertices = cubes.vertices();
        double[] corners = IntStream.range(0, 3 * faces.length)
                .mapToDouble(at -> vertices[3 * faces[at / 3] + at % 3])
                .toArray();
        Composite soup = of(TriMesh.of(corners, IntStream.range(0, faces.length).toArray()));
        assertThat(soup.isClosed()).isTrue();
        assertThat(soup.islands()).containsExactly(0, 12);
        assertThat(of(TriMesh.of(corners, IntStream.range(3, faces.length).toArray()))
                        .isClosed())
                .isFalse();
    }
}
