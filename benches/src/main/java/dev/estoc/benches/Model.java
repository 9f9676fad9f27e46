package dev.estoc.benches;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.estoc.io.MeshFiles;
import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A mesh as every contender is given it: float vertices and 32-bit faces, off the heap. */
final class Model {
    static final List<String> NAMES = List.of("fandisk", "bunny", "big");

    final MemorySegment vertices;
    final MemorySegment faces;
    final Vec3 centre;
    final Vec3 size;
    final double diagonal;

    /** A model that has only a box, for the workloads. */
    static Model around(Vec3 min, Vec3 max) {
        return new Model(List.of(min, max), new int[] {0, 1, 1});
    }

    Model(List<Vec3> points, int[] corners) {
        vertices = Buffers.vectors(points.size());
        for (int index = 0; index < points.size(); index++) {
            Buffers.set(vertices, index, points.get(index));
        }
        faces = Buffers.copyOf(corners);
        Aabb box = Aabb.EMPTY;
        for (int corner : corners) {
            box = box.union(points.get(corner));
        }
        centre = box.center();
        size = box.max().sub(box.min());
        diagonal = size.length();
    }

    static Path file(String name) {
        Path file = Path.of(System.getProperty("estoc.shared", "../shared"), "meshes")
                .resolve(name.equals("bunny") || name.equals("big") ? "stanford-bunny.obj" : name + ".obj");
        return file.normalize();
    }

    static void requireFile(String name) {
        if (!Files.isRegularFile(file(name))) {
            throw new IllegalStateException(file(name) + " is missing. docs/benchmarks.md says where to get it");
        }
    }

    static Model load(String name) {
        TriMesh mesh;
        try {
            mesh = MeshFiles.read(file(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        double[] numbers = mesh.vertices();
        List<Vec3> points = new ArrayList<>(IntStream.range(0, mesh.vertexCount())
                .mapToObj(index -> new Vec3(numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]))
                .toList());
        int[] corners = name.equals("big") ? split(points, split(points, mesh.faces())) : mesh.faces();
        return new Model(points, corners);
    }

    int faceCount() {
        return Buffers.vectorCount(faces);
    }

    Vec3 corner(int face, int corner) {
        return Buffers.get(vertices, faces.getAtIndex(JAVA_INT, 3L * face + corner % 3));
    }

    TriMesh build() {
        return build(BuildOptions.DEFAULT);
    }

    TriMesh build(BuildOptions options) {
        return TriMesh.of(Reals.ofFloats(vertices), faces, options);
    }

    /** Returns four faces for each one, and adds the midpoint of each edge to the points, once. */
    private static int[] split(List<Vec3> points, int[] corners) {
        record Edge(int low, int high) {}
        Map<Edge, Integer> midpoints = new HashMap<>();
        int[] result = new int[4 * corners.length];
        for (int first = 0; first < corners.length; first += 3) {
            for (int side = 0; side < 3; side++) {
                int from = corners[first + side];
                int to = corners[first + (side + 1) % 3];
                int middle = midpoints.computeIfAbsent(new Edge(Math.min(from, to), Math.max(from, to)), _ -> {
                    points.add(points.get(from).add(points.get(to)).scale(0.5));
                    return points.size() - 1;
                });
                // A face at each corner runs corner, next midpoint, previous midpoint. The fourth joins the midpoints.
                result[4 * first + 3 * side] = from;
                result[4 * first + 3 * side + 1] = middle;
                result[4 * first + 3 * ((side + 1) % 3) + 2] = middle;
                result[4 * first + 9 + side] = middle;
            }
        }
        return result;
    }
}
