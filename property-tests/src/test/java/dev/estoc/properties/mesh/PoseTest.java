package dev.estoc.properties.mesh;

import static dev.estoc.properties.mesh.Verdicts.require;
import static dev.estoc.query.QueryOptions.DEFAULT;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.mesh.Scene.Kind;
import dev.estoc.properties.oracle.MeshOracle;
import dev.estoc.query.Projection;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.shape.TriMesh;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

@Tag(MeshProperties.EVERY_WIDTH)
class PoseTest extends MeshProperties {
    private static final String[] FRAMELESS = {
        "hit t",
        "hit part",
        "hit barycentrics",
        "any hit",
        "all count",
        "all t",
        "all part",
        "closest distance",
        "closest part",
        "closest feature",
        "closest barycentrics",
        "inside",
        "signed distance"
    };

    /** A pose that only exchanges and negates axes, so that one subtraction is all the rounding that it causes. */
    private record SquarePose(Pose pose, Vec3 x, Vec3 y, Vec3 z) {
        static SquarePose of(Scene scene) {
            Quat turn = scene.dice.pick(List.of(
                    new Quat(0.5, 0.5, 0.5, 0.5), new Quat(0.5, -0.5, 0.5, -0.5), new Quat(0, 1, 0, 0), Quat.IDENTITY));
            Vec3 position = scene.dice.oneIn(3) ? Vec3.ZERO : scene.probes.point();
            return new SquarePose(
                    new Pose(position, turn), turn.rotate(Vec3.X), turn.rotate(Vec3.Y), turn.rotate(Vec3.Z));
        }

        Vec3 turn(Vec3 vector) {
            return x.scale(vector.x()).add(y.scale(vector.y())).add(z.scale(vector.z()));
        }

        Vec3 toWorld(Vec3 point) {
            return turn(point).add(pose.position());
        }

        Vec3 rounded(Vec3 point) {
            Vec3 gap = toWorld(point).sub(pose.position());
            return new Vec3(gap.dot(x), gap.dot(y), gap.dot(z));
        }
    }

    @Property(tries = 60)
    void aSquarePoseChangesNoBit(@ForAll("scenes") Scene scene) {
        Assume.that(
                scene.mesh.faceCount() > 0 && scene.mesh.bounds().halfExtents().length() < 1e80);
        SquarePose square = SquarePose.of(scene);
        Workload given = Workload.of(scene.probes, scene.dice, 2 * scene.queries());
        Workload local = given.moved(square::rounded, direction -> direction);
        Workload world = given.moved(square::toWorld, square::turn);
        QueryOptions options = DEFAULT.withSolid(scene.dice.oneIn(3));
        Answers posed = world.batched(scene.mesh, options.withPose(square.pose));
        posed.only(FRAMELESS).mustEqual(local.batched(scene.mesh, options).only(FRAMELESS));
    }

    @Property(tries = 40)
    void boxesMeetTheMovedCornersExactly(@ForAll("scenes") Scene scene) {
        Assume.that(
                scene.mesh.faceCount() > 0 && scene.mesh.bounds().halfExtents().length() < 1e80);
        SquarePose square = SquarePose.of(scene);
        Model moved = scene.model.map(square::toWorld);
        MeshOracle oracle = moved.oracle();
        for (Aabb box : Dice.many(scene.queries(), new Probes(moved, scene.dice)::box)) {
            int[] found = scene.mesh.overlapBox(box, DEFAULT.withPose(square.pose));
            require(Arrays.equals(found, oracle.overlap(box.min(), box.max())), "overlap", square.pose, box, found);
        }
    }

    /** These queries are in line with nothing, so rounding changes no decision. */
    @Property(tries = 60)
    void aPosedMeshAnswersAsAMovedOneDoes(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Model model = Scene.shape(dice.pick(List.of(Kind.BALL, Kind.HOLED_BALL, Kind.CROSSING_BALLS)), dice, 300);
        Pose pose = new Pose(dice.vector().scale(dice.magnitude(-1, 3)), dice.rotation());
        TriMesh mesh = model.welded();
        TriMesh moved = model.map(pose::transformPoint).welded();
        Probes probes = new Probes(Model.of(moved), dice);
        QueryOptions plain = DEFAULT.withSolid(dice.oneIn(2));
        QueryOptions posed = plain.withPose(pose);
        for (Vec3 point : Dice.many(40, probes::anywhere)) {
            Ray ray = new Ray(point, dice.vector());
            mustAgree(mesh.castRayAll(ray, POSITIVE_INFINITY, posed), moved.castRayAll(ray));
            mustAgree(
                    mesh.castRay(ray, POSITIVE_INFINITY, posed).stream().toList(),
                    moved.castRay(ray, POSITIVE_INFINITY, plain).stream().toList());
            Projection found =
                    mesh.projectPoint(point, POSITIVE_INFINITY, posed).orElseThrow();
            Projection wanted =
                    moved.projectPoint(point, POSITIVE_INFINITY, plain).orElseThrow();
            require(isNear(found.point(), wanted.point()), "closest point", point, found, wanted);
            require(Math.abs(mesh.signedDistance(point, posed) - moved.signedDistance(point)) < 1e-11, "sign", point);
            Aabb box = new Aabb(point, point.add(dice.vector().abs()));
            require(Arrays.equals(mesh.overlapBox(box, posed), moved.overlapBox(box)), "overlap", box);
        }
    }

    private static void mustAgree(List<RayHit> found, List<RayHit> wanted) {
        require(found.size() == wanted.size(), "hits", found, wanted);
        for (int i = 0; i < found.size(); i++) {
            RayHit one = found.get(i);
            RayHit other = wanted.get(i);
            require(one.part() == other.part() && Math.abs(one.t() - other.t()) < 1e-8, "hit", one, other);
            require(isNear(one.point(), other.point()) && isNear(one.normal(), other.normal()), "place", one, other);
        }
    }

    private static boolean isNear(Vec3 one, Vec3 other) {
        return one.distance(other) < 1e-8;
    }
}
