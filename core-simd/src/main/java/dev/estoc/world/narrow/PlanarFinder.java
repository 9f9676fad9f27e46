package dev.estoc.world.narrow;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.engine.Mover;
import dev.estoc.planar.pair.engine.PairEngine2;
import dev.estoc.planar.pair.engine.Patch2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.PairState;

/** Finds contact points in 2D. */
final class PlanarFinder implements Finder {
    private static final Geometry2 LEVEL = Geometry2.of(new HalfSpace2(Vec2.Y));

    private final Rigid plane = new Rigid();
    private final Found found;
    private final Ghosts ghosts;
    private final PairEngine2 engine = new PairEngine2();

    PlanarFinder(Found found) {
        this.found = found;
        ghosts = new Ghosts(found);
        engine.setScreen(ghosts);
    }

    private static void place(Mover mover, ColliderState collider) {
        Rigid pose = collider.pose;
        mover.place((Geometry2) collider.geometry, pose.x, pose.y, pose.xx, pose.yx);
    }

    /** Returns the pose that it gave the mover. */
    private Rigid placeAgainst(Mover mover, ColliderState collider, ColliderState other) {
        if (!Dome.isUnder(collider, other)) {
            place(mover, collider);
            return collider.pose;
        }
        Dome.place(collider, other, plane);
        mover.place(LEVEL, plane.x, plane.y, plane.xx, plane.yx);
        return plane;
    }

    @Override
    public boolean intersects(ColliderState a, ColliderState b) {
        try (engine) {
            place(engine.first, a);
            place(engine.second, b);
            return engine.distance(0, !(a.sensor ? a : b).geometry.isSolidByDefault()) <= 0;
        }
    }

    @Override
    public void find(PairState pair) {
        try (engine) {
            Rigid origin = placeAgainst(engine.first, pair.a, pair.b);
            ghosts.start(pair, origin.x, origin.y, 0);
            placeAgainst(engine.second, pair.b, pair.a);
            int count = engine.manifolds(found.margin);
            ghosts.finish();
            for (int at = 0; at < count; at++) {
                Patch2 patch = engine.manifold(at);
                found.open(patch.nx, patch.ny, 0, patch.part1, patch.part2);
                double[] p = patch.points;
                for (int point = 0; point < patch.count; point++) {
                    found.add(
                            0.5 * (p[4 * point] + p[4 * point + 2]),
                            0.5 * (p[4 * point + 1] + p[4 * point + 3]),
                            0,
                            patch.distances[point],
                            patch.ids[point]);
                }
            }
        }
    }
}
