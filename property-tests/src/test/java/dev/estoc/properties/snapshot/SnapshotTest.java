package dev.estoc.properties.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.estoc.io.ShapeFiles;
import dev.estoc.math.Pose;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.world.World2;
import dev.estoc.properties.Dice;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Compound;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.SupportShape;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.UnsavableShapeException;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.EventKind;
import dev.estoc.world.World;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotTest {
    private static final int TRIES = Integer.getInteger("estoc.tries", 1);
    private static final long SEED = Long.getLong("estoc.seed", 0);

    /** Offsets in every snapshot. */
    private static final int VERSION = 12;

    private static final int CONTENT = 20;

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aWorldRestoredInABusyFrameHasTheSameBytesAtEveryLaterStep(int dimensions) {
        Subject original = Subject.of(dimensions, 150);
        List<Subject> copies = new ArrayList<>();
        Set<EventKind> happened = EnumSet.noneOf(EventKind.class);
        int mostContacts = 0;
        for (int step = 0; step < 20 * TRIES; step++) {
            long seed = 1000 * SEED + step;
            original.edit(seed);
            copies.forEach(copy -> copy.edit(seed));
            // One copy is the oldest. The other is new, and was taken with an edit pending.
            byte[] pending = original.snapshot();
            copies.subList(step > 6 ? 1 : 0, copies.size()).clear();
            copies.add(original.restore(pending));
            assertThat(copies.getLast().observe()).isEqualTo(original.observe());
            assertSameBytes(copies, pending, step);
            original.step();
            copies.forEach(Subject::step);
            assertSameBytes(copies, original.snapshot(), step);
            original.events().forEach(happened::add);
            mostContacts = Math.max(mostContacts, original.contacts());
        }
        assertThat(copies.getFirst().observe()).isEqualTo(original.observe());
        assertThat(mostContacts).isGreaterThan(200);
        assertThat(happened)
                .contains(
                        EventKind.CONTACT_STOP,
                        EventKind.SENSOR_START,
                        EventKind.JOINT_BROKEN,
                        EventKind.BODY_SET_ASIDE);
    }

    private static void assertSameBytes(List<Subject> copies, byte[] expected, int step) {
        for (Subject copy : copies) {
            assertThat(Arrays.mismatch(copy.snapshot(), expected))
                    .as("the first offset that differs at step " + step)
                    .isEqualTo(-1);
        }
    }

    @Test
    void aSleepingStackIsRestoredAsleepAndWakesAsOne() {
        World world = new World();
        world.addBody(BodyDefinition.FIXED, new HalfSpace(Vec3.Y));
        for (int level = 0; level < 3; level++) {
            world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(0, level + 0.5, 0)), new Cuboid(0.5, 0.5, 0.5));
        }
        world.step(Subject.DT, 60);
        World restored = World.restore(world.snapshot());
        assertThat(restored.bodies()).noneMatch(Body::isAwake);
        for (World each : List.of(world, restored)) {
            each.bodyAt(3).applyImpulse(Vec3.X);
            assertThat(each.bodyAt(1).isAwake()).isTrue();
            each.step(Subject.DT, 5);
        }
        assertThat(restored.snapshot()).isEqualTo(world.snapshot());
    }

    @Test
    void aRestoredWorldTakesTheHandlesOfItsOriginalAndAnswersAtOnce() {
        World world = new World();
        Body gone = world.addBody(BodyDefinition.DYNAMIC, new Ball(1));
        Body kept = world.addBody(BodyDefinition.DYNAMIC.withUserData(7), new Cuboid(10, 10, 10));
        world.remove(gone);
        World restored = World.restore(world.snapshot());
        assertThat(restored.body(kept).userData()).isEqualTo(7);
        assertThat(restored.castRay(new Ray(new Vec3(0, 20, 0), Vec3.Y.negate()))
                        .orElseThrow()
                        .t())
                .isEqualTo(10);
        assertThatIllegalArgumentException().isThrownBy(() -> restored.body(gone));
        restored.remove(kept);
        assertThat(kept.isValid()).isTrue();
        assertThat(restored.addBody(BodyDefinition.DYNAMIC).id())
                .isEqualTo(world.addBody(BodyDefinition.DYNAMIC).id());
    }

    @Test
    void equalShapesAreStoredOnceAndComeBackShared() {
        World world = new World();
        TriMesh mesh = new Ball(1).toTriMesh();
        world.addCollider(ColliderDefinition.of(mesh));
        int withOne = world.snapshot().length;
        world.addCollider(ColliderDefinition.of(TriMesh.of(mesh.vertices(), mesh.faces())));
        world.addCollider(ColliderDefinition.of(Compound.of(List.of(new Compound.Part(Pose.IDENTITY, mesh)))));
        assertThat(world.snapshot().length - withOne).isLessThan(withOne / 20);
        World restored = World.restore(world.snapshot());
        assertThat(restored.colliderAt(0).shape())
                .isSameAs(restored.colliderAt(1).shape())
                .isSameAs(((Compound) restored.colliderAt(2).shape())
                        .parts()
                        .getFirst()
                        .shape());
    }

    @Test
    void anEmptyWorldIsRestored() {
        assertThat(World2.restore(new World2(Vec2.X).snapshot()).gravity()).isEqualTo(Vec2.X);
    }

    @Test
    void aShapeThatIsCodeIsRefused() {
        World world = new World();
        world.addCollider(ColliderDefinition.of(new SupportShape(Vec3::normalize)));
        assertThatThrownBy(world::snapshot).isInstanceOf(UnsavableShapeException.class);
    }

    @Test
    void truncatedDamagedAndNewerDataIsNamedAsSuch() {
        World world = new World();
        world.addBody(BodyDefinition.DYNAMIC, new Ball(1));
        byte[] data = world.snapshot();
        for (int length = 0; length < data.length; length++) {
            assertRefused(Arrays.copyOf(data, length), "truncated");
        }
        for (int at = 16; at < data.length; at++) {
            byte[] damaged = data.clone();
            damaged[at] ^= 4;
            assertRefused(damaged, "damaged");
        }
        assertRefused(Arrays.copyOf(data, data.length + 1), "followed by more");
        assertRefused(words(data.clone()).putInt(VERSION, 2).array(), "update Estoc");
        assertRefused(ShapeFiles.toBytes(new Ball(1)), "does not hold a snapshot");
        assertRefused(new byte[100], "not a file in Estoc's binary format");
        assertRefused(new World2().snapshot(), "of a 2D world");
    }

    private static void assertRefused(byte[] data, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> World.restore(data))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void wrongContentWithARightChecksumIsRefusedOrGivesAWorkingWorld(int dimensions) {
        Subject original = Subject.of(dimensions, 4);
        for (int step = 0; step < 12; step++) {
            original.step();
        }
        byte[] data = original.snapshot();
        double[] odd = {0, -1, 1e-300, 1e30, -1e99, 1e300, Double.NaN, Double.POSITIVE_INFINITY};
        Dice dice = new Dice(SEED);
        int refused = 0;
        int tries = 100 * TRIES;
        for (int attempt = 0; attempt < tries; attempt++) {
            ByteBuffer forged = words(data.clone());
            int at = dice.between(CONTENT, data.length - 12);
            switch (attempt % 4) {
                case 0 -> forged.put(at, (byte) dice.below(4));
                case 1 -> forged.put(at, (byte) (data[at] ^ 1 << dice.below(8)));
                case 2 -> forged.putInt(at, dice.oneIn(2) ? Integer.MAX_VALUE : -1);
                default -> forged.putDouble(at, odd[dice.below(odd.length)]);
            }
            Subject restored;
            try {
                restored = original.restore(signed(forged));
            } catch (IllegalArgumentException refusal) {
                assertThat(refusal).hasMessageContaining("snapshot");
                refused++;
                continue;
            }
            restored.step();
            restored.step();
            assertThat(restored.restore(restored.snapshot()).observe())
                    .as("offset " + at)
                    .isEqualTo(restored.observe());
        }
        assertThat(refused).isStrictlyBetween(tries / 10, tries - tries / 10);
    }

    @Test
    void aSolverStateOfAnEarlierReleaseIsRebuiltAndALaterOneRefused() {
        World world = new World();
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
        world.addBody(
                BodyDefinition.DYNAMIC.withPosition(new Vec3(0, 0.5, 0)).withUserData(-1), new Cuboid(0.5, 0.5, 0.5));
        world.step(Subject.DT, 5);
        world.step(Subject.DT);
        byte[] data = world.snapshot();
        // The model ends with the one touching pair, rows 0 and 1, and no events. The solver's version follows.
        byte[] end = words(new byte[20]).putInt(1).putInt(0).putInt(1).array();
        int version = end.length
                + IntStream.range(0, data.length - end.length)
                        .filter(at -> Arrays.equals(data, at, at + end.length, end, 0, end.length))
                        .findFirst()
                        .orElseThrow();
        assertRefused(signed(words(data.clone()).putInt(version, 1000)), "update Estoc");
        World rebuilt = World.restore(signed(words(data.clone()).putInt(version, 0)));
        assertThat(rebuilt.contacts()).isEmpty();
        rebuilt.step(Subject.DT, 20);
        assertThat(rebuilt.events()).isEmpty();
        assertThat(rebuilt.contacts()).hasSize(1);
        assertThat(rebuilt.bodyAt(0).position().distance(world.bodyAt(0).position()))
                .isLessThan(1e-3);
    }

    private static ByteBuffer words(byte[] data) {
        return ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    }

    @SuppressWarnings("ByteBufferBackingArray") // It wraps a whole array.
    private static byte[] signed(ByteBuffer data) {
        CRC32 sum = new CRC32();
        sum.update(data.array(), 0, data.capacity() - Integer.BYTES);
        return data.putInt(data.capacity() - Integer.BYTES, (int) sum.getValue())
                .array();
    }
}
