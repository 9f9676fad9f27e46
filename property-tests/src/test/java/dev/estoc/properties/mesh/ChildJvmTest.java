package dev.estoc.properties.mesh;

import static dev.estoc.query.QueryOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.Estoc;
import dev.estoc.math.Pose;
import dev.estoc.properties.Dice;
import dev.estoc.properties.mesh.Scene.Kind;
import dev.estoc.query.QueryOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What depends on how the JVM was started. */
class ChildJvmTest {
    private static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

    @TempDir
    Path folder;

    /** A width that the processor lacks is emulated, which is slow but gives the same bits. */
    @ParameterizedTest
    @ValueSource(ints = {128, 256, 512})
    void everyWidthGivesTheSameBits(int bits) throws Exception {
        String threads = "-XX:ActiveProcessorCount=" + bits / 128;
        assertThat(run(0, Digest.class, VECTOR_API, "-Destoc.vectorBits=" + bits, threads))
                .contains(bits + " bits\n" + Digest.ofEveryKindOfMesh());
    }

    @Test
    void aMissingVectorModuleGivesOneErrorThatNamesTheFlag() throws Exception {
        assertThat(run(1, Cube.class))
                .containsOnlyOnce("IllegalStateException")
                .containsOnlyOnce("--add-modules jdk.incubator.vector")
                .doesNotContain("Caused by", "NoClassDefFoundError");
    }

    @Test
    void runningWithoutTheOptimisingCompilerWarnsOnce() throws Exception {
        assertThat(run(0, Cube.class, VECTOR_API, "-XX:TieredStopAtLevel=1")).containsOnlyOnce("C2 compiler is off");
    }

    private String run(int status, Class<?> main, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:+UseSerialGC");
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Path log = folder.resolve("output.txt");
        Process child = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(child.waitFor(5, TimeUnit.MINUTES)).as("the child ends").isTrue();
        } finally {
            child.destroyForcibly();
        }
        String output = Files.readString(log);
        assertThat(child.exitValue()).as(output).isEqualTo(status);
        return output;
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
