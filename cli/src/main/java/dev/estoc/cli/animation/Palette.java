package dev.estoc.cli.animation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A few colours that stand for many. */
final class Palette {
    /** Colours that agree in the top six bits of each channel count as one. */
    private static final int BINS = 1 << 18;

    private final int[] colours;
    private final int[] nearest = new int[BINS];

    /** Counts how often colours occur. */
    static final class Census {
        private final int[] counts = new int[BINS];
        private final int[] examples = new int[BINS];

        void add(int[] pixels) {
            for (int colour : pixels) {
                counts[bin(colour)]++;
                examples[bin(colour)] = colour;
            }
        }
    }

    /** Takes in turn the colour that those before serve worst. A common one weighs more, but cannot crowd out the rare. */
    Palette(Census census, int size) {
        int[] bins =
                IntStream.range(0, BINS).filter(bin -> census.counts[bin] > 0).toArray();
        double[] errors = new double[bins.length];
        Arrays.setAll(errors, at -> Math.sqrt(census.counts[bins[at]]) * BINS);
        colours = new int[size];
        for (int chosen = 0; chosen < size; chosen++) {
            int worst = 0;
            for (int at = 1; at < bins.length; at++) {
                worst = errors[at] > errors[worst] ? at : worst;
            }
            colours[chosen] = census.examples[bins[worst]];
            for (int at = 0; at < bins.length; at++) {
                int distance = distance(census.examples[bins[at]], colours[chosen]);
                errors[at] = Math.min(errors[at], Math.sqrt(census.counts[bins[at]]) * distance);
            }
        }
        Arrays.fill(nearest, -1);
    }

    int[] colours() {
        return colours.clone();
    }

    /** The place of the colour that stands for this one. */
    int index(int colour) {
        int bin = bin(colour);
        if (nearest[bin] < 0) {
            int best = 0;
            for (int at = 1; at < colours.length; at++) {
                best = distance(colours[at], colour) < distance(colours[best], colour) ? at : best;
            }
            nearest[bin] = best;
        }
        return nearest[bin];
    }

    private static int bin(int colour) {
        return (colour >> 6 & 0x3F000) | (colour >> 4 & 0xFC0) | (colour >> 2 & 0x3F);
    }

    private static int distance(int first, int second) {
        int sum = 0;
        for (int channel = 0; channel < 3; channel++) {
            int difference = Colours.channel(first, channel) - Colours.channel(second, channel);
            sum += difference * difference;
        }
        return sum;
    }
}
