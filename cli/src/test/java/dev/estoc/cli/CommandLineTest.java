package dev.estoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.Estoc;
import dev.estoc.shape.TriMesh;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    /** From (0, 0, 0) to (2, 2, 2). Its last two triangles are the top, z = 2. */
    static final String CUBE = """
            v 0 0 0
            v 2 0 0
            v 2 2 0
            v 0 2 0
            v 0 0 2
            v 2 0 2
            v 2 2 2
            v 0 2 2
            f 1 4 3 2
            f 1 2 6 5
            f 2 3 7 6
            f 3 4 8 7
            f 4 1 5 8
            f 5 6 7 8
            """;

    @TempDir
    Path folder;

    private record Result(int status, String out, String err) {}

    @BeforeEach
    void writeTheCube() throws IOException {
        Files.writeString(folder.resolve("cube.obj"), CUBE);
    }

    /** A word that starts with a tilde names a file in the folder. */
    private Result run(String command, String input) {
        String[] arguments = Pattern.compile(" ")
                .splitAsStream(command)
                .filter(word -> !word.isEmpty())
                .map(word ->
                        word.startsWith("~") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        int status = Main.run(
                new Streams(in, out, new PrintStream(err, true, StandardCharsets.UTF_8), false, false), arguments);
        return new Result(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private String succeed(String command, String input) {
        Result result = run(command, input);
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        return result.out();
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "stl", "stl --text", "ply", "ply --text", "off", "gltf", "GLB"})
    void aConvertedCubeIsStillAClosedCube(String ending) throws IOException {
        succeed("convert ~cube.obj -o ~copy." + ending, "");
        String name = "copy." + ending.replace(" --text", "");
        assertThat(succeed("info ~" + name, ""))
                .contains("vertices: 8\n", "faces:    12\n", "closed:   yes\n", "area:     24.0\n", "volume:   8.0\n")
                .contains("max:      2.0 2.0 2.0\n");
        boolean binary = Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1)
                .contains("\0");
        assertThat(binary).isEqualTo(ending.matches("stl|ply|GLB"));
    }

    @Test
    void infoWeighsMeshesAndStoredShapes() throws IOException {
        assertThat(succeed("info ~cube.obj --density 3", "")).contains("mass:     24.0\n", "center:   1.0 1.0 1.0\n");
        Files.writeString(folder.resolve("box.json"), "{version: 1, kind: cuboid, half_extents: [1, 2, 3]}");
        assertThat(succeed("info ~box.json", "")).contains("mass:     48.0\n", "inertia:  208.0 0.0 0.0\n");
    }

    @Test
    void raycastMarksMissesAndInvalidRaysAndGoesOn() {
        String rays = "1.5,0.5,6,0,0,-2\n1.5,0.5,9,0,0,-2\n0,0,0,0,0,0\n";
        assertThat(succeed("raycast ~cube.obj - --max-t 3", rays).replace("-0,", "0,"))
                .isEqualTo("""
                t,face,x,y,z,nx,ny,nz
                2,10,1.5,0.5,2,0,0,1
                inf,-1,nan,nan,nan,nan,nan,nan
                nan,-1,nan,nan,nan,nan,nan,nan
                """);
    }

    @Test
    void closestFindsColumnsByNameAndSignsDistances() {
        String points = "label,Z,y,x\nabove,3,0.5,1.5\nwithin,1.75,0.5,1.5\nfar,9,0,0\n";
        assertThat(succeed("closest ~cube.obj - --signed --max-distance 2", points))
                .isEqualTo("""
                distance,face,x,y,z
                1,10,1.5,0.5,2
                -0.25,10,1.5,0.5,2
                inf,-1,nan,nan,nan
                """);
    }

    @Test
    void rowsKeepTheirOrderAcrossBlocks() throws IOException {
        Files.writeString(folder.resolve("points.csv"), "1,1,1\n3,1,1\n1,1,4\n".repeat(50_000));
        succeed("contains ~cube.obj ~points.csv -o ~inside.csv --threads 2", "");
        assertThat(Files.readString(folder.resolve("inside.csv"))).isEqualTo("inside\n" + "1\n0\n0\n".repeat(50_000));
    }

    @Test
    void npyOutputHasItsShapeInItsHeader() throws IOException {
        succeed("closest ~cube.obj - -o ~near.npy", "1.5 0.5 3\n1.5 0.5 7\n");
        byte[] near = Files.readAllBytes(folder.resolve("near.npy"));
        assertThat(new String(near, StandardCharsets.ISO_8859_1))
                .startsWith("\u0093NUMPY\1\0v\0{'descr': '<f8', 'fortran_order': False, 'shape': (2, 5), }")
                .hasSize(128 + 80);
        assertThat(ByteBuffer.wrap(near).order(ByteOrder.LITTLE_ENDIAN).getDouble(128 + 40))
                .isEqualTo(5);

        succeed("contains ~cube.obj - -o ~inside.npy", "1 1 1\n1 1 3\n");
        assertThat(Files.readString(folder.resolve("inside.npy"), StandardCharsets.ISO_8859_1))
                .contains("'|b1'", "(2,)")
                .endsWith("\n\1\0");
    }

    @Test
    void aBadRowLateInTheInputLeavesTheOldOutput() throws IOException {
        Path output = Files.writeString(folder.resolve("inside.csv"), "old");
        Result result = run("contains ~cube.obj - -o ~inside.csv", "3,1,1\n".repeat(70_000) + "1,one,1\n");
        assertThat(result.err()).contains("standard input: line 70001: 'one'");
        assertThat(output).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("cube.obj", "inside.csv");
    }

    @Test
    void renderReportsItsSpeedAndTheVectorWidth() {
        assertThat(succeed("render ~cube.obj -o ~cube.png --width 40 --height 30", ""))
                .contains("40 x 30", "rays per second", Estoc.vectorBits() + "-bit vectors");
        assertThat(folder.resolve("cube.png"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("\u0089PNG");
    }

    @Test
    void theGeneratedModelIsASolid() {
        TriMesh knot = Knot.mesh();
        assertThat(knot.isClosed()).isTrue();
        assertThat(knot.isInsideOut()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"info", "convert", "render", "raycast", "closest", "contains"})
    void everyVerbHasHelpAndThreads(String verb) {
        assertThat(succeed(verb + " --threads 1 --help", "")).contains("Usage: estoc " + verb, "--threads");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''                                      | 2 | give a verb",
                "rendr                                   | 2 | did you mean 'render'",
                "info                                    | 2 | MESH",
                "info ~none.obj                          | 1 | none.obj: no such file",
                "info ~                                  | 1 | is a folder",
                "info ~cube.obj --threads -1             | 2 | threads must be",
                "convert ~cube.obj -o ~cube.step         | 2 | .glb",
                "convert ~cube.obj -o ~none/cube.ply     | 1 | folder does not exist",
                "render ~cube.obj -o ~cube.jpg           | 2 | .png",
                "render ~cube.obj -o ~cube.png --width 0 | 2 | width must be",
                "raycast ~cube.obj -                     | 1 | has 3 columns; give 6",
                "raycast ~cube.obj - --max-t NaN         | 2 | --max-t",
                "closest ~cube.obj ~none.csv             | 1 | none.csv: no such file",
                "closest ~cube.obj ~cube.obj             | 1 | cube.obj:",
                "contains ~cube.obj - -o ~inside.xlsx    | 2 | .csv or .npy"
            })
    void aFailureIsOneLineAndLeavesNothing(String command, int status, String message) {
        Result result = run(command, "1,2,3\n");
        assertThat(result.err()).startsWith("estoc: ").contains(message).hasLineCount(1);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.out()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("cube.obj");
    }

    @Test
    void theBarAppearsOnlyForLongWorkInATerminalAndIsWiped() {
        for (boolean terminal : new boolean[] {false, true}) {
            ByteArrayOutputStream screen = new ByteArrayOutputStream();
            AtomicLong clock = new AtomicLong();
            PrintStream stream = new PrintStream(screen, true, StandardCharsets.UTF_8);
            try (ProgressBar bar = new ProgressBar(stream, terminal, "Loading", clock::get)) {
                bar.report(0.1);
                clock.set(1_000_000_000);
                bar.report(0.5);
            }
            assertThat(screen.toString(StandardCharsets.UTF_8))
                    .matches(terminal ? "\rLoading \\[#{15} {15}] 50%\r {44}\r" : "");
        }
    }
}
