package dev.estoc.control.engine;

import dev.estoc.control.Wheel;
import dev.estoc.math.Mat3;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.angle.Trig;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.scene.RaySearch;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Settings;

/** One wheel of a vehicle: its controls, what it found in the last update, and its three rows of the solve. */
public final class Tyre {
    /** Ground that leans further from the spring than this cosine is a wall, and holds nothing up. */
    private static final double UPRIGHT = 0.2;

    /** The share of an overrun of the spring's travel that one step takes back. */
    private static final double REBOUND = 0.2;

    public final Wheel wheel;
    public double steering;
    public double engineForce;
    public double brakeForce;

    /** How far it has rolled, and how fast, in radians. They are only shown, and move nothing. */
    public double angle;

    public double spin;

    /** The spring's length. It is negative beyond the end of its travel. */
    public double length;

    /** Meaningless unless it is {@link #grounded}. */
    public final Gap ground = new Gap();

    public long groundId;
    public boolean grounded;
    public boolean skidding;

    private final Row spring = new Row();
    private final Row rolling = new Row();
    private final Row sideways = new Row();
    private final Arrow up = new Arrow();
    private final Arrow first = new Arrow();
    private final Arrow second = new Arrow();

    /** The spring's impulse is {@code preload - softness * speed}, and more if that leaves it slower than the stop allows. */
    private double preload;

    private double softness;
    private double leastSpeed;
    private double dt;

    /** One direction at the contact, in which the chassis and the ground push each other. */
    private static final class Row {
        final Lever chassis = new Lever();
        final Lever ground = new Lever();
        double groundSpeed;
        double impulse;

        void set(BodyState body, BodyState under, Arrow point, Arrow direction) {
            chassis.set(body, point, direction);
            groundSpeed = ground.set(under, point, direction).speed(under);
        }

        /** The speed of the chassis over the ground, were it not for this row's impulse. */
        double freeSpeed(Arrow velocity, Arrow spin) {
            return chassis.speed(velocity, spin) - groundSpeed - impulse * chassis.compliance();
        }

        /** The impulse that stops the slip, on ground that gives way to so many wheels. */
        double grip(Arrow velocity, Arrow spin, int sharing) {
            double compliance = chassis.compliance() + sharing * ground.compliance();
            return compliance > 0 ? -freeSpeed(velocity, spin) / compliance : 0;
        }

        void change(double to, Arrow velocity, Arrow spin) {
            velocity.add(to - impulse, chassis.linear);
            spin.add(to - impulse, chassis.angular);
            impulse = to;
        }

        void apply(BodyState body, BodyState under, double dt) {
            chassis.addForce(body, impulse / dt);
            ground.addForce(under, -impulse / dt);
        }
    }

    public Tyre(Wheel wheel) {
        this.wheel = wheel;
        length = wheel.restLength();
    }

    /** The force of the ground along its normal. */
    public double load() {
        return spring.impulse / dt;
    }

    /** The spring's length, within its travel. */
    public double shownLength() {
        return Math.clamp(length, 0, wheel.restLength());
    }

    /** Where the wheel is when the chassis is at a pose. Its own X is forward, and its own Y left. */
    public Pose pose(Pose chassis) {
        Quat frame =
                Quat.fromMatrix(Mat3.fromColumns(wheel.forward(), wheel.up().cross(wheel.forward()), wheel.up()));
        Quat turn = Quat.fromAxisAngle(Vec3.Z, steering).mul(Quat.fromAxisAngle(Vec3.Y, angle));
        return chassis.mul(new Pose(wheel.mount().sub(wheel.up().scale(shownLength())), frame.mul(turn)));
    }

    /** Finds the ground and sets the rows, for a chassis at a pose, its velocities without wheels, and a share of its mass. */
    void prepare(
            Settings settings,
            RaySearch ray,
            BodyState body,
            Rigid pose,
            Arrow velocity,
            Arrow turning,
            double mass,
            double dt) {
        this.dt = dt;
        up.set(wheel.up()).turn(pose);
        first.set(wheel.mount()).turn(pose);
        first.set(first.x + pose.x, first.y + pose.y, first.z + pose.z);
        // The ray reaches as far as the wheel may drop in this step, so that the stop acts before it is overrun.
        double reach = wheel.restLength() + wheel.radius();
        double drop = -spring.chassis.set(body, first, up).speed(velocity, turning) * dt;
        grounded = feel(ray, first, reach + Math.max(drop, 0)) && ground.normal.dot(up) >= UPRIGHT;
        length = grounded ? ground.distance - wheel.radius() : wheel.restLength();
        spring.impulse = rolling.impulse = sideways.impulse = 0;
        skidding = false;
        if (!grounded) {
            return;
        }
        groundId = ground.collider().id;
        BodyState under = ground.collider().body;
        first.set(wheel.forward()).turn(pose);
        second.cross(first, up).scale(Trig.cos(steering)).add(Trig.sin(steering), first);
        first.cross(ground.normal, second).normalize();
        spring.set(body, under, ground.point, ground.normal);
        rolling.set(body, under, ground.point, first);
        sideways.set(body, under, ground.point, second.cross(first, ground.normal));

        double lean = ground.normal.dot(up);
        double rate = 2 * Math.PI * wheel.frequency();
        double stiffness = mass * rate * rate;
        double damping = length <= wheel.restLength() ? 2 * wheel.dampingRatio() * mass * rate : 0;
        preload = stiffness * (wheel.restLength() - length) * dt / lean;
        softness = (damping + stiffness * dt) * dt / (lean * lean);
        leastSpeed = -length * lean / dt * (length < 0 ? REBOUND : 1);
        leastSpeed = Math.min(leastSpeed, settings.pushSpeed * settings.lengthUnit);
    }

    private boolean feel(RaySearch ray, Arrow mount, double reach) {
        Triples.set(ray.origins, 0, mount.x, mount.y, mount.z);
        Triples.set(ray.directions, 0, -up.x, -up.y, -up.z);
        ray.maxT[0] = reach;
        ground.collider = ray.cast(0, false, true);
        ground.distance = ray.t[0];
        ground.part = ray.parts[0];
        ground.point.set(mount).add(-ground.distance, up);
        // A ray that starts inside the ground has no normal.
        if (!ground.normal.set(ray.normals[0], ray.normals[1], ray.normals[2]).normalize()) {
            ground.normal.set(up);
        }
        return ground.collider != null;
    }

    /** Sets the impulses that suit the chassis's velocities at the end of the step, and changes those to match. */
    void solve(Arrow velocity, Arrow turning, int wheels) {
        double free = spring.freeSpeed(velocity, turning);
        double compliance = spring.chassis.compliance();
        double soft = (preload - softness * free) / (1 + softness * compliance);
        double stop = compliance > 0 ? (leastSpeed - free) / compliance : 0;
        spring.change(Math.max(0, Math.max(soft, stop)), velocity, turning);

        double most = wheel.friction() * spring.impulse;
        double drive = engineForce * dt;
        double ahead =
                Math.clamp(rolling.grip(velocity, turning, wheels), drive - brakeForce * dt, drive + brakeForce * dt);
        double across = sideways.grip(velocity, turning, wheels);
        double asked = Rigid.length(ahead, across, 0);
        skidding = asked > most;
        double share = skidding ? most / asked : 1;
        rolling.change(share * ahead, velocity, turning);
        sideways.change(share * across, velocity, turning);
    }

    /** Adds the forces, and rolls the wheel on. */
    void finish(BodyState body, Arrow velocity, Arrow turning) {
        if (grounded) {
            BodyState under = ground.collider().body;
            spring.apply(body, under, dt);
            rolling.apply(body, under, dt);
            sideways.apply(body, under, dt);
            grounded = length <= wheel.restLength() || spring.impulse > 0;
        }
        if (brakeForce > Math.abs(engineForce) && (!grounded || skidding)) {
            spin = 0;
        } else if (grounded) {
            spin = body.awake ? (rolling.chassis.speed(velocity, turning) - rolling.groundSpeed) / wheel.radius() : 0;
        }
        angle += spin * dt;
    }
}
