package dev.estoc.properties.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.mesh.Model.Triangle;
import dev.estoc.properties.oracle.MeshOracle;
import dev.estoc.shape.TriMesh;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Closed models to cut and combine, and what must hold of a closed result. */
final class Solids {
    private Solids() {}

    static Model box(Vec3 min, Vec3 size) {
        return Shapes.cube().map(corner -> corner.mul(size).add(min));
    }

    /** A solid that does not cross itself, though it may touch itself. Most have faces in the planes of a lattice. */
    static Model plain(Dice dice) {
        return switch (dice.below(5)) {
            case 0 -> box(dice.lattice(1), dice.lattice(1).abs().add(new Vec3(1, 1, 1)));
            case 1 -> Shapes.voxels(dice, 60);
            case 2 -> tetrahedron(() -> dice.lattice(2));
            case 3 -> tetrahedron(() -> dice.vector().scale(2));
            default -> Shapes.ball(dice, 30, 0.5);
        };
    }

    /** Solids heaped on each other, some inside out, or a closed surface with its vertices thrown onto a lattice. */
    static Model tangled(Dice dice) {
        if (dice.oneIn(3)) {
            TriMesh cube = Shapes.cube().welded();
            boolean onLattice = dice.oneIn(2);
            List<Vec3> corners = Dice.many(8, () -> onLattice ? dice.lattice(1) : dice.vector());
            return Model.of(TriMesh.of(Model.flat(corners), cube.faces()));
        }
        Model other = plain(dice);
        return plain(dice).plus(dice.oneIn(3) ? other.flipped() : other);
    }

    /** No move, a step on a lattice, a turn too slight for rounding to respect, or any pose. */
    static Pose pose(Dice dice) {
        return switch (dice.below(5)) {
            case 0 -> Pose.IDENTITY;
            case 1 -> new Pose(dice.lattice(2).scale(0.5), Quat.IDENTITY);
            case 2 -> new Pose(dice.lattice(1), Quat.fromAxisAngle(dice.vector(), dice.magnitude(-17, -3)));
            case 3 -> new Pose(dice.lattice(1), Quat.fromAxisAngle(Vec3.Y, dice.between(1, 8) * Math.PI / 4));
            default -> new Pose(dice.vector(), dice.rotation());
        };
    }

    /** Each edge is there once in each direction, and every vertex is used. */
    static void assertTwoFacesAtEachEdge(TriMesh mesh) {
        int[] faces = mesh.faces();
        Set<List<Integer>> edges = new HashSet<>();
        Set<Integer> used = new HashSet<>();
        for (int at = 0; at < faces.length; at++) {
            edges.add(List.of(faces[at], faces[at - at % 3 + (at + 1) % 3]));
            used.add(faces[at]);
        }
        assertThat(edges.size()).as("distinct edges").isEqualTo(faces.length);
        assertThat(edges.stream().filter(edge -> !edges.contains(edge.reversed())))
                .as("unmatched edges")
                .isEmpty();
        assertThat(used.size()).as("vertices in use").isEqualTo(mesh.vertexCount());
    }

    static MeshOracle oracle(TriMesh mesh) {
        return new MeshOracle(mesh.vertices(), mesh.faces());
    }

    static long winding(MeshOracle oracle, Vec3 point) {
        return Math.round(oracle.winding(point));
    }

    /** Negative if the mesh is inside out. */
    static double signedVolume(TriMesh mesh) {
        return Model.of(mesh).triangles().stream()
                        .mapToDouble(face -> face.a().dot(face.b().cross(face.c())))
                        .sum()
                / 6;
    }

    private static Model tetrahedron(Supplier<Vec3> corner) {
        List<Vec3> at = new ArrayList<>(Dice.many(4, corner));
        Vec3 a = at.get(0);
        boolean turned = at.get(1).sub(a).cross(at.get(2).sub(a)).dot(at.get(3).sub(a)) < 0;
        Vec3 b = at.get(turned ? 2 : 1);
        Vec3 c = at.get(turned ? 1 : 2);
        Vec3 d = at.get(3);
        return new Model(
                List.of(new Triangle(a, c, b), new Triangle(a, b, d), new Triangle(b, c, d), new Triangle(c, a, d)));
    }
}
