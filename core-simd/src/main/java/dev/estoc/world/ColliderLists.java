package dev.estoc.world;

/**
 * A list of colliders for each element of a batch, end to end, in either dimension. The arrays are the caller's to keep.
 *
 * @param offsets one more than there are elements: element i's list runs from {@code offsets[i]} up to {@code offsets[i + 1]}
 * @param colliders the lists of rows, each in ascending order
 */
@SuppressWarnings("ArrayRecordComponent") // Results are handed over, not copied.
public record ColliderLists(int[] offsets, int[] colliders) {}
