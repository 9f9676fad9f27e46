package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_cast_options;
import dev.estoc.ffm.generated.estoc_motion;
import dev.estoc.ffm.generated.estoc_pair_options;
import dev.estoc.ffm.generated.estoc_pair_results;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.Motion;
import dev.estoc.pair.PairOptions;
import dev.estoc.pair.PairResults;
import java.lang.foreign.MemorySegment;
import java.util.function.LongFunction;

/** Reads the structs of pair queries. */
final class PairInputs {
    private PairInputs() {}

    static PairOptions pairOptions(String name, MemorySegment given) {
        if (Inputs.isNull(given)) {
            return PairOptions.DEFAULT;
        }
        MemorySegment struct = Inputs.current(name, given, estoc_pair_options.sizeof());
        return PairOptions.DEFAULT
                .withSolid(estoc_pair_options.solid(struct))
                .withThreads(estoc_pair_options.threads(struct))
                .withProgress(Inputs.progress(estoc_pair_options.progress(struct), estoc_pair_options.user(struct)));
    }

    static CastOptions castOptions(String name, MemorySegment given) {
        if (Inputs.isNull(given)) {
            return CastOptions.DEFAULT;
        }
        MemorySegment struct = Inputs.current(name, given, estoc_cast_options.sizeof());
        return CastOptions.DEFAULT
                .withTargetDistance(estoc_cast_options.target_distance(struct))
                .withStopAtPenetration(estoc_cast_options.stop_at_penetration(struct));
    }

    static Motion motion(String name, MemorySegment struct) {
        return new Motion(
                Inputs.pose(name, estoc_motion.start(struct)),
                Inputs.vec3(name, estoc_motion.velocity(struct)),
                Inputs.vec3(name, estoc_motion.angular_velocity(struct)),
                Inputs.vec3(name, estoc_motion.local_center(struct)));
    }

    static LongFunction<PairResults> pairResults(String name, MemorySegment given) {
        MemorySegment struct = Inputs.current(name, given, estoc_pair_results.sizeof());
        return count -> new Inputs.Wanted<>(PairResults.NONE, count)
                .reals("distances", estoc_pair_results.distances(struct), PairResults::withDistances)
                .reals("times", estoc_pair_results.times(struct), PairResults::withTimes)
                .reals("points1", estoc_pair_results.points1(struct), PairResults::withPoints1)
                .reals("points2", estoc_pair_results.points2(struct), PairResults::withPoints2)
                .reals("normals", estoc_pair_results.normals(struct), PairResults::withNormals)
                .ints("parts1", estoc_pair_results.parts1(struct), PairResults::withParts1)
                .ints("parts2", estoc_pair_results.parts2(struct), PairResults::withParts2)
                .ints("statuses", estoc_pair_results.statuses(struct), PairResults::withStatuses)
                .outputs();
    }

    /** A batch's length, from those of its inputs: a lone element stands for all. */
    static long count(long... lengths) {
        for (long length : lengths) {
            if (length != 1) {
                return length;
            }
        }
        return 1;
    }
}
