package dev.estoc.shape;

import dev.estoc.math.Mat3;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.batch.Placement;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.trimesh.MeshArrays;
import dev.estoc.shape.trimesh.MeshGeometry;
import java.util.HashMap;
import java.util.Map;

/** Scales the parts of a compound along axes that need not be their own. Shapes that were shared stay shared. */
final class PartScaling {
    /** A smaller shear than this share of the factors is the rounding of a rotation. */
    private static final double SQUARE = 0x1p-48;

    private record Job(Shape shape, Quat turn, Vec3 factors) {}

    private final int subdivisions;
    private final Map<Job, Shape> done = new HashMap<>();

    PartScaling(int subdivisions) {
        this.subdivisions = subdivisions;
    }

    /** The shape turned, and then scaled. */
    Shape scale(Shape shape, Quat turn, Vec3 factors) {
        Job job = new Job(shape, turn, factors);
        Shape scaled = done.get(job);
        if (scaled == null) {
            scaled = shape instanceof Compound compound
                    ? Compound.of(compound.parts().stream()
                            .map(part -> scale(part, turn, factors))
                            .toList())
                    : (turn.equals(Quat.IDENTITY) ? shape : turned(shape, turn)).scale(factors, subdivisions);
            done.put(job, scaled);
        }
        return scaled;
    }

    private Compound.Part scale(Compound.Part part, Quat turn, Vec3 factors) {
        Pose pose = turn.equals(Quat.IDENTITY) ? part.pose() : new Pose(Vec3.ZERO, turn).mul(part.pose());
        Vec3 position = pose.position().mul(factors);
        Quat rotation = pose.rotation();
        double[] own = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            own[axis] = Math.copySign(stretch(rotation.rotate(Mat3.IDENTITY.row(axis)), factors), factors.get(axis));
        }
        if (Double.isNaN(own[0] + own[1] + own[2])) {
            return new Compound.Part(new Pose(position, Quat.IDENTITY), scale(part.shape(), rotation, factors));
        }
        // A mirror passes through a rotation by mirroring its axis, which is a pseudovector.
        double x = Math.signum(factors.x());
        double y = Math.signum(factors.y());
        double z = Math.signum(factors.z());
        Quat mirrored = new Quat(y * z * rotation.x(), z * x * rotation.y(), x * y * rotation.z(), rotation.w());
        return new Compound.Part(new Pose(position, mirrored), scale(part.shape(), Quat.IDENTITY, Triples.get(own, 0)));
    }

    /** The size of the factor by which a unit vector grows, or NaN if it turns too. */
    private static double stretch(Vec3 direction, Vec3 factors) {
        for (int axis = 0; axis < 3; axis++) {
            double factor = Math.abs(factors.get(axis));
            if (direction.mul(factors.abs()).distance(direction.scale(factor)) <= SQUARE * factors.length()
                    && Math.abs(direction.get(axis)) > 0.5) {
                return factor;
            }
        }
        return Double.NaN;
    }

    private Shape turned(Shape shape, Quat turn) {
        return switch (shape) {
            case Segment it -> new Segment(turn.rotate(it.a()), turn.rotate(it.b()));
            case Triangle it -> new Triangle(turn.rotate(it.a()), turn.rotate(it.b()), turn.rotate(it.c()));
            case Tetrahedron it ->
                new Tetrahedron(turn.rotate(it.a()), turn.rotate(it.b()), turn.rotate(it.c()), turn.rotate(it.d()));
            case ConvexShape it ->
                ConvexHull.of(turned(it.toTriMesh(subdivisions).vertices(), turn));
            case HalfSpace it -> new HalfSpace(turn.rotate(it.normal()));
            case Polyline it -> Polyline.of(turned(it.vertices(), turn), it.segments());
            case CompositeShape it -> {
                TriMesh mesh = it.toTriMesh(subdivisions);
                yield MeshGeometry.deferred(new MeshArrays(turned(mesh.vertices(), turn), mesh.faces()));
            }
        };
    }

    private static double[] turned(double[] vertices, Quat turn) {
        Placement.of(new Pose(Vec3.ZERO, turn)).vectorsToWorld(vertices, vertices.length / 3);
        return vertices;
    }
}
