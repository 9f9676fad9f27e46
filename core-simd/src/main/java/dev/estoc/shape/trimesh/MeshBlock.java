package dev.estoc.shape.trimesh;

import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.ROW;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.Tree;
import dev.estoc.math.Aabb;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.Blocks;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * A mesh in one off-heap block: the tree's nodes, its leaves, the vertices as doubles, and the faces. Parts refer to
 * each other by number only, so the block can be moved.
 */
public final class MeshBlock {
    // A leaf is ten rows, each with one number for each triangle. Lanes without a triangle hold NaN.
    /** Three rows each: a corner's x, y and z in the leaves' frame. */
    public static final int A = 0;

    public static final int B = 3 * ROW;
    public static final int C = 6 * ROW;
    /** The face's number, and above it, from {@link #FACE_BITS} on, the exponent of the triangle's size. */
    static final int TAGS = 9 * ROW;

    public static final int LEAF_BYTES = 10 * ROW;
    static final int FACE_BITS = 27;
    static final int FACE_MASK = (1 << FACE_BITS) - 1;

    /** A tag's exponent e says that the triangle's box has no side longer than 2 to the power of e plus this. */
    static final int SMALLEST_EXPONENT = -24;

    static final int VERTEX_BYTES = 3 * Double.BYTES;
    static final int FACE_BYTES = 3 * Integer.BYTES;

    final Tree tree;
    public final MemorySegment leaves;
    final MemorySegment vertices;
    final MemorySegment faces;

    /** Min x, y, z and max x, y, z of the vertices that faces use. */
    final double[] bounds;

    /** Whether the leaves hold the corners exactly, as they do for a mesh of floats. That saves looking them up. */
    final boolean lossless;

    /** Whether the block is in a caller's arena. */
    final boolean inArena;

    private volatile @Nullable Boundary boundary;

    MeshBlock(
            Tree tree,
            MemorySegment leaves,
            MemorySegment vertices,
            MemorySegment faces,
            double[] bounds,
            boolean lossless,
            boolean inArena) {
        this.inArena = inArena;
        this.lossless = lossless;
        this.tree = tree;
        this.leaves = leaves;
        this.vertices = vertices;
        this.faces = faces;
        this.bounds = bounds;
    }

    /** Where a leaf starts. A kernel slices it out itself, as it does a node of the tree. */
    public static long offset(int leaf) {
        return (long) leaf * LEAF_BYTES;
    }

    public int vertexCount() {
        return (int) (vertices.byteSize() / VERTEX_BYTES);
    }

    public int faceCount() {
        return (int) (faces.byteSize() / FACE_BYTES);
    }

    public long byteSize() {
        return tree.nodes().byteSize() + leaves.byteSize() + vertices.byteSize() + faces.byteSize();
    }

    public Aabb box() {
        return faceCount() == 0 ? Aabb.EMPTY : new Aabb(Triples.get(bounds, 0), Triples.get(bounds, 3));
    }

    public double[] copyVertices() {
        return vertices.toArray(JAVA_DOUBLE_UNALIGNED);
    }

    public int[] copyFaces() {
        return faces.toArray(JAVA_INT_UNALIGNED);
    }

    public MeshArrays copyArrays() {
        return new MeshArrays(copyVertices(), copyFaces());
    }

    /** Throws if the block is gone or belongs to another thread, even where a query would not have touched it. */
    public MeshBlock checked() {
        Blocks.checkUsable(vertices);
        return this;
    }

    int leafCount() {
        return (int) (leaves.byteSize() / LEAF_BYTES);
    }

    /** The face in a lane of a leaf. */
    public int face(int leaf, int lane) {
        return leaves.get(JAVA_INT_UNALIGNED, seat(leaf, lane) + TAGS) & FACE_MASK;
    }

    /** Whether a lane of a leaf holds a face. A leaf fills from lane 0. */
    boolean isSeated(int leaf, int lane) {
        return !Float.isNaN(leaves.get(JAVA_FLOAT_UNALIGNED, seat(leaf, lane)));
    }

    /** Where a triangle's numbers start in {@link #leaves}. */
    static long seat(int leaf, int lane) {
        return (long) leaf * LEAF_BYTES + (long) (lane & (LANES - 1)) * Float.BYTES;
    }

    /** Copies the nine coordinates of the corners of the face in a lane of a leaf to the front of an array. */
    public void corners(int leaf, int lane, double[] into) {
        if (lossless) {
            Frame frame = tree.leafFrame();
            double unscale = 1 / frame.scale();
            for (int at = 0; at < 9; at += 3) {
                long x = seat(leaf, lane) + (long) at * ROW;
                into[at] = Math.fma(leaves.get(JAVA_FLOAT_UNALIGNED, x), unscale, frame.x());
                into[at + 1] = Math.fma(leaves.get(JAVA_FLOAT_UNALIGNED, x + ROW), unscale, frame.y());
                into[at + 2] = Math.fma(leaves.get(JAVA_FLOAT_UNALIGNED, x + 2L * ROW), unscale, frame.z());
            }
            return;
        }
        corners(face(leaf, lane), into);
    }

    /** Copies the nine coordinates of a face's corners to the front of an array. */
    void corners(int face, double[] into) {
        for (int corner = 0; corner < 3; corner++) {
            long x = (long) faces.get(JAVA_INT_UNALIGNED, (3L * face + corner) * Integer.BYTES) * VERTEX_BYTES;
            into[3 * corner] = vertices.get(JAVA_DOUBLE_UNALIGNED, x);
            into[3 * corner + 1] = vertices.get(JAVA_DOUBLE_UNALIGNED, x + Double.BYTES);
            into[3 * corner + 2] = vertices.get(JAVA_DOUBLE_UNALIGNED, x + 2 * Double.BYTES);
        }
    }

    /** The rims of the mesh's holes, found when winding numbers are first needed. */
    Boundary boundary() {
        Boundary found = boundary;
        if (found == null) {
            synchronized (this) {
                found = boundary;
                if (found == null) {
                    found = new Boundary(this);
                    boundary = found;
                }
            }
        }
        return found;
    }
}
