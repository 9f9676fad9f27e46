package dev.estoc.shape.trimesh;

import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.shape.trimesh.MeshBlock.LEAF_BYTES;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.Tree;
import dev.estoc.bvh.TreeBuilder;
import dev.estoc.internal.Workers;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.composite.Blocks;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** Checks a mesh's arrays and lays them out as a {@link MeshBlock}. */
public final class MeshBuilder {
    private final double[] vertices;
    private final int[] faces;
    private final BuildOptions options;
    private final double[] bounds = new double[6];
    private final Frame frame;
    private final Frame leafFrame;
    private final boolean lossless;
    private final Workers workers;

    /** Says which face is in a lane of a leaf, or -1. */
    @FunctionalInterface
    private interface Seating {
        int face(int leaf, int lane);
    }

    /** Takes arrays that nothing else changes meanwhile. */
    public MeshBuilder(MeshArrays mesh, BuildOptions options) {
        this.vertices = mesh.vertices();
        this.faces = mesh.faces();
        this.options = options;
        MeshInput.checkVertices(vertices);
        checkFacesAndMeasure();
        frame = Frame.around(bounds);
        Frame twin = faces.length == 0 ? frame : frame.lossless(bounds);
        lossless = survivesAsFloats(twin);
        leafFrame = lossless ? twin : frame;
        workers = new Workers(options.threads(), mesh.faceCount(), options.progress()::report);
    }

    public MeshBlock build() {
        int faceCount = faces.length / 3;
        TreeBuilder builder = new TreeBuilder(frame, faceCount);
        for (int face = 0; face < faceCount; face++) {
            measure(face, builder);
        }
        builder.build(workers);
        long nodeBytes = (long) builder.nodeCount() * Tree.NODE_BYTES;
        MemorySegment block = allocate(nodeBytes, builder.leafCount());
        return fill(
                block, builder.write(block.asSlice(0, nodeBytes), leafFrame), builder.leafCount(), builder::primitive);
    }

    /** Builds on the shape of the tree of another mesh, which has the same faces. */
    public MeshBlock refit(MeshBlock source) {
        Tree old = source.tree;
        MemorySegment block = allocate(old.nodes().byteSize(), source.leafCount());
        MemorySegment nodes = block.asSlice(0, old.nodes().byteSize()).copyFrom(old.nodes());
        return fill(
                block,
                new Tree(nodes, frame, leafFrame, old.linkMask(), old.stackSize()),
                source.leafCount(),
                (leaf, lane) -> source.isSeated(leaf, lane) ? source.face(leaf, lane) : -1);
    }

    private void checkFacesAndMeasure() {
        boolean[] used = new boolean[vertices.length / 3];
        for (int at = 0; at < faces.length; at++) {
            if (faces[at] < 0 || faces[at] >= used.length) {
                throw new IllegalArgumentException("faces[" + at / 3 + "] refers to vertex " + faces[at]
                        + ", but there are " + used.length + " vertices, counted from 0");
            }
            used[faces[at]] = true;
        }
        Arrays.fill(bounds, 0, 3, Double.POSITIVE_INFINITY);
        Arrays.fill(bounds, 3, 6, Double.NEGATIVE_INFINITY);
        for (int vertex = 0; vertex < used.length; vertex++) {
            for (int axis = 0; used[vertex] && axis < 3; axis++) {
                bounds[axis] = Math.min(bounds[axis], vertices[3 * vertex + axis]);
                bounds[axis + 3] = Math.max(bounds[axis + 3], vertices[3 * vertex + axis]);
            }
        }
    }

    private boolean survivesAsFloats(Frame twin) {
        double unscale = 1 / twin.scale();
        for (int at = 0; at < vertices.length; at += 3) {
            for (int axis = 0; axis < 3; axis++) {
                if (Math.fma((float) twin.place(axis, vertices[at + axis]), unscale, twin.centre(axis))
                        != vertices[at + axis]) {
                    return false;
                }
            }
        }
        return true;
    }

    private void measure(int face, TreeBuilder builder) {
        for (int axis = 0; axis < 3; axis++) {
            double a = vertices[3 * faces[3 * face] + axis];
            double b = vertices[3 * faces[3 * face + 1] + axis];
            double c = vertices[3 * faces[3 * face + 2] + axis];
            builder.setExtent(face, axis, Math.min(a, Math.min(b, c)), Math.max(a, Math.max(b, c)));
        }
    }

    private MemorySegment allocate(long nodeBytes, int leafCount) {
        long bytes = nodeBytes + (long) leafCount * LEAF_BYTES + vertexBytes() + (long) faces.length * Integer.BYTES;
        return Blocks.allocate(options, bytes);
    }

    private long vertexBytes() {
        return (long) vertices.length * Double.BYTES;
    }

    private MeshBlock fill(MemorySegment block, Tree tree, int leafCount, Seating seating) {
        MemorySegment leaves = block.asSlice(tree.nodes().byteSize(), (long) leafCount * LEAF_BYTES);
        MemorySegment rest = block.asSlice(tree.nodes().byteSize() + leaves.byteSize());
        MemorySegment.copy(vertices, 0, rest, JAVA_DOUBLE_UNALIGNED, 0, vertices.length);
        MemorySegment.copy(faces, 0, rest, JAVA_INT_UNALIGNED, vertexBytes(), faces.length);
        float[] boxes = new float[6 * leafCount];
        int[] rows = new int[LEAF_BYTES / Integer.BYTES];
        for (int leaf = 0; leaf < leafCount; leaf++) {
            Arrays.fill(rows, Float.floatToRawIntBits(Float.NaN));
            Arrays.fill(boxes, 6 * leaf, 6 * leaf + 3, Float.POSITIVE_INFINITY);
            Arrays.fill(boxes, 6 * leaf + 3, 6 * leaf + 6, Float.NEGATIVE_INFINITY);
            for (int lane = 0, face; lane < LANES && (face = seating.face(leaf, lane)) >= 0; lane++) {
                seat(face, rows, lane, boxes, 6 * leaf);
            }
            MemorySegment.copy(rows, 0, leaves, JAVA_INT_UNALIGNED, (long) leaf * LEAF_BYTES, rows.length);
        }
        tree.fit(boxes);
        workers.finish();
        return new MeshBlock(
                tree,
                leaves,
                rest.asSlice(0, vertexBytes()),
                rest.asSlice(vertexBytes()),
                bounds,
                lossless,
                options.arena().isPresent());
    }

    /** Puts a face in a lane of a leaf's rows, and grows the leaf's box round it. */
    private void seat(int face, int[] rows, int lane, float[] boxes, int box) {
        float size = 0;
        for (int axis = 0; axis < 3; axis++) {
            double a = vertices[3 * faces[3 * face] + axis];
            double b = vertices[3 * faces[3 * face + 1] + axis];
            double c = vertices[3 * faces[3 * face + 2] + axis];
            rows[axis * LANES + lane] = Float.floatToRawIntBits((float) leafFrame.place(axis, a));
            rows[(3 + axis) * LANES + lane] = Float.floatToRawIntBits((float) leafFrame.place(axis, b));
            rows[(6 + axis) * LANES + lane] = Float.floatToRawIntBits((float) leafFrame.place(axis, c));
            float min = (float) frame.place(axis, Math.min(a, Math.min(b, c)));
            float max = (float) frame.place(axis, Math.max(a, Math.max(b, c)));
            boxes[box + axis] = Math.min(boxes[box + axis], min);
            boxes[box + axis + 3] = Math.max(boxes[box + axis + 3], max);
            size = Math.max(size, max - min);
        }
        // The extra covers what rounding can add to the size in a leaf test.
        int exponent = Math.getExponent(size + 0x1p-20f) + 1 - MeshBlock.SMALLEST_EXPONENT;
        rows[9 * LANES + lane] = exponent << MeshBlock.FACE_BITS | face;
    }
}
