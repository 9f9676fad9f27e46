package dev.estoc.ffm;

import static java.lang.foreign.ValueLayout.JAVA_BOOLEAN;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.estoc.ffm.generated.estoc_aabb;
import dev.estoc.ffm.generated.estoc_pose;
import dev.estoc.ffm.generated.estoc_projection;
import dev.estoc.ffm.generated.estoc_quat;
import dev.estoc.ffm.generated.estoc_ray_hit;
import dev.estoc.ffm.generated.estoc_vec3;
import dev.estoc.math.Aabb;
import dev.estoc.math.Mat3;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.Projection;
import dev.estoc.query.RayHit;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes results through the caller's pointers. */
final class Outputs {
    private static final Vec3 NOWHERE = new Vec3(Double.NaN, Double.NaN, Double.NaN);
    private static final RayHit MISS =
            new RayHit(Double.POSITIVE_INFINITY, -1, NOWHERE, NOWHERE, Feature.INTERIOR, NOWHERE);

    private Outputs() {}

    static void bool(MemorySegment out, boolean value) {
        out.set(JAVA_BOOLEAN, 0, value);
    }

    static void int32(MemorySegment out, int value) {
        out.set(JAVA_INT, 0, value);
    }

    static void int64(MemorySegment out, long value) {
        out.set(JAVA_LONG, 0, value);
    }

    static void doubles(MemorySegment out, double... values) {
        MemorySegment.copy(values, 0, out, JAVA_DOUBLE, 0, values.length);
    }

    static void real(MemorySegment out, double value) {
        out.set(JAVA_DOUBLE, 0, value);
    }

    static void real(Reals out, long index, double value) {
        if (out.isFloat()) {
            out.segment().setAtIndex(JAVA_FLOAT_UNALIGNED, index, (float) value);
        } else {
            out.segment().setAtIndex(JAVA_DOUBLE_UNALIGNED, index, value);
        }
    }

    /** Fills a buffer, which must have just the room. */
    static void reals(String name, Reals out, double[] values) {
        checkLength(name, out.length(), values.length);
        for (int at = 0; at < values.length; at++) {
            real(out, at, values[at]);
        }
    }

    static void checkLength(String name, long length, long needed) {
        if (length != needed) {
            throw new IllegalArgumentException("the length of " + name + " must be " + needed + ", but is " + length);
        }
    }

    static void vec3(MemorySegment out, Vec3 value) {
        estoc_vec3.x(out, value.x());
        estoc_vec3.y(out, value.y());
        estoc_vec3.z(out, value.z());
    }

    static void quat(MemorySegment out, Quat value) {
        estoc_quat.x(out, value.x());
        estoc_quat.y(out, value.y());
        estoc_quat.z(out, value.z());
        estoc_quat.w(out, value.w());
    }

    static void mat3(MemorySegment out, Mat3 m) {
        doubles(out, m.m00(), m.m01(), m.m02(), m.m10(), m.m11(), m.m12(), m.m20(), m.m21(), m.m22());
    }

    static void pose(MemorySegment out, Pose value) {
        vec3(estoc_pose.position(out), value.position());
        quat(estoc_pose.rotation(out), value.rotation());
    }

    static void aabb(MemorySegment out, Aabb value) {
        vec3(estoc_aabb.min(out), value.min());
        vec3(estoc_aabb.max(out), value.max());
    }

    static void rayHit(MemorySegment out, @Nullable RayHit found) {
        RayHit hit = found == null ? MISS : found;
        estoc_ray_hit.t(out, hit.t());
        estoc_ray_hit.part(out, hit.part());
        estoc_ray_hit.feature(out, found == null ? -1 : hit.feature().code());
        vec3(estoc_ray_hit.point(out), hit.point());
        vec3(estoc_ray_hit.normal(out), hit.normal());
        vec3(estoc_ray_hit.barycentrics(out), hit.barycentrics());
    }

    static void projection(MemorySegment out, @Nullable Projection found) {
        estoc_projection.distance(out, found == null ? Double.POSITIVE_INFINITY : found.distance());
        estoc_projection.inside(out, found != null && found.inside());
        estoc_projection.part(out, found == null ? -1 : found.part());
        estoc_projection.feature(out, found == null ? -1 : found.feature().code());
        vec3(estoc_projection.point(out), found == null ? NOWHERE : found.point());
        vec3(estoc_projection.barycentrics(out), found == null ? NOWHERE : found.barycentrics());
    }

    static void array(MemorySegment out, MemorySegment elements, long length) {
        handle(out, Kind.ARRAY, new ArrayCalls.Elements(elements, length));
    }

    static <T> void handle(MemorySegment out, Kind<T> kind, T value) {
        int64(out, Handles.add(kind, value));
    }

    /** Makes an array of new handles. */
    static <T> void handles(MemorySegment out, Kind<T> kind, List<? extends T> values) {
        long[] handles =
                values.stream().mapToLong(value -> Handles.add(kind, value)).toArray();
        array(out, MemorySegment.ofArray(handles), handles.length);
    }

    static void array(MemorySegment out, double[] elements) {
        array(out, MemorySegment.ofArray(elements), elements.length);
    }

    static void array(MemorySegment out, byte[] elements) {
        array(out, MemorySegment.ofArray(elements), elements.length);
    }

    static void array(MemorySegment out, int[] elements) {
        array(out, MemorySegment.ofArray(elements), elements.length);
    }
}
