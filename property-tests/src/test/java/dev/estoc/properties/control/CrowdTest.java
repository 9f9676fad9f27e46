package dev.estoc.properties.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.control.CharacterBuffers;
import dev.estoc.control.CharacterContact;
import dev.estoc.control.CharacterController;
import dev.estoc.control.CharacterMove;
import dev.estoc.control.PidController;
import dev.estoc.control.Vehicle;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.control.CharacterController2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.properties.Dice;
import dev.estoc.query.Reals;
import dev.estoc.shape.Cone;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Batches of characters, their filters and settings, and all the controllers through a snapshot. */
class CrowdTest {
    private static final double DT = Course.DT;
    private static final Shape CAPSULE = Course.Figure.CAPSULE.shape;
    private static final CharacterController WALKER = CharacterController.DEFAULT;
    private static final Vec3 STRIDE = new Vec3(0.06, -0.05, 0.02);

    private final Dice dice = new Dice(5);
    private final World world = new World();

    private void addHills() {
        double[] heights = new double[21 * 21];
        Arrays.setAll(heights, _ -> 0.3 * dice.share());
        world.addCollider(ColliderDefinition.of(HeightField.of(21, 21, heights, new Vec3(30, 1, 30))));
    }

    @Test
    void batchOfShapesGivesTheBitsOfALoopOnAnyNumberOfThreads() {
        addHills();
        int count = 1100;
        double[] start = new double[3 * count];
        Arrays.setAll(start, at -> at % 3 == 1 ? 0.9 + 0.5 * dice.share() : 20 * dice.share() - 10);
        List<CharacterMove> moves = IntStream.range(0, count)
                .mapToObj(at -> WALKER.move(world, CAPSULE, new Pose(vector(start, at), Quat.IDENTITY), STRIDE, DT))
                .toList();
        assertThat(moves).anyMatch(CharacterMove::grounded).anyMatch(move -> !move.grounded());
        for (int threads : new int[] {1, 3}) {
            double[] positions = start.clone();
            double[] normals = new double[3 * count];
            byte[] grounded = new byte[count];
            int[] colliders = new int[count];
            CharacterBuffers results = CharacterBuffers.NONE
                    .withPositions(Reals.of(positions))
                    .withGrounded(grounded)
                    .withGroundNormals(Reals.of(normals))
                    .withGroundColliders(colliders);
            WALKER.withFilter(SceneOptions.DEFAULT.withThreads(threads))
                    .moveAll(
                            world,
                            CAPSULE,
                            Quat.IDENTITY,
                            Reals.of(positions),
                            Reals.of(0.06, -0.05, 0.02),
                            DT,
                            results);
            for (int at = 0; at < count; at++) {
                CharacterMove move = moves.get(at);
                assertThat(List.of(vector(positions, at), vector(normals, at), grounded[at] == 1, colliders[at]))
                        .isEqualTo(List.of(
                                move.position(),
                                move.ground().map(CharacterContact::normal).orElse(Vec3.ZERO),
                                move.grounded(),
                                move.grounded() ? 0 : -1));
            }
        }
    }

    private static Vec3 vector(double[] xyz, int at) {
        return new Vec3(xyz[3 * at], xyz[3 * at + 1], xyz[3 * at + 2]);
    }

    @Test
    void batchOfBodiesInThePlaneSetsTheirTargets() {
        World2 plane = new World2();
        plane.addCollider(ColliderDefinition2.of(new HalfSpace2(Vec2.Y)));
        for (int at = 0; at < 2; at++) {
            plane.addBody(BodyDefinition2.KINEMATIC.withPosition(new Vec2(5 * at, 0.6 + at)), new Ball2(0.5));
        }
        float[] positions = new float[4];
        byte[] grounded = new byte[2];
        CharacterBuffers results =
                CharacterBuffers.NONE.withPositions(Reals.of(positions)).withGrounded(grounded);
        CharacterController2.DEFAULT.moveAll(plane, new int[] {1, 0}, Reals.of(1, -0.5, -1, -0.5), DT, results);
        plane.step(DT);
        assertThat(positions).containsExactly(6, 1.1f, -1, 0.51f);
        assertThat(grounded).containsExactly(0, 1);
        assertThat(plane.bodyAt(0).position().distance(new Vec2(-1, 0.51))).isLessThan(1e-9);
    }

    @Test
    void restoredWorldGoesOnBitForBitWithEveryController() {
        addHills();
        Vehicle car = VehicleTest.car(world, new Pose(new Vec3(-8, 0.4, 5), Quat.IDENTITY), wheel -> wheel);
        Body lift = world.addBody(BodyDefinition.KINEMATIC.withPosition(new Vec3(0, 0.4, 0)), new Cuboid(3, 0.1, 3));
        lift.setAngularVelocity(Vec3.Y);
        Body person = world.addBody(BodyDefinition.KINEMATIC.withPosition(new Vec3(-2, 1.5, 0)), CAPSULE);
        world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(-1, 1, 0.2)), new Cuboid(0.5, 0.5, 0.5));
        Body drone = world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(0, 9, 0)), new Cone(0.5, 0.5));
        PidController pid = new PidController(3, 2, 0.2);
        for (int step = 0; step < 30; step++) {
            advance(car, person, drone, pid);
        }
        World restored = World.restore(world.snapshot());
        Vehicle carAgain = new Vehicle(restored.body(car.chassis()), car.wheels());
        carAgain.setRolling(0, car.wheelAngle(0), car.wheelSpin(0));
        PidController pidAgain = new PidController(3, 2, 0.2);
        pidAgain.setIntegral(pid.integral());
        for (int step = 0; step < 60; step++) {
            advance(car, person, drone, pid);
            advance(carAgain, restored.body(person), restored.body(drone), pidAgain);
        }
        assertThat(restored.snapshot()).isEqualTo(world.snapshot());
        assertThat(carAgain.wheelPose(0)).isEqualTo(car.wheelPose(0));
        assertThat(car.speed()).isGreaterThan(1);
    }

    private static void advance(Vehicle car, Body person, Body drone, PidController pid) {
        car.setEngineForce(2, 1500);
        car.setEngineForce(3, 1500);
        car.setSteering(0, -0.1);
        car.update(DT);
        WALKER.withMass(1).move(person, STRIDE, DT);
        pid.drive(drone, new Pose(new Vec3(2, 8, 0), new Quat(1, 2, 3, 4)), DT);
        person.world().step(DT);
    }

    @Test
    void passesThroughSensorsAndWhatItsFilterOrItsGroupsLeaveOut() {
        ColliderDefinition wall = ColliderDefinition.of(new Cuboid(0.1, 5, 5));
        List<ColliderDefinition> walls = List.of(wall.withSensor(true), wall.withGroups(2), wall.withUserData(7), wall);
        for (int at = 0; at < walls.size(); at++) {
            world.addCollider(walls.get(at).withLocalPose(new Pose(new Vec3(at + 1, 0, 0), Quat.IDENTITY)));
        }
        Body person = world.addBody(
                BodyDefinition.KINEMATIC, ColliderDefinition.of(CAPSULE).withMask(~2));
        CharacterMove move = WALKER.withFilter(SceneOptions.DEFAULT.withPredicate(other -> other.userData() != 7))
                .move(person, new Vec3(9, 0, 0), DT);
        assertThat(move.position().x()).isCloseTo(3.59, within(1e-9));
        assertThat(move.contacts()).singleElement().satisfies(contact -> {
            assertThat(contact.collider()).isEqualTo(world.colliderAt(3));
            assertThat(contact.point().x()).isCloseTo(3.9, within(1e-9));
        });
    }

    @Test
    void upMayBeAnyDirection() {
        Pose frame = new Pose(dice.vector(), dice.rotation());
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)).withLocalPose(frame));
        world.addCollider(ColliderDefinition.of(new Cuboid(1, 0.25, 1))
                .withLocalPose(frame.mul(new Pose(new Vec3(2, 0, 0), Quat.IDENTITY))));
        CharacterMove move = WALKER.withUp(frame.transformVector(Vec3.Y))
                .move(
                        world,
                        CAPSULE,
                        frame.mul(new Pose(new Vec3(0, 0.91, 0), Quat.IDENTITY)),
                        frame.transformVector(new Vec3(2, 0, 0)),
                        DT);
        assertThat(frame.inverseTransformPoint(move.position()).distance(new Vec3(2, 1.16, 0)))
                .isLessThan(1e-4);
        assertThat(move.ground().orElseThrow().collider()).isEqualTo(world.colliderAt(1));
    }

    @Test
    void badArgumentsAreNamedAndChangeNothing() {
        Body person = world.addBody(BodyDefinition.KINEMATIC, CAPSULE);
        Body dynamic = world.addBody(BodyDefinition.DYNAMIC, CAPSULE);
        assertThatThrownBy(() -> WALKER.move(dynamic, STRIDE, DT)).hasMessageContaining("KINEMATIC");
        assertThatThrownBy(() -> WALKER.move(person, new Vec3(Double.NaN, 0, 0), DT))
                .hasMessageContaining("translation");
        assertThatThrownBy(() -> WALKER.move(person, STRIDE, -1)).hasMessageContaining("dt");
        assertThatThrownBy(() -> WALKER.move(world, new HalfSpace(Vec3.Y), Pose.IDENTITY, STRIDE, DT))
                .hasMessageContaining("convex");
        assertThatThrownBy(() -> WALKER.withMaxSlope(45)).hasMessageContaining("radians");
        assertThatThrownBy(() -> WALKER.withSkin(0)).hasMessageContaining("skin");
        assertThatThrownBy(
                        () -> WALKER.moveAll(world, new int[] {0, 1}, Reals.of(1, 0, 0.0), DT, CharacterBuffers.NONE))
                .hasMessageContaining("DYNAMIC");
        assertThatThrownBy(() -> WALKER.moveAll(
                        world, new int[] {0}, Reals.of(1, 0, 0.0), DT, CharacterBuffers.NONE.withGrounded(new byte[2])))
                .hasMessageContaining("grounded");
        assertThat(person.target()).isEmpty();
    }
}
