package dev.estoc.world.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A list of constraints, each with its two ends: the number of a dynamic body, {@link #STILL} or {@link #DRIVEN}. */
public final class Links<T> {
    /** A body that does not move in this step. */
    public static final int STILL = -1;

    /** A kinematic body that does. */
    public static final int DRIVEN = -2;

    private static final int NUMBERS = 3;

    private @Nullable Object[] items = {};
    private int[] numbers = {};
    private int size;

    /** How many ends are driven. */
    int driven;

    public Links() {}

    /** @param sort from 0 to 3: constraints of one sort share blocks */
    public void add(T item, int endA, int endB, int sort) {
        if (size == items.length) {
            items = Arrays.copyOf(items, Math.max(8, 2 * size));
            numbers = Arrays.copyOf(numbers, NUMBERS * items.length);
        }
        items[size] = item;
        numbers[NUMBERS * size] = endA;
        numbers[NUMBERS * size + 1] = endB;
        numbers[NUMBERS * size + 2] = sort;
        driven += endA == DRIVEN || endB == DRIVEN ? 1 : 0;
        size++;
    }

    public int size() {
        return size;
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Up to the size there are only items that were added.
    public T item(int link) {
        return (T) items[link];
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

    public void clear() {
        Arrays.fill(items, 0, size, null);
        size = 0;
        driven = 0;
    }
}
