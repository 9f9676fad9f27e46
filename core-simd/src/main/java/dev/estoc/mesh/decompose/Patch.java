package dev.estoc.mesh.decompose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A model's primitives, clipped to one part.
 *
 * @param sources for each primitive, the one of the model that it was cut from
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are handed over, not shared.
public record Patch(double[] vertices, int[] primitives, int[] sources) {
    static final Patch EMPTY = new Patch(new double[0], new int[0], new int[0]);

    private record Corner(double x, double y, double z, double vertex) {}

    static Patch of(FittedSolid solid, List<Piece> pieces) {
        int dimension = solid.dimension();
        Points vertices = new Points(dimension);
        Map<Corner, Integer> numbers = new HashMap<>();
        IntStream.Builder primitives = IntStream.builder();
        IntStream.Builder sources = IntStream.builder();
        for (Piece piece : pieces) {
            Clipper clipper = solid.clipper(piece);
            for (int primitive : piece.primitives()) {
                int[] loop = new int[clipper.clip(primitive)];
                for (int i = 0; i < loop.length; i++) {
                    double[] c = clipper.corners;
                    int at = Clipper.WIDTH * i;
                    loop[i] = numbers.computeIfAbsent(
                            new Corner(c[at], c[at + 1], c[at + 2], c[at + 3]), _ -> vertices.size());
                    if (loop[i] == vertices.size()) {
                        clipper.place(i, vertices);
                    }
                }
                for (int last = dimension - 1; last < loop.length; last++) {
                    primitives.add(loop[0]);
                    for (int i = last + 2 - dimension; i <= last; i++) {
                        primitives.add(loop[i]);
                    }
                    sources.add(primitive);
                }
            }
        }
        return new Patch(
                vertices.toArray(),
                primitives.build().toArray(),
                sources.build().toArray());
    }
}
