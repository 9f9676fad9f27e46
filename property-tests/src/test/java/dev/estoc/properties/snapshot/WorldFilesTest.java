package dev.estoc.properties.snapshot;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.io.FileFormatException;
import dev.estoc.io.ShapeFiles;
import dev.estoc.io.WorldFiles;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.Joint2;
import dev.estoc.planar.world.World2;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.MassProperties;
import dev.estoc.world.Axis;
import dev.estoc.world.Body;
import dev.estoc.world.BodyKind;
import dev.estoc.world.Collider;
import dev.estoc.world.CombineRule;
import dev.estoc.world.Joint;
import dev.estoc.world.JointAxis;
import dev.estoc.world.JointLimits;
import dev.estoc.world.Motor;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorldFilesTest {
    @TempDir
    Path folder;

    private static String text(String sample) throws IOException {
        return new String(Subject.sample(sample), UTF_8);
    }

    private static void assertHoldsTheSample(World world) {
        WorldSettings settings = world.settings();
        assertThat(List.of(
                        world.gravity(),
                        settings.substeps(),
                        settings.lengthUnit(),
                        settings.contactHertz(),
                        settings.contactDampingRatio()))
                .containsExactly(new Vec3(0, -9, 0.5), 3, 0.9, 50.0, 8.0);
        assertThat(List.of(settings.pushSpeed(), settings.bounceSpeed(), settings.sleepSpeed(), settings.sleepTime()))
                .containsExactly(2.0, 0.4, 0.06, 0.1);
        Body door = world.bodyAt(1);
        assertThat(List.of(door.mass(), door.rotation())).containsExactly(4.0, Quat.fromAxisAngle(Vec3.Y, 0.5));
        Body bob = world.bodyAt(2);
        assertThat(List.of(
                        bob.velocity(),
                        bob.angularVelocity(),
                        bob.linearDamping(),
                        bob.angularDamping(),
                        bob.gravityScale()))
                .containsExactly(Vec3.X, new Vec3(0, 2, 0), 0.1, 0.2, 0.5);
        assertThat(List.of(bob.lockedAxes(), bob.isGyroscopic(), bob.isBullet(), bob.canSleep(), bob.userData()))
                .containsExactly(Set.of(Axis.Z, Axis.ABOUT_X), false, true, false, (1L << 53) + 1);
        assertThat(bob.addedMass())
                .isEqualTo(MassProperties.of(2, new Vec3(0, 0.1, 0), new Vec3(1, 2, 3), new Quat(0, 0.6, 0, 0.8)));
        Collider ball = world.colliderAt(2);
        assertThat(List.of(
                        ball.shape(),
                        ball.localPose().position(),
                        ball.density(),
                        ball.friction(),
                        ball.restitution(),
                        ball.rollingResistance()))
                .containsExactly(new Ball(0.25), new Vec3(0.5, 0, 0), 3.0, 0.2, 0.7, 0.01);
        assertThat(List.of(
                        ball.frictionRule(),
                        ball.restitutionRule(),
                        ball.groups(),
                        ball.mask(),
                        ball.hasEvents(),
                        ball.forceThreshold(),
                        ball.isHooked(),
                        ball.userData()))
                .containsExactly(CombineRule.MIN, CombineRule.MAX, 0x8000_0001, -2, false, 5.0, true, -7L);
        assertThat(world.colliderAt(3).shape()).isSameAs(world.colliderAt(1).shape());
        assertThat(List.of(
                        world.colliderAt(3).isEnabled(),
                        world.bodyAt(4).isAwake(),
                        world.bodyAt(5).isEnabled()))
                .containsOnly(false);
        assertThat(world.colliderAt(10).isSensor()).isTrue();
        assertThat(world.colliderAt(11).body().orElseThrow().kind()).isEqualTo(BodyKind.KINEMATIC);
        assertHoldsTheSamplesJoints(world.joints());
    }

    private static void assertHoldsTheSamplesJoints(List<Joint> joints) {
        Joint hinge = joints.getFirst();
        assertThat(List.of(hinge.bodyA(), hinge.limits(), hinge.motor(), hinge.userData()))
                .containsExactly(Optional.empty(), new JointLimits(-1, 1), Motor.velocity(2, 50), 3L);
        assertThat(hinge.frameB().position().distance(new Vec3(10.5, 3, 0))).isLessThan(1e-14);
        assertThat(hinge.frameB().transformVector(Vec3.Z).distance(Vec3.Y)).isLessThan(1e-14);
        assertThat(List.of(
                        joints.get(1).limits(),
                        joints.get(2).motor(),
                        joints.get(3).limits(),
                        joints.get(3).motor()))
                .containsExactly(
                        new JointLimits(0, 1.9),
                        Motor.position(1, 40, 1),
                        new JointLimits(Double.NEGATIVE_INFINITY, 0.2),
                        Motor.position(1, 5, 0));
        Joint socket = joints.get(4);
        assertThat(List.of(
                        socket.bodyB().orElseThrow().row(),
                        socket.limits(JointAxis.SWING).max(),
                        socket.limits(JointAxis.ABOUT_Z).min(),
                        socket.hasContacts(),
                        socket.breakForce(),
                        socket.breakTorque()))
                .containsExactly(8, 0.3, -0.1, false, 12.0, 100.0);
        assertThat(joints.get(5).isEnabled()).isFalse();
        Joint general = joints.get(6);
        assertThat(Arrays.stream(JointAxis.values()).filter(general::isLocked)).containsExactly(JointAxis.X);
        assertThat(general.motor(JointAxis.Z)).isEqualTo(new Motor(0, 0, 3, Double.POSITIVE_INFINITY, 1));
    }

    @Test
    void theStoredSceneOfVersion1StillOpensAndIsWrittenBackWhole() throws IOException {
        World world = WorldFiles.fromJson(text("scene-1.json"));
        assertHoldsTheSample(world);
        World again = WorldFiles.fromJson(WorldFiles.toJson(world));
        assertHoldsTheSample(again);
        world.step(Subject.DT, 10);
        again.step(Subject.DT, 10);
        assertThat(again.snapshot()).isEqualTo(world.snapshot());
    }

    @Test
    void theStoredPlanarSceneOfVersion1StillOpensAndIsWrittenBack() throws IOException {
        World2 world = WorldFiles.planarFromJson(text("planar-scene-1.json"));
        for (World2 each : List.of(world, WorldFiles.planarFromJson(WorldFiles.toJson(world)))) {
            assertThat(each.bodyAt(1).rotation().angle()).isCloseTo(0.5, within(1e-15));
            Body2 bob = each.bodyAt(2);
            assertThat(List.of(
                            bob.angularVelocity(),
                            bob.lockedAxes(),
                            bob.addedMass().inertia()))
                    .containsExactly(2.0, Set.of(Axis.Y), 3.0);
            assertThat(each.colliderAt(2).localPose().rotation().angle()).isCloseTo(3, within(1e-15));
            assertThat(each.joints().subList(0, 3).stream().map(Joint2::mainAxis))
                    .containsExactly(JointAxis.ABOUT_Z, JointAxis.DISTANCE, JointAxis.X);
            assertThat(each.jointAt(3).mainAxis()).isEqualTo(JointAxis.Y);
        }
        assertThatThrownBy(() -> WorldFiles.fromJson(WorldFiles.toJson(world)))
                .hasMessageContaining("is 2, but a 3D world");
    }

    /** Each is the stored scene of its dimension, with its sleeping body woken, after 13 steps. */
    @Test
    void theStoredSnapshotsOfVersion1StillOpenAndGoOn() throws IOException {
        World world = World.restore(Subject.sample("snapshot-1.estoc"));
        World2 planar = World2.restore(Subject.sample("planar-snapshot-1.estoc"));
        assertThat(List.of(world.snapshot(), planar.snapshot()))
                .as("a layout has changed without its version; once that is raised, these bytes may differ")
                .containsExactly(Subject.sample("snapshot-1.estoc"), Subject.sample("planar-snapshot-1.estoc"));
        assertThat(List.of(
                        world.stepCount(),
                        world.bodyAt(2).userData(),
                        world.jointAt(0).motor(),
                        planar.jointAt(1).limits()))
                .containsExactly(13L, (1L << 53) + 1, Motor.velocity(2, 50), new JointLimits(0, 1.9));
        assertThat(world.events()).isNotEmpty();
        world.step(Subject.DT, 3);
        planar.step(Subject.DT, 3);
        assertThat(world.jointAt(0).velocity()).isCloseTo(2, within(0.05));
        assertThat(planar.bodyAt(4).position().y()).isCloseTo(0.5, within(0.01));
    }

    @Test
    void theExtensionChoosesASceneOrASnapshot() throws IOException {
        World world = WorldFiles.fromJson(text("scene-1.json"));
        WorldFiles.write(world, folder.resolve("a.json"));
        WorldFiles.write(world, folder.resolve("a.estoc"));
        assertHoldsTheSample(WorldFiles.read(folder.resolve("a.json")));
        assertThat(folder.resolve("a.estoc")).hasBinaryContent(world.snapshot());
        assertHoldsTheSample(WorldFiles.read(folder.resolve("a.estoc")));
        assertThatThrownBy(() -> WorldFiles.readPlanar(folder.resolve("a.estoc")))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContainingAll("a.estoc", "of a 3D world");
        assertThatIllegalArgumentException().isThrownBy(() -> WorldFiles.write(world, folder.resolve("a.obj")));
    }

    @Test
    void aSceneNamesMeshFilesBesideIt() throws IOException {
        Path scene = Files.writeString(
                folder.resolve("scene.json"),
                "{\"version\": 1, \"colliders\": [{\"shape\": {\"file\": \"würfel.obj\", \"scale\": [1, 2, 3]}}]}",
                UTF_16);
        assertThatThrownBy(() -> WorldFiles.read(scene))
                .hasMessageContainingAll("colliders[0].shape.file", "does not exist");
        Files.writeString(scene, Files.readString(scene, UTF_16).replace("würfel", "cube"), UTF_16);
        ShapeFiles.write(new Cuboid(1, 1, 1).toTriMesh(), folder.resolve("cube.obj"));
        assertThat(WorldFiles.read(scene).colliderAt(0).bounds().max()).isEqualTo(new Vec3(1, 2, 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'version': 2                                                              | update Estoc
        'bodies': []                                                              | version is missing
        'version': 1, 'kind': 'ball', 'radius': 1                                 | holds a shape, not a scene
        'version': 1, 'gravity': [0, -9]                                          | gravity must be 3 numbers
        'version': 1, 'gravity': [NaN, 0, 0]                                      | gravity must hold only finite numbers
        'version': 1, 'settings': {'substeps': 1000000}                           | settings: substeps must be from 1
        'version': 1, 'bodies': [{'kind': 'static'}]                              | not one of dynamic, fixed, kinematic
        'version': 1, 'bodies': [{}, {'velocty': [1, 0, 0]}]                      | bodies[1].
        'version': 1, 'bodies': [{'friction': 1}]                                 | is no field here
        'version': 1, 'bodies': [{'shape': 'crate'}]                              | no name in "shapes"
        'version': 1, 'bodies': [{'name': 'a'}, {'name': 'a'}]                    | that of an earlier body
        'version': 1, 'bodies': [{'user_data': 9007199254740993}]                 | written as a string
        'version': 1, 'bodies': [{'locked_axes': ['w']}]                          | not one of x, y, z
        'version': 1, 'bodies': [{'shape': {'file': 'a.obj'}}]                    | itself read from a file
        'version': 1, 'bodies': [{'shape': {'kind': 'ball', 'radius': 1}, 'mass': 1, 'density': 1}] | one of the two
        'version': 1, 'colliders': [{'shape': {'kind': 'ball', 'radius': 1}, 'friction': -1}] | colliders[0]: friction must
        'version': 1, 'joints': [{'kind': 'fixed', 'anchor': [0, 0, 0]}]          | joints[0]: a joint needs two different
        'version': 1, 'joints': [{'kind': 'fixed', 'anchor': [0, 0, 0], 'body_a': 'x'}] | no body has that name
        'version': 1, 'joints': [{'kind': 'fixed', 'anchor': [0, 0, 0], 'body_a': 0}] | joints[0]: row is 0
        'version': 1, 'joints': [{'kind': 'revolute', 'anchor': [0, 0, 0]}]       | joints[0].axis is missing
        """)
    void aBadSceneNamesItsFault(String fields, String message) {
        assertThatThrownBy(() -> WorldFiles.fromJson("{" + fields + "}"))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(message);
    }
}
