package dev.estoc.world.broad;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.Tree;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.composite.TreeBlock;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.Boxes;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.WorldState;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A world's colliders at one version, by row, in the tree that waves of rays walk. It takes far longer to build than the
 * broad phase takes to follow a change, so a world gets one only once enough rays have been cast to pay for it.
 */
public final class RayIndex {
    /** The numbers of a sphere: its centre and its radius. */
    public static final int SPHERE = 4;

    /** Shapes of one kind share the code that casts a ray at them. Kinds beyond this many share a number. */
    public static final int KINDS = 8;

    /** Covers how far a hull's merged faces can lie from its vertices, as a share of its radius. */
    private static final double MERGED_FACES = 0x1p-16;

    /** Covers the rounding of a position, as a share of its coordinates. */
    private static final double ROUNDING = 0x1p-48;

    /** The tree's floats blur boxes by a share of its size. A box that would make that this share of a typical one is kept out. */
    private static final double BLUR = 0.125;

    /** Every ray tries every collider that is kept out, so with more than this the broad phase serves better. */
    private static final int MOST_APART = 8;

    public final Tree tree;
    public final ColliderState[] colliders;
    public final Geometry[] geometries;
    public final Rigid[] poses;
    public final double[] spheres;
    public final byte[] kinds;

    /** The rows of the colliders that are endless, huge or far from the rest, and so not in the tree. */
    public final int[] apart;

    private RayIndex(ColliderState[] colliders, double[] spheres, int[] within, int[] apart, int threads) {
        this.colliders = colliders;
        this.spheres = spheres;
        this.apart = apart;
        geometries = new Geometry[colliders.length];
        poses = new Rigid[colliders.length];
        Arrays.setAll(geometries, row -> colliders[row].geometry);
        Arrays.setAll(poses, row -> colliders[row].pose);
        kinds = new byte[colliders.length];
        Map<Class<?>, Integer> numbers = new HashMap<>();
        for (int row = 0; row < kinds.length; row++) {
            Class<?> kind =
                    geometries[row] instanceof Convex convex ? convex.core.getClass() : geometries[row].getClass();
            numbers.putIfAbsent(kind, numbers.size() % KINDS);
            kinds[row] = numbers.get(kind).byteValue();
        }
        Box box = new Box();
        TreeBlock.Items items = (row, into) -> {
            if (Arrays.binarySearch(within, row) < 0) {
                return false;
            }
            Boxes.tight(colliders[row], box);
            double spare = MERGED_FACES * colliders[row].radius;
            Triples.set(into, 0, box.minX - spare, box.minY - spare, box.minZ - spare);
            Triples.set(into, 3, box.maxX + spare, box.maxY + spare, box.maxZ + spare);
            return true;
        };
        tree = new TreeBlock(colliders.length, List.of(items), BuildOptions.DEFAULT.withThreads(threads)).tree(0);
    }

    /** Returns null if the colliders are too scattered for one tree of floats. */
    static @Nullable RayIndex of(WorldState world, int threads) {
        ColliderState[] colliders = world.colliders.rows().toArray(ColliderState[]::new);
        int[] rows = IntStream.range(0, colliders.length)
                .filter(row -> colliders[row].present && colliders[row].radius >= 0)
                .toArray();
        if (rows.length == 0) {
            return null;
        }
        double[] spheres = new double[SPHERE * colliders.length];
        for (int row : rows) {
            ColliderState collider = colliders[row];
            int at = SPHERE * row;
            Triples.set(spheres, at, collider.boxX, collider.boxY, collider.boxZ);
            double lengths = collider.pose.offset() + Rigid.length(collider.boxX, collider.boxY, collider.boxZ);
            collider.pose.apply(spheres, at);
            spheres[at + 3] = collider.radius * (1 + MERGED_FACES) + ROUNDING * lengths;
        }
        double[] typical = new double[SPHERE];
        Arrays.setAll(typical, number -> median(spheres, rows, number));
        double reach = Math.min(typical[3] * BLUR / Tree.PAD / 2, Frame.MAX_COORDINATE);
        IntPredicate fits = row -> Rigid.length(
                                spheres[SPHERE * row] - typical[0],
                                spheres[SPHERE * row + 1] - typical[1],
                                spheres[SPHERE * row + 2] - typical[2])
                        + spheres[SPHERE * row + 3]
                <= reach;
        int[] apart = IntStream.of(rows).filter(fits.negate()).toArray();
        return apart.length > MOST_APART
                ? null
                : new RayIndex(
                        colliders, spheres, IntStream.of(rows).filter(fits).toArray(), apart, threads);
    }

    /** Of one number of the spheres, from a sample. */
    private static double median(double[] spheres, int[] rows, int number) {
        double[] sample = new double[Math.min(rows.length, 63)];
        Arrays.setAll(sample, at -> spheres[SPHERE * rows[(int) ((long) at * rows.length / sample.length)] + number]);
        Arrays.sort(sample);
        return sample[sample.length / 2];
    }

    /** Keeps a world's index, and decides when one is worth building. */
    public static final class Cache {
        /** Building costs about as much as the index saves on this many rays, and on this many more for each collider. */
        private static final int RAYS = 1024;

        private static final int RAYS_A_COLLIDER = 3;

        /** A smaller batch does not fill a wave. */
        private static final int LEAST_BATCH = 32;

        private @Nullable RayIndex index;
        private long version = -1;

        /** The rays still to be cast at this version before an index is built. It is negative once one was tried. */
        private long wait;

        Cache() {}

        /** The index for a batch of so many rays, or null if the broad phase is to serve it. */
        public synchronized @Nullable RayIndex serving(WorldState world, long rays, int threads) {
            if (version != world.version) {
                version = world.version;
                index = null;
                wait = RAYS + (long) RAYS_A_COLLIDER * world.colliders.size();
            }
            if (rays < LEAST_BATCH || world.stepping) {
                return null;
            }
            if (wait >= 0) {
                wait -= rays;
                index = wait < 0 ? of(world, threads) : null;
            }
            return index;
        }

        /** Lets go of colliders that may have left. The caller has the world to itself. */
        void drop() {
            index = null;
        }
    }
}
