// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.linalg.kernel.Real.EPSILON;

import java.util.ArrayList;
import java.util.List;

/**
 * Takes a Hessenberg matrix of about unit size to real Schur form. Small parts get Francis's steps. Large ones follow
 * Braman, Byers and Mathias, "The multishift QR algorithm", parts I and II: chains of bulges, whose reflectors are
 * gathered into products, and aggressive early deflation.
 */
final class SchurIteration {
    /** The largest part that gets one bulge at a time. */
    private static final int SMALL = 75;

    /** After this many sweeps without a deflation, the shifts are exceptional. */
    private static final int STALL = 10;

    /** Nothing, in a matrix of unit size, however small its neighbours. Its square is still a normal number. */
    private static final double FLOOR = Math.sqrt(Double.MIN_NORMAL);

    private final Block h;
    private final Block q;
    private final SchurBlocks blocks;
    private final Job job;

    /** If q has no rows, only the diagonal blocks of the result are right. Otherwise it is multiplied by the vectors. */
    SchurIteration(Block h, Block q, Job job) {
        this.h = h;
        this.q = q;
        this.blocks = new SchurBlocks(h, q);
        this.job = job;
    }

    void run() {
        Iterations iterations = new Iterations(h.rows);
        int stalled = 0;
        for (int end = h.rows; end > 0; ) {
            int top = split(end, stalled >= 3 * STALL);
            int found = end - top;
            if (found == 2) {
                blocks.standardise(top);
            } else if (found > 2) {
                iterations.count();
                found = iterate(top, end, ++stalled);
            }
            end -= found;
            stalled = found > 0 ? 0 : stalled;
        }
    }

    /** The first row of the unreduced part that ends at a row. */
    private int split(int end, boolean isStuck) {
        for (int k = end - 1; k > 0; k--) {
            // Small eigenvalues keep their digits under the first test, but only the second is sure to be met.
            if (isNegligible(k, end) || (isStuck && Math.abs(h.get(k, k - 1)) <= EPSILON)) {
                h.set(k, k - 1, 0);
                return k;
            }
        }
        return 0;
    }

    /** The test of Ahues and Tisseur, "A new deflation criterion for the QR algorithm", for the entry left of (k, k). */
    private boolean isNegligible(int k, int end) {
        double below = Math.abs(h.get(k, k - 1));
        if (below <= FLOOR) {
            return true;
        }
        double around = Math.abs(h.get(k - 1, k - 1)) + Math.abs(h.get(k, k));
        if (around == 0) {
            around = (k > 1 ? Math.abs(h.get(k - 1, k - 2)) : 0) + (k + 1 < end ? Math.abs(h.get(k + 1, k)) : 0);
        }
        double gap = Math.abs(h.get(k - 1, k - 1) - h.get(k, k));
        return below <= EPSILON * around
                && below * Math.abs(h.get(k - 1, k))
                        <= EPSILON * Math.abs(h.get(k, k)) * Math.max(gap, EPSILON * around);
    }

    /** Works on an unreduced part, and returns how many of its last rows are finished. */
    private int iterate(int top, int end, int attempt) {
        int size = end - top;
        boolean isStalled = attempt % STALL == 0;
        if (h.rows <= SMALL) {
            Shifts shifts = isStalled
                    ? Shifts.exceptional(h, end - 1, attempt)
                    : Shifts.of(h, end - 2).nearer();
            Bulges bulges = new Bulges(h, top, end);
            for (int row = top; row < end - 1; row++) {
                bulges.move(shifts, row, q.rows > 0 ? 0 : top, q.rows > 0 ? h.rows : end, q, row);
            }
            job.advance(5L * size * h.rows);
            return 0;
        }
        int pairs = Math.clamp(size / 24, 5, 48);
        List<Shifts> shifts = new ArrayList<>();
        int window = size <= SMALL ? size : 3 * pairs;
        int found = deflateEarly(top, end, window, shifts);
        // When that found many, another round of it is worth more than a sweep.
        if (6 * found < window) {
            if (isStalled || shifts.isEmpty()) {
                shifts.clear();
                for (int k = 0; k < pairs; k++) {
                    shifts.add(Shifts.exceptional(h, end - found - 1 - 2 * k, attempt + k));
                }
            }
            sweep(top, end - found, shifts.subList(0, Math.min(pairs, shifts.size())));
        }
        return found;
    }

    /**
     * Takes the last rows to Schur form, which turns the entry that ties them to the rest into a spike. Returns how
     * many eigenvalues have a negligible part of it, and offers the others as shifts.
     */
    private int deflateEarly(int top, int end, int size, List<Shifts> shifts) {
        int start = end - size;
        double tie = start == top ? 0 : h.get(start, start - 1);
        Block t = h.square(start, size).copy();
        Block u = Block.identity(size, size);
        new SchurIteration(t, u, job).run();
        SchurBlocks window = new SchurBlocks(t, u);
        int kept = moveDeflatedLast(window, tie);
        offerShifts(window, kept, shifts);
        if (kept == size) {
            return 0;
        }
        if (kept > 0) {
            // With the spike as its first column, what is kept is one more matrix to take to Hessenberg form.
            Block spiked = new Block(kept + 1, kept + 1);
            spiked.below(1, 0).add(tie, u.row(0).rows(0, kept));
            spiked.from(1, 1).copyFrom(t.square(0, kept));
            Block restoring = new HessenbergForm(spiked, job).q(job).from(1, 1);
            t.square(0, kept).copyFrom(spiked.from(1, 1));
            job.transform(t.part(0, kept, kept, size - kept).transposed(), restoring);
            job.transform(u.columns(0, kept), restoring);
            h.set(start, start - 1, spiked.get(1, 0));
        } else if (start > top) {
            h.set(start, start - 1, 0);
        }
        h.square(start, size).copyFrom(t);
        spread(u, start, top, end);
        return size - kept;
    }

    /** Moves the blocks that the spike holds to the top, and returns how many rows they have. */
    private static int moveDeflatedLast(SchurBlocks window, double tie) {
        int kept = window.t().rows;
        for (int held = 0; held < kept; ) {
            int size = window.sizeBefore(kept, held);
            int at = kept - size;
            double magnitude = Math.abs(window.t().get(at, at)) + (size == 2 ? window.imaginary(at) : 0);
            double spike = Math.abs(tie) * window.q().part(0, at, 1, size).largest();
            if (spike <= Math.max(EPSILON * (magnitude == 0 ? Math.abs(tie) : magnitude), FLOOR)) {
                kept = at;
                continue;
            }
            while (at > held) {
                int upper = window.sizeBefore(at, held);
                if (!window.exchange(at - upper, upper, size)) {
                    return kept;
                }
                at -= upper;
            }
            held += size;
        }
        return kept;
    }

    /** Pairs up the first eigenvalues of a window. Those nearest to deflating were moved first, and so come first. */
    private static void offerShifts(SchurBlocks window, int count, List<Shifts> shifts) {
        Block values = window.eigenvalues();
        int single = -1;
        for (int k = 0; k < count; k++) {
            if (values.get(k, 1) > 0) {
                shifts.add(new Shifts(values.get(k, 0), values.get(k, 0), values.get(k, 1)));
            } else if (values.get(k, 1) == 0) {
                if (single >= 0) {
                    shifts.add(new Shifts(values.get(single, 0), values.get(k, 0), 0));
                }
                single = single < 0 ? k : -1;
            }
        }
    }

    /** Chases a chain of bulges, three rows apart, down the diagonal. Each stretch changes only a window at first. */
    private void sweep(int top, int end, List<Shifts> shifts) {
        Bulges bulges = new Bulges(h, top, end);
        int length = 3 * (shifts.size() - 1);
        int stretch = length + 6;
        Block gathered = new Block(2 * stretch, 2 * stretch);
        for (int head = top; head - length < end - 1; head += stretch) {
            int from = Math.max(top, head - length);
            int to = Math.min(end, head + stretch + 2);
            Block u = gathered.reshaped(to - from, to - from);
            u.fill(0);
            u.diagonal().fill(1);
            for (int lead = head; lead < head + stretch; lead++) {
                for (int bulge = 0; bulge < shifts.size(); bulge++) {
                    int row = lead - 3 * bulge;
                    if (row >= top && row < end - 1) {
                        // No reflector has yet reached the rows of u that are below the first bulge.
                        Block reached = u.rows(0, Math.min(to, lead + 3) - from);
                        bulges.move(shifts.get(bulge), row, from, to, reached, row - from);
                    }
                }
            }
            spread(u, from, top, end);
        }
    }

    /** Applies to the rest of the matrix, and to Q, a similarity that has been applied to a window on the diagonal. */
    private void spread(Block u, int start, int top, int end) {
        int size = u.rows;
        int firstRow = q.rows > 0 ? 0 : top;
        int lastColumn = q.rows > 0 ? h.rows : end;
        job.transform(h.part(firstRow, start, start - firstRow, size), u);
        job.transform(
                h.part(start, start + size, size, lastColumn - start - size).transposed(), u);
        job.transform(q.columns(start, size), u);
    }
}
