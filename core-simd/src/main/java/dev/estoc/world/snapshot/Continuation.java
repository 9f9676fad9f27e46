package dev.estoc.world.snapshot;

import static dev.estoc.world.state.ManifoldState.POINT_FLOATS;

import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.Boxes;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Poses;
import dev.estoc.world.state.Tape;
import dev.estoc.world.state.WorldState;

/**
 * The part of a snapshot that makes the next steps the same bits: fat boxes, pairs, manifolds, impulses and caches. It has a
 * version of its own, since it changes with the solver. One of an earlier version is dropped, and the next step finds it
 * all again.
 */
final class Continuation {
    /** Raise it with any change to what follows, or to its meaning. */
    private static final int VERSION = 1;

    /** Far more than the rounding of a unit vector in floats. */
    private static final double ROUNDING = 1e-3;

    /** A manifold has at least its normal, its two origins and a point. */
    private static final int LEAST_MANIFOLD_BYTES = 12 * Float.BYTES;

    private final WorldState world;
    private final Tape tape;
    private final Box tight = new Box();

    Continuation(WorldState world, Tape tape) {
        this.world = world;
        this.tape = tape;
    }

    void transfer() {
        int version = tape.whole("the version of the solver's state", VERSION, 0, Integer.MAX_VALUE);
        tape.require(version <= VERSION, "the solver's state is of a later release; update Estoc");
        if (version < VERSION) {
            tape.buffer().position(tape.buffer().limit());
            rebuild();
        } else {
            world.bodies.rows().forEach(this::body);
            world.colliders.rows().forEach(this::fatBox);
            world.joints.rows().forEach(joint -> joint.transferCache(tape));
            new StoredPairs(world, tape).transfer(_ -> true, this::pair);
        }
        if (tape.isReading()) {
            world.colliders.rows().stream().filter(collider -> collider.present).forEach(world.broadPhase::add);
        }
    }

    private void rebuild() {
        for (ColliderState collider : world.colliders.rows()) {
            Poses.local().refit(collider, world.settings, world.lastDt, true);
        }
    }

    private void body(BodyState body) {
        body.tension = tape.atLeastZero("a body's tension", body.tension);
        body.fromX = tape.finite("a body's last centre", body.fromX);
        body.fromY = tape.finite("a body's last centre", body.fromY);
        body.fromZ = tape.finite("a body's last centre", body.fromZ);
        body.fromQx = tape.real("a body's last rotation", body.fromQx, -2, 2);
        body.fromQy = tape.real("a body's last rotation", body.fromQy, -2, 2);
        body.fromQz = tape.real("a body's last rotation", body.fromQz, -2, 2);
        body.fromQw = tape.real("a body's last rotation", body.fromQw, -2, 2);
    }

    /** A collider that is not present gets a new box when it comes back. */
    private void fatBox(ColliderState collider) {
        if (!collider.present) {
            return;
        }
        Box fat = collider.fat;
        fat.set(side(fat.minX), side(fat.minY), side(fat.minZ), side(fat.maxX), side(fat.maxY), side(fat.maxZ));
        if (tape.isReading()) {
            Boxes.tight(collider, tight);
            tape.require(
                    holds(fat.minX, fat.maxX, tight.minX, tight.maxX)
                            && holds(fat.minY, fat.maxY, tight.minY, tight.maxY)
                            && holds(fat.minZ, fat.maxZ, tight.minZ, tight.maxZ),
                    "a collider is outside its box");
        }
    }

    private double side(double side) {
        return tape.real("a side of a box", side, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A side is infinite only where that of the shape is. */
    private static boolean holds(double fatMin, double fatMax, double min, double max) {
        return fatMin <= min
                && fatMax >= max
                && Double.isFinite(fatMin) == Double.isFinite(min)
                && Double.isFinite(fatMax) == Double.isFinite(max);
    }

    private void pair(PairState pair) {
        pair.near = tape.flag("whether a pair is near", pair.near);
        pair.ignored = tape.flag("whether a pair is ignored", pair.ignored);
        tape.require(pair.hooked || !pair.ignored, "a pair that no hook sees is ignored");
        int count = 0;
        for (ManifoldState manifold = pair.manifolds; manifold != null; manifold = manifold.next) {
            count++;
        }
        count = tape.count("the count of a pair's manifolds", count, LEAST_MANIFOLD_BYTES);
        tape.require(count == 0 || !pair.sensor, "a sensor has contact points");
        ManifoldState last = null;
        for (; count > 0; count--) {
            ManifoldState manifold = last == null ? pair.manifolds : last.next;
            if (manifold == null) {
                manifold = new ManifoldState(pair);
                if (last == null) {
                    pair.manifolds = manifold;
                } else {
                    last.next = manifold;
                }
            }
            manifold(manifold);
            last = manifold;
        }
        pair.transferCache(tape);
    }

    private void manifold(ManifoldState manifold) {
        int mostPoints = world.dimensions == 2 ? 2 : ManifoldState.MOST_POINTS;
        manifold.count = tape.small("the count of a manifold's points", manifold.count, mostPoints);
        tape.require(manifold.count > 0, "a manifold has no point");
        manifold.partA = tape.whole("a part", manifold.partA, 0, Integer.MAX_VALUE);
        manifold.partB = tape.whole("a part", manifold.partB, 0, Integer.MAX_VALUE);
        manifold.nx = tape.finite("a normal", manifold.nx);
        manifold.ny = tape.finite("a normal", manifold.ny);
        manifold.nz = tape.finite("a normal", manifold.nz);
        tape.require(
                Math.abs(Rigid.length(manifold.nx, manifold.ny, manifold.nz) - 1) <= ROUNDING, "a normal is not unit");
        manifold.ax = tape.any(manifold.ax);
        manifold.ay = tape.any(manifold.ay);
        manifold.az = tape.any(manifold.az);
        manifold.bx = tape.any(manifold.bx);
        manifold.by = tape.any(manifold.by);
        manifold.bz = tape.any(manifold.bz);
        manifold.friction = tape.finite("a manifold's friction", manifold.friction);
        manifold.restitution = tape.finite("a manifold's restitution", manifold.restitution);
        manifold.rollingResistance = tape.finite("a manifold's rolling resistance", manifold.rollingResistance);
        manifold.slideX = tape.any(manifold.slideX);
        manifold.slideY = tape.any(manifold.slideY);
        manifold.slideZ = tape.any(manifold.slideZ);
        manifold.dragX = tape.any(manifold.dragX);
        manifold.dragY = tape.any(manifold.dragY);
        manifold.dragZ = tape.any(manifold.dragZ);
        manifold.turnX = tape.any(manifold.turnX);
        manifold.turnY = tape.any(manifold.turnY);
        manifold.turnZ = tape.any(manifold.turnZ);
        for (int point = 0; point < manifold.count * POINT_FLOATS; point += POINT_FLOATS) {
            for (int at = point + ManifoldState.OFFSET; at <= point + ManifoldState.TOTAL_IMPULSE; at++) {
                manifold.points[at] = tape.any(manifold.points[at]);
            }
        }
        manifold.transferCache(tape);
    }
}
