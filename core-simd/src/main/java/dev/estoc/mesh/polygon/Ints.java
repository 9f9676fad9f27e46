package dev.estoc.mesh.polygon;

import java.util.Arrays;

/** A growing list of ints, which also serves as a stack. */
public final class Ints {
    private int[] values;
    private int size;

    public Ints() {
        this(16);
    }

    public Ints(int room) {
        values = new int[room];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void add(int value) {
        makeRoom(1);
        values[size++] = value;
    }

    public void add(int first, int second) {
        add(first);
        add(second);
    }

    public void add(int first, int second, int third) {
        makeRoom(3);
        values[size] = first;
        values[size + 1] = second;
        values[size + 2] = third;
        size += 3;
    }

    public int pop() {
        return values[--size];
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    private void makeRoom(int extra) {
        if (values.length - size < extra) {
            values = Arrays.copyOf(values, Math.addExact(size, size / 2 + 16));
        }
    }
}
