package dev.estoc.planar.shape.composite;

import dev.estoc.planar.shape.geometry.Figure;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.shape.composite.Chains;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Which segments are connected. Ends at the same place are joined, whatever their numbers. */
public final class Pieces {
    private final int[] ends;
    private final int[] parents;

    private Pieces(Figure segments) {
        ends = segments.welded().indices();
        parents = IntStream.range(0, segments.vertexCount()).toArray();
        for (int at = 0; at < ends.length; at += 2) {
            parents[root(ends[at])] = root(ends[at + 1]);
        }
    }

    /** The connected pieces, in the order of their first segments. */
    public static List<Figure> of(Figure segments) {
        return Chains.components(Flat.lift(segments.xy()), segments.welded().indices()).stream()
                .map(piece -> new Figure(Flat.drop(piece.vertices()), piece.segments()))
                .toList();
    }

    /** The first end of each connected piece. */
    static int[] firstEnds(Figure segments) {
        Pieces pieces = new Pieces(segments);
        BitSet seen = new BitSet();
        IntStream.Builder firsts = IntStream.builder();
        for (int end = 0; end < pieces.ends.length; end++) {
            int root = pieces.root(pieces.ends[end]);
            if (!seen.get(root)) {
                seen.set(root);
                firsts.add(end);
            }
        }
        return firsts.build().toArray();
    }

    /** The segments of the pieces in which as many segments leave each point as reach it. */
    static BitSet closedSegments(Figure segments) {
        Pieces pieces = new Pieces(segments);
        int[] ends = pieces.ends;
        int[] surplus = new int[segments.vertexCount()];
        for (int at = 0; at < ends.length; at++) {
            surplus[ends[at]] += at % 2 == 0 ? 1 : -1;
        }
        BitSet open = new BitSet();
        Arrays.stream(ends).filter(vertex -> surplus[vertex] != 0).forEach(vertex -> open.set(pieces.root(vertex)));
        BitSet closed = new BitSet();
        for (int at = 0; at < ends.length; at += 2) {
            if (!open.get(pieces.root(ends[at]))) {
                closed.set(at / 2);
            }
        }
        return closed;
    }

    private int root(int vertex) {
        int root = vertex;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
