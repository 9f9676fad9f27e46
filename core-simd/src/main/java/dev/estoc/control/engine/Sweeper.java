package dev.estoc.control.engine;

import dev.estoc.planar.math.angle.Trig;
import org.jspecify.annotations.Nullable;

/**
 * Moves a character in straight lines, and keeps it a skin away from its surroundings. A path is blocked only if it would
 * go some slacks into the skin, and then ends on the skin. So a character that slides along a surface is never caught by
 * that surface, nor by a seam in it.
 */
final class Sweeper {
    /** The slack's share of the skin. It is well above the error of a distance to a curved shape. */
    private static final double SLACK = 0x1p-10;

    /** A step toward an obstacle that the path only grazes quarters the gap, and any other does far better. */
    private static final int MOST_STEPS = 32;

    /** A slope at the limit passes it in spite of the error in a normal. */
    private static final double LENIENCE = 1e-6;

    final Surroundings near;
    final Arrow position = new Arrow();

    /** What stopped the last sweep. */
    final Gap hit = new Gap();

    final Arrow up = new Arrow();

    /** The least cosine between a floor's normal and up. */
    double flat;

    /** The gap to keep. */
    double skin;

    double slack;

    private final Arrow at = new Arrow();
    private final Arrow deepest = new Arrow();
    private final Gap trial = new Gap();

    Sweeper(Surroundings near) {
        this.near = near;
    }

    void begin(Gait gait) {
        up.set(gait.up());
        flat = Trig.cos(gait.maxSlope()) - LENIENCE;
        skin = gait.skin();
        slack = SLACK * skin;
        position.clear();
    }

    boolean isFloor(Arrow normal) {
        return normal.dot(up) >= flat;
    }

    /** Lists the obstacles near a path from here. */
    void cover(Arrow path, double margin) {
        near.cover(position, path, margin + skin, 2 * skin);
    }

    /** Moves along a path until something is in the way. Returns the share that it went, which is under 1 after a hit. */
    double sweep(Arrow path) {
        cover(path, 0);
        double share = 1;
        for (int index = 0; index < near.count; index++) {
            Obstacle obstacle = near.obstacles[index];
            double time = timeOfHit(obstacle, path, share);
            if (time < share) {
                share = time;
                hit.set(obstacle);
                deepest.set(obstacle.seenFrom);
            }
        }
        if (share < 1) {
            share = preferNearer(path, share);
        }
        position.add(share, path);
        return share;
    }

    /**
     * Beside a seam, the edge of the next piece is hit as soon as the face is, within the slack, and its normal is askew.
     * Where the hit was found the face is nearer, and takes its place.
     */
    private double preferNearer(Arrow path, double share) {
        double found = (deepest.dot(path) - position.dot(path)) / path.dot(path);
        for (int index = 0; index < near.count; index++) {
            Obstacle obstacle = near.obstacles[index];
            if (obstacle.bound(deepest) < hit.distance && obstacle.measure(deepest) < hit.distance) {
                double closing = -obstacle.normal.dot(path);
                if (closing * (1 - found) > slack / 64) {
                    hit.set(obstacle);
                    share = Math.clamp(found + (obstacle.distance - skin) / closing, 0, share);
                }
            }
        }
        return share;
    }

    /** Newton's method on a convex function, which never goes too far (van den Bergen, 2004). */
    private double timeOfHit(Obstacle obstacle, Arrow path, double limit) {
        double time = 0;
        double gap = obstacle.bound(position);
        for (int step = 0; ; step++) {
            double closing = -obstacle.normal.dot(path);
            boolean exact = step > 0;
            boolean arrived = gap <= skin - 2 * slack;
            if (gap - Math.max(closing, 0) * (limit - time) >= skin - 3 * slack
                    || (exact && closing * (limit - time) <= slack / 64)) {
                return limit;
            }
            if (exact && (arrived || step == MOST_STEPS)) {
                return Math.clamp(time + (gap - skin) / closing, 0, time);
            }
            time += arrived ? 0 : (gap - (skin - 3 * slack)) / closing;
            gap = obstacle.measure(at.set(position).add(time, path));
        }
    }

    /** The obstacle that is nearest to the character and within a distance, leaving out those that pin it. */
    @Nullable
    Obstacle nearest(double within) {
        cover(at.clear(), 0);
        Obstacle nearest = null;
        double least = within;
        for (int index = 0; index < near.count; index++) {
            Obstacle obstacle = near.obstacles[index];
            if (!obstacle.pinning
                    && obstacle.bound(position) < least
                    && obstacle.measure(position) < least
                    && !leans(obstacle)) {
                nearest = obstacle;
                least = obstacle.distance;
            }
        }
        return nearest;
    }

    /** A dynamic body rests on a character's own collider, within the skin. To back away from it would be to drift. */
    private boolean leans(Obstacle obstacle) {
        return near.hasCollider() && obstacle.collider().body.isDynamic() && !isFloor(obstacle.normal);
    }

    /** The least distance from the character to anything, or the skin if that is less. */
    double clearance() {
        for (int index = 0; index < near.count; index++) {
            near.obstacles[index].pinning = false;
        }
        Obstacle nearest = nearest(skin - slack);
        return nearest == null ? skin : nearest.distance;
    }

    /** Sets the gap from a point to what is nearest, if that is within a distance, and returns whether it is. */
    boolean nearestTo(Arrow point, double within, Gap into) {
        at.set(point).add(-1, position);
        at.set(
                at.x - Math.clamp(at.x, near.low.x, near.high.x),
                at.y - Math.clamp(at.y, near.low.y, near.high.y),
                at.z - Math.clamp(at.z, near.low.z, near.high.z));
        cover(at, within);
        into.distance = within;
        for (int index = 0; index < near.count; index++) {
            near.obstacles[index].measure(point, true, trial);
            if (trial.distance < into.distance) {
                into.set(trial);
            }
        }
        return into.distance < within;
    }
}
