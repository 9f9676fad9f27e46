package dev.estoc.shape.convex;

import dev.estoc.math.Aabb;
import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Mat3;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.ConvexShape;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A convex shape: all points within a radius, which may be zero, of a core. */
public final class Convex extends Geometry {
    public final Core core;
    public final double radius;

    /** The same, as pair queries take it. */
    public final Piece piece;

    /** Threads that race to set it set equal values. */
    private @Nullable MassProperties mass;

    public Convex(Core core, double radius) {
        this.core = core;
        this.radius = radius;
        piece = new Piece(core, radius);
    }

    public static Convex of(ConvexShape shape) {
        return (Convex) Geometry.of(shape);
    }

    /** The point farthest along a unit direction. */
    public Vec3 support(Vec3 direction) {
        double[] point = new double[3];
        core.support(direction.x(), direction.y(), direction.z(), point, 0);
        return Triples.get(point, 0).add(direction.scale(radius));
    }

    @Override
    public boolean castRay(Probe probe, boolean solid) {
        probe.setWholeShape();
        double t = core.enter(probe, 1, radius);
        if (t < 0) {
            t = -core.enter(probe, -1, radius);
            if (solid && t > 0) {
                probe.setInterior();
                return true;
            }
        }
        probe.t = t;
        return t >= 0 && t <= probe.limit && t < Core.MISS;
    }

    @Override
    public void castAll(Probe probe, Consumer<Probe> visitor) {
        probe.setWholeShape();
        double entry = core.enter(probe, 1, radius);
        if (entry > probe.limit || entry == Core.MISS) {
            return;
        }
        probe.t = entry;
        if (entry >= 0) {
            visitor.accept(probe);
        }
        probe.t = -core.enter(probe, -1, radius);
        // A ray that only touches, or that crosses a shape with no thickness, meets it once.
        if (probe.t >= 0 && probe.t <= probe.limit && probe.t - entry > 0x1p-46 * entry) {
            visitor.accept(probe);
        }
    }

    @Override
    public boolean nearest(Probe probe) {
        probe.setWholeShape();
        probe.t = Math.abs(core.project(probe) - radius);
        probe.setNearest(
                Math.fma(radius, probe.nx, probe.px),
                Math.fma(radius, probe.ny, probe.py),
                Math.fma(radius, probe.nz, probe.pz));
        return probe.t <= probe.limit;
    }

    @Override
    public boolean contains(Probe probe) {
        return radius == 0 ? core.contains(probe) : core.project(probe) <= radius;
    }

    @Override
    public Aabb bounds() {
        return bounds(Pose.IDENTITY);
    }

    @Override
    public Aabb bounds(Pose pose) {
        double[] box = new double[6];
        double[] point = new double[3];
        // Covers the rounding of a transformed point, which the identity does not have.
        double slack = pose.equals(Pose.IDENTITY) ? 0 : 0x1p-49 * (core.center.length() + core.reach + radius);
        for (int side = 0; side < 6; side++) {
            double sign = side < 3 ? -1 : 1;
            Vec3 along = pose.inverseTransformVector(Mat3.IDENTITY.row(side % 3).scale(sign));
            core.support(along.x(), along.y(), along.z(), point, 0);
            box[side] = pose.position().get(side % 3) + sign * (along.dot(Triples.get(point, 0)) + radius + slack);
        }
        return new Aabb(Triples.get(box, 0), Triples.get(box, 3));
    }

    @Override
    public BoundingSphere boundingSphere() {
        return new BoundingSphere(core.center, core.reach + radius);
    }

    @Override
    public MassProperties massProperties() {
        MassProperties known = mass;
        if (known == null) {
            known = core.massProperties(radius);
            mass = known;
        }
        return known;
    }

    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        checkPart(part, 1);
        return core.featureNormal(feature, radius);
    }

    @Override
    public double linearThickness() {
        return core.innerRadius() + radius;
    }

    @Override
    public double angularThickness() {
        return core.angularThickness();
    }

    @Override
    public MeshArrays surface(int subdivisions) {
        return core.surface(radius, subdivisions);
    }

    @Override
    public Lines outline(int subdivisions) {
        Lines lines = new Lines();
        core.outline(radius, subdivisions, lines);
        return lines;
    }
}
