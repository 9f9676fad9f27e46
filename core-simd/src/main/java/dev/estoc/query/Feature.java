package dev.estoc.query;

import java.util.stream.IntStream;

/**
 * A place on one part of a shape. A triangle ABC has the vertices A, B, C, the edges AB, BC, CA, and one face, each
 * numbered from 0. Each other shape's page says how it numbers its own.
 *
 * @param kind the dimension of the place
 * @param index which one of that kind, counted within the part
 */
public record Feature(Kind kind, int index) {
    /** The inside of a solid. */
    public static final Feature INTERIOR = new Feature(Kind.INTERIOR, 0);

    private static final Kind[] KINDS = Kind.values();

    /** Enough for every feature of a triangle or a box, so that their queries need not make one. */
    private static final Feature[] COMMON =
            IntStream.range(0, 48).mapToObj(Feature::decode).toArray(Feature[]::new);

    /** The dimension of a place. */
    public enum Kind {
        /** A corner. */
        VERTEX(0),
        /** An edge, without its ends. */
        EDGE(1),
        /** A face, without its edges. */
        FACE(2),
        /** The inside of a solid. */
        INTERIOR(3);

        private final int dimension;

        Kind(int dimension) {
            this.dimension = dimension;
        }
    }

    /** Checks the index. */
    public Feature {
        if (index < 0 || index > Integer.MAX_VALUE / 4) {
            throw new IllegalArgumentException("a feature's index must be from 0 to 2^29 - 1, but is " + index);
        }
    }

    /** Returns the feature that a batch reported as {@code code}. */
    public static Feature ofCode(int code) {
        if (code < 0) {
            throw new IllegalArgumentException("the code " + code + " stands for no feature");
        }
        return code < COMMON.length ? COMMON[code] : decode(code);
    }

    private static Feature decode(int code) {
        return new Feature(KINDS[code % 4], code / 4);
    }

    /** Returns the form that batches use: four times the index, plus the dimension from 0 (vertex) to 3 (interior). */
    public int code() {
        return 4 * index + kind.dimension;
    }
}
