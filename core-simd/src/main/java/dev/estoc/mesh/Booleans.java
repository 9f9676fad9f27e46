package dev.estoc.mesh;

import dev.estoc.Progress;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.mesh.csg.EdgeRings;
import dev.estoc.mesh.csg.Operands;
import dev.estoc.mesh.csg.Solids;
import dev.estoc.mesh.polygon.Pace;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.trimesh.MeshArrays;
import dev.estoc.shape.trimesh.MeshGeometry;

/**
 * Unions, intersections and differences of closed meshes.
 *
 * <p>A point is in an operand if its winding number is not zero, so an operand may be inside out, cross itself or have
 * parts that overlap. The result is worked out exactly, and then its new vertices are rounded to the nearest doubles.
 * It faces outward, each of its edges has exactly two faces, and where it touches itself its vertices are duplicated.
 * What has no volume is left out, so an empty result is a mesh with no faces.
 *
 * <p>Every method throws {@link NotClosedException} if an operand is not {@linkplain TriMesh#isClosed closed}.
 */
public final class Booleans {
    private Booleans() {}

    /** Returns what is in either mesh. */
    public static TriMesh union(TriMesh first, TriMesh second) {
        return combine(BooleanOperation.UNION, first, Pose.IDENTITY, second, Pose.IDENTITY)
                .shape();
    }

    /** Returns what is in both meshes. */
    public static TriMesh intersection(TriMesh first, TriMesh second) {
        return combine(BooleanOperation.INTERSECTION, first, Pose.IDENTITY, second, Pose.IDENTITY)
                .shape();
    }

    /** Returns what is in the first mesh and not in the second. */
    public static TriMesh difference(TriMesh first, TriMesh second) {
        return combine(BooleanOperation.DIFFERENCE, first, Pose.IDENTITY, second, Pose.IDENTITY)
                .shape();
    }

    /** Combines two posed meshes, and says which face each face of the result is part of. */
    public static BooleanResult<TriMesh> combine(
            BooleanOperation operation, TriMesh first, Pose firstPose, TriMesh second, Pose secondPose) {
        return combine(operation, first, firstPose, second, secondPose, Progress.NONE);
    }

    /** Combines two posed meshes, and says which face each face of the result is part of. */
    public static BooleanResult<TriMesh> combine(
            BooleanOperation operation,
            TriMesh first,
            Pose firstPose,
            TriMesh second,
            Pose secondPose,
            Progress progress) {
        Pace pace = new Pace(progress);
        Solids solids =
                new Solids(operand("first", first, firstPose), operand("second", second, secondPose), operation, pace);
        TriMesh mesh = MeshGeometry.deferred(solids.mesh());
        pace.finish();
        return Operands.result(mesh, solids.origins(), first.faceCount());
    }

    private static MeshArrays operand(String name, TriMesh mesh, Pose pose) {
        MeshArrays arrays = MeshGeometry.of(mesh).arrays();
        EdgeRings.requireClosed("the " + name + " mesh", arrays);
        if (pose.equals(Pose.IDENTITY)) {
            return arrays;
        }
        double[] local = arrays.vertices();
        double[] world = new double[local.length];
        for (int at = 0; at < local.length; at += 3) {
            Vec3 point = pose.transformPoint(new Vec3(local[at], local[at + 1], local[at + 2]));
            world[at] = point.x();
            world[at + 1] = point.y();
            world[at + 2] = point.z();
        }
        return new MeshArrays(Operands.requireInRange(name + "Pose", world, 3), arrays.faces());
    }
}
