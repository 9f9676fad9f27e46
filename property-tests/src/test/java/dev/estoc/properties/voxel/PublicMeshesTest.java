package dev.estoc.properties.voxel;

import static dev.estoc.mesh.DecompositionOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.CellState;
import dev.estoc.mesh.Fill;
import dev.estoc.mesh.VoxelOptions;
import dev.estoc.query.Reals;
import dev.estoc.shape.Hulls;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hulls, voxels and decompositions of public models. */
class PublicMeshesTest {
    private static Parts check(Figure figure, int resolution, int maxHulls) {
        List<Vec3> points = DecompositionTest.surfacePoints(figure, 200, new SplittableRandom(1));
        Cells grid = Cells.of(figure, VoxelOptions.ofResolution(resolution));
        assertThat(points).allMatch(point -> grid.stateAt(point) == CellState.SURFACE);
        Parts parts = Parts.of(
                figure,
                DEFAULT.withResolution(resolution).withMaxHulls(maxHulls).withMaxVertices(9999));
        assertThat(parts.missed(points, 1e-9 * grid.size())).isEmpty();
        return parts;
    }

    /** The limits are the excess of parry 0.31 with that many hulls. */
    @ParameterizedTest
    @CsvSource({"spot, 13, 0.086", "fandisk, 10, 0.093", "rocker-arm, 15, 0.46", "cow, 14, 0.14"})
    void aClosedMeshIsEnclosedTightly(String name, int hulls, double mostExcess) throws IOException {
        Figure figure = Figure.shared(name);
        assertThat(check(figure, 64, hulls).excess().getAsDouble() / figure.volume())
                .isBetween(0.01, mostExcess);
    }

    @ParameterizedTest
    @ValueSource(strings = {"alligator", "beetle", "stanford-bunny", "suzanne", "teapot", "woody"})
    void anOpenMeshIsEnclosed(String name) throws IOException {
        assertThat(check(Figure.shared(name), 24, 6).hulls()).hasSizeGreaterThan(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"alligator", "woody"})
    void theOutlineOfAFlatMeshIsEnclosedTightly(String name) throws IOException {
        Figure flat = Figure.shared(name);
        int[] faces = flat.primitives();
        Set<List<Integer>> rim = new HashSet<>();
        for (int at = 0; at < faces.length; at++) {
            List<Integer> edge = List.of(faces[at], faces[at - at % 3 + (at + 1) % 3]);
            if (!rim.remove(edge.reversed())) {
                rim.add(edge);
            }
        }
        Figure outline = new Figure(
                2,
                Figure.coordinates(2, flat.points().size(), flat::point),
                rim.stream()
                        .flatMapToInt(edge -> IntStream.of(edge.get(0), edge.get(1)))
                        .toArray());
        assertThat(check(outline, 128, 24).volume() / Math.abs(outline.volume()))
                .isBetween(1.0, 1.05);
    }

    @Test
    void theHullOfAMeshHoldsIt() throws IOException {
        Figure fandisk = Figure.shared("fandisk");
        var hull = Figure.of(Hulls.of(Reals.of(fandisk.vertices()))).asHull();
        assertThat(fandisk.points().subList(0, 300)).allMatch(hull::holds);
    }

    @Test
    void noResolutionIsUnluckyForSuzanne() throws IOException {
        Figure suzanne = Figure.shared("suzanne");
        List<Vec3> points = DecompositionTest.surfacePoints(suzanne, 20, new SplittableRandom(1));
        for (int resolution = 2; resolution <= 80; resolution++) {
            Parts parts = Parts.of(
                    suzanne,
                    DEFAULT.withResolution(resolution)
                            .withMaxHulls(3)
                            .withFill(resolution < 20 ? Fill.WINDING : Fill.FLOOD));
            assertThat(parts.missed(points, 1e-12)).isEmpty();
        }
    }
}
