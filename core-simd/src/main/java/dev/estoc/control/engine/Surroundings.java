package dev.estoc.control.engine;

import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.BodyKind;
import dev.estoc.world.scene.Search;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.Boxes;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.Table;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The convex pieces near a character, in the order of their colliders and parts. Positions are relative to where its move
 * began, so they keep their digits far from the origin. A subclass knows the shapes of one dimension.
 */
abstract class Surroundings {
    /** The character's pose at the start. */
    final Rigid start = new Rigid();

    /** The box round the character at the start. */
    final Arrow low = new Arrow();

    final Arrow high = new Arrow();

    /** Half the least side of that box. */
    double halfWidth;

    Obstacle[] obstacles = new Obstacle[0];
    int count;

    /** The middle and the half-extents of the box whose obstacles are listed. */
    final Arrow middle = new Arrow();

    final Arrow half = new Arrow();

    /** A stack of the parts in that box: those of a composite, and above them those of the one inside it. */
    int[] parts = new int[64];

    int partCount;

    private final Box box = new Box();
    private final Box wide = new Box();
    private final Box tight = new Box();
    private final Rigid pose = new Rigid();
    private final Drift drift = new Drift();
    private @Nullable Search search;
    private double dt;
    private @Nullable ColliderState own;
    private boolean covered;
    private Moment moment = Moment.BEFORE;
    private long carrier;
    private boolean anyMoves;

    /** Where the things that move in the coming step are taken to be. */
    enum Moment {
        BEFORE,
        /** Nowhere. */
        DURING,
        AFTER
    }

    abstract void setShape(Geometry shape);

    /** How far the character reaches from its origin along a unit direction. */
    abstract double reach(double x, double y, double z);

    abstract Obstacle newObstacle();

    /** Adds the pieces of a collider at a pose that may be in the box. */
    abstract void add(ColliderState collider, Rigid at);

    /** @param own the character's collider, if it has one */
    final void begin(Search search, Geometry shape, @Nullable ColliderState own, double dt) {
        this.search = search;
        this.own = own;
        this.dt = dt;
        search.sensors = false;
        search.self = own == null ? null : own.body;
        setShape(shape);
        low.set(-reach(-1, 0, 0), -reach(0, -1, 0), -reach(0, 0, -1));
        high.set(reach(1, 0, 0), reach(0, 1, 0), reach(0, 0, 1));
        double least = Math.min(high.x - low.x, high.y - low.y);
        halfWidth = (shape.dimensions() == 2 ? least : Math.min(least, high.z - low.z)) / 2;
        anyMoves = false;
        setMoment(Moment.BEFORE, Table.NONE);
    }

    /** Kinematic bodies count as moving, and so does the body with the carrier's id. */
    final void setMoment(Moment moment, long carrier) {
        this.moment = moment;
        this.carrier = carrier;
        covered = false;
    }

    /** Whether the character is in the world, so that dynamic bodies meet it. */
    final boolean hasCollider() {
        return own != null;
    }

    /** Whether a kinematic body that is about to move has been near. */
    final boolean anyMoves() {
        return anyMoves;
    }

    /** Lists every obstacle within a margin of the character's path, unless they are listed already. */
    final void cover(Arrow from, Arrow path, double margin, double spare) {
        double x = from.x + (low.x + high.x + path.x) / 2;
        double y = from.y + (low.y + high.y + path.y) / 2;
        double z = from.z + (low.z + high.z + path.z) / 2;
        double halfX = (high.x - low.x + Math.abs(path.x)) / 2 + margin;
        double halfY = (high.y - low.y + Math.abs(path.y)) / 2 + margin;
        double halfZ = (high.z - low.z + Math.abs(path.z)) / 2 + margin;
        if (!covered
                || Math.abs(x - middle.x) + halfX > half.x
                || Math.abs(y - middle.y) + halfY > half.y
                || Math.abs(z - middle.z) + halfZ > half.z) {
            middle.set(x, y, z);
            half.set(halfX + spare, halfY + spare, halfZ + spare);
            gather();
        }
    }

    private void gather() {
        Search scene = Objects.requireNonNull(search);
        double x = start.x + middle.x;
        double y = start.y + middle.y;
        double z = start.z + middle.z;
        box.set(x - half.x, y - half.y, z - half.z, x + half.x, y + half.y, z + half.z);
        // What moves may come from further off.
        wide.set(
                box.minX - halfWidth,
                box.minY - halfWidth,
                box.minZ - halfWidth,
                box.maxX + halfWidth,
                box.maxY + halfWidth,
                box.maxZ + halfWidth);
        forget();
        for (int at = 0, listed = scene.near(wide); at < listed; at++) {
            ColliderState collider = scene.listed(at);

            BodyState body = collider.body;
            boolean moves = (body.kind == BodyKind.KINEMATIC || body.id == carrier) && Drift.moves(body);
            if (!blocks(collider, moves ? wide : box)) {
                continue;
            }
            anyMoves |= moves;
            pose.set(collider.pose);
            if (moves && moment == Moment.AFTER) {
                drift.set(body, dt).apply(pose);
            }
            if (!moves || moment != Moment.DURING) {
                pose.shift(-1, start.x, start.y, start.z);

                add(collider, pose);
            }
        }
        covered = true;
    }

    /** A fat box depends on the past, so the choice rests on the tight one. */
    private boolean blocks(ColliderState collider, Box within) {
        Boxes.tight(collider, tight);
        return tight.overlaps(within)
                && (own == null || ((own.groups & collider.mask) != 0 && (own.mask & collider.groups) != 0));
    }

    final Obstacle next(ColliderState collider, int part) {
        if (count == obstacles.length) {
            obstacles = Arrays.copyOf(obstacles, 2 * count + 8);
            Arrays.setAll(obstacles, at -> at < count ? obstacles[at] : newObstacle());
        }
        obstacles[count].reset(collider, part);
        return obstacles[count++];
    }

    final void push(int part) {
        if (partCount == parts.length) {
            parts = Arrays.copyOf(parts, 2 * partCount);
        }
        parts[partCount++] = part;
    }

    /** Writes min x, y, z and max x, y, z of the box, as seen from a pose. */
    final void boxFrom(Rigid at, double[] into) {
        double x = middle.x - at.x;
        double y = middle.y - at.y;
        double z = middle.z - at.z;
        span(at.backX(x, y, z), at.xx, at.yx, at.zx, into, 0);
        span(at.backY(x, y, z), at.xy, at.yy, at.zy, into, 1);
        span(at.backZ(x, y, z), at.xz, at.yz, at.zz, into, 2);
    }

    private void span(double center, double x, double y, double z, double[] into, int axis) {
        double reach = Rigid.dot(Math.abs(x), Math.abs(y), Math.abs(z), half.x, half.y, half.z);
        into[axis] = center - reach;
        into[axis + 3] = center + reach;
    }

    private void forget() {
        while (count > 0) {
            obstacles[--count].release();
        }
    }

    /** Lets go of the world and its shapes. */
    void end() {
        forget();
        search = null;
        own = null;
    }
}
