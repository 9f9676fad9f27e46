package dev.estoc.properties.joints;

import static dev.estoc.properties.joints.Rig.DT;
import static dev.estoc.properties.joints.Rig.G;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Vec3;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.EventKind;
import dev.estoc.world.Joint;
import dev.estoc.world.JointAxis;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.JointLimits;
import dev.estoc.world.Motor;
import dev.estoc.world.World;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Joints as they are added, changed, broken, moved and removed. */
class JointLifeTest {
    private static final Shape BALL = new Ball(0.5);
    private static final JointDefinition PIN = JointDefinition.spherical(Vec3.ZERO);
    private static final JointDefinition HINGE = JointDefinition.revolute(Vec3.ZERO, Vec3.Z);

    private final World world = new World();
    private final Body weight = Rig.add(world, BALL, new Vec3(0, -1, 0), 2);

    @Test
    void aJointBreaksAboveItsThresholdOnceAndCanBeMended() {
        Joint joint =
                world.addJoint(null, weight, PIN.withBreakForce(2 * G * 1.1).withUserData(7));
        world.step(DT, 60);
        assertThat(joint.isBroken()).isFalse();
        joint.setBreakForce(2 * G * 0.9);
        world.step(DT, 10);
        assertThat(world.events()).singleElement().satisfies(event -> {
            assertThat(event.kind()).isEqualTo(EventKind.JOINT_BROKEN);
            assertThat(event.joint()).isEqualTo(joint);
            assertThat(event.bodyB()).contains(weight);
            assertThat(event.userDataA()).isEqualTo(7);
            assertThat(event.force().y()).isCloseTo(2 * G, within(0.01));
        });
        assertThat(joint.isBroken()).isTrue();
        assertThat(joint.force()).isEqualTo(Vec3.ZERO);
        assertThat(weight.velocity().y()).isCloseTo(-9 * G * DT, within(1e-3));
        joint.setBreakForce(Double.POSITIVE_INFINITY);
        joint.setEnabled(true);
        world.step(DT, 20);
        assertThat(joint.isBroken()).isFalse();
        assertThat(weight.position().y()).isCloseTo(-1, within(1e-3));
    }

    @Test
    void aBlowThatIsOverWithinTheStepBreaksAJoint() {
        Joint joint = world.addJoint(null, weight, HINGE.withBreakForce(1000));
        weight.setVelocity(new Vec3(0, -3, 0));
        world.step(DT);
        assertThat(joint.isBroken()).isTrue();
    }

    @Test
    void contactsBetweenItsBodiesCanBeSwitchedOffAndOn() {
        Body post = world.addBody(BodyDefinition.FIXED, BALL);
        Body ring = world.addBody(BodyDefinition.DYNAMIC.withPosition(Vec3.Y), BALL);
        Joint slider = world.addJoint(
                post, ring, JointDefinition.prismatic(Vec3.Y, Vec3.Y).withLimits(-0.5, 1));
        world.step(DT, 60);
        assertThat(slider.travel()).isCloseTo(0, within(0.01));
        slider.setContacts(false);
        world.step(DT, 60);
        assertThat(slider.travel()).isCloseTo(-0.5, within(0.01));
        slider.setContacts(true);
        world.step(DT, 60);
        assertThat(slider.travel()).isCloseTo(0, within(0.01));
    }

    @Test
    void onlyARealChangeWakesItsBodies() {
        Joint hinge = world.addJoint(null, weight, HINGE.withMotor(Motor.velocity(0, 100)));
        world.step(DT, 60);
        hinge.setMotor(Motor.velocity(0, 100));
        assertThat(weight.isAwake()).isFalse();
        assertThat(hinge.force().y()).isCloseTo(2 * G, within(1e-3));
        world.remove(hinge);
        assertThat(weight.isAwake()).isTrue();
    }

    @Test
    void aSlowMotorDoesNotFallAsleep() {
        Joint hinge = world.addJoint(null, weight, HINGE.withMotor(Motor.velocity(0.01, 100)));
        world.step(DT, 120);
        assertThat(hinge.angle()).isCloseTo(0.02, within(1e-4));
    }

    @Test
    void jointedBodiesMoveBetweenWorldsTogether() {
        Body other = Rig.add(world, BALL, new Vec3(1, -1, 0), 2);
        Joint left = world.addJoint(null, weight, PIN);
        world.addJoint(
                weight,
                other,
                JointDefinition.revolute(new Vec3(0.5, -1, 0), Vec3.Z).withLimits(-0.3, 0.3));
        World next = new World();
        Body moved = other.moveTo(next);
        assertThat(left.isValid()).isFalse();
        assertThat(world.bodyCount() + world.jointCount()).isZero();
        next.step(DT, 30);
        assertThat(next.joints()).hasSize(2).allMatch(joint -> joint.position(JointAxis.DISTANCE) < 0.01);
        assertThat(moved.joints().getFirst().limits()).isEqualTo(new JointLimits(-0.3, 0.3));
    }

    @Test
    void removingABodyRemovesItsJoints() {
        Joint joint = world.addJoint(null, weight, PIN);
        assertThat(world.joint(joint.id())).isEqualTo(world.jointAt(0)).isEqualTo(joint);
        world.remove(weight);
        assertThat(world.joints()).isEmpty();
        assertThatIllegalStateException().isThrownBy(joint::angle).withMessageContaining("stale");
        refused(() -> world.remove(joint), "stale");
    }

    @Test
    void badArgumentsAreRefusedByName() {
        refused(() -> JointDefinition.revolute(Vec3.ZERO, Vec3.ZERO), "axis");
        refused(() -> JointDefinition.fixed(new Vec3(0, Double.NaN, 0)), "anchor");
        refused(() -> JointDefinition.rope(Vec3.ZERO, Vec3.X, -1), "length");
        refused(() -> JointDefinition.spring(Vec3.ZERO, Vec3.X, 1, -1, 0), "stiffness");
        refused(() -> HINGE.withLimits(1, 0), "min <= max");
        refused(() -> HINGE.withLimits(-45, 45), "radians");
        refused(() -> HINGE.withBreakTorque(Double.NaN), "breakTorque");
        refused(() -> HINGE.withLocked(JointAxis.DISTANCE), "cannot be locked");
        refused(() -> JointDefinition.fixed(Vec3.ZERO).withLimits(0, 1), "name the axis");
        refused(() -> Motor.velocity(1, -1), "maxForce");
        refused(() -> world.addJoint(weight, weight, PIN), "different bodies");
        refused(() -> world.addJoint(null, null, PIN), "different bodies");
        refused(() -> new World().addJoint(null, weight, PIN), "bodyB");
        assertThat(world.jointCount()).isZero();
    }

    private static void refused(ThrowingCallable call, String words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
    }
}
