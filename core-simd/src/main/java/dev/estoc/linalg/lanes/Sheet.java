// twins: float
package dev.estoc.linalg.lanes;

import static dev.estoc.linalg.lanes.Slots.MATRICES;
import static dev.estoc.linalg.lanes.Slots.MAX_SIZE;
import static dev.estoc.linalg.lanes.Slots.STATUS;

import dev.estoc.internal.Scratch;

/**
 * One thread's working memory, laid out as {@link Slots} says. It takes a job's matrices a few at a time: spreads them
 * over the strips, runs the operation, and packs the results. So a result may replace its own input.
 */
final class Sheet {
    static final Scratch<Sheet> SCRATCH = new Scratch<>(Sheet::new);

    private final double[] strips = new double[Slots.LENGTH];

    /** Matrices as they lie in the caller's buffer. */
    private final double[] packed = new double[MATRICES * MAX_SIZE * MAX_SIZE];

    /** Returns how many of the matrices had no answer. */
    int run(StackJob job, long first, int length) {
        int failed = 0;
        boolean streams = job.streams();
        for (int done = 0; done < length; done += MATRICES) {
            if (streams) {
                done += StreamedInverses.run(
                        job.sources.getFirst(), job.results.getFirst(), first + done, length - done);
            }
            failed += done < length ? runFew(job, first + done, Math.min(MATRICES, length - done)) : 0;
        }
        return failed;
    }

    private int runFew(StackJob job, long first, int count) {
        for (int i = 0; i < job.inputs.size(); i++) {
            StackJob.Port input = job.inputs.get(i);
            input.column().read(first, count, packed);
            Packing.spread(packed, strips, input.places(), input.width(), count);
        }
        Strips.fill(strips, count, STATUS, 0);
        compute(job, count);
        int failed = Strips.anyNaN(strips, count, STATUS) ? blankFailures(job, count) : 0;
        for (int i = 0; i < job.outputs.size(); i++) {
            StackJob.Port output = job.outputs.get(i);
            Packing.pack(strips, packed, output.places(), output.width(), count);
            output.column().write(first, count, packed);
        }
        return failed;
    }

    private void compute(StackJob job, int count) {
        switch (job.operation) {
            case MULTIPLY -> Products.multiply(strips, count, job.rows, job.inner, job.columns);
            case INVERT -> Inverses.invert(strips, count, job.rows);
            case DETERMINANT -> Inverses.determinant(strips, count, job.rows);
            case SOLVE -> Elimination.solve(strips, count, job.rows, Slots.B, job.columns);
            case SYMMETRIC_EIGEN -> JacobiEigen.decompose(strips, count, job.rows);
            case SVD -> JacobiSvd.decompose(strips, count, job.rows);
            case POLAR -> JacobiSvd.polar(strips, count, job.rows);
            // only: double
            case TRANSFORM -> job.affine.apply(strips, count, job.rows);
            // end
            // float: case TRANSFORM -> throw new IllegalStateException("points are moved in double");
        }
    }

    private int blankFailures(StackJob job, int count) {
        int failed = 0;
        for (int lane = 0; lane < count; lane++) {
            if (Double.isNaN(strips[STATUS + lane])) {
                failed++;
                for (int i = 0; i < job.outputs.size(); i++) {
                    StackJob.Port output = job.outputs.get(i);
                    for (int at = 0; at < output.width(); at++) {
                        strips[output.places()[at] + lane] = Double.NaN;
                    }
                }
            }
        }
        return failed;
    }
}
