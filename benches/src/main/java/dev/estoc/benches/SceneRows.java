package dev.estoc.benches;

import dev.estoc.benches.Contest.Rival;
import dev.estoc.benches.Row.Target;
import dev.estoc.benches.Row.Unit;
import dev.estoc.benches.scenes.Stage;
import dev.estoc.benches.scenes.Stages;
import dev.estoc.math.Aabb;
import dev.estoc.query.RayHits;
import dev.estoc.query.Reals;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.util.List;
import java.util.Map;

/** Queries on a world. The stepped scenes are in {@link WorldRow}. */
final class SceneRows {
    static final List<Row> ALL = List.of(new Row(
            "world-rays",
            "Rays into 10,000 colliders",
            Unit.RATE,
            5,
            List.of(new Target(Engine.RAPIER.label, 2.5)),
            List.of("colliders"),
            (scene, _) -> rays(Stages.named(scene))));

    /** rapier works in float, and iterates on cylinders and hulls. The shapes are about 1 across. */
    private static final double TOLERANCE = 1e-2;

    /** So it settles some of the rays that graze a shape the other way. */
    private static final double GRAZING_SHARE = 1e-3;

    private SceneRows() {}

    /** Both sides write t and the collider. */
    private static Contest rays(Stage stage) {
        Aabb box = stage.pieces().stream()
                .map(piece -> piece.shape().bounds(piece.pose()))
                .reduce(Aabb.EMPTY, Aabb::union);
        RaySet rays = Workloads.incoherentRays(Model.around(box.min(), box.max()));
        var ours = new Answers(rays.count());
        var theirs = new Answers(rays.count());
        World world = new EstocSpace(stage, WorldSettings.DEFAULT).world;
        RayHits hits = RayHits.NONE.withT(Reals.ofFloats(ours.lengths));
        Runnable work = () -> world.castRays(rays.view(), hits, ours.faces, SceneOptions.DEFAULT.withThreads(1));
        return new Contest(Contender.batch("castRays", ours, work), Map.of(Engine.RAPIER.label, () -> {
            var rapier = new Rapier(stage);
            return new Rival(
                    new Contender(
                            Rapier.MODE,
                            Contender.Kind.READY,
                            theirs.count,
                            theirs::erase,
                            () -> rapier.cast(rays, theirs)),
                    () -> agreement(ours, theirs));
        }));
    }

    private static String agreement(Answers ours, Answers theirs) {
        int hits = 0;
        int different = 0;
        for (int index = 0; index < ours.count; index++) {
            float t = ours.length(index);
            boolean same = ours.face(index) == theirs.face(index)
                    && (t == theirs.length(index) || Math.abs(t - theirs.length(index)) <= TOLERANCE);
            hits += ours.face(index) < 0 ? 0 : 1;
            different += same ? 0 : 1;
        }
        Agreement.require(different <= GRAZING_SHARE * ours.count, different + " of " + ours.count + " rays differ");
        return Agreement.format(
                "%.1f%% hit; the same collider, and t to 1e-2, but for %d", 100.0 * hits / ours.count, different);
    }
}
