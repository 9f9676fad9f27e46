package dev.estoc.properties.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Mat3;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.ContactManifold2;
import dev.estoc.planar.world.ContactPoint2;
import dev.estoc.planar.world.World2;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.oracle.ContactStep;
import dev.estoc.properties.oracle.ContactStep.Mover;
import dev.estoc.properties.oracle.ContactStep.Point;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.ContactManifold;
import dev.estoc.world.ContactPoint;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** The contact kernels against sequential impulses, on enough separate couples to fill blocks with every kind of lane. */
@Tag(SeededProperties.EVERY_WIDTH)
class ContactSolverTest extends SeededProperties {
    private static final double DT = 1.0 / 60;
    private static final double HERTZ = 20;
    private static final double RATIO = 5;
    private static final int COUPLES = 70;

    /** Bodies overlap by more than this step can undo, so that rounding puts no gap on the other side of 0. */
    private static final double DEPTH = 0.04;

    /** The solver's floats, and the third order of a turn of 0.03, against speeds near 1. */
    private static final double TOLERANCE = 2e-4;

    private static final WorldSettings SETTINGS = WorldSettings.DEFAULT
            .withContactHertz(HERTZ)
            .withContactDampingRatio(RATIO)
            .withContinuous(false);

    @Property(tries = 4)
    void contactsInSpaceGiveTheOraclesImpulses(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        World world = new World(Vec3.ZERO, SETTINGS);
        List<Runnable> checks = new ArrayList<>();
        for (int couple = 0; couple < COUPLES; couple++) {
            Pose place = new Pose(new Vec3(10.0 * couple, 0, 0), dice.rotation());
            double friction = dice.oneIn(5) ? 0 : dice.share();
            double rolling = dice.oneIn(4) ? 0.2 * dice.share() : 0;
            Body[] bodies = new Body[2];
            for (int side = 0; side < 2; side++) {
                Shape shape = dice.pick(List.of(
                        new Cuboid(new Vec3(0.7, 0.5, 0.4 + side)), new Cuboid(new Vec3(1, 0.5, 1)), new Ball(0.5)));
                Pose pose = place.mul(new Pose(new Vec3(0.05 * side, (1 - DEPTH) * side, 0), Quat.IDENTITY));
                BodyDefinition kind = side == 0 && dice.oneIn(3) ? BodyDefinition.KINEMATIC : BodyDefinition.DYNAMIC;
                bodies[side] = world.addBody(
                        kind.withPose(pose).withGyroscopic(false),
                        ColliderDefinition.of(shape)
                                .withDensity(0.5 + dice.share())
                                .withFriction(friction)
                                .withRollingResistance(rolling));
                bodies[side].setVelocity(dice.vector()
                        .scale(0.3)
                        .add(place.transformVector(Vec3.Y).scale(-0.5 * side)));
                bodies[side].setAngularVelocity(dice.vector().scale(0.5));
            }
            Mover a = mover(bodies[0]);
            Mover b = mover(bodies[1]);
            checks.add(() -> {
                ContactManifold manifold = bodies[0].contacts().getFirst();
                Vec3 back = b.center.sub(bodies[1].centerOfMass());
                check(
                        new Couple(a, b, friction, rolling, bodies[0].kind()),
                        manifold.normal(),
                        manifold.points().stream()
                                .map(point -> new Point(point.point().add(back), point.distance()))
                                .toList(),
                        manifold.points().stream()
                                .mapToDouble(ContactPoint::impulse)
                                .toArray(),
                        mover(bodies[0]),
                        mover(bodies[1]));
            });
        }
        world.step(DT);
        checks.forEach(Runnable::run);
    }

    @Property(tries = 4)
    void contactsInThePlaneGiveTheOraclesImpulses(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        World2 world = new World2(Vec2.ZERO, SETTINGS);
        List<Runnable> checks = new ArrayList<>();
        for (int couple = 0; couple < COUPLES; couple++) {
            Pose2 place = new Pose2(new Vec2(10.0 * couple, 0), Rot2.fromAngle(7 * dice.share()));
            double friction = dice.oneIn(5) ? 0 : dice.share();
            double rolling = dice.oneIn(4) ? 0.2 * dice.share() : 0;
            Body2[] bodies = new Body2[2];
            for (int side = 0; side < 2; side++) {
                Shape2 shape = dice.pick(
                        List.of(new Cuboid2(new Vec2(0.7, 0.5)), new Cuboid2(new Vec2(1, 0.5)), new Ball2(0.5)));
                Pose2 pose = place.mul(new Pose2(new Vec2(0.05 * side, (1 - DEPTH) * side), Rot2.IDENTITY));
                BodyDefinition2 kind = side == 0 && dice.oneIn(3) ? BodyDefinition2.KINEMATIC : BodyDefinition2.DYNAMIC;
                bodies[side] = world.addBody(
                        kind.withPose(pose),
                        ColliderDefinition2.of(shape)
                                .withDensity(0.5 + dice.share())
                                .withFriction(friction)
                                .withRollingResistance(rolling));
                bodies[side].setVelocity(new Vec2(dice.share() - 0.5, dice.share() - 0.5)
                        .add(place.transformVector(Vec2.Y).scale(-0.5 * side)));
                bodies[side].setAngularVelocity(dice.share() - 0.5);
            }
            Mover a = mover(bodies[0]);
            Mover b = mover(bodies[1]);
            checks.add(() -> {
                ContactManifold2 manifold = bodies[0].contacts().getFirst();
                Vec3 back = b.center.sub(lift(bodies[1].centerOfMass()));
                check(
                        new Couple(a, b, friction, rolling, bodies[0].kind()),
                        lift(manifold.normal()),
                        manifold.points().stream()
                                .map(point -> new Point(lift(point.point()).add(back), point.distance()))
                                .toList(),
                        manifold.points().stream()
                                .mapToDouble(ContactPoint2::impulse)
                                .toArray(),
                        mover(bodies[0]),
                        mover(bodies[1]));
            });
        }
        world.step(DT);
        checks.forEach(Runnable::run);
    }

    private record Couple(Mover a, Mover b, double friction, double rolling, BodyKind kindOfA) {}

    private static void check(Couple couple, Vec3 normal, List<Point> points, double[] impulses, Mover a, Mover b) {
        double hertz = couple.kindOfA == BodyKind.DYNAMIC ? HERTZ : 2 * HERTZ;
        double[] expected =
                ContactStep.take(couple.a, couple.b, normal, points, couple.friction, couple.rolling, hertz, RATIO, DT);
        assertThat(impulses).containsExactly(expected, within(TOLERANCE));
        check(a, couple.a);
        check(b, couple.b);
    }

    private static void check(Mover found, Mover expected) {
        assertThat(found.velocity.distance(expected.velocity)).isLessThan(TOLERANCE);
        assertThat(found.spin.distance(expected.spin)).isLessThan(TOLERANCE);
        assertThat(found.center.distance(expected.center)).isLessThan(TOLERANCE * DT);
    }

    private static Mover mover(Body body) {
        double dynamic = body.kind() == BodyKind.DYNAMIC ? 1 : 0;
        MassProperties mass = body.massProperties();
        return new Mover(
                body.centerOfMass(),
                body.velocity(),
                body.angularVelocity(),
                Mat3.IDENTITY.scale(dynamic * mass.inverseMass()),
                mass.worldInverseInertia(body.rotation()).scale(dynamic));
    }

    private static Mover mover(Body2 body) {
        double dynamic = body.kind() == BodyKind.DYNAMIC ? 1 : 0;
        MassProperties2 mass = body.massProperties();
        return new Mover(
                lift(body.centerOfMass()),
                lift(body.velocity()),
                Vec3.Z.scale(body.angularVelocity()),
                Mat3.fromDiagonal(new Vec3(1, 1, 0).scale(dynamic * mass.inverseMass())),
                Mat3.fromDiagonal(Vec3.Z.scale(dynamic * mass.inverseInertia())));
    }

    private static Vec3 lift(Vec2 vector) {
        return new Vec3(vector.x(), vector.y(), 0);
    }
}
