package dev.estoc.control;

import dev.estoc.control.engine.Drivetrain;
import dev.estoc.control.engine.Gap;
import dev.estoc.control.engine.Tyre;
import dev.estoc.math.Pose;
import dev.estoc.world.Body;
import dev.estoc.world.BodyKind;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.scene.Search;
import dev.estoc.world.state.BodyState;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A dynamic body that is carried by wheels, each a ray with a spring and a tyre. Set the controls, call {@link #update},
 * and step the world. Wheels are numbered from 0, in the order given. An instance serves one thread.
 *
 * <p>Its motion depends only on the world, the wheels and the controls, so a vehicle that is made anew on the chassis of a
 * restored world goes on bit for bit. The angle and the spin of a wheel are only for show, and can be set.
 */
public final class Vehicle {
    private final Body chassis;
    private final List<Wheel> wheels;
    private final List<Tyre> tyres;
    private final Drivetrain drivetrain = new Drivetrain();
    private SceneOptions filter = SceneOptions.DEFAULT;

    /**
     * Puts wheels under a body. Their rays pass through that body and through sensors.
     *
     * @throws IllegalArgumentException if there are no wheels, or the body is not dynamic
     */
    public Vehicle(Body chassis, List<Wheel> wheels) {
        if (chassis.kind() != BodyKind.DYNAMIC) {
            throw new IllegalArgumentException("chassis is " + chassis.kind() + ", but it must be DYNAMIC");
        }
        if (wheels.isEmpty()) {
            throw new IllegalArgumentException("wheels is empty, but a vehicle needs at least one");
        }
        this.chassis = chassis;
        this.wheels = List.copyOf(wheels);
        tyres = this.wheels.stream().map(Tyre::new).toList();
    }

    /** Returns the body. */
    public Body chassis() {
        return chassis;
    }

    /** Returns the wheels. */
    public List<Wheel> wheels() {
        return wheels;
    }

    /** Makes the wheels' rays pass through the colliders that a scene query would not see. */
    public void setFilter(SceneOptions filter) {
        this.filter = Objects.requireNonNull(filter, "filter");
    }

    /** Returns a wheel's steering angle. */
    public double steering(int wheel) {
        return tyre(wheel).steering;
    }

    /** Turns a wheel by an angle in radians, counter-clockwise as seen from above: a positive one steers left. */
    public void setSteering(int wheel, double angle) {
        tyre(wheel).steering = Ranges.finite("angle", angle);
    }

    /** Returns a wheel's engine force. */
    public double engineForce(int wheel) {
        return tyre(wheel).engineForce;
    }

    /** Sets the force with which a wheel drives along the ground, as far as its friction allows. A negative one reverses. */
    public void setEngineForce(int wheel, double force) {
        tyre(wheel).engineForce = Ranges.finite("force", force);
    }

    /** Returns a wheel's brake force. */
    public double brakeForce(int wheel) {
        return tyre(wheel).brakeForce;
    }

    /** Sets the greatest force with which a wheel resists rolling. It is not negative, and may be infinite. */
    public void setBrakeForce(int wheel, double force) {
        tyre(wheel).brakeForce = Ranges.threshold("force", force);
    }

    /**
     * Adds the wheels' forces to the chassis, and to dynamic ground, for one step. Call it once before each step, after any
     * other forces on the chassis. While the chassis is disabled or not dynamic, it does nothing.
     */
    public void update(double dt) {
        BodyState body = Handles.ref(chassis).edit();
        Ranges.checkStep(dt, 1);
        if (body.enabled && body.isDynamic()) {
            try (Search search = Search.open(chassis.world(), filter)) {
                search.sensors = false;
                search.self = body;
                drivetrain.update(Handles.state(chassis.world()), body, tyres, search.ray(), dt);
            }
        }
    }

    /** Returns the chassis's speed along the first wheel's forward direction. It is negative in reverse. */
    public double speed() {
        return chassis.velocity()
                .dot(chassis.rotation().rotate(wheels.getFirst().forward()));
    }

    /** Returns where a wheel met the ground in the last update, unless it was in the air or that collider is gone. */
    public Optional<WheelContact> contact(int wheel) {
        Tyre tyre = tyre(wheel);
        Gap ground = tyre.ground;
        if (!tyre.grounded || !Handles.state(chassis.world()).colliders.holds(ground.collider(), tyre.groundId)) {
            return Optional.empty();
        }
        return Optional.of(new WheelContact(
                Handles.collider(chassis.world(), ground.collider()),
                ground.part,
                ground.point.toVec3(),
                ground.normal.toVec3(),
                tyre.load(),
                tyre.skidding));
    }

    /** Returns the length of a wheel's spring in the last update, from 0 to its rest length. */
    public double suspensionLength(int wheel) {
        return tyre(wheel).shownLength();
    }

    /** Returns how far a wheel has rolled forward, in radians. */
    public double wheelAngle(int wheel) {
        return tyre(wheel).angle;
    }

    /** Returns how fast a wheel rolls forward, in radians a second. In the air it keeps its spin, unless it is braked. */
    public double wheelSpin(int wheel) {
        return tyre(wheel).spin;
    }

    /** Sets a wheel's angle and spin, as after a restore. */
    public void setRolling(int wheel, double angle, double spin) {
        Ranges.finite("spin", spin);
        tyre(wheel).angle = Ranges.finite("angle", angle);
        tyre(wheel).spin = spin;
    }

    /** Returns where to draw a wheel, in world space. Its axle is its own Y axis, as a cylinder's is, and points left. */
    public Pose wheelPose(int wheel) {
        return tyre(wheel).pose(chassis.pose());
    }

    private Tyre tyre(int wheel) {
        if (wheel < 0 || wheel >= tyres.size()) {
            throw new IllegalArgumentException(
                    "wheel is " + wheel + ", but the vehicle has " + tyres.size() + " wheels, counted from 0");
        }
        return tyres.get(wheel);
    }
}
