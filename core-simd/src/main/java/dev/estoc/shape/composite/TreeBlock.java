package dev.estoc.shape.composite;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.Tree;
import dev.estoc.bvh.TreeBuilder;
import dev.estoc.internal.Workers;
import dev.estoc.math.Aabb;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.BuildOptions;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One off-heap block with a shape's trees and arrays. A leaf of such a tree is one item, under its own number. */
public final class TreeBlock {
    /** The items of one tree. */
    @FunctionalInterface
    public interface Items {
        /** Writes min x, y, z and max x, y, z of an item, or returns false to leave it out. */
        boolean box(int item, double[] into);
    }

    final MemorySegment memory;

    private final boolean inArena;
    private final Tree[] trees;
    private final MemorySegment[] arrays;

    /** Min x, y, z and max x, y, z of the items of the first tree, which takes in those of the others. */
    private final double[] bounds = new double[6];

    /** Builds a tree for each choice of the items numbered under {@code count}, and copies the arrays after them. */
    public TreeBlock(int count, List<Items> choices, BuildOptions options, MemorySegment... sources) {
        float[] boxes = new float[6 * count];
        int[] counts = new int[choices.size()];
        clear(bounds);
        Arrays.setAll(counts, tree -> measure(choices.get(tree), count));
        Frame frame = Frame.around(bounds);
        Workers workers = new Workers(options.threads(), IntStream.of(counts).sum(), options.progress()::report);
        TreeBuilder[] builders = new TreeBuilder[counts.length];
        long bytes = 0;
        for (int tree = 0; tree < counts.length; tree++) {
            builders[tree] = TreeBuilder.ofLeaves(frame, counts[tree]);
            enter(choices.get(tree), frame, builders[tree], boxes);
            builders[tree].build(workers);
            bytes += (long) builders[tree].nodeCount() * Tree.NODE_BYTES;
        }
        memory = Blocks.allocate(
                options,
                bytes + Stream.of(sources).mapToLong(MemorySegment::byteSize).sum());
        inArena = options.arena().isPresent();
        trees = new Tree[counts.length];
        arrays = new MemorySegment[sources.length];
        long at = 0;
        for (int tree = 0; tree < trees.length; tree++) {
            trees[tree] = builders[tree].write(
                    memory.asSlice(at, (long) builders[tree].nodeCount() * Tree.NODE_BYTES), frame);
            trees[tree].fit(boxes);
            at += trees[tree].nodes().byteSize();
        }
        for (int array = 0; array < arrays.length; array++) {
            arrays[array] = memory.asSlice(at, sources[array].byteSize()).copyFrom(sources[array]);
            at += sources[array].byteSize();
        }
        workers.finish();
    }

    /** Makes a box hold nothing. */
    static void clear(double[] box) {
        Arrays.fill(box, 0, 3, Double.POSITIVE_INFINITY);
        Arrays.fill(box, 3, 6, Double.NEGATIVE_INFINITY);
    }

    /** Grows a box round a point. */
    static void grow(double[] box, double[] points, int at) {
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Math.min(box[axis], points[at + axis]);
            box[axis + 3] = Math.max(box[axis + 3], points[at + axis]);
        }
    }

    public Tree tree(int index) {
        return trees[index];
    }

    MemorySegment array(int index) {
        return arrays[index];
    }

    Aabb bounds() {
        return new Aabb(Triples.get(bounds, 0), Triples.get(bounds, 3));
    }

    List<MemorySegment> arenaBlocks() {
        return inArena ? List.of(memory) : List.of();
    }

    /** Grows the bounds round some items, and counts them. */
    private int measure(Items items, int count) {
        double[] box = new double[6];
        int chosen = 0;
        for (int item = 0; item < count; item++) {
            if (items.box(item, box)) {
                grow(bounds, box, 0);
                grow(bounds, box, 3);
                chosen++;
            }
        }
        return chosen;
    }

    private static void enter(Items items, Frame frame, TreeBuilder builder, float[] boxes) {
        double[] box = new double[6];
        for (int item = 0, chosen = 0; item < boxes.length / 6; item++) {
            if (items.box(item, box)) {
                for (int axis = 0; axis < 3; axis++) {
                    builder.setExtent(chosen, axis, box[axis], box[axis + 3]);
                    boxes[6 * item + axis] = (float) frame.place(axis, box[axis]);
                    boxes[6 * item + axis + 3] = (float) frame.place(axis, box[axis + 3]);
                }
                builder.renumber(chosen++, item);
            }
        }
    }
}
