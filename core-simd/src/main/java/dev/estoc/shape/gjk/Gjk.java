package dev.estoc.shape.gjk;

import static dev.estoc.shape.gjk.Rigid.dot;
import static dev.estoc.shape.gjk.Simplex.FIRST;
import static dev.estoc.shape.gjk.Simplex.SECOND;
import static dev.estoc.shape.gjk.Simplex.STRIDE;

import dev.estoc.bvh.Frame;
import dev.estoc.query.batch.Triples;

/**
 * The signed distance between two cores, from their support points (Gilbert, Johnson and Keerthi, 1988). The second is at
 * a pose in the first's space, where the results are. The gap along any normal is a lower bound, and a search ends when
 * that meets the upper one. An instance is one thread's scratch space.
 */
public final class Gjk {
    /** A goal for {@link #measure} that asks for the true distance. */
    public static final double EXACT = Double.POSITIVE_INFINITY;

    /** A length under this share of the coordinates is rounding: a support point has a few dozen. */
    private static final double ROUNDING = 0x1p-45;

    /** Flat-sided cores take under 10 steps, and curved ones about one for each bit. */
    private static final int MOST_STEPS = 128;

    /** A step that gains nothing in distance may still mend the normal, but a run of them is a cycle. */
    private static final int MOST_IDLE_STEPS = 3;

    /** Below this share of the size, rounding can turn a distance's direction by more than its tolerance. */
    private static final double SHORT = 0x1p-14;

    private static final int MOST_POLISHES = 24;

    private static final int MOST_FOLLOWS = 4;

    /** How many times a curved core's roughness will do for a step of a world: about 1e-4 of its size. */
    private static final double LOOSER = 512;

    /** A normal that gives this many times the trusted depth is no guide. */
    private static final double FAR_OFF = 8;

    /** Parting the cores may move their witnesses sideways by this share of the trusted depth. */
    private static final double ASIDE = 0.15;

    /** The unit normal from the first core toward the second, and the gap along it. */
    public double nx;

    public double ny;
    public double nz;
    public double gap;

    /** The first core's witness, once it has been asked for. */
    public final double[] point = new double[3];

    final Simplex simplex = new Simplex();

    /** The power of two by which differences are scaled, so that their sixth powers stay in range. */
    double scale;

    private final Epa epa = new Epa();
    private final Ring ring = new Ring();
    private final Rigid parted = new Rigid();

    /** What {@link #follow} adds to the tolerance while it runs. */
    private double looseness;

    /** The error within which a distance is found. */
    public static double tolerance(Piece a, Piece b, Rigid pose) {
        return rounding(a, b, pose) + a.roughness + b.roughness;
    }

    static double rounding(Piece a, Piece b, Rigid pose) {
        return ROUNDING * (a.extent + b.extent + pose.offset());
    }

    /**
     * Returns the distance: 0 if the cores touch or overlap, and then there is no normal; or infinity if it is beyond a
     * limit.
     *
     * @param goal the distance that a cast is making for. Any gap that covers half the way to it will do
     * @param warm whether to start from the last search's vertices, which must be of the same cores
     */
    public double measure(Piece a, Piece b, Rigid pose, double limit, double goal, boolean warm) {
        Simplex near = simplex;
        double rounding = rounding(a, b, pose);
        double tolerance = rounding + a.roughness + b.roughness + looseness;
        scale = Frame.exactScale(rounding / ROUNDING + Double.MIN_NORMAL);
        double unit = 1 / scale;
        double touching = warm && goal == 0 ? tolerance : rounding;
        gap = Double.NEGATIVE_INFINITY;
        if (warm && simplex.slots != 0) {
            restart(pose);
        } else {
            start(a, b, pose);
        }
        if (gap > limit + tolerance) {
            return Double.POSITIVE_INFINITY;
        }
        double least = near.squared;
        for (int step = 0, idle = 0; step < MOST_STEPS && idle < MOST_IDLE_STEPS; step++) {
            double length = Math.sqrt(near.squared);
            double upper = length * unit;
            if (upper <= touching) {
                return gap > tolerance ? gap : 0;
            }
            int slot = near.freeSlot();
            double lower = lowest(a, b, pose, near.x, near.y, near.z, near.vertices, STRIDE * slot) / length * unit;
            if (lower > limit + tolerance) {
                setNormal(near.x / length, near.y / length, near.z / length, lower);
                return Double.POSITIVE_INFINITY;
            }
            boolean converged = upper - lower <= tolerance && lower > 0;
            boolean enough = lower - goal > tolerance && lower - goal >= upper - lower;
            if (lower > gap || converged || enough) {
                setNormal(near.x / length, near.y / length, near.z / length, lower);
            }
            if (converged || enough) {
                return converged ? upper : lower;
            }
            if (!near.add(slot)) {
                break;
            }
            idle = near.squared < least ? 0 : idle + 1;
            least = Math.min(least, near.squared);
        }
        double upper = Math.sqrt(near.squared) * unit;
        return upper <= tolerance && gap <= 0 ? 0 : Math.max(upper, gap);
    }

    /**
     * Goes from a unit normal that was right a moment ago to the best one near it, and sets that and its gap. Cores that
     * overlap a little are first parted along it, which spares the search for a depth. A curved core is refined less than
     * by {@link #measure}.
     *
     * @param limit a gap beyond which any normal will do
     * @param shallow the depth to which a normal that is best among its neighbours is trusted
     * @return false if that depth was passed
     */
    public boolean follow(Piece a, Piece b, Rigid pose, double x, double y, double z, double limit, double shallow) {
        scale = 1;
        setNormal(x, y, z, lowest(a, b, pose, x, y, z, simplex.vertices, 0));
        simplex.slots = 1;
        for (int round = 0; round < MOST_FOLLOWS && !(gap > limit); round++) {
            double shift = gap < -FAR_OFF * shallow ? 0 : Math.max(0, 0.5 * shallow - gap);
            double fromX = nx;
            double fromY = ny;
            double fromZ = nz;
            parted.set(pose);
            parted.shift(shift, nx, ny, nz);
            looseness = LOOSER * (a.roughness + b.roughness);
            double distance = measure(a, b, parted, limit + shift, EXACT, true);
            looseness = 0;
            if (distance == 0 || !(gap > 0 || distance == Double.POSITIVE_INFINITY)) {
                return false;
            }
            double cosine = dot(fromX, fromY, fromZ, nx, ny, nz);
            gap -= shift * cosine;
            if (gap > limit || shift * shift * (1 - cosine * cosine) <= ASIDE * ASIDE * shallow * shallow) {
                return gap > -shallow;
            }
        }
        return gap > limit;
    }

    /** Takes the first vertex, along the line between the cores' middles. */
    private void start(Piece a, Piece b, Rigid pose) {
        double[] v = simplex.vertices;
        a.center(v, FIRST);
        b.center(v, SECOND);
        subtract(pose, v, 0);
        double length = Rigid.length(v[0], v[1], v[2]);
        boolean apart = length > ROUNDING;
        double inverse = 1 / length;
        double dx = apart ? v[0] * inverse : 1;
        double dy = apart ? v[1] * inverse : 0;
        double dz = apart ? v[2] * inverse : 0;
        setNormal(dx, dy, dz, lowest(a, b, pose, dx, dy, dz, v, 0) / scale);
        simplex.slots = 0;
        simplex.add(0);
    }

    private void restart(Rigid pose) {
        for (int left = simplex.slots; left != 0; left &= left - 1) {
            subtract(pose, simplex.vertices, STRIDE * Integer.numberOfTrailingZeros(left));
        }
        simplex.refresh();
    }

    /** Whether the distance that was just measured lacks a normal that bears it out, so that {@link #deepen} is due. */
    public boolean lacksNormal(Piece a, Piece b, Rigid pose, double distance) {
        return distance == 0 || (distance - gap > 2 * tolerance(a, b, pose) && distance * scale < SHORT);
    }

    /**
     * Goes on from {@link #measure} to the normal with the largest gap, for cores that overlap or nearly do, and sets the
     * witness.
     */
    public void deepen(Piece a, Piece b, Rigid pose) {
        if (!epa.expand(this, a, b, pose)) {
            ring.search(this, a, b, pose, true);
            ring.search(this, a, b, pose, false);
            polish(a, b, pose);
        }
        // Both have used the simplex for other things, so no search can start from it.
        simplex.slots = 0;
    }

    /** Once the cores are parted along a normal that is not the best near it, their distance gives a better one. */
    private void polish(Piece a, Piece b, Rigid pose) {
        double tolerance = tolerance(a, b, pose);
        for (int round = 0; round < MOST_POLISHES; round++) {
            double before = gap;
            double x = nx;
            double y = ny;
            double z = nz;
            double left = locate(a, b, pose, x, y, z, before);
            double after = left <= tolerance ? before : gap + before * dot(x, y, z, nx, ny, nz);
            if (!(after > before)) {
                setNormal(x, y, z, before);
                return;
            }
            gap = after;
        }
    }

    /** Sets the witness for a normal and the gap along it, and returns how far the cores are from touching there. */
    public double locate(Piece a, Piece b, Rigid pose, double x, double y, double z, double along) {
        parted.set(pose);
        parted.shift(-along, x, y, z);
        double left = measure(a, b, parted, Double.POSITIVE_INFINITY, EXACT, false);
        locate();
        return left;
    }

    /** Sets the witness of the last {@link #measure}: if that gave 0, a point of both cores. */
    public void locate() {
        simplex.witness(point);
    }

    void setNormal(double x, double y, double z, double along) {
        nx = x;
        ny = y;
        nz = z;
        gap = along;
    }

    /** Writes the vertex of the difference that is lowest along a direction, and returns its product with that. */
    double lowest(Piece a, Piece b, Rigid pose, double dx, double dy, double dz, double[] into, int at) {
        a.support(dx, dy, dz, into, at + FIRST);
        b.support(-pose.backX(dx, dy, dz), -pose.backY(dx, dy, dz), -pose.backZ(dx, dy, dz), into, at + SECOND);
        subtract(pose, into, at);
        return dot(into[at], into[at + 1], into[at + 2], dx, dy, dz);
    }

    private void subtract(Rigid pose, double[] v, int at) {
        double x = v[at + SECOND];
        double y = v[at + SECOND + 1];
        double z = v[at + SECOND + 2];
        Triples.set(
                v,
                at + Simplex.DIFFERENCE,
                (pose.turnX(x, y, z) + (pose.x - v[at + FIRST])) * scale,
                (pose.turnY(x, y, z) + (pose.y - v[at + FIRST + 1])) * scale,
                (pose.turnZ(x, y, z) + (pose.z - v[at + FIRST + 2])) * scale);
    }
}
