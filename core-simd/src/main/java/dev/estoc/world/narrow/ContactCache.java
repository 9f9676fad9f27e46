package dev.estoc.world.narrow;

import static dev.estoc.world.state.ManifoldState.FOUND_DISTANCE;
import static dev.estoc.world.state.ManifoldState.NAME;
import static dev.estoc.world.state.ManifoldState.POINT_FLOATS;

import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.PairState;
import java.util.function.DoubleConsumer;

/**
 * What the narrow phase keeps in a pair and its points from step to step, as plain numbers for snapshots. A pair that lacks
 * it goes on soundly, though not bit for bit.
 */
public final class ContactCache {
    /** Changes with the meaning of the numbers. */
    public static final int VERSION = 1;

    /** The leeway, the place of one centre from the other, and two rotations. */
    private static final int POSES = 12;

    private ContactCache() {}

    /** How many numbers {@link #write} gives. */
    public static int length(PairState pair) {
        return 2 * points(pair) + (pair.leeway > 0 ? POSES : 0);
    }

    private static int points(PairState pair) {
        int count = 0;
        for (ManifoldState manifold = pair.manifolds; manifold != null; manifold = manifold.next) {
            count += manifold.count;
        }
        return count;
    }

    public static void write(PairState pair, DoubleConsumer out) {
        for (ManifoldState manifold = pair.manifolds; manifold != null; manifold = manifold.next) {
            for (int at = 0; at < manifold.count * POINT_FLOATS; at += POINT_FLOATS) {
                out.accept(manifold.points[at + FOUND_DISTANCE]);
                out.accept(manifold.points[at + NAME]);
            }
        }
        if (pair.leeway > 0) {
            double[] poses = {
                pair.leeway, pair.apartX, pair.apartY, pair.apartZ,
                pair.firstQx, pair.firstQy, pair.firstQz, pair.firstQw,
                pair.secondQx, pair.secondQy, pair.secondQz, pair.secondQw
            };
            for (double number : poses) {
                out.accept(number);
            }
        }
    }

    /**
     * Sets the cache of a pair that has its manifolds, after the last call that makes it {@link PairState#forget}. Numbers
     * of another version, or that do not fit the pair, are left out.
     */
    public static void read(PairState pair, int version, double[] numbers) {
        pair.forget();
        int left = numbers.length - 2 * points(pair);
        if (version != VERSION || (left != 0 && left != POSES)) {
            return;
        }
        int next = 0;
        for (ManifoldState manifold = pair.manifolds; manifold != null; manifold = manifold.next) {
            for (int at = 0; at < manifold.count * POINT_FLOATS; at += POINT_FLOATS) {
                manifold.points[at + FOUND_DISTANCE] = (float) numbers[next++];
                manifold.points[at + NAME] = (float) numbers[next++];
            }
        }
        if (left == POSES) {
            pair.leeway = (float) numbers[next++];
            pair.apartX = numbers[next++];
            pair.apartY = numbers[next++];
            pair.apartZ = numbers[next++];
            pair.firstQx = (float) numbers[next++];
            pair.firstQy = (float) numbers[next++];
            pair.firstQz = (float) numbers[next++];
            pair.firstQw = (float) numbers[next++];
            pair.secondQx = (float) numbers[next++];
            pair.secondQy = (float) numbers[next++];
            pair.secondQz = (float) numbers[next++];
            pair.secondQw = (float) numbers[next];
        }
    }
}
