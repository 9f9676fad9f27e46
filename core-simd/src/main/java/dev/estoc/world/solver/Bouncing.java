package dev.estoc.world.solver;

import static dev.estoc.internal.Simd.LANES;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;

import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ManifoldState;
import java.lang.foreign.MemorySegment;

/**
 * Restitution. The substeps stop bodies where they meet; one more pass then parts them at a share of the speed that they met
 * with. It is rare, so it is set up a lane at a time, in rows that the substeps no longer need.
 */
final class Bouncing {
    private Bouncing() {}

    /**
     * Gives each point that bounces the depth that its speed would close in a substep, and the others no mass. Each keeps its
     * impulse in place of its first gap. Returns whether
     * any bounces.
     */
    static boolean aim(Contacts contacts, int from, int to) {
        MemorySegment memory = contacts.memory;
        boolean any = false;
        for (int index = from * LANES; index < to * LANES; index++) {
            ManifoldState manifold = contacts.items.get(index);
            for (int point = 0; point < contacts.pointCount(index / LANES); point++) {
                long at = offset(contacts, index, point);
                double speed = 0;
                if (manifold != null
                        && point < manifold.count
                        && manifold.restitution > 0
                        && memory.get(JAVA_FLOAT, at + Contacts.TOTAL) > 0) {
                    double closed =
                            memory.get(JAVA_FLOAT, at + Contacts.FIRST_GAP) - memory.get(JAVA_FLOAT, at + Contacts.GAP);
                    speed = impactSpeed(contacts, index, manifold, point, closed);
                    speed = speed > contacts.timing.bounceSpeed * contacts.timing.lengthUnit
                            ? speed * manifold.restitution
                            : 0;
                }
                any |= speed > 0;
                memory.set(JAVA_FLOAT, at + Contacts.GAP, (float) (-speed * contacts.timing.h));
                memory.set(JAVA_FLOAT, at + Contacts.FIRST_GAP, memory.get(JAVA_FLOAT, at + Contacts.IMPULSE));
                if (speed == 0) {
                    memory.set(JAVA_FLOAT, at + Contacts.MASS, 0);
                }
            }
        }
        return any;
    }

    /** Counts the bounce in the step's totals, and keeps it out of the impulses that the next step starts from. */
    static void settle(Contacts contacts, int from, int to) {
        MemorySegment memory = contacts.memory;
        for (int index = from * LANES; index < to * LANES; index++) {
            for (int point = 0; point < contacts.pointCount(index / LANES); point++) {
                long at = offset(contacts, index, point);
                float before = memory.get(JAVA_FLOAT, at + Contacts.FIRST_GAP);
                float added = memory.get(JAVA_FLOAT, at + Contacts.IMPULSE) - before;
                memory.set(JAVA_FLOAT, at + Contacts.TOTAL, memory.get(JAVA_FLOAT, at + Contacts.TOTAL) + added);
                memory.set(JAVA_FLOAT, at + Contacts.IMPULSE, before);
            }
        }
    }

    /** The closing speed at the start of the step, with the work that forces have done over the distance closed since. */
    private static double impactSpeed(Contacts contacts, int index, ManifoldState manifold, int point, double closed) {
        int at = point * ManifoldState.POINT_FLOATS + ManifoldState.OFFSET;
        double x = manifold.points[at];
        double y = manifold.points[at + 1];
        double z = manifold.points[at + 2];
        double closing = speed(manifold, manifold.pair.bodyA, manifold.ax + x, manifold.ay + y, manifold.az + z)
                - speed(manifold, manifold.pair.bodyB, manifold.bx + x, manifold.by + y, manifold.bz + z);
        double gain = gain(manifold, contacts.bodies.drives, contacts.rowsA[index])
                - gain(manifold, contacts.bodies.drives, contacts.rowsB[index]);
        return closing <= 0 ? 0 : Math.sqrt(Math.max(closing * closing + 2 * closed * gain / contacts.timing.h, 0));
    }

    private static double speed(ManifoldState manifold, BodyState body, double x, double y, double z) {
        return manifold.nx * (body.vx + body.wy * z - body.wz * y)
                + manifold.ny * (body.vy + body.wz * x - body.wx * z)
                + manifold.nz * (body.vz + body.wx * y - body.wy * x);
    }

    private static double gain(ManifoldState manifold, float[] drives, int row) {
        int at = row + Bodies.GAIN;
        return Rigid.dot(manifold.nx, manifold.ny, manifold.nz, drives[at], drives[at + 1], drives[at + 2]);
    }

    private static long offset(Contacts contacts, int index, int point) {
        return contacts.offset(index / LANES, point) + (long) (index % LANES) * Float.BYTES;
    }
}
