package dev.estoc.world.narrow;

import static dev.estoc.shape.gjk.Rigid.dot;
import static dev.estoc.world.state.ManifoldState.DISTANCE;
import static dev.estoc.world.state.ManifoldState.FOUND_DISTANCE;
import static dev.estoc.world.state.ManifoldState.OFFSET;
import static dev.estoc.world.state.ManifoldState.POINT_FLOATS;

import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Settings;

/**
 * Keeps a pair's contacts, or its lack of any, while its bodies stay near where they were when those were found. Only the
 * gaps change, to first order in the motion, as they do between the solver's substeps. It reads neither shape.
 */
final class Recycling {
    /** Contacts last while no point has moved by more than this share of the smaller shape's radius. */
    private static final double SHARE = 0.04;

    /** Nor may a body have turned by more than this many radians, which bounds the error of a normal. */
    private static final double ANGLE = 0.03;

    private Recycling() {}

    /** A bound on the speed at which the gap between the shapes can change. */
    static double speed(PairState pair) {
        BodyState a = pair.bodyA;
        BodyState b = pair.bodyB;
        return length(b.vx - a.vx, b.vy - a.vy, b.vz - a.vz)
                + pair.leverA * length(a.wx, a.wy, a.wz)
                + pair.leverB * length(b.wx, b.wy, b.wz);
    }

    /** A root takes half as long in float, and a bound needs no more. */
    private static float length(double x, double y, double z) {
        return (float) Math.sqrt((float) dot(x, y, z, x, y, z));
    }

    static void remember(PairState pair, Found found) {
        BodyState a = pair.bodyA;
        BodyState b = pair.bodyB;
        if (pair.manifolds == null) {
            pair.leeway = (float) Math.min(found.clearance - 0.5 * found.speculative, Float.MAX_VALUE);
        } else {
            // What was too far to be a contact must stay apart. A hook may change anything.
            pair.leeway = pair.hooked ? 0 : (float) Math.min(found.speculative, SHARE * pair.size);
        }
        pair.apartX = b.centerX - a.centerX;
        pair.apartY = b.centerY - a.centerY;
        pair.apartZ = b.centerZ - a.centerZ;
        pair.firstQx = (float) a.qx;
        pair.firstQy = (float) a.qy;
        pair.firstQz = (float) a.qz;
        pair.firstQw = (float) a.qw;
        pair.secondQx = (float) b.qx;
        pair.secondQy = (float) b.qy;
        pair.secondQz = (float) b.qz;
        pair.secondQw = (float) b.qw;
    }

    /** Returns whether the contacts will do for a step that moves the shapes so far, and then updates them. */
    static boolean reuse(PairState pair, double travel, double unit) {
        BodyState a = pair.bodyA;
        BodyState b = pair.bodyB;
        float x = (float) (b.centerX - a.centerX - pair.apartX);
        float y = (float) (b.centerY - a.centerY - pair.apartY);
        float z = (float) (b.centerZ - a.centerZ - pair.apartZ);
        // Twice the distance between two unit quaternions is nearly the angle, and over the chord of a unit circle.
        float ai = 2 * ((float) a.qx - pair.firstQx);
        float aj = 2 * ((float) a.qy - pair.firstQy);
        float ak = 2 * ((float) a.qz - pair.firstQz);
        float aw = 2 * ((float) a.qw - pair.firstQw);
        float bi = 2 * ((float) b.qx - pair.secondQx);
        float bj = 2 * ((float) b.qy - pair.secondQy);
        float bk = 2 * ((float) b.qz - pair.secondQz);
        float bw = 2 * ((float) b.qw - pair.secondQw);
        float angleA = (float) Math.sqrt(ai * ai + aj * aj + (ak * ak + aw * aw));
        float angleB = (float) Math.sqrt(bi * bi + bj * bj + (bk * bk + bw * bw));
        float moved = (float) Math.sqrt(x * x + y * y + z * z) + angleA * pair.leverA + angleB * pair.leverB;
        ManifoldState manifold = pair.manifolds;
        if (!(moved + travel < pair.leeway)) {
            return false;
        } else if (manifold == null) {
            return true;
        } else if (angleA + angleB > ANGLE) {
            return false;
        }
        // Each turn as a vector: that of the change in the quaternion, times the old one's conjugate.
        float turnAx = ai * pair.firstQw - aw * pair.firstQx - (aj * pair.firstQz - ak * pair.firstQy);
        float turnAy = aj * pair.firstQw - aw * pair.firstQy - (ak * pair.firstQx - ai * pair.firstQz);
        float turnAz = ak * pair.firstQw - aw * pair.firstQz - (ai * pair.firstQy - aj * pair.firstQx);
        float turnBx = bi * pair.secondQw - bw * pair.secondQx - (bj * pair.secondQz - bk * pair.secondQy);
        float turnBy = bj * pair.secondQw - bw * pair.secondQy - (bk * pair.secondQx - bi * pair.secondQz);
        float turnBz = bk * pair.secondQw - bw * pair.secondQz - (bi * pair.secondQy - bj * pair.secondQx);
        float touching = (float) (Settings.TOUCHING_DISTANCE * unit);
        boolean near = false;
        for (ManifoldState m = manifold; m != null; m = m.next) {
            float shift = m.nx * (x + (turnBy * m.bz - turnBz * m.by) - (turnAy * m.az - turnAz * m.ay))
                    + m.ny * (y + (turnBz * m.bx - turnBx * m.bz) - (turnAz * m.ax - turnAx * m.az))
                    + m.nz * (z + (turnBx * m.by - turnBy * m.bx) - (turnAx * m.ay - turnAy * m.ax));
            float slopeX = m.ny * (turnBz - turnAz) - m.nz * (turnBy - turnAy);
            float slopeY = m.nz * (turnBx - turnAx) - m.nx * (turnBz - turnAz);
            float slopeZ = m.nx * (turnBy - turnAy) - m.ny * (turnBx - turnAx);
            float[] p = m.points;
            for (int at = 0, end = m.count * POINT_FLOATS; at < end; at += POINT_FLOATS) {
                float distance = p[at + FOUND_DISTANCE]
                        + (shift
                                + slopeX * p[at + OFFSET]
                                + (slopeY * p[at + OFFSET + 1] + slopeZ * p[at + OFFSET + 2]));
                p[at + DISTANCE] = distance;
                near |= distance <= touching;
            }
        }
        pair.near = near;
        return true;
    }
}
