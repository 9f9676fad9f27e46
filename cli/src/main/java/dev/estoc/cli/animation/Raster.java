package dev.estoc.cli.animation;

import dev.estoc.math.Vec3;
import java.util.Arrays;

/** For each cell of a view: the depth of the nearest triangle at its middle, and that triangle's number. */
final class Raster {
    /** The number in a cell that no triangle covers. */
    static final int EMPTY = -1;

    final View view;
    final float[] depths;
    final int[] numbers;

    Raster(View view) {
        this.view = view;
        depths = new float[view.width() * view.height()];
        numbers = new int[depths.length];
        Arrays.fill(depths, Float.POSITIVE_INFINITY);
        Arrays.fill(numbers, EMPTY);
    }

    void copy(Raster other) {
        System.arraycopy(other.depths, 0, depths, 0, depths.length);
        System.arraycopy(other.numbers, 0, numbers, 0, numbers.length);
    }

    /** Draws a triangle whose corners are projected. Of two at one depth, the later shows. */
    void fill(Vec3 a, Vec3 b, Vec3 c, int number) {
        Vec3 normal = b.sub(a).cross(c.sub(a));
        if (!(Math.abs(normal.z()) > 0)) {
            return;
        }
        double slopeX = -normal.x() / normal.z();
        double slopeY = -normal.y() / normal.z();
        int width = view.width();
        int end = cell(Math.max(a.y(), Math.max(b.y(), c.y())), view.height());
        for (int row = cell(Math.min(a.y(), Math.min(b.y(), c.y())), view.height()); row < end; row++) {
            double y = row + 0.5;
            double first = crossing(a, b, y);
            double second = crossing(b, c, y);
            double third = crossing(c, a, y);
            // Two of the three edges cross the row.
            double one = Double.isNaN(first) ? second : first;
            double other = Double.isNaN(third) ? second : third;
            double depth = a.z() + slopeY * (y - a.y()) + slopeX * (0.5 - a.x());
            int last = cell(Math.max(one, other), width);
            for (int column = cell(Math.min(one, other), width); column < last; column++) {
                float here = (float) (depth + slopeX * column);
                if (here <= depths[row * width + column]) {
                    depths[row * width + column] = here;
                    numbers[row * width + column] = number;
                }
            }
        }
    }

    /** Draws a segment whose ends are projected. */
    void stroke(Vec3 from, Vec3 to, double thickness, int number) {
        Vec3 along = new Vec3(to.x() - from.x(), to.y() - from.y(), 0);
        if (along.length() > 0) {
            along = along.scale(thickness / 2 / along.length());
            Vec3 side = new Vec3(-along.y(), along.x(), 0);
            Vec3 start = from.sub(along);
            Vec3 end = to.add(along);
            fill(start.sub(side), start.add(side), end.add(side), number);
            fill(start.sub(side), end.add(side), end.sub(side), number);
        }
    }

    /** The first cell whose middle is at or after a place. */
    private static int cell(double place, int cells) {
        return Math.clamp((long) Math.ceil(place - 0.5), 0, cells);
    }

    /** Where an edge crosses a row, or NaN. Both triangles at an edge get the same bits, so no cell falls between them. */
    private static double crossing(Vec3 a, Vec3 b, double y) {
        Vec3 top = a.y() < b.y() ? a : b;
        Vec3 bottom = a.y() < b.y() ? b : a;
        return top.y() <= y && y < bottom.y()
                ? top.x() + (y - top.y()) / (bottom.y() - top.y()) * (bottom.x() - top.x())
                : Double.NaN;
    }
}
