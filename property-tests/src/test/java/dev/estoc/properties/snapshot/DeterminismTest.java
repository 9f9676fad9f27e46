package dev.estoc.properties.snapshot;

import static dev.estoc.properties.ChildJvm.VECTOR_API;
import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.Estoc;
import dev.estoc.math.Vec3;
import dev.estoc.properties.ChildJvm;
import dev.estoc.properties.Dice;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Worlds have the same bytes whatever steps them. */
class DeterminismTest {
    @TempDir
    Path folder;

    /** A width that the processor lacks is emulated. The child has no optimising compiler, which must change nothing either. */
    @ParameterizedTest
    @ValueSource(ints = {128, 512})
    void everyWidthGivesTheSameBytes(int bits) throws Exception {
        String output = ChildJvm.run(
                folder,
                0,
                Digest.class,
                VECTOR_API,
                "-Destoc.vectorBits=" + bits,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC");
        assertThat(output).contains(bits + " bits\n" + Digest.ofBusyWorlds());
    }

    /** The wall is one island that threads share colour by colour, and the towers are many that go to a thread each. */
    @Test
    void everyThreadCountGivesTheSameBytes() {
        List<World> worlds =
                IntStream.of(1, 2, 5).mapToObj(DeterminismTest::wallAndTowers).toList();
        for (int step = 0; step < 12; step++) {
            worlds.forEach(world -> world.step(Subject.DT));
            byte[] alone = worlds.getFirst().snapshot();
            assertThat(worlds).allMatch(world -> Arrays.equals(world.snapshot(), alone), "the same at step " + step);
        }
        assertThat(worlds.getFirst().contacts()).hasSizeGreaterThan(3000);
    }

    private static World wallAndTowers(int threads) {
        World world = new World(new Vec3(0, -9.81, 0), WorldSettings.DEFAULT.withThreads(threads));
        world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)));
        List<ColliderDefinition> kinds = List.of(
                ColliderDefinition.of(new Cuboid(0.5, 0.5, 0.5)),
                ColliderDefinition.of(new Ball(0.5)).withRestitution(0.5),
                ColliderDefinition.of(new Cuboid(0.5, 0.5, 0.4)).withRollingResistance(0.1));
        Dice dice = new Dice(1);
        Body last = null;
        for (int at = 0; at < 2400; at++) {
            int column = at / 12;
            Vec3 place = new Vec3(column < 100 ? column : 2 * column, 0.5 + at % 12, 0);
            Body body = world.addBody(
                    BodyDefinition.DYNAMIC
                            .withPosition(place)
                            .withVelocity(dice.vector().scale(0.2)),
                    dice.pick(kinds));
            if (at % 12 > 0 && at % 2 == 0) {
                world.addJoint(
                        last, body, JointDefinition.revolute(place, Vec3.Z).withLimits(-0.1, 0.1));
            }
            last = body;
        }
        return world;
    }

    static final class Digest {
        private Digest() {}

        static void main() {
            System.out.println(Estoc.vectorBits() + " bits\n" + ofBusyWorlds());
        }

        static String ofBusyWorlds() {
            StringBuilder sums = new StringBuilder();
            for (int dimensions = 2; dimensions <= 3; dimensions++) {
                Subject subject = Subject.of(dimensions, 50);
                for (int step = 0; step < 40; step++) {
                    subject.edit(step);
                    subject.step();
                }
                assertThat(subject.contacts()).isGreaterThan(32);
                // The snapshot's own checksum is left out: with it, every sum would be the same.
                byte[] bytes = subject.snapshot();
                CRC32 sum = new CRC32();
                sum.update(bytes, 0, bytes.length - Long.BYTES);
                sums.append(Long.toHexString(sum.getValue())).append('\n');
            }
            return sums.toString();
        }
    }
}
