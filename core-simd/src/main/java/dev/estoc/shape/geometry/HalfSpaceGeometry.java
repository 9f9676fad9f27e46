package dev.estoc.shape.geometry;

import dev.estoc.math.Aabb;
import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.Optional;
import java.util.function.Consumer;

/** The points whose height along a unit normal is at most zero. */
public final class HalfSpaceGeometry extends Geometry {
    public final Vec3 normal;

    public HalfSpaceGeometry(Vec3 normal) {
        this.normal = normal;
    }

    private double height(Probe p) {
        return normal.x() * p.x + normal.y() * p.y + normal.z() * p.z;
    }

    private void describe(Probe probe) {
        probe.setWholeShape();
        probe.feature = Features.face(0);
        probe.setNormal(normal.x(), normal.y(), normal.z());
    }

    @Override
    public boolean castRay(Probe p, boolean solid) {
        describe(p);
        double height = height(p);
        if (solid && height < 0) {
            p.setInterior();
            return true;
        }
        p.t = height == 0 ? 0 : -height / (normal.x() * p.dx + normal.y() * p.dy + normal.z() * p.dz);
        return p.t >= 0 && p.t <= p.limit && p.t < Double.POSITIVE_INFINITY;
    }

    @Override
    public void castAll(Probe probe, Consumer<Probe> visitor) {
        if (castRay(probe, false)) {
            visitor.accept(probe);
        }
    }

    @Override
    public boolean nearest(Probe p) {
        describe(p);
        double height = height(p);
        p.setNearest(p.x - height * p.nx, p.y - height * p.ny, p.z - height * p.nz);
        p.t = Math.abs(height);
        return p.t <= p.limit;
    }

    @Override
    public boolean contains(Probe probe) {
        return height(probe) <= 0;
    }

    @Override
    public Aabb bounds() {
        return bounds(Pose.IDENTITY);
    }

    @Override
    public Aabb bounds(Pose pose) {
        Vec3 up = pose.transformVector(normal);
        double[] box = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            boolean aligned = up.get((axis + 1) % 3) == 0 && up.get((axis + 2) % 3) == 0;
            box[axis] = aligned && up.get(axis) < 0 ? pose.position().get(axis) : Double.NEGATIVE_INFINITY;
            box[axis + 3] = aligned && up.get(axis) > 0 ? pose.position().get(axis) : Double.POSITIVE_INFINITY;
        }
        return new Aabb(Triples.get(box, 0), Triples.get(box, 3));
    }

    @Override
    public BoundingSphere boundingSphere() {
        return new BoundingSphere(Vec3.ZERO, Double.MAX_VALUE);
    }

    @Override
    public MassProperties massProperties() {
        return MassProperties.ZERO;
    }

    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        checkPart(part, 1);
        Features.check(feature, 0, 0, 1);
        return feature.kind() == Feature.Kind.FACE ? Optional.of(normal) : Optional.empty();
    }

    @Override
    public double linearThickness() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double angularThickness() {
        return Math.PI;
    }

    @Override
    public MeshArrays surface(int subdivisions) {
        return new MeshArrays(new double[0], new int[0]);
    }

    @Override
    public Lines outline(int subdivisions) {
        return new Lines();
    }
}
