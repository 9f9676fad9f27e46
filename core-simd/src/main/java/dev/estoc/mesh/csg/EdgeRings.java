package dev.estoc.mesh.csg;

import static dev.estoc.mesh.polygon.HalfEdges.next;

import dev.estoc.mesh.NotClosedException;
import dev.estoc.shape.trimesh.MeshArrays;

/** Links the directed edges that join the same two vertices, in either direction. An edge is named by its first corner. */
public final class EdgeRings {
    private EdgeRings() {}

    /** For each edge, the next of its ring, which is itself if it is alone. This takes linear time at any valence. */
    public static int[] of(int[] faces, int vertexCount) {
        // First the edges are chained by their lower vertex, counting from 1, and then each chain is parted by the
        // higher.
        int[] rings = new int[faces.length];
        int[] chains = new int[vertexCount];
        int[] highs = new int[faces.length];
        for (int at = 0; at < faces.length; at += 3) {
            chain(rings, chains, highs, at, faces[at], faces[at + 1]);
            chain(rings, chains, highs, at + 1, faces[at + 1], faces[at + 2]);
            chain(rings, chains, highs, at + 2, faces[at + 2], faces[at]);
        }
        int[] metFrom = new int[vertexCount];
        int[] firsts = new int[vertexCount];
        for (int low = 0; low < vertexCount; low++) {
            for (int edge = chains[low] - 1; edge >= 0; ) {
                int following = rings[edge] - 1;
                int high = highs[edge];
                // All ones if this is the first edge to its higher vertex. That is too random for a branch.
                int fresh = (metFrom[high] - low - 1) >> 31;
                int first = (firsts[high] & ~fresh) | (edge & fresh);
                metFrom[high] = low + 1;
                firsts[high] = first;
                rings[edge] = rings[first];
                rings[first] = edge;
                edge = following;
            }
        }
        return rings;
    }

    private static void chain(int[] rings, int[] chains, int[] highs, int edge, int tail, int head) {
        int low = head + ((tail - head) & ((tail - head) >> 31));
        highs[edge] = tail + head - low;
        rings[edge] = chains[low];
        chains[low] = edge + 1;
    }

    /** The other edge of a ring of two that run opposite ways, or else -1. */
    static int twin(int[] faces, int[] rings, int edge) {
        int other = rings[edge];
        return rings[other] == edge && faces[other] != faces[edge] ? other : -1;
    }

    /** Throws unless each edge is run along as often one way as the other. */
    public static void requireClosed(String name, MeshArrays mesh) {
        int[] faces = mesh.faces();
        int[] rings = of(faces, mesh.vertexCount());
        boolean[] counted = new boolean[faces.length];
        for (int edge = 0; edge < faces.length; edge++) {
            if (twin(faces, rings, edge) >= 0) {
                continue;
            }
            int surplus = 0;
            for (int each = edge; !counted[each]; each = rings[each]) {
                counted[each] = true;
                surplus += faces[each] == faces[edge] ? 1 : -1;
            }
            int tail = faces[edge];
            int head = faces[next(edge)];
            if (surplus != 0 && tail != head) {
                int from = surplus > 0 ? tail : head;
                int to = tail + head - from;
                throw new NotClosedException(
                        name + " is not closed: the edge from vertex " + from + " to vertex " + to
                                + " is not matched by one running the other way. Clean the mesh to merge its vertices"
                                + " and orient its faces, and fill any holes",
                        from,
                        to);
            }
        }
    }
}
