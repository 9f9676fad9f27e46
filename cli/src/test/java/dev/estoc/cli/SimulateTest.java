package dev.estoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.estoc.cli.shows.Shows;
import dev.estoc.io.MeshFiles;
import dev.estoc.io.WorldFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateTest {
    @TempDir
    Path folder;

    /** A unit box goes one unit along x in half a second. */
    @BeforeEach
    void writeTheScenes() throws IOException {
        String scene = """
            {"version": 1, "dimensions": 3, "gravity": [0, 0, 0],
             "bodies": [{"velocity": [2, 0, 0], "shape": {"kind": "cuboid", "half_extents": [0.5, 0.5, 0.5]}}]}
            """;
        Files.writeString(folder.resolve("3.json"), scene);
        Files.writeString(
                folder.resolve("2.json"),
                scene.replace(": 3", ": 2").replace(", 0]", "]").replace(", 0.5]", "]"));
        Files.writeString(folder.resolve("empty.json"), "{\"version\": 1}");
    }

    private String run(String command, boolean succeeds) {
        return Commands.run(folder, "simulate " + command, succeeds);
    }

    @ParameterizedTest
    @CsvSource({"2", "3"})
    void aGifShowsTheBodyMove(int dimensions) throws IOException {
        run(
                "~" + dimensions
                        + ".json -o ~out.gif --seconds 0.5 --fps 4 --width 40 --height 20 --from 0,0,1 --lines box",
                true);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("out.gif").toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(3);
            IIOMetadataNode metadata =
                    (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_gif_image_1.0");
            assertThat(attribute(metadata, "GraphicControlExtension", "delayTime"))
                    .isEqualTo("25");
            assertThat(attribute(metadata, "ApplicationExtension", "applicationID"))
                    .as("looping")
                    .isEqualTo("NETSCAPE");
            BufferedImage first = reader.read(0);
            int box = first.getRGB(6, 10);
            assertThat(box >> 16 & 0xFF).as("red").isGreaterThan(2 * (box & 0xFF));
            assertThat(reader.read(1).getRGB(6, 10))
                    .isEqualTo(first.getRGB(34, 10))
                    .isNotEqualTo(box);
            assertThat(reader.read(2).getRGB(34, 10)).isEqualTo(box);
            assertThat(reader.read(1).getRGB(15, 10) >>> 24)
                    .as("the opacity of a pixel that stays")
                    .isZero();
        }
    }

    private static String attribute(IIOMetadataNode root, String element, String name) {
        return ((IIOMetadataNode) root.getElementsByTagName(element).item(0)).getAttribute(name);
    }

    @Test
    void aGlbHoldsTheShapeAndItsCourse() throws IOException {
        run("~3.json -o ~out.glb --seconds 0.5 --fps 4", true);
        assertThat(MeshFiles.read(folder.resolve("out.glb")).area()).isEqualTo(6);
        ByteBuffer file =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.glb"))).order(ByteOrder.LITTLE_ENDIAN);
        JsonObject document = JsonParser.parseString(new String(file.array(), 20, file.getInt(12), UTF_8))
                .getAsJsonObject();
        JsonObject animation = item(document, "animations", 0);
        assertThat(item(animation, "channels", 0).toString()).contains("\"sampler\":0", "translation");
        JsonObject sampler = item(animation, "samplers", 0);
        assertThat(floats(file, document, sampler.get("input").getAsInt())).containsExactly(0, 0.25f, 0.5f);
        assertThat(floats(file, document, sampler.get("output").getAsInt()))
                .containsExactly(new float[] {0, 0, 0, 0.5f, 0, 0, 1, 0, 0}, within(1e-6f));
    }

    private static JsonObject item(JsonObject owner, String array, int index) {
        return owner.getAsJsonArray(array).get(index).getAsJsonObject();
    }

    private static float[] floats(ByteBuffer file, JsonObject document, int accessor) {
        JsonObject view = item(
                document,
                "bufferViews",
                item(document, "accessors", accessor).get("bufferView").getAsInt());
        float[] numbers = new float[view.get("byteLength").getAsInt() / Float.BYTES];
        file.position(28 + file.getInt(12) + view.get("byteOffset").getAsInt())
                .asFloatBuffer()
                .get(numbers);
        return numbers;
    }

    @Test
    void aRunGoesOnFromItsSnapshot() throws IOException {
        run("~3.json -o ~half.estoc --seconds 0.1", true);
        run("~half.estoc -o ~rest.estoc --seconds 0.1", true);
        run("~3.json -o ~whole.estoc --seconds 0.2", true);
        assertThat(folder.resolve("rest.estoc")).hasSameBinaryContentAs(folder.resolve("whole.estoc"));
        assertThat(WorldFiles.read(folder.resolve("whole.estoc")).stepCount()).isEqualTo(12);
    }

    @Test
    void everyBuiltInSceneRuns() {
        for (String name : new Shows()) {
            assertThat(run(name + " -o ~out.glb --seconds 0.04", true)).contains("2 frames");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pyramids -o ~out.gif              | one of the scenes pyramid, mixed
        ~none.json -o ~out.gif            | none.json: no such file
        ~empty.json -o ~out.gif           | nothing to show
        ~3.json -o ~out.mp4               | end the name in .gif
        ~3.json -o ~out.gif --fps 0       | --fps must be
        ~3.json -o ~out.gif --seconds NaN | --seconds must be
        ~3.json -o ~out.gif --width 0     | --width and --height
        worlds -o ~out.json               | several worlds
        """)
    void aBadRunSaysWhyAndWritesNothing(String command, String message) {
        assertThat(run(command, false)).contains(message);
        assertThat(folder.toFile().list()).hasSize(3);
    }
}
