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
        items[size++] = item;
    }

    public void addRun(T[] source, int from, int to) {
        copy(source, from, to);
    }

    public void addRun(Items<T> source, int from, int to) {
        copy(source.items, from, to);
    }

    public void clear() {
        Arrays.fill(items, 0, size, null);
        size = 0;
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
