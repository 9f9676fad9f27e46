package dev.estoc.properties.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Segment2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.DebugLines;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.LineKind;
import dev.estoc.world.World;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DebugLinesTest {
    private static List<Vec3> ends(DebugLines lines) {
        double[] xyz = lines.points();
        return IntStream.range(0, 2 * lines.count())
                .mapToObj(at -> new Vec3(xyz[3 * at], xyz[3 * at + 1], xyz[3 * at + 2]))
                .toList();
    }

    private static Stream<LineKind> kinds(DebugLines lines) {
        return IntStream.range(0, lines.count()).mapToObj(lines::kind).distinct();
    }

    @Test
    void anOutlineAndItsBoxFollowTheBody() {
        World world = new World();
        Pose pose = new Pose(new Vec3(1e7, 2, 3), new Quat(1, 2, 3, 4));
        Body body = world.addBody(BodyDefinition.DYNAMIC.withPose(pose), new Cuboid(1, 2, 3));
        assertThat(ends(world.debugLines()))
                .hasSize(24)
                .allMatch(end -> pose.inverseTransformPoint(end).abs().distance(new Vec3(1, 2, 3)) < 1e-8);
        Aabb box = body.colliders().getFirst().bounds();
        assertThat(ends(world.debugLines(LineKind.BOX)))
                .hasSize(24)
                .allMatch(end -> end.sub(box.center()).abs().distance(box.halfExtents()) < 1e-8);
        body.setEnabled(false);
        assertThat(world.debugLines().count()).isZero();
    }

    @Test
    void eachLineHasTheKindOfWhatItShows() {
        World world = new World();
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
        world.addBody(BodyDefinition.KINEMATIC.withPosition(new Vec3(5, 5, 0)), new Ball(1));
        Body ball = world.addBody(BodyDefinition.DYNAMIC.withPosition(Vec3.Y), new Ball(1));
        world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(-5, 5, 0)).withAwake(false), new Ball(1));
        world.addCollider(ColliderDefinition.of(new Ball(1)).withSensor(true));
        world.addJoint(null, ball, JointDefinition.rope(new Vec3(0, 4, 0), new Vec3(0, 2, 0), 3));
        world.step(Subject.DT);
        DebugLines lines = world.debugLines();
        assertThat(kinds(lines)).containsExactly(Arrays.copyOf(LineKind.values(), 7));
        assertThat(lines.kinds()).hasSize(lines.count()).startsWith(0).endsWith(5, 6);
        assertThat(ends(world.debugLines(LineKind.FIXED))).allMatch(end -> end.y() == 0);
        assertThat(ends(world.debugLines(LineKind.JOINT, LineKind.CONTACT)).stream()
                        .mapToDouble(Vec3::y)
                        .toArray())
                .containsExactly(new double[] {1, 2, 4, 2, 0, 0.1}, within(1e-3));
    }

    @Test
    void aPlanarLineIsFourNumbers() {
        World2 world = new World2();
        world.addBody(BodyDefinition2.FIXED.withPosition(Vec2.Y), new Segment2(Vec2.ZERO, new Vec2(2, 3)));
        assertThat(world.debugLines().points()).containsExactly(0, 1, 2, 4);
        assertThat(world.debugLines(LineKind.BOX).points()).hasSize(16);
    }
}
