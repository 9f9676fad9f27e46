package dev.estoc.world.narrow;

import dev.estoc.pair.convex.Drift;
import dev.estoc.pair.convex.Touch;
import dev.estoc.pair.engine.PairEngine;
import dev.estoc.planar.pair.engine.Mover;
import dev.estoc.planar.pair.engine.PairEngine2;
import dev.estoc.planar.pair.engine.Witness;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.Settings;
import dev.estoc.world.state.WorldState;

/** Sweeps two colliders along their bodies' paths, in either dimension. An instance is one thread's scratch space. */
final class Caster {
    private final PairEngine spatial = new PairEngine();
    private final PairEngine2 planar = new PairEngine2();

    /** The last hit: its time, normal, gap, parts and second point. */
    final Touch hit = spatial.touch;

    /** Returns whether the first must stop at the second by a time. */
    boolean cast(WorldState world, ColliderState a, Path pathA, ColliderState b, Path pathB, double limit) {
        double touching = Settings.TOUCHING_DISTANCE * world.settings.lengthUnit;
        pathA.place(a, spatial.poseA);
        pathB.place(b, spatial.poseB);
        if (world.dimensions == 3) {
            spatial.driftA.set(pathA.drift);
            spatial.driftB.set(pathB.drift);
            return spatial.sweep(a.geometry, b.geometry, limit, a.body.thickness, touching);
        }
        try (planar) {
            move(planar.first, a, spatial.poseA, pathA.drift);
            move(planar.second, b, spatial.poseB, pathB.drift);
            if (!planar.sweep(limit, a.body.thickness, touching)) {
                return false;
            }
        }
        Witness found = planar.result;
        hit.t = found.value;
        hit.distance = (found.x2 - found.x1) * found.nx + (found.y2 - found.y1) * found.ny;
        hit.setNormal(found.nx, found.ny, 0);
        hit.setPoints(found.x1, found.y1, 0, hit.distance);
        hit.part1 = found.part1;
        hit.part2 = found.part2;
        return true;
    }

    private static void move(Mover mover, ColliderState collider, Rigid pose, Drift drift) {
        double x = drift.x - pose.x;
        double y = drift.y - pose.y;
        mover.place((Geometry2) collider.geometry, pose.x, pose.y, pose.xx, pose.yx);
        mover.move(drift.vx, drift.vy, drift.wz, pose.backX(x, y, 0), pose.backY(x, y, 0));
    }
}
