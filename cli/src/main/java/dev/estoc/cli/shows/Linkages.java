package dev.estoc.cli.shows;

import static dev.estoc.cli.shows.Sets.at;
import static dev.estoc.cli.shows.Sets.box;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.World;

/** Scenes of joints. */
final class Linkages {
    private Linkages() {}

    /** Crates and a ball fall on a chain of hinged planks. Then a heavy block breaks it. */
    static Show bridge() {
        World world = Sets.onFloor();
        int planks = 16;
        double pitch = 0.75;
        double end = planks * pitch / 2;
        Shape plank = box(0.34, 0.07, 1.3);
        Body last = Sets.block(world, new Vec3(-end - 1, 2, 0), box(1, 2, 1.6));
        for (int number = 0; number <= planks; number++) {
            Body next = number == planks
                    ? Sets.block(world, new Vec3(end + 1, 2, 0), box(1, 2, 1.6))
                    : world.addBody(
                            at(pitch * (number + 0.5) - end, 4, 0),
                            ColliderDefinition.of(plank).withMass(5));
            // Each hinge has slack, so the chain sags.
            JointDefinition hinge = JointDefinition.revolute(Vec3.ZERO, Vec3.Z)
                    .withLocalFrames(
                            shift(number == 0 ? new Vec3(1, 2, 0) : new Vec3(0.51 * pitch, 0, 0)),
                            shift(number == planks ? new Vec3(-1, 2, 0) : new Vec3(-0.51 * pitch, 0, 0)))
                    .withContacts(false);
            world.addJoint(last, next, number == planks / 2 ? hinge.withBreakForce(12_000) : hinge);
            last = next;
        }
        for (int number = 0; number < 6; number++) {
            Shape load = number % 3 == 2 ? new Ball(0.45) : box(0.4, 0.4, 0.4);
            world.addBody(
                    at(1.7 * number - 4.5, 5.5 + 0.6 * number, 0.4 * (number % 2) - 0.2),
                    ColliderDefinition.of(load).withMass(6));
        }
        Body block = world.addBody(
                at(0.4, 12, 0).withAwake(false),
                ColliderDefinition.of(box(0.8, 0.8, 0.8)).withMass(300));
        return Show.of(world)
                .lasting(6.5)
                .framing(new Vec3(0, 3.2, 0), new Vec3(8, 3.2, 1.6))
                .seenFrom(new Vec3(0.3, 0.4, 1))
                .running((time, dt) -> {
                    if (time <= 2.5 && 2.5 < time + 2 * dt) {
                        block.wake();
                    }
                });
    }

    private static Pose shift(Vec3 position) {
        return new Pose(position, Quat.IDENTITY);
    }

    /** Dolls are thrown down a flight of steps. */
    static Show ragdolls() {
        World world = Sets.onFloor();
        for (int step = 0; step < 6; step++) {
            double half = 0.2 * (6 - step);
            Sets.block(world, new Vec3(0.45 * step - 2, half, 0), box(0.225, half, 2.2));
        }
        for (int number = 0; number < 4; number++) {
            Quat turn = Quat.fromAxisAngle(Vec3.Z, -0.3).mul(Quat.fromAxisAngle(Vec3.Y, 0.9 * number));
            new Doll(world, new Pose(new Vec3(-2, 2.45 + 0.1 * number, 1.1 * number - 1.65), turn)).build();
        }
        return Show.of(world)
                .lasting(3.5)
                .framing(new Vec3(0.1, 2.4, 0), new Vec3(2.2, 1.9, 1.9))
                .seenFrom(new Vec3(0.9, 0.5, 1));
    }

    /** Eleven limbs, given where they are when it stands at the origin and faces +Z. */
    private record Doll(World world, Pose pose) {
        void build() {
            Body hips = limb(new Vec3(-0.06, 0.98, 0), new Vec3(0.06, 0.98, 0), 0.12);
            Body chest = limb(new Vec3(0, 1.2, 0), new Vec3(0, 1.36, 0), 0.15);
            socket(hips, chest, new Vec3(0, 1.08, 0), Vec3.Y, 0.5);
            Body head = limb(new Vec3(0, 1.64, 0), new Vec3(0, 1.68, 0), 0.11);
            socket(chest, head, new Vec3(0, 1.52, 0), Vec3.Y, 0.6);
            for (int side = -1; side <= 1; side += 2) {
                Vec3 shoulder = new Vec3(0.2 * side, 1.42, 0);
                Vec3 elbow = new Vec3(0.3 * side, 1.14, 0);
                Body arm = limb(shoulder, elbow, 0.055);
                socket(chest, arm, shoulder, new Vec3(side, -0.7, 0), 1.4);
                hinge(arm, limb(elbow, new Vec3(0.38 * side, 0.86, 0), 0.048), elbow, Vec3.X.negate());
                Vec3 hip = new Vec3(0.1 * side, 0.88, 0);
                Vec3 knee = new Vec3(0.12 * side, 0.5, 0);
                Body thigh = limb(hip, knee, 0.075);
                socket(hips, thigh, hip, new Vec3(0, -1, 0.5), 0.9);
                hinge(thigh, limb(knee, new Vec3(0.13 * side, 0.08, 0), 0.06), knee, Vec3.X);
            }
        }

        private Body limb(Vec3 from, Vec3 to, double radius) {
            return world.addBody(
                    BodyDefinition.DYNAMIC
                            .withPose(pose)
                            .withVelocity(new Vec3(1.5 * from.y(), 0, 0))
                            .withAngularDamping(0.5),
                    ColliderDefinition.of(new Capsule(from, to, radius))
                            .withDensity(1000)
                            .withFriction(0.3));
        }

        private void socket(Body parent, Body child, Vec3 anchor, Vec3 axis, double cone) {
            JointDefinition joint = JointDefinition.spherical(pose.transformPoint(anchor), pose.transformVector(axis));
            world.addJoint(
                    parent, child, joint.withCone(cone).withTwist(-0.4, 0.4).withContacts(false));
        }

        private void hinge(Body parent, Body child, Vec3 anchor, Vec3 axis) {
            JointDefinition joint = JointDefinition.revolute(pose.transformPoint(anchor), pose.transformVector(axis));
            world.addJoint(parent, child, joint.withLimits(0, 2.4).withContacts(false));
        }
    }
}
