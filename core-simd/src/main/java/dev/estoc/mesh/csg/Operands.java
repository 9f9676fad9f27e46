package dev.estoc.mesh.csg;

import dev.estoc.mesh.BooleanResult;

/** What booleans in two and three dimensions do alike with their operands. */
public final class Operands {
    private static final double FARTHEST = 1e100;

    private Operands() {}

    /** Returns posed vertices, unless one is too far away to be a vertex of the result. */
    public static double[] requireInRange(String pose, double[] vertices, int axes) {
        for (int at = 0; at < vertices.length; at++) {
            if (!(Math.abs(vertices[at]) <= FARTHEST)) {
                throw new IllegalArgumentException(pose + " moves vertex " + at / axes + " to a coordinate of "
                        + vertices[at] + ", but coordinates must be within ±1e100");
            }
        }
        return vertices;
    }

    /** Takes over an array of origins, in which the second operand's parts are numbered from {@code firstCount}. */
    public static <T> BooleanResult<T> result(T shape, int[] origins, int firstCount) {
        int[] operands = new int[origins.length];
        for (int part = 0; part < origins.length; part++) {
            operands[part] = origins[part] < firstCount ? 0 : 1;
            origins[part] -= operands[part] * firstCount;
        }
        return new BooleanResult<>(shape, operands, origins);
    }
}
