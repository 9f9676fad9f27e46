package dev.estoc.ffm;

import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The objects that the host holds. A handle is 8 bits of kind, 28 of generation and 28 of slot, and is never used twice.
 * The table owns one reference to each object and each running call another; the last one to go frees its memory.
 */
final class Handles {
    private static final int SLOT_BITS = 28;
    private static final int KIND_SHIFT = 56;
    private static final long SLOT_MASK = (1L << SLOT_BITS) - 1;
    private static final long NEXT_GENERATION = 1L << SLOT_BITS;

    /** The slot and generation of each handle to come, for the slots that are free. */
    private static final ArrayDeque<Long> FREE = new ArrayDeque<>();

    private static volatile AtomicReferenceArray<@Nullable Lease<?>> slots = new AtomicReferenceArray<>(64);
    private static int used;

    private Handles() {}

    /** A handle that stands for nothing, or for something else. */
    static final class InvalidHandleException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        InvalidHandleException(String message) {
            super(message);
        }
    }

    /** An object and its count of references. Closing it gives up one. */
    static final class Lease<T> implements AutoCloseable {
        private final long handle;
        private final T value;
        private final Runnable release;
        private final AtomicInteger references = new AtomicInteger(1);

        private Lease(long handle, T value, Runnable release) {
            this.handle = handle;
            this.value = value;
            this.release = release;
        }

        T value() {
            return value;
        }

        /**
         * Returns the object as the class that the caller's context asks for, such as a mesh among shapes.
         *
         * @param none left out: the compiler makes an empty array of that class
         */
        @SafeVarargs
        @SuppressWarnings({"unchecked", "varargs"})
        final <S extends T> S as(String name, S... none) {
            Class<?> wanted = none.getClass().getComponentType();
            if (!wanted.isInstance(value)) {
                throw new InvalidHandleException(name + " must be a " + wanted.getSimpleName() + ", but is a "
                        + value.getClass().getSimpleName());
            }
            return (S) value;
        }

        private boolean retain() {
            for (int count = references.get(); count > 0; count = references.get()) {
                if (references.compareAndSet(count, count + 1)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public void close() {
            if (references.decrementAndGet() == 0) {
                release.run();
            }
        }
    }

    /** Returns a new handle to the object. */
    static synchronized <T> long add(Kind<T> kind, T value) {
        Long recycled = FREE.pollLast();
        long handle = (long) kind.tag() << KIND_SHIFT | (recycled == null ? newSlot() : recycled);
        slots.set(slot(handle), new Lease<>(handle, value, kind.hold().apply(value)));
        return handle;
    }

    /** Keeps the object alive until the lease is closed, even if it is destroyed meanwhile. */
    static <T> Lease<T> lease(Kind<T> kind, String name, long handle) {
        Lease<T> lease = find(kind, name, handle);
        if (!lease.retain()) {
            throw invalid(kind, name, handle);
        }
        return lease;
    }

    static void destroy(Kind<?> kind, String name, long handle) {
        remove(kind, name, handle).close();
    }

    private static synchronized Lease<?> remove(Kind<?> kind, String name, long handle) {
        Lease<?> lease = find(kind, name, handle);
        long next = (handle & ((1L << KIND_SHIFT) - 1)) + NEXT_GENERATION;
        if (next >>> KIND_SHIFT == 0) { // A slot that has run out of generations is retired.
            FREE.addLast(next);
        }
        slots.set(slot(handle), null);
        return lease;
    }

    @SuppressWarnings("unchecked") // The tag in the handle was written from the kind that the value was added under.
    private static <T> Lease<T> find(Kind<T> kind, String name, long handle) {
        AtomicReferenceArray<@Nullable Lease<?>> table = slots;
        Lease<?> lease = slot(handle) < table.length() ? table.get(slot(handle)) : null;
        if (lease == null || lease.handle != handle || handle >>> KIND_SHIFT != kind.tag()) {
            throw invalid(kind, name, handle);
        }
        return (Lease<T>) lease;
    }

    private static int slot(long handle) {
        return (int) (handle & SLOT_MASK);
    }

    private static long newSlot() {
        if (used > SLOT_MASK) {
            throw new OutOfMemoryError("too many handles");
        }
        if (used == slots.length()) {
            AtomicReferenceArray<@Nullable Lease<?>> larger = new AtomicReferenceArray<>(2 * used);
            for (int slot = 0; slot < used; slot++) {
                larger.setPlain(slot, slots.get(slot));
            }
            slots = larger;
        }
        return used++;
    }

    private static InvalidHandleException invalid(Kind<?> kind, String name, long handle) {
        long tag = handle >>> KIND_SHIFT;
        if (tag == kind.tag()) {
            return new InvalidHandleException(name + " is " + kind.noun() + " that has been destroyed");
        }
        String found = tag >= 1 && tag <= Kind.ALL.size()
                ? Kind.ALL.get((int) tag - 1).noun()
                : Long.toUnsignedString(handle) + ", which is no handle";
        return new InvalidHandleException(name + " must be " + kind.noun() + ", but is " + found);
    }
}
