package dev.estoc.shape.trimesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** How a mesh's faces connect. */
public final class Topology {
    private Topology() {}

    /** Whether each edge, by vertex index, is run along as often one way as the other. An empty mesh is closed. */
    public static boolean isClosed(MeshArrays mesh) {
        return Edges.unmatched(mesh).isEmpty();
    }

    /**
     * The groups of faces that connect through shared vertices, in order of their first faces. Each has only the
     * vertices it uses, and its vertices and faces keep their order.
     */
    public static List<MeshArrays> components(MeshArrays mesh) {
        int[] labels = new int[mesh.faceCount()];
        int count = Parts.labelConnected(mesh, face -> true, labels, 0);
        Parts parts = new Parts(mesh, labels, count);
        return IntStream.range(0, count).mapToObj(parts::mesh).toList();
    }

    /**
     * The directed edges that are left once opposite edges cancel, first by index and then by identical position, as
     * loops that follow the faces' winding. An edge left twice appears twice, and an edge of no length never. The lowest
     * of the boundary's vertices at one position stands for them all. A loop has at least three vertices, and none twice.
     */
    public static Loops boundaryLoops(MeshArrays mesh) {
        int[] corners = toArray(Edges.unmatched(mesh));
        if (corners.length == 0) {
            return new Loops(new int[0], new int[] {0});
        }
        int[] places = weldTails(mesh, corners);
        int[] heads = new int[corners.length];
        Arrays.setAll(heads, edge -> places[mesh.head(corners[edge])]);
        int[] tails = corners; // Overwritten in place: in a soup there are three of these for every face.
        Arrays.setAll(tails, edge -> places[mesh.tail(corners[edge])]);
        BitSet left = Edges.unmatched(tails.length, places.length, edge -> tails[edge], edge -> heads[edge]);
        Buckets leaving = new Buckets(tails.length, places.length, edge -> left.get(edge) ? tails[edge] : Buckets.NONE);
        return chain(leaving, heads, places.length, left.cardinality());
    }

    /** For each of some x, y, z triples, the lowest at the same position. */
    public static int[] places(double[] vertices) {
        int[] places = new int[vertices.length / 3];
        Arrays.setAll(places, new Welder(vertices, 0, places.length)::weld);
        return places;
    }

    private static int[] toArray(BitSet set) {
        int[] members = new int[set.cardinality()];
        for (int i = 0, member = -1; i < members.length; i++) {
            member = set.nextSetBit(member + 1);
            members[i] = member;
        }
        return members;
    }

    /** For each vertex that one of these corners is at, the lowest such vertex at the same position. */
    private static int[] weldTails(MeshArrays mesh, int[] corners) {
        BitSet tails = new BitSet(mesh.vertexCount());
        for (int corner : corners) {
            tails.set(mesh.tail(corner));
        }
        Welder welder = new Welder(mesh.vertices(), 0, tails.cardinality());
        int[] places = new int[mesh.vertexCount()];
        for (int vertex = tails.nextSetBit(0); vertex >= 0; vertex = tails.nextSetBit(vertex + 1)) {
            places[vertex] = welder.weld(vertex);
        }
        return places;
    }

    /**
     * Walks the edges, and cuts off a loop whenever the path meets itself. As many edges leave each vertex as enter it,
     * in every face and so after any cancelling, which is why a walk can only run out where it began.
     */
    private static Loops chain(Buckets leaving, int[] heads, int vertexCount, int edgeCount) {
        int[] vertices = new int[edgeCount];
        int[] starts = new int[edgeCount / 3 + 1];
        int loopCount = 0;
        int[] taken = new int[vertexCount];
        int[] path = new int[Math.min(edgeCount, vertexCount)];
        boolean[] onPath = new boolean[vertexCount];
        int length = 0;
        for (int first = 0; first < vertexCount; first++) {
            int vertex = first;
            while (leaving.start(vertex) + taken[vertex] < leaving.end(vertex)) {
                path[length++] = vertex;
                onPath[vertex] = true;
                vertex = heads[leaving.item(leaving.start(vertex) + taken[vertex]++)];
                int end = length;
                while (onPath[vertex]) {
                    onPath[path[--length]] = false;
                }
                if (length < end) {
                    System.arraycopy(path, length, vertices, starts[loopCount], end - length);
                    starts[loopCount + 1] = starts[loopCount] + end - length;
                    loopCount++;
                }
            }
        }
        return new Loops(vertices, Arrays.copyOf(starts, loopCount + 1));
    }
}
