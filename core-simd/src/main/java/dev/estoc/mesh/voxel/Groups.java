package dev.estoc.mesh.voxel;

import java.util.Arrays;

/** Joins numbers into groups, each led by its least. */
final class Groups {
    private final int[] parents;

    Groups(int size) {
        parents = new int[size];
        Arrays.setAll(parents, i -> i);
    }

    void join(int first, int second) {
        int a = leader(first);
        int b = leader(second);
        parents[Math.max(a, b)] = Math.min(a, b);
    }

    /** The leader of each number. */
    int[] leaders() {
        for (int i = 0; i < parents.length; i++) {
            parents[i] = parents[parents[i]];
        }
        return parents;
    }

    private int leader(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
