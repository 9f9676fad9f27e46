package dev.estoc.ffm;

import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.geometry.Geometry;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The arena of one call that makes shapes, and the count of who holds each shape afterward. A shape's block is freed when no
 * handle and no other held shape refers to it. Closing frees only the blocks of shapes that were never held.
 */
final class ShapeMemory implements Arena {
    /** How much the heap may grow before it is worth a collection, of some milliseconds, to give that back. */
    private static final long HEAP_SLACK = 128L << 20;

    /** The blocks that no shape has claimed yet, by address. This and {@link #HELD} are guarded by the class. */
    private static final TreeMap<Long, Block> UNCLAIMED = new TreeMap<>();

    private static final IdentityHashMap<Geometry, Held> HELD = new IdentityHashMap<>();

    private static volatile long settledHeap;

    private final List<Block> blocks = new ArrayList<>();

    /** Makes something with the options that it is given. */
    @FunctionalInterface
    interface Maker<T> {
        T make(BuildOptions options) throws IOException;
    }

    /** It names its maker, since another call's block may come to lie at the address of one that was freed. */
    private record Block(ShapeMemory maker, long address, long bytes) {}

    private static final class Held {
        int holders;
        long block;
    }

    /** Makes a shape of either dimension in memory that its handle owns, and writes that handle. */
    static <T> void make(Kind<T> kind, BuildOptions options, MemorySegment result, Maker<? extends T> maker)
            throws IOException {
        try (ShapeMemory memory = new ShapeMemory()) {
            Outputs.handle(result, kind, maker.make(options.withArena(memory)));
        }
    }

    /** Keeps the memory of a shape and of those that it is made of, and returns what lets go of it. */
    static synchronized Runnable hold(Geometry shape) {
        Held held = HELD.computeIfAbsent(shape, _ -> new Held());
        if (held.holders++ == 0) {
            held.block = shape.memory().map(ShapeMemory::claim).orElse(0L);
            shape.children().forEach(ShapeMemory::hold);
        }
        return () -> release(shape);
    }

    private static synchronized void release(Geometry shape) {
        Held held = Objects.requireNonNull(HELD.get(shape));
        if (--held.holders == 0) {
            HELD.remove(shape);
            shape.children().forEach(ShapeMemory::release);
            if (held.block != 0) {
                Libc.free(held.block);
            }
        }
    }

    /** Takes the block that holds this memory, or returns 0 if the collector owns it. */
    private static long claim(MemorySegment memory) {
        Map.Entry<Long, Block> block = UNCLAIMED.floorEntry(memory.address());
        if (block == null
                || memory.address()
                        >= block.getKey() + Math.max(1, block.getValue().bytes())) {
            return 0;
        }
        long address = block.getKey();
        UNCLAIMED.remove(address);
        return address;
    }

    @Override
    public MemorySegment allocate(long bytes, long alignment) {
        MemorySegment block = Libc.allocate(bytes, alignment);
        synchronized (ShapeMemory.class) {
            blocks.add(new Block(this, block.address(), bytes));
            UNCLAIMED.put(block.address(), blocks.getLast());
        }
        return block;
    }

    @Override
    public MemorySegment.Scope scope() {
        return Arena.global().scope();
    }

    @Override
    public void close() {
        synchronized (ShapeMemory.class) {
            for (Block block : blocks) {
                if (UNCLAIMED.remove(block.address(), block)) {
                    Libc.free(block.address());
                }
            }
        }
        trimHeap();
    }

    /** Gives back the working memory of a big build, which an idle JVM would otherwise keep for ever. */
    static void trimHeap() {
        Runtime runtime = Runtime.getRuntime();
        if (Bridge.ownsJvm() && runtime.totalMemory() > settledHeap + HEAP_SLACK) {
            runtime.gc();
            settledHeap = runtime.totalMemory();
        }
    }
}
