package dev.estoc.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads for many short jobs in a row, such as the hundreds in a step of a world. Unlike {@link Workers}, a job allocates
 * nothing, and helpers spin between jobs before they park. The caller works too, and waits only for tasks that a helper
 * has begun, so a job ends even if no helper gets a core.
 */
public final class Crew {
    /** Runs every job on the calling thread. */
    public static final Crew ALONE = new Crew();

    private static final ThreadLocal<Crew> OWN = ThreadLocal.withInitial(Crew::new);

    /** Longer than the serial parts between the jobs of a step, and far shorter than a frame. */
    private static final long SPIN_NANOS = 300_000;

    private static final long IDLE_NANOS = 10_000_000_000L;

    /** A parked helper looks this often whether its caller has ended, as a server's virtual threads soon do. */
    private static final long NAP_NANOS = 50_000_000;

    private static final int SPINS_PER_YIELD = 256;

    /** The tasks that nobody has begun: the first in the low half, and the end in the high. */
    private final AtomicLong open = new AtomicLong();

    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final List<Helper> helpers = new ArrayList<>();
    private volatile int wanted;
    private @Nullable IntConsumer task;

    private Crew() {}

    /** The calling thread's crew, set to so many threads, or with 0 to the default. Within a job it is alone. */
    public static Crew of(int threads) {
        int count = threads == 0 ? Workers.defaultThreads() : threads;
        if (count == 1) {
            return ALONE;
        }
        Crew crew = OWN.get();
        if (crew.task != null) {
            return ALONE;
        }
        crew.wanted = count - 1;
        return crew;
    }

    public int threads() {
        return wanted + 1;
    }

    /**
     * Runs tasks 0 to {@code count - 1}, and returns or throws only when none is running. The caller takes them from the
     * start and helpers from the end, so that in job after job each finds its data in its own cache.
     */
    public void run(int count, IntConsumer task) {
        if (count < 2 || wanted == 0) {
            for (int index = 0; index < count; index++) {
                task.accept(index);
            }
            return;
        }
        this.task = task;
        finished.set(0);
        open.set((long) count << Integer.SIZE);
        for (int at = 0; at < Math.min(wanted, count - 1); at++) {
            rouse(at);
        }
        work(true);
        for (int spins = 1; finished.get() < count; spins++) {
            pause(spins);
        }
        this.task = null;
        switch (failure.getAndSet(null)) {
            case null -> {}
            case Error error -> throw error;
            case Throwable other -> throw (RuntimeException) other;
        }
    }

    private void rouse(int at) {
        if (at == helpers.size()) {
            helpers.add(new Helper(at));
        } else if (helpers.get(at).gone) {
            helpers.set(at, new Helper(at));
        } else if (helpers.get(at).parked) {
            helpers.get(at).parked = false;
            LockSupport.unpark(helpers.get(at).thread);
        }
    }

    /** Does tasks until none is open, and returns whether there was one. */
    private boolean work(boolean fromStart) {
        int done = 0;
        for (long range = open.get(); (int) range < (int) (range >>> Integer.SIZE); range = open.get()) {
            if (open.compareAndSet(range, fromStart ? range + 1 : range - (1L << Integer.SIZE))) {
                try {
                    Objects.requireNonNull(task).accept(fromStart ? (int) range : (int) (range >>> Integer.SIZE) - 1);
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                }
                done++;
            }
        }
        if (done > 0) {
            finished.addAndGet(done);
        }
        return done > 0;
    }

    @SuppressWarnings(
            "ThreadPriorityCheck") // With more threads than cores, the one that is waited for needs this core.
    private static void pause(int spins) {
        if (spins % SPINS_PER_YIELD == 0) {
            Thread.yield();
        } else {
            Thread.onSpinWait();
        }
    }

    /** A daemon thread that ends with its caller, or when it has long been idle. */
    private final class Helper implements Runnable {
        private final Thread owner = Thread.currentThread();
        private final int number;
        private final Thread thread;
        private volatile boolean parked;
        private volatile boolean gone;

        Helper(int number) {
            this.number = number;
            thread = Thread.ofPlatform()
                    .name("estoc-crew")
                    .daemon()
                    .inheritInheritableThreadLocals(false)
                    .start(this);
        }

        @Override
        public void run() {
            long idleSince = System.nanoTime();
            for (int spins = 1; ; spins++) {
                if (number < wanted && work(false)) {
                    idleSince = System.nanoTime();
                }
                pause(spins);
                long idle = spins % SPINS_PER_YIELD == 0 ? System.nanoTime() - idleSince : 0;
                if (idle > SPIN_NANOS) {
                    parked = true;
                    while (parked && owner.isAlive() && System.nanoTime() - idleSince < IDLE_NANOS) {
                        LockSupport.parkNanos(NAP_NANOS);
                    }
                    if (parked) {
                        gone = true;
                        return;
                    }
                    idleSince = System.nanoTime();
                }
            }
        }
    }
}
