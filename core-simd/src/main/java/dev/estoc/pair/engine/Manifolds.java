package dev.estoc.pair.engine;

import dev.estoc.pair.convex.Clipper;
import dev.estoc.pair.convex.ContactPatch;
import dev.estoc.pair.convex.ConvexPair;
import dev.estoc.pair.convex.PatchScreen;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The manifolds of all the pairs of pieces that are within a margin, in order of their parts. */
final class Manifolds extends Descent {
    /** The share of the size by which the spare must be nearer than all else. */
    private static final double CLEARLY = 0x1p-13;

    /** The first {@link #count} are in use. */
    ContactPatch[] patches = {new ContactPatch()};

    int count;

    @Nullable
    PatchScreen screen;

    private final Clipper clipper;
    private final Seams seams = new Seams();
    private double margin;

    /** The least distance of any point so far. */
    private double least;

    /**
     * The unmended manifold of the nearest pieces that were taken for ghosts, and its distance with some slack. The nearest
     * points of two whole shapes are no ghosts, though neighbours that all but hold them can make them seem so.
     */
    private ContactPatch spare = new ContactPatch();

    private double spareDistance;

    /** Whether normals are judged by the seams, and whether any two pieces overlap. */
    private boolean mending;

    private boolean overlapped;

    Manifolds(ConvexPair pair) {
        super(pair);
        clipper = new Clipper(pair);
    }

    void find(Side first, Side second, double margin) {
        this.margin = margin;
        count = 0;
        least = Double.POSITIVE_INFINITY;
        spareDistance = least;
        mending = true;
        overlapped = false;
        visit(first, second);
        if (spareDistance < least) {
            restoreSpare();
        }
        if (count == 0 && overlapped) {
            // Deep in each other, every normal can seem a ghost. The pieces' own are then better than none.
            mending = false;
            visit(first, second);
        }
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
            add(a, b, swapped, false);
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
        double x = pair.nx;
        double y = pair.ny;
        double z = pair.nz;
        overlapped |= pair.cores < a.piece.radius + b.piece.radius;
        Seams.Verdict verdict = mending ? seams.judge(pair, a, b, true) : Seams.Verdict.TRUE;
        if (mending && verdict == Seams.Verdict.TRUE) {
            verdict = seams.judge(pair, a, b, false);
        }
        Side first = swapped ? b : a;
        Side second = swapped ? a : b;
        if (verdict != Seams.Verdict.DROPPED) {
            ContactPatch patch = add(a.piece, b.piece, swapped, verdict == Seams.Verdict.REPLACED);
            name(patch, first, second);
            if (screen != null && patch.count > 0) {
                screen.apply(first.piece, first.pose, second.piece, second.pose, patch);
                count -= patch.count == 0 ? 1 : 0;
            }
        }
        if (verdict != Seams.Verdict.TRUE && pair.cores > 0) {
            pair.setNormal(x, y, z);
            offerSpare(a.piece, b.piece, swapped, first, second);
        }
    }

    private void offerSpare(Piece a, Piece b, boolean swapped, Side first, Side second) {
        double slack = CLEARLY * Math.min(a.reach + a.radius, b.reach + b.radius) + 1024 * (a.roughness + b.roughness);
        double distance = pair.cores - (a.radius + b.radius) + slack;
        if (distance < least && (distance < spareDistance || (distance == spareDistance && precede(first, second)))) {
            spareDistance = distance;
            remember(first, second);
            clip(a, b, swapped, false, spare);
            name(spare, first, second);
        }
    }

    /** Puts the spare in the place of its parts' mended manifold, or else at the end. */
    private void restoreSpare() {
        int at = 0;
        while (at < count && (isBefore(spare, patches[at]) || isBefore(patches[at], spare))) {
            at++;
        }
        ContactPatch replaced = patch(at);
        patches[at] = spare;
        spare = replaced;
        count = Math.max(count, at + 1);
    }

    private ContactPatch patch(int index) {
        if (index == patches.length) {
            patches = Arrays.copyOf(patches, 2 * index);
            for (int at = index; at < patches.length; at++) {
                patches[at] = new ContactPatch();
            }
        }
        return patches[index];
    }

    /** Returns the next patch, which is kept if it has points. */
    private ContactPatch add(Piece a, Piece b, boolean swapped, boolean replaced) {
        ContactPatch patch = patch(count);
        clip(a, b, swapped, replaced, patch);
        for (int at = 0; at < patch.count; at++) {
            least = Math.min(least, patch.distances[at]);
        }
        count += patch.count > 0 ? 1 : 0;
        return patch;
    }

    private void clip(Piece a, Piece b, boolean swapped, boolean replaced, ContactPatch patch) {
        clipper.clip(a, b, margin, replaced, patch);
        if (swapped) {
            patch.mirror();
        }
        patch.part1 = 0;
        patch.part2 = 0;
        patch.key = 0;
    }

    private static void name(ContactPatch patch, Side first, Side second) {
        patch.part1 = first.part;
        patch.part2 = second.part;
        patch.key = first.path + Long.rotateLeft(second.path, 17);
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
