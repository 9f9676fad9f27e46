package dev.estoc.properties.joints;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.Joint;
import dev.estoc.world.JointAxis;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.Motor;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Random bodies and joints. */
final class Rig {
    static final double DT = 1 / 60.0;
    static final double G = 9.81;
    static final List<JointAxis> AXES = List.of(JointAxis.values());

    private Rig() {}

    static World world(double gravity, int substeps) {
        return new World(
                new Vec3(0, -gravity, 0),
                WorldSettings.DEFAULT.withSleep(false).withSubsteps(substeps).withThreads(1));
    }

    /** A body that collides with nothing. */
    static Body add(World world, Shape shape, Vec3 position, double mass) {
        return world.addBody(
                BodyDefinition.DYNAMIC.withPosition(position),
                ColliderDefinition.of(shape).withMass(mass).withMask(0));
    }

    /** A moving body without a collider. A round one has the same inertia about every axis. */
    static Body body(World world, Dice dice, boolean round) {
        double mass = dice.magnitude(-0.5, 0.5);
        Vec3 inertia =
                new Vec3(1, 1, 1).add(dice.vector().scale(round ? 0 : 0.3)).scale(mass * dice.magnitude(-1, 0));
        return world.addBody(BodyDefinition.DYNAMIC
                .withPose(new Pose(dice.vector(), dice.rotation()))
                .withVelocity(dice.vector())
                .withAngularVelocity(dice.vector().scale(2))
                .withGyroscopic(false)
                .withAddedMass(MassProperties.of(mass, dice.vector().scale(0.3), inertia, dice.rotation())));
    }

    /** Any locks, with those of pins and hinges more often than others. */
    static List<JointAxis> locks(Dice dice) {
        int mask = dice.oneIn(2) ? dice.below(64) : dice.oneIn(2) ? 7 : 31;
        return AXES.stream()
                .filter(axis -> (mask >> AXES.indexOf(axis) & 1) != 0)
                .toList();
    }

    /** A joint whose locks are met. Its other axes are well away from where they have no direction. */
    static Joint join(World world, Dice dice, @Nullable Body a, Body b, List<JointAxis> locks) {
        double[] free = new double[6];
        for (int axis = 0; axis < 6; axis++) {
            free[axis] = locks.contains(AXES.get(axis)) ? 0 : (0.2 + 0.4 * dice.share()) * (dice.oneIn(2) ? 1 : -1);
        }
        boolean hinge = locks.containsAll(List.of(JointAxis.ABOUT_X, JointAxis.ABOUT_Y));
        Quat turn = new Quat(free[3], free[4], free[5], hinge ? dice.vector().x() : 1);
        Pose frameA = new Pose(dice.vector(), dice.rotation());
        Pose frameB = frameA.mul(new Pose(new Vec3(free[0], free[1], free[2]), turn));
        return world.addJoint(
                a,
                b,
                JointDefinition.general(frameA)
                        .withLocalFrames(
                                a == null ? frameA : a.pose().inverse().mul(frameA),
                                b.pose().inverse().mul(frameB))
                        .withLocked(locks.toArray(JointAxis[]::new)));
    }

    /** A chain of random joints, with motors or springs on a share of some axes, and on the rest limits that are soon met. */
    static List<Body> chain(World world, long seed, boolean grounded, double driven) {
        Dice dice = new Dice(seed);
        List<Body> bodies = Dice.many(4, () -> body(world, dice, true));
        for (int link = grounded ? 0 : 1; link < bodies.size(); link++) {
            Joint joint = join(world, dice, link == 0 ? null : bodies.get(link - 1), bodies.get(link), locks(dice));
            for (JointAxis axis : dice.shuffled(AXES).subList(0, dice.below(3))) {
                double now = joint.position(axis);
                if (AXES.indexOf(axis) >= 6 && now < 0.3) {
                    // A distance or a swing has no direction at 0, so near it rounding would steer the motion.
                    continue;
                }
                if (dice.share() < driven) {
                    joint.setMotor(axis, dice.oneIn(2) ? Motor.velocity(1, 3) : Motor.position(now + 0.1, 30, 1));
                } else {
                    joint.setLimits(axis, now - 0.1 * dice.share(), now + 0.1 * dice.share());
                }
            }
        }
        return bodies;
    }

    static Vec3 spinMomentum(Body body) {
        Vec3 local = body.rotation().inverseRotate(body.angularVelocity());
        return body.rotation().rotate(body.massProperties().inertia().mul(local));
    }

    static double energy(World world) {
        double sum = 0;
        for (Body body : world.bodies()) {
            sum += body.mass()
                    * (body.velocity().lengthSquared() / 2 - world.gravity().dot(body.centerOfMass()));
            sum += body.angularVelocity().dot(spinMomentum(body)) / 2;
        }
        return sum;
    }
}
