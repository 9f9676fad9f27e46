package dev.estoc.world.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A list that takes runs of items whole. Storing one reference makes the JVM read the object and mark a card for the
 * collector, which for tens of thousands of contacts is a cache miss each; copying a run does neither.
 */
public final class Items<T> {
    private @Nullable Object[] items = {};
    private int size;
    private int held;

    public Items() {}

    public int size() {
        return size;
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Up to the size there are only items that were added.
    public T get(int index) {
        return (T) items[index];
    }

    public void add(T item) {
        reserve(1);
        if (!same(items[size], item)) {
            items[size] = item;
        }
        size++;
    }

    public void addRun(T[] source, int from, int to) {
        copy(source, from, to);
    }

    public void addRun(Items<T> source, int from, int to) {
        copy(source.items, from, to);
    }

    public void clear() {
        rewind();
        trim();
    }

    /** Empties the list, but holds on to the items until {@link #trim}, so that adding the same again stores nothing. */
    void rewind() {
        held = Math.max(held, size);
        size = 0;
    }

    void trim() {
        Arrays.fill(items, size, Math.max(held, size), null);
        held = size;
    }

    @SuppressWarnings("ReferenceEquality") // It must not read either object.
    private static boolean same(@Nullable Object one, @Nullable Object other) {
        return one == other;
    }

    private void copy(@Nullable Object[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, items, size, to - from);
        size += to - from;
    }

    private void reserve(int more) {
        if (size + more > items.length) {
            items = Arrays.copyOf(items, Math.max(8, size + Math.max(more, size)));
        }
    }
}
