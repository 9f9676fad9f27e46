package dev.estoc.world.scene;

import dev.estoc.bvh.Frame;
import dev.estoc.pair.CastStatus;
import dev.estoc.pair.convex.Touch;
import dev.estoc.pair.engine.PairEngine;
import dev.estoc.planar.pair.engine.PairEngine2;
import dev.estoc.planar.pair.engine.Witness;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.convex.PointCore;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.Boxes;
import dev.estoc.world.state.ColliderState;
import org.jspecify.annotations.Nullable;

/** Shapes and boxes against a world, in either dimension. Set {@link #pose}, and then ask. */
public final class ShapeSearch {
    /** A later cast looks this much further than the best so far, so that one which ties with it is never cut short. */
    private static final double TIE = 1 + 0x1p-20;

    /** Covers the rounding of a box's centre and half-extents, as a share of its coordinates, so that touching counts. */
    private static final double BOX_ROUNDING = 0x1p-51;

    /** An endless box is cut this many times as far out as an endless collider's origin is. Further would cost it digits. */
    private static final double BOX_REACH = 0x1p24;

    /** Where the shape is. In the plane it turns about z. */
    public final Rigid pose = new Rigid();

    /** What {@link #cast} found. The first shape is the one that moved. */
    public final Touch hit = new Touch();

    private final Search search;
    private final Box box = new Box();
    private final PairEngine engine = new PairEngine();
    private final PairEngine2 engine2 = new PairEngine2();

    /** A box of any size, as pair queries see it. */
    private final Convex block = new Convex(PointCore.INSTANCE, 0);

    ShapeSearch(Search search) {
        this.search = search;
    }

    /** Lists the colliders that may be within a margin of the shape, as {@link Search#near} does. */
    public int near(QueryShape shape, double margin) {
        shape.bound(pose, margin, box);
        return search.near(box);
    }

    public boolean overlaps(Geometry shape, ColliderState collider) {
        place(shape, collider);
        if (shape.dimensions() == 3) {
            return engine.intersects(shape, collider.geometry);
        }
        try (engine2) {
            return engine2.distance(0, search.areMeshesSolid()) == 0;
        }
    }

    /** Whether a box reaches to within the range of coordinates. */
    static boolean isInRange(Box region) {
        return Math.max(region.minX, Math.max(region.minY, region.minZ)) <= Frame.MAX_COORDINATE
                && Math.min(region.maxX, Math.min(region.maxY, region.maxZ)) >= -Frame.MAX_COORDINATE;
    }

    /** Whether a collider's shape overlaps a box that is in range, which may be flat or endless. It changes {@link #pose}. */
    boolean overlaps(Box region, ColliderState collider) {
        Boxes.tight(collider, box);
        if (!box.overlaps(region)) {
            return false;
        }
        boolean flat = collider.geometry.dimensions() == 2;
        if (region.minX <= box.minX
                && region.maxX >= box.maxX
                && region.minY <= box.minY
                && region.maxY >= box.maxY
                && (flat || (region.minZ <= box.minZ && region.maxZ >= box.maxZ))) {
            return true;
        }
        if (collider.radius == Double.POSITIVE_INFINITY) {
            surround(region, collider.pose);
        }
        // Only the part of the region that is near the collider matters, and its centre has digits to spare.
        box.set(
                Math.max(region.minX, box.minX),
                Math.max(region.minY, box.minY),
                Math.max(region.minZ, box.minZ),
                Math.min(region.maxX, box.maxX),
                Math.min(region.maxY, box.maxY),
                Math.min(region.maxZ, box.maxZ));
        pose.clearRotation();
        pose.setPosition((box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2, (box.minZ + box.maxZ) / 2);
        double x = half(box.minX, box.maxX);
        double y = half(box.minY, box.maxY);
        if (flat) {
            return overlaps(Convex2.polygon(-x, -y, x, -y, x, y, -x, y), collider);
        }
        block.piece.setBox(x, y, half(box.minZ, box.maxZ));
        return overlaps(block, collider);
    }

    /** Sets the box to a large one round the point of a region that is nearest a position. */
    private void surround(Box region, Rigid position) {
        double x = Math.clamp(position.x, region.minX, region.maxX);
        double y = Math.clamp(position.y, region.minY, region.maxY);
        double z = Math.clamp(position.z, region.minZ, region.maxZ);
        double apart = Rigid.length(x - position.x, y - position.y, z - position.z);
        double reach = BOX_REACH * (apart + search.state().settings.lengthUnit);
        box.set(x - reach, y - reach, z - reach, x + reach, y + reach, z + reach);
    }

    /** Never zero, so that a flat box still has distinct corners. */
    private static double half(double min, double max) {
        return (max - min) / 2 + BOX_ROUNDING * (Math.abs(min) + Math.abs(max)) + 1 / Frame.MAX_COORDINATE;
    }

    /** Moves the shape straight among colliders that stand still, and returns the first that it hits. */
    public @Nullable ColliderState cast(
            QueryShape shape,
            double vx,
            double vy,
            double vz,
            double maxT,
            double targetDistance,
            boolean stopAtPenetration) {
        Geometry geometry = shape.geometry();
        shape.bound(pose, targetDistance, box);
        search.walk.start(search.state().broadPhase, box, vx, vy, vz);
        ColliderState best = null;
        double first = maxT;
        for (ColliderState collider; (collider = search.next(first)) != null; ) {
            double limit = Math.min(maxT, first * TIE);
            place(geometry, collider);
            if (geometry.dimensions() == 3) {
                engine.driftA.setVelocity(vx, vy, vz);
                engine.driftB.setVelocity(0, 0, 0);
                if (engine.cast(geometry, collider.geometry, limit, targetDistance, stopAtPenetration)
                        && Search.beats(engine.touch.t, collider, first, best)) {
                    keep(engine.touch);
                    best = collider;
                    first = hit.t;
                }
                continue;
            }
            try (engine2) {
                engine2.first.move(vx, vy, 0, 0, 0);
                if (engine2.cast(limit, targetDistance, stopAtPenetration, search.areMeshesSolid())
                        && Search.beats(engine2.result.value, collider, first, best)) {
                    keep(engine2.result);
                    best = collider;
                    first = hit.t;
                }
            }
        }
        return best;
    }

    private void place(Geometry shape, ColliderState collider) {
        Rigid other = collider.pose;
        if (shape instanceof Geometry2 flat) {
            engine2.first.place(flat, pose.x, pose.y, pose.xx, pose.yx);
            engine2.second.place((Geometry2) collider.geometry, other.x, other.y, other.xx, other.yx);
        } else {
            engine.poseA.set(pose);
            engine.poseB.set(other);
            engine.setSolid(search.areMeshesSolid());
        }
    }

    private void keep(Touch found) {
        keep(found.t, found.part1, found.part2, found.status());
        keepPoints(found.x1, found.y1, found.z1, found.x2, found.y2, found.z2);
        hit.setNormal(found.nx + 0.0, found.ny + 0.0, found.nz + 0.0);
    }

    private void keep(Witness found) {
        keep(found.value, found.part1, found.part2, found.status);
        keepPoints(found.x1, found.y1, 0, found.x2, found.y2, 0);
        hit.setNormal(found.nx, found.ny, 0);
    }

    private void keep(double t, int part1, int part2, CastStatus status) {
        hit.t = t;
        hit.part1 = part1;
        hit.part2 = part2;
        hit.setStatus(status);
    }

    /** Adding zero turns -0 into 0. */
    private void keepPoints(double x1, double y1, double z1, double x2, double y2, double z2) {
        hit.x1 = x1 + 0.0;
        hit.y1 = y1 + 0.0;
        hit.z1 = z1 + 0.0;
        hit.x2 = x2 + 0.0;
        hit.y2 = y2 + 0.0;
        hit.z2 = z2 + 0.0;
    }
}
