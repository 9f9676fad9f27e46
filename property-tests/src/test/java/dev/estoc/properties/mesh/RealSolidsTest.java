package dev.estoc.properties.mesh;

import static dev.estoc.mesh.BooleanOperation.DIFFERENCE;
import static dev.estoc.mesh.BooleanOperation.INTERSECTION;
import static dev.estoc.mesh.BooleanOperation.UNION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.mesh.BooleanOperation;
import dev.estoc.mesh.Booleans;
import dev.estoc.mesh.Cuts;
import dev.estoc.mesh.Halves;
import dev.estoc.mesh.NotClosedException;
import dev.estoc.mesh.Plane;
import dev.estoc.mesh.Section;
import dev.estoc.properties.Dice;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Public models, cut and combined. */
class RealSolidsTest {
    private final Dice dice = new Dice(Long.getLong("estoc.seed", 0));

    @ParameterizedTest
    @ValueSource(strings = {"cow", "fandisk", "rocker-arm", "spot"})
    void aClosedModelCombinesWithATurnedCopy(String name) throws IOException {
        TriMesh mesh = RealMeshesTest.read(name);
        Vec3 center = mesh.bounds().center();
        Vec3 half = mesh.bounds().halfExtents();
        Quat turn = Quat.fromAxisAngle(new Vec3(1, 2, 3), 0.5);
        Pose pose = new Pose(center.sub(turn.rotate(center)).add(half.scale(0.1)), turn);
        Map<BooleanOperation, TriMesh> results = new EnumMap<>(BooleanOperation.class);
        for (BooleanOperation operation : BooleanOperation.values()) {
            results.put(
                    operation,
                    Booleans.combine(operation, mesh, Pose.IDENTITY, mesh, pose).shape());
        }
        assertThat(results.values()).allMatch(TriMesh::isClosed);
        // The cow's own volume counts twice what its parts have in common.
        double volume = Booleans.union(mesh, mesh).volume();
        assertThat(volume).isCloseTo(mesh.volume(), withinPercentage(name.equals("cow") ? 0.1 : 1e-10));
        double common = results.get(INTERSECTION).volume();
        assertThat(results.get(UNION).volume() + common).isCloseTo(2 * volume, withinPercentage(1e-10));
        assertThat(results.get(DIFFERENCE).volume() + common).isCloseTo(volume, withinPercentage(1e-10));
        BooleanTest.assertFollowsRule(
                DIFFERENCE,
                Solids.oracle(mesh),
                Model.of(mesh).map(pose::transformPoint).oracle(),
                results.get(DIFFERENCE),
                Dice.many(12, () -> center.add(dice.vector().mul(half).scale(0.7))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alligator", "beetle", "stanford-bunny", "suzanne", "teapot", "woody"})
    void anOpenModelIsNoOperand(String name) throws IOException {
        TriMesh mesh = RealMeshesTest.read(name);
        assertThatThrownBy(() -> Booleans.union(mesh, mesh)).isInstanceOf(NotClosedException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alligator",
                "beetle",
                "cow",
                "fandisk",
                "rocker-arm",
                "spot",
                "stanford-bunny",
                "suzanne",
                "teapot",
                "woody"
            })
    void everyModelHasSectionsAndHalvesThatAgree(String name) throws IOException {
        TriMesh mesh = RealMeshesTest.read(name);
        boolean closed = mesh.isClosed();
        double low = mesh.bounds().min().x();
        double step = (mesh.bounds().max().x() - low) / 400;
        double[] offsets = IntStream.range(0, 400)
                .mapToDouble(index -> low + (index + 0.5) * step)
                .toArray();
        List<Section> sections = Cuts.sections(mesh, Vec3.X, offsets);
        assertThat(sections).allMatch(section -> !section.paths().isEmpty());
        for (int index : new int[] {120, 200}) {
            Halves<TriMesh> halves = Cuts.split(mesh, Plane.across(0, offsets[index]));
            assertThat(halves.below().orElseThrow().bounds().max().x()).isEqualTo(offsets[index]);
            assertThat(halves.above().orElseThrow().bounds().min().x()).isEqualTo(offsets[index]);
            assertThat(CutTest.both(halves).mapToDouble(TriMesh::area).sum())
                    .isGreaterThanOrEqualTo(
                            (mesh.area() + 2 * sections.get(index).area()) * (1 - 1e-12));
            if (closed) {
                assertThat(CutTest.both(halves)).allMatch(TriMesh::isClosed);
                assertThat(CutTest.both(halves).mapToDouble(TriMesh::volume).sum())
                        .isCloseTo(mesh.volume(), withinPercentage(1e-10));
            }
        }
        if (closed) {
            assertThat(sections.stream().flatMap(section -> section.paths().stream()))
                    .allMatch(Section.Path::closed);
            assertThat(sections.stream().mapToDouble(Section::area).sum() * step)
                    .isCloseTo(mesh.volume(), withinPercentage(0.5));
        }
    }
}
