package dev.estoc.properties.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.pair.Pairs;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.Pairs2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.HeightField2;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The pair queries under worlds stay right when a shape is very slow or well sunk. */
class PairLimitsTest {
    @Test
    void castHitsAtASpeedWhoseSquareUnderflows() {
        Pose ahead = new Pose(new Vec3(5, 0, 0), Quat.IDENTITY);
        Vec3 crawl = new Vec3(1e-200, 0, 0);
        for (Shape shape : List.of(new Ball(1), new Cuboid(1, 1, 1))) {
            double t = Pairs.cast(shape, Pose.IDENTITY, crawl, shape, ahead, Vec3.ZERO)
                    .orElseThrow()
                    .t();
            assertThat(t).isCloseTo(3e200, withinPercentage(1e-7));
        }
    }

    @Test
    void turnedHullInAHeightFieldIsPushedOutOnTheSideThatMostOfItIsOn() {
        // Its box's middle is on its longest side, which is 0.24 under the surface.
        ConvexHull2 wedge = ConvexHull2.of(0, 0, 1, 0, 0, 1);
        Pose2 pose = new Pose2(new Vec2(0.1, Math.sqrt(0.5) - 0.24), Rot2.fromAngle(-0.75 * Math.PI));
        assertThat(Pairs2.manifolds(HeightField2.of(new double[11], new Vec2(10, 1)), Pose2.IDENTITY, wedge, pose, 0))
                .isNotEmpty()
                .allMatch(manifold -> manifold.normal().y() > 0.999);
    }
}
