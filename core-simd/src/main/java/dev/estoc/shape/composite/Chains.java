package dev.estoc.shape.composite;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.trimesh.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** How segments connect. An end is an index into the segments' vertex numbers. */
public final class Chains {
    private Chains() {}

    /** Some segments on vertices of their own. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Piece(double[] vertices, int[] segments) {}

    /** The segments from each vertex to the next, and if the chain is closed, from the last to the first. */
    public static int[] through(int vertexCount, boolean closed) {
        int[] segments = new int[2 * Math.max(closed ? vertexCount : vertexCount - 1, 0)];
        Arrays.setAll(segments, end -> (end + 1) / 2 % vertexCount);
        return segments;
    }

    /** Whether an even number of ends lie at every position, so that the segments make up loops. */
    public static boolean isClosed(double[] vertices, int[] segments) {
        int[] places = Topology.places(vertices);
        BitSet odd = new BitSet();
        for (int vertex : segments) {
            odd.flip(places[vertex]);
        }
        return odd.isEmpty();
    }

    /** For each end, the one other end at its position, or {@link Composite#NO_NEIGHBOUR}. */
    static int[] joints(double[] vertices, int[] segments) {
        int[] places = Topology.places(vertices);
        int[] counts = new int[places.length];
        int[] mixed = new int[places.length];
        for (int end = 0; end < segments.length; end++) {
            counts[places[segments[end]]]++;
            mixed[places[segments[end]]] ^= end;
        }
        int[] joints = new int[segments.length];
        Arrays.setAll(
                joints,
                end -> counts[places[segments[end]]] == 2
                        ? mixed[places[segments[end]]] ^ end
                        : Composite.NO_NEIGHBOUR);
        return joints;
    }

    /**
     * The groups of segments that connect through shared vertices, in the order of their first segments. Within a group
     * each segment is followed, where it can be, by one that starts where it ends, and vertices come as they are met.
     */
    public static List<Piece> components(double[] vertices, int[] segments) {
        int vertexCount = vertices.length / 3;
        int[] roots = IntStream.range(0, vertexCount).toArray();
        for (int end = 0; end < segments.length; end += 2) {
            int root = root(roots, segments[end]);
            roots[root(roots, segments[end + 1])] = root;
        }
        Map<Integer, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int end = 0; end < segments.length; end += 2) {
            groups.computeIfAbsent(root(roots, segments[end]), _ -> IntStream.builder());
        }
        for (int segment : inChainOrder(segments, vertexCount)) {
            Objects.requireNonNull(groups.get(root(roots, segments[2 * segment])))
                    .add(segments[2 * segment])
                    .add(segments[2 * segment + 1]);
        }
        int[] numbers = new int[vertexCount];
        Arrays.fill(numbers, -1);
        return groups.values().stream()
                .map(group -> gather(vertices, group.build().toArray(), numbers))
                .toList();
    }

    /** Follows the chains that have a start, and then the loops. */
    private static int[] inChainOrder(int[] segments, int vertexCount) {
        int count = segments.length / 2;
        int[] leaving = new int[vertexCount];
        int[] alsoLeaving = new int[count];
        int[] surplus = new int[vertexCount];
        Arrays.fill(leaving, -1);
        for (int segment = count - 1; segment >= 0; segment--) {
            alsoLeaving[segment] = leaving[segments[2 * segment]];
            leaving[segments[2 * segment]] = segment;
            surplus[segments[2 * segment]]++;
            surplus[segments[2 * segment + 1]]--;
        }
        int[] order = new int[count];
        int taken = 0;
        for (int turn = 0; turn < 2 * count; turn++) {
            int vertex = segments[2 * (turn % count)];
            boolean starts = turn >= count || surplus[vertex]-- > 0;
            for (int segment; starts && (segment = leaving[vertex]) >= 0; vertex = segments[2 * segment + 1]) {
                leaving[vertex] = alsoLeaving[segment];
                order[taken++] = segment;
            }
        }
        return order;
    }

    private static Piece gather(double[] vertices, int[] ends, int[] numbers) {
        double[] used = new double[3 * (ends.length / 2 + 1)];
        int count = 0;
        for (int end = 0; end < ends.length; end++) {
            if (numbers[ends[end]] < 0) {
                Triples.copy(vertices, 3 * ends[end], used, 3 * count);
                numbers[ends[end]] = count++;
            }
            ends[end] = numbers[ends[end]];
        }
        return new Piece(Arrays.copyOf(used, 3 * count), ends);
    }

    private static int root(int[] roots, int vertex) {
        while (roots[vertex] != vertex) {
            roots[vertex] = roots[roots[vertex]];
            vertex = roots[vertex];
        }
        return vertex;
    }
}
