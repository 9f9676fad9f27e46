package dev.estoc.properties.world;

import static dev.estoc.properties.world.Lab.DT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.World;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sleep must not change what happens. */
class SleepTest {
    private static final ColliderDefinition CRATE = ColliderDefinition.of(new Cuboid(0.5, 0.5, 0.5));

    private final World world = new World();

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aChainHoldsWhenOneLinkIsPutToSleep(int link) {
        Body upper = world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(0, -1, 0)), new Ball(0.1));
        Body lower = world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(0, -2, 0)), new Ball(0.1));
        world.addJoint(null, upper, JointDefinition.spherical(Vec3.ZERO));
        world.addJoint(upper, lower, JointDefinition.spherical(new Vec3(0, -1.5, 0)));
        List.of(upper, lower).get(link).sleep();
        world.step(DT, 20);
        assertThat(lower.position().y()).isCloseTo(-2, within(1e-3));
        assertThat(world.bodies()).noneMatch(Body::isAwake);
    }

    @Test
    void aWeightAddedToASleepingBodyTipsItOver() {
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
        Body body = world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(0, 0.5, 0)), CRATE);
        world.step(DT, 60);
        assertThat(body.isAwake()).isFalse();
        body.addCollider(CRATE.withDensity(10).withLocalPose(new Pose(new Vec3(2, 1, 0), Quat.IDENTITY)));
        world.step(DT, 60);
        assertThat(body.rotation().z()).isLessThan(-0.1);
    }

    @Test
    void aBodyCanBeBuiltAsleep() {
        Body body = world.addBody(BodyDefinition.DYNAMIC.withAwake(false));
        body.addCollider(CRATE);
        assertThat(body.isAwake()).isFalse();
    }
}
