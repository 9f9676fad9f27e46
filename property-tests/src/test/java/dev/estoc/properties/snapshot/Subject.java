package dev.estoc.properties.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.estoc.io.WorldFiles;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Ray2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.HeightField2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.Triangle2;
import dev.estoc.planar.shape.Voxels2;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.JointDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.planar.world.WorldEvent2;
import dev.estoc.properties.Dice;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Compound;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Shape;
import dev.estoc.shape.Tetrahedron;
import dev.estoc.shape.Voxels;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.EventKind;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.Motor;
import dev.estoc.world.World;
import dev.estoc.world.WorldEvent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A world of either dimension that holds the stored scene, with a heap of every kind of shape, and can be meddled with. */
sealed interface Subject {
    double DT = 1 / 60.0;

    /** The rows of bodies in the stored scenes. */
    int LIFT = 3;

    int FIRST_SPARE = 9;

    byte[] snapshot();

    void step();

    Subject restore(byte[] data);

    /** Makes one change, which the seed chooses. */
    void edit(long seed);

    /** What a user can see, through the API alone. */
    List<Object> observe();

    int contacts();

    Stream<EventKind> events();

    static Subject of(int dimensions, int heap) {
        try {
            return dimensions == 3
                    ? new Spatial(WorldFiles.fromJson(new String(sample("scene-1.json"), UTF_8))).heap(heap)
                    : new Planar(WorldFiles.planarFromJson(new String(sample("planar-scene-1.json"), UTF_8)))
                            .heap(heap);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] sample(String name) throws IOException {
        try (InputStream in = Subject.class.getResourceAsStream("/samples/" + name)) {
            return in.readAllBytes();
        }
    }

    record Spatial(World world) implements Subject {
        private static final Cuboid BOX = new Cuboid(0.4, 0.3, 0.45);

        /** Some are made in ways that a snapshot does not repeat: scaled, refitted, and cut down. */
        private static final List<Shape> SHAPES = List.of(
                BOX,
                new Ball(0.45),
                new Capsule(0.2, 0.3),
                new Cylinder(0.3, 0.4),
                new Cone(0.4, 0.4),
                new Cuboid(0.3, 0.2, 0.3).rounded(0.05).rounded(0.05),
                ConvexHull.of(new Ball(0.5).toTriMesh(9).vertices(), 12).scaled(new Vec3(1, -0.9, 0.8)),
                new Tetrahedron(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z).scaled(new Vec3(0.6, 0.6, 0.6)),
                Compound.of(List.of(
                        new Compound.Part(new Pose(new Vec3(0, 0.1, 0), new Quat(1, 2, 3, 40)), BOX),
                        new Compound.Part(Pose.IDENTITY, new Ball(0.4)))),
                new Cylinder(1, 1).toTriMesh(8).scaled(new Vec3(0.4, 0.2, 0.45)),
                Voxels.of(new Vec3(-0.3, -0.3, -0.3), 0.3, new int[] {0, 0, 0, 1, 0, 0, 1, 1, 1}));

        public Spatial {
            world.setContactHook(contact -> {
                if (contact.colliderA().row() % 2 == 0) {
                    contact.ignore();
                }
            });
        }

        Spatial heap(int count) {
            world.addBody(BodyDefinition.FIXED.withPosition(new Vec3(0, 0, -4)), new HalfSpace(new Vec3(0.01, 0.3, 1)));
            world.addCollider(ColliderDefinition.of(
                    HeightField.of(2, 3, new double[] {0, 0.3, 0, 0.1, -0.1, 0.2}, new Vec3(4, 1, 4))));
            for (int at = 0; at < count; at++) {
                int layer = at / 25;
                world.addBody(
                        BodyDefinition.DYNAMIC.withPosition(
                                new Vec3(0.75 * (at % 5) - 2, 0.5 + 0.7 * layer, 0.75 * (at / 5 % 5) - 2)),
                        SHAPES.get(at % SHAPES.size()));
            }
            return this;
        }

        @Override
        public byte[] snapshot() {
            return world.snapshot();
        }

        @Override
        public void step() {
            world.step(DT);
        }

        @Override
        public Subject restore(byte[] data) {
            return new Spatial(World.restore(data));
        }

        @Override
        public void edit(long seed) {
            Dice dice = new Dice(seed);
            Body body = world.bodyAt(dice.between(FIRST_SPARE + 1, world.bodyCount() - 1));
            Collider collider = body.colliders().getFirst();
            Vec3 some = dice.vector();
            switch ((int) (seed % 20)) {
                case 0 -> world.remove(body);
                case 1 ->
                    world.addBody(
                            BodyDefinition.DYNAMIC
                                    .withPosition(some.add(new Vec3(0, 6, 0)))
                                    .withVelocity(new Vec3(0, -200, 0))
                                    .withBullet(true),
                            BOX);
                case 2 ->
                    world.bodyAt(LIFT).setTarget(new Pose(some.scale(0.1).add(new Vec3(-8, 0.5, 0)), Quat.IDENTITY));
                case 3 -> body.addForce(some.scale(30), body.position().add(some));
                case 4 -> body.setPosition(body.position().add(some));
                case 5 ->
                    body.addCollider(
                            ColliderDefinition.of(BOX).withLocalPose(new Pose(some.scale(0.3), dice.rotation())));
                case 6 -> collider.setShape(SHAPES.get(dice.below(SHAPES.size())));
                case 7 -> collider.setSensor(!collider.isSensor());
                case 8 -> body.setEnabled(!body.isEnabled());
                case 9 -> body.setKind(List.of(BodyKind.values()).get(dice.below(3)));
                case 10 ->
                    world.addJoint(
                            null,
                            body,
                            JointDefinition.spherical(body.position().add(some)).withBreakForce(20));
                case 11 -> body.sleep();
                case 12 -> collider.setRestitution(dice.share());
                case 13 -> world.remove(world.jointAt(world.jointCount() - 1));
                case 14 -> body.setVelocity(new Vec3(1e99, 0, 0));
                case 15 ->
                    world.setSettings(
                            world.settings().withSubsteps(dice.between(2, 5)).withLengthUnit(1 + dice.share()));
                case 16 -> world.jointAt(0).setMotor(Motor.position(some.x(), 100, 1));
                case 17 -> body.moveTo(new World()).moveTo(world);
                case 18 -> collider.setHooked(true);
                default -> world.step(DT / 3, 2);
            }
        }

        @Override
        public List<Object> observe() {
            List<Object> seen = new ArrayList<>(
                    List.of(world.stepCount(), world.gravity(), world.events().toString()));
            world.bodies()
                    .forEach(body -> seen.add(List.of(
                            body.id(),
                            body.pose(),
                            body.velocity(),
                            body.angularVelocity(),
                            body.isAwake(),
                            body.massProperties())));
            world.joints().forEach(joint -> seen.add(List.of(joint.id(), joint.force(), joint.isBroken())));
            world.contacts()
                    .forEach(
                            contact -> seen.add(List.of(contact.colliderA().id(), contact.normal(), contact.points())));
            world.castRayAll(new Ray(new Vec3(0.1, 20, 0.2), new Vec3(0.01, -1, 0)))
                    .forEach(hit -> seen.add(hit.toString()));
            return seen;
        }

        @Override
        public int contacts() {
            return world.contacts().size();
        }

        @Override
        public Stream<EventKind> events() {
            return world.events().stream().map(WorldEvent::kind);
        }
    }

    record Planar(World2 world) implements Subject {
        private static final Cuboid2 BOX = new Cuboid2(0.4, 0.3);
        private static final List<Shape2> SHAPES = List.of(
                BOX,
                new Ball2(0.45),
                new Capsule2(0.2, 0.3),
                new Cuboid2(0.3, 0.2).rounded(0.1),
                new Ball2(0.5).scaled(new Vec2(-1, 0.7), 7),
                new Triangle2(new Vec2(-0.4, -0.3), new Vec2(0, 0.4), new Vec2(0.4, -0.3)),
                Compound2.of(List.of(
                        new Compound2.Part(new Pose2(new Vec2(0, 0.1), Rot2.fromAngle(0.3)), BOX),
                        new Compound2.Part(Pose2.IDENTITY, new Ball2(0.4)))),
                new Ball2(0.45).toTriMesh(6),
                new Ball2(0.45).toOutline(5),
                Voxels2.of(new Vec2(-0.3, -0.3), new Vec2(0.3, 0.3), new int[] {0, 0, 1, 0, 1, 1}));

        Planar heap(int count) {
            world.addBody(BodyDefinition2.FIXED.withPosition(new Vec2(-20, 0)), new HalfSpace2(new Vec2(1, 0.1)));
            world.addCollider(
                    ColliderDefinition2.of(HeightField2.of(new double[] {0, 0.3, -0.1, 0.2}, new Vec2(8, 1))));
            for (int at = 0; at < count; at++) {
                int layer = at / 14;
                world.addBody(
                        BodyDefinition2.DYNAMIC.withPosition(new Vec2(0.8 * (at % 14) - 6, 0.6 + 0.7 * layer)),
                        SHAPES.get(at % SHAPES.size()));
            }
            return this;
        }

        @Override
        public byte[] snapshot() {
            return world.snapshot();
        }

        @Override
        public void step() {
            world.step(DT);
        }

        @Override
        public Subject restore(byte[] data) {
            return new Planar(World2.restore(data));
        }

        @Override
        public void edit(long seed) {
            Dice dice = new Dice(seed);
            Body2 body = world.bodyAt(dice.between(FIRST_SPARE, world.bodyCount() - 1));
            Vec2 some = new Vec2(dice.share() - 0.5, dice.share());
            switch ((int) (seed % 10)) {
                case 0 -> world.remove(body);
                case 1 ->
                    world.addBody(
                            BodyDefinition2.DYNAMIC
                                    .withPosition(some.add(new Vec2(0, 12)))
                                    .withVelocity(new Vec2(0, -200)),
                            BOX);
                case 2 ->
                    world.bodyAt(LIFT)
                            .setTarget(new Pose2(some.scale(0.1).add(new Vec2(-8, 0.5)), Rot2.fromAngle(some.x())));
                case 3 -> body.addForce(some.scale(30), body.position().add(some));
                case 4 -> body.setPose(new Pose2(body.position().add(some), Rot2.fromAngle(6 * some.x())));
                case 5 ->
                    body.addCollider(ColliderDefinition2.of(BOX).withLocalPose(new Pose2(some, Rot2.fromAngle(3))));
                case 6 -> body.colliders().getFirst().setSensor(true);
                case 7 ->
                    world.addJoint(
                            null,
                            body,
                            JointDefinition2.revolute(body.position().add(some)).withBreakForce(20));
                case 8 -> body.setVelocity(new Vec2(1e99, 0));
                default -> body.sleep();
            }
        }

        @Override
        public List<Object> observe() {
            List<Object> seen = new ArrayList<>(
                    List.of(world.stepCount(), world.gravity(), world.events().toString()));
            world.bodies()
                    .forEach(body -> seen.add(
                            List.of(body.id(), body.pose(), body.velocity(), body.angularVelocity(), body.isAwake())));
            world.joints().forEach(joint -> seen.add(List.of(joint.id(), joint.force(), joint.isBroken())));
            world.contacts()
                    .forEach(
                            contact -> seen.add(List.of(contact.colliderA().id(), contact.normal(), contact.points())));
            world.castRayAll(new Ray2(new Vec2(0.1, 20), new Vec2(0.01, -1))).forEach(hit -> seen.add(hit.toString()));
            return seen;
        }

        @Override
        public int contacts() {
            return world.contacts().size();
        }

        @Override
        public Stream<EventKind> events() {
            return world.events().stream().map(WorldEvent2::kind);
        }
    }
}
