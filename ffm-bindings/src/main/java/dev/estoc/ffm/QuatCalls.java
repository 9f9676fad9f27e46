package dev.estoc.ffm;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.estoc.math.EulerAngles;
import dev.estoc.math.EulerOrder;
import dev.estoc.math.Mat3;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** The functions named {@code estoc_quat_*}. */
final class QuatCalls {
    private QuatCalls() {}

    static void fromAxisAngle(Vec3 axis, double angle, MemorySegment result) {
        Outputs.quat(result, Quat.fromAxisAngle(axis, angle));
    }

    static void toAxisAngle(Quat rotation, MemorySegment axis, MemorySegment angle) {
        Outputs.vec3(axis, rotation.axis());
        Outputs.real(angle, rotation.angle());
    }

    static void fromEuler(MemorySegment order, MemorySegment angles, MemorySegment result) {
        Vec3 turns = triple(angles, 0);
        Outputs.quat(result, Quat.fromEuler(new EulerAngles(order(order), turns.x(), turns.y(), turns.z())));
    }

    static void toEuler(Quat rotation, MemorySegment order, MemorySegment angles) {
        EulerAngles turns = rotation.toEuler(order(order));
        Outputs.doubles(angles, turns.first(), turns.second(), turns.third());
    }

    static void fromMatrix(MemorySegment matrix, MemorySegment result) {
        Outputs.quat(result, rotation(matrix, 3));
    }

    static void toMatrix(Quat rotation, MemorySegment matrix) {
        Outputs.mat3(matrix, rotation.toMatrix());
    }

    static void between(Vec3 start, Vec3 end, MemorySegment result) {
        Outputs.quat(result, Quat.between(start, end));
    }

    static void slerp(Quat a, Quat b, double t, MemorySegment result) {
        Outputs.quat(result, a.slerp(b, t));
    }

    static void mul(Quat a, Quat b, MemorySegment result) {
        Outputs.quat(result, a.mul(b));
    }

    static void inverse(Quat rotation, MemorySegment result) {
        Outputs.quat(result, rotation.inverse());
    }

    static void angleTo(Quat a, Quat b, MemorySegment angle) {
        Outputs.real(angle, a.angleTo(b));
    }

    /** Reads the rotation in the top left of a matrix that has this many columns. */
    static Quat rotation(MemorySegment matrix, int columns) {
        return Quat.fromMatrix(Mat3.fromRows(triple(matrix, 0), triple(matrix, columns), triple(matrix, 2 * columns)));
    }

    private static Vec3 triple(MemorySegment numbers, int first) {
        return new Vec3(
                numbers.getAtIndex(JAVA_DOUBLE, first),
                numbers.getAtIndex(JAVA_DOUBLE, first + 1),
                numbers.getAtIndex(JAVA_DOUBLE, first + 2));
    }

    private static EulerOrder order(MemorySegment text) {
        String name = text.getString(0);
        try {
            return EulerOrder.valueOf(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "order must be one of the intrinsic orders " + Arrays.toString(EulerOrder.values()) + ", but is '"
                            + name + "'",
                    e);
        }
    }
}
