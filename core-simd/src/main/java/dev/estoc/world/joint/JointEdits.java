package dev.estoc.world.joint;

import dev.estoc.math.Pose;
import dev.estoc.world.Body;
import dev.estoc.world.engine.Edits;
import dev.estoc.world.engine.Sleep;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.WorldState;
import org.jspecify.annotations.Nullable;

/** Changes to a world's joints between steps. One that changes nothing lets the bodies sleep on. */
public final class JointEdits {
    private JointEdits() {}

    /** Adds a joint between two bodies of the world, either of which may be null for the world itself. */
    public static JointState add(WorldState world, @Nullable Body bodyA, @Nullable Body bodyB, JointPlan plan) {
        world.checkEditable();
        JointState joint = plan.join(
                bodyA == null ? world.ground : Handles.state(world, bodyA, "bodyA"),
                bodyB == null ? world.ground : Handles.state(world, bodyB, "bodyB"));
        Edits.add(world, joint);
        return joint;
    }

    public static void setFrames(WorldState world, JointState joint, Pose frameA, Pose frameB) {
        if (!frameA.equals(joint.frameA()) || !frameB.equals(joint.frameB())) {
            joint.setFrames(frameA, frameB);
            wake(world, joint);
        }
    }

    public static void setAxes(WorldState world, JointState joint, JointAxes axes) {
        JointAxes before = joint.axes;
        if (!axes.isSame(before)) {
            if (axes.locked != before.locked || axes.limited != before.limited || axes.driven != before.driven) {
                joint.axisForces = null;
                world.jointsStale = true;
            }
            joint.axes = axes;
            wake(world, joint);
        }
    }

    public static void setThresholds(WorldState world, JointState joint, double force, double torque) {
        boolean wasBreakable = joint.isBreakable();
        joint.breakForce = force;
        joint.breakTorque = torque;
        world.jointsStale |= joint.isBreakable() != wasBreakable;
        if (joint.isOverloaded()) {
            wake(world, joint);
        }
    }

    public static void setContacts(WorldState world, JointState joint, boolean contacts) {
        if (contacts != joint.contacts) {
            joint.contacts = contacts;
            Edits.revise(world, joint);
        }
    }

    public static void setEnabled(WorldState world, JointState joint, boolean enabled) {
        if (enabled != joint.enabled) {
            joint.enabled = enabled;
            joint.broken = false;
            joint.unload();
            Edits.revise(world, joint);
        }
    }

    private static void wake(WorldState world, JointState joint) {
        if (joint.enabled) {
            Sleep.wake(world, joint.bodyA);
            Sleep.wake(world, joint.bodyB);
        }
    }
}
