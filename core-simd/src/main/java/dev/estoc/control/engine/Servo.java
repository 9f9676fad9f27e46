package dev.estoc.control.engine;

import dev.estoc.control.Twist;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.Body;
import dev.estoc.world.engine.Edits;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.WorldState;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out one correction at a time from errors along six axes: x, y and z, and about each. It serves one thread. */
public final class Servo {
    private static final int ABOUT = BodyState.FIRST_ANGULAR_AXIS;

    private final Gains gains;
    private final double[] integral;
    private final double[] poseError = new double[Gains.AXES];
    private final double[] velocityError = new double[Gains.AXES];
    private final double[] correction = new double[Gains.AXES];
    private final Rigid turn = new Rigid();
    private final Arrow arm = new Arrow();

    /** @param integral six numbers, which each correction advances in place */
    public Servo(Gains gains, double[] integral) {
        this.gains = gains;
        this.integral = integral;
    }

    /** One without an integral, for which {@code dt} is 0. */
    public Servo(Gains gains) {
        this(gains, new double[Gains.AXES]);
    }

    public Vec3 linear(Body body, Vec3 position, Vec3 velocity, double dt) {
        BodyState state = Handles.state(body);
        Ranges.finite("the target position", position);
        Ranges.finite("the target velocity", velocity);
        aimPosition(state, position.x(), position.y(), position.z());
        aimVelocity(state, velocity.x(), velocity.y(), velocity.z());
        return correct(Gains.LINEAR, dt).linear();
    }

    public Vec3 angular(Body body, Quat rotation, Vec3 velocity, double dt) {
        BodyState state = Handles.state(body);
        Ranges.finite("the target angular velocity", velocity);
        aimRotation(state, rotation.x(), rotation.y(), rotation.z(), rotation.w());
        aimAngularVelocity(state, velocity.x(), velocity.y(), velocity.z());
        return correct(Gains.ANGULAR, dt).angular();
    }

    public Twist whole(Body body, Pose target, Twist velocity, double dt) {
        BodyState state = Handles.state(body);
        Vec3 position = Ranges.finite("the target", target).position();
        Vec3 linear = Ranges.finite("the target velocity", velocity.linear());
        Vec3 angular = Ranges.finite("the target angular velocity", velocity.angular());
        Quat rotation = target.rotation();
        aimRotation(state, rotation.x(), rotation.y(), rotation.z(), rotation.w());
        aimPosition(state, position.x(), position.y(), position.z());
        aimVelocity(state, linear.x(), linear.y(), linear.z());
        aimAngularVelocity(state, angular.x(), angular.y(), angular.z());
        return correct(Gains.ALL, dt);
    }

    public Twist fromErrors(Twist pose, Twist velocity, double dt) {
        write("poseError", pose, poseError);
        write("velocityError", velocity, velocityError);
        return correct(Gains.ALL, dt);
    }

    /** Adds the whole correction to the body's velocities. */
    public void drive(Body body, Pose target, Twist velocity, double dt) {
        BodyState state = Handles.ref(body).edit();
        whole(body, target, velocity, dt);
        apply(Handles.state(body.world()), state);
    }

    /** Drives the bodies in some rows. The integrals, if there are any, have the axes of the world's dimension. */
    public void driveAll(WorldState world, int[] rows, Goals goals, double dt, @Nullable Reals integrals) {
        world.checkEditable();
        List<BodyState> bodies = Buffers.checkRows(world, rows);
        goals.check(world.dimensions, rows.length);
        Ranges.atLeastZero("dt", dt);
        int axes = Gains.ALL & ~world.missingAxes();
        int width = Integer.bitCount(axes);
        if (integrals != null) {
            Buffers.checkOutput("integrals", integrals.segment(), integrals.length(), width, rows.length);
            Buffers.checkInput("integrals", integrals, width, rows.length);
        }
        Arrow scratch = new Arrow();
        for (int row = 0; row < rows.length; row++) {
            BodyState body = bodies.get(rows[row]);
            goals.aim(this, body, world.dimensions, row, scratch);
            long at = (long) row * width;
            for (int left = axes; integrals != null && left != 0; left &= left - 1) {
                integral[Integer.numberOfTrailingZeros(left)] = integrals.get(at++);
            }
            solve(goals.axes(), dt);
            at = (long) row * width;
            for (int left = axes; integrals != null && left != 0; left &= left - 1) {
                Buffers.set(integrals, at++, integral[Integer.numberOfTrailingZeros(left)]);
            }
            apply(world, body);
        }
    }

    public static Twist read(double[] six) {
        return new Twist(Triples.get(six, 0), Triples.get(six, ABOUT));
    }

    public static void write(String name, Twist twist, double[] six) {
        Vec3 linear = Ranges.finite(name + "'s linear part", twist.linear());
        Vec3 angular = Ranges.finite(name + "'s angular part", twist.angular());
        Triples.set(six, 0, linear.x(), linear.y(), linear.z());
        Triples.set(six, ABOUT, angular.x(), angular.y(), angular.z());
    }

    void clear() {
        Arrays.fill(poseError, 0);
    }

    /** The error is the shortest turn to a quaternion, which need not be unit. */
    void aimRotation(BodyState body, double x, double y, double z, double w) {
        double i = body.qw * x - w * body.qx + (z * body.qy - y * body.qz);
        double j = body.qw * y - w * body.qy + (x * body.qz - z * body.qx);
        double k = body.qw * z - w * body.qz + (y * body.qx - x * body.qy);
        double real = w * body.qw + Rigid.dot(x, y, z, body.qx, body.qy, body.qz);
        double sine = Rigid.length(i, j, k);
        double scale = sine > 0 ? (real < 0 ? -2 : 2) * StrictMath.atan2(sine, Math.abs(real)) / sine : 0;
        Triples.set(poseError, ABOUT, scale * i, scale * j, scale * k);
    }

    /**
     * After any {@link #aimRotation}. A velocity moves the centre of mass, so the error is the way from that to where it
     * will be once the origin is at the position and the body has turned as far as it is made to.
     */
    void aimPosition(BodyState body, double x, double y, double z) {
        double armX = body.centerX - body.x;
        double armY = body.centerY - body.y;
        double armZ = body.centerZ - body.z;
        Drift.setTurn(turn, turned(body, ABOUT), turned(body, ABOUT + 1), turned(body, ABOUT + 2));
        arm.set(armX, armY, armZ).turn(turn);
        Triples.set(
                poseError, 0, x - body.x + (arm.x - armX), y - body.y + (arm.y - armY), z - body.z + (arm.z - armZ));
    }

    private double turned(BodyState body, int axis) {
        boolean driven = gains.get(Gains.Term.KP, axis) + gains.get(Gains.Term.KI, axis) > 0;
        return driven && ((gains.axes & ~body.lockedAxes) >> axis & 1) != 0 ? poseError[axis] : 0;
    }

    void aimVelocity(BodyState body, double x, double y, double z) {
        Triples.set(velocityError, 0, x - body.vx, y - body.vy, z - body.vz);
    }

    void aimAngularVelocity(BodyState body, double x, double y, double z) {
        Triples.set(velocityError, ABOUT, x - body.wx, y - body.wy, z - body.wz);
    }

    private Twist correct(int axes, double dt) {
        solve(axes, Ranges.atLeastZero("dt", dt));
        return read(correction);
    }

    private void solve(int axes, double dt) {
        for (int axis = 0; axis < Gains.AXES; axis++) {
            correction[axis] = 0;
            if (((axes & gains.axes) >> axis & 1) != 0) {
                double limit = Math.min(gains.get(Gains.Term.LIMIT, axis), Ranges.LARGEST);
                integral[axis] = Math.clamp(integral[axis] + poseError[axis] * dt, -limit, limit) + 0.0;
                correction[axis] += gains.get(Gains.Term.KP, axis) * poseError[axis]
                        + gains.get(Gains.Term.KI, axis) * integral[axis]
                        + gains.get(Gains.Term.KD, axis) * velocityError[axis];
            }
        }
    }

    private void apply(WorldState world, BodyState body) {
        double[] c = correction;
        Edits.setVelocity(world, body, body.vx + c[0], body.vy + c[1], body.vz + c[2]);
        Edits.setAngularVelocity(world, body, body.wx + c[3], body.wy + c[4], body.wz + c[5]);
    }
}
