package dev.estoc.mesh.decompose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where to cut a piece. If no plane saves much, as in a ring, the most promising ones along each axis are judged
 * by what they save together with the best next cut on each side.
 */
final class PlaneSearch {
    /** The cut between the cells before and from {@code index} along an axis. */
    record Plane(int axis, int index) {}

    private record Choice(Plane plane, double score) {}

    /** A cut that saves this share of the piece's concavity is taken without looking further. */
    private static final double ENOUGH = 0.25;

    /** A longer piece has thicker slices, as a sweep takes time with the square of their number. */
    private static final int MOST_SLICES = 128;

    /** The next cut need only be roughly right. */
    private static final int SLICES_AHEAD = 16;

    /** Each axis is divided into this many stretches, and offers the best plane of each. */
    private static final int STRETCHES = 3;

    /** What the next cuts save counts for less, as they cost more hulls. */
    private static final double AHEAD = 0.7;

    /** Where savings are level, a cut through the middle of the longest side wins by this share of the volume. */
    private static final double BALANCE = 0.01;

    private final int dimension;
    private final int downsampling;
    private final float[] samples;
    private final float[] side;
    private final int[] box = new int[6];
    private final int longest;
    private final float radius;
    private final Sweep sweep;

    private PlaneSearch(Solid solid, Piece piece, int downsampling) {
        dimension = solid.dimension();
        this.downsampling = downsampling;
        samples = solid.samples(piece);
        side = new float[samples.length];
        for (int axis = 0; axis < 3; axis++) {
            box[3 + axis] = piece.box()[3 + axis] - piece.box()[axis];
        }
        longest = Math.max(box[3], Math.max(box[4], box[5]));
        // In 2D a section is a line, and the area of a disc drawn along it is in proportion to its length.
        radius = dimension == 2 ? longest / 8f : 0.25f;
        sweep = new Sweep(Math.min(longest, MOST_SLICES), radius);
    }

    /** The best plane, or null if the piece is too small to cut. */
    static @Nullable Plane best(Solid solid, Piece piece, int downsampling) {
        Plane best = new PlaneSearch(solid, piece, downsampling).search(piece.concavity());
        return best == null ? null : new Plane(best.axis, best.index + piece.box()[best.axis]);
    }

    private @Nullable Plane search(double concavity) {
        List<Choice> choices = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            int extent = box[3 + axis];
            int step = Math.max(Math.min(downsampling, extent / 2), Math.ceilDiv(extent, MOST_SLICES));
            double[] scores = sweep.savings(samples, samples.length, box, axis, step);
            for (int k = 1; k < scores.length; k++) {
                scores[k] += BALANCE * sweep.volume * Math.min(k * step, extent - k * step) / longest;
            }
            for (int k : candidates(scores)) {
                choices.add(new Choice(new Plane(axis, k * step), scores[k]));
            }
        }
        double enough = ENOUGH * concavity * (dimension == 2 ? 2 * radius : 1);
        if (choices.stream().allMatch(choice -> choice.score < enough)) {
            choices.replaceAll(choice -> new Choice(
                    choice.plane, choice.score + AHEAD * (nextSaving(choice.plane, 0) + nextSaving(choice.plane, 3))));
        }
        return choices.stream()
                .max(Comparator.comparingDouble(Choice::score))
                .map(Choice::plane)
                .orElse(null);
    }

    private static List<Integer> candidates(double[] scores) {
        List<Integer> candidates = new ArrayList<>();
        int planes = scores.length - 1;
        for (int stretch = 0; stretch < STRETCHES; stretch++) {
            int best = 1 + stretch * planes / STRETCHES;
            int end = 1 + (stretch + 1) * planes / STRETCHES;
            for (int k = best; k < end; k++) {
                best = scores[k] > scores[best] ? k : best;
            }
            if (best < end) {
                candidates.add(best);
            }
        }
        return candidates;
    }

    /** The most that one more cut saves, once the plane has become the box's low side (0) or its high side (3). */
    private double nextSaving(Plane plane, int wall) {
        int axis = plane.axis;
        int index = plane.index;
        int[] half = box.clone();
        half[wall + axis] = index;
        int length = 0;
        for (int at = 0; at < samples.length; at += 3) {
            side[length] = samples[at];
            side[length + 1] = samples[at + 1];
            side[length + 2] = samples[at + 2];
            length += (samples[at + axis] >= index) == (wall == 0) ? 3 : 0;
        }
        double most = 0;
        for (int next = 0; next < dimension; next++) {
            int step = Math.ceilDiv(half[3 + next] - half[next], SLICES_AHEAD);
            for (double saving : sweep.savings(side, length, half, next, step)) {
                most = Math.max(most, saving);
            }
        }
        return most;
    }
}
