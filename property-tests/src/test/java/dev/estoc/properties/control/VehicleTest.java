package dev.estoc.properties.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.control.Vehicle;
import dev.estoc.control.Wheel;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VehicleTest {
    private static final double DT = 1.0 / 60;
    private static final double MASS = 1000;
    private static final double G = 9.81;

    private final World world = new World();

    /** The front wheels are 0 and 1, and the wheelbase is 3. */
    static Vehicle car(World world, Pose ground, UnaryOperator<Wheel> tuning) {
        Body chassis = world.addBody(
                BodyDefinition.DYNAMIC.withPose(ground.mul(new Pose(new Vec3(0, 0.7, 0), Quat.IDENTITY))),
                ColliderDefinition.of(new Cuboid(2, 0.2, 0.9)).withMass(MASS));
        return new Vehicle(
                chassis,
                IntStream.range(0, 4)
                        .mapToObj(at -> tuning.apply(Wheel.at(new Vec3(at < 2 ? 1.5 : -1.5, 0, at % 2 * 2 - 1), 0.35)))
                        .toList());
    }

    private Vehicle settled(double slope, UnaryOperator<Wheel> tuning) {
        Pose ground = new Pose(Vec3.ZERO, Quat.fromAxisAngle(Vec3.Z, slope));
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)).withLocalPose(ground));
        Vehicle car = car(world, ground, tuning);
        everyWheel(wheel -> car.setBrakeForce(wheel, Double.POSITIVE_INFINITY));
        run(car, 180);
        return car;
    }

    private static void everyWheel(IntConsumer action) {
        IntStream.range(0, 4).forEach(action);
    }

    private void run(Vehicle car, int steps) {
        for (int step = 0; step < steps; step++) {
            car.update(DT);
            world.step(DT);
        }
    }

    @Test
    void settlesAtTheSagOfItsSpringsAndSleeps() {
        Vehicle car = settled(0, wheel -> wheel);
        double sag = G / Math.pow(2 * Math.PI * 1.5, 2);
        assertThat(car.chassis().isAwake()).isFalse();
        everyWheel(wheel -> {
            assertThat(car.suspensionLength(wheel)).isCloseTo(0.35 - sag, within(0.01 * sag));
            assertThat(car.contact(wheel).orElseThrow().load()).isCloseTo(MASS * G / 4, within(MASS * G / 400));
            assertThat(car.wheelPose(wheel).position().y()).isCloseTo(0.35, within(1e-6));
        });
        world.remove(world.colliderAt(0));
        assertThat(car.contact(0)).isEmpty();
        run(car, 30);
        assertThat(car.chassis().position().y()).isNegative();
    }

    @Test
    void bouncesAtItsFrequency() {
        world.setSettings(WorldSettings.DEFAULT.withSleep(false));
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
        Vehicle car = car(world, Pose.IDENTITY, wheel -> wheel.withDampingRatio(0));
        int steps = 0;
        for (int turns = 0; turns < 8 && steps < 999; steps++) {
            double before = car.chassis().velocity().y();
            run(car, 1);
            turns += before * car.chassis().velocity().y() < 0 ? 1 : 0;
        }
        assertThat(4 / (steps * DT)).isCloseTo(1.5, within(0.03));
    }

    @Test
    void stiffAndSlackSpringsBothHoldItUpAfterADrop() {
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
        for (double frequency : new double[] {0.3, 500}) {
            Vehicle car = car(
                    world,
                    new Pose(new Vec3(0, 3, frequency + 9), Quat.IDENTITY),
                    wheel -> wheel.withFrequency(frequency));
            run(car, 300);
            assertThat(car.chassis().position().y()).isCloseTo(frequency < 1 ? 0.35 : 0.7, within(0.01));
            assertThat(car.chassis().velocity().length()).isLessThan(0.01);
        }
    }

    @Test
    void engineAcceleratesItAsNewtonSaysAndFrictionLimitsTheBrakes() {
        Vehicle car = settled(0, wheel -> wheel.withFriction(0.8));
        everyWheel(wheel -> {
            car.setBrakeForce(wheel, 0);
            car.setEngineForce(wheel, 1000);
        });
        run(car, 300);
        assertThat(car.chassis().velocity().x()).isCloseTo(20, within(0.02));
        assertThat(car.wheelSpin(0) * 0.35).isCloseTo(car.speed(), within(0.05));
        assertThat(car.contact(0).orElseThrow().skidding()).isFalse();
        double start = car.chassis().position().x();
        everyWheel(wheel -> {
            car.setEngineForce(wheel, 0);
            car.setBrakeForce(wheel, 1e6);
        });
        run(car, 30);
        assertThat(car.contact(0).orElseThrow().skidding()).isTrue();
        run(car, 210);
        assertThat(car.chassis().position().x() - start).isCloseTo(20 * 20 / (2 * 0.8 * G), within(0.5));
        assertThat(Math.abs(car.chassis().position().z())).isLessThan(0.05);
    }

    @Test
    void steersLeftRoundTheCircleThatItsWheelbaseGives() {
        Vehicle car = settled(0, wheel -> wheel);
        everyWheel(wheel -> car.setBrakeForce(wheel, 0));
        car.chassis().setVelocity(new Vec3(3, 0, 0));
        car.setSteering(0, Math.atan(3.0 / 19));
        car.setSteering(1, Math.atan(3.0 / 21));
        run(car, 120);
        assertThat(car.speed() / car.chassis().angularVelocity().y()).isCloseTo(20, within(0.2));
        assertThat(car.speed()).isGreaterThan(2.9);
        Vec3 axle = car.chassis().rotation().inverseRotate(car.wheelPose(0).transformVector(Vec3.Y));
        assertThat(axle.distance(new Vec3(-3, 0, -19).normalize())).isLessThan(1e-9);
    }

    @Test
    void brakesHoldItOnASlopeWithoutCreepAndThenItRollsDown() {
        world.setSettings(WorldSettings.DEFAULT.withSleep(false));
        Vehicle car = settled(0.3, wheel -> wheel);
        run(car, 120);
        Vec3 parked = car.chassis().position();
        run(car, 300);
        assertThat(car.chassis().position().distance(parked)).isLessThan(1e-3);
        everyWheel(wheel -> car.setBrakeForce(wheel, 0));
        run(car, 120);
        assertThat(car.speed()).isCloseTo(-2 * G * Math.sin(0.3), within(0.1));
    }

    @Test
    void ridesAMovingDeckAndPressesOnADynamicOne() {
        Body deck = world.addBody(
                BodyDefinition.KINEMATIC.withPosition(new Vec3(0, -0.5, 0)).withVelocity(new Vec3(1, 0.5, 1)),
                ColliderDefinition.of(new Cuboid(9, 0.5, 9)).withMass(1e4));
        Vehicle car = car(world, Pose.IDENTITY, wheel -> wheel);
        everyWheel(wheel -> car.setBrakeForce(wheel, 1e6));
        run(car, 180);
        assertThat(car.chassis().velocity().distance(deck.velocity())).isLessThan(1e-3);
        deck.setKind(BodyKind.DYNAMIC);
        car.update(DT);
        assertThat(deck.force().add(car.chassis().force()).length()).isLessThan(1e-6);
        assertThat(deck.force().y()).isCloseTo(-MASS * G, within(10.0));
    }

    @Test
    void badArgumentsAreNamed() {
        Vehicle car = car(world, Pose.IDENTITY, wheel -> wheel);
        assertThatThrownBy(() -> car.setSteering(4, 0)).hasMessageContaining("4 wheels");
        assertThatThrownBy(() -> car.setBrakeForce(0, -1)).hasMessageContaining("force");
        assertThatThrownBy(() -> car.update(0)).hasMessageContaining("dt");
        assertThatThrownBy(() -> new Vehicle(car.chassis(), List.of())).hasMessageContaining("wheels");
        assertThatThrownBy(() -> Wheel.at(Vec3.ZERO, 1).withDirections(Vec3.Y, Vec3.Y))
                .hasMessageContaining("parallel");
        world.remove(car.chassis());
        assertThatThrownBy(() -> car.update(DT)).hasMessageContaining("stale");
    }
}
