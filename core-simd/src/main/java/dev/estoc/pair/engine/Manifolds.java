package dev.estoc.pair.engine;

import dev.estoc.pair.convex.Clipper;
import dev.estoc.pair.convex.ContactPatch;
import dev.estoc.pair.convex.ConvexPair;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;
import java.util.Arrays;

/** The manifolds of all the pairs of pieces that are within a margin, in order of their parts. */
final class Manifolds extends Descent {
    /** The first {@link #count} are in use. */
    ContactPatch[] patches = {new ContactPatch()};

    int count;

    private final Clipper clipper;
    private final Seams seams = new Seams();
    private double margin;

    Manifolds(ConvexPair pair) {
        super(pair);
        clipper = new Clipper(pair);
    }

    void find(Side first, Side second, double margin) {
        this.margin = margin;
        count = 0;
        visit(first, second);
        sort();
    }

    /** The same for two whole convex shapes, which need no descent. */
    void find(Piece first, Rigid firstPose, Piece second, Rigid secondPose, double margin) {
        this.margin = margin;
        count = 0;
        boolean swapped = ConvexPair.swaps(first, second);
        Piece a = swapped ? second : first;
        Piece b = swapped ? first : second;
        if (isNear(a, swapped ? secondPose : firstPose, b, swapped ? firstPose : secondPose)) {
            add(a, b, swapped, false, 0, 0, 0);
        }
    }

    private boolean isNear(Piece a, Rigid poseA, Piece b, Rigid poseB) {
        pair.place(a, poseA, b, poseB);
        if (pair.measure(a, b, margin, true) > margin || pair.cores == Double.NEGATIVE_INFINITY) {
            return false;
        }
        pair.orient(a, b);
        return true;
    }

    @Override
    void meet(Side a, Side b, boolean swapped) {
        if (!isNear(a.piece, a.pose, b.piece, b.pose)) {
            return;
        }
        Seams.Verdict verdict = seams.judge(pair, a, b, true);
        if (verdict == Seams.Verdict.TRUE) {
            verdict = seams.judge(pair, a, b, false);
        }
        if (verdict != Seams.Verdict.DROPPED) {
            Side first = swapped ? b : a;
            Side second = swapped ? a : b;
            long key = first.path + Long.rotateLeft(second.path, 17);
            add(a.piece, b.piece, swapped, verdict == Seams.Verdict.REPLACED, first.part, second.part, key);
        }
    }

    private void add(Piece a, Piece b, boolean swapped, boolean replaced, int part1, int part2, long key) {
        if (count == patches.length) {
            patches = Arrays.copyOf(patches, 2 * count);
            for (int at = count; at < patches.length; at++) {
                patches[at] = new ContactPatch();
            }
        }
        ContactPatch patch = patches[count];
        clipper.clip(a, b, margin, replaced, patch);
        if (swapped) {
            patch.mirror();
        }
        patch.part1 = part1;
        patch.part2 = part2;
        patch.key = key;
        count += patch.count > 0 ? 1 : 0;
    }

    /** Shell's sort, since the library's allocates. */
    private void sort() {
        for (int gap = count / 3 + 1; ; gap = gap / 3 + 1) {
            for (int next = gap; next < count; next++) {
                ContactPatch patch = patches[next];
                int at = next;
                for (; at >= gap && isBefore(patch, patches[at - gap]); at -= gap) {
                    patches[at] = patches[at - gap];
                }
                patches[at] = patch;
            }
            if (gap == 1) {
                return;
            }
        }
    }

    private static boolean isBefore(ContactPatch a, ContactPatch b) {
        return a.part1 != b.part1 ? a.part1 < b.part1 : a.part2 != b.part2 ? a.part2 < b.part2 : a.key < b.key;
    }

    @Override
    void meetInside(Side first, Side second) {
        throw new IllegalStateException("manifolds are of surfaces");
    }

    @Override
    void start(Side opened, Side other, boolean openedIsFirst) {
        other.box(seen, margin + opened.roughness(), box);
        opened.walk.startOverlap(opened.composite(), box);
    }

    @Override
    double limit() {
        return margin;
    }
}
