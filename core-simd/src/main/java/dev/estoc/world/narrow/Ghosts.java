package dev.estoc.world.narrow;

import static dev.estoc.shape.gjk.Rigid.dot;
import static dev.estoc.shape.gjk.Rigid.length;

import dev.estoc.pair.convex.Placed;
import dev.estoc.pair.convex.Screen;
import dev.estoc.pair.convex.Touch;
import dev.estoc.planar.shape.composite.CompoundGeometry2;
import dev.estoc.shape.composite.CompoundGeometry;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.PairState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes out the contacts that two pieces have by themselves, but that would bump a body in the world: those at the seam
 * between flush solids, and those with what a body is only going to pass. It reads the poses of neighbouring colliders,
 * which stay still during the narrow phase.
 */
final class Ghosts implements Screen {
    /** A normal whose sine with a face's is smaller is that face's. */
    private static final double FACE = 0x1p-16;

    /** The solver brakes for a gap that would close within a substep after the step, and so within this many steps. */
    static final double LOOKAHEAD = 2;

    private final Found found;
    private final Probe probe = new Probe();
    private final double[] plane = new double[4];
    private final double[] point = new double[3];
    private @Nullable PairState pair;

    /** The origin of the space that the pieces are in. */
    private double originX;

    private double originY;
    private double originZ;

    Ghosts(Found found) {
        this.found = found;
    }

    /** Whether a collider may be part of a surface that goes on beyond one of its pieces. */
    static boolean hasSeams(ColliderState collider) {
        return !collider.body.isDynamic() || collider.body.colliders.size() > 1 || isCompound(collider);
    }

    private static boolean isCompound(ColliderState collider) {
        return collider.geometry instanceof CompoundGeometry || collider.geometry instanceof CompoundGeometry2;
    }

    /** Starts on a pair, whose pieces are placed about a point of the world. */
    void start(PairState pair, double x, double y, double z) {
        this.pair = pair;
        originX = x;
        originY = y;
        originZ = z;
    }

    void finish() {
        pair = null;
    }

    @Override
    public Verdict judge(Placed first, Placed second, Touch contact) {
        PairState both = Objects.requireNonNull(pair);
        Verdict verdict = hasSeams(both.a) ? judgeSeam(both.a, first, both.b, second, contact) : Verdict.KEEP;
        if (verdict == Verdict.KEEP && hasSeams(both.b)) {
            contact.mirror();
            verdict = judgeSeam(both.b, second, both.a, first, contact);
            contact.mirror();
        }
        if (verdict == Verdict.DROP) {
            // Its neighbour answers for it, as long as nothing much changes.
            found.lowerClearance(0.5 * (found.speculative + found.touching));
        } else if (verdict == Verdict.KEEP
                && contact.distance > found.touching
                && passes(both, first, second, contact)) {
            found.lowerClearance(contact.distance);
            return Verdict.DROP;
        }
        return verdict;
    }

    /** Whether the gap along the normal is about to close, and yet one that is square to the motion stays open. */
    private boolean passes(PairState both, Placed first, Placed second, Touch contact) {
        BodyState a = both.bodyA;
        BodyState b = both.bodyB;
        double vx = b.vx - a.vx;
        double vy = b.vy - a.vy;
        double vz = b.vz - a.vz;
        double opening = dot(vx, vy, vz, contact.nx, contact.ny, contact.nz);
        if (contact.distance + LOOKAHEAD * opening * found.dt >= 0) {
            return false;
        }
        double share = opening / dot(vx, vy, vz, vx, vy, vz);
        double x = contact.nx - share * vx;
        double y = contact.ny - share * vy;
        double z = contact.nz - share * vz;
        double length = length(x, y, z);
        if (!(length > FACE)) {
            return false;
        }
        x /= length;
        y /= length;
        z /= length;
        double swing = found.dt * (both.leverA * length(a.wx, a.wy, a.wz) + both.leverB * length(b.wx, b.wy, b.wz));
        return second.lowest(x, y, z, point) + first.lowest(-x, -y, -z, point) > swing;
    }

    /**
     * A contact is at a seam if it leans over the edge of a face that the other piece is on, and something else carries that
     * face on. The contact's first point is on the floor.
     */
    private Verdict judgeSeam(ColliderState floor, Placed tile, ColliderState mover, Placed piece, Touch c) {
        double stride = Math.min(found.speculative, 0.5 * Objects.requireNonNull(pair).size);
        double sunk = 0.5 * stride;
        for (int face = -1; (face = tile.faceNear(face + 1, c.x1, c.y1, c.z1, sunk, plane)) >= 0; ) {
            double upX = plane[0];
            double upY = plane[1];
            double upZ = plane[2];
            double cosine = dot(upX, upY, upZ, c.nx, c.ny, c.nz);
            double x = c.nx - cosine * upX;
            double y = c.ny - cosine * upY;
            double z = c.nz - cosine * upZ;
            double sine = length(x, y, z);
            if (sine < FACE || !endsAt(tile, c, x / sine, y / sine, z / sine, sunk)) {
                continue;
            }
            double gap = piece.lowest(upX, upY, upZ, point) - plane[3];
            double rise = plane[3] - dot(upX, upY, upZ, c.x1, c.y1, c.z1);
            double scale = stride / sine;
            if (gap >= -sunk
                    && isCarriedOn(
                            floor,
                            mover,
                            originX + (c.x1 + rise * upX + scale * x),
                            originY + (c.y1 + rise * upY + scale * y),
                            originZ + (c.z1 + rise * upZ + scale * z),
                            Math.min(found.touching, 0.25 * stride))) {
                // So near the seam, the other piece may be over a crack, where it has no other support.
                if (length(point[0] - c.x1, point[1] - c.y1, point[2] - c.z1) > stride) {
                    return Verdict.DROP;
                }
                c.distance = gap;
                c.setNormal(upX, upY, upZ);
                c.setPoints(point[0] - gap * upX, point[1] - gap * upY, point[2] - gap * upZ, gap);
                return Verdict.REPLACE;
            }
        }
        return Verdict.KEEP;
    }

    /** Whether a piece goes no farther than some way past the contact's first point, along a direction. */
    private boolean endsAt(Placed tile, Touch c, double x, double y, double z, double past) {
        return -tile.lowest(-x, -y, -z, point) <= dot(x, y, z, c.x1, c.y1, c.z1) + past;
    }

    /** Whether a point is on something that goes with the floor, and that is sure to hold the mover. */
    private boolean isCarriedOn(ColliderState floor, ColliderState mover, double x, double y, double z, double flush) {
        for (int at = 0; at < mover.pairs.count; at++) {
            PairState next = mover.pairs.pairs[at];
            ColliderState other = next.a.id == mover.id ? next.b : next.a;
            // Pair queries mend the seams inside any other shape, and the edges that they leave are true.
            boolean goesWith = other.id == floor.id
                    ? isCompound(floor)
                    : other.body.id == floor.body.id || !(other.body.isDynamic() || floor.body.isDynamic());
            if (goesWith && !next.sensor && (!other.hooked || floor.hooked) && holds(other, x, y, z, flush)) {
                return true;
            }
        }
        return false;
    }

    private boolean holds(ColliderState collider, double x, double y, double z, double within) {
        Rigid m = collider.pose;
        Geometry geometry = collider.geometry;
        double dx = x - m.x;
        double dy = y - m.y;
        double dz = z - m.z;
        probe.setOrigin(m.backX(dx, dy, dz), m.backY(dx, dy, dz), m.backZ(dx, dy, dz));
        probe.limit = within;
        return geometry.nearest(probe) || (geometry.isSolidByDefault() && geometry.contains(probe));
    }
}
