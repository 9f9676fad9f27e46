package dev.estoc.properties.joints;

import static dev.estoc.properties.joints.Rig.DT;
import static dev.estoc.properties.joints.Rig.G;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Shape;
import dev.estoc.world.Axis;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.Joint;
import dev.estoc.world.JointAxis;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.JointLimits;
import dev.estoc.world.Motor;
import dev.estoc.world.World;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Joints against formulas. */
class JointPhysicsTest {
    private static final Shape BALL = new Ball(0.25);
    private static final Shape LINK = new Capsule(0.4, 0.1);

    private final World world = Rig.world(G, 4);
    private final World weightless = Rig.world(0, 4);

    /** The time of one swing, from the first and third times that a reading falls through 0. */
    static double period(Runnable step, DoubleSupplier reading) {
        List<Double> times = new ArrayList<>();
        for (int steps = 0; steps < 2000 && times.size() < 3; steps++) {
            double before = reading.getAsDouble();
            step.run();
            double after = reading.getAsDouble();
            if (before > 0 && after <= 0) {
                times.add((steps + before / (before - after)) * DT);
            }
        }
        return (times.get(2) - times.get(0)) / 2;
    }

    @Test
    void aPendulumHasItsPeriodWithAnySizeOfBob() {
        for (double radius : new double[] {0.5, 0.05, 0.001}) {
            for (JointDefinition pivot :
                    List.of(JointDefinition.revolute(Vec3.ZERO, Vec3.Z), JointDefinition.spherical(Vec3.ZERO))) {
                World own = Rig.world(G, 4);
                Body bob = Rig.add(own, new Ball(radius), new Vec3(Math.sin(0.1), -Math.cos(0.1), 0), 3);
                own.addJoint(null, bob, pivot);
                double expected = 2 * Math.PI * Math.sqrt((1 + 0.4 * radius * radius) / G) * (1 + 0.01 / 16);
                assertThat(period(() -> own.step(DT), () -> bob.position().x()))
                        .isCloseTo(expected, withinPercentage(0.2));
            }
        }
    }

    @Test
    void aSpringHasItsFrequencyAndKeepsItsSwing() {
        for (double hertz : new double[] {0.5, 2, 5}) {
            World own = Rig.world(0, 4);
            Body weight = Rig.add(own, BALL, new Vec3(2.5, 0, 0), 3);
            double stiffness = 3 * Math.pow(2 * Math.PI * hertz, 2);
            own.addJoint(null, weight, JointDefinition.spring(Vec3.ZERO, weight.position(), 2, stiffness, 0));
            assertThat(1 / period(() -> own.step(DT), () -> weight.position().x() - 2))
                    .isCloseTo(hertz, withinPercentage(1));
            double energy =
                    Rig.energy(own) + stiffness * Math.pow(weight.position().x() - 2, 2) / 2;
            assertThat(energy / (stiffness / 8)).isBetween(0.8, 1.02);
        }
    }

    @Test
    void aSpringOfAnyStiffnessSettlesWhereItBearsTheWeight() {
        for (double stiffness : new double[] {200, 1e5, 1e12, 1e40}) {
            Body weight = Rig.add(world, BALL, new Vec3(0, -2.1, 0), 3);
            Joint spring = world.addJoint(
                    null, weight, JointDefinition.spring(Vec3.ZERO, weight.position(), 2, stiffness, 40));
            world.step(DT, 120);
            assertThat(spring.position(JointAxis.DISTANCE)).isCloseTo(2 + 3 * G / stiffness, within(1e-5));
        }
    }

    @Test
    void aHangingWeightsJointReportsItsWeightAtAnyStep() {
        Vec3 below = new Vec3(0, -1, 0);
        List<Joint> joints = Stream.of(
                        JointDefinition.spherical(Vec3.ZERO),
                        JointDefinition.revolute(Vec3.ZERO, Vec3.X),
                        JointDefinition.fixed(Vec3.ZERO),
                        JointDefinition.rope(Vec3.ZERO, below, 1),
                        JointDefinition.prismatic(Vec3.ZERO, Vec3.Y).withLimits(0, 1))
                .map(definition -> world.addJoint(null, Rig.add(world, BALL, below, 7), definition))
                .toList();
        for (double dt : new double[] {DT, DT / 3}) {
            world.step(dt, 30);
            for (Joint joint : joints) {
                assertThat(joint.force().distance(new Vec3(0, 7 * G, 0))).isLessThan(1e-3);
                assertThat(joint.torque().length()).isLessThan(1e-3);
            }
        }
    }

    @Test
    void aWeldedBeamReportsItsMomentAndDoesNotDroop() {
        Body tip = Rig.add(world, BALL, new Vec3(2, 0, 0), 7);
        Joint weld = world.addJoint(null, tip, JointDefinition.fixed(Vec3.ZERO));
        world.step(DT, 30);
        assertThat(weld.torque().distance(new Vec3(0, 0, 2 * 7 * G))).isLessThan(0.01);
        assertThat(tip.position().distance(new Vec3(2, 0, 0))).isLessThan(1e-4);
    }

    @Test
    void limitsHoldAnywhereOnTheCircleAboutEveryAxis() {
        List<JointAxis> twists = List.of(JointAxis.ABOUT_X, JointAxis.ABOUT_Y, JointAxis.ABOUT_Z);
        Map<Joint, JointLimits> ranges = new LinkedHashMap<>();
        for (int trial = 0; trial < 48; trial++) {
            double middle = -7 + 0.3 * trial;
            double reach = trial % 4 == 0 ? 3.1 : 0.4;
            Quat start = Quat.fromAxisAngle(List.of(Vec3.X, Vec3.Y, Vec3.Z).get(trial % 3), middle);
            Body arm = Rig.add(weightless, BALL, new Vec3(1, 1, 1), 1);
            Joint hinge = weightless.addJoint(null, arm, JointDefinition.fixed(Vec3.ZERO));
            arm.setPose(new Pose(start.rotate(arm.position()), start));
            hinge.setLocked(twists.get(trial % 3), false);
            hinge.setLimits(middle - reach, middle + reach);
            ranges.put(hinge, hinge.limits());
        }
        for (int sign : new int[] {1, -1}) {
            ranges.keySet().forEach(hinge -> hinge.setMotor(Motor.velocity(20 * sign, 200)));
            for (int step = 0; step < 45; step++) {
                weightless.step(DT);
                ranges.forEach((hinge, range) -> assertThat(hinge.position(hinge.mainAxis()))
                        .isBetween(range.min() - 0.005, range.max() + 0.005));
            }
            ranges.forEach((hinge, range) -> assertThat(hinge.position(hinge.mainAxis()))
                    .isCloseTo(sign > 0 ? range.max() : range.min(), within(0.005)));
        }
    }

    @Test
    void aConeAndATwistHoldATumblingLimb() {
        Dice dice = new Dice(1);
        for (double cone : new double[] {0.1, 0.8, 2}) {
            Body limb = Rig.add(world, LINK, new Vec3(0, 0.5, 0), 1);
            Joint socket = world.addJoint(
                    null,
                    limb,
                    JointDefinition.spherical(Vec3.ZERO, Vec3.Y).withCone(cone).withTwist(-0.2, 0.5));
            double widest = 0;
            for (int step = 0; step < 120; step++) {
                limb.setAngularVelocity(limb.angularVelocity().add(dice.vector().scale(2)));
                world.step(DT);
                widest = Math.max(
                        widest, Math.acos(limb.rotation().rotate(Vec3.Y).y()));
                assertThat(socket.angle()).isBetween(-0.23, 0.53);
            }
            assertThat(widest).isCloseTo(cone, within(0.02));
        }
    }

    @Test
    void aRopeIsSlackUntilItsLength() {
        Body weight = Rig.add(world, BALL, Vec3.ZERO, 1);
        Joint rope = world.addJoint(null, weight, JointDefinition.rope(Vec3.ZERO, Vec3.ZERO, 2));
        world.step(DT, 30);
        assertThat(rope.force()).isEqualTo(Vec3.ZERO);
        assertThat(rope.velocity()).isCloseTo(G / 2, within(1e-4));
        world.step(DT, 30);
        assertThat(weight.position().y()).isCloseTo(-2, within(1e-3));
    }

    @Test
    void aMotorAcceleratesWithItsGreatestTorqueAndThenHoldsItsSpeed() {
        Body arm = Rig.add(weightless, BALL, new Vec3(2, 0, 0), 3);
        Joint hinge = weightless.addJoint(
                null, arm, JointDefinition.revolute(Vec3.ZERO, Vec3.Y).withMotor(Motor.velocity(1, 12)));
        weightless.step(DT, 30);
        assertThat(hinge.velocity()).isCloseTo(0.5 * 12 / (3 * (4 + 0.4 / 16)), withinPercentage(0.1));
        assertThat(hinge.motorForce()).isCloseTo(12, within(1e-4));
        weightless.step(DT, 60);
        assertThat(arm.angularVelocity().distance(Vec3.Y)).isLessThan(1e-4);
    }

    @Test
    void aPositionMotorGoesTheShortWayUnlessLimitsForbidIt() {
        for (boolean limited : new boolean[] {false, true}) {
            Body wheel = Rig.add(weightless, BALL, Vec3.ZERO, 1);
            Joint hinge = weightless.addJoint(null, wheel, JointDefinition.revolute(Vec3.ZERO, Vec3.Z));
            wheel.setRotation(Quat.fromAxisAngle(Vec3.Z, 2.8));
            if (limited) {
                hinge.setLimits(-3, 3);
            }
            hinge.setMotor(Motor.position(-2.8, 10, 1));
            weightless.step(DT);
            assertThat(Math.signum(hinge.velocity())).isEqualTo(limited ? -1 : 1);
            weightless.step(DT, 60);
            assertThat(hinge.angle()).isCloseTo(-2.8, within(1e-3));
        }
    }

    @Test
    void aSliderFallsAlongItsAxisToItsLimit() {
        Body block = Rig.add(world, BALL, new Vec3(0, 1, 1), 2);
        Joint slider = world.addJoint(
                null,
                block,
                JointDefinition.prismatic(Vec3.ZERO, new Vec3(-4, -3, 0)).withLimits(-1, 2));
        world.step(DT, 30);
        assertThat(slider.velocity()).isCloseTo(0.6 * G / 2, withinPercentage(0.1));
        world.step(DT, 60);
        assertThat(slider.travel()).isCloseTo(2, within(1e-3));
        assertThat(block.position().distance(new Vec3(-1.6, -0.2, 1))).isLessThan(1e-3);
    }

    /** The bounds are rapier 0.36.1's mean and worst stretch, at the same substeps and readings. */
    @Test
    void aChainOfAHundredLinksStretchesNoMoreThanRapiers() {
        chain(100, LINK, 1);
        for (int reading = 0; reading < 30; reading++) {
            world.step(DT, 20);
            DoubleSummaryStatistics gaps = gaps();
            assertThat(gaps.getAverage()).isLessThan(0.0401);
            assertThat(gaps.getMax()).isLessThan(0.1377);
            assertThat(Rig.energy(world)).isNegative();
        }
    }

    @Test
    void smallBeadsUnderAHeavyLoadGainNoEnergy() {
        chain(8, new Ball(0.1), 200);
        for (int reading = 0; reading < 30; reading++) {
            world.step(DT, 20);
            assertThat(gaps().getMax()).isLessThan(0.3);
            assertThat(Rig.energy(world)).isNegative();
        }
    }

    @Test
    void thinWeldedRodsStayTogether() {
        Dice dice = new Dice(8);
        for (int frame = 0; frame < 8; frame++) {
            Body previous = null;
            Vec3 end = Vec3.ZERO;
            for (int link = 0; link < 6; link++) {
                Vec3 along = dice.vector().normalize();
                Body rod = Rig.add(world, new Capsule(0.4, 0.02), end.add(along.scale(0.5)), dice.magnitude(0, 1));
                rod.setRotation(Quat.between(Vec3.Y, along));
                world.addJoint(previous, rod, JointDefinition.fixed(end));
                previous = rod;
                end = end.add(along);
            }
        }
        for (int reading = 0; reading < 10; reading++) {
            world.step(DT, 20);
            assertThat(gaps().getMax()).isLessThan(0.2);
        }
    }

    /** Level, from the origin. */
    private void chain(int links, Shape shape, double lastMass) {
        Body previous = null;
        for (int link = 0; link < links; link++) {
            Body body = Rig.add(world, shape, new Vec3(link + 0.5, 0, 0), link == links - 1 ? lastMass : 1);
            body.setRotation(Quat.between(Vec3.Y, Vec3.X));
            world.addJoint(previous, body, JointDefinition.spherical(new Vec3(link, 0, 0)));
            previous = body;
        }
    }

    private DoubleSummaryStatistics gaps() {
        return world.joints().stream()
                .mapToDouble(joint -> joint.position(JointAxis.DISTANCE))
                .summaryStatistics();
    }

    @Test
    void aPendulumFarAwaySwingsTheSame() {
        Vec3 far = new Vec3(1e7, -1e7, 1e7);
        Body here = Rig.add(world, BALL, Vec3.X, 1);
        Body there = Rig.add(world, BALL, far.add(Vec3.X), 1);
        world.addJoint(null, here, JointDefinition.revolute(Vec3.ZERO, Vec3.Z));
        world.addJoint(null, there, JointDefinition.revolute(far, Vec3.Z));
        world.step(DT, 100);
        assertThat(there.position().sub(far).distance(here.position())).isLessThan(1e-5);
    }

    @Test
    void axesThatTheBodyItselfLocksDoNoHarm() {
        Body free = Rig.add(world, BALL, Vec3.X, 1);
        Body flat = Rig.add(world, BALL, Vec3.X, 1);
        flat.setLockedAxes(Set.of(Axis.Z, Axis.ABOUT_X, Axis.ABOUT_Y));
        world.addJoint(null, free, JointDefinition.revolute(Vec3.ZERO, Vec3.Z));
        world.addJoint(null, flat, JointDefinition.revolute(Vec3.ZERO, new Vec3(1e-8, 0, -1)));
        world.step(DT, 100);
        assertThat(flat.position().distance(free.position())).isLessThan(1e-4);
    }

    @Test
    void aDoorOnTwoHingesSwingsFreelyAndSharesItsWeight() {
        Body door = Rig.add(world, new Cuboid(new Vec3(0.5, 1, 0.02)), new Vec3(0.5, 0, 0), 20);
        Joint top = world.addJoint(null, door, JointDefinition.revolute(Vec3.Y, Vec3.Y));
        Joint bottom = world.addJoint(null, door, JointDefinition.revolute(Vec3.Y.negate(), Vec3.Y));
        door.setAngularVelocity(Vec3.Y);
        door.setVelocity(new Vec3(0, 0, -0.5));
        world.step(DT, 120);
        assertThat(top.angle()).isCloseTo(2, withinPercentage(1));
        assertThat(top.force().y() + bottom.force().y()).isCloseTo(20 * G, withinPercentage(0.1));
    }

    @Test
    void aKinematicBodyCarriesWhatIsJoinedToIt() {
        Body hub =
                weightless.addBody(BodyDefinition.KINEMATIC.withVelocity(Vec3.Z).withAngularVelocity(Vec3.Z.scale(2)));
        Body tip = Rig.add(weightless, BALL, Vec3.X, 1);
        Joint weld = weightless.addJoint(tip, hub, JointDefinition.fixed(Vec3.X.scale(0.5)));
        weightless.step(DT, 60);
        assertThat(tip.position().distance(new Vec3(Math.cos(2), Math.sin(2), 1)))
                .isLessThan(1e-3);
        assertThat(weld.force().length()).isCloseTo(4, withinPercentage(1));
    }

    @Test
    void framesThatStartFarApartComeTogetherWithoutAThrow() {
        for (JointDefinition kind : List.of(JointDefinition.spherical(Vec3.ZERO), JointDefinition.fixed(Vec3.ZERO))) {
            Body body = Rig.add(weightless, LINK, new Vec3(5, 0, 1), 1);
            body.setRotation(Quat.fromAxisAngle(new Vec3(1, 2, 3), 3));
            Joint joint = weightless.addJoint(
                    null, body, kind.withLocalFrames(Pose.IDENTITY, new Pose(new Vec3(0, 0.5, 0), Quat.IDENTITY)));
            weightless.step(DT, 60);
            assertThat(joint.position(JointAxis.DISTANCE)).isLessThan(1e-3);
            assertThat(body.velocity().length()).isLessThan(1);
        }
    }
}
