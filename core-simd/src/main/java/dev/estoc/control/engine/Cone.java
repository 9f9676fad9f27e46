package dev.estoc.control.engine;

import java.util.Arrays;

/** The directions that lead into none of a few planes. */
final class Cone {
    /** A direction may lead into a plane by this share of its length, which is rounding. */
    private static final double ROUNDING = 1e-9;

    private final Arrow[] normals;
    private final Arrow wish = new Arrow();
    private final Arrow trial = new Arrow();
    private int count;

    Cone(int capacity) {
        normals = new Arrow[capacity];
        Arrays.setAll(normals, _ -> new Arrow());
    }

    void clear() {
        count = 0;
    }

    /** Adds the plane that has a normal. One with no length is ignored. */
    void add(Arrow normal) {
        count += normals[count].set(normal).normalize() ? 1 : 0;
    }

    /** Replaces a vector by the nearest in the cone, which is itself, on a plane, on a crease, or zero. */
    void project(Arrow vector) {
        double slack = ROUNDING * vector.length();
        if (holds(vector, slack)) {
            return;
        }
        wish.set(vector);
        vector.clear();
        for (int first = 0; first < count; first++) {
            if (normals[first].dot(wish) < 0 && holds(trial.set(wish).flatten(normals[first]), slack)) {
                vector.set(trial);
                return;
            }
        }
        for (int first = 0; first < count; first++) {
            for (int second = 0; second < first; second++) {
                trial.cross(normals[first], normals[second]).normalize();
                trial.scale(trial.dot(wish));
                if (trial.dot(trial) > vector.dot(vector) && holds(trial, slack)) {
                    vector.set(trial);
                }
            }
        }
    }

    private boolean holds(Arrow vector, double slack) {
        for (int at = 0; at < count; at++) {
            if (normals[at].dot(vector) < -slack) {
                return false;
            }
        }
        return true;
    }
}
