package dev.estoc.shape.composite;

import dev.estoc.internal.Memory;
import dev.estoc.internal.Workers;
import dev.estoc.shape.BuildOptions;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;

/** The off-heap blocks of shapes. */
public final class Blocks {
    /** An automatic arena costs a cleaner and frees late, so blocks up to this size share one. */
    private static final int SMALL = 1 << 12;

    /** The most that one small shape can keep from being freed. */
    private static final int SLAB = 1 << 15;

    private static MemorySegment rest = MemorySegment.NULL;

    private Blocks() {}

    public static MemorySegment allocate(BuildOptions options, long bytes) {
        Arena arena = options.arena().orElse(null);
        return arena == null && bytes <= SMALL ? carve(bytes) : Memory.allocate(arena, bytes);
    }

    /** Builds several shapes as one piece of work, as far as the progress callback can tell. */
    public static <T, S> List<S> buildAll(
            List<T> inputs, ToIntFunction<T> size, BuildOptions options, BiFunction<T, BuildOptions, S> build) {
        Workers whole =
                new Workers(1, inputs.stream().mapToLong(size::applyAsInt).sum(), options.progress()::report);
        BuildOptions each = options.withProgress(_ -> {
            whole.advance(0);
            return true;
        });
        List<S> shapes = new ArrayList<>();
        for (T input : inputs) {
            shapes.add(build.apply(input, each));
            whole.advance(size.applyAsInt(input));
        }
        whole.finish();
        return List.copyOf(shapes);
    }

    /** Throws if a block is gone or belongs to another thread, even where a query would not have touched it. */
    public static void checkUsable(MemorySegment block) {
        if (!block.scope().isAlive()) {
            throw new IllegalStateException("the arena of this shape, or of one of its parts, is closed");
        }
        if (!block.isAccessibleBy(Thread.currentThread())) {
            throw new WrongThreadException(
                    "this shape, or one of its parts, is in another thread's confined arena: use a shared arena");
        }
    }

    private static synchronized MemorySegment carve(long bytes) {
        long taken = (bytes + Memory.CACHE_LINE - 1) & -Memory.CACHE_LINE;
        if (rest.byteSize() < taken) {
            rest = Memory.allocate(null, SLAB);
        }
        MemorySegment block = rest.asSlice(0, bytes);
        rest = rest.asSlice(taken);
        return block;
    }
}
