package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.composite.Region;
import dev.estoc.planar.shape.geometry.Figure;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Sizes2;
import dev.estoc.shape.geometry.Sizes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some of the cells of a grid. The voxel (i, j) spans from {@code origin + (i, j) * voxelSize} to the next. A query's part
 * is the voxel's place in the list, with the features of a {@link Cuboid2}. The sides that two voxels share are not part
 * of the outline.
 */
public final class Voxels2 extends CompositeShape2 {
    private final Vec2 origin;
    private final Vec2 voxelSize;
    private final int[] indices;

    /** The voxels' indices, packed and in order, and the part of each. */
    private final long[] keys;

    private final int[] sorted;

    private Voxels2(Vec2 origin, Vec2 voxelSize, int[] indices) {
        double[] places = Arrays.stream(indices).asDoubleStream().toArray();
        int[] all =
                IntStream.range(0, Sizes2.count("indices", indices.length, 2)).toArray();
        int[] firsts = new Figure(places, all).welded().indices();
        int[] parts = Arrays.stream(all).filter(part -> firsts[part] == part).toArray();
        double thickness = Math.min(voxelSize.x(), voxelSize.y()) / 2;
        super(new Region(cells(origin, voxelSize, places, parts), 4, thickness, parts), all.length);
        this.origin = origin;
        this.voxelSize = voxelSize;
        this.indices = indices;
        keys = Arrays.stream(parts)
                .mapToLong(part -> key(indices[2 * part], indices[2 * part + 1]))
                .sorted()
                .toArray();
        sorted = new int[parts.length];
        for (int part : parts) {
            sorted[Arrays.binarySearch(keys, key(indices[2 * part], indices[2 * part + 1]))] = part;
        }
    }

    private static long key(int i, int j) {
        return (long) i << 32 | Integer.toUnsignedLong(j);
    }

    /** Makes square voxels from a copy of i, j for each. One that is listed again counts once, as its first. */
    public static Voxels2 of(Vec2 origin, double voxelSize, int[] indices) {
        return of(origin, new Vec2(voxelSize, voxelSize), indices);
    }

    /** Makes voxels from a copy of i, j for each. One that is listed again counts once, as its first. */
    public static Voxels2 of(Vec2 origin, Vec2 voxelSize, int[] indices) {
        Sizes.size("voxelSize", voxelSize.x());
        Sizes.size("voxelSize", voxelSize.y());
        return new Voxels2(Sizes2.point("origin", origin), voxelSize, indices.clone());
    }

    private static Figure cells(Vec2 origin, Vec2 size, double[] indices, int[] parts) {
        int count = parts.length;
        double[] corners = new double[8 * count];
        for (int voxel = 0; voxel < count; voxel++) {
            Vec2 index = Flat.get(indices, parts[voxel]);
            Vec2 low = origin.add(index.mul(size));
            Vec2 high = origin.add(index.add(new Vec2(1, 1)).mul(size));
            if (!(low.x() < high.x() && low.y() < high.y() && Flat.inRange(low.x(), low.y()))) {
                throw new IllegalArgumentException("indices[" + parts[voxel] + "] is at " + low
                        + ", which is beyond ±1e100, or too far away for doubles to hold a voxel of size " + size);
            }
            double[] own = {low.x(), low.y(), high.x(), low.y(), high.x(), high.y(), low.x(), high.y()};
            System.arraycopy(own, 0, corners, 8 * voxel, 8);
        }
        return new Figure(corners, IntStream.range(0, 4 * count).toArray());
    }

    /** Returns the least corner of the cell (0, 0). */
    public Vec2 origin() {
        return origin;
    }

    /** Returns a voxel's size along each axis. */
    public Vec2 voxelSize() {
        return voxelSize;
    }

    /** Returns the part with these indices, or -1 if there is none. */
    public int partAt(int i, int j) {
        int at = Arrays.binarySearch(keys, key(i, j));
        return at < 0 ? -1 : sorted[at];
    }

    /** Returns a copy of i, j for each voxel. */
    public int[] indices() {
        return indices.clone();
    }

    /** Returns the voxels scaled along each axis by a factor that is not zero. Mirroring turns an index i into -1 - i. */
    @Override
    public Voxels2 scaled(Vec2 factors) {
        Sizes2.factors(factors);
        int[] moved = new int[indices.length];
        Arrays.setAll(moved, at -> factors.get(at % 2) < 0 ? ~indices[at] : indices[at]);
        return of(origin.mul(factors), voxelSize.mul(factors.abs()), moved);
    }

    @Override
    Shape2 scale(Vec2 factors, int subdivisions) {
        return scaled(factors);
    }

    @Override
    public String toString() {
        return "Voxels2[" + partCount() + " voxels of size " + voxelSize + "]";
    }
}
