package dev.estoc.planar.shape.composite;

import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.shape.geometry.Figure;
import dev.estoc.planar.shape.geometry.Polygon;
import dev.estoc.shape.geometry.Probe;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A composite whose parts are polygons, and whose skin is segments. */
public abstract sealed class Edged extends Composite2 permits PolylineGeometry2, Region {
    /** The part that each item is, in rising order, if holes or repeats make the two numbers differ. */
    private final int @Nullable [] numbers;

    Edged(Aabb2 box, int @Nullable [] numbers) {
        super(box);
        this.numbers = numbers;
    }

    @Override
    public final int number(int item) {
        return numbers == null ? item : numbers[item];
    }

    /** The item that a part is, among so many. It refuses a part that the shape does not have. */
    final int item(int part, int count) {
        int item = numbers == null ? part : Arrays.binarySearch(numbers, part);
        if (numbers != null && item < 0) {
            throw new IllegalArgumentException("part is " + part + ", which is a hole, a repeat, or not in the shape");
        }
        checkPart(item, count);
        return item;
    }

    /** The skin, in the order of the parts that it belongs to. */
    public abstract Edges edges();

    public abstract void load(int part, Polygon into);

    /** Sets the part, feature and weights of the point that is a share of the way along a segment of the skin. */
    abstract void describe(int edge, double share, Probe probe);

    @Override
    public final ItemTree skin() {
        return edges().tree();
    }

    @Override
    final boolean cast(int item, Probe probe) {
        double share = edges().cast(item, probe);
        if (share >= 0) {
            describe(item, share + 0.0, probe);
        }
        return share >= 0;
    }

    @Override
    final void castAll(int item, Probe probe, Consumer<Probe> visitor) {
        if (cast(item, probe)) {
            visitor.accept(probe);
        }
    }

    @Override
    final double distance(int item, Probe probe) {
        edges().project(item, probe);
        return probe.t;
    }

    @Override
    final void describeNearest(int item, Probe probe) {
        describe(item, edges().project(item, probe), probe);
    }

    @Override
    public final Figure segments(int subdivisions) {
        return edges().figure;
    }

    @Override
    public double linearThickness() {
        return 0;
    }
}
