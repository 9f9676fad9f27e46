package dev.estoc.planar.mesh;

import dev.estoc.mesh.DecompositionOptions;
import dev.estoc.mesh.decompose.Convex;
import dev.estoc.mesh.decompose.Decomposition;
import dev.estoc.mesh.decompose.Patch;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.Polyline2;
import java.util.List;

/**
 * A region cut into nearly convex parts, with the convex hull of each. It is immutable. There is at least one part, none
 * is empty, and the one with the most cells is first. Every list is in the order of the parts, and every hull has an
 * area and keeps to the vertex limit.
 */
public final class ConvexDecomposition2 {
    private final Decomposition decomposition;
    private final List<Polyline2> hulls;

    /**
     * What lies in one part of the polyline that was decomposed.
     *
     * @param polyline the segments, clipped to the part
     * @param sources for each of them, the one that it was cut from
     */
    @SuppressWarnings("ArrayRecordComponent") // Results are handed over, not copied.
    public record Surface(Polyline2 polyline, int[] sources) {}

    private ConvexDecomposition2(Decomposition decomposition) {
        this.decomposition = decomposition;
        this.hulls = shapes(decomposition.hulls);
    }

    /** Decomposes a polyline with {@link DecompositionOptions#DEFAULT}. */
    public static ConvexDecomposition2 of(Polyline2 polyline) {
        return of(polyline, DecompositionOptions.DEFAULT);
    }

    /** Decomposes a polyline, which may be open or self-crossing, but must have a segment. */
    public static ConvexDecomposition2 of(Polyline2 polyline, DecompositionOptions options) {
        return new ConvexDecomposition2(Decomposition.of(new Outline(polyline), options));
    }

    /** Decomposes cells, of which there must be one. */
    public static ConvexDecomposition2 of(VoxelSet2 voxels, DecompositionOptions options) {
        return new ConvexDecomposition2(Decomposition.of(voxels.cells, voxels.lattice, options));
    }

    /**
     * Returns the hulls, fitted to the polyline itself and not to its cells. Unless the options say otherwise, together they
     * enclose it. If cells were decomposed, they are the {@link #voxelHulls}.
     */
    public List<Polyline2> hulls() {
        return hulls;
    }

    /** Returns the {@link #hulls} as one shape. */
    public Compound2 toCompound() {
        return Compound2.of(decomposition.hulls.stream()
                .map(hull -> new Compound2.Part(Pose2.IDENTITY, ConvexHull2.of(hull.vertices)))
                .toList());
    }

    /** Returns the cells of each part. Every solid cell is in exactly one. */
    public List<VoxelSet2> voxelParts() {
        return decomposition.cells().stream()
                .map(cells -> new VoxelSet2(cells, decomposition.lattice))
                .toList();
    }

    /** Works out the hull of each part's cells. */
    public List<Polyline2> voxelHulls() {
        return shapes(decomposition.voxelHulls());
    }

    /** Works out what lies in a part of the polyline. It is empty if cells were decomposed. */
    public Surface surface(int part) {
        Patch patch = decomposition.patch(part);
        return new Surface(Polyline2.of(patch.vertices(), patch.primitives()), patch.sources());
    }

    /**
     * Works out the area that is in some hull but not in the input. It is estimated from evenly spread points, to about
     * a thousandth of the hulls' area, and is the same every time.
     */
    public double excessArea() {
        return decomposition.excessVolume();
    }

    @Override
    public String toString() {
        return "ConvexDecomposition2[" + hulls.size() + " hulls]";
    }

    private static List<Polyline2> shapes(List<Convex> hulls) {
        return hulls.stream()
                .map(hull -> Polyline2.of(hull.vertices, hull.facets()))
                .toList();
    }
}
