package dev.estoc.ffm;

import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.world.Collider2;
import java.lang.foreign.MemorySegment;

/** The functions named {@code estoc_collider2_*}. */
final class Collider2Calls {
    private Collider2Calls() {}

    static void shape(HostWorld world, Collider2 collider, MemorySegment shape) {
        PlanarOutputs.shape(shape, collider.shape());
    }

    static void setShape(HostWorld world, Collider2 collider, Shape2 shape) {
        collider.setShape(shape);
    }

    static void pose(HostWorld world, Collider2 collider, MemorySegment pose) {
        PlanarOutputs.pose(pose, collider.pose());
    }

    static void localPose(HostWorld world, Collider2 collider, MemorySegment localPose) {
        PlanarOutputs.pose(localPose, collider.localPose());
    }

    static void setLocalPose(HostWorld world, Collider2 collider, Pose2 localPose) {
        collider.setLocalPose(localPose);
    }

    static void bounds(HostWorld world, Collider2 collider, MemorySegment bounds) {
        PlanarOutputs.aabb(bounds, collider.bounds());
    }
}
