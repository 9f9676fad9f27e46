package dev.estoc.shape.composite;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The groups of a composite's parts that connect through neighbours. */
final class Islands {
    private Islands() {}

    static int[] firstParts(Composite shape) {
        IntStream.Builder firsts = IntStream.builder();
        BitSet seen = new BitSet(shape.partCount());
        int[] waiting = new int[shape.partCount()];
        for (int first = 0; first < waiting.length; first++) {
            if (seen.get(first) || !shape.hasPart(first)) {
                continue;
            }
            firsts.add(first);
            seen.set(first);
            waiting[0] = first;
            for (int size = 1; size > 0; ) {
                int part = waiting[--size];
                for (int side = 0; side < shape.kind.sides; side++) {
                    int other = Math.floorDiv(shape.neighbour(part, side), shape.kind.sides);
                    if (other >= 0 && !seen.get(other)) {
                        seen.set(other);
                        waiting[size++] = other;
                    }
                }
            }
        }
        return firsts.build().toArray();
    }
}
