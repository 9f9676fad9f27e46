package dev.estoc.benches;

import dev.estoc.benches.PairWork.Query;
import dev.estoc.benches.Row.Target;
import dev.estoc.benches.Row.Unit;
import java.util.List;

/** Queries on two shapes. */
final class PairRows {
    private static final List<String> CONVEX = List.of(
            "ball-ball",
            "ball-cuboid",
            "capsule-capsule",
            "cuboid-capsule",
            "cuboid-cuboid",
            "cylinder-cuboid",
            "hull-hull");

    private static final List<String> PRIMITIVES =
            List.of("ball-ball", "ball-capsule", "ball-cuboid", "capsule-capsule", "cuboid-capsule", "cuboid-cuboid");

    static final List<Row> ALL = List.of(
            single("pair-distance", "Distance, one pair a call", Query.DISTANCE),
            single("pair-contact", "Contact, one pair a call", Query.CONTACT),
            single("pair-cast", "Cast, one pair a call", Query.CAST),
            batch("batch-distance", "Distance, batches of poses", Query.DISTANCE),
            batch("batch-contact", "Contact, batches of poses", Query.CONTACT),
            meshes("mesh-intersection", "Mesh against mesh, intersection", 3, Query.INTERSECTION),
            meshes("mesh-distance", "Mesh against mesh, distance", 1, Query.DISTANCE));

    private PairRows() {}

    private static Row single(String name, String title, Query query) {
        List<Target> targets = List.of(new Target(Parry.NAME, 3, 0.7));
        return new Row(
                name,
                title,
                Unit.RATE,
                3,
                targets,
                CONVEX,
                (pair, _) -> PairWork.convex(pair).singles(query));
    }

    private static Row batch(String name, String title, Query query) {
        List<Target> targets = List.of(new Target(Parry.NAME, 10, 2));
        return new Row(
                name,
                title,
                Unit.RATE,
                3,
                targets,
                PRIMITIVES,
                (pair, _) -> PairWork.convex(pair).batches(query));
    }

    /** The figure is a time, so twice the speed is half. */
    private static Row meshes(String name, String title, int rounds, Query query) {
        List<Target> targets = List.of(new Target(Parry.NAME, 0.5));
        return new Row(
                name,
                title,
                Unit.TIME_EACH,
                rounds,
                targets,
                List.of("bunny"),
                (mesh, _) -> PairWork.meshes(mesh).singles(query));
    }
}
