// twins: float
package dev.estoc.linalg.factor;

/** Whole powers of a square matrix. */
public final class Powers {
    private Powers() {}

    /** By repeated squaring. The result may be the base itself. */
    public static Block of(Block base, long exponent, Job job) {
        if (exponent == 0) {
            return Block.identity(base.rows, base.rows);
        }
        Block power = base;
        for (long bit = Long.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            power = job.product(power, power);
            if ((exponent & bit) != 0) {
                power = job.product(power, base);
            }
        }
        return power;
    }
}
