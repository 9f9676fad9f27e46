package dev.estoc.mesh.polygon;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;

/** One stage's share of the progress of a job on one thread. Reports throw if the job is cancelled. */
public final class Pace {
    private static final int STEPS = 1 << 20;

    /** Reading the clock costs as much as a small piece of work, so only one call in this many does. */
    private static final int CALLS_PER_LOOK = 64;

    private final Job job;
    private final double start;
    private final double share;

    private static final class Job {
        final Workers workers;
        long reached;
        int calls;

        Job(Progress progress) {
            workers = new Workers(1, STEPS, progress::report);
        }
    }

    /** Starts a job. */
    public Pace(Progress progress) {
        this(new Job(progress), 0, 1);
    }

    private Pace(Job job, double start, double share) {
        this.job = job;
        this.start = start;
        this.share = share;
    }

    /** The stage that runs between two fractions of this one. */
    public Pace stage(double from, double to) {
        return new Pace(job, start + share * from, share * (to - from));
    }

    /** Says how much of the stage is done. The job's progress never goes back. */
    public void reach(long done, long total) {
        if (++job.calls % CALLS_PER_LOOK == 0) {
            long steps = Math.max(job.reached, (long) (STEPS * (start + share * (double) done / (double) total)));
            job.workers.advance(steps - job.reached);
            job.reached = steps;
        }
    }

    /** Lets the job be cancelled, without saying how far it is. */
    public void pulse() {
        reach(0, 1);
    }

    /** Reports that the whole job is done. */
    public void finish() {
        job.workers.finish();
    }
}
