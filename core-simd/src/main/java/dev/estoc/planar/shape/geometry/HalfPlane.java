package dev.estoc.planar.shape.geometry;

import dev.estoc.math.Aabb;
import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.query.Feature;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.HalfSpaceGeometry;
import dev.estoc.shape.geometry.Probe;
import java.util.Optional;
import java.util.function.Consumer;

/** What the plane z = 0 cuts from an upright half-space. Its boundary is an edge, where that one's is a face. */
public final class HalfPlane extends Geometry2 {
    public final Vec2 normal;

    /** The origin as a polygon of one vertex, with this normal. */
    public final Polygon marker = new Polygon(new double[2], 0);

    private final HalfSpaceGeometry space;

    public HalfPlane(Vec2 normal) {
        this.normal = normal;
        marker.normals = Flat.coordinates(normal);
        space = new HalfSpaceGeometry(Flat.lift(normal));
    }

    private static boolean renamed(boolean found, Probe probe) {
        probe.feature = probe.feature == Features.INTERIOR ? Features.INTERIOR : Features.edge(0);
        return found;
    }

    @Override
    public boolean castRay(Probe probe, boolean solid) {
        return renamed(space.castRay(probe, solid), probe);
    }

    @Override
    public void castAll(Probe probe, Consumer<Probe> visitor) {
        if (castRay(probe, false)) {
            visitor.accept(probe);
        }
    }

    @Override
    public boolean nearest(Probe probe) {
        return renamed(space.nearest(probe), probe);
    }

    @Override
    public boolean contains(Probe probe) {
        return space.contains(probe);
    }

    @Override
    public Aabb2 box(Pose2 pose) {
        Aabb box = new HalfSpaceGeometry(Flat.lift(pose.transformVector(normal))).bounds();
        return new Aabb2(
                Flat.drop(box.min()).add(pose.position()), Flat.drop(box.max()).add(pose.position()));
    }

    @Override
    public BoundingSphere boundingSphere() {
        return space.boundingSphere();
    }

    @Override
    public MassProperties2 mass() {
        return MassProperties2.ZERO;
    }

    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        checkPart(part, 1);
        Features.check(feature, 0, 1, 0);
        return feature.kind() == Feature.Kind.EDGE ? Optional.of(space.normal) : Optional.empty();
    }

    @Override
    public double linearThickness() {
        return space.linearThickness();
    }

    @Override
    public double angularThickness() {
        return space.angularThickness();
    }

    @Override
    public Figure segments(int subdivisions) {
        return Figure.EMPTY;
    }

    @Override
    public Figure triangles(int subdivisions) {
        return Figure.EMPTY;
    }
}
