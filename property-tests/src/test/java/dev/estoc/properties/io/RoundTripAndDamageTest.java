package dev.estoc.properties.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.io.FileFormatException;
import dev.estoc.io.MeshFormat;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundTripAndDamageTest {
    private static final String[] INTRUDERS = {
        "-1",
        "0",
        "9",
        "2147483647",
        "4294967296",
        "99999999999999999999",
        "1e999",
        "1e300",
        "nan",
        "0.5",
        "\n",
        "\\\n",
        "#",
        "/",
        "null",
        "[]",
        "{}",
        "\"",
        "list",
        "element vertex 1\n",
        "\0",
        ""
    };

    private final Map<MeshFormat, byte[]> intact = new EnumMap<>(MeshFormat.class);

    @Property(tries = 240, seed = "1")
    void aWrittenMeshReadsBackWithEveryBitThatItsFormatHolds(@ForAll MeshFormat format, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        double scale = Math.pow(10, random.nextInt(-25, 25));
        double[] vertices = random.doubles(3L * random.nextInt(3, 40), -1, 1)
                .map(value -> random.nextInt(8) == 0 ? Math.rint(value) * scale : value * scale)
                .toArray();
        int[] faces =
                random.ints(3L * random.nextInt(1, 40), 0, vertices.length / 3).toArray();
        TriMesh mesh = TriMesh.of(vertices, faces);

        TriMesh copy = Samples.read(Samples.extension(format), Samples.written(mesh, format));

        double[] corners = Samples.corners(mesh);
        switch (format) {
            case STL_TEXT -> assertThat(Samples.corners(copy)).isEqualTo(corners);
            case STL, GLTF, GLB ->
                assertThat(Samples.corners(copy))
                        .isEqualTo(Arrays.stream(corners)
                                .map(value -> (float) value)
                                .toArray());
            default -> {
                assertThat(copy.vertices()).isEqualTo(vertices);
                assertThat(copy.faces()).isEqualTo(faces);
            }
        }
    }

    @Property(tries = 600, seed = "2")
    void aTruncatedFileIsRefusedOrHoldsOnlyFacesOfTheWholeFile(@ForAll MeshFormat format, @ForAll long seed)
            throws IOException {
        byte[] whole = intact(format);
        byte[] cut = Arrays.copyOf(whole, new Random(seed).nextInt(whole.length));
        try {
            double[] corners = Samples.corners(Samples.read(Samples.extension(format), cut));
            double[] expected = Samples.corners(Samples.tetrahedron());
            // Only OBJ has neither counts nor an end mark.
            assertThat(corners)
                    .isEqualTo(format == MeshFormat.OBJ ? Arrays.copyOf(expected, corners.length) : expected);
        } catch (FileFormatException e) {
            assertOneLineNamingTheFile(e);
        }
    }

    @Property(tries = 6000, seed = "3")
    void aDamagedFileGivesAMeshOrAFormatError(@ForAll MeshFormat format, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder content = new StringBuilder(new String(intact(format), StandardCharsets.ISO_8859_1));
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(content.length());
            if (random.nextBoolean()) {
                content.setCharAt(at, (char) random.nextInt(256));
                continue;
            }
            while (at < content.length() - 1 && !Character.isDigit(content.charAt(at)) && random.nextInt(30) > 0) {
                at++;
            }
            content.replace(at, at + random.nextInt(3), INTRUDERS[random.nextInt(INTRUDERS.length)]);
        }
        try {
            TriMesh mesh =
                    Samples.read(Samples.extension(format), content.toString().getBytes(StandardCharsets.ISO_8859_1));
            assertThat(Arrays.stream(Samples.corners(mesh))).isNotEmpty().allMatch(Double::isFinite);
        } catch (FileFormatException e) {
            assertOneLineNamingTheFile(e);
        }
    }

    private byte[] intact(MeshFormat format) throws IOException {
        if (!intact.containsKey(format)) {
            intact.put(format, Samples.written(Samples.tetrahedron(), format));
        }
        return intact.get(format);
    }

    private static void assertOneLineNamingTheFile(FileFormatException e) {
        assertThat(e.getMessage()).contains("sample").hasLineCount(1).doesNotContain("Exception");
    }
}
