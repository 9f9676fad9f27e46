package dev.estoc.world.state;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.world.joint.JointAxes;
import org.jspecify.annotations.Nullable;

/** A joint between two bodies, either of which may be the world's ground. */
public final class JointState extends Entity {
    public BodyState bodyA;
    public BodyState bodyB;
    public boolean enabled = true;

    /** Whether its bodies collide with each other. */
    public boolean contacts = true;

    /** Set by the solver when the load passes a threshold. The step then disables the joint, and reports it. */
    public boolean breaking;

    /** Whether it was disabled by breaking. */
    public boolean broken;

    /** The origin of each frame, in its body's space. Each step reads these, so they are not behind a reference. */
    public double anchorAx;

    public double anchorAy;
    public double anchorAz;
    public double anchorBx;
    public double anchorBy;
    public double anchorBz;

    /** The rotation of each frame, in its body's space. */
    public Quat rotationA = Quat.IDENTITY;

    public Quat rotationB = Quat.IDENTITY;

    public JointAxes axes = JointAxes.FREE;
    public double breakForce = Double.POSITIVE_INFINITY;
    public double breakTorque = Double.POSITIVE_INFINITY;

    /** What it applied to body B in the last substep, in world space. The torque is about B's anchor. */
    public double forceX;

    public double forceY;
    public double forceZ;
    public double torqueX;
    public double torqueY;
    public double torqueZ;

    /**
     * The last substep's force along each axis from its lock or limits, and then along each from its motor. The next step
     * starts from these, or from the whole force if there are none. Unlike impulses, they suit a step of any length.
     */
    public double @Nullable [] axisForces;

    public JointState(BodyState bodyA, BodyState bodyB) {
        this.bodyA = bodyA;
        this.bodyB = bodyB;
    }

    /** Whether steps solve it. */
    public boolean isActive() {
        return enabled && bodyA.enabled && bodyB.enabled && (bodyA.isDynamic() || bodyB.isDynamic());
    }

    public boolean isBreakable() {
        return breakForce < Double.POSITIVE_INFINITY || breakTorque < Double.POSITIVE_INFINITY;
    }

    public double squaredForce() {
        return forceX * forceX + forceY * forceY + forceZ * forceZ;
    }

    public double squaredTorque() {
        return torqueX * torqueX + torqueY * torqueY + torqueZ * torqueZ;
    }

    public boolean isOverloaded() {
        return squaredForce() > breakForce * breakForce || squaredTorque() > breakTorque * breakTorque;
    }

    public Pose frameA() {
        return new Pose(new Vec3(anchorAx, anchorAy, anchorAz), rotationA);
    }

    public Pose frameB() {
        return new Pose(new Vec3(anchorBx, anchorBy, anchorBz), rotationB);
    }

    /** Each is in its body's space. */
    public void setFrames(Pose frameA, Pose frameB) {
        anchorAx = frameA.position().x();
        anchorAy = frameA.position().y();
        anchorAz = frameA.position().z();
        anchorBx = frameB.position().x();
        anchorBy = frameB.position().y();
        anchorBz = frameB.position().z();
        rotationA = frameA.rotation();
        rotationB = frameB.rotation();
    }

    /** Forgets the forces of the last step. */
    public void unload() {
        forceX = forceY = forceZ = 0;
        torqueX = torqueY = torqueZ = 0;
        axisForces = null;
    }

    /** The stored form of what a user sets or reads, but for the id, user data, bodies, {@link #enabled} and contacts. */
    public void transferModel(Tape tape) {
        setFrames(transfer(tape, frameA()), transfer(tape, frameB()));
        axes = axes.transfer(tape);
        breakForce = tape.real("a joint's break force", breakForce, 0, Double.POSITIVE_INFINITY);
        breakTorque = tape.real("a joint's break torque", breakTorque, 0, Double.POSITIVE_INFINITY);
        broken = tape.flag("whether a joint is broken", broken);
        forceX = tape.finite("a joint's force", forceX);
        forceY = tape.finite("a joint's force", forceY);
        forceZ = tape.finite("a joint's force", forceZ);
        torqueX = tape.finite("a joint's torque", torqueX);
        torqueY = tape.finite("a joint's torque", torqueY);
        torqueZ = tape.finite("a joint's torque", torqueZ);
    }

    /** The stored form of what only speeds the next step's convergence. */
    public void transferCache(Tape tape) {
        if (tape.flag("whether a joint has forces by axis", axisForces != null)) {
            axisForces = axisForces == null ? new double[2 * JointAxes.COUNT] : axisForces;
            tape.finite("a joint's force along an axis", axisForces, axisForces.length);
        }
    }

    private static Pose transfer(Tape tape, Pose frame) {
        Vec3 at = frame.position();
        Quat turn = frame.rotation();
        double[] numbers = {at.x(), at.y(), at.z(), turn.x(), turn.y(), turn.z(), turn.w()};
        tape.finite("a joint's frame", numbers, numbers.length);
        return new Pose(
                new Vec3(numbers[0], numbers[1], numbers[2]), new Quat(numbers[3], numbers[4], numbers[5], numbers[6]));
    }
}
