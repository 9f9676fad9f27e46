package dev.estoc.benches;

import dev.estoc.benches.Contest.Rival;
import dev.estoc.benches.Row.Target;
import dev.estoc.benches.Row.Unit;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Rays and points on composite shapes. Both sides read and write floats, and work in double. */
final class CompositeRows {
    static final List<Row> ALL = List.of(
            row("composite-rays", "Rays on composites", 5, CompositeRows::rays),
            row("composite-points", "Points on composites", 3, CompositeRows::points));

    private static final String PEER = "parry-f64 0.31.1";

    /** Distances agree to the floats that hold them. */
    private static final double ROUNDING = 0x1p-21;

    /** The peer iterates on curved shapes and hulls, to about this distance. */
    private static final double ITERATION = 1e-5;

    /** The peer loses some of the rays that come into a height field's box through a side. */
    private static final double LOST_SHARE = 1e-3;

    private CompositeRows() {}

    private static Row row(String name, String title, int rounds, Function<CompositeScene, Contest> contest) {
        return new Row(
                name,
                title,
                Unit.RATE,
                rounds,
                List.of(new Target(Parry.NAME, 2.5)),
                CompositeScene.NAMES,
                (scene, _) -> contest.apply(CompositeScene.named(scene)));
    }

    /** Both sides write t and the part. */
    private static Contest rays(CompositeScene scene) {
        RaySet rays = scene.rays();
        var ours = new Answers(rays.count());
        var theirs = new Answers(rays.count());
        return new Contest(Contender.batch("castRays", ours, scene.cast(rays, ours)), Map.of(Parry.NAME, () -> {
            var library = new Library("composites");
            long shape = scene.buildPeer(library);
            Runnable work = () -> library.call(
                    "cast", shape, rays.origins(), rays.directions(), theirs.count, theirs.lengths, theirs.faces);
            return new Rival(
                    new Contender(PEER, Contender.Kind.READY, theirs.count, theirs::erase, work),
                    () -> agreement(ours, theirs));
        }));
    }

    /** Both sides write the point, its distance and its part. The peer's rate does not depend on the batch's size. */
    private static Contest points(CompositeScene scene) {
        MemorySegment points = scene.points();
        var ours = new Answers(Buffers.vectorCount(points));
        var theirs = new Answers(ours.count / scene.peerStride());
        return new Contest(
                Contender.batch("projectPoints", ours, scene.project(points, ours)), Map.of(Parry.NAME, () -> {
                    var library = new Library("composites");
                    long shape = scene.buildPeer(library);
                    Runnable work = () -> library.call(
                            "project", shape, points, theirs.count, theirs.lengths, theirs.faces, theirs.points);
                    String mode =
                            PEER + (theirs.count < ours.count ? ", on the first " + theirs.count + " points" : "");
                    return new Rival(
                            new Contender(mode, Contender.Kind.READY, theirs.count, theirs::erase, work),
                            () -> agreement(ours, theirs));
                }));
    }

    /** Estoc's answer is never the farther, and is seldom the nearer. */
    private static String agreement(Answers ours, Answers theirs) {
        int found = 0;
        int lost = 0;
        for (int index = 0; index < theirs.count; index++) {
            float length = ours.length(index);
            float peers = theirs.length(index);
            Agreement.require(
                    length <= peers + ITERATION + ROUNDING * peers,
                    "query " + index + " gives " + length + ", and its rival " + peers);
            found += ours.face(index) < 0 ? 0 : 1;
            lost += peers > length + ITERATION + ROUNDING * length ? 1 : 0;
        }
        Agreement.require(lost <= LOST_SHARE * theirs.count, lost + " of " + theirs.count + " queries differ");
        return Agreement.format(
                "%.1f%% find a part; the same to 1e-5, but for %d where parry goes past",
                100.0 * found / theirs.count, lost);
    }
}
