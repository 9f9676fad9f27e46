package dev.estoc.ffm;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.ffm.generated.estoc_core_h;
import dev.estoc.ffm.generated.estoc_reals;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;

/** Plays a C host through the jextract downcalls. The library joins the JVM that runs the tests. */
final class Host {
    static {
        System.load(Path.of("target/estoc/lib/libestoc.so").toAbsolutePath().toString());
    }

    final Arena arena = Arena.ofAuto();
    final SplittableRandom random;

    Host(long seed) {
        random = new SplittableRandom(seed);
    }

    void ok(int status) {
        assertThat(status).as(estoc_core_h.estoc_last_error().getString(0)).isEqualTo(estoc_core_h.ESTOC_OK());
    }

    /** Returns what a call writes to an output of this many bytes. */
    MemorySegment output(long bytes, ToIntFunction<MemorySegment> call) {
        MemorySegment result = arena.allocate(bytes, Long.BYTES);
        ok(call.applyAsInt(result));
        return result;
    }

    double[] doubles(int count, ToIntFunction<MemorySegment> call) {
        return output((long) count * Double.BYTES, call).toArray(JAVA_DOUBLE);
    }

    long int64(ToIntFunction<MemorySegment> call) {
        return output(Long.BYTES, call).get(JAVA_LONG, 0);
    }

    boolean bool(ToIntFunction<MemorySegment> call) {
        return int64(call) != 0;
    }

    /** Returns an array's content, and destroys it. */
    MemorySegment take(long array, long elementBytes) {
        long bytes = elementBytes * int64(out -> estoc_core_h.estoc_array_length(array, out));
        MemorySegment content = output(bytes, out -> estoc_core_h.estoc_array_copy(array, out, bytes));
        ok(estoc_core_h.estoc_array_destroy(array));
        return content;
    }

    /** Returns a zeroed definition struct. */
    MemorySegment definition(long size) {
        MemorySegment struct = arena.allocate(size, Long.BYTES);
        struct.set(JAVA_LONG, 0, size);
        return struct;
    }

    /** Returns a struct that holds only doubles. */
    MemorySegment struct(Object... values) {
        return arena.allocateFrom(JAVA_DOUBLE, flat(values));
    }

    MemorySegment view(Reals reals) {
        MemorySegment view = estoc_reals.allocate(arena);
        estoc_reals.data(view, reals.segment());
        estoc_reals.length(view, reals.length());
        estoc_reals.type(view, reals.isFloat() ? estoc_core_h.ESTOC_FLOAT() : estoc_core_h.ESTOC_DOUBLE());
        return view;
    }

    /** Returns native floats or doubles. Half of them lie on a coarse grid, which makes for ties and zeros. */
    Reals reals(int length) {
        boolean isFloat = random.nextBoolean();
        MemorySegment data = arena.allocate(isFloat ? JAVA_FLOAT : JAVA_DOUBLE, length);
        Reals reals = isFloat ? Reals.ofFloats(data) : Reals.ofDoubles(data);
        for (int at = 0; at < length; at++) {
            Outputs.real(reals, at, random.nextBoolean() ? random.nextInt(-1, 2) : random.nextDouble(-1, 1));
        }
        return reals;
    }

    Vec3 vec3() {
        return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }

    Quat quat() {
        return Quat.fromAxisAngle(vec3(), random.nextDouble(-7, 7));
    }

    Pose pose() {
        return new Pose(vec3(), quat());
    }

    static double[] flat(Object... values) {
        return Arrays.stream(values)
                .flatMapToDouble(value -> Arrays.stream(
                        switch (value) {
                            case Vec3 v -> new double[] {v.x(), v.y(), v.z()};
                            case Quat q -> new double[] {q.x(), q.y(), q.z(), q.w()};
                            case Pose p -> flat(p.position(), p.rotation());
                            default -> new double[] {((Number) value).doubleValue()};
                        }))
                .toArray();
    }
}
