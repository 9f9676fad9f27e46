package dev.estoc.control.engine;

import java.util.ArrayList;
import java.util.List;

/** The surfaces that a character has touched in a move, in that order. */
final class Contacts {
    /** Normals of one collider that are nearer than this cosine, of about a degree, belong to one surface. */
    private static final double ALIKE = 0.9998;

    int count;
    private final List<Gap> gaps = new ArrayList<>();

    Contacts() {}

    Gap get(int index) {
        return gaps.get(index);
    }

    void add(Gap gap) {
        for (int at = 0; at < count; at++) {
            if (get(at).collider().id == gap.collider().id && get(at).normal.dot(gap.normal) > ALIKE) {
                return;
            }
        }
        if (count == gaps.size()) {
            gaps.add(new Gap());
        }
        get(count++).set(gap);
    }

    void release() {
        for (int at = 0; at < gaps.size(); at++) {
            get(at).collider = null;
        }
    }
}
