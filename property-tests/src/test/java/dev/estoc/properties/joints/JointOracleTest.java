package dev.estoc.properties.joints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Mat3;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.oracle.JointOracle;
import dev.estoc.world.Body;
import dev.estoc.world.Joint;
import dev.estoc.world.JointAxis;
import dev.estoc.world.Motor;
import dev.estoc.world.World;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Joints of every kind, mixed so that they share vectors. */
class JointOracleTest extends SeededProperties {
    /** Velocities are about 1, and a few hundred roundings of a float lie between them and the answer. */
    private static final double TOLERANCE = 2e-4;

    @SuppressWarnings("ArrayRecordComponent") // Trials are never compared.
    private record Trial(
            Joint joint, Body a, Body b, double[] before, double[] expected, Vec3 lever, Mat3 inverseInertia) {}

    @Property(tries = 4)
    @Tag(EVERY_WIDTH)
    void aSubstepGivesTheNearestVelocitiesThatMeetEachJoint(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        World world = Rig.world(0, 1);
        List<Trial> trials = Dice.many(40, () -> trial(world, dice));
        world.step(Rig.DT);
        for (Trial trial : trials) {
            double[] after = state(trial.a, trial.b);
            assertThat(after).containsExactly(trial.expected, within(TOLERANCE));
            Vec3 impulse = trial.joint.force().scale(Rig.DT);
            Vec3 twist = trial.joint.torque().scale(Rig.DT).add(trial.lever.cross(impulse));
            for (int axis = 0; axis < 3; axis++) {
                assertThat(impulse.get(axis) / trial.b.mass())
                        .isCloseTo(after[6 + axis] - trial.before[6 + axis], within(TOLERANCE));
                assertThat(trial.inverseInertia.mul(twist).get(axis))
                        .isCloseTo(after[9 + axis] - trial.before[9 + axis], within(TOLERANCE));
            }
        }
    }

    /** A joint with any locks, and perhaps a limit or a motor on one other axis. */
    private static Trial trial(World world, Dice dice) {
        Body a = Rig.body(world, dice, false);
        Body b = Rig.body(world, dice, false);
        List<JointAxis> locks = Rig.locks(dice);
        Joint joint = Rig.join(world, dice, a, b, locks);
        JointOracle oracle = new JointOracle(
                List.of(a.pose(), b.pose()),
                List.of(a.massProperties(), b.massProperties()),
                List.of(joint.localFrameA(), joint.localFrameB()));
        double[] before = state(a, b);
        double[] expected = oracle.meet(before, locks, new double[locks.size()]);
        JointAxis axis = dice.pick(Rig.AXES);
        if (canMove(axis, locks)) {
            double[] gradient = oracle.gradient(axis);
            double position = oracle.position(axis);
            assertThat(joint.position(axis)).isCloseTo(position, within(1e-9));
            assertThat(joint.velocity(axis)).isCloseTo(JointOracle.dot(gradient, before), within(1e-6));
            double rate = JointOracle.dot(gradient, expected);
            double[] rates = new double[locks.size() + 1];
            if (dice.oneIn(2)) {
                double below = dice.share() * Rig.DT;
                double above = dice.share() * Rig.DT;
                double turns = axis.name().startsWith("ABOUT") ? 2 * Math.PI * dice.between(-1, 1) : 0;
                joint.setLimits(axis, position + turns - below, position + turns + above);
                rates[locks.size()] = Math.clamp(rate, -below / Rig.DT, above / Rig.DT);
            } else {
                double most = dice.magnitude(0, 2);
                double target = dice.vector().x();
                joint.setMotor(axis, Motor.velocity(target, most));
                double[] pushed = oracle.meet(oracle.strike(before, gradient, most * Rig.DT), locks, rates);
                double reach = JointOracle.dot(gradient, pushed) - rate;
                rates[locks.size()] = Math.clamp(target, rate - reach, rate + reach);
            }
            expected = oracle.meet(
                    before, Stream.concat(locks.stream(), Stream.of(axis)).toList(), rates);
        }
        Vec3 lever = joint.frameB().position().sub(b.centerOfMass());
        return new Trial(
                joint, a, b, before, expected, lever, b.massProperties().worldInverseInertia(b.rotation()));
    }

    private static boolean canMove(JointAxis axis, List<JointAxis> locks) {
        return !locks.containsAll(
                switch (axis) {
                    case DISTANCE -> List.of(JointAxis.X, JointAxis.Y, JointAxis.Z);
                    case SWING -> List.of(JointAxis.ABOUT_X, JointAxis.ABOUT_Y);
                    default -> List.of(axis);
                });
    }

    private static double[] state(Body a, Body b) {
        return Stream.of(a.velocity(), a.angularVelocity(), b.velocity(), b.angularVelocity())
                .flatMapToDouble(vector -> DoubleStream.of(vector.x(), vector.y(), vector.z()))
                .toArray();
    }

    /**
     * Within a step the kernels move the frames and carry the impulses; between steps, scalar code in double does. Each
     * joint is alone: in a chain, a substep corrects the carried impulses in turn, where a step applies them all first.
     */
    @Property(tries = 2)
    @Tag(EVERY_WIDTH)
    void substepsAgreeWithShorterSteps(@ForAll("seeds") long seed) {
        World whole = Rig.world(Rig.G, 4);
        World divided = Rig.world(Rig.G, 4);
        for (World world : List.of(whole, divided)) {
            for (int chain = 0; chain < 12; chain++) {
                List<Body> bodies = Rig.chain(world, seed + chain, false, 1);
                world.remove(bodies.get(1).joints().getLast());
            }
        }
        // The first jolt is taken alike: a step that ended on it would add inertia for the next.
        whole.step(Rig.DT, 2);
        divided.step(Rig.DT, 2);
        divided.setSettings(divided.settings().withSubsteps(1));
        whole.step(Rig.DT, 2);
        divided.step(Rig.DT / 4, 8);
        for (int row = 0; row < whole.bodyCount(); row += 2) {
            assertThat(state(whole.bodyAt(row), whole.bodyAt(row + 1)))
                    .containsExactly(state(divided.bodyAt(row), divided.bodyAt(row + 1)), within(2 * TOLERANCE));
        }
    }

    @Property(tries = 2)
    @Tag(EVERY_WIDTH)
    void aJointGivesTheSameBitsWhateverSharesItsVector(@ForAll("seeds") long seed) {
        World crowd = Rig.world(Rig.G, 4);
        List<List<Body>> chains = IntStream.range(0, 12)
                .mapToObj(chain -> Rig.chain(crowd, seed + chain, true, 0.5))
                .toList();
        crowd.step(Rig.DT, 2);
        for (int chain = 0; chain < 3; chain++) {
            World alone = Rig.world(Rig.G, 4);
            Body last = Rig.chain(alone, seed + chain, true, 0.5).getLast();
            alone.step(Rig.DT, 2);
            Body same = chains.get(chain).getLast();
            assertThat(last.pose()).isEqualTo(same.pose());
            assertThat(last.joints().getFirst().torque())
                    .isEqualTo(same.joints().getFirst().torque());
        }
    }

    @Property(tries = 6)
    void jointsKeepMomentumAndAddNoEnergy(@ForAll("seeds") long seed) {
        World world = Rig.world(0, 4);
        Rig.chain(world, seed, false, 0);
        double energy = Rig.energy(world);
        Vec3 linear = sum(world, body -> body.velocity().scale(body.mass()));
        Function<Body, Vec3> aboutOrigin = body -> Rig.spinMomentum(body)
                .add(body.centerOfMass().cross(body.velocity().scale(body.mass())));
        Vec3 angular = sum(world, aboutOrigin);
        double scale = world.bodies().stream()
                .map(aboutOrigin)
                .mapToDouble(Vec3::length)
                .sum();
        for (int reading = 0; reading < 12; reading++) {
            world.step(Rig.DT, 10);
            assertThat(Rig.energy(world)).isLessThan(energy * (1 + TOLERANCE));
        }
        assertThat(sum(world, body -> body.velocity().scale(body.mass())).distance(linear))
                .isLessThan(1e-3);
        // The second pass pushes with the levers of before the move, which errs by a substep's travel times its
        // impulse.
        assertThat(sum(world, aboutOrigin).distance(angular) / scale).isLessThan(0.01);
    }

    private static Vec3 sum(World world, Function<Body, Vec3> each) {
        return world.bodies().stream().map(each).reduce(Vec3.ZERO, Vec3::add);
    }
}
