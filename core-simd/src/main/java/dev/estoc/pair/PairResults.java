package dev.estoc.pair;

import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The caller's buffers for a batch of closest points, contacts or casts, in either dimension. Each matches a field of
 * the single result, and a batch refuses one that its query does not have. Where there is no result, the distance or time
 * is infinite; where a pose or velocity is invalid, it is NaN. Both have -1 for parts and status, and NaN elsewhere.
 */
public final class PairResults {
    /** Asks for nothing. Add each output that is wanted with a {@code with} method. */
    public static final PairResults NONE = new PairResults(Map.of());

    private enum Output {
        DISTANCES,
        TIMES,
        POINTS1,
        POINTS2,
        NORMALS,
        PARTS1,
        PARTS2,
        STATUSES
    }

    private final Map<Output, Object> buffers;

    private PairResults(Map<Output, Object> buffers) {
        this.buffers = buffers;
    }

    private PairResults with(Output output, Object buffer) {
        Map<Output, Object> more = new EnumMap<>(Output.class);
        more.putAll(buffers);
        more.put(output, Objects.requireNonNull(buffer, "buffer"));
        return new PairResults(more);
    }

    private <T> Optional<T> get(Output output, Class<T> type) {
        return Optional.ofNullable(type.cast(buffers.get(output)));
    }

    /** Also asks for the signed distances of contacts, or the distances of closest points. */
    public PairResults withDistances(Reals distances) {
        return with(Output.DISTANCES, distances);
    }

    /** Also asks for the time of each cast's hit. */
    public PairResults withTimes(Reals times) {
        return with(Output.TIMES, times);
    }

    /** Also asks for the points on the first shape, one number for each dimension. */
    public PairResults withPoints1(Reals points1) {
        return with(Output.POINTS1, points1);
    }

    /** Also asks for the points on the second shape. */
    public PairResults withPoints2(Reals points2) {
        return with(Output.POINTS2, points2);
    }

    /** Also asks for the unit normals, from the first shape toward the second. */
    public PairResults withNormals(Reals normals) {
        return with(Output.NORMALS, normals);
    }

    /** Also asks for the first shape's parts, as 32-bit ints. */
    public PairResults withParts1(MemorySegment parts1) {
        return with(Output.PARTS1, parts1);
    }

    /** Also asks for the same, in an array. */
    public PairResults withParts1(int[] parts1) {
        return withParts1(MemorySegment.ofArray(parts1));
    }

    /** Also asks for the second shape's parts, as 32-bit ints. */
    public PairResults withParts2(MemorySegment parts2) {
        return with(Output.PARTS2, parts2);
    }

    /** Also asks for the same, in an array. */
    public PairResults withParts2(int[] parts2) {
        return withParts2(MemorySegment.ofArray(parts2));
    }

    /** Also asks for the ordinal of each cast's {@link CastStatus}, as a 32-bit int. */
    public PairResults withStatuses(MemorySegment statuses) {
        return with(Output.STATUSES, statuses);
    }

    /** Also asks for the same, in an array. */
    public PairResults withStatuses(int[] statuses) {
        return withStatuses(MemorySegment.ofArray(statuses));
    }

    /** Returns the buffer of {@link #withDistances(Reals)}, if there is one. */
    public Optional<Reals> distances() {
        return get(Output.DISTANCES, Reals.class);
    }

    /** Returns the buffer of {@link #withTimes(Reals)}, if there is one. */
    public Optional<Reals> times() {
        return get(Output.TIMES, Reals.class);
    }

    /** Returns the buffer of {@link #withPoints1(Reals)}, if there is one. */
    public Optional<Reals> points1() {
        return get(Output.POINTS1, Reals.class);
    }

    /** Returns the buffer of {@link #withPoints2(Reals)}, if there is one. */
    public Optional<Reals> points2() {
        return get(Output.POINTS2, Reals.class);
    }

    /** Returns the buffer of {@link #withNormals(Reals)}, if there is one. */
    public Optional<Reals> normals() {
        return get(Output.NORMALS, Reals.class);
    }

    /** Returns the buffer of {@link #withParts1(MemorySegment)}, if there is one. */
    public Optional<MemorySegment> parts1() {
        return get(Output.PARTS1, MemorySegment.class);
    }

    /** Returns the buffer of {@link #withParts2(MemorySegment)}, if there is one. */
    public Optional<MemorySegment> parts2() {
        return get(Output.PARTS2, MemorySegment.class);
    }

    /** Returns the buffer of {@link #withStatuses(MemorySegment)}, if there is one. */
    public Optional<MemorySegment> statuses() {
        return get(Output.STATUSES, MemorySegment.class);
    }
}
