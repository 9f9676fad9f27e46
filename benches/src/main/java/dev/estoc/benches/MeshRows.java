package dev.estoc.benches;

import static dev.estoc.benches.Workloads.cameraRays;
import static dev.estoc.benches.Workloads.farPoints;
import static dev.estoc.benches.Workloads.incoherentRays;
import static dev.estoc.benches.Workloads.nearPoints;

import dev.estoc.benches.Row.Target;
import dev.estoc.benches.Row.Unit;
import java.util.List;
import java.util.function.Function;

/** Rays, points and builds on triangle meshes. */
final class MeshRows {
    /** How much longer a triangle may take in a file ten times the size. Time in n log n would give 1.17. */
    private static final double NEAR_LINEAR = 1.5;

    static final List<Row> ALL = List.of(
            onModels(
                    "first-hit",
                    "Incoherent rays, first hit",
                    Unit.RATE,
                    9,
                    model -> RayContests.firstHit(model, incoherentRays(model)),
                    new Target(Embree.NAME, 1.4),
                    new Target(Parry.NAME, 5)),
            onModels("any-hit", "Any hit", Unit.RATE, 11, RayContests::anyHit, new Target(Embree.NAME, 1.3)),
            onModels(
                    "camera",
                    "Camera rays",
                    Unit.RATE,
                    21,
                    model -> RayContests.firstHit(model, cameraRays(model)),
                    new Target(Embree.NAME, 0.5)),
            onModels(
                    "one-ray",
                    "One ray a call",
                    Unit.RATE,
                    7,
                    RayContests::oneRayACall,
                    new Target(Embree.NAME, 0.7),
                    new Target(Parry.NAME, 2.5)),
            onModels(
                    "near",
                    "Closest points, near",
                    Unit.RATE,
                    5,
                    model -> PointContests.closest(model, nearPoints(model)),
                    new Target(Parry.NAME, 3)),
            onModels(
                    "far",
                    "Closest points, far",
                    Unit.RATE,
                    3,
                    model -> PointContests.closest(model, farPoints(model)),
                    new Target(Parry.NAME, 3)),
            onModels("build", "Tree build", Unit.TIME, 15, BuildContests::build, new Target(Embree.NAME, 1.2)),
            onModels(
                    "signed-near",
                    "Signed distance, near",
                    Unit.TIME_EACH,
                    5,
                    model -> PointContests.signed(model, nearPoints(model)),
                    new Target(PointContests.CLOSEST_POINT, 2)),
            onModels(
                    "signed-far",
                    "Signed distance, far",
                    Unit.TIME_EACH,
                    3,
                    model -> PointContests.signed(model, farPoints(model)),
                    new Target(PointContests.CLOSEST_POINT, 2)),
            onModels(
                    "threads-rays",
                    "Two threads, first hit",
                    Unit.RATE,
                    11,
                    ThreadContests::rays,
                    new Target(ThreadContests.ONE_THREAD, 1.8)),
            onModels(
                    "threads-points",
                    "Two threads, near points",
                    Unit.RATE,
                    5,
                    ThreadContests::points,
                    new Target(ThreadContests.ONE_THREAD, 1.8)),
            new Row(
                    "load",
                    "Load and build 10M triangles",
                    Unit.TIME_EACH,
                    3,
                    List.of(new Target(BuildContests.SMALL_FILE, NEAR_LINEAR)),
                    List.of("torus"),
                    (_, folder) -> BuildContests.load(folder)));

    private MeshRows() {}

    private static Row onModels(
            String name, String title, Unit unit, int rounds, Function<Model, Contest> contest, Target... targets) {
        return new Row(
                name, title, unit, rounds, List.of(targets), Model.NAMES, (mesh, _) -> contest.apply(Model.load(mesh)));
    }
}
