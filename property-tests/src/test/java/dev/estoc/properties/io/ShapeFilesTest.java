package dev.estoc.properties.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.estoc.io.FileFormatException;
import dev.estoc.io.ShapeFiles;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.HeightField2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Segment2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.TriMesh2;
import dev.estoc.planar.shape.Triangle2;
import dev.estoc.planar.shape.Voxels2;
import dev.estoc.shape.Ball;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Compound;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Segment;
import dev.estoc.shape.Shape;
import dev.estoc.shape.SupportShape;
import dev.estoc.shape.Tetrahedron;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Triangle;
import dev.estoc.shape.UnsavableShapeException;
import dev.estoc.shape.Voxels;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeFilesTest {
    private static final Vec3 ODD = new Vec3(0.1, -0.0, 1 / 3.0);
    private static final Vec2 ODD2 = new Vec2(-0.0, 1 / 3.0);

    @TempDir
    Path folder;

    /** Every kind, one of them twice. The stored samples hold this. */
    private static Compound everyKind() {
        TriMesh mesh = TriMesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 0.1, 0, 9, 9, 9}, new int[] {0, 1, 2});
        Stream<Shape> shapes = Stream.of(
                new Ball(0.1),
                new Cuboid(1, 2, 3).rounded(1e-7),
                new Capsule(ODD, Vec3.Y, 2),
                new Cylinder(1, 2),
                new Cone(3, 4),
                new Segment(ODD, Vec3.X),
                new Triangle(ODD, Vec3.X, Vec3.Y),
                new Tetrahedron(ODD, Vec3.X, Vec3.Y, Vec3.Z),
                ConvexHull.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0.7, 0.7, 0.7),
                new HalfSpace(new Vec3(1, 2, 3)),
                mesh,
                Polyline.of(new double[] {0, 0, 0, 1, 1, 1, 2, 0, 1}, new int[] {2, 0}),
                HeightField.of(2, 3, new double[] {0, 1, 2, 3, 4, 0.1}, new Vec3(1, 2, 3), new byte[] {
                    HeightField.FLIPPED, HeightField.FIRST_HOLE
                }),
                Voxels.of(ODD, new Vec3(1, 2, 3), new int[] {5, -2, 0, 0, 0, 0}),
                Compound.of(List.of(new Compound.Part(Pose.IDENTITY, mesh))),
                TriMesh.of(new double[0], new int[0]));
        return Compound.of(shapes.map(shape -> new Compound.Part(new Pose(ODD, new Quat(1, 2, 3, 4)), shape))
                .toList());
    }

    private static Compound2 everyPlanarKind() {
        Stream<Shape2> shapes = Stream.of(
                new Ball2(0.1),
                new Cuboid2(1, 2).rounded(1e-7),
                new Capsule2(ODD2, Vec2.Y, 2),
                new Segment2(ODD2, Vec2.X),
                new Triangle2(ODD2, Vec2.X, Vec2.Y),
                ConvexHull2.of(0, 0, 1, 0, 0, 1, 0.7, 0.7),
                new HalfSpace2(new Vec2(1, 2)),
                TriMesh2.of(new double[] {0, 0, 1, 0, 0, 0.1}, new int[] {0, 1, 2}),
                Polyline2.closed(0, 0, 1, 1, 2, 0),
                HeightField2.of(new double[] {0, 1, 0.1}, new Vec2(1, 2), new byte[] {0, HeightField2.HOLE}),
                Voxels2.of(ODD2, new Vec2(1, 2), new int[] {5, -2, 0, 0}));
        return Compound2.of(shapes.map(shape -> new Compound2.Part(new Pose2(ODD2, Rot2.fromAngle(1)), shape))
                .toList());
    }

    private static byte[] sample(String name) throws IOException {
        try (InputStream in = ShapeFilesTest.class.getResourceAsStream("/samples/" + name)) {
            return in.readAllBytes();
        }
    }

    private static void assertHoldsEveryKind(Shape read) {
        List<Compound.Part> parts = ((Compound) read).parts();
        assertThat(parts.subList(0, 10)).isEqualTo(everyKind().parts().subList(0, 10));
        assertThat(((TriMesh) parts.get(10).shape()).vertices()).containsExactly(0, 0, 0, 1, 0, 0, 0, 0.1, 0, 9, 9, 9);
        assertThat(((Polyline) parts.get(11).shape()).segments()).containsExactly(2, 0);
        HeightField field = (HeightField) parts.get(12).shape();
        assertThat(List.of(field.rows(), field.scale(), field.heights()[5], field.cells()[0]))
                .containsExactly(2, new Vec3(1, 2, 3), 0.1, HeightField.FLIPPED);
        assertThat(((Voxels) parts.get(13).shape()).indices()).containsExactly(5, -2, 0, 0, 0, 0);
        assertThat(((Compound) parts.get(14).shape()).parts().getFirst().shape())
                .isSameAs(parts.get(10).shape());
        assertThat(ShapeFiles.toBytes(read)).isEqualTo(ShapeFiles.toBytes(everyKind()));
    }

    private static void assertHoldsEveryPlanarKind(Shape2 read) {
        List<Compound2.Part> parts = ((Compound2) read).parts();
        assertThat(parts.subList(0, 7)).isEqualTo(everyPlanarKind().parts().subList(0, 7));
        assertThat(((HeightField2) parts.get(9).shape()).cells()).containsExactly(0, HeightField2.HOLE);
        assertThat(ShapeFiles.toBytes(read)).isEqualTo(ShapeFiles.toBytes(everyPlanarKind()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "estoc"})
    void everyKindKeepsEveryBit(String extension) throws IOException {
        Path path = folder.resolve("shape." + extension);
        ShapeFiles.write(everyKind(), path);
        assertHoldsEveryKind(ShapeFiles.read(path));
        assertThatThrownBy(() -> ShapeFiles.readPlanar(path)).hasMessageContaining("is 3, but a 2D shape");
        ShapeFiles.write(everyPlanarKind(), path);
        assertHoldsEveryPlanarKind(ShapeFiles.readPlanar(path));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "estoc"})
    void storedSamplesOfVersion1StillOpen(String extension) throws IOException {
        assertHoldsEveryKind(ShapeFiles.fromBytes(sample("shape-1." + extension)));
        assertHoldsEveryPlanarKind(ShapeFiles.planarFromBytes(sample("planar-shape-1." + extension)));
    }

    @Test
    void aChainWithNoListOfSegmentsIsBuiltInTheCallersArena() throws IOException {
        String json = "{\"version\": 1, \"kind\": \"polyline\", \"vertices\": [[0, 0, 0], [1, 0, 0]]}";
        Shape chain;
        try (Arena arena = Arena.ofConfined()) {
            chain = ShapeFiles.fromBytes(json.getBytes(StandardCharsets.UTF_8), BuildOptions.DEFAULT.withArena(arena));
        }
        assertThatThrownBy(() -> chain.contains(Vec3.ZERO)).hasMessageContaining("closed");
    }

    @Test
    void handWrittenJsonMayBeBrief() throws IOException {
        String json = """
        // A pill.\r
        {"version": 1, "kind": "compound", "parts": [{"shape": {"kind": "capsule", "half_height": 1, "radius": 5e-1}}]}\r
        """;
        assertThat(((Compound) ShapeFiles.fromBytes(json.getBytes(UTF_16))).parts())
                .containsExactly(new Compound.Part(Pose.IDENTITY, new Capsule(1, 0.5)));
        assertThat(((Compound2) ShapeFiles.planarFromJson(json.replace("{\"shape", "{\"rotation\": 1, \"shape")))
                        .parts()
                        .getFirst()
                        .pose()
                        .rotation())
                .isEqualTo(Rot2.fromAngle(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {'kind': 'ball', 'radius': 1}                                          | version is missing
        {'version': 2, 'kind': 'ball'}                                         | update Estoc
        {'version': 1, 'kind': 'sphere'}                                       | must be one of ball
        {'version': 1, 'kind': 'ball', 'radius': 1, 'mass': 2}                 | is no field here
        {'version': 1, 'kind': 'ball', 'radius': 1, 'radius': 2}               | given twice
        {'version': 1, 'kind': 'ball', 'radius': '1,5'}                        | radius must be a number
        {'version': 1, 'kind': 'rounded', 'inner': {'kind':'ball','radius':0}} | inner: radius must be positive
        {'version': 1, 'kind': 'compound', 'parts': [{'shape': {'ref': 0}}]}   | parts[0].shape.ref is the id of no
        {'version': 1, 'kind': 'polyline', 'vertices': [[0, 0, 0], [1, 1]]}    | vertices[1] has 2 numbers
        {'version': 1, 'kind': 'trimesh', 'vertices': [], 'faces': [0, 1, 2]}  | refers to vertex 0
        {'version': 1, 'kind': 'trimesh', 'vertices': [], 'faces': [0, 1, 0.5]} | whole numbers
        {'version': 1, 'kind': 'ball'                                          | truncated
        [1, 2]                                                                 | neither a JSON object
        """)
    void badJsonNamesItsFault(String json, String message) {
        assertThatThrownBy(() -> ShapeFiles.fromJson(json))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyCutAndEveryChangedByteIsRefused() {
        byte[] whole = ShapeFiles.toBytes(everyPlanarKind());
        for (int at = 0; at < whole.length; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            byte[] changed = whole.clone();
            changed[at] ^= (byte) (1 << at % 8);
            assertThatThrownBy(() -> ShapeFiles.planarFromBytes(cut)).isInstanceOf(FileFormatException.class);
            assertThatThrownBy(() -> ShapeFiles.planarFromBytes(changed)).isInstanceOf(FileFormatException.class);
        }
        assertThatThrownBy(() -> ShapeFiles.fromJson("{'inner':".repeat(100_000)))
                .hasMessageContaining("nest more than");
    }

    @Test
    void supportShapesAreRefusedAndLeaveNoFile() {
        Shape shape = Compound.of(List.of(new Compound.Part(Pose.IDENTITY, new SupportShape(direction -> direction))));
        assertThatThrownBy(() -> ShapeFiles.write(shape, folder.resolve("own.json")))
                .isInstanceOf(UnsavableShapeException.class);
        assertThatThrownBy(() -> ShapeFiles.write(new Ball(1), folder.resolve("ball.obj")))
                .hasMessageContaining(".json or .estoc");
        assertThat(folder).isEmptyDirectory();
    }
}
