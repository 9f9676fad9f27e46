package dev.estoc.shape;

import dev.estoc.internal.Platform;
import dev.estoc.math.Vec3;
import dev.estoc.shape.composite.VoxelGeometry;
import dev.estoc.shape.geometry.Sizes;
import java.util.Arrays;

/**
 * A solid of boxes on a grid, held off the heap. Only those that are there cost memory, however far apart. The voxel with
 * indices (i, j, k) reaches from {@code origin + (i, j, k) * voxelSize} to where the next ones start.
 *
 * <p>A query's part is the voxel's place in the list, and its feature is numbered as on a {@link Cuboid}. A voxel that is
 * listed twice counts once, under its first number. The surface is the faces that no neighbour covers, so a hollow query
 * does not see those inside. It is solid unless a query says otherwise.
 */
public final class Voxels extends CompositeShape {
    private final VoxelGeometry voxels;

    private Voxels(VoxelGeometry voxels) {
        super(voxels);
        this.voxels = voxels;
    }

    /** Makes cubes from a copy of i, j, k for each. */
    public static Voxels of(Vec3 origin, double voxelSize, int[] indices) {
        return of(origin, new Vec3(voxelSize, voxelSize, voxelSize), indices);
    }

    /** Makes boxes from a copy of i, j, k for each. */
    public static Voxels of(Vec3 origin, Vec3 voxelSize, int[] indices) {
        return of(origin, voxelSize, indices, BuildOptions.DEFAULT);
    }

    /**
     * Makes boxes from a copy of the indices.
     *
     * @param origin the least corner of the voxel (0, 0, 0), whether or not that is there
     * @param voxelSize a voxel's whole side along each axis, all positive
     * @param indices i, j, k for each voxel, which may be negative; at most 2^27 voxels
     */
    public static Voxels of(Vec3 origin, Vec3 voxelSize, int[] indices, BuildOptions options) {
        Platform.requireVectorApi();
        return new Voxels(new VoxelGeometry(origin, voxelSize, indices.clone(), options));
    }

    /** Returns the least corner of the voxel (0, 0, 0). */
    public Vec3 origin() {
        return voxels.origin;
    }

    /** Returns a voxel's side along each axis. */
    public Vec3 voxelSize() {
        return voxels.size;
    }

    /** Returns a copy of i, j, k for each voxel. */
    public int[] indices() {
        return voxels.copyIndices();
    }

    /** Returns the part with these indices, or -1 if there is none. */
    public int partAt(int i, int j, int k) {
        voxels.checkUsable();
        return voxels.partAt(i, j, k);
    }

    @Override
    public Voxels scaled(Vec3 factors) {
        return scaled(factors, BuildOptions.DEFAULT);
    }

    /** Returns the voxels scaled along each axis by a factor that is not zero. A mirror turns an index i into -1 - i. */
    public Voxels scaled(Vec3 factors, BuildOptions options) {
        Sizes.factors(factors);
        int[] indices = indices();
        Arrays.setAll(indices, at -> factors.get(at % 3) < 0 ? ~indices[at] : indices[at]);
        return of(origin().mul(factors), voxelSize().mul(factors).abs(), indices, options);
    }

    @Override
    Shape scale(Vec3 factors, int subdivisions) {
        return scaled(factors);
    }

    @Override
    public String toString() {
        return "Voxels[" + partCount() + " of " + voxelSize() + "]";
    }
}
