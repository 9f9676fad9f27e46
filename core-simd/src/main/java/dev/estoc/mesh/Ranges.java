package dev.estoc.mesh;

/** Checks the whole numbers in options. */
final class Ranges {
    private Ranges() {}

    static long check(String name, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " must be "
                    + (most == Integer.MAX_VALUE ? "at least " + least : "from " + least + " to " + most) + ", but is "
                    + value);
        }
        return value;
    }
}
