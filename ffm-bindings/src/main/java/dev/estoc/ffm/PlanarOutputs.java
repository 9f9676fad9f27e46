package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_aabb2;
import dev.estoc.ffm.generated.estoc_mass_properties2;
import dev.estoc.ffm.generated.estoc_pose2;
import dev.estoc.ffm.generated.estoc_projection2;
import dev.estoc.ffm.generated.estoc_ray_hit2;
import dev.estoc.ffm.generated.estoc_vec2;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.query.Projection2;
import dev.estoc.planar.query.RayHit2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.Shape2;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Writes results of the plane through the caller's pointers. */
final class PlanarOutputs {
    static final Vec2 NOWHERE = new Vec2(Double.NaN, Double.NaN);
    private static final Vec3 NO_WEIGHTS = Vec3.ZERO.scale(Double.NaN);

    private PlanarOutputs() {}

    static void shape(MemorySegment out, Shape2 shape) {
        Outputs.handle(out, PlanarInputs.SHAPE2, shape);
    }

    static void vec2(MemorySegment out, Vec2 value) {
        estoc_vec2.x(out, value.x());
        estoc_vec2.y(out, value.y());
    }

    static void pose(MemorySegment out, Pose2 value) {
        vec2(estoc_pose2.position(out), value.position());
        estoc_pose2.rotation(out, value.rotation().angle());
    }

    static void aabb(MemorySegment out, Aabb2 value) {
        vec2(estoc_aabb2.min(out), value.min());
        vec2(estoc_aabb2.max(out), value.max());
    }

    static void mass(MemorySegment out, MassProperties2 value) {
        estoc_mass_properties2.mass(out, value.mass());
        vec2(estoc_mass_properties2.center(out), value.center());
        estoc_mass_properties2.principal_inertia(out, value.principalInertia());
    }

    static void rayHit(MemorySegment out, @Nullable RayHit2 hit) {
        estoc_ray_hit2.t(out, hit == null ? Double.POSITIVE_INFINITY : hit.t());
        estoc_ray_hit2.part(out, hit == null ? -1 : hit.part());
        estoc_ray_hit2.feature(out, hit == null ? -1 : hit.feature().code());
        vec2(estoc_ray_hit2.point(out), hit == null ? NOWHERE : hit.point());
        vec2(estoc_ray_hit2.normal(out), hit == null ? NOWHERE : hit.normal());
        Outputs.vec3(estoc_ray_hit2.barycentrics(out), hit == null ? NO_WEIGHTS : hit.barycentrics());
    }

    static void projection(MemorySegment out, @Nullable Projection2 found) {
        estoc_projection2.distance(out, found == null ? Double.POSITIVE_INFINITY : found.distance());
        estoc_projection2.inside(out, found != null && found.inside());
        estoc_projection2.part(out, found == null ? -1 : found.part());
        estoc_projection2.feature(out, found == null ? -1 : found.feature().code());
        vec2(estoc_projection2.point(out), found == null ? NOWHERE : found.point());
        Outputs.vec3(estoc_projection2.barycentrics(out), found == null ? NO_WEIGHTS : found.barycentrics());
    }

    /** The x and y of each point in turn, and then some more numbers. */
    static double[] flat(List<Vec2> points, double... more) {
        return DoubleStream.concat(
                        points.stream().flatMapToDouble(point -> DoubleStream.of(point.x(), point.y())),
                        Arrays.stream(more))
                .toArray();
    }
}
