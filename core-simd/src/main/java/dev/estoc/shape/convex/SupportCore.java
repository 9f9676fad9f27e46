package dev.estoc.shape.convex;

import dev.estoc.DegenerateHullException;
import dev.estoc.math.Aabb;
import dev.estoc.math.Mat3;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.Moments;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.geometry.Sizes;
import dev.estoc.shape.gjk.PointSearch;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A core known only by a user's support function. Its whole surface is face 0. */
public final class SupportCore extends Core {
    /** A few times the roughness to which a search refines a curved core. */
    private static final double CONVERGED = 0x1p-21;

    private final UnaryOperator<Vec3> function;
    private final PointSearch search;

    public SupportCore(UnaryOperator<Vec3> function) {
        List<Vec3> extremes =
                List.of(Vec3.X, Vec3.Y, Vec3.Z, Vec3.X.negate(), Vec3.Y.negate(), Vec3.Z.negate()).stream()
                        .map(axis -> ask(function, axis))
                        .toList();
        Vec3 mean = extremes.stream().reduce(Vec3.ZERO, Vec3::add).scale(1.0 / 6);
        Aabb box = new Aabb(
                extremes.stream().reduce(Vec3::min).orElseThrow(),
                extremes.stream().reduce(Vec3::max).orElseThrow());
        for (int axis = 0; axis < 3; axis++) {
            double slack = CONVERGED * box.max().distance(box.min());
            if (extremes.get(axis).get(axis) < box.max().get(axis) - slack
                    || extremes.get(axis + 3).get(axis) > box.min().get(axis) + slack) {
                throw new IllegalArgumentException("the support function gives " + extremes.get(axis) + " along "
                        + Mat3.IDENTITY.row(axis) + " and " + extremes.get(axis + 3)
                        + " against it, but other points beyond those: it must give the farthest point");
            }
        }
        super(
                mean,
                Sizes.size(
                        "the shape's size",
                        box.max().sub(mean).max(mean.sub(box.min())).length()));
        this.function = function;
        search = new PointSearch(this);
    }

    private static Vec3 ask(UnaryOperator<Vec3> function, Vec3 direction) {
        Vec3 point = Objects.requireNonNull(function.apply(direction), "the support function returned null");
        return Sizes.point("the support function's point", point);
    }

    @Override
    public int support(double dx, double dy, double dz, double[] into, int at) {
        Vec3 direction = new Vec3(dx, dy, dz);
        Triples.set(into, at, ask(function, direction.length() > 0 ? direction.normalize() : Vec3.X));
        return -1;
    }

    @Override
    public void supportFace(double dx, double dy, double dz, Patch patch) {
        Vec3 point = ask(function, new Vec3(dx, dy, dz));
        patch.start(Features.face(0), dx, dy, dz);
        patch.add(point.x(), point.y(), point.z(), 0);
    }

    @Override
    public double project(Probe probe) {
        probe.feature = Features.face(0);
        return search.project(probe);
    }

    @Override
    protected double convergence() {
        return CONVERGED;
    }

    @Override
    public double innerRadius() {
        Probe probe = new Probe();
        probe.setOrigin(center.x(), center.y(), center.z());
        return Math.max(0, -project(probe));
    }

    @Override
    public Optional<Vec3> featureNormal(Feature feature, double radius) {
        Features.check(feature, 0, 0, 1);
        return Optional.empty();
    }

    @Override
    public MassProperties massProperties(double radius) {
        try {
            return Moments.ofMesh(surface(radius, Rounding.FINE), center).toMass(center);
        } catch (DegenerateHullException flat) {
            return MassProperties.ZERO;
        }
    }

    @Override
    public MeshArrays surface(double radius, int subdivisions) {
        return Rounds.hull(Rounds.onSphere(subdivisions).stream()
                .map(out -> onSurface(out, radius))
                .toList());
    }

    /** The rims that are seen along each axis. */
    @Override
    public void outline(double radius, int subdivisions, Lines lines) {
        for (int axis = 0; axis < 3; axis++) {
            Vec3 u = Mat3.IDENTITY.row(axis);
            Vec3 v = Mat3.IDENTITY.row((axis + 1) % 3);
            lines.addPath(subdivisions, piece -> {
                Vec3 turn = Rounds.onCircle(piece, subdivisions);
                return onSurface(u.scale(turn.x()).add(v.scale(turn.z())), radius);
            });
        }
    }

    private Vec3 onSurface(Vec3 out, double radius) {
        return ask(function, out).add(out.scale(radius));
    }
}
