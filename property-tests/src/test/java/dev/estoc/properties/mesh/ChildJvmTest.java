package dev.estoc.properties.mesh;

import static dev.estoc.properties.ChildJvm.VECTOR_API;
import static dev.estoc.query.QueryOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.Estoc;
import dev.estoc.math.Pose;
import dev.estoc.properties.ChildJvm;
import dev.estoc.properties.Dice;
import dev.estoc.properties.mesh.Scene.Kind;
import dev.estoc.query.QueryOptions;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What depends on how the JVM was started. */
class ChildJvmTest {
    @TempDir
    Path folder;

    /** A width that the processor lacks is emulated, which is slow but gives the same bits. */
    @ParameterizedTest
    @ValueSource(ints = {128, 256, 512})
    void everyWidthGivesTheSameBits(int bits) throws Exception {
        String threads = "-XX:ActiveProcessorCount=" + bits / 128;
        assertThat(ChildJvm.run(folder, 0, Digest.class, VECTOR_API, "-Destoc.vectorBits=" + bits, threads))
                .contains(bits + " bits\n" + Digest.ofEveryKindOfMesh());
    }

    @Test
    void aMissingVectorModuleGivesOneErrorThatNamesTheFlag() throws Exception {
        assertThat(ChildJvm.run(folder, 1, Cube.class))
                .containsOnlyOnce("IllegalStateException")
                .containsOnlyOnce("--add-modules jdk.incubator.vector")
                .doesNotContain("Caused by", "NoClassDefFoundError");
    }

    @Test
    void runningWithoutTheOptimisingCompilerWarnsOnce() throws Exception {
        assertThat(ChildJvm.run(folder, 0, Cube.class, VECTOR_API, "-XX:TieredStopAtLevel=1"))
                .containsOnlyOnce("C2 compiler is off");
    }

    static final class Cube {
        private Cube() {}

        static void main() {
            System.out.println(Shapes.cube().welded().flipped());
        }
    }

    static final class Digest {
        private Digest() {}

        static void main() {
            System.out.print(Estoc.vectorBits() + " bits\n" + ofEveryKindOfMesh());
        }

        static String ofEveryKindOfMesh() {
            Dice dice = new Dice(7);
            StringBuilder digest = new StringBuilder();
            for (Kind kind : Kind.values()) {
                Model model = Scene.shape(kind, dice, kind == Kind.IDENTICAL ? 40 : 400);
                Workload work = Workload.of(new Probes(model, dice), dice, kind == Kind.VOXELS ? 1100 : 100);
                Pose pose = kind == Kind.BALL ? new Pose(dice.vector(), dice.rotation()) : Pose.IDENTITY;
                QueryOptions options = DEFAULT.withPose(pose).withSolid(kind == Kind.CROSSING_BALLS);
                digest.append(kind)
                        .append('\n')
                        .append(work.batched(model.welded(), options).digest());
            }
            return digest.toString();
        }
    }
}
