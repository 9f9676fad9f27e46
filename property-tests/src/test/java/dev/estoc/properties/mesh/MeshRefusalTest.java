package dev.estoc.properties.mesh;

import static dev.estoc.query.QueryOptions.DEFAULT;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.estoc.Estoc;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Cleanup;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Bad arguments get an error that names them. */
class MeshRefusalTest {
    private static final int[] FACE = {0, 1, 2};

    private final TriMesh cube = Shapes.cube().welded();
    private final Reals twoPoints = Reals.of(0.5, 0.25, -1, 0.5, 0.25, 2);
    private final Rays twoRays = Rays.of(twoPoints, Reals.of(0, 0, 1));

    @Test
    void badMeshesAreRefused() {
        refuses(() -> TriMesh.of(new double[8], FACE), "vertices holds 8", "multiple of 3");
        refuses(() -> TriMesh.of(new float[9], new int[4]), "faces holds 4", "multiple of 3");
        refuses(() -> TriMesh.of(new double[9], new int[] {0, 1, 2, 0, 3, 1}), "faces[1]", "vertex 3", "3 vertices");
        refuses(() -> TriMesh.of(new double[9], new int[] {0, -1, 2}), "faces[0]", "vertex -1");
        for (double bad : new double[] {NaN, POSITIVE_INFINITY, -1.1e100}) {
            refuses(() -> TriMesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, bad}, FACE), "vertices[2]", "1e100");
            double[] vertices = cube.vertices();
            vertices[16] = bad;
            refuses(() -> cube.withVertices(Reals.of(vertices)), "vertices[5]", "1e100");
        }
        refuses(() -> cube.withVertices(twoPoints), "vertices holds 6", "need 24");
    }

    @Test
    void badReshapingIsRefused() {
        refuses(() -> cube.scaled(new Vec3(1, 0, 1)), "factors", "not zero");
        refuses(() -> cube.scaled(new Vec3(1, 1, NaN)), "factors", "finite");
        refuses(() -> cube.scaled(new Vec3(1e101, 1, 1)), "1e100");
        for (double bad : new double[] {NaN, POSITIVE_INFINITY, -1}) {
            refuses(() -> Cleanup.ALL.mergeVertices(bad), "tolerance", Double.toString(bad));
        }
    }

    @Test
    void badSingleRaysAreRefused() {
        Ray good = new Ray(Vec3.ZERO, Vec3.X);
        for (Ray ray : List.of(
                new Ray(new Vec3(2e100, 0, 0), Vec3.X),
                new Ray(Vec3.ZERO, new Vec3(0, 1e-210, 0)),
                new Ray(Vec3.ZERO, new Vec3(0, 0, 1e210)))) {
            refuses(() -> cube.castRay(ray), "ray is", "1e100", "1e-200");
            refuses(() -> cube.intersectsRay(ray), "ray is");
            refuses(() -> cube.castRayAll(ray), "ray is");
        }
        for (double bad : new double[] {NaN, -1}) {
            refuses(() -> cube.castRay(good, bad, DEFAULT), "maxT", Double.toString(bad));
            refuses(() -> cube.intersectsRay(good, bad, DEFAULT), "maxT");
            refuses(() -> cube.castRayAll(good, bad, DEFAULT), "maxT");
            refuses(() -> twoRays.withMaxT(bad), "maxT");
        }
    }

    @Test
    void badSinglePointsAreRefused() {
        for (double bad : new double[] {NaN, POSITIVE_INFINITY, -2e100}) {
            Vec3 point = new Vec3(0, bad, 0);
            refuses(() -> cube.projectPoint(point), "point is", "1e100");
            refuses(() -> cube.contains(point), "point is");
            refuses(() -> cube.signedDistance(point), "point is");
        }
        QueryOptions distant = DEFAULT.withPose(new Pose(new Vec3(1e200, 0, 0), Quat.IDENTITY));
        refuses(() -> cube.projectPoint(Vec3.ZERO, 1, distant), "point is", "pose");
        refuses(() -> cube.signedDistance(Vec3.ZERO, distant), "point is", "pose");
        for (double bad : new double[] {NaN, -1}) {
            refuses(() -> cube.projectPoint(Vec3.ZERO, bad, DEFAULT), "maxDistance");
            refuses(() -> cube.projectPoints(twoPoints, bad, Projections.NONE, DEFAULT), "maxDistance");
        }
        assertThatIllegalStateException()
                .isThrownBy(() -> TriMesh.of(new double[0], new int[0]).projectPoint(Vec3.ZERO))
                .withMessageContaining("empty shape");
    }

    @Test
    void inputsOfTheWrongLengthAreRefused() {
        refuses(() -> Reals.ofDoubles(MemorySegment.ofArray(new int[3])), "12 bytes", "doubles");
        refuses(() -> Reals.ofFloats(MemorySegment.ofArray(new byte[6])), "6 bytes", "floats");
        refuses(() -> Rays.of(reals(4), twoPoints), "origins holds 4");
        refuses(() -> Rays.of(twoPoints, reals(5)), "directions holds 5");
        refuses(() -> Rays.of(twoPoints, reals(9)), "2 origins", "3 directions");
        refuses(() -> twoRays.withMaxT(reals(3)), "maxT holds 3", "2 rays");
        refuses(() -> cube.projectPoints(reals(4), Projections.NONE), "points holds 4");
        refuses(() -> cube.containsPoints(reals(4), new byte[9]), "points holds 4");
        refuses(() -> cube.signedDistances(reals(4), reals(9)), "points holds 4");
        refuses(() -> cube.overlapBoxes(reals(9)), "boxes holds 9", "multiple of 6");
    }

    @Test
    void shortOutputsAreRefusedBeforeAnythingIsWritten() {
        double[] untouched = {7, 7};
        RayHits hits = RayHits.NONE.withT(Reals.of(untouched));
        refuses(() -> cube.castRays(twoRays, hits.withT(reals(1))), "t holds 1", "need 2");
        refuses(() -> cube.castRays(twoRays, hits.withParts(new int[1])), "parts holds 1");
        refuses(() -> cube.castRays(twoRays, hits.withPoints(reals(5))), "points holds 5", "need 6");
        refuses(() -> cube.castRays(twoRays, hits.withNormals(reals(5))), "normals holds 5");
        refuses(() -> cube.castRays(twoRays, hits.withBarycentrics(reals(5))), "barycentrics holds 5");
        refuses(() -> cube.intersectsRays(twoRays, new byte[1]), "hits holds 1");
        Projections results = Projections.NONE.withDistances(Reals.of(untouched));
        refuses(() -> cube.projectPoints(twoPoints, results.withParts(new int[1])), "parts holds 1");
        refuses(() -> cube.projectPoints(twoPoints, results.withPoints(reals(3))), "points holds 3");
        refuses(() -> cube.projectPoints(twoPoints, results.withFeatures(new int[0])), "features holds 0");
        refuses(() -> cube.projectPoints(twoPoints, results.withBarycentrics(reals(3))), "barycentrics holds 3");
        refuses(() -> cube.containsPoints(twoPoints, new byte[1]), "inside holds 1");
        refuses(() -> cube.signedDistances(twoPoints, reals(1)), "distances holds 1");
        assertThat(untouched).containsExactly(7, 7);
    }

    @Test
    void readOnlyOutputsAreRefused() {
        MemorySegment frozen = MemorySegment.ofArray(new long[2]).asReadOnly();
        refuses(() -> cube.castRays(twoRays, RayHits.NONE.withParts(frozen)), "parts is read-only");
        refuses(() -> cube.intersectsRays(twoRays, frozen, DEFAULT), "hits is read-only");
        refuses(() -> cube.containsPoints(twoPoints, frozen, DEFAULT), "inside is read-only");
        refuses(() -> cube.signedDistances(twoPoints, Reals.ofDoubles(frozen)), "distances is read-only");
    }

    @Test
    void completingNeedsKnownHitsAndSurvivesWrongOnes() {
        RayHits known = RayHits.NONE.withT(Reals.of(1, 1));
        double[] normals = new double[6];
        RayHits wanted = RayHits.NONE.withNormals(Reals.of(normals));
        refuses(() -> cube.completeHits(twoRays, known, wanted, DEFAULT), "t and parts");
        refuses(() -> cube.completeHits(twoRays, known.withParts(new int[1]), wanted, DEFAULT), "parts holds 1");
        cube.completeHits(twoRays, known.withParts(new int[] {12, -5}), wanted, DEFAULT);
        assertThat(Double.isNaN(normals[0]) && Double.isNaN(normals[5])).isTrue();
    }

    @Test
    void badThreadCountsAndFeaturesAreRefused() {
        refuses(() -> DEFAULT.withThreads(-1), "threads", "-1");
        refuses(() -> BuildOptions.DEFAULT.withThreads(1 << 20), "threads", "1048576");
        refuses(() -> Estoc.setThreads(-2), "threads", "-2");
        refuses(() -> Feature.ofCode(-1), "code -1");
        refuses(() -> new Feature(Feature.Kind.EDGE, -1), "index", "-1");
    }

    private static Reals reals(int count) {
        return Reals.of(new double[count]);
    }

    private static void refuses(ThrowingCallable call, String... words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
    }
}
