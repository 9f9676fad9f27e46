package dev.estoc.mesh.cut;

import dev.estoc.mesh.polygon.Ints;
import java.util.ArrayList;
import java.util.List;

/** Joins directed links into paths. A closed path ends with its first node or point. */
final class Chains {
    private Chains() {}

    /** Takes two nodes for each link, and uses each link once. No more paths are open than must be. */
    static List<int[]> of(int[] links, int nodeCount) {
        // Each node has a list of the links that leave it, counted from 1, and a count of those less those that arrive.
        int[] firsts = new int[nodeCount];
        int[] surplus = new int[nodeCount];
        int[] following = new int[links.length / 2];
        for (int link = following.length - 1; link >= 0; link--) {
            following[link] = firsts[links[2 * link]];
            firsts[links[2 * link]] = link + 1;
            surplus[links[2 * link]]++;
            surplus[links[2 * link + 1]]--;
        }
        List<int[]> paths = new ArrayList<>();
        Ints path = new Ints(following.length + 1);
        for (int node = 0; node < nodeCount; node++) {
            for (; surplus[node] > 0; surplus[node]--) {
                paths.add(follow(node, links, firsts, following, path));
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            if (firsts[node] != 0) {
                paths.add(follow(node, links, firsts, following, path));
            }
        }
        return paths;
    }

    private static int[] follow(int start, int[] links, int[] firsts, int[] following, Ints path) {
        path.clear();
        path.add(start);
        for (int node = start; firsts[node] != 0; ) {
            int link = firsts[node] - 1;
            firsts[node] = following[link];
            node = links[2 * link + 1];
            path.add(node);
        }
        return path.toArray();
    }

    static boolean isClosed(int[] path) {
        return path[0] == path[path.length - 1];
    }

    /**
     * The points of a path, without those where it stands still or, if it is closed, goes out and straight back. The
     * result is empty if nothing but a point is left.
     */
    static double[] points(int[] path, double[] places, int axes) {
        boolean closed = isClosed(path);
        int[] kept = new int[path.length];
        int end = 0;
        for (int node : path) {
            if (closed && end >= 2 && isSame(places, axes, kept[end - 2], node)) {
                end--;
            } else if (end == 0 || !isSame(places, axes, kept[end - 1], node)) {
                kept[end++] = node;
            }
        }
        int start = 0;
        for (; closed && end - start > 3 && isSame(places, axes, kept[start + 1], kept[end - 2]); start++) {
            end--;
        }
        double[] points = new double[end - start < 2 ? 0 : axes * (end - start)];
        for (int at = 0, index = start; at < points.length; index++) {
            for (int axis = 0; axis < axes; axis++) {
                points[at++] = places[axes * kept[index] + axis];
            }
        }
        return points;
    }

    private static boolean isSame(double[] places, int axes, int a, int b) {
        return places[axes * a] == places[axes * b]
                && places[axes * a + 1] == places[axes * b + 1]
                && places[axes * a + axes - 1] == places[axes * b + axes - 1];
    }
}
