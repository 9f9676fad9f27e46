package dev.estoc.properties.mesh;

import static dev.estoc.query.QueryOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.estoc.io.MeshFiles;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Public models against the oracle, at sampled queries. */
class RealMeshesTest {
    private final Dice dice = new Dice(Long.getLong("estoc.seed", 0));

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
    void everyQueryAgreesWithTheOracle(String name) throws IOException {
        TriMesh mesh = read(name);
        Verdicts verdicts = new Verdicts(mesh);
        Workload work =
                Workload.of(new Probes(Model.of(mesh), dice), dice, Math.clamp(200_000 / mesh.faceCount(), 8, 40));
        work.rays().forEach(verdicts::firstHit);
        work.rays().forEach(verdicts::allHits);
        work.points().forEach(verdicts::closestPoint);
        work.points().forEach(verdicts::containment);
        work.boxes().forEach(verdicts::overlap);
        work.batched(mesh, DEFAULT).mustEqual(work.oneByOne(mesh, DEFAULT));
    }

    /** Across a hole the winding number passes smoothly through one half, so this is where an estimate would show. */
    @ParameterizedTest
    @ValueSource(strings = {"stanford-bunny", "teapot", "beetle"})
    void containmentChangesWhereTheWindingNumberIsOneHalf(String name) throws IOException {
        TriMesh mesh = read(name);
        Verdicts verdicts = new Verdicts(mesh);
        List<Vec3> rim = rim(mesh);
        double reach = mesh.bounds().halfExtents().length() / 20;
        int borders = 0;
        for (int attempt = 0; attempt < 10_000 && borders < 30; attempt++) {
            Vec3 near = dice.pick(rim);
            Vec3 in = near.add(dice.vector().scale(reach));
            Vec3 out = near.add(dice.vector().scale(reach));
            if (!mesh.contains(in) || mesh.contains(out)) {
                continue;
            }
            for (int step = dice.between(6, 16); step > 0; step--) {
                Vec3 middle = in.lerp(out, 0.5);
                boolean inside = mesh.contains(middle);
                in = inside ? middle : in;
                out = inside ? out : middle;
            }
            if (mesh.projectPoint(in).distance() > in.distance(out)) {
                borders++;
                verdicts.containment(in);
                verdicts.containment(out);
            }
        }
        assertThat(borders).as("borders found away from the surface").isEqualTo(30);
    }

    private static List<Vec3> rim(TriMesh mesh) {
        List<Vec3> corners = Model.of(mesh).corners();
        Set<List<Vec3>> edges = new HashSet<>();
        for (int at = 0; at < corners.size(); at++) {
            edges.add(List.of(corners.get(at), corners.get(next(at))));
        }
        List<Vec3> rim = new ArrayList<>();
        for (int at = 0; at < corners.size(); at++) {
            if (!edges.contains(List.of(corners.get(next(at)), corners.get(at)))) {
                rim.add(corners.get(at));
            }
        }
        return rim;
    }

    private static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    static TriMesh read(String name) throws IOException {
        Path path = Path.of(System.getProperty("estoc.shared", ""), "meshes", name + ".obj");
        assumeTrue(Files.exists(path), () -> path + " is absent: set estoc.shared to the folder of public meshes");
        return MeshFiles.read(path);
    }
}
