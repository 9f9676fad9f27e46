package dev.estoc.shape.trimesh;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.TreeBuilder;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Columns;
import dev.estoc.shape.geometry.Sizes;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** Makes the arrays of a new mesh from what a caller gave, refusing sizes that cannot be right before any copy. */
public final class MeshInput {
    private static final int MAX_FACES = TreeBuilder.MAX_PRIMITIVES;
    private static final int MAX_VERTICES = 3 * MAX_FACES;

    private MeshInput() {}

    public static double[] vertices(Reals vertices) {
        int count = checkCount("vertices", Columns.count("vertices", vertices, 3), MAX_VERTICES);
        double[] copy = new double[3 * count];
        Columns.reals(vertices, 3).read(0, count, copy);
        return copy;
    }

    public static int[] faces(MemorySegment faces) {
        if (faces.byteSize() % MeshBlock.FACE_BYTES != 0) {
            throw new IllegalArgumentException("faces holds " + faces.byteSize() / Integer.BYTES
                    + " vertex numbers, which is not a multiple of 3");
        }
        checkCount("faces", faces.byteSize() / MeshBlock.FACE_BYTES, MAX_FACES);
        return faces.toArray(JAVA_INT_UNALIGNED);
    }

    /** Scales the mesh's own vertices, and turns its faces over if that mirrors it. */
    public static MeshArrays scaled(MeshArrays mesh, Vec3 factors) {
        boolean mirrors = false;
        for (int axis = 0; axis < 3; axis++) {
            double factor = Sizes.factors(factors).get(axis);
            mirrors ^= factor < 0;
            for (int at = axis; at < mesh.vertices().length; at += 3) {
                mesh.vertices()[at] *= factor;
            }
        }
        return mirrors ? Cleaning.flip(mesh) : mesh;
    }

    public static void checkVertices(double[] vertices) {
        for (int at = 0; at < vertices.length; at += 3) {
            if (!Frame.inRange(vertices, at)) {
                throw new IllegalArgumentException("vertices[" + at / 3 + "] is "
                        + Arrays.toString(Arrays.copyOfRange(vertices, at, at + 3))
                        + ": coordinates must be finite and within ±1e100");
            }
        }
    }

    public static int checkCount(String name, long count, int limit) {
        if (count > limit) {
            throw new IllegalArgumentException(
                    "there are " + count + " " + name + ", but a shape holds at most " + limit + ": split it");
        }
        return (int) count;
    }
}
