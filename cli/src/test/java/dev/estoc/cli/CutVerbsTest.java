package dev.estoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.io.MeshFiles;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutVerbsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeTheMeshes() throws IOException {
        Files.writeString(folder.resolve("cube.obj"), CommandLineTest.CUBE);
        Files.writeString(folder.resolve("cup.obj"), CommandLineTest.CUBE.replace("f 5 6 7 8", ""));
    }

    private String run(String command, boolean succeeds) {
        return Commands.run(folder, command, succeeds);
    }

    @ParameterizedTest
    @CsvSource({"union, 15", "intersection, 1", "difference, 7"})
    void aBooleanIsWrittenClosedWithItsVolume(String operation, double volume) throws IOException {
        run("boolean ~cube.obj ~cube.obj -o ~out.ply --move 1,1,1 --operation " + operation, true);
        TriMesh result = MeshFiles.read(folder.resolve("out.ply"));
        assertThat(result.isClosed()).isTrue();
        assertThat(result.volume()).isEqualTo(volume);
    }

    @Test
    void theSecondMeshIsTurnedAndThenMoved() {
        assertThat(run("boolean ~cube.obj ~cube.obj -o ~out.obj --turn 0,0,90 --move 1,0,0", true))
                .contains("volume 12.0000");
    }

    @Test
    void anEmptyResultIsStillWrittenAndDrawn() {
        assertThat(run(
                        "boolean ~cube.obj ~cube.obj -o ~out.obj --operation difference --preview ~out.png --preview-size 2",
                        true))
                .contains("0 triangles");
        assertThat(folder.resolve("out.obj")).exists();
        assertThat(folder.resolve("out.png")).isNotEmptyFile();
    }

    @Test
    void slicesAreOutlinesOrCappedPieces() throws IOException {
        assertThat(run("slice ~cube.obj -o ~out.svg --count 3 --preview ~out.png --preview-size 2", true))
                .contains("sections 3, paths 3, area 12.0");
        assertThat(folder.resolve("out.svg")).content().contains("<title>offset 1.5</title>", "Z\"/>");
        assertThat(folder.resolve("out.png")).isNotEmptyFile();
        run("slice ~cup.obj -o ~out.svg", true);
        assertThat(folder.resolve("out.svg"))
                .content()
                .contains("fill=\"none\"")
                .doesNotContain("Z");
        run("slice ~cube.obj -o ~out.obj --normal -1,0,0 --offset -0.5,-1.75,9", true);
        assertThat(MeshFiles.read(folder.resolve("out.obj")).components())
                .extracting(TriMesh::volume)
                .containsExactly(1.0, 5.0, 2.0);
        run("slice ~cube.obj -o ~out.obj --offset 0.5 --keep above", true);
        assertThat(MeshFiles.read(folder.resolve("out.obj")).volume()).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boolean ~cube.obj ~cup.obj -o ~out.obj                  | second mesh is not closed: the edge from vertex
            boolean ~cube.obj ~cube.obj -o ~out.obj --operation xor | --operation must be union
            boolean ~cube.obj ~cube.obj -o ~out.obj --move 1,2      | not three finite numbers
            slice ~cube.obj -o ~out.txt                             | .svg for outlines
            slice ~cube.obj -o ~out.obj --normal 0,0,0              | --normal must not be zero
            slice ~cube.obj -o ~out.obj --count 0                   | --count must be from 1
            slice ~cube.obj -o ~out.obj --count 2 --offset 1        | not both
            slice ~cube.obj -o ~out.obj --offset NaN                | offset must be finite
            slice ~cube.obj -o ~out.svg --keep below                | needs a mesh file
            """)
    void aMistakeIsExplainedAndLeavesNoFile(String command, String explanation) {
        assertThat(run(command, false)).contains(explanation);
        assertThat(folder).isDirectoryNotContaining("glob:**/out.*");
    }
}
