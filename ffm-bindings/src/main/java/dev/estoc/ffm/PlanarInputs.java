package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_aabb2;
import dev.estoc.ffm.generated.estoc_mass_properties2;
import dev.estoc.ffm.generated.estoc_motion2;
import dev.estoc.ffm.generated.estoc_pose2;
import dev.estoc.ffm.generated.estoc_query_options2;
import dev.estoc.ffm.generated.estoc_ray2;
import dev.estoc.ffm.generated.estoc_rays2;
import dev.estoc.ffm.generated.estoc_vec2;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Ray2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.Motion2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.query.Rays2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.Shape2;
import java.lang.foreign.MemorySegment;

/** Reads the header's structs of the plane. */
final class PlanarInputs {
    static final Kind<Shape2> SHAPE2 = Kind.of("a 2D shape");

    private PlanarInputs() {}

    static Vec2 vec2(String name, MemorySegment struct) {
        return new Vec2(estoc_vec2.x(struct), estoc_vec2.y(struct));
    }

    static Pose2 pose2(String name, MemorySegment struct) {
        try {
            return new Pose2(vec2(name, estoc_pose2.position(struct)), Rot2.fromAngle(estoc_pose2.rotation(struct)));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    static Aabb2 aabb2(String name, MemorySegment struct) {
        return new Aabb2(vec2(name, estoc_aabb2.min(struct)), vec2(name, estoc_aabb2.max(struct)));
    }

    static Ray2 ray2(String name, MemorySegment struct) {
        return new Ray2(vec2(name, estoc_ray2.origin(struct)), vec2(name, estoc_ray2.direction(struct)));
    }

    static MassProperties2 massProperties2(String name, MemorySegment struct) {
        return MassProperties2.of(
                estoc_mass_properties2.mass(struct),
                vec2(name, estoc_mass_properties2.center(struct)),
                estoc_mass_properties2.principal_inertia(struct));
    }

    static Motion2 motion2(String name, MemorySegment struct) {
        return new Motion2(
                pose2(name, estoc_motion2.start(struct)),
                vec2(name, estoc_motion2.velocity(struct)),
                estoc_motion2.angular_velocity(struct),
                vec2(name, estoc_motion2.local_center(struct)));
    }

    static Rays2 rays2(String name, MemorySegment given) {
        MemorySegment struct = Inputs.current(name, given, estoc_rays2.sizeof());
        MemorySegment maxT = estoc_rays2.max_t(struct);
        Rays2 rays = Rays2.of(
                Inputs.reals("origins", estoc_rays2.origins(struct)),
                Inputs.reals("directions", estoc_rays2.directions(struct)));
        return Inputs.isGiven(maxT) ? rays.withMaxT(Inputs.reals("max_t", maxT)) : rays;
    }

    static QueryOptions2 queryOptions2(String name, MemorySegment given) {
        if (Inputs.isNull(given)) {
            return QueryOptions2.DEFAULT;
        }
        MemorySegment struct = Inputs.current(name, given, estoc_query_options2.sizeof());
        MemorySegment pose = estoc_query_options2.pose(struct);
        QueryOptions2 options = QueryOptions2.DEFAULT
                .withPose(Inputs.isNull(pose) ? Pose2.IDENTITY : pose2("pose", pose))
                .withThreads(estoc_query_options2.threads(struct))
                .withProgress(
                        Inputs.progress(estoc_query_options2.progress(struct), estoc_query_options2.user(struct)));
        return Inputs.solid(estoc_query_options2.solid(struct))
                .map(options::withSolid)
                .orElse(options);
    }
}
