package dev.estoc.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.Shape;
import dev.estoc.world.engine.ColliderEdits;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.handle.Masks;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.WorldState;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No sequence of edits and steps breaks a world, and its events always add up to what touches. */
class RandomEditsTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private boolean flat;

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void worldsStayWhole(int dimensions) {
        flat = dimensions == 2;
        int events = 0;
        for (int round = 0; round < 4; round++) {
            List<World> worlds = Stream.generate(() -> Handles.world(new WorldState(dimensions)))
                    .limit(2)
                    .toList();
            List<Set<Set<Collider>>> touching = List.of(new HashSet<>(), new HashSet<>());
            for (int turn = 0; turn < 500; turn++) {
                int which = random.nextInt(2);
                World world = worlds.get(which);
                if (random.nextInt(4) == 0) {
                    events += step(world, touching.get(which));
                } else {
                    edit(world, worlds.get(1 - which));
                }
                worlds.forEach(each -> Invariants.check(each.state));
            }
        }
        assertThat(events).isGreaterThan(250);
    }

    private int step(World world, Set<Set<Collider>> touching) {
        Map<ColliderState, Aabb> before = new LinkedHashMap<>();
        world.state.colliders.rows().forEach(collider -> before.put(collider, Invariants.bounds(collider)));
        int steps = random.nextInt(10) == 0 ? 40 : 1;
        world.step(1.0 / 60, steps);
        if (steps == 1) {
            Invariants.checkPairsAreComplete(world.state, before);
        }
        for (WorldEvent event : world.events()) {
            assertThat(event.kind()).isNotEqualTo(EventKind.BODY_SET_ASIDE);
            Set<Collider> pair = Set.of(event.colliderA(), event.colliderB());
            boolean starts = event.kind() == EventKind.CONTACT_START || event.kind() == EventKind.SENSOR_START;
            assertThat(starts ? touching.add(pair) : touching.remove(pair))
                    .as("%s is news", event)
                    .isTrue();
        }
        assertThat(touching)
                .isEqualTo(world.colliders().stream()
                        .flatMap(collider -> collider.touching().stream().map(other -> Set.of(collider, other)))
                        .collect(Collectors.toSet()));
        return world.events().size();
    }

    private void edit(World world, World other) {
        if (world.bodyCount() < 8 || world.colliderCount() < 10) {
            world.addBody(
                    BodyDefinition.DYNAMIC.withKind(kind()).withPose(pose(2)).withAwake(often()), collider());
        } else if (random.nextInt(12) == 0) {
            edit(world);
        } else if (random.nextInt(3) == 0) {
            edit(world.colliderAt(random.nextInt(world.colliderCount())));
        } else {
            edit(body(world), other);
        }
    }

    private void edit(World world) {
        switch (random.nextInt(6)) {
            case 0 -> world.addCollider(collider().withLocalPose(pose(2)));
            case 1 -> world.setGravity(often() ? Vec3.ZERO : vector(3));
            case 2 -> world.setSettings(WorldSettings.DEFAULT.withSleep(often()).withLengthUnit(often() ? 1 : 3));
            case 3 -> world.joints().stream().findFirst().ifPresent(world::remove);
            case 4 -> world.setContactHook(often() ? ContactEditor::ignore : null);
            default -> world.addBody(BodyDefinition.DYNAMIC.withPose(pose(2)), collider(), collider());
        }
    }

    private void edit(Body body, World other) {
        World world = body.world();
        switch (random.nextInt(15)) {
            case 0 -> world.remove(body);
            case 1 -> body.moveTo(other);
            case 2 -> body.setKind(kind());
            case 3 -> body.setEnabled(often());
            case 4 -> body.setVelocity(vector(2));
            case 5 -> body.addForce(vector(2), vector(2));
            case 6 -> body.applyImpulse(vector(0.2), body.position());
            case 7 -> body.setLockedAxes(Masks.axes(often() ? 0 : random.nextInt(64)));
            case 8 -> body.setAddedMass(MassProperties.of(1, vector(0.3), flat ? Vec3.Z : new Vec3(1, 1, 1)));
            case 9 -> body.addCollider(collider());
            case 10 -> body.sleep();
            case 11 -> {
                body.setKind(BodyKind.KINEMATIC);
                body.setTarget(body.pose().mul(new Pose(vector(0.1), Quat.IDENTITY)));
            }
            case 12 -> {
                Body partner = body(world);
                world.addJoint(
                        partner.equals(body) ? null : partner,
                        body,
                        JointDefinition.rope(partner.position(), body.position(), 20)
                                .withContacts(random.nextBoolean()));
            }
            default -> body.setPose(pose(2));
        }
    }

    private void edit(Collider collider) {
        switch (random.nextInt(8)) {
            case 0 -> collider.world().remove(collider);
            case 1 -> collider.setSensor(!often());
            case 2 -> collider.setEnabled(often());
            case 3 -> collider.setMask(often() ? -1 : 0);
            case 4 -> collider.setMass(random.nextDouble(0.5, 3));
            case 5 -> collider.setHooked(random.nextBoolean());
            case 6 -> collider.setLocalPose(pose(0.5));
            default -> {
                ColliderState model = collider().model;
                ColliderEdits.reshape(
                        collider.world().state, collider.ref.edit(), model.shape, model.geometry, model.offset);
            }
        }
    }

    private Body body(World world) {
        return world.bodyAt(random.nextInt(world.bodyCount()));
    }

    private ColliderDefinition collider() {
        double size = random.nextDouble(0.3, 1);
        int sort = random.nextInt(3);
        Shape2 figure = List.of(new Ball2(size), new Cuboid2(size, 0.5), new Capsule2(size, 0.3))
                .get(sort);
        Shape solid = List.of(new Ball(size), new Cuboid(size, 0.5, 0.7), new Capsule(size, 0.3))
                .get(sort);
        return (flat ? Handles.definition(figure, Geometry2.of(figure)) : ColliderDefinition.of(solid))
                .withLocalPose(often() ? Pose.IDENTITY : pose(0.5))
                .withSensor(!often());
    }

    private BodyKind kind() {
        return often() ? BodyKind.DYNAMIC : random.nextBoolean() ? BodyKind.FIXED : BodyKind.KINEMATIC;
    }

    private Pose pose(double reach) {
        return new Pose(vector(reach), Quat.fromAxisAngle(flat ? Vec3.Z : vector(1), random.nextDouble(7)));
    }

    private Vec3 vector(double reach) {
        return new Vec3(
                random.nextDouble(-reach, reach),
                random.nextDouble(-reach, reach),
                flat ? 0 : random.nextDouble(-reach, reach));
    }

    private boolean often() {
        return random.nextInt(5) > 0;
    }
}
