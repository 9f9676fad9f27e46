package dev.estoc.shape.convex;

import dev.estoc.math.Mat3;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.List;
import java.util.Optional;

/** A segment, which may have no length: the core of a capsule. */
public final class SegmentCore extends Core {
    /** The x, y and z of each end. */
    public final double[] ends = new double[6];

    private final Vec3 axis;
    private final Vec3 across;

    public SegmentCore(Vec3 a, Vec3 b) {
        super(a.lerp(b, 0.5), a.distance(b) / 2);
        Triples.set(ends, 0, a);
        Triples.set(ends, 3, b);
        axis = reach > 0 ? b.sub(a).normalize() : Vec3.Y;
        across = Rounds.across(axis);
    }

    @Override
    public int support(double dx, double dy, double dz, double[] into, int at) {
        int end = dx * axis.x() + dy * axis.y() + dz * axis.z() > 0 ? 1 : 0;
        Triples.copy(ends, 3 * end, into, at);
        return end;
    }

    @Override
    public void supportFace(double dx, double dy, double dz, Patch patch) {
        double along = dx * axis.x() + dy * axis.y() + dz * axis.z();
        double x = dx - along * axis.x();
        double y = dy - along * axis.y();
        double z = dz - along * axis.z();
        double length = Math.sqrt(x * x + y * y + z * z);
        if (length < Math.abs(along) || reach == 0) {
            int end = along > 0 ? 1 : 0;
            patch.start(Features.vertex(end), dx, dy, dz);
            patch.add(ends[3 * end], ends[3 * end + 1], ends[3 * end + 2], end);
        } else {
            patch.start(Features.edge(0), x / length, y / length, z / length);
            patch.add(ends[0], ends[1], ends[2], 0);
            patch.add(ends[3], ends[4], ends[5], 1);
        }
    }

    @Override
    public double project(Probe probe) {
        double distance = Segments.project(ends, 0, 3, probe);
        if (distance == 0) {
            probe.setNormal(across.x(), across.y(), across.z());
        }
        return distance;
    }

    @Override
    public double enter(Probe probe, double sign, double radius) {
        return Segments.enter(ends, 0, 3, sign, radius, probe);
    }

    @Override
    public double innerRadius() {
        return 0;
    }

    @Override
    public Optional<Vec3> featureNormal(Feature feature, double radius) {
        Features.check(feature, 2, 1, 0);
        return feature.kind() == Feature.Kind.VERTEX && radius == 0
                ? Optional.of(axis.scale(2 * feature.index() - 1).add(Vec3.ZERO))
                : Optional.empty();
    }

    @Override
    public MassProperties massProperties(double radius) {
        double square = radius * radius;
        double barrel = 2 * Math.PI * square * reach;
        double caps = 4 * Math.PI / 3 * square * radius;
        double spin = (barrel / 2 + 0.4 * caps) * square;
        double tumble =
                barrel * (square / 4 + reach * reach / 3) + caps * (0.4 * square + reach * (reach + 0.75 * radius));
        return MassProperties.of(barrel + caps, center, new Vec3(tumble, spin, tumble), Quat.between(Vec3.Y, axis));
    }

    @Override
    public MeshArrays surface(double radius, int subdivisions) {
        if (radius == 0) {
            return new MeshArrays(ends, new int[] {0, 1, 1});
        }
        Mat3 axes = Mat3.fromColumns(across, axis, across.cross(axis));
        return Rounds.lathe(
                Rounds.capsuleProfile(reach, radius, subdivisions), subdivisions, point -> center.add(axes.mul(point)));
    }

    @Override
    public void outline(double radius, int subdivisions, Lines lines) {
        Vec3 a = Triples.get(ends, 0);
        Vec3 b = Triples.get(ends, 3);
        Vec3 other = across.cross(axis);
        for (Vec3 side : List.of(across, other, across.negate(), other.negate())) {
            lines.add(a.add(side.scale(radius)), b.add(side.scale(radius)));
            Rounds.arc(a, radius, side, axis.negate(), Math.PI / 2, subdivisions, lines);
            Rounds.arc(b, radius, side, axis, Math.PI / 2, subdivisions, lines);
        }
        Rounds.circle(a, radius, across, other, subdivisions, lines);
        Rounds.circle(b, radius, across, other, subdivisions, lines);
    }
}
