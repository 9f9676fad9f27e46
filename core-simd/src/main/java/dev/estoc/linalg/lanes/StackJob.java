package dev.estoc.linalg.lanes;

import dev.estoc.internal.Batch;
import dev.estoc.internal.Column;
import dev.estoc.internal.Platform;
import dev.estoc.query.batch.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One batch call: checks that its buffers fit together, and shares it between threads. */
public final class StackJob {
    /** A buffer, with the numbers in each of its matrices, and their {@link Operand#places}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Port(Column column, int width, int[] places) {}

    private static final int MAX_BLOCK = 1 << 14;

    final Operation operation;
    final List<Operand> sources;
    final List<Operand> results = new ArrayList<>();
    final List<Port> inputs = new ArrayList<>();
    final List<Port> outputs = new ArrayList<>();

    /** The shape of the first input, and the columns of the last. */
    final int rows;

    final int inner;
    final int columns;

    Affine affine = Affine.IDENTITY;

    private final long count;
    private final Batch batch;
    private int nextOutput;

    /** Starts a job on one input or two, of which either may be a lone matrix that stands for all. */
    public StackJob(Operation operation, int threads, Operand... sources) {
        Platform.requireVectorApi();
        Operand first = sources[0];
        Operand last = sources[sources.length - 1];
        if (first.count() != last.count() && first.count() != 1 && last.count() != 1) {
            throw new IllegalArgumentException(first.name() + " holds " + first.count() + " matrices and " + last.name()
                    + " holds " + last.count() + ": they must hold the same number, or one of them a single matrix");
        }
        this.operation = operation;
        this.sources = List.of(sources);
        rows = first.rows();
        inner = first.columns();
        columns = last.columns();
        count = first.count() == 1 ? last.count() : first.count();
        batch = new Batch(count, threads, _ -> true);
        for (Operand source : sources) {
            Column column = batch.input(Columns.input(source.values(), source.width()));
            inputs.add(port(column, source, inputs.isEmpty() ? Slots.A : Slots.B));
        }
    }

    /** Takes the operation's next output, or passes over it if it is null. */
    public StackJob output(@Nullable Operand result, int rows, int columns) {
        int slot = operation.outputSlot(nextOutput++);
        if (result == null) {
            return this;
        }
        if (result.rows() != rows || result.columns() != columns) {
            throw new IllegalArgumentException(result.name() + " holds " + result.rows() + "x" + result.columns()
                    + " matrices, but the results are " + rows + "x" + columns);
        }
        checkOverlaps(result);
        results.add(result);
        Column column = batch.output(result.name(), Columns.reals(result.values(), result.width()));
        outputs.add(port(column, result, slot));
        return this;
    }

    /** Gives {@link Operation#TRANSFORM} its map. */
    public StackJob by(Affine affine) {
        this.affine = affine;
        return this;
    }

    /** Returns how many matrices had no answer. */
    public long run() {
        // Points are moved in double, since a float has too few digits for a pose that is far from the origin.
        boolean floats = operation != Operation.TRANSFORM && allFloats(sources) && allFloats(results);
        AtomicLong failed = new AtomicLong();
        batch.run(MAX_BLOCK, (first, length) -> {
            if (floats) {
                FloatSheet.SCRATCH.use(sheet -> failed.addAndGet(sheet.run(this, first, length)));
            } else {
                Sheet.SCRATCH.use(sheet -> failed.addAndGet(sheet.run(this, first, length)));
            }
        });
        return failed.get();
    }

    /** Whether {@link StreamedInverses} can take the buffers. A confined one may have a copy standing in for it. */
    boolean streams() {
        return operation == Operation.INVERT
                && rows == 3
                && sources.getFirst().isSharedOffHeap()
                && results.getFirst().isSharedOffHeap()
                && sources.getFirst().values().isFloat()
                        == results.getFirst().values().isFloat();
    }

    private Port port(Column column, Operand operand, int slot) {
        return new Port(column, operand.width(), operand.places(slot, (int) Math.min(count, Slots.MATRICES)));
    }

    private void checkOverlaps(Operand result) {
        for (Operand source : sources) {
            // A lone matrix is copied before anything is written.
            if (source.count() > 1 && result.overlaps(source) && !result.coincides(source)) {
                throw new IllegalArgumentException(result.name() + " overlaps " + source.name()
                        + ": use separate buffers, or the very same one with elements of the same size");
            }
        }
        for (Operand other : results) {
            if (result.overlaps(other)) {
                throw new IllegalArgumentException(
                        result.name() + " overlaps " + other.name() + ": give each output a buffer of its own");
            }
        }
    }

    private static boolean allFloats(List<Operand> operands) {
        for (Operand operand : operands) {
            if (!operand.values().isFloat()) {
                return false;
            }
        }
        return true;
    }
}
