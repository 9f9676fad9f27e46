package dev.estoc.bvh;

/** The stack of a best-first walk: items with lower bounds, where the children of a node lie least on top. */
final class Waiting {
    private int[] items = new int[0];
    private double[] bounds = new double[0];
    private int size;
    private int siblings;

    /** Empties the stack, and makes room. */
    void reset(int capacity) {
        if (items.length < capacity) {
            items = new int[capacity];
            bounds = new double[capacity];
        }
        size = 0;
        siblings = 0;
    }

    /** Adds an item, in order among those added since the last {@link #pop}. */
    void push(int item, double bound) {
        int at = size++;
        for (; at > siblings && bounds[at - 1] < bound; at--) {
            items[at] = items[at - 1];
            bounds[at] = bounds[at - 1];
        }
        items[at] = item;
        bounds[at] = bound;
    }

    /** Takes the top item whose bound is within the limit, or returns -1. */
    int pop(double limit) {
        while (size > 0) {
            siblings = --size;
            if (bounds[size] <= limit) {
                return items[size];
            }
        }
        return -1;
    }

    int size() {
        return size;
    }
}
