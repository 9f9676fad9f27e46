package dev.estoc.ffm;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * Takes turns on some worlds: many readers at once, or one editor. No call can wait for ever, since locks are always taken
 * in one order, and a thread that has a turn already, as in a progress callback, never waits for another.
 */
final class WorldLocks {
    private static final ThreadLocal<int[]> TURNS = ThreadLocal.withInitial(() -> new int[1]);

    private final HostWorld[] worlds;

    /** One world's lock, and its place in the order. */
    static final class Lock {
        private static final AtomicLong MADE = new AtomicLong();

        private final long order = MADE.incrementAndGet();
        private final ReentrantReadWriteLock both = new ReentrantReadWriteLock();

        private java.util.concurrent.locks.Lock side(boolean edits) {
            return edits ? both.writeLock() : both.readLock();
        }
    }

    /** Lasts until it is closed, on the thread that took it. */
    final class Turn implements AutoCloseable {
        private final int[] turns = TURNS.get();
        private final boolean nested = turns[0]++ > 0;
        private final boolean edits;
        private int taken;

        private Turn(boolean edits) {
            this.edits = edits;
        }

        private void takeAll() {
            for (; taken < worlds.length; taken++) {
                Lock lock = worlds[taken].lock();
                if (!nested) {
                    lock.side(edits).lock();
                } else if ((edits && lock.both.isWriteLockedByCurrentThread())
                        || !lock.side(edits).tryLock()) {
                    throw new IllegalStateException(
                            "the world is in another call, for which a callback cannot wait: do this after the callback");
                }
            }
        }

        @Override
        public void close() {
            try {
                for (int at = 0; edits && at < taken; at++) {
                    worlds[at].dropShapes();
                }
            } finally {
                turns[0]--;
                while (taken > 0) {
                    worlds[--taken].lock().side(edits).unlock();
                }
            }
        }
    }

    WorldLocks(List<HostWorld> worlds) {
        this.worlds = worlds.stream()
                .distinct()
                .sorted(Comparator.comparingLong(world -> world.lock().order))
                .toArray(HostWorld[]::new);
    }

    Turn read() {
        return take(false);
    }

    Turn edit() {
        return take(true);
    }

    private Turn take(boolean edits) {
        Turn turn = new Turn(edits);
        try {
            turn.takeAll();
            return turn;
        } catch (RuntimeException | Error failure) {
            turn.close();
            throw failure;
        }
    }
}
