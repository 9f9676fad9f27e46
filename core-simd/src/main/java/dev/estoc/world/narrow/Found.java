package dev.estoc.world.narrow;

import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.planar.shape.composite.Region;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.Composite;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Settings;
import java.util.Arrays;

/**
 * The contact points of one pair as a {@link Finder} comes on them, in groups that have nearly one normal. It keeps only
 * those that could touch within the step.
 */
final class Found {
    /** A point is its place from the first centre of mass, midway between the surfaces, and then its gap. */
    static final int STRIDE = 4;

    static final int GAP = 3;

    /** A point's label is its group, its name, and the two parts. */
    static final int LABEL = 4;

    static final int NAME = 1;
    static final int PARTS = 2;

    /** Normals with a larger cosine are one: half a degree. */
    static final double ALIKE = 0.999_96;

    /** Two surfaces are held so many length units apart. A soft contact would let them cross, and then push the wrong way. */
    private static final double SKIN = 0.005;

    /** An odd number with well-mixed bits, from the golden ratio. */
    private static final long MIX = 0x9E37_79B9_7F4A_7C15L;

    double[] points = new double[16 * STRIDE];
    int[] labels = new int[16 * LABEL];
    int count;

    /** Of each group: the normal at its deepest point, and that point's gap. */
    double[] normals = new double[4 * STRIDE];

    int groups;

    /** The cosine above which two normals are one. */
    double alike;

    int dimensions;
    double dt;
    double touching;
    double speculative;

    /** No point that is farther than this matters. */
    double margin;

    /** If there are no points: a distance that the shapes are at least apart. A finder may raise it before it adds any. */
    double clearance;

    /** The first centre of mass, and the second from it. */
    double originX;

    double originY;
    double originZ;
    double apartX;
    double apartY;
    double apartZ;

    /** The second body's motion in the step against the first: of the point at the origin, and its turn. */
    private double moveX;

    private double moveY;
    private double moveZ;
    private double turnX;
    private double turnY;
    private double turnZ;

    private double skin;

    // What is being added to.
    private double nx;
    private double ny;
    private double nz;
    private int partA;
    private int partB;
    private int group;

    /** Starts on a pair whose gap can change by {@code travel} in the step. */
    void start(PairState pair, int dimensions, double dt, double unit, double travel) {
        BodyState a = pair.bodyA;
        BodyState b = pair.bodyB;
        this.dimensions = dimensions;
        this.dt = dt;
        touching = Settings.TOUCHING_DISTANCE * unit;
        speculative = Settings.SPECULATIVE_DISTANCE * unit;
        skin = needsSkin(pair.a, pair.b) || needsSkin(pair.b, pair.a) ? SKIN * unit : 0;
        // From farther off than its own size, the nearest points say little of where a shape will hit.
        margin = skin + speculative + (travel < pair.size ? travel : pair.size);
        clear();
        originX = a.centerX;
        originY = a.centerY;
        originZ = a.centerZ;
        apartX = b.centerX - originX;
        apartY = b.centerY - originY;
        apartZ = b.centerZ - originZ;
        moveX = dt * (b.vx - a.vx - (b.wy * apartZ - b.wz * apartY));
        moveY = dt * (b.vy - a.vy - (b.wz * apartX - b.wx * apartZ));
        moveZ = dt * (b.vz - a.vz - (b.wx * apartY - b.wy * apartX));
        turnX = dt * (b.wx - a.wx);
        turnY = dt * (b.wy - a.wy);
        turnZ = dt * (b.wz - a.wz);
    }

    /** A closed mesh is not flat, so it cannot cross whole. In the plane, a solid that is not convex meets by its outline. */
    private static boolean needsSkin(ColliderState thin, ColliderState other) {
        return thin.thickness == 0
                && thin.body.isDynamic()
                && (other.thickness == 0 || other.geometry instanceof Region)
                && !(thin.geometry instanceof Composite mesh && mesh.isClosed());
    }

    void clear() {
        count = 0;
        groups = 0;
        clearance = margin;
        alike = ALIKE;
    }

    void lowerClearance(double gap) {
        clearance = gap < clearance ? gap : clearance;
    }

    /** Starts on the points of two parts, with a unit normal from the first to the second. */
    void open(double nx, double ny, double nz, int partA, int partB) {
        this.nx = nx;
        this.ny = ny;
        this.nz = nz;
        this.partA = partA;
        this.partB = partB;
        group = -1;
    }

    /** Adds a point of the world that is midway between the surfaces. The id stays while the same features meet. */
    void add(double worldX, double worldY, double worldZ, double distance, long id) {
        double gap = distance - skin;
        double x = worldX - originX;
        double y = worldY - originY;
        double z = worldZ - originZ;
        if (!(gap <= speculative) && !(gap <= margin && gap + opening(x, y, z) <= speculative)) {
            lowerClearance(gap);
            return;
        }
        if (group < 0) {
            group = join();
        }
        if (gap < normals[STRIDE * group + GAP]) {
            Triples.set(normals, STRIDE * group, nx, ny, nz);
            normals[STRIDE * group + GAP] = gap;
        }
        if (STRIDE * count == points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
            labels = Arrays.copyOf(labels, 2 * labels.length);
        }
        Triples.set(points, STRIDE * count, x, y, z);
        points[STRIDE * count + GAP] = gap;
        long mixed = (id ^ id >>> 29) * MIX;
        labels[LABEL * count] = group;
        // A float holds 24 bits.
        labels[LABEL * count + NAME] = (int) (((mixed ^ mixed >>> 32) * MIX) >>> 40);
        labels[LABEL * count + PARTS] = partA;
        labels[LABEL * count + PARTS + 1] = partB;
        count++;
    }

    /** How much the gap at a point grows in the step. */
    private double opening(double x, double y, double z) {
        return dot(
                nx,
                ny,
                nz,
                moveX + (turnY * z - turnZ * y),
                moveY + (turnZ * x - turnX * z),
                moveZ + (turnX * y - turnY * x));
    }

    private int join() {
        for (int at = 0; at < STRIDE * groups; at += STRIDE) {
            if (dot(nx, ny, nz, normals[at], normals[at + 1], normals[at + 2]) > alike) {
                return at / STRIDE;
            }
        }
        if (STRIDE * groups == normals.length) {
            normals = Arrays.copyOf(normals, 2 * normals.length);
        }
        normals[STRIDE * groups + GAP] = Double.POSITIVE_INFINITY;
        return groups++;
    }
}
