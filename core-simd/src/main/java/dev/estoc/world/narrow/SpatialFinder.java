package dev.estoc.world.narrow;

import dev.estoc.pair.convex.ContactPatch;
import dev.estoc.pair.engine.PairEngine;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.PairState;

/** Finds contact points in 3D. */
final class SpatialFinder implements Finder {
    private final Found found;
    private final PairEngine engine = new PairEngine();

    SpatialFinder(Found found) {
        this.found = found;
    }

    @Override
    public boolean intersects(ColliderState a, ColliderState b) {
        engine.poseA.set(a.pose);
        engine.poseB.set(b.pose);
        engine.setSolid(!(a.sensor ? a : b).geometry.isSolidByDefault());
        return engine.intersects(a.geometry, b.geometry);
    }

    @Override
    public void find(PairState pair) {
        engine.poseA.set(pair.a.pose);
        engine.poseB.set(pair.b.pose);
        int count = engine.manifolds(pair.a.geometry, pair.b.geometry, found.margin);
        for (int at = 0; at < count; at++) {
            ContactPatch patch = engine.manifold(at);
            found.open(patch.nx, patch.ny, patch.nz, patch.part1, patch.part2);
            for (int point = 0; point < patch.count; point++) {
                double distance = patch.distances[point];
                found.add(
                        patch.points[3 * point] + 0.5 * distance * patch.nx,
                        patch.points[3 * point + 1] + 0.5 * distance * patch.ny,
                        patch.points[3 * point + 2] + 0.5 * distance * patch.nz,
                        distance,
                        patch.ids[point] + patch.key);
            }
        }
    }
}
