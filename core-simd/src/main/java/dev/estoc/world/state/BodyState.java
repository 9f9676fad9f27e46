package dev.estoc.world.state;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.world.BodyKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rigid body. One of the plane has z = 0 and turns about z. Vectors are in world space. Code outside a step reads these
 * fields freely, and changes them through {@code Edits} unless a field says otherwise.
 */
public final class BodyState extends Entity {
    /** In a mask of axes, bits 0 to 2 are motion along x, y and z, and bits 3 to 5 are rotation about them. */
    public static final int FIRST_ANGULAR_AXIS = 3;

    /** The axes that a body of the plane lacks. */
    public static final int OUT_OF_PLANE = 0b011_100;

    public BodyKind kind = BodyKind.DYNAMIC;
    public boolean enabled = true;

    /** Whether steps move it. A fixed or disabled body is never awake, and a kinematic one only while it moves. */
    public boolean awake;

    /** The place of an awake body in its world's list of them, during a step. */
    public int awakeIndex;

    /** The centre of mass, which is what steps move. */
    public double centerX;

    public double centerY;
    public double centerZ;

    /** The rotation. */
    public double qx;

    public double qy;
    public double qz;
    public double qw = 1;

    /** The velocity of the centre of mass. */
    public double vx;

    public double vy;
    public double vz;

    /** The angular velocity. */
    public double wx;

    public double wy;
    public double wz;

    /** The position of the body's origin. */
    public double x;

    public double y;
    public double z;

    /** The inverse mass along each axis: zero if that is locked, or the body is not dynamic. */
    public double inverseMassX;

    public double inverseMassY;
    public double inverseMassZ;

    /** The inverse inertia at the current rotation, with locked axes taken out. It is zero unless the body is dynamic. */
    public double inverseXx;

    public double inverseXy;
    public double inverseXz;
    public double inverseYy;
    public double inverseYz;
    public double inverseZz;

    /** The force and the torque about the centre, which act to the end of the next call that steps the world. */
    public double forceX;

    public double forceY;
    public double forceZ;
    public double torqueX;
    public double torqueY;
    public double torqueZ;

    /** These, down to {@link #gyroscopic}, may be set directly. */
    public double linearDamping;

    public double angularDamping;
    public double gravityScale = 1;
    public boolean canSleep = true;
    public boolean bullet;
    public boolean gyroscopic = true;

    /** A mask of axes. It includes {@link #OUT_OF_PLANE} in 2D. */
    public int lockedAxes;

    /** Seconds for which it has been slow enough to sleep. */
    public double restTime;

    /** The torque per radian with which its joints' loads turned it back into line, in the last step that constrained it. */
    public double tension;

    /** Where a kinematic body is to be after the next call that steps the world. */
    public @Nullable Pose target;

    /** The centre and the rotation at the start of the last step that moved it. */
    public double fromX;

    public double fromY;
    public double fromZ;
    public double fromQx;
    public double fromQy;
    public double fromQz;
    public double fromQw = 1;

    /** A measure of its speed then, which only that step reads. */
    public double fromSquaredSpeed;

    /** A bound on the distance of a collider's point from the centre, and the least thickness of a solid collider. */
    public double reach;

    public double thickness = Double.POSITIVE_INFINITY;

    /** What the reach comes from: the box of the colliders' middles in the body's space, and their largest radius. */
    public Aabb middles = Aabb.EMPTY;

    public double largestRadius;

    /** The world's count of steps when a change of mass last made its pairs forget. */
    public long reweighedAt = -1;

    /** In the body's own space. In 2D, only the third principal inertia is not zero. */
    public MassProperties addedMass = MassProperties.ZERO;

    /** The added mass and that of the colliders, which is worked out only for a dynamic body. */
    public MassProperties mass = MassProperties.ZERO;

    /** Of {@link #mass}, for steps: its centre, principal inertias and their frame. */
    public double localX;

    public double localY;
    public double localZ;
    public double inertia1;
    public double inertia2;
    public double inertia3;
    public Quat inertiaFrame = Quat.IDENTITY;

    /** Each in the order of their ids. */
    public final List<ColliderState> colliders = new ArrayList<>(1);

    public final List<JointState> joints = new ArrayList<>(0);

    public BodyState() {}

    /** A body of no world, with what a user can set of this one, and without colliders or joints. */
    public BodyState copy() {
        BodyState copy = new BodyState();
        copy.userData = userData;
        copy.kind = kind;
        copy.enabled = enabled;
        copy.x = x;
        copy.y = y;
        copy.z = z;
        copy.qx = qx;
        copy.qy = qy;
        copy.qz = qz;
        copy.qw = qw;
        copy.vx = vx;
        copy.vy = vy;
        copy.vz = vz;
        copy.wx = wx;
        copy.wy = wy;
        copy.wz = wz;
        copy.forceX = forceX;
        copy.forceY = forceY;
        copy.forceZ = forceZ;
        copy.torqueX = torqueX;
        copy.torqueY = torqueY;
        copy.torqueZ = torqueZ;
        copy.linearDamping = linearDamping;
        copy.angularDamping = angularDamping;
        copy.gravityScale = gravityScale;
        copy.canSleep = canSleep;
        copy.bullet = bullet;
        copy.gyroscopic = gyroscopic;
        copy.lockedAxes = lockedAxes;
        copy.target = target;
        copy.addedMass = addedMass;
        return copy;
    }

    public void clearForces() {
        forceX = forceY = forceZ = 0;
        torqueX = torqueY = torqueZ = 0;
    }

    public boolean isDynamic() {
        return kind == BodyKind.DYNAMIC;
    }

    public Vec3 position() {
        return new Vec3(x, y, z);
    }

    public Quat rotation() {
        return new Quat(qx, qy, qz, qw);
    }

    public Pose pose() {
        return new Pose(position(), rotation());
    }

    public Vec3 center() {
        return new Vec3(centerX, centerY, centerZ);
    }

    public Vec3 velocity() {
        return new Vec3(vx, vy, vz);
    }

    public Vec3 angularVelocity() {
        return new Vec3(wx, wy, wz);
    }

    public Vec3 velocityAt(Vec3 point) {
        return velocity().add(angularVelocity().cross(point.sub(center())));
    }
}
