package dev.estoc.properties.mesh;

import static dev.estoc.properties.mesh.Verdicts.require;
import static dev.estoc.query.QueryOptions.DEFAULT;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.math.Pose;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.query.Feature;
import dev.estoc.query.Projection;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Ties every other form of a query, bit for bit, to the plain single form that the oracle checks. */
@Tag(MeshProperties.EVERY_WIDTH)
class ConsistencyTest extends MeshProperties {
    private static final QueryOptions SOLID = DEFAULT.withSolid(true);
    private static final Vec3 NOWHERE = new Vec3(Double.NaN, Double.NaN, Double.NaN);

    @Property(tries = 80)
    void batchesEqualSingleQueries(@ForAll("scenes") Scene scene) {
        Dice dice = scene.dice;
        int count = dice.oneIn(8) && scene.mesh.faceCount() < 200
                ? dice.between(1025, 2500)
                : dice.below(5 * scene.queries());
        Workload work = Workload.of(scene.probes, dice, count);
        QueryOptions options = DEFAULT.withSolid(dice.oneIn(3)).withThreads(dice.between(1, 4));
        if (dice.oneIn(4) && scene.mesh.bounds().halfExtents().length() < 1e80) {
            options = options.withPose(new Pose(scene.probes.anywhere(), dice.rotation()));
        }
        work.batched(scene.mesh, options).mustEqual(work.oneByOne(scene.mesh, options));
    }

    @Property(tries = 80)
    void maxTCutsHitsOffExactly(@ForAll("scenes") Scene scene) {
        TriMesh mesh = scene.mesh;
        for (Ray ray : Dice.many(scene.queries(), scene.probes::ray)) {
            Optional<RayHit> first = mesh.castRay(ray);
            List<RayHit> all = mesh.castRayAll(ray);
            require(all.stream().map(RayHit::t).findFirst().equals(first.map(RayHit::t)), "first of all", ray, all);
            double t = all.isEmpty()
                    ? 1
                    : scene.dice.oneIn(2)
                            ? all.getFirst().t()
                            : scene.dice.pick(all).t();
            for (double maxT : List.of(t, Math.max(0, Math.nextDown(t)), 0.0, 2 * t * scene.dice.share())) {
                Optional<RayHit> wanted = first.filter(hit -> hit.t() <= maxT);
                require(mesh.castRay(ray, maxT, DEFAULT).equals(wanted), "first hit", ray, maxT, first);
                require(mesh.intersectsRay(ray, maxT, DEFAULT) == wanted.isPresent(), "any hit", ray, maxT, first);
                List<RayHit> near = all.stream().filter(hit -> hit.t() <= maxT).toList();
                require(mesh.castRayAll(ray, maxT, DEFAULT).equals(near), "all hits", ray, maxT, all);
            }
        }
    }

    @Property(tries = 80)
    void maxDistanceCutsClosestPointsOffExactly(@ForAll("scenes") Scene scene) {
        Assume.that(scene.mesh.faceCount() > 0);
        for (Vec3 point : Dice.many(scene.queries(), scene.probes::point)) {
            Projection closest = scene.mesh.projectPoint(point);
            double distance = closest.distance();
            for (double cap :
                    List.of(distance, Math.max(0, Math.nextDown(distance)), 2 * distance * scene.dice.share())) {
                Optional<Projection> found = scene.mesh.projectPoint(point, cap, DEFAULT);
                require(
                        found.equals(Optional.of(closest).filter(_ -> distance <= cap)),
                        "cap",
                        point,
                        cap,
                        found,
                        closest);
            }
        }
    }

    @Property(tries = 70)
    void signsAndSolidPointsFollowContainment(@ForAll("scenes") Scene scene) {
        TriMesh mesh = scene.mesh;
        Assume.that(mesh.faceCount() > 0);
        for (Vec3 point : Dice.many(scene.queries(), scene.probes::point)) {
            Projection hollow = mesh.projectPoint(point);
            boolean within = mesh.contains(point) && hollow.distance() > 0;
            double signed = mesh.signedDistance(point);
            require(signed == (within ? -hollow.distance() : hollow.distance()), "sign", point, signed, hollow);
            Projection wanted =
                    within ? new Projection(0, hollow.part(), point, Feature.INTERIOR, NOWHERE, true) : hollow;
            Optional<Projection> solid = mesh.projectPoint(point, within ? 0 : POSITIVE_INFINITY, SOLID);
            require(solid.equals(Optional.of(wanted)), "solid", point, solid, wanted);
        }
    }

    @Property(tries = 70)
    void solidRaysThatStartInsideHitAtOnce(@ForAll("scenes") Scene scene) {
        TriMesh mesh = scene.mesh;
        for (Ray ray : Dice.many(scene.queries(), scene.probes::ray)) {
            Optional<RayHit> wanted = mesh.castRay(ray);
            if (mesh.contains(ray.origin())
                    && wanted.filter(hit -> hit.t() == 0).isEmpty()) {
                int nearest = mesh.projectPoint(ray.origin()).part();
                wanted = Optional.of(new RayHit(0, nearest, ray.origin(), Vec3.ZERO, Feature.INTERIOR, NOWHERE));
            }
            Optional<RayHit> found = mesh.castRay(ray, POSITIVE_INFINITY, SOLID);
            require(found.equals(wanted), "first hit", ray, found, wanted);
            boolean atOnce = wanted.filter(hit -> hit.t() == 0).isPresent();
            require(mesh.intersectsRay(ray, 0, SOLID) == atOnce, "any hit", ray, wanted);
            require(mesh.castRayAll(ray, POSITIVE_INFINITY, SOLID).equals(mesh.castRayAll(ray)), "all hits", ray);
        }
    }

    /** Another order gives another tree, so this fails if floats ever rule out a face that would have won. */
    @Property(tries = 50)
    void theOrderOfFacesChangesNoDistance(@ForAll("scenes") Scene scene) {
        TriMesh shuffled = new Model(scene.dice.shuffled(scene.model.triangles())).unwelded();
        Workload work = Workload.of(scene.probes, scene.dice, 4 * scene.queries());
        String[] names = {"hit t", "any hit", "all count", "closest distance", "overlap count"};
        work.batched(shuffled, DEFAULT)
                .only(names)
                .mustEqual(work.batched(scene.mesh, DEFAULT).only(names));
    }

    @Property(tries = 50)
    void aRefitAnswersAsARebuildDoes(@ForAll("scenes") Scene scene) {
        TriMesh mesh = scene.mesh;
        double[] vertices = mesh.vertices();
        double scale = scene.dice.magnitude(-30, 30);
        List<Vec3> elsewhere = scene.dice.oneIn(2)
                ? Dice.many(mesh.vertexCount(), () -> scene.dice.lattice(2).scale(scale))
                : Dice.many(mesh.vertexCount(), scene.probes::anywhere);
        TriMesh start = scene.dice.oneIn(3)
                ? mesh.scaled(new Vec3(0.5, 0.25, 1))
                : TriMesh.of(
                        Reals.of(Model.flat(elsewhere)),
                        MemorySegment.ofArray(mesh.faces()),
                        BuildOptions.DEFAULT.withThreads(scene.dice.between(1, 3)));
        Workload work = Workload.of(scene.probes, scene.dice, 2 * scene.queries());
        // Whatever the first mesh works out on demand must not pass to the second.
        start.contains(start.faceCount() == 0 ? Vec3.ZERO : start.bounds().center());
        TriMesh refitted = start.withVertices(Reals.of(vertices));
        require(refitted.bounds().equals(mesh.bounds()), "bounds", refitted.bounds());
        work.batched(refitted, DEFAULT).mustEqual(work.batched(mesh, DEFAULT));
    }
}
