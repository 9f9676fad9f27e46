package dev.estoc.ffm;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.estoc.Progress;
import dev.estoc.ffm.generated.estoc_aabb;
import dev.estoc.ffm.generated.estoc_build_options;
import dev.estoc.ffm.generated.estoc_cleanup;
import dev.estoc.ffm.generated.estoc_core_h;
import dev.estoc.ffm.generated.estoc_mass_properties;
import dev.estoc.ffm.generated.estoc_pose;
import dev.estoc.ffm.generated.estoc_progress;
import dev.estoc.ffm.generated.estoc_projections;
import dev.estoc.ffm.generated.estoc_quat;
import dev.estoc.ffm.generated.estoc_query_options;
import dev.estoc.ffm.generated.estoc_ray;
import dev.estoc.ffm.generated.estoc_ray_hits;
import dev.estoc.ffm.generated.estoc_rays;
import dev.estoc.ffm.generated.estoc_reals;
import dev.estoc.ffm.generated.estoc_vec3;
import dev.estoc.math.Aabb;
import dev.estoc.math.Mat3;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Cleanup;
import dev.estoc.shape.MassProperties;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * Reads the header's structs. For a parameter of type {@code estoc_query_options}, the glue calls {@link #queryOptions}
 * with the parameter's name and address, and likewise for each of the others, in any class whose name
 * ends in {@code Inputs}. A parameter whose name ends in {@code _list} is an array of structs, and is passed as it is.
 */
final class Inputs {
    /** More than any definition struct will ever hold, so a larger size is one that was never set. */
    private static final long LARGEST_STRUCT = 4096;

    /** More elements than a machine can address. Refusing them keeps sizes in bytes from overflowing. */
    private static final long LARGEST_COUNT = 1L << 48;

    private Inputs() {}

    static Vec3 vec3(String name, MemorySegment struct) {
        return new Vec3(estoc_vec3.x(struct), estoc_vec3.y(struct), estoc_vec3.z(struct));
    }

    static Quat quat(String name, MemorySegment struct) {
        try {
            return new Quat(estoc_quat.x(struct), estoc_quat.y(struct), estoc_quat.z(struct), estoc_quat.w(struct));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    static Pose pose(String name, MemorySegment struct) {
        return new Pose(vec3(name, estoc_pose.position(struct)), quat(name, estoc_pose.rotation(struct)));
    }

    static Aabb aabb(String name, MemorySegment struct) {
        return new Aabb(vec3(name, estoc_aabb.min(struct)), vec3(name, estoc_aabb.max(struct)));
    }

    static Ray ray(String name, MemorySegment struct) {
        return new Ray(vec3(name, estoc_ray.origin(struct)), vec3(name, estoc_ray.direction(struct)));
    }

    static MassProperties massProperties(String name, MemorySegment struct) {
        return MassProperties.of(
                estoc_mass_properties.mass(struct),
                vec3(name, estoc_mass_properties.center(struct)),
                vec3(name, estoc_mass_properties.principal_inertia(struct)),
                quat(name, estoc_mass_properties.inertia_frame(struct)));
    }

    static Mat3 mat3(MemorySegment rows) {
        double[] m = rows.asSlice(0, 9L * Double.BYTES).toArray(JAVA_DOUBLE);
        return new Mat3(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8]);
    }

    /** Reads an array of structs. */
    static <T> List<T> list(
            String name, MemorySegment pointer, long count, long bytes, BiFunction<String, MemorySegment, T> reader) {
        MemorySegment structs = buffer(name, pointer, count, (int) bytes);
        return LongStream.range(0, count)
                .mapToObj(at -> reader.apply(name + "[" + at + "]", structs.asSlice(at * bytes, bytes)))
                .toList();
    }

    /** Copies rows of ints to the heap. */
    static int[] ints(String name, MemorySegment pointer, long count, int width) {
        if (count > (Integer.MAX_VALUE - 16) / width) {
            throw new IllegalArgumentException(
                    "the length of " + name + " is " + count + ", which is too many: split it");
        }
        return buffer(name, pointer, count, width * Integer.BYTES).toArray(JAVA_INT_UNALIGNED);
    }

    /** Copies a buffer to the heap. */
    static double[] doubles(String name, Reals values) {
        checkFits(name, values.length());
        return LongStream.range(0, values.length()).mapToDouble(values::get).toArray();
    }

    /** Copies a buffer to the heap. */
    static byte[] bytes(String name, MemorySegment pointer, long length) {
        checkFits(name, length);
        return buffer(name, pointer, length, 1).toArray(JAVA_BYTE);
    }

    private static void checkFits(String name, long length) {
        if (length > Integer.MAX_VALUE - 16) {
            throw new IllegalArgumentException("the length of " + name + " is " + length + ", but must be under 2^31");
        }
    }

    static Reals reals(String name, MemorySegment struct) {
        int type = estoc_reals.type(struct);
        boolean isFloat = type == estoc_core_h.ESTOC_FLOAT();
        if (!isFloat && type != estoc_core_h.ESTOC_DOUBLE()) {
            throw new IllegalArgumentException(
                    "the type of " + name + " must be ESTOC_DOUBLE or ESTOC_FLOAT, but is " + type);
        }
        MemorySegment data = buffer(
                name, estoc_reals.data(struct), estoc_reals.length(struct), isFloat ? Float.BYTES : Double.BYTES);
        return isFloat ? Reals.ofFloats(data) : Reals.ofDoubles(data);
    }

    /** Bounds a bare pointer to {@code count} elements. It may be null only if there are none. */
    static MemorySegment buffer(String name, MemorySegment pointer, long count, int elementBytes) {
        if (count < 0 || count > LARGEST_COUNT) {
            throw new IllegalArgumentException("the length of " + name + " must be from 0 to 2^48, but is " + count);
        }
        if (count > 0 && isNull(pointer)) {
            throw new IllegalArgumentException(name + " must not be NULL, since its length is " + count);
        }
        return pointer.asSlice(0, count * elementBytes);
    }

    static Rays rays(String name, MemorySegment given) {
        MemorySegment struct = current(name, given, estoc_rays.sizeof());
        Rays rays = Rays.of(
                reals("origins", estoc_rays.origins(struct)), reals("directions", estoc_rays.directions(struct)));
        if (!isGiven(estoc_rays.max_t(struct))) {
            return rays;
        }
        return rays.withMaxT(reals("max_t", estoc_rays.max_t(struct)));
    }

    /** Returns the buffers for a batch of a given length, which is all that bounds those that are bare pointers. */
    static LongFunction<RayHits> rayHits(String name, MemorySegment given) {
        MemorySegment struct = current(name, given, estoc_ray_hits.sizeof());
        return count -> new Wanted<>(RayHits.NONE, count)
                .reals("t", estoc_ray_hits.t(struct), RayHits::withT)
                .ints("parts", estoc_ray_hits.parts(struct), RayHits::withParts)
                .reals("points", estoc_ray_hits.points(struct), RayHits::withPoints)
                .reals("normals", estoc_ray_hits.normals(struct), RayHits::withNormals)
                .reals("barycentrics", estoc_ray_hits.barycentrics(struct), RayHits::withBarycentrics)
                .ints("features", estoc_ray_hits.features(struct), RayHits::withFeatures)
                .outputs();
    }

    static LongFunction<Projections> projections(String name, MemorySegment given) {
        MemorySegment struct = current(name, given, estoc_projections.sizeof());
        return count -> new Wanted<>(Projections.NONE, count)
                .reals("distances", estoc_projections.distances(struct), Projections::withDistances)
                .ints("parts", estoc_projections.parts(struct), Projections::withParts)
                .reals("points", estoc_projections.points(struct), Projections::withPoints)
                .ints("features", estoc_projections.features(struct), Projections::withFeatures)
                .reals("barycentrics", estoc_projections.barycentrics(struct), Projections::withBarycentrics)
                .flags("inside", estoc_projections.inside(struct), Projections::withInside)
                .outputs();
    }

    static QueryOptions queryOptions(String name, MemorySegment given) {
        return isNull(given) ? QueryOptions.DEFAULT : readQueryOptions(name, given);
    }

    private static QueryOptions readQueryOptions(String name, MemorySegment given) {
        MemorySegment struct = current(name, given, estoc_query_options.sizeof());
        QueryOptions options = QueryOptions.DEFAULT
                .withThreads(estoc_query_options.threads(struct))
                .withProgress(progress(estoc_query_options.progress(struct), estoc_query_options.user(struct)));
        MemorySegment pose = estoc_query_options.pose(struct);
        options = isNull(pose) ? options : options.withPose(pose("pose", pose));
        return solid(estoc_query_options.solid(struct)).map(options::withSolid).orElse(options);
    }

    static Optional<Boolean> solid(int solid) {
        if (solid == estoc_core_h.ESTOC_SOLID_DEFAULT()) {
            return Optional.empty();
        }
        if (solid != estoc_core_h.ESTOC_SOLID() && solid != estoc_core_h.ESTOC_HOLLOW()) {
            throw new IllegalArgumentException(
                    "solid must be ESTOC_SOLID_DEFAULT, ESTOC_SOLID or ESTOC_HOLLOW, but is " + solid);
        }
        return Optional.of(solid == estoc_core_h.ESTOC_SOLID());
    }

    static BuildOptions buildOptions(String name, MemorySegment given) {
        if (isNull(given)) {
            return BuildOptions.DEFAULT;
        }
        MemorySegment struct = current(name, given, estoc_build_options.sizeof());
        return BuildOptions.DEFAULT
                .withThreads(estoc_build_options.threads(struct))
                .withProgress(progress(estoc_build_options.progress(struct), estoc_build_options.user(struct)));
    }

    static Cleanup cleanup(String name, MemorySegment given) {
        MemorySegment struct = current(name, given, estoc_cleanup.sizeof());
        Cleanup cleanup = Cleanup.NONE;
        cleanup =
                estoc_cleanup.merge_vertices(struct) ? cleanup.mergeVertices(estoc_cleanup.tolerance(struct)) : cleanup;
        cleanup = estoc_cleanup.drop_degenerate_faces(struct) ? cleanup.dropDegenerateFaces() : cleanup;
        cleanup = estoc_cleanup.drop_duplicate_faces(struct) ? cleanup.dropDuplicateFaces() : cleanup;
        return estoc_cleanup.orient_faces(struct) ? cleanup.orientFaces() : cleanup;
    }

    static Progress progress(MemorySegment callback, MemorySegment user) {
        return isNull(callback) ? Progress.NONE : fraction -> estoc_progress.invoke(callback, fraction, user);
    }

    /**
     * Brings a definition struct to this version's size. Zero is every field's default, so an older caller's struct is
     * padded with zeros, and a newer caller's is good as long as the fields that are unknown here are zero.
     */
    static MemorySegment current(String name, MemorySegment struct, long expected) {
        long size = struct.get(JAVA_LONG, 0);
        if (size == expected) {
            return struct;
        }
        if (size < Long.BYTES || size > LARGEST_STRUCT || size % Long.BYTES != 0) {
            throw new IllegalArgumentException(name + "->size is " + Long.toUnsignedString(size)
                    + ": start the struct from its initialiser macro in estoc.h");
        }
        for (long at = expected; at < size; at++) {
            if (struct.get(JAVA_BYTE, at) != 0) {
                throw new IllegalArgumentException(
                        name + " sets a field at byte " + at + " that this version of Estoc does not have: upgrade it");
            }
        }
        return MemorySegment.ofArray(new long[(int) expected / Long.BYTES])
                .copyFrom(struct.asSlice(0, Math.min(size, expected)));
    }

    static boolean isGiven(MemorySegment reals) {
        return !isNull(estoc_reals.data(reals)) || estoc_reals.length(reals) != 0;
    }

    static boolean isNull(MemorySegment pointer) {
        return pointer.address() == 0;
    }

    /** Gathers the optional outputs of a batch. */
    record Wanted<T>(T outputs, long count) {
        Wanted<T> reals(String name, MemorySegment struct, BiFunction<T, Reals, T> with) {
            return isGiven(struct) ? new Wanted<>(with.apply(outputs, Inputs.reals(name, struct)), count) : this;
        }

        Wanted<T> ints(String name, MemorySegment pointer, BiFunction<T, MemorySegment, T> with) {
            return elements(name, pointer, Integer.BYTES, with);
        }

        Wanted<T> flags(String name, MemorySegment pointer, BiFunction<T, MemorySegment, T> with) {
            return elements(name, pointer, 1, with);
        }

        private Wanted<T> elements(
                String name, MemorySegment pointer, int bytes, BiFunction<T, MemorySegment, T> with) {
            return isNull(pointer)
                    ? this
                    : new Wanted<>(with.apply(outputs, buffer(name, pointer, count, bytes)), count);
        }
    }
}
