package dev.estoc.hull;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolytopeTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private double[] turned(int count, IntFunction<Vec3> point) {
        Quat turn = Quat.fromAxisAngle(gaussian(), random.nextDouble(3));
        return IntStream.range(0, count)
                .mapToObj(point)
                .map(turn::rotate)
                .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
                .toArray();
    }

    private Vec3 gaussian() {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static Vec3 lattice(int i) {
        return new Vec3(i % 4, i >> 2 & 3, i >> 4);
    }

    private static Vec3 vertex(Polytope hull, int vertex) {
        return new Vec3(hull.vertices[3 * vertex], hull.vertices[3 * vertex + 1], hull.vertices[3 * vertex + 2]);
    }

    /** The faces are convex, flat and closed up, and the whole is what its own vertices give. */
    private static Polytope sound(double[] points) {
        Polytope hull = Polytope.of(points);
        assertThat(Polytope.of(hull.vertices)).usingRecursiveComparison().isEqualTo(hull);
        double size = 4 * Arrays.stream(points).map(Math::abs).max().orElseThrow();
        Set<List<Integer>> sides = new HashSet<>();
        int faces = hull.planes.length / 4;
        for (int face = 0; face < faces; face++) {
            Vec3 normal = new Vec3(hull.planes[4 * face], hull.planes[4 * face + 1], hull.planes[4 * face + 2]);
            int[] loop = Arrays.copyOfRange(hull.faceVertices, hull.faceStarts[face], hull.faceStarts[face + 1]);
            double highest = IntStream.range(0, hull.vertices.length / 3)
                    .mapToDouble(v -> normal.dot(vertex(hull, v)))
                    .max()
                    .orElseThrow();
            assertThat(Math.abs(highest - hull.planes[4 * face + 3])).isLessThan(1e-10 * size);
            assertThat(loop.length).isGreaterThan(2);
            for (int i = 0; i < loop.length; i++) {
                Vec3 from = vertex(hull, loop[i]);
                Vec3 side = vertex(hull, loop[(i + 1) % loop.length]).sub(from);
                Vec3 next = vertex(hull, loop[(i + 2) % loop.length]).sub(from);
                assertThat(highest - normal.dot(from)).isLessThan(Polytope.COPLANAR * size);
                assertThat(side.cross(next).dot(normal)).isGreaterThan(-Polytope.COPLANAR * size * size);
                sides.add(List.of(loop[i], loop[(i + 1) % loop.length], face));
            }
        }
        int[] edges = hull.edges;
        for (int at = 0; at < edges.length; at += 4) {
            assertThat(sides.remove(List.of(edges[at], edges[at + 1], edges[at + 2])))
                    .isTrue();
            assertThat(sides.remove(List.of(edges[at + 1], edges[at], edges[at + 3])))
                    .isTrue();
        }
        assertThat(sides).isEmpty();
        assertThat(IntStream.of(hull.faceVertices).distinct().count() - edges.length / 4 + faces)
                .isEqualTo(2);
        return hull;
    }

    @Test
    void aTurnedLatticeHasSixFacesAlsoInSinglePrecision() {
        for (int i = 0; i < 10; i++) {
            double[] points = turned(64, PolytopeTest::lattice);
            for (double[] given :
                    List.of(points, Arrays.stream(points).map(x -> (float) x).toArray())) {
                assertThat(sound(given).faceStarts).containsExactly(0, 4, 8, 12, 16, 20, 24);
            }
        }
    }

    @Test
    void aThinPlateKeepsItsSides() {
        assertThat(sound(turned(64, i -> lattice(i).mul(new Vec3(1, 1, 1e-9)))).planes)
                .hasSize(4 * 6);
    }

    @Test
    void facesStaySoundWhenNoiseIsNearTheTolerance() {
        for (double noise = 1e-17; noise < 1e-4; noise *= 3) {
            double size = noise;
            sound(turned(64, i -> lattice(i).add(gaussian().scale(size))));
            sound(turned(30, _ -> gaussian().mul(new Vec3(1, 1, size))));
        }
    }

    @Test
    void aFinelyCurvedFaceDoesNotMergeStepByStep() {
        Polytope dome = sound(turned(150, i -> {
            Vec3 p = gaussian();
            return new Vec3(p.x(), p.y(), i == 0 ? -1 : -1e-5 * (p.x() * p.x() + p.y() * p.y()));
        }));
        assertThat(dome.planes.length / 4).isBetween(30, dome.triangles.length / 3 - 30);
    }

    @Test
    void neighboursAreTheOtherEndsOfTheTrianglesEdges() {
        Polytope hull = sound(turned(60, _ -> gaussian()));
        for (int v = 0; v < hull.vertices.length / 3; v++) {
            int from = v;
            assertThat(Arrays.copyOfRange(hull.neighbours, hull.neighbourStarts[v], hull.neighbourStarts[v + 1]))
                    .containsExactly(IntStream.range(0, hull.triangles.length)
                            .filter(at -> hull.triangles[at] == from)
                            .map(at -> hull.triangles[at - at % 3 + (at + 1) % 3])
                            .sorted()
                            .toArray());
        }
    }
}
