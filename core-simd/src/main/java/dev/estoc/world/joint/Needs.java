package dev.estoc.world.joint;

/** What a joint needs of the solver, as bits. A block needs what any of its joints does. */
final class Needs {
    static final long PIN = 1L << 32;
    static final long BREAKABLE = 1L << 33;

    private static final int MASK = (1 << JointAxes.COUNT) - 1;

    private Needs() {}

    /** Of a joint that is solved axis by axis. */
    static long of(JointAxes axes, int dimensions) {
        int present = dimensions == 2 ? JointAxes.IN_PLANE : MASK;
        long unlocked = axes.limited | axes.driven;
        return (axes.locked & present) | unlocked << JointAxes.COUNT | (long) axes.driven << (2 * JointAxes.COUNT);
    }

    /** Of a joint that only locks all travel. */
    static int travels(int dimensions) {
        return (1 << dimensions) - 1;
    }

    static int locked(long needs) {
        return (int) needs & MASK;
    }

    /** The axes that are limited or driven. In a block, an axis may be both this and locked. */
    static int unlocked(long needs) {
        return (int) (needs >> JointAxes.COUNT) & MASK;
    }

    static int driven(long needs) {
        return (int) (needs >> (2 * JointAxes.COUNT)) & MASK;
    }

    static int axes(long needs) {
        return locked(needs) | unlocked(needs);
    }
}
