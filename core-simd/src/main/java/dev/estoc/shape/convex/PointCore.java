package dev.estoc.shape.convex;

import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.Optional;

/** The origin: the core of a ball, whose surface is face 0. */
public final class PointCore extends Core {
    public static final PointCore INSTANCE = new PointCore();

    private PointCore() {
        super(Vec3.ZERO, 0);
    }

    @Override
    public int support(double dx, double dy, double dz, double[] into, int at) {
        Triples.fill(into, at, 0);
        return 0;
    }

    @Override
    public void supportFace(double dx, double dy, double dz, Patch patch) {
        patch.start(Features.face(0), dx, dy, dz);
        patch.add(0, 0, 0, 0);
    }

    @Override
    public double project(Probe probe) {
        probe.feature = Features.face(0);
        probe.setNearest(0, 0, 0);
        probe.setNormal(0, 1, 0);
        return separate(probe);
    }

    @Override
    public double enter(Probe p, double sign, double radius) {
        p.feature = Features.face(0);
        return Rounds.enter(p.x, p.y, p.z, sign * p.dx, sign * p.dy, sign * p.dz, radius, p);
    }

    @Override
    public double innerRadius() {
        return 0;
    }

    @Override
    public double angularThickness() {
        return Math.PI;
    }

    @Override
    public Optional<Vec3> featureNormal(Feature feature, double radius) {
        Features.check(feature, 0, 0, 1);
        return Optional.empty();
    }

    @Override
    public MassProperties massProperties(double radius) {
        double mass = 4 * Math.PI / 3 * radius * radius * radius;
        return MassProperties.of(mass, Vec3.ZERO, new Vec3(1, 1, 1).scale(0.4 * mass * radius * radius));
    }

    @Override
    public MeshArrays surface(double radius, int subdivisions) {
        return Rounds.lathe(Rounds.capsuleProfile(0, radius, subdivisions), subdivisions, point -> point);
    }

    @Override
    public void outline(double radius, int subdivisions, Lines lines) {
        Rounds.circle(Vec3.ZERO, radius, Vec3.X, Vec3.Y, subdivisions, lines);
        Rounds.circle(Vec3.ZERO, radius, Vec3.Y, Vec3.Z, subdivisions, lines);
        Rounds.circle(Vec3.ZERO, radius, Vec3.Z, Vec3.X, subdivisions, lines);
    }
}
