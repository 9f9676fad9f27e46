package dev.estoc.hull;

import java.util.Arrays;

/** A priority queue of longs, greatest first. */
final class LongHeap {
    private long[] keys = new long[32];
    private int size;

    /** A key that orders by the leading digits of a priority that is not negative, and whose low half is an index. */
    static long key(double priority, int index) {
        return (Double.doubleToRawLongBits(priority) & 0x7fff_ffff_0000_0000L) | index;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void push(long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        for (; at > 0 && keys[(at - 1) / 2] < key; at = (at - 1) / 2) {
            keys[at] = keys[(at - 1) / 2];
        }
        keys[at] = key;
    }

    long pop() {
        long top = keys[0];
        long last = keys[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += keys[child + 1] > keys[child] ? 1 : 0;
            if (keys[child] <= last) {
                break;
            }
            keys[at] = keys[child];
            at = child;
        }
        keys[at] = last;
        return top;
    }
}
