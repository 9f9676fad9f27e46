package dev.estoc.shape.trimesh;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.internal.Simd.ROW;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.estoc.bvh.BoxWalk;
import dev.estoc.shape.composite.BoxSearch;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/** The float pass of a mesh's box query, on one leaf. */
final class LeafBoxes {
    private LeafBoxes() {}

    static void overlap(MeshBlock mesh, int leaf, BoxSearch search) {
        for (int lanes = lanes(mesh, leaf, search.walk); lanes != 0; lanes &= lanes - 1) {
            int lane = Integer.numberOfTrailingZeros(lanes);
            mesh.corners(leaf, lane, search.corners());
            search.offerTriangle(mesh.face(leaf, lane));
        }
    }

    /** Returns a bit for each triangle of a leaf whose box may overlap a walk's. */
    static int lanes(MeshBlock mesh, int leaf, BoxWalk walk) {
        return spanning(mesh.leaves, leaf, walk, 0)
                & spanning(mesh.leaves, leaf, walk, 1)
                & spanning(mesh.leaves, leaf, walk, 2);
    }

    /** Returns a bit for each triangle of a leaf that may overlap the box along an axis. */
    private static int spanning(MemorySegment leaves, int index, BoxWalk walk, int axis) {
        MemorySegment leaf = leaves.asSlice(MeshBlock.offset(index), MeshBlock.LEAF_BYTES);
        float low = walk.min(axis);
        float high = walk.max(axis);
        FloatVector a = fromMemorySegment(FLOATS, leaf, MeshBlock.A + (long) axis * ROW, NATIVE);
        FloatVector b = fromMemorySegment(FLOATS, leaf, MeshBlock.B + (long) axis * ROW, NATIVE);
        FloatVector c = fromMemorySegment(FLOATS, leaf, MeshBlock.C + (long) axis * ROW, NATIVE);
        VectorMask<Float> reachesLow = a.compare(GE, low).or(b.compare(GE, low)).or(c.compare(GE, low));
        VectorMask<Float> reachesHigh =
                a.compare(LE, high).or(b.compare(LE, high)).or(c.compare(LE, high));
        return (int) reachesLow.and(reachesHigh).toLong();
    }
}
