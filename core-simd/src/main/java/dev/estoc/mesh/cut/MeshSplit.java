package dev.estoc.mesh.cut;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.polygon.Ints;
import dev.estoc.mesh.polygon.Pace;
import dev.estoc.shape.trimesh.MeshArrays;
import dev.estoc.shape.trimesh.Topology;
import java.util.Arrays;

/** A mesh's faces, parted by a plane that has vertices on both sides. */
public final class MeshSplit {
    private final Knife knife;
    private final double level;
    private final int[] faces;
    private final int givenCount;

    /** The side of each given vertex. Those that the cut adds come after them. */
    private final byte[] signs;

    private final EdgeTable cutEdges;
    private final double[] vertices;
    private final Ints below;
    private final Ints above;

    public MeshSplit(Knife knife, double level) {
        this.knife = knife;
        this.level = level;
        faces = knife.primitives;
        givenCount = knife.vertices.length / 3;
        signs = new byte[givenCount];
        for (int vertex = 0; vertex < givenCount; vertex++) {
            signs[vertex] = (byte) knife.sign(vertex, level);
        }
        below = new Ints(faces.length);
        above = new Ints(faces.length);
        Ints crossed = new Ints();
        Ints flat = new Ints();
        sortFaces(crossed, flat);
        cutEdges = new EdgeTable(2 * crossed.size());
        vertices = Arrays.copyOf(knife.vertices, 3 * (givenCount + 2 * crossed.size()));
        for (int index = 0; index < crossed.size(); index++) {
            clip(crossed.get(index), -1, below);
            clip(crossed.get(index), 1, above);
        }
        // Of a closed mesh, the caps take the place of the faces in the plane, each in the half that it bounds.
        if (!flat.isEmpty() && !Topology.isClosed(new MeshArrays(knife.vertices, faces))) {
            for (int index = 0; index < flat.size(); index++) {
                int at = flat.get(index);
                (facesUp(at) ? below : above).add(faces[at], faces[at + 1], faces[at + 2]);
            }
        }
    }

    /** The half on the negative or the positive side, capped wherever its rim closes. */
    public MeshArrays half(boolean positive, Pace pace) {
        Ints half = positive ? above : below;
        Ints inPlane = new Ints();
        for (int at = 0; at < half.size(); at += 3) {
            for (int corner = 0, from = half.get(at + 2); corner < 3; corner++) {
                int to = half.get(at + corner);
                if (isOnPlane(from) && isOnPlane(to)) {
                    inPlane.add(from, to);
                }
                from = to;
            }
        }
        double[] used = Arrays.copyOf(vertices, 3 * (givenCount + cutEdges.count()));
        return Cap.close(new MeshArrays(used, half.toArray()), inPlane, knife, level, pace);
    }

    private boolean isOnPlane(int vertex) {
        return vertex >= givenCount || signs[vertex] == 0;
    }

    private void sortFaces(Ints crossed, Ints flat) {
        for (int at = 0; at < faces.length; at += 3) {
            int a = faces[at];
            int b = faces[at + 1];
            int c = faces[at + 2];
            int least = Math.min(signs[a], Math.min(signs[b], signs[c]));
            int most = Math.max(signs[a], Math.max(signs[b], signs[c]));
            if (a == b || b == c || c == a) {
                continue;
            }
            if (least + most == 0) {
                (most == 0 ? flat : crossed).add(at);
            } else {
                (least < 0 ? below : above).add(a, b, c);
            }
        }
    }

    /** Adds the part of a face on one side: a triangle, or a quadrilateral cut along its shorter diagonal. */
    private void clip(int at, int side, Ints half) {
        int[] part = new int[4];
        int count = 0;
        for (int corner = 0; corner < 3; corner++) {
            int from = faces[at + corner];
            int to = faces[at + (corner + 1) % 3];
            if (signs[from] != -side) {
                part[count++] = from;
            }
            if (signs[from] * signs[to] < 0) {
                part[count++] = signs[from] < 0 ? cut(from, to) : cut(to, from);
            }
        }
        int first = count == 4
                        && point(part[1]).distance(point(part[3]))
                                < point(part[0]).distance(point(part[2]))
                ? 1
                : 0;
        for (int corner = first + 2; corner < first + count; corner++) {
            half.add(part[first], part[corner - 1], part[corner % 4]);
        }
    }

    private int cut(int low, int high) {
        int vertex = givenCount + cutEdges.number(low, high);
        knife.crossing(low, high, level, vertices, 3 * vertex);
        return vertex;
    }

    private boolean facesUp(int at) {
        Vec3 a = point(faces[at]);
        Vec3 normal = point(faces[at + 1]).sub(a).cross(point(faces[at + 2]).sub(a));
        return normal.get(knife.steepest) * knife.normal[knife.steepest] > 0;
    }

    private Vec3 point(int vertex) {
        return new Vec3(vertices[3 * vertex], vertices[3 * vertex + 1], vertices[3 * vertex + 2]);
    }
}
