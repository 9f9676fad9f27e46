package dev.estoc.world.narrow;

import static dev.estoc.world.narrow.Found.GAP;
import static dev.estoc.world.narrow.Found.LABEL;
import static dev.estoc.world.narrow.Found.STRIDE;
import static dev.estoc.world.state.ManifoldState.DISTANCE;
import static dev.estoc.world.state.ManifoldState.FOUND_DISTANCE;
import static dev.estoc.world.state.ManifoldState.IMPULSE;
import static dev.estoc.world.state.ManifoldState.NAME;
import static dev.estoc.world.state.ManifoldState.OFFSET;
import static dev.estoc.world.state.ManifoldState.POINT_FLOATS;
import static dev.estoc.world.state.ManifoldState.TOTAL_IMPULSE;

import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.PairState;
import java.util.Arrays;

/**
 * Writes the points that were found over a pair's manifolds. Each old point leaves its impulses to the new one of the same
 * name, or else to the nearest, so a body that crosses from one triangle to the next stays supported. A manifold's
 * friction goes where its strongest point does.
 */
final class Handover {
    // An old point: its place from the smaller shape's centre of mass, and then these.
    private static final int OLD_NORMAL = 3;
    private static final int OLD_NAME = 6;
    private static final int OLD_IMPULSE = 7;
    private static final int OLD_TOTAL = 8;

    /** 1 if the point carries the six numbers of its manifold's friction, which follow. */
    private static final int OLD_STRONGEST = 9;

    private static final int OLD_FLOATS = 16;

    /** An impulse is of no use along a normal with a smaller cosine. */
    private static final float ALIKE = 0.8f;

    /** Nor at a point that is farther than this share of the smaller shape's radius. */
    private static final float NEAR = 0.5f;

    private final Found found;
    private final Spares spares;
    private final Selection selection;
    private float[] old = new float[8 * OLD_FLOATS];
    private int oldLength;
    private boolean fromFirst;

    Handover(Found found, Spares spares) {
        this.found = found;
        this.spares = spares;
        selection = new Selection(found);
    }

    /** Gives a manifold its pair's coefficients, and no slide. */
    static void dress(ManifoldState manifold, PairState pair) {
        manifold.friction = pair.friction;
        manifold.restitution = pair.restitution;
        manifold.rollingResistance = pair.rollingResistance;
        manifold.slideX = 0;
        manifold.slideY = 0;
        manifold.slideZ = 0;
    }

    static void clearFriction(ManifoldState manifold) {
        manifold.dragX = 0;
        manifold.dragY = 0;
        manifold.dragZ = 0;
        manifold.turnX = 0;
        manifold.turnY = 0;
        manifold.turnZ = 0;
    }

    void replace(PairState pair) {
        fromFirst = pair.leverA <= pair.leverB;
        oldLength = 0;
        for (ManifoldState manifold = pair.manifolds; manifold != null; manifold = manifold.next) {
            save(manifold);
        }
        ManifoldState last = null;
        ManifoldState next = pair.manifolds;
        boolean near = false;
        for (int group = 0; group < found.groups; group++) {
            if (next == null) {
                next = spares.give(pair);
                if (last == null) {
                    pair.manifolds = next;
                } else {
                    last.next = next;
                }
            }
            write(next, group, selection.choose(group, pair.size));
            dress(next, pair);
            near |= found.normals[STRIDE * group + GAP] <= found.touching;
            last = next;
            next = next.next;
        }
        pair.near = near;
        if (next != null) {
            spares.takeAll(next);
            if (last == null) {
                pair.manifolds = null;
            } else {
                last.next = null;
            }
        }
        for (int at = 0; at < oldLength; at += OLD_FLOATS) {
            bequeath(pair, at);
        }
    }

    private void save(ManifoldState m) {
        if (oldLength + ManifoldState.MOST_POINTS * OLD_FLOATS > old.length) {
            old = Arrays.copyOf(old, 2 * old.length);
        }
        float[] p = m.points;
        float[] to = old;
        int strongest = -1;
        for (int from = 0; from < m.count * POINT_FLOATS; from += POINT_FLOATS) {
            if (p[from + IMPULSE] == 0 && p[from + TOTAL_IMPULSE] == 0) {
                continue;
            }
            int at = oldLength;
            oldLength += OLD_FLOATS;
            to[at] = p[from + OFFSET] + (fromFirst ? m.ax : m.bx);
            to[at + 1] = p[from + OFFSET + 1] + (fromFirst ? m.ay : m.by);
            to[at + 2] = p[from + OFFSET + 2] + (fromFirst ? m.az : m.bz);
            to[at + OLD_NORMAL] = m.nx;
            to[at + OLD_NORMAL + 1] = m.ny;
            to[at + OLD_NORMAL + 2] = m.nz;
            to[at + OLD_NAME] = p[from + NAME];
            to[at + OLD_IMPULSE] = p[from + IMPULSE];
            to[at + OLD_TOTAL] = p[from + TOTAL_IMPULSE];
            to[at + OLD_STRONGEST] = 0;
            strongest = strongest < 0 || p[from + IMPULSE] > to[strongest + OLD_IMPULSE] ? at : strongest;
        }
        if (strongest >= 0) {
            int at = strongest + OLD_STRONGEST;
            to[at] = 1;
            to[at + 1] = m.dragX;
            to[at + 2] = m.dragY;
            to[at + 3] = m.dragZ;
            to[at + 4] = m.turnX;
            to[at + 5] = m.turnY;
            to[at + 6] = m.turnZ;
        }
    }

    private void write(ManifoldState m, int group, int count) {
        double[] from = found.points;
        int[] chosen = selection.chosen;
        double x = from[chosen[0]];
        double y = from[chosen[0] + 1];
        double z = from[chosen[0] + 2];
        m.count = count;
        m.nx = (float) found.normals[STRIDE * group];
        m.ny = (float) found.normals[STRIDE * group + 1];
        m.nz = (float) found.normals[STRIDE * group + 2];
        m.ax = (float) x;
        m.ay = (float) y;
        m.az = (float) z;
        m.bx = (float) (x - found.apartX);
        m.by = (float) (y - found.apartY);
        m.bz = (float) (z - found.apartZ);
        m.partA = found.labels[chosen[0] / STRIDE * LABEL + Found.PARTS];
        m.partB = found.labels[chosen[0] / STRIDE * LABEL + Found.PARTS + 1];
        clearFriction(m);
        float[] p = m.points;
        for (int point = 0; point < count; point++) {
            int at = point * POINT_FLOATS;
            int source = chosen[point];
            p[at + OFFSET] = (float) (from[source] - x);
            p[at + OFFSET + 1] = (float) (from[source + 1] - y);
            p[at + OFFSET + 2] = (float) (from[source + 2] - z);
            p[at + DISTANCE] = (float) from[source + GAP];
            p[at + IMPULSE] = 0;
            p[at + TOTAL_IMPULSE] = 0;
            p[at + FOUND_DISTANCE] = p[at + DISTANCE];
            p[at + NAME] = found.labels[source / STRIDE * LABEL + Found.NAME];
        }
    }

    private void bequeath(PairState pair, int from) {
        float[] was = old;
        ManifoldState heir = null;
        int place = 0;
        float least = NEAR * NEAR * pair.size * pair.size;
        for (ManifoldState m = pair.manifolds; m != null && least >= 0; m = m.next) {
            int normal = from + OLD_NORMAL;
            if (m.nx * was[normal] + m.ny * was[normal + 1] + m.nz * was[normal + 2] < ALIKE) {
                continue;
            }
            float[] p = m.points;
            for (int at = 0; at < m.count * POINT_FLOATS && least >= 0; at += POINT_FLOATS) {
                float x = p[at + OFFSET] + (fromFirst ? m.ax : m.bx) - was[from];
                float y = p[at + OFFSET + 1] + (fromFirst ? m.ay : m.by) - was[from + 1];
                float z = p[at + OFFSET + 2] + (fromFirst ? m.az : m.bz) - was[from + 2];
                float squared = x * x + y * y + z * z;
                // A name can stay with a point that jumps, as from one end of a cylinder to the other.
                if (squared <= least || (p[at + NAME] == was[from + OLD_NAME] && squared <= pair.size * pair.size)) {
                    least = p[at + NAME] == was[from + OLD_NAME] ? -1 : squared;
                    heir = m;
                    place = at;
                }
            }
        }
        if (heir == null) {
            return;
        }
        heir.points[place + IMPULSE] += was[from + OLD_IMPULSE];
        heir.points[place + TOTAL_IMPULSE] += was[from + OLD_TOTAL];
        int at = from + OLD_STRONGEST;
        if (was[at] > 0) {
            heir.dragX += was[at + 1];
            heir.dragY += was[at + 2];
            heir.dragZ += was[at + 3];
            heir.turnX += was[at + 4];
            heir.turnY += was[at + 5];
            heir.turnZ += was[at + 6];
        }
    }
}
