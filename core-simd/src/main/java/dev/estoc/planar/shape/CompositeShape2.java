package dev.estoc.planar.shape;

import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.shape.composite.BoxOverlaps;
import dev.estoc.planar.shape.composite.Composite2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.query.PartLists;
import dev.estoc.query.Reals;

/** A shape of many parts, numbered from 0. Every query says which part it met. The first query builds its tree. */
public abstract sealed class CompositeShape2 extends Shape2
        permits Polyline2, HeightField2, TriMesh2, Voxels2, Compound2 {
    private final int partCount;

    CompositeShape2(Composite2 composite, int partCount) {
        super(composite);
        this.partCount = partCount;
    }

    /** Returns how many numbers the parts take. Those of holes and of repeated voxels count, though no query gives them. */
    public int partCount() {
        return partCount;
    }

    /** Returns the parts that touch the box, in ascending order. */
    public int[] overlapBox(Aabb2 box) {
        return overlapBox(box, QueryOptions2.DEFAULT);
    }

    /** Returns the parts that touch a box of the world, in ascending order. */
    public int[] overlapBox(Aabb2 box, QueryOptions2 options) {
        return overlapBoxes(Reals.of(Flat.coordinates(box.min(), box.max())), options)
                .parts();
    }

    /** Returns the parts that touch each box; see {@link #overlapBoxes(Reals, QueryOptions2)}. */
    public PartLists overlapBoxes(Reals boxes) {
        return overlapBoxes(boxes, QueryOptions2.DEFAULT);
    }

    /**
     * Returns the parts that touch each box.
     *
     * @param boxes min x, y and max x, y for each box. One with a NaN, or a min above its max, touches nothing
     */
    public PartLists overlapBoxes(Reals boxes, QueryOptions2 options) {
        return BoxOverlaps.of((Composite2) geometry, boxes, options);
    }
}
