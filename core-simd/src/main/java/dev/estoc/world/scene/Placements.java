package dev.estoc.world.scene;

import dev.estoc.bvh.Frame;
import dev.estoc.math.Quat;
import dev.estoc.planar.math.angle.Trig;
import dev.estoc.shape.gjk.Rigid;

/** Reads the poses of a batch, to the same bits as a single query's. */
final class Placements {
    /** As in {@link Quat}: one whose squared length is this near 1 keeps its bits. */
    private static final double UNIT = 0x1p-49;

    private Placements() {}

    /** The numbers in a pose: a position, and then a quaternion or an angle. */
    static int width(int dimensions) {
        return dimensions == 2 ? 3 : 7;
    }

    /** Sets a pose from the numbers at a place, and returns whether they are valid. */
    static boolean set(Rigid pose, int dimensions, double[] numbers, int at) {
        if (!Frame.inRange(numbers, at)) {
            return false;
        }
        if (dimensions == 2) {
            setFlat(pose, numbers[at], numbers[at + 1], Trig.cos(numbers[at + 2]), Trig.sin(numbers[at + 2]));
            return true;
        }
        pose.setPosition(numbers[at], numbers[at + 1], numbers[at + 2]);
        return setRotation(pose, numbers[at + 3], numbers[at + 4], numbers[at + 5], numbers[at + 6]);
    }

    private static boolean setRotation(Rigid pose, double x, double y, double z, double w) {
        double largest = Math.max(Math.max(Math.abs(x), Math.abs(y)), Math.max(Math.abs(z), Math.abs(w)));
        if (!(largest > 0 && largest <= Frame.MAX_COORDINATE)) {
            return false;
        }
        if (largest < 1 / Frame.MAX_COORDINATE) {
            return setRotation(pose, x * 0x1p300, y * 0x1p300, z * 0x1p300, w * 0x1p300);
        }
        double squared = x * x + y * y + z * z + w * w;
        double length = Math.abs(squared - 1) <= UNIT ? 1 : Math.sqrt(squared);
        pose.setRotation(x / length, y / length, z / length, w / length);
        return true;
    }

    static void setFlat(Rigid pose, double x, double y, double cos, double sin) {
        pose.setPosition(x, y, 0);
        pose.setRows(cos, -sin, 0, sin, cos, 0, 0, 0, 1);
    }
}
