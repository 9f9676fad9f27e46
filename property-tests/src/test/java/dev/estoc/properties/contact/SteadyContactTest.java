package dev.estoc.properties.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.pair.Contact;
import dev.estoc.pair.Pairs;
import dev.estoc.properties.Dice;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.ContactPoint;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Every kind of shape stands, rolls and piles up on every kind of ground, neither sinking nor hovering. */
class SteadyContactTest {
    /** Each has its top at y = 0. */
    private static final List<Shape> FLOORS = List.of(
            new HalfSpace(Vec3.Y),
            new Cuboid(30, 1, 30),
            Form.hull(30, 1, 30).spatial(),
            Form.flat(30, 0.7).spatial(),
            new Cuboid(30, 1, 30).toTriMesh(4),
            HeightField.of(41, 41, new double[41 * 41], new Vec3(40, 1, 40)));

    private static World on(Shape floor) {
        World world = new World(
                new Vec3(0, -9.81, 0), WorldSettings.DEFAULT.withSleep(false).withThreads(1));
        double top = floor instanceof HalfSpace ? 0 : floor.bounds().max().y();
        world.addBody(BodyDefinition.FIXED.withPosition(new Vec3(0, -top, 0)), floor);
        return world;
    }

    @Test
    void shapesStandStill() {
        List<Shape> shapes = List.of(
                new Cylinder(0.5, 0.3),
                new Cone(0.5, 0.4),
                new Cuboid(0.4, 0.5, 0.3).toTriMesh(4),
                Form.row(Form.box(0.1, 0.5, 0.4), -0.6, 0, 0.6).spatial());
        Misses misses = new Misses();
        for (Shape floor : FLOORS) {
            for (Shape shape : shapes) {
                World world = on(floor);
                Body body = world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(0.1, 0.55, 0.2)), shape);
                world.step(Yard.DT, 90);
                misses.atMost(3e-3, body.position().distance(new Vec3(0.1, 0.5, 0.2)), shape + " moved on " + floor);
                misses.atMost(1e-3, body.angularVelocity().length(), shape + " turns on " + floor);
            }
        }
        misses.assertNone();
    }

    @Test
    void cylindersAndCapsulesRollStraightAndKeepTheirSpeed() {
        Misses misses = new Misses();
        for (Shape floor : FLOORS) {
            for (Shape shape : List.of(new Cylinder(0.5, 0.4), new Cylinder(0.05, 0.4), new Capsule(0.5, 0.4))) {
                for (double speed : new double[] {0.2, 3, 14}) {
                    World world = on(floor);
                    Body body = world.addBody(
                            BodyDefinition.DYNAMIC
                                    .withPosition(new Vec3(-7, 0.4, 0.2))
                                    .withRotation(Quat.fromAxisAngle(Vec3.X, Math.PI / 2))
                                    .withVelocity(new Vec3(speed, 0, 0))
                                    .withAngularVelocity(new Vec3(0, 0, -speed / 0.4)),
                            shape);
                    world.step(Yard.DT, 60);
                    double off = body.position().distance(new Vec3(speed - 7, 0.4, 0.2));
                    misses.atMost(0.005 * speed + 0.001, off, shape + " on " + floor + " at " + speed);
                }
            }
        }
        misses.assertNone();
    }

    @Test
    void coneOnItsSideRollsRoundItsApex() {
        for (Shape floor : FLOORS) {
            World world = on(floor);
            Quat tipped = Quat.fromAxisAngle(Vec3.Z, Math.PI / 2 + Math.atan(0.4));
            Vec3 apex = new Vec3(0, 0.5, 0);
            Body cone = world.addBody(
                    BodyDefinition.DYNAMIC
                            .withRotation(tipped)
                            .withPosition(tipped.rotate(apex).negate()),
                    new Cone(0.5, 0.4));
            cone.setAngularVelocity(new Vec3(2, 0, 0));
            cone.setVelocity(cone.angularVelocity().cross(cone.centerOfMass()));
            world.step(Yard.DT, 120);
            assertThat(cone.pose().transformPoint(apex).length())
                    .as("%s", floor)
                    .isLessThan(0.03);
            assertThat(cone.angularVelocity().length()).as("%s", floor).isCloseTo(2, within(0.2));
        }
    }

    /** Pair queries are exact, and share none of the shortcuts that worlds take. */
    @Test
    void heapOnHillsNeitherSinksNorHovers() {
        Dice dice = new Dice(3);
        for (double waves : new double[] {0.25, 0.9}) {
            Shape hills = Form.sheet(25, 0.8, (x, z) -> Math.sin(waves * x) * Math.cos(waves * z))
                    .spatial();
            World world = new World(new Vec3(0, -9.81, 0), WorldSettings.DEFAULT.withThreads(1));
            world.addCollider(ColliderDefinition.of(hills));
            List<Shape> shapes = new ArrayList<>();
            List<Body> bodies = new ArrayList<>();
            for (int at = 0; at < 48; at++) {
                shapes.add(anyShape(at, dice));
                Vec3 position = new Vec3(at % 4 * 1.3 - 3, 2 + Math.floorDiv(at, 16) * 1.4, at / 4 % 4 * 1.3 - 2);
                bodies.add(world.addBody(
                        BodyDefinition.DYNAMIC.withPosition(position).withRotation(dice.rotation()), shapes.getLast()));
            }
            world.step(Yard.DT, 90);
            for (int round = 0; round < 4; round++) {
                world.step(Yard.DT, 35);
                for (int at = 0; at < bodies.size(); at++) {
                    Pose pose = bodies.get(at).pose();
                    double gap = gap(shapes.get(at), pose, hills, Pose.IDENTITY);
                    for (int other = 0; other < bodies.size(); other++) {
                        Pose otherPose = bodies.get(other).pose();
                        gap = other == at
                                ? gap
                                : Math.min(gap, gap(shapes.get(at), pose, shapes.get(other), otherPose));
                    }
                    boolean still = bodies.get(at).velocity().length() < 0.02;
                    assertThat(gap).as("%s at %s", shapes.get(at), pose).isBetween(-0.012, still ? 0.004 : 1);
                }
            }
        }
    }

    @Test
    void gapOnGentleGroundIsThatOfAPairQuery() {
        Dice dice = new Dice(4);
        Shape ground = Form.sheet(12, 0.5, (x, z) -> Math.sin(x / 4) * Math.cos(z / 4) + 0.008 * dice.share())
                .spatial();
        for (int kind = 0; kind < 8; kind++) {
            Shape shape = kind == 7 ? new Cylinder(0.05, 1) : anyShape(kind, dice);
            World world = new World(Vec3.ZERO, WorldSettings.DEFAULT.withThreads(1));
            world.addCollider(ColliderDefinition.of(ground));
            for (int round = 0; round < 60; round++) {
                Pose high = new Pose(new Vec3(8 * dice.share() - 4, 5, 8 * dice.share() - 4), dice.rotation());
                double fall = Pairs.cast(shape, high, Vec3.Y.negate(), ground, Pose.IDENTITY, Vec3.ZERO)
                        .orElseThrow()
                        .t();
                Pose pose = new Pose(high.position().sub(Vec3.Y.scale(fall)), high.rotation());
                Body body = world.addBody(BodyDefinition.DYNAMIC.withPose(pose), shape);
                world.step(1e-6);
                assertThat(world.contacts().stream()
                                .flatMap(manifold -> manifold.points().stream())
                                .mapToDouble(ContactPoint::distance)
                                .min())
                        .as("%s at %s", shape, pose)
                        .hasValueCloseTo(0.0, within(0.005));
                world.remove(body);
            }
        }
    }

    private static double gap(Shape a, Pose poseA, Shape b, Pose poseB) {
        return Pairs.contact(a, poseA, b, poseB, 0.1).map(Contact::distance).orElse(0.1);
    }

    private static Shape anyShape(int kind, Dice dice) {
        return switch (kind % 7) {
            case 0 -> new Ball(0.5);
            case 1 -> new Cuboid(0.5, 0.2, 0.3);
            case 2 -> new Capsule(0.3, 0.3);
            case 3 -> new Cylinder(0.3, 0.5);
            case 4 -> new Cone(0.4, 0.4);
            default ->
                ConvexHull.of(
                        Dice.many(kind % 7 == 5 ? 12 : 60, () -> dice.vector().normalize()).stream()
                                .flatMapToDouble(point -> DoubleStream.of(point.x() / 2, point.y() / 2, point.z() / 2))
                                .toArray());
        };
    }
}
