package dev.estoc.ffm;

import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.Joint2;
import dev.estoc.world.Body;
import dev.estoc.world.joint.JointPlan;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** The functions on joints of the plane. */
final class Joint2Calls {
    private Joint2Calls() {}

    static void world2AddJoint(
            HostWorld world, @Nullable Body2 bodyA, @Nullable Body2 bodyB, JointPlan definition, MemorySegment joint) {
        JointCalls.worldAddJoint(world, spatial(world, bodyA), spatial(world, bodyB), definition, joint);
    }

    private static @Nullable Body spatial(HostWorld world, @Nullable Body2 body) {
        return body == null ? null : world.spatial().body(body.id());
    }

    static void frameA(HostWorld world, Joint2 joint, MemorySegment frame) {
        PlanarOutputs.pose(frame, joint.frameA());
    }

    static void frameB(HostWorld world, Joint2 joint, MemorySegment frame) {
        PlanarOutputs.pose(frame, joint.frameB());
    }

    static void localFrameA(HostWorld world, Joint2 joint, MemorySegment frame) {
        PlanarOutputs.pose(frame, joint.localFrameA());
    }

    static void localFrameB(HostWorld world, Joint2 joint, MemorySegment frame) {
        PlanarOutputs.pose(frame, joint.localFrameB());
    }

    static void setLocalFrames(HostWorld world, Joint2 joint, Pose2 frameA, Pose2 frameB) {
        joint.setLocalFrames(frameA, frameB);
    }

    static void force(HostWorld world, Joint2 joint, MemorySegment force) {
        PlanarOutputs.vec2(force, joint.force());
    }

    static void torque(HostWorld world, Joint2 joint, MemorySegment torque) {
        Outputs.real(torque, joint.torque());
    }
}
