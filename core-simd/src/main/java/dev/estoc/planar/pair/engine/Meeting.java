package dev.estoc.planar.pair.engine;

/** Which pieces of two shapes a result is for. Results that tie are ordered by this, so no walk's order shows. */
public class Meeting {
    public int part1;
    public int part2;

    /** The unit vector from the first shape toward the second. */
    public double nx;

    public double ny;

    long path1;
    long path2;

    Meeting() {}

    /** Spreads every bit of a value over the result. No two values give the same. */
    static long mix(long value) {
        long mixed = (value ^ value >>> 32) * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ mixed >>> 29) * 0x9e3779b97f4a7c15L;
        return mixed ^ mixed >>> 32;
    }

    final void setPieces(Node a, Node b) {
        part1 = Math.max(a.part, 0);
        part2 = Math.max(b.part, 0);
        path1 = a.path;
        path2 = b.path;
    }

    final int compare(Meeting other) {
        if (part1 != other.part1 || part2 != other.part2) {
            return part1 != other.part1 ? Integer.compare(part1, other.part1) : Integer.compare(part2, other.part2);
        }
        return path1 != other.path1 ? Long.compare(path1, other.path1) : Long.compare(path2, other.path2);
    }
}
