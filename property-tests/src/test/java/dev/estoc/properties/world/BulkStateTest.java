package dev.estoc.properties.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.query.Reals;
import dev.estoc.shape.Ball;
import dev.estoc.world.Body;
import dev.estoc.world.BodyBuffers;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.World;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The state of all bodies goes in and out as flat buffers. */
class BulkStateTest {
    private final World world = new World();
    private final Body gone = world.addBody(BodyDefinition.DYNAMIC);
    private final Body fixed = world.addBody(BodyDefinition.FIXED.withPosition(new Vec3(1, 2, 3)), new Ball(1));
    private final Body moving = world.addBody(BodyDefinition.DYNAMIC.withAwake(false), new Ball(1));

    BulkStateTest() {
        world.remove(gone);
    }

    @Test
    void writingDoesWhatTheSettersDo() {
        moving.addForce(Vec3.X);
        world.writeBodies(BodyBuffers.NONE
                .withPositions(Reals.of(7, 8, 9, 4, 5, 6))
                .withRotations(Reals.of(new float[] {0, 0, 0, 1, 0, 2, 0, 0}))
                .withVelocities(Reals.of(1, 1, 1, 2, 3, 4))
                .withAngularVelocities(Reals.of(1, 1, 1, 5, 6, 7))
                .withForces(Reals.of(1, 1, 1, 0, 8, 0))
                .withTorques(Reals.of(1, 1, 1, 0, 0, 9)));
        assertThat(fixed.colliders().getFirst().pose().position()).isEqualTo(new Vec3(7, 8, 9));
        assertThat(List.of(fixed.velocity(), fixed.angularVelocity(), fixed.force(), fixed.torque()))
                .containsOnly(Vec3.ZERO);
        assertThat(moving.pose()).isEqualTo(new Pose(new Vec3(4, 5, 6), new Quat(0, 1, 0, 0)));
        assertThat(List.of(moving.velocity(), moving.angularVelocity(), moving.force(), moving.torque()))
                .containsExactly(new Vec3(2, 3, 4), new Vec3(5, 6, 7), new Vec3(0, 8, 0), new Vec3(0, 0, 9));
    }

    @Test
    void writingBackWhatWasReadWakesNothing() {
        double[] positions = new double[6];
        double[] rotations = new double[8];
        BodyBuffers buffers = BodyBuffers.NONE
                .withPositions(Reals.of(positions))
                .withRotations(Reals.of(rotations))
                .withVelocities(Reals.of(new double[6]))
                .withForces(Reals.of(new float[6]));
        world.readBodies(buffers);
        world.writeBodies(buffers);
        assertThat(positions).containsExactly(1, 2, 3, 0, 0, 0);
        assertThat(rotations).containsExactly(0, 0, 0, 1, 0, 0, 0, 1);
        assertThat(moving.isAwake()).isFalse();
        assertThat(moving.row()).isOne();
    }

    @Test
    void badBuffersAreRefusedWhole() {
        BodyBuffers good = BodyBuffers.NONE.withPositions(Reals.of(9, 9, 9, 9, 9, 9));
        Map.of(
                        good.withVelocities(Reals.of(new double[9])), "velocities holds 9 numbers, but 2 bodies need 6",
                        good.withRotations(Reals.of(0, 0, 0, 1, 0, 0, 0, 0)), "only zeros in row 1",
                        good.withTorques(Reals.of(0, 0, 0, 0, 0, Double.POSITIVE_INFINITY)),
                                "torques has Infinity in row 1")
                .forEach((buffers, message) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> world.writeBodies(buffers))
                        .withMessageContaining(message));
        assertThat(fixed.position()).isEqualTo(new Vec3(1, 2, 3));
        Reals readOnly = Reals.ofDoubles(MemorySegment.ofArray(new double[6]).asReadOnly());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> world.readBodies(good.withForces(readOnly)))
                .withMessageContaining("forces is read-only");
    }

    @Test
    void planarRowsHavePairsAndAngles() {
        World2 plane = new World2();
        plane.addBody(BodyDefinition2.FIXED);
        Body2 body = plane.addBody(BodyDefinition2.DYNAMIC, new Ball2(1));
        double[] positions = {1, 2, 3, 4};
        double[] angles = {-3, 7};
        BodyBuffers buffers =
                BodyBuffers.NONE.withPositions(Reals.of(positions)).withRotations(Reals.of(angles));
        plane.writeBodies(buffers);
        assertThat(body.position()).isEqualTo(new Vec2(3, 4));
        assertThat(body.rotation().angle()).isCloseTo(7 - 2 * Math.PI, within(1e-14));
        body.sleep();
        plane.readBodies(buffers);
        plane.writeBodies(buffers);
        assertThat(angles).containsExactly(new double[] {-3, 7 - 2 * Math.PI}, within(1e-14));
        assertThat(body.isAwake()).isFalse();
    }
}
