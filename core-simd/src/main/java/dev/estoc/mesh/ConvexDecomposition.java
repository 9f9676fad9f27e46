package dev.estoc.mesh;

import dev.estoc.math.Pose;
import dev.estoc.mesh.decompose.Convex;
import dev.estoc.mesh.decompose.Decomposition;
import dev.estoc.mesh.decompose.Patch;
import dev.estoc.mesh.voxel.Model;
import dev.estoc.shape.Compound;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.TriMesh;
import java.util.List;

/**
 * A solid cut into nearly convex parts, with the convex hull of each. It is immutable. There is at least one part, none
 * is empty, and the one with the most cells is first. Every list is in the order of the parts, and every hull has a
 * volume and keeps to the vertex limit.
 */
public final class ConvexDecomposition {
    private final Decomposition decomposition;
    private final List<TriMesh> hulls;

    /**
     * What lies in one part of the mesh that was decomposed.
     *
     * @param mesh the faces, clipped to the part
     * @param sources for each of them, the one that it was cut from
     */
    @SuppressWarnings("ArrayRecordComponent") // Results are handed over, not copied.
    public record Surface(TriMesh mesh, int[] sources) {}

    private ConvexDecomposition(Decomposition decomposition) {
        this.decomposition = decomposition;
        this.hulls = shapes(decomposition.hulls);
    }

    /** Decomposes a mesh with {@link DecompositionOptions#DEFAULT}. */
    public static ConvexDecomposition of(TriMesh mesh) {
        return of(mesh, DecompositionOptions.DEFAULT);
    }

    /** Decomposes a mesh, which may be open, flat or self-crossing, but must have a face. */
    public static ConvexDecomposition of(TriMesh mesh, DecompositionOptions options) {
        return new ConvexDecomposition(Decomposition.of(Model.of(mesh), options));
    }

    /** Decomposes cells, of which there must be one. */
    public static ConvexDecomposition of(VoxelSet voxels, DecompositionOptions options) {
        return new ConvexDecomposition(Decomposition.of(voxels.cells, voxels.lattice, options));
    }

    /**
     * Returns the hulls, fitted to the mesh itself and not to its cells. Unless the options say otherwise, together they
     * enclose it. If cells were decomposed, they are the {@link #voxelHulls}.
     */
    public List<TriMesh> hulls() {
        return hulls;
    }

    /** Returns the {@link #hulls} as one shape. */
    public Compound toCompound() {
        return Compound.of(decomposition.hulls.stream()
                .map(hull -> new Compound.Part(Pose.IDENTITY, ConvexHull.of(hull.vertices)))
                .toList());
    }

    /** Returns the cells of each part. Every solid cell is in exactly one. */
    public List<VoxelSet> voxelParts() {
        return decomposition.cells().stream()
                .map(cells -> new VoxelSet(cells, decomposition.lattice))
                .toList();
    }

    /** Works out the hull of each part's cells. */
    public List<TriMesh> voxelHulls() {
        return shapes(decomposition.voxelHulls());
    }

    /** Works out what lies in a part of the mesh. It is empty if cells were decomposed. */
    public Surface surface(int part) {
        Patch patch = decomposition.patch(part);
        return new Surface(TriMesh.of(patch.vertices(), patch.primitives()), patch.sources());
    }

    /**
     * Works out the volume that is in some hull but not in the input. It is estimated from evenly spread points, to about
     * a thousandth of the hulls' volume, and is the same every time.
     */
    public double excessVolume() {
        return decomposition.excessVolume();
    }

    @Override
    public String toString() {
        return "ConvexDecomposition[" + hulls.size() + " hulls]";
    }

    private static List<TriMesh> shapes(List<Convex> hulls) {
        return hulls.stream()
                .map(hull -> TriMesh.of(hull.vertices, hull.facets()))
                .toList();
    }
}
