package dev.estoc.mesh.csg;

import dev.estoc.internal.Morton;
import dev.estoc.mesh.polygon.Ints;
import dev.estoc.mesh.polygon.Pace;
import java.util.Arrays;

/**
 * A binary tree of boxes over the faces of a soup that have area. It serves one boolean, so it is made for building
 * quickly: faces are sorted along the Morton curve, and split where its cells do (Lauterbach and others, "Fast BVH
 * construction on GPUs", 2009).
 */
final class FaceTree {
    private static final int LEAF_SIZE = 16;
    private static final int DIGIT_BITS = Morton.BITS / 3;

    /** Sorting by digits pays for its tables from this many faces. */
    private static final int WORTH_DIGITS = 512;

    /** Takes two faces. */
    @FunctionalInterface
    interface Pairs {
        void meet(int face, int other);
    }

    private final Soup soup;
    private final Cells cells;

    /** For each seat, in the tree's order, a Morton code over a face. */
    private final long[] keys;

    /** For each seat, the lowest and highest cell of its face. */
    private final long[] boxes;

    /** For each seat, its face's three points if they are plain, or else negative numbers of its own. */
    private final int[] hubs;

    /** For each node, its first seat, the end of its seats and its second child, or 0. The first child follows it. */
    private final Ints nodes = new Ints();

    private final long[] nodeBoxes;
    private final int[] near = new int[2 * LEAF_SIZE];
    private final int[] found = new int[2 * LEAF_SIZE * LEAF_SIZE + 2];

    FaceTree(Soup soup) {
        this.soup = soup;
        double[] xyz = soup.points.coordinates();
        cells = new Cells(xyz, soup.points.count());
        long[] all = new long[soup.faceCount];
        int count = 0;
        for (int face = 0; face < all.length; face++) {
            all[count] = face;
            count += soup.axis(face) == Soup.NO_AXIS ? 0 : 1;
        }
        keys = count == all.length ? all : Arrays.copyOf(all, count);
        split(0, count);
        boxes = new long[2 * count];
        hubs = new int[3 * count];
        fillSeats(xyz);
        nodeBoxes = new long[nodes.size() / 3 * 2];
        for (int node = nodes.size() / 3 - 1; node >= 0; node--) {
            fit(node);
        }
    }

    /** Gives each pair of faces that may share more than their common corners and edges. */
    void pairs(Pairs pairs, Pace pace) {
        Ints pending = new Ints();
        pending.add(0, 0);
        int done = 0;
        while (!pending.isEmpty()) {
            int node = pending.pop();
            int other = pending.pop();
            if (second(node) == 0 && second(other) == 0) {
                meetLeaves(node, other, pairs);
                done += node == other ? size(node) : 0;
                pace.reach(done, keys.length + 1L);
            } else if (node == other) {
                pending.add(second(node), second(node));
                pushIfNear(pending, node + 1, second(node));
                pending.add(node + 1, node + 1);
            } else {
                int large = size(node) > size(other) ? node : other;
                pushIfNear(pending, second(large), node + other - large);
                pushIfNear(pending, large + 1, node + other - large);
            }
        }
    }

    /** Replaces the list's contents by the faces that may touch a box, given by its lowest and highest corner. */
    void overlapping(double[] min, double[] max, Ints faces) {
        long low = cells.of(min, 0);
        long high = cells.of(max, 0);
        faces.clear();
        Ints pending = new Ints();
        pending.add(0);
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (Cells.overlap(low, high, nodeBoxes[2 * node], nodeBoxes[2 * node + 1]) == 0) {
                continue;
            }
            if (second(node) != 0) {
                pending.add(node + 1, second(node));
                continue;
            }
            for (int seat = start(node); seat < end(node); seat++) {
                if (Cells.overlap(low, high, boxes[2 * seat], boxes[2 * seat + 1]) != 0) {
                    faces.add((int) keys[seat]);
                }
            }
        }
    }

    private int start(int node) {
        return nodes.get(3 * node);
    }

    private int end(int node) {
        return nodes.get(3 * node + 1);
    }

    private int second(int node) {
        return nodes.get(3 * node + 2);
    }

    private int size(int node) {
        return end(node) - start(node);
    }

    private void pushIfNear(Ints pending, int node, int other) {
        long[] box = nodeBoxes;
        if (Cells.overlap(box[2 * node], box[2 * node + 1], box[2 * other], box[2 * other + 1]) != 0) {
            pending.add(node, other);
        }
    }

    /** Each loop writes an entry and then counts it or not, as the outcomes are too random for branches. */
    private void meetLeaves(int leaf, int other, Pairs pairs) {
        long[] box = boxes;
        int[] seats = near;
        int[] list = found;
        int middle = gather(leaf, other, 0);
        int end = leaf == other ? middle : gather(other, leaf, middle);
        int count = 0;
        for (int index = 0; index < middle; index++) {
            int seat = seats[index];
            long low = box[2 * seat];
            long high = box[2 * seat + 1];
            for (int partner = leaf == other ? index + 1 : middle; partner < end; partner++) {
                int otherSeat = seats[partner];
                list[count] = seat;
                list[count + 1] = otherSeat;
                count += 2 * Cells.overlap(low, high, box[2 * otherSeat], box[2 * otherSeat + 1]);
            }
        }
        for (int at = 0, kept = dropNeighbours(count); at < kept; at += 2) {
            pairs.meet((int) keys[list[at]], (int) keys[list[at + 1]]);
        }
    }

    /** Lists the seats of a leaf that reach another's box. */
    private int gather(int leaf, int other, int from) {
        long low = nodeBoxes[2 * other];
        long high = nodeBoxes[2 * other + 1];
        int count = from;
        for (int seat = start(leaf), end = end(leaf); seat < end; seat++) {
            near[count] = seat;
            count += Cells.overlap(low, high, boxes[2 * seat], boxes[2 * seat + 1]);
        }
        return count;
    }

    private int dropNeighbours(int count) {
        int[] hub = hubs;
        int[] list = found;
        int kept = 0;
        for (int at = 0; at < count; at += 2) {
            int seat = list[at];
            int other = list[at + 1];
            int a = hub[3 * other];
            int b = hub[3 * other + 1];
            int c = hub[3 * other + 2];
            int apart = differs(hub[3 * seat], a, b, c)
                    & differs(hub[3 * seat + 1], a, b, c)
                    & differs(hub[3 * seat + 2], a, b, c);
            list[kept] = seat;
            list[kept + 1] = other;
            kept += 2 * (apart >>> 31);
        }
        return kept;
    }

    /** Negative if a hub is none of three others. */
    private static int differs(int hub, int a, int b, int c) {
        return (hub - a | a - hub) & (hub - b | b - hub) & (hub - c | c - hub);
    }

    /** Each new sort is over a box a thousand times smaller, so the depth has a bound. */
    private void split(int start, int end) {
        int node = nodes.size();
        nodes.add(start, end, 0);
        if (end - start <= LEAF_SIZE) {
            return;
        }
        if (differingBit(start, end) == 0) {
            sort(start, end);
        }
        long bit = differingBit(start, end);
        int middle =
                bit == 0 ? (start + end) >>> 1 : ~Arrays.binarySearch(keys, start, end, (keys[end - 1] & -bit) - 1);
        split(start, middle);
        nodes.set(node + 2, nodes.size() / 3);
        split(middle, end);
    }

    private long differingBit(int start, int end) {
        return Long.highestOneBit((keys[start] ^ keys[end - 1]) >>> Integer.SIZE) << Integer.SIZE;
    }

    private void sort(int start, int end) {
        double[] xyz = soup.points.coordinates();
        double[] sums = new double[3 * (end - start)];
        double[] low = new double[3];
        double size = 0;
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int seat = start; seat < end; seat++) {
                int at = 3 * (int) keys[seat];
                double sum = xyz[3 * soup.corners[at] + axis]
                        + xyz[3 * soup.corners[at + 1] + axis]
                        + xyz[3 * soup.corners[at + 2] + axis];
                sums[3 * (seat - start) + axis] = sum;
                least = sum < least ? sum : least;
                greatest = sum > greatest ? sum : greatest;
            }
            low[axis] = least;
            size = Math.max(size, greatest - least);
        }
        double scale = 1 / size;
        for (int seat = start, at = 0; seat < end; seat++, at += 3) {
            long code = Morton.code(
                    (sums[at] - low[0]) * scale, (sums[at + 1] - low[1]) * scale, (sums[at + 2] - low[2]) * scale);
            keys[seat] = code << Integer.SIZE | (int) keys[seat];
        }
        if (end - start < WORTH_DIGITS) {
            Arrays.sort(keys, start, end);
            return;
        }
        long[] spare = new long[end - start];
        for (int shift = Integer.SIZE; shift < Integer.SIZE + Morton.BITS; shift += DIGIT_BITS) {
            System.arraycopy(keys, start, spare, 0, spare.length);
            sortByDigit(spare, shift, start);
        }
    }

    private void sortByDigit(long[] source, int shift, int start) {
        int mask = (1 << DIGIT_BITS) - 1;
        int[] next = new int[mask + 2];
        next[0] = start;
        for (long key : source) {
            next[((int) (key >>> shift) & mask) + 1]++;
        }
        for (int digit = 0; digit < mask; digit++) {
            next[digit + 1] += next[digit];
        }
        for (long key : source) {
            keys[next[(int) (key >>> shift) & mask]++] = key;
        }
    }

    private void fillSeats(double[] xyz) {
        long[] cellOf = new long[soup.points.count()];
        for (int point = 0; point < cellOf.length; point++) {
            cellOf[point] = cells.of(xyz, 3 * point);
        }
        boolean[] plain = soup.plainPoints();
        for (int seat = 0; seat < keys.length; seat++) {
            int at = 3 * (int) keys[seat];
            int a = soup.corners[at];
            int b = soup.corners[at + 1];
            int c = soup.corners[at + 2];
            boxes[2 * seat] = Cells.min(cellOf[a], Cells.min(cellOf[b], cellOf[c]));
            boxes[2 * seat + 1] = Cells.max(cellOf[a], Cells.max(cellOf[b], cellOf[c]));
            hubs[3 * seat] = plain[a] ? a : ~seat;
            hubs[3 * seat + 1] = plain[b] ? b : ~seat;
            hubs[3 * seat + 2] = plain[c] ? c : ~seat;
        }
    }

    private void fit(int node) {
        long low = Cells.LAST;
        long high = 0;
        if (second(node) == 0) {
            for (int seat = start(node); seat < end(node); seat++) {
                low = Cells.min(low, boxes[2 * seat]);
                high = Cells.max(high, boxes[2 * seat + 1]);
            }
        } else {
            low = Cells.min(nodeBoxes[2 * node + 2], nodeBoxes[2 * second(node)]);
            high = Cells.max(nodeBoxes[2 * node + 3], nodeBoxes[2 * second(node) + 1]);
        }
        nodeBoxes[2 * node] = low;
        nodeBoxes[2 * node + 1] = high;
    }
}
