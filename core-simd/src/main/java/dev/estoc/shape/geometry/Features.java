package dev.estoc.shape.geometry;

import dev.estoc.query.Feature;

/** Makes {@link Feature#code}s without making features. */
public final class Features {
    public static final int INTERIOR = 3;

    private Features() {}

    public static int vertex(int index) {
        return 4 * index;
    }

    public static int edge(int index) {
        return 4 * index + 1;
    }

    public static int face(int index) {
        return 4 * index + 2;
    }

    /** The place on a triangle of the point whose three weights start at {@code at}. */
    public static int ofTriangle(double[] weights, int at) {
        for (int corner = 0; corner < 3; corner++) {
            if (weights[at + (corner + 2) % 3] == 0) {
                int next = (corner + 1) % 3;
                return weights[at + next] == 0
                        ? vertex(corner)
                        : weights[at + corner] == 0 ? vertex(next) : edge(corner);
            }
        }
        return face(0);
    }

    /** Refuses a feature that a part with so many vertices, edges and faces does not have. */
    public static void check(Feature feature, int vertices, int edges, int faces) {
        int count = switch (feature.kind()) {
            case VERTEX -> vertices;
            case EDGE -> edges;
            case FACE -> faces;
            case INTERIOR -> 1;
        };
        if (feature.index() >= count) {
            throw new IllegalArgumentException("feature is " + feature.kind() + " " + feature.index()
                    + ", but the shape has " + count + " of that kind, counted from 0");
        }
    }
}
