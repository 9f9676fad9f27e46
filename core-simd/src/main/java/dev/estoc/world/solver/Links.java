package dev.estoc.world.solver;

import java.util.Arrays;

/** A list of constraints, each with its two ends: the number of a dynamic body, {@link #STILL} or {@link #DRIVEN}. */
public final class Links<T> {
    /** A body that does not move in this step. */
    public static final int STILL = -1;

    /** A kinematic body that does. */
    public static final int DRIVEN = -2;

    private static final int NUMBERS = 3;

    final Items<T> items = new Items<>();
    private int[] numbers = {};

    /** How many ends are driven. */
    int driven;

    public Links() {}

    /** Adds a constraint of a sort from 0 to 3. Those of one sort share blocks. */
    public void add(T item, int endA, int endB, int sort) {
        items.add(item);
        set(size() - 1, endA, endB, sort);
    }

    /** Adds a run of another list, with each dynamic end replaced by its entry in a table. */
    public void addRun(Links<T> source, int from, int to, int[] newEnds) {
        int shift = size() - from;
        items.addRun(source.items, from, to);
        for (int link = from; link < to; link++) {
            int a = source.endA(link);
            int b = source.endB(link);
            set(link + shift, a < 0 ? a : newEnds[a], b < 0 ? b : newEnds[b], source.sort(link));
        }
    }

    private void set(int link, int endA, int endB, int sort) {
        if (NUMBERS * link >= numbers.length) {
            numbers = Arrays.copyOf(numbers, NUMBERS * Math.max(8, 2 * link));
        }
        numbers[NUMBERS * link + 2] = sort;
        numbers[NUMBERS * link] = endA;
        numbers[NUMBERS * link + 1] = endB;
        driven += endA == DRIVEN || endB == DRIVEN ? 1 : 0;
    }

    public int size() {
        return items.size();
    }

    public T item(int link) {
        return items.get(link);
    }

    public int endA(int link) {
        return numbers[NUMBERS * link];
    }

    public int endB(int link) {
        return numbers[NUMBERS * link + 1];
    }

    public int sort(int link) {
        return numbers[NUMBERS * link + 2];
    }

    /** Empties the list, to fill it with much the same items and then {@link #trim} it. */
    public void rewind() {
        items.rewind();
        driven = 0;
    }

    public void trim() {
        items.trim();
    }

    public void clear() {
        items.clear();
        driven = 0;
    }
}
