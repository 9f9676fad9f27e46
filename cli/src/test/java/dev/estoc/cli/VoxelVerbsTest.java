package dev.estoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.io.MeshFiles;
import dev.estoc.io.ShapeFiles;
import dev.estoc.shape.Compound;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Voxels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoxelVerbsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeTheInputs() throws IOException {
        Files.writeString(folder.resolve("cube.obj"), CommandLineTest.CUBE);
        Files.writeString(folder.resolve("tip.csv"), "z,y,x\n5,1,1\n");
    }

    /** Returns all that the command printed. A tilde stands for the folder. */
    private String run(String command) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Streams streams =
                new Streams(InputStream.nullInputStream(), text, new PrintStream(text, true, UTF_8), false, false);
        return Main.run(streams, command.replace("~", folder + "/").split(" ", -1)) + ": " + text.toString(UTF_8);
    }

    @Test
    void aHullWrapsMeshesAndTablesTogether() throws IOException {
        assertThat(run("hull ~cube.obj ~tip.csv -o ~hull.ply")).startsWith("0").contains("9 vertices, 14 triangles");
        assertThat(MeshFiles.read(folder.resolve("hull.ply")).volume()).isEqualTo(12);
        assertThat(run("hull ~cube.obj -o ~hull.json --max-vertices 5")).contains("5 vertices");
        assertThat(ShapeFiles.read(folder.resolve("hull.json"))).isInstanceOf(ConvexHull.class);
    }

    @Test
    void voxelsAreWrittenAsAMeshOrAShape() throws IOException {
        assertThat(
                        run(
                                "voxelize ~cube.obj -o ~cells.obj --resolution 4 --fill surface --preview ~cells.png --preview-size 8"))
                .contains("4 x 4 x 4 cells of size 0.5", "56 on the surface and 0 inside");
        assertThat(MeshFiles.read(folder.resolve("cells.obj")).volume()).isEqualTo(7);
        assertThat(folder.resolve("cells.png")).isNotEmptyFile();
        assertThat(run("voxelize ~cube.obj -o ~cells.estoc --voxel-size 0.5")).contains("8 inside");
        assertThat(ShapeFiles.read(folder.resolve("cells.estoc"))).isInstanceOf(Voxels.class);
    }

    @Test
    void aDecompositionIsWrittenAsMeshesOrACompound() throws IOException {
        assertThat(run("decompose ~cube.obj -o ~parts.glb --resolution 8")).contains("1 hull, excess volume 0.00");
        assertThat(MeshFiles.read(folder.resolve("parts.glb")).volume()).isEqualTo(8);
        assertThat(run("decompose ~cube.obj -o ~parts.json --resolution 8")).startsWith("0");
        assertThat(ShapeFiles.read(folder.resolve("parts.json"))).isInstanceOf(Compound.class);
    }

    @ParameterizedTest
    @CsvSource({
        "hull ~tip.csv -o ~out.obj, at least 4 points",
        "hull ~cube.obj -o ~out.txt, .json or .estoc",
        "voxelize ~cube.obj -o ~out.obj --resolution 5000, would need 5000 x 5000 x 5000",
        "voxelize ~cube.obj -o ~out.obj --resolution 5 --voxel-size 1, not both",
        "decompose ~cube.obj -o ~out.obj --fill full, --fill must be"
    })
    void badUsageIsOneLineAndWritesNothing(String command, String words) {
        assertThat(run(command)).startsWith("2: estoc: ").contains(words).hasLineCount(1);
        assertThat(folder.resolve("out.obj")).doesNotExist();
    }
}
