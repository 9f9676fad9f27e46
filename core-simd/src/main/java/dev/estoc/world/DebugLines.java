package dev.estoc.world;

import dev.estoc.world.debug.Sketch;

/** Segments that draw a world of either dimension as it was at one moment, in flat buffers for any renderer. */
public final class DebugLines {
    private final Sketch sketch;

    DebugLines(Sketch sketch) {
        this.sketch = sketch;
    }

    /** Returns the number of lines. */
    public int count() {
        return sketch.count();
    }

    /** Returns a new array with the start and the end of each line in world space: six numbers a line, or four in 2D. */
    public double[] points() {
        return sketch.points();
    }

    /** Returns a new array with the ordinal of each line's {@link LineKind}. */
    public byte[] kinds() {
        return sketch.kinds();
    }

    /** Returns what a line shows. */
    public LineKind kind(int line) {
        if (line < 0 || line >= count()) {
            throw new IllegalArgumentException("line is " + line + ", but there are " + count() + ", counted from 0");
        }
        return sketch.kind(line);
    }

    @Override
    public String toString() {
        return "DebugLines[" + count() + " lines]";
    }
}
