package dev.estoc.world.scene;

import static dev.estoc.bvh.Wave.SLOTS;
import static dev.estoc.world.broad.RayIndex.KINDS;
import static dev.estoc.world.broad.RayIndex.SPHERE;

import dev.estoc.bvh.RayWave;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.broad.RayIndex;
import java.util.Arrays;

/**
 * Brings a wave's rays to colliders, drops those that miss the collider's sphere, and orders the rest by kind of shape. These
 * loops do not branch, so their cache misses overlap, and the tests that follow find their data cached and their calls predicted.
 */
final class Arrivals {
    /** Covers the rounding of a distance to a sphere, as a share of the lengths involved. */
    private static final double ROUNDING = 0x1p-40;

    /** The numbers of a ray: its origin and its unit direction. */
    private static final int RAY = 6;

    final RayWave wave = new RayWave(SLOTS);

    /** The wave's arrivals that are left, and how many they are. */
    final int[] order = new int[SLOTS];

    int count;

    /** A sum that nobody reads, which keeps the loads that fetch poses from being compiled away. */
    double fetched;

    private final double[] rays = new double[RAY * SLOTS];
    private final int[] kept = new int[SLOTS];
    private final int[] starts = new int[KINDS + 1];

    void setRay(int slot, Probe ray) {
        double shrink = 1 / Rigid.length(ray.dx, ray.dy, ray.dz);
        Triples.set(rays, RAY * slot, ray.x, ray.y, ray.z);
        Triples.set(rays, RAY * slot + 3, shrink * ray.dx, shrink * ray.dy, shrink * ray.dz);
    }

    /** Returns false once every ray is done. */
    boolean advance(RayIndex index) {
        int arrived = wave.advance(index.tree);
        count = sift(index.spheres, arrived);
        sort(index);
        return arrived > 0;
    }

    private int sift(double[] spheres, int arrived) {
        RayWave wave = this.wave;
        double[] rays = this.rays;
        int[] kept = this.kept;
        int left = 0;
        for (int arrival = 0; arrival < arrived; arrival++) {
            int ray = RAY * wave.slot(arrival);
            int at = SPHERE * wave.leaf(arrival);
            double x = spheres[at] - rays[ray];
            double y = spheres[at + 1] - rays[ray + 1];
            double z = spheres[at + 2] - rays[ray + 2];
            double along = Rigid.dot(x, y, z, rays[ray + 3], rays[ray + 4], rays[ray + 5]);
            double reach = spheres[at + 3] + ROUNDING * Math.abs(along);
            x -= along * rays[ray + 3];
            y -= along * rays[ray + 4];
            z -= along * rays[ray + 5];
            kept[left] = arrival;
            left += (int) (~Double.doubleToRawLongBits(reach * reach - Rigid.dot(x, y, z, x, y, z)) >>> 63);
        }
        return left;
    }

    private void sort(RayIndex index) {
        RayWave wave = this.wave;
        int[] starts = this.starts;
        byte[] kinds = index.kinds;
        Rigid[] poses = index.poses;
        Arrays.fill(starts, 0);
        double sum = 0;
        for (int at = 0; at < count; at++) {
            int row = wave.leaf(kept[at]);
            starts[kinds[row] + 1]++;
            sum += poses[row].xx + poses[row].yz + poses[row].z;
        }
        fetched = sum;
        for (int kind = 1; kind < KINDS; kind++) {
            starts[kind] += starts[kind - 1];
        }
        for (int at = 0; at < count; at++) {
            order[starts[kinds[wave.leaf(kept[at])]]++] = kept[at];
        }
    }
}
