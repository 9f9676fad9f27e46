package dev.estoc.properties.mesh;

import static dev.estoc.query.QueryOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.mesh.Model.Triangle;
import dev.estoc.properties.oracle.Face;
import dev.estoc.properties.oracle.MeshOracle;
import dev.estoc.shape.Cleanup;
import dev.estoc.shape.TriMesh;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Measures of a mesh, and the meshes made from it. */
class ReshapingTest extends MeshProperties {
    @Property(tries = 100)
    void boundsAreaAndVolumeAreThoseOfTheFaces(@ForAll("scenes") Scene scene) {
        Assume.that(scene.mesh.faceCount() > 0);
        MeshOracle oracle = scene.model.oracle();
        Aabb bounds = scene.model.corners().stream().reduce(Aabb.EMPTY, Aabb::union, Aabb::union);
        assertThat(bounds.contains(scene.mesh.bounds()) && scene.mesh.bounds().contains(bounds))
                .isTrue();
        double squares = IntStream.range(0, scene.mesh.faceCount())
                .mapToDouble(
                        face -> oracle.face(face).size() * oracle.face(face).size())
                .sum();
        assertThat(scene.mesh.area()).isCloseTo(oracle.area(), within(1e-14 * squares));
        assertThat(scene.mesh.volume())
                .isCloseTo(
                        Math.abs(oracle.volume(bounds.center())),
                        within(1e-14 * squares * bounds.halfExtents().length()));
    }

    @Property(tries = 40)
    void aFlippedMeshAnswersAsOneBuiltThatWay(@ForAll("scenes") Scene scene) {
        TriMesh flipped = scene.mesh.flipped();
        assertThat(Model.of(flipped)).isEqualTo(Model.of(scene.mesh).flipped());
        Workload work = Workload.of(scene.probes, scene.dice, scene.queries());
        work.batched(flipped, DEFAULT)
                .mustEqual(work.batched(TriMesh.of(flipped.vertices(), flipped.faces()), DEFAULT));
    }

    @Property(tries = 40)
    void aScaledMeshKeepsItsOutsideEvenWhenMirrored(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Model model = Shapes.ball(dice, 100, 1);
        Vec3 factors = dice.vector().scale(dice.magnitude(-60, 60));
        double growth = factors.x() * factors.y() * factors.z();
        TriMesh scaled = model.welded().scaled(factors);
        Model wanted = Model.of(model.welded()).map(factors::mul);
        assertThat(Model.of(scaled)).isEqualTo(growth < 0 ? wanted.flipped() : wanted);
        assertThat(scaled.isClosed()).isTrue();
        assertThat(scaled.isInsideOut()).isEqualTo(model.oracle().volume(Vec3.ZERO) < 0);
        assertThat(scaled.volume() / model.welded().volume() / Math.abs(growth)).isCloseTo(1, within(1e-12));
        assertThat(scaled.contains(Vec3.ZERO)).isTrue();
    }

    @Property(tries = 60)
    void droppingKeepsExactlyTheFirstOfEachFaceWithArea(@ForAll("scenes") Scene scene) {
        MeshOracle oracle = scene.model.oracle();
        Set<Set<Vec3>> seen = new HashSet<>();
        List<List<Vec3>> wanted = new ArrayList<>();
        for (int number = 0; number < scene.mesh.faceCount(); number++) {
            Face face = oracle.face(number);
            if (face.area() > 0 && seen.add(Set.copyOf(face.corners()))) {
                wanted.add(face.corners());
            }
        }
        TriMesh cleaned = scene.mesh.cleaned(
                Cleanup.NONE.mergeVertices(0).dropDegenerateFaces().dropDuplicateFaces());
        assertThat(Model.of(cleaned).map(Vec3.ZERO::add).triangles().stream()
                        .map(Triangle::corners)
                        .toList())
                .isEqualTo(wanted);
        assertThat(cleaned.vertexCount())
                .isEqualTo(wanted.stream().flatMap(List::stream).distinct().count());
    }

    @Property(tries = 40)
    void cleaningRestoresAScrambledBall(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Model ball = Shapes.ball(dice, dice.between(1, 500), 1);
        List<Triangle> scrambled = new ArrayList<>();
        for (Triangle face : dice.shuffled(ball.triangles())) {
            scrambled.add(dice.oneIn(2) ? face : face.flipped());
            scrambled.add(dice.pick(List.of(face, face.flipped(), new Triangle(face.a(), face.a(), face.b()))));
        }
        TriMesh broken = new Model(scrambled)
                .map(at -> at.add(dice.vector().scale(1e-9)))
                .unwelded();
        TriMesh cleaned = broken.cleaned(Cleanup.ALL.mergeVertices(1e-8));
        assertThat(broken.isClosed()).isFalse();
        assertThat(cleaned.isClosed()).isTrue();
        assertThat(cleaned.faceCount()).isEqualTo(ball.triangles().size());
        assertThat(cleaned.vertexCount()).isEqualTo(ball.welded().vertexCount());
        assertThat(Model.of(cleaned).oracle().volume(Vec3.ZERO))
                .isCloseTo(Math.abs(ball.oracle().volume(Vec3.ZERO)), within(1e-6));
    }

    @Property(tries = 40)
    void componentsAreThePiecesInOrderOfTheirFirstFaces(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        List<Triangle> faces = new ArrayList<>();
        for (int piece = dice.below(6); piece >= 0; piece--) {
            Model shape = dice.oneIn(2) ? Shapes.ball(dice, 60, 1) : Shapes.fan(dice, dice.between(1, 9));
            faces.addAll(shape.map(new Vec3(10 * piece, 0, 0)::add).triangles());
        }
        List<Triangle> mixed = dice.shuffled(faces);
        List<Model> wanted = mixed.stream()
                .map(ReshapingTest::piece)
                .distinct()
                .map(piece -> new Model(
                        mixed.stream().filter(face -> piece(face) == piece).toList()))
                .toList();
        assertThat(new Model(mixed)
                        .welded().components().stream().map(Model::of).toList())
                .isEqualTo(wanted);
    }

    private static long piece(Triangle face) {
        return Math.round(face.a().x() / 10);
    }
}
