package dev.estoc.cli.shows;

import static dev.estoc.cli.shows.Sets.at;
import static dev.estoc.cli.shows.Sets.box;

import dev.estoc.control.CharacterController;
import dev.estoc.control.PdController;
import dev.estoc.control.Vehicle;
import dev.estoc.control.Wheel;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.angle.Trig;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Scenes of controllers. */
final class Drivers {
    private static final double GRAVITY = 9.81;

    private Drivers() {}

    /** A PD controller holds each link of a hinged arm to a swinging course, on which the hand fells two towers. */
    static Show arm() {
        World world = Sets.onFloor();
        double[] lengths = {0.7, 2, 1.8, 0.7};
        List<Body> links = new ArrayList<>();
        Body last = world.addBody(BodyDefinition.FIXED.withPosition(new Vec3(0, 0.15, 0)), new Cylinder(0.15, 0.8));
        List<Pose> start = course(0, lengths);
        for (int link = 0; link < lengths.length; link++) {
            Pose pose = start.get(link);
            Shape shape = new Capsule(Vec3.ZERO, new Vec3(0, lengths[link], 0), 0.32 - 0.05 * link);
            Body next = world.addBody(
                    BodyDefinition.DYNAMIC.withPose(pose),
                    ColliderDefinition.of(shape).withDensity(20));
            Vec3 axis = pose.transformVector(link == 0 ? Vec3.Y : Vec3.Z);
            world.addJoint(
                    last, next, JointDefinition.revolute(pose.position(), axis).withContacts(false));
            links.add(next);
            last = next;
        }
        for (int number = 0; number < 10; number++) {
            int tower = number / 5;
            world.addBody(at(3 - 6 * tower, 0.3 + 0.6 * (number % 5), 1.6), box(0.3, 0.3, 0.3));
        }
        PdController controller = new PdController(15, 0.9);
        return Show.of(world)
                .lasting(7)
                .framing(new Vec3(0, 2, 0.5), new Vec3(5.5, 2, 2))
                .seenFrom(new Vec3(0.2, 0.55, 1))
                .running((time, _) -> {
                    List<Pose> targets = course(time, lengths);
                    for (int link = 0; link < lengths.length; link++) {
                        controller.drive(links.get(link), targets.get(link));
                    }
                });
    }

    /** The pose of each link, whose origin is at its joint and whose length is along its own Y. */
    private static List<Pose> course(double time, double[] lengths) {
        double stretch = 0.5 - 0.5 * Trig.cos(1.8 * time);
        double[] angles = {
            -Math.PI / 2 + 2 * Trig.sin(0.9 * time), -0.2 - 0.7 * stretch, -1.3 + 0.4 * stretch, -0.9 + 0.7 * stretch
        };
        List<Pose> poses = new ArrayList<>();
        Pose pose = Pose.IDENTITY;
        for (int link = 0; link < lengths.length; link++) {
            Vec3 joint = new Vec3(0, link == 0 ? 0.4 : lengths[link - 1], 0);
            pose = pose.mul(new Pose(joint, Quat.fromAxisAngle(link == 0 ? Vec3.Y : Vec3.Z, angles[link])));
            poses.add(pose);
        }
        return poses;
    }

    /** A character climbs stairs, pushes a ball off the landing, and walks down the other side. */
    static Show stairs() {
        World world = Sets.onFloor();
        for (int step = 0; step < 7; step++) {
            Sets.block(world, new Vec3(0, 0.1 + 0.2 * step, 0), box(4 - 0.45 * step, 0.1, 1.2));
        }
        world.addBody(
                at(0, 1.85, 0.15),
                ColliderDefinition.of(new Ball(0.45)).withMass(5).withRollingResistance(0.02));
        Body walker =
                world.addBody(BodyDefinition.KINEMATIC.withPosition(new Vec3(-5.5, 1.3, 0)), new Capsule(0.55, 0.3));
        double[] falling = {0};
        return Show.of(world)
                .lasting(6.5)
                .framing(new Vec3(0, 1.5, 0), new Vec3(6, 1.6, 1.2))
                .seenFrom(new Vec3(0.15, 0.35, 1))
                .running((_, dt) -> {
                    falling[0] += GRAVITY * dt;
                    Vec3 velocity = new Vec3(walker.position().x() < 5.3 ? 2 : 0, -falling[0], 0);
                    if (CharacterController.DEFAULT
                            .move(walker, velocity.scale(dt), dt)
                            .grounded()) {
                        falling[0] = 0;
                    }
                });
    }

    /** A car drives round a circle over hills. */
    static Show car() {
        World world = new World();
        world.addBody(
                BodyDefinition.FIXED, Sets.ground(48, 24, (x, z) -> 0.55 * Trig.sin(0.6 * x) * Trig.cos(0.5 * z)));
        Body chassis = world.addBody(
                at(0, 1.3, 7),
                ColliderDefinition.of(box(1.6, 0.22, 0.7)).withMass(900),
                ColliderDefinition.of(box(0.7, 0.25, 0.6))
                        .withLocalPose(new Pose(new Vec3(-0.25, 0.47, 0), Quat.IDENTITY))
                        .withMass(40));
        Vehicle car = new Vehicle(
                chassis,
                IntStream.range(0, 4)
                        .mapToObj(wheel -> Wheel.at(
                                        new Vec3(wheel < 2 ? 1.1 : -1.1, -0.1, wheel % 2 == 0 ? 0.88 : -0.88), 0.42)
                                .withRestLength(0.35))
                        .toList());
        Shape tyre = new Cylinder(0.15, 0.42);
        return Show.of(world)
                .lasting(9)
                .framing(Vec3.ZERO, new Vec3(9.5, 1, 9.5))
                .seenFrom(new Vec3(0.25, 0.55, 1))
                .with(IntStream.range(0, 4)
                        .mapToObj(wheel -> new Show.Prop("wheel " + wheel, tyre, () -> car.wheelPose(wheel)))
                        .toList())
                .running((_, dt) -> {
                    // It steers for a point of the circle a little ahead.
                    Vec3 outward = new Vec3(
                            chassis.position().x(), 0, chassis.position().z());
                    Vec3 aim = Quat.fromAxisAngle(Vec3.Y, 0.7)
                            .rotate(outward.normalize().scale(7));
                    double left = -chassis.pose()
                            .inverseTransformPoint(aim)
                            .normalize()
                            .z();
                    for (int wheel = 0; wheel < 4; wheel++) {
                        car.setSteering(wheel, wheel < 2 ? Math.clamp(left, -0.6, 0.6) : 0);
                        car.setEngineForce(wheel, Math.clamp(600 * (5.5 - car.speed()), 0, 1200));
                    }
                    car.update(dt);
                });
    }
}
