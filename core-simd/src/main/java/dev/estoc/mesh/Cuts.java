package dev.estoc.mesh;

import dev.estoc.Progress;
import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;
import dev.estoc.mesh.cut.Knife;
import dev.estoc.mesh.cut.MeshSections;
import dev.estoc.mesh.cut.MeshSplit;
import dev.estoc.mesh.cut.Parting;
import dev.estoc.mesh.polygon.Pace;
import dev.estoc.shape.Segment;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.trimesh.MeshArrays;
import dev.estoc.shape.trimesh.MeshGeometry;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Sections and splits by planes, which are in the shape's own space. A mesh may be open, inside out or self-crossing. */
public final class Cuts {
    private Cuts() {}

    /** Returns the paths in which a plane meets a mesh. Where faces lie in the plane, they are those just below it. */
    public static Section section(TriMesh mesh, Plane plane) {
        return sections(mesh, plane.normal(), new double[] {plane.offset()}, plane.tolerance(), Progress.NONE)
                .getFirst();
    }

    /** Returns the section by each of many parallel planes, which is much quicker than finding them one by one. */
    public static List<Section> sections(TriMesh mesh, Vec3 normal, double[] offsets) {
        return sections(mesh, normal, offsets, 0, Progress.NONE);
    }

    /**
     * Returns the section by each of many parallel planes.
     *
     * @param offsets each plane's offset, in any order, which is also the order of the result
     * @param tolerance as in a {@link Plane}
     */
    public static List<Section> sections(
            TriMesh mesh, Vec3 normal, double[] offsets, double tolerance, Progress progress) {
        return MeshSections.of(knife(mesh, new Plane(normal, 0, tolerance)), offsets, new Pace(progress));
    }

    /** Splits a mesh; see {@link #split(TriMesh, Plane, Progress)}. */
    public static Halves<TriMesh> split(TriMesh mesh, Plane plane) {
        return split(mesh, plane, Progress.NONE);
    }

    /**
     * Splits a mesh, and caps both halves wherever the cut makes a loop, leaving holes open in the cap. The halves of a
     * closed mesh are closed and face the way that it does, and their volumes add up to its own.
     */
    public static Halves<TriMesh> split(TriMesh mesh, Plane plane, Progress progress) {
        Pace pace = new Pace(progress);
        Knife knife = knife(mesh, plane);
        double level = knife.level(plane.offset());
        Halves<TriMesh> halves = Parting.of(mesh, knife.side(level), () -> {
            MeshSplit split = new MeshSplit(knife, level);
            return positive -> Optional.of(split.half(positive, pace.stage(positive ? 0.5 : 0, positive ? 1 : 0.5)))
                    .filter(half -> half.faceCount() > 0)
                    .map(MeshGeometry::deferred);
        });
        pace.finish();
        return halves;
    }

    /** Splits a segment. Both halves run the way that it does. */
    public static Halves<Segment> split(Segment segment, Plane plane) {
        return Parting.ofSegment(
                segment,
                knife(coordinates(segment.a(), segment.b()), new int[] {0, 1}, plane),
                plane.offset(),
                ends -> new Segment(point(ends, 0), point(ends, 3)));
    }

    /**
     * Splits a finite box into two boxes. To cut a box at a slant, split the mesh of a cuboid.
     *
     * @param plane a plane whose normal is along an axis
     */
    public static Halves<Aabb> split(Aabb box, Plane plane) {
        return Parting.ofBox(
                box,
                knife(coordinates(box.min(), box.max()), box.isEmpty() ? new int[0] : new int[] {0, 1}, plane),
                plane.offset(),
                corners -> new Aabb(point(corners, 0), point(corners, 3)));
    }

    private static Knife knife(TriMesh mesh, Plane plane) {
        MeshArrays arrays = MeshGeometry.of(mesh).arrays();
        return knife(arrays.vertices(), arrays.faces(), plane);
    }

    private static Knife knife(double[] vertices, int[] primitives, Plane plane) {
        return new Knife(vertices, primitives, coordinates(plane.normal()), plane.tolerance());
    }

    private static double[] coordinates(Vec3... points) {
        double[] coordinates = new double[3 * points.length];
        Arrays.setAll(coordinates, at -> points[at / 3].get(at % 3));
        return coordinates;
    }

    private static Vec3 point(double[] coordinates, int at) {
        return new Vec3(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
    }
}
