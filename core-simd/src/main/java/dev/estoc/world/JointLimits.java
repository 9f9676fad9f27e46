package dev.estoc.world;

/**
 * The range in which a joint keeps a coordinate. A length may be unbounded on either side. The range of an angle may lie
 * anywhere on the circle, as 3 to 4 does, and spans at most a full turn.
 *
 * @param min the least value
 * @param max the greatest value, which may equal the least
 */
public record JointLimits(double min, double max) {
    /** No limits. */
    public static final JointLimits NONE = new JointLimits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Refuses a range that holds no finite number, with an {@link IllegalArgumentException}. */
    public JointLimits {
        if (!(min <= max && min < Double.POSITIVE_INFINITY && max > Double.NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException(
                    "limits must hold a finite value, with min <= max, but min is " + min + " and max is " + max);
        }
    }
}
