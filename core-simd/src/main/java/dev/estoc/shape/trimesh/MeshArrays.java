package dev.estoc.shape.trimesh;

import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;

/**
 * A validated mesh: finite xyz triples, and triples of indices into them. Nothing in this package changes the arrays
 * it is given, and a result may share with its input an array that needed no change.
 *
 * <p>A corner is an index into {@code faces}. It also names the directed edge from there to the face's next corner.
 */
@SuppressWarnings("ArrayRecordComponent") // Meshes are too large to copy or to box, and are never compared.
public record MeshArrays(double[] vertices, int[] faces) {
    public int vertexCount() {
        return vertices.length / 3;
    }

    public int faceCount() {
        return faces.length / 3;
    }

    /** The vertex where a corner's edge starts. */
    int tail(int corner) {
        return faces[corner];
    }

    /** The vertex where a corner's edge ends. */
    public int head(int corner) {
        return faces[corner % 3 == 2 ? corner - 2 : corner + 1];
    }

    public Vec3 cornerPoint(int corner) {
        int at = 3 * faces[corner];
        return new Vec3(vertices[at], vertices[at + 1], vertices[at + 2]);
    }

    boolean repeatsVertex(int face) {
        int at = 3 * face;
        return faces[at] == faces[at + 1] || faces[at + 1] == faces[at + 2] || faces[at + 2] == faces[at];
    }

    /** The box around the faces, which leaves out unused vertices. */
    Aabb faceBounds() {
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int vertex : faces) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.min(low[axis], vertices[3 * vertex + axis]);
                high[axis] = Math.max(high[axis], vertices[3 * vertex + axis]);
            }
        }
        return faces.length == 0
                ? Aabb.EMPTY
                : new Aabb(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2]));
    }
}
