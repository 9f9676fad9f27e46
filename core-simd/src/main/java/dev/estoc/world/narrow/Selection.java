package dev.estoc.world.narrow;

import static dev.estoc.shape.gjk.Rigid.dot;
import static dev.estoc.world.narrow.Found.GAP;
import static dev.estoc.world.narrow.Found.LABEL;
import static dev.estoc.world.narrow.Found.STRIDE;
import static dev.estoc.world.state.ManifoldState.MOST_POINTS;

import dev.estoc.pair.convex.Faces;
import java.util.Arrays;

/** Chooses the few points of a group that a manifold has room for: the deepest, and those that support a body best. */
final class Selection {
    /** Points nearer each other than this share of the smaller shape's radius are one. */
    private static final double DISTINCT = 0x1p-8;

    /** Where the chosen points start in the {@link Found}'s array. */
    final int[] chosen = new int[MOST_POINTS];

    private final Found found;
    private int[] members = new int[16];
    private int count;
    private double nx;
    private double ny;
    private double nz;
    private double deepest;

    Selection(Found found) {
        this.found = found;
    }

    /** Returns how many points it has chosen. */
    int choose(int group, double size) {
        gather(group);
        chosen[0] = members[0];
        if (count == 1) {
            return 1;
        }
        int most = found.dimensions == 3 ? MOST_POINTS : 2;
        if (count <= most && isOnePatch()) {
            System.arraycopy(members, 0, chosen, 0, count);
            return count;
        }
        nx = found.normals[STRIDE * group];
        ny = found.normals[STRIDE * group + 1];
        nz = found.normals[STRIDE * group + 2];
        deepest = found.normals[STRIDE * group + GAP];
        chosen[0] = first();
        double apart = DISTINCT * size;
        chosen[1] = farthest(chosen[0], apart * apart);
        if (chosen[1] < 0 || most == 2) {
            return chosen[1] < 0 ? 1 : 2;
        }
        double sliver = apart * Math.sqrt(squaredAcross(chosen[0], chosen[1]));
        if (!widen(2, sliver, 1)) {
            return 2;
        }
        return widen(3, sliver, -Math.signum(area(chosen[0], chosen[1], chosen[2]))) ? 4 : 3;
    }

    private void gather(int group) {
        if (members.length < found.count) {
            members = Arrays.copyOf(members, 2 * found.count);
        }
        count = 0;
        for (int point = 0; point < found.count; point++) {
            members[count] = STRIDE * point;
            count += found.labels[LABEL * point] == group ? 1 : 0;
        }
    }

    /** Whether the points are of the same two parts, and so distinct already. */
    private boolean isOnePatch() {
        int first = members[0] / STRIDE * LABEL + Found.PARTS;
        int last = members[count - 1] / STRIDE * LABEL + Found.PARTS;
        return found.labels[first] == found.labels[last] && found.labels[first + 1] == found.labels[last + 1];
    }

    /** The deepest point. Among those that are about as deep, it is one on the outside. */
    private int first() {
        double[] p = found.points;
        int least = members[0];
        for (int at = 1; at < count; at++) {
            least = p[members[at] + GAP] < p[least + GAP] ? members[at] : least;
        }
        int outer = least;
        double most = 0;
        for (int at = 0; at < count; at++) {
            double squared = squaredAcross(least, members[at]);
            if (p[members[at] + GAP] <= deepest + 0.25 * found.touching && squared > most) {
                most = squared;
                outer = members[at];
            }
        }
        return outer;
    }

    private int farthest(int from, double shortest) {
        int best = -1;
        double most = 0;
        for (int at = 0; at < count; at++) {
            double squared = squaredAcross(from, members[at]);
            double worth = squared * weight(members[at]) * weight(members[at]);
            if (squared > shortest && worth > most) {
                most = worth;
                best = members[at];
            }
        }
        return best;
    }

    /** Chooses the point that adds most area to those so far, unless all add only a sliver. */
    private boolean widen(int taken, double sliver, double outward) {
        double most = 0;
        for (int at = 0; at < count; at++) {
            double weight = weight(members[at]);
            for (int side = 0; side < taken; side++) {
                double added = outward * area(chosen[side], chosen[side + 1 == taken ? 0 : side + 1], members[at]);
                if (added > sliver && added * weight > most) {
                    most = added * weight;
                    chosen[taken] = members[at];
                }
            }
        }
        return most > 0;
    }

    /** A point that is well clear supports nothing yet, and counts for less. */
    private double weight(int point) {
        return found.speculative / (found.speculative + (found.points[point + GAP] - deepest));
    }

    /** The square of the distance between two points, seen along the normal. */
    private double squaredAcross(int i, int j) {
        double[] p = found.points;
        double x = p[j] - p[i];
        double y = p[j + 1] - p[i + 1];
        double z = p[j + 2] - p[i + 2];
        double along = dot(x, y, z, nx, ny, nz);
        return dot(x, y, z, x, y, z) - along * along;
    }

    private double area(int i, int j, int k) {
        return Faces.area(found.points, i, j, k, nx, ny, nz);
    }
}
