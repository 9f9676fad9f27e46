package dev.estoc.benches;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The off-heap buffers that Estoc and the peers share. Vectors lie in them as three floats. */
final class Buffers {
    static final int VECTOR_BYTES = 3 * Float.BYTES;

    /** A position and a quaternion. */
    static final int POSE_DOUBLES = 7;

    /** Buffers start on a cache line, and have one to spare at the end, since Embree reads past the last vertex. */
    private static final int CACHE_LINE = 64;

    private Buffers() {}

    static MemorySegment allocate(long bytes) {
        return Arena.ofAuto().allocate(bytes + CACHE_LINE, CACHE_LINE).asSlice(0, bytes);
    }

    static MemorySegment copyOf(double[] values) {
        return allocate((long) values.length * Double.BYTES).copyFrom(MemorySegment.ofArray(values));
    }

    static MemorySegment copyOf(int[] values) {
        return allocate((long) values.length * Integer.BYTES).copyFrom(MemorySegment.ofArray(values));
    }

    static MemorySegment doubles(Stream<Vec3> vectors) {
        return copyOf(vectors.flatMapToDouble(vector -> DoubleStream.of(vector.x(), vector.y(), vector.z()))
                .toArray());
    }

    static MemorySegment poses(List<Pose> poses) {
        return copyOf(poses.stream()
                .flatMapToDouble(pose -> {
                    Vec3 at = pose.position();
                    Quat turn = pose.rotation();
                    return DoubleStream.of(at.x(), at.y(), at.z(), turn.x(), turn.y(), turn.z(), turn.w());
                })
                .toArray());
    }

    static List<Pose> toPoses(double[] rows) {
        return IntStream.iterate(0, at -> at < rows.length, at -> at + POSE_DOUBLES)
                .mapToObj(at -> new Pose(
                        new Vec3(rows[at], rows[at + 1], rows[at + 2]),
                        new Quat(rows[at + 3], rows[at + 4], rows[at + 5], rows[at + 6])))
                .toList();
    }

    static MemorySegment vectors(long count) {
        return allocate(count * VECTOR_BYTES);
    }

    static int vectorCount(MemorySegment vectors) {
        return Math.toIntExact(vectors.byteSize() / VECTOR_BYTES);
    }

    static Vec3 get(MemorySegment vectors, long index) {
        return new Vec3(
                vectors.getAtIndex(JAVA_FLOAT, 3 * index),
                vectors.getAtIndex(JAVA_FLOAT, 3 * index + 1),
                vectors.getAtIndex(JAVA_FLOAT, 3 * index + 2));
    }

    static void set(MemorySegment vectors, long index, Vec3 value) {
        vectors.setAtIndex(JAVA_FLOAT, 3 * index, (float) value.x());
        vectors.setAtIndex(JAVA_FLOAT, 3 * index + 1, (float) value.y());
        vectors.setAtIndex(JAVA_FLOAT, 3 * index + 2, (float) value.z());
    }
}
