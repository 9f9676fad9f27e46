package dev.estoc.planar.pair.engine;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Finds the manifold of each two pieces that are within a margin. Meshes and voxels take part by their skins. */
final class Patches extends Search {
    /** Covers the rounding of a distance, as a share of the coordinates. */
    private static final double ROUNDING = 0x1p-40;

    private static final Comparator<Patch2> IN_ORDER = Meeting::compare;

    Patch2[] found = {};
    int count;

    @Nullable
    PatchScreen2 screen;

    private final ConvexPair pair = new ConvexPair();
    private final Seams seams = new Seams();
    private final Clipper clipper = new Clipper();
    private final Sunken sunken = new Sunken(this);
    private double margin;

    /** Whether normals are judged by the seams, and whether any two pieces overlap. */
    private boolean mending;

    private boolean overlapped;

    int find(Node a, Node b, double margin) {
        this.margin = margin;
        count = 0;
        mending = true;
        overlapped = false;
        run(a, b);
        if (Sunken.mayHold(a.shape) || Sunken.mayHold(b.shape)) {
            sunken.run(a, b);
        }
        if (count == 0 && overlapped) {
            // Deep in each other, every normal can seem a ghost. The pieces' own are then better than none.
            mending = false;
            run(a, b);
        }
        Arrays.sort(found, 0, count, IN_ORDER);
        return count;
    }

    /** The patch after the last, which raising the count keeps. */
    Patch2 spare() {
        if (count == found.length) {
            found = Arrays.copyOf(found, 2 * count + 2);
            Arrays.setAll(found, at -> at < count ? found[at] : new Patch2());
        }
        return found[count];
    }

    @Override
    double limit() {
        return margin;
    }

    @Override
    boolean followsSkins() {
        return true;
    }

    @Override
    void meet(Node a, Node b) {
        Witness contact = pair.found;
        if (!(pair.measure(a, b) <= margin)) {
            return;
        }
        overlapped |= contact.value < 0;
        seams.crossed = a.kind == Node.Kind.EDGE && b.kind == Node.Kind.EDGE && contact.value < 0;
        Seams.Verdict first = seams.judge(a, b, contact.nx, contact.ny);
        double firstX = seams.faceX;
        double firstY = seams.faceY;
        Seams.Verdict second = seams.judge(b, a, -contact.nx, -contact.ny);
        Patch2 patch = spare();
        patch.setPieces(a, b);
        patch.count = 0;
        double doubt = ROUNDING * (Math.abs(contact.x1) + Math.abs(contact.y1) + size(a) + size(b));
        if (!mending || (first == Seams.Verdict.KEEP && second == Seams.Verdict.KEEP)) {
            clip(a, b, contact.nx, contact.ny, Double.NEGATIVE_INFINITY, patch);
            if (patch.count == 0
                    || Math.min(patch.distances[0], patch.distances[patch.count - 1]) > contact.value + doubt) {
                clipper.replace(contact, patch);
            }
        } else if (first == Seams.Verdict.STRAIGHTEN || second == Seams.Verdict.STRAIGHTEN) {
            boolean alongFirst = first == Seams.Verdict.STRAIGHTEN;
            double nx = alongFirst ? firstX : -seams.faceX;
            double ny = alongFirst ? firstY : -seams.faceY;
            if (alongFirst ? accepts(b, a, -nx, -ny) : accepts(a, b, nx, ny)) {
                // Pieces with a gap have no point nearer than that: one would be on the far side of the segment.
                clip(a, b, nx, ny, contact.value > 0 ? contact.value - doubt : Double.NEGATIVE_INFINITY, patch);
            }
        }
        if (screen != null) {
            screen.apply(a, b, patch);
        }
        count += patch.count > 0 ? 1 : 0;
    }

    private static double size(Node piece) {
        return piece.halfX + piece.halfY + piece.radius;
    }

    /** Whether a piece can be pushed along the normal of the other's segment. */
    private boolean accepts(Node piece, Node other, double nx, double ny) {
        Seams.Verdict verdict = seams.judge(piece, other, nx, ny);
        return verdict == Seams.Verdict.KEEP
                || (verdict == Seams.Verdict.STRAIGHTEN
                        && seams.faceX * nx + seams.faceY * ny
                                > Math.abs(seams.faceX * ny - seams.faceY * nx) / Seams.NEARLY_FLAT);
    }

    private void clip(Node a, Node b, double nx, double ny, double least, Patch2 patch) {
        patch.nx = nx;
        patch.ny = ny;
        clipper.clip(a, b, least, margin, patch);
    }
}
