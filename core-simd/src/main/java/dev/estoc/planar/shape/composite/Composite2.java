package dev.estoc.planar.shape.composite;

import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.shape.geometry.Kernels;
import dev.estoc.shape.geometry.Probe;
import java.util.function.Consumer;

/**
 * A shape of many parts, with two trees that are built when first needed. One is over the parts. The other is over the
 * items of the skin, where rays and closest points end: those parts again, or the segments round what they fill.
 */
public abstract sealed class Composite2 extends Geometry2 permits Edged, CompoundGeometry2 {
    private static final Kernels KERNELS = new Kernels(TreeRays::new, TreePoints::new);

    /** The middle of its box, and half the size. */
    public final Vec2 center;

    public final Vec2 half;
    private final Aabb2 box;

    Composite2(Aabb2 box) {
        this.box = box;
        half = box.halfExtents();
        center = half.isFinite() ? box.center() : Vec2.ZERO;
    }

    /** The box round x, y pairs. */
    static Aabb2 boxAround(double[] xy) {
        double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int at = 0; at < xy.length; at++) {
            low[at % 2] = Math.min(low[at % 2], xy[at]);
            high[at % 2] = Math.max(high[at % 2], xy[at]);
        }
        return new Aabb2(new Vec2(low[0], low[1]), new Vec2(high[0], high[1]));
    }

    public abstract ItemTree parts();

    public abstract ItemTree skin();

    /** The part that an item of the skin belongs to. */
    public abstract int partOf(int item);

    /** The part that an item of {@link #parts} is. Only holes and repeats make the two numbers differ. */
    public int number(int item) {
        return item;
    }

    /** Finds the probe's first hit on an item of the skin, as a hollow {@link #castRay} would. */
    abstract boolean cast(int item, Probe probe);

    abstract void castAll(int item, Probe probe, Consumer<Probe> visitor);

    /** The probe's distance from an item of the skin. Beyond its limit, any greater number will do. */
    abstract double distance(int item, Probe probe);

    /** Sets all that {@link #nearest} does, for an item of the skin. */
    abstract void describeNearest(int item, Probe probe);

    /** Whether a part holds the probe's point. */
    abstract boolean holds(int part, Probe probe);

    /** Whether some parts are segments that go round an inside. */
    public boolean encloses() {
        return false;
    }

    /** What a part adds to the winding number of a point, counted along the ray from it toward {@code sign} x. */
    int winding(int part, double x, double y, double sign) {
        return 0;
    }

    /** The box in the shape's own space. */
    public final Aabb2 box() {
        return box;
    }

    @Override
    public Aabb2 box(Pose2 pose) {
        return box.transformBy(pose);
    }

    @Override
    public final Kernels kernels() {
        return KERNELS;
    }

    @Override
    public final boolean castRay(Probe probe, boolean solid) {
        try (Lone lone = Lone.borrow()) {
            int holder = solid ? lone.holder(this, probe) : Holders.OUTSIDE;
            int item = lone.first(this, probe);
            boolean hit = item >= 0 && cast(item, probe);
            return (holder != Holders.OUTSIDE && startsInside(holder, probe, hit && probe.t == 0)) || hit;
        }
    }

    /** Makes the probe's result that of a solid ray from a held point, unless it has a hit on the skin right there. */
    final boolean startsInside(int holder, Probe probe, boolean onSkin) {
        if (!onSkin) {
            probe.part = holder >= 0 ? number(holder) : partOf(nearestItem(probe.x, probe.y));
            probe.setInterior();
        }
        return !onSkin;
    }

    /** The item of the skin that is nearest to a point, or -1 if there is none. */
    public final int nearestItem(double x, double y) {
        try (Lone lone = Lone.borrow()) {
            return lone.nearest(this, x, y, Double.POSITIVE_INFINITY);
        }
    }

    @Override
    public final void castAll(Probe probe, Consumer<Probe> visitor) {
        try (Lone lone = Lone.borrow()) {
            lone.castAll(this, probe, visitor);
        }
    }

    @Override
    public final boolean nearest(Probe probe) {
        try (Lone lone = Lone.borrow()) {
            int item = lone.nearest(this, probe.x, probe.y, probe.limit);
            if (item >= 0) {
                describeNearest(item, probe);
            }
            return item >= 0;
        }
    }

    @Override
    public final boolean contains(Probe probe) {
        try (Lone lone = Lone.borrow()) {
            return lone.holder(this, probe) != Holders.OUTSIDE;
        }
    }

    @Override
    public double angularThickness() {
        return Math.PI / 4;
    }
}
