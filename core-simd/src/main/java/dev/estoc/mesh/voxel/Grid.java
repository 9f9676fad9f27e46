package dev.estoc.mesh.voxel;

import static dev.estoc.hull.Stages.stage;

import dev.estoc.Progress;
import dev.estoc.mesh.CellState;
import dev.estoc.mesh.Fill;
import dev.estoc.mesh.VoxelOptions;
import dev.estoc.query.PartLists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** A voxelized model of either dimension. */
public final class Grid {
    public final Layout layout;
    public final Runs surface;
    public final Runs inside;

    /** Whether an inside cell can be next to an outside one, as where the winding number spans a hole. */
    public final boolean leaks;

    public Grid(Model model, VoxelOptions options) {
        layout = new Layout(model, options);
        leaks = options.fill() == Fill.WINDING && !model.isClosed();
        double share = leaks ? 0.05 : 0.7;
        surface = surface(layout, stage(options.progress(), 0, share));
        inside = Filling.inside(
                layout, surface, options.fill(), leaks, options.threads(), stage(options.progress(), share, 1));
        boolean _ = options.progress().report(1);
    }

    public CellState state(int x, int y, int z) {
        long key = Cell.key(
                Objects.checkIndex(x, layout.counts[0]),
                Objects.checkIndex(y, layout.counts[1]),
                Objects.checkIndex(z, layout.counts[2]));
        return surface.contains(key) ? CellState.SURFACE : inside.contains(key) ? CellState.INSIDE : CellState.OUTSIDE;
    }

    public int count(int axis) {
        return layout.counts[Objects.checkIndex(axis, layout.dimension)];
    }

    /** 0 for each outside cell, 1 for a surface cell and 2 for an inside one, with x varying fastest. */
    public byte[] states() {
        byte[] states = new byte[(int) layout.cellCount()];
        paint(states, surface, 1);
        paint(states, inside, 2);
        return states;
    }

    /** The cells in any of some states. */
    public Runs cells(CellState... states) {
        Runs cells = Runs.EMPTY;
        for (CellState state : states) {
            cells = cells.union(
                    switch (state) {
                        case SURFACE -> surface;
                        case INSIDE -> inside;
                        case OUTSIDE -> layout.allCells().minus(surface.union(inside), 0);
                    });
        }
        return cells;
    }

    /** The primitives that touch each surface cell. */
    public PartLists primitives() {
        int[] offsets = new int[(int) surface.cellCount() + 1];
        forEachTouch(Progress.NONE, (cell, _) -> offsets[cell + 1]++);
        for (int cell = 1; cell < offsets.length; cell++) {
            offsets[cell] = Runs.checkLength((long) offsets[cell] + offsets[cell - 1]);
        }
        int[] parts = new int[offsets[offsets.length - 1]];
        int[] next = offsets.clone();
        forEachTouch(Progress.NONE, (cell, primitive) -> parts[next[cell]++] = primitive);
        return new PartLists(offsets, parts);
    }

    /** The signed distance at each cell's centre, with x varying fastest. */
    public double[] signedDistances(int threads, Progress progress) {
        double[] distances = new double[(int) layout.cellCount()];
        layout.allCells().inBatches(progress, cells -> {
            double[] batch = layout.model.signedDistances(layout.lattice.points(cells, 0.5), threads);
            System.arraycopy(batch, 0, distances, layout.place(cells[0]), batch.length);
        });
        boolean _ = progress.report(1);
        return distances;
    }

    @Override
    public String toString() {
        return Arrays.toString(Arrays.copyOf(layout.counts, layout.dimension))
                        .replace(",", " x")
                        .replace("]", " cells, ")
                + surface.cellCount() + " on the surface, " + inside.cellCount() + " inside]";
    }

    /** Takes the number of a surface cell, and a primitive that touches it. */
    @FunctionalInterface
    public interface Touch {
        void take(int cell, int primitive);
    }

    /** Visits the touches in the order of the primitives. */
    public void forEachTouch(Progress progress, Touch touch) {
        int[] firstCells = new int[surface.size()];
        for (int run = 1; run < firstCells.length; run++) {
            firstCells[run] = firstCells[run - 1] + (int) (surface.end(run - 1) - surface.start(run - 1));
        }
        Rasterizer.scan(layout, progress, (primitive, from, to, y, z) -> {
            long key = Cell.key(from, y, z);
            int run = surface.find(key);
            int first = firstCells[run] + (int) (key - surface.start(run));
            for (int cell = first; cell < first + to - from; cell++) {
                touch.take(cell, primitive);
            }
        });
    }

    private void paint(byte[] states, Runs cells, int state) {
        for (int run = 0; run < cells.size(); run++) {
            int from = layout.place(cells.start(run));
            Arrays.fill(states, from, from + (int) (cells.end(run) - cells.start(run)), (byte) state);
        }
    }

    private static Runs surface(Layout layout, Progress progress) {
        int width = layout.counts[0];
        int height = layout.counts[1];
        BitSet touched = new BitSet((int) layout.cellCount());
        Rasterizer.scan(layout, progress, (_, from, to, y, z) -> {
            int row = width * (y + height * z);
            touched.set(row + from, row + to);
        });
        Runs.Builder surface = new Runs.Builder();
        for (int from = touched.nextSetBit(0); from >= 0; ) {
            int end = touched.nextClearBit(from);
            while (from < end) {
                int row = from / width;
                int length = Math.min(end - from, width - from % width);
                long key = Cell.key(from % width, row % height, row / height);
                surface.add(key, key + length);
                from += length;
            }
            from = touched.nextSetBit(end);
        }
        return surface.build();
    }
}
