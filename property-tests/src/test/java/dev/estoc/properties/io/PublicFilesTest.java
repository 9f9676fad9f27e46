package dev.estoc.properties.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.estoc.io.FileFormatException;
import dev.estoc.io.MeshFiles;
import dev.estoc.math.Vec3;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Files that other programs wrote, against what trimesh reads from them. */
class PublicFilesTest {
    private static final Path FOLDER = Path.of(System.getProperty("estoc.shared", "absent"), "formats");
    private static final double STATED_ACCURACY = 1e-5;

    @TestFactory
    Stream<DynamicTest> eachFileHasItsExpectedTrianglesAreaAndBox() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "skipped: there are no public files in " + FOLDER);
        return Files.readAllLines(FOLDER.resolve("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
    }

    private static void check(String[] row) throws IOException {
        Path file = FOLDER.resolve(row[0]);
        if (row[1].equals("0")) {
            assertThatThrownBy(() -> MeshFiles.read(file))
                    .isInstanceOf(FileFormatException.class)
                    .hasMessageContaining("no faces");
            return;
        }
        TriMesh mesh = MeshFiles.read(file);
        assertThat(mesh.faces().length / 3).as(row[0]).isEqualTo(Integer.parseInt(row[1]));
        if (!row[2].isEmpty()) {
            double area = Double.parseDouble(row[2]);
            assertThat(Arrays.stream(Samples.areaVectors(mesh))
                            .mapToDouble(Vec3::length)
                            .sum())
                    .as(row[0])
                    .isCloseTo(area, within(STATED_ACCURACY * area));
        }
        double[] box = Arrays.stream(row, 3, 9).mapToDouble(Double::parseDouble).toArray();
        double tolerance =
                STATED_ACCURACY * Arrays.stream(box).map(Math::abs).max().orElseThrow();
        double[] corners = Samples.corners(mesh);
        for (int axis = 0; axis < 3; axis++) {
            DoubleSummaryStatistics span = IntStream.iterate(axis, i -> i < corners.length, i -> i + 3)
                    .mapToDouble(i -> corners[i])
                    .summaryStatistics();
            assertThat(span.getMin()).as(row[0]).isCloseTo(box[axis], within(tolerance));
            assertThat(span.getMax()).as(row[0]).isCloseTo(box[3 + axis], within(tolerance));
        }
    }
}
