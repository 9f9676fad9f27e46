package dev.estoc.shape;

import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;
import dev.estoc.query.PartLists;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.Reals;
import dev.estoc.shape.composite.BoxQueries;
import dev.estoc.shape.composite.Composite;

/** A shape of many parts, numbered from 0. Every query says which part it met. */
public abstract sealed class CompositeShape extends Shape permits TriMesh, Polyline, HeightField, Voxels, Compound {
    private final Composite composite;

    CompositeShape(Composite composite) {
        super(composite);
        this.composite = composite;
    }

    /** Returns how many numbers the parts take. Those of holes and of repeated voxels count, though no query gives them. */
    public int partCount() {
        return composite.partCount();
    }

    /** Returns the size of the off-heap block that holds the shape and its tree. A compound's children have their own. */
    public long byteSize() {
        return composite.byteSize();
    }

    /** Returns the parts that touch the box, in ascending order. */
    public int[] overlapBox(Aabb box) {
        return overlapBox(box, QueryOptions.DEFAULT);
    }

    /** Returns the parts that touch a box of the world, in ascending order. */
    public int[] overlapBox(Aabb box, QueryOptions options) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        return overlapBoxes(Reals.of(min.x(), min.y(), min.z(), max.x(), max.y(), max.z()), options)
                .parts();
    }

    /** Returns the parts that touch each box; see {@link #overlapBoxes(Reals, QueryOptions)}. */
    public PartLists overlapBoxes(Reals boxes) {
        return overlapBoxes(boxes, QueryOptions.DEFAULT);
    }

    /**
     * Returns the parts that touch each box.
     *
     * @param boxes min x, y, z and max x, y, z for each box. One with a NaN, or a min above its max, touches nothing
     */
    public PartLists overlapBoxes(Reals boxes, QueryOptions options) {
        return BoxQueries.overlap(composite, boxes, options);
    }
}
