package dev.estoc.planar.shape.composite;

import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.geometry.Figure;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.query.Feature;
import dev.estoc.shape.geometry.Probe;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Shapes at poses. Its skin is the skins of them all, those inside others too. */
public final class CompoundGeometry2 extends Composite2 {
    /** Whether a mesh or voxels are among its parts, at any depth. */
    public final boolean hasRegion;

    private final Pose2[] poses;
    private final Geometry2[] shapes;
    private final Lazy<ItemTree> tree;

    public CompoundGeometry2(Pose2[] poses, Geometry2[] shapes) {
        double[] boxes = new double[4 * shapes.length];
        Aabb2 whole = Aabb2.EMPTY;
        for (int part = 0; part < shapes.length; part++) {
            Aabb2 box = shapes[part].box(poses[part]);
            System.arraycopy(Flat.coordinates(box.min(), box.max()), 0, boxes, 4 * part, 4);
            whole = whole.union(box);
        }
        super(whole);
        this.poses = poses;
        this.shapes = shapes;
        hasRegion = Arrays.stream(shapes)
                .anyMatch(shape ->
                        shape instanceof Region || (shape instanceof CompoundGeometry2 inner && inner.hasRegion));
        tree = new Lazy<>(() -> new ItemTree(boxes, false));
    }

    public Pose2 pose(int part) {
        return poses[part];
    }

    public Geometry2 shape(int part) {
        return shapes[part];
    }

    @Override
    public ItemTree parts() {
        return tree.get();
    }

    @Override
    public ItemTree skin() {
        return tree.get();
    }

    @Override
    public int partOf(int item) {
        return item;
    }

    /** The probe's child, with its ray or point in a part's space. */
    private Probe enter(int part, Probe probe) {
        double cos = poses[part].rotation().cos();
        double sin = poses[part].rotation().sin();
        double x = probe.x - poses[part].position().x();
        double y = probe.y - poses[part].position().y();
        Probe child = probe.child();
        child.setOrigin(cos * x + sin * y, cos * y - sin * x, 0);
        child.setDirection(cos * probe.dx + sin * probe.dy, cos * probe.dy - sin * probe.dx, 0);
        child.limit = probe.limit;
        return child;
    }

    /** Makes the child's result the probe's. */
    private Probe leave(int part, Probe probe) {
        double cos = poses[part].rotation().cos();
        double sin = poses[part].rotation().sin();
        Vec2 at = poses[part].position();
        Probe child = probe.child();
        Lone.copyHit(child, probe);
        probe.part = part;
        probe.setNormal(cos * child.nx - sin * child.ny, sin * child.nx + cos * child.ny, 0);
        probe.setNearest(cos * child.px - sin * child.py + at.x(), sin * child.px + cos * child.py + at.y(), 0);
        return probe;
    }

    @Override
    boolean cast(int item, Probe probe) {
        boolean hit = shapes[item].castRay(enter(item, probe), false);
        if (hit) {
            leave(item, probe);
        }
        return hit;
    }

    @Override
    void castAll(int item, Probe probe, Consumer<Probe> visitor) {
        shapes[item].castAll(enter(item, probe), _ -> visitor.accept(leave(item, probe)));
    }

    @Override
    double distance(int item, Probe probe) {
        Probe child = enter(item, probe);
        return shapes[item].nearest(child) ? child.t : Double.POSITIVE_INFINITY;
    }

    @Override
    void describeNearest(int item, Probe probe) {
        Probe child = enter(item, probe);
        child.limit = Double.POSITIVE_INFINITY;
        shapes[item].nearest(child);
        leave(item, probe);
    }

    @Override
    boolean holds(int part, Probe probe) {
        return shapes[part].contains(enter(part, probe));
    }

    @Override
    public BoundingSphere boundingSphere() {
        return box().halfExtents().isFinite()
                ? super.boundingSphere()
                : new BoundingSphere(Vec3.ZERO, Double.MAX_VALUE);
    }

    @Override
    public MassProperties2 mass() {
        return MassProperties2.sum(IntStream.range(0, shapes.length)
                .mapToObj(part -> shapes[part].mass().transformBy(poses[part]))
                .toList());
    }

    /** A part that has parts of its own gives none, since the feature does not say which of those it is on. */
    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        checkPart(part, shapes.length);
        return shapes[part] instanceof Composite2
                ? Optional.empty()
                : shapes[part]
                        .featureNormal(0, feature)
                        .map(normal -> Flat.lift(poses[part].transformVector(Flat.drop(normal))));
    }

    @Override
    public double linearThickness() {
        return Arrays.stream(shapes)
                .mapToDouble(Geometry2::linearThickness)
                .min()
                .orElse(0);
    }

    @Override
    public Figure segments(int subdivisions) {
        return join(shape -> shape.segments(subdivisions));
    }

    @Override
    public Figure triangles(int subdivisions) {
        return join(shape -> shape.triangles(subdivisions));
    }

    private Figure join(Function<Geometry2, Figure> figure) {
        List<Figure> placed = IntStream.range(0, shapes.length)
                .mapToObj(part -> figure.apply(shapes[part]).transformBy(poses[part]))
                .toList();
        return Figure.join(placed);
    }
}
