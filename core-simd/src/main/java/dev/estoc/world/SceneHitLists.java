package dev.estoc.world;

/**
 * All the hits of each ray of a batch on a world, end to end, in either dimension. The arrays are the caller's to keep.
 *
 * @param offsets one more than there are rays: ray i's hits run from {@code offsets[i]} up to {@code offsets[i + 1]}
 * @param colliders the row of each hit's collider
 * @param t each hit's t, nearest first within a ray
 * @param parts each hit's part
 */
@SuppressWarnings("ArrayRecordComponent") // Results are handed over, not copied.
public record SceneHitLists(int[] offsets, int[] colliders, double[] t, int[] parts) {}
