package dev.estoc.properties.voxel;

import static dev.estoc.mesh.DecompositionOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.CellState;
import dev.estoc.mesh.ConvexDecomposition;
import dev.estoc.mesh.DecompositionOptions;
import dev.estoc.mesh.Fill;
import dev.estoc.mesh.VoxelOptions;
import dev.estoc.mesh.VoxelSet;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.mesh.ConvexDecomposition2;
import dev.estoc.planar.mesh.VoxelSet2;
import dev.estoc.properties.SeededProperties;
import dev.estoc.query.Reals;
import dev.estoc.shape.Compound;
import dev.estoc.shape.Hulls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

class DecompositionTest extends SeededProperties {
    private static DecompositionOptions anyOptions(SplittableRandom random) {
        return DEFAULT.withResolution(random.nextInt(1, 17))
                .withMaxHulls(random.nextInt(1, 9))
                .withMaxVertices(random.nextBoolean() ? 64 : random.nextInt(4, 16))
                .withDownsampling(random.nextInt(1, 4))
                .withConcavity(random.nextBoolean() ? 0 : 0.01);
    }

    private static Figure anyFigure(SplittableRandom random) {
        int dimension = random.nextInt(2, 4);
        return switch (random.nextInt(5)) {
            case 0 -> Figure.soup(dimension, random);
            case 1 ->
                Figure.letterL(dimension)
                        .flipped()
                        .plus(Figure.box(dimension, 3, 4).flipped());
            case 2 ->
                Figure.box(dimension, 0, 4).plus(Figure.box(dimension, 1, 3).flipped());
            default -> Figure.ring(dimension, random);
        };
    }

    static List<Vec3> surfacePoints(Figure figure, int count, SplittableRandom random) {
        return random.ints(count, 0, figure.count())
                .boxed()
                .flatMap(primitive -> Stream.of(figure.corner(primitive, 0), figure.pointOn(primitive, random)))
                .toList();
    }

    private static List<Vec3> pointsAround(Figure figure, int count, SplittableRandom random) {
        Vec3 low = figure.points().stream().reduce(Vec3::min).orElseThrow();
        Vec3 half = figure.points().stream()
                .reduce(Vec3::max)
                .orElseThrow()
                .sub(low)
                .scale(0.5);
        return Stream.generate(() -> low.add(half).add(half.mul(Figure.vector(random))))
                .limit(count)
                .toList();
    }

    @Property(tries = 60)
    void theHullsEncloseTheInputWithinTheBudgets(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Figure figure = anyFigure(random);
        Fill fill = List.of(Fill.values()).get(random.nextInt(Fill.values().length));
        Parts parts = Parts.of(figure, anyOptions(random).withFill(fill));
        assertThat(parts.missed(surfacePoints(figure, 100, random), 1e-12)).isEmpty();
        if (figure.isClosed() && fill != Fill.SURFACE) {
            List<Vec3> missed = parts.missed(pointsAround(figure, 300, random), 1e-12);
            assertThat(missed).noneMatch(point -> Math.abs(figure.winding(point)) > 0.5);
        }
    }

    @Property(tries = 25)
    void thePartsShareOutTheCellsAndThePrimitives(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Figure figure = anyFigure(random);
        DecompositionOptions options = anyOptions(random);
        Parts parts = Parts.of(figure, options);
        Cells grid = Cells.of(figure, VoxelOptions.ofResolution(options.resolution()));
        int dimension = figure.dimension();
        List<Figure> voxelHulls = parts.voxelHulls().get();
        IntStream.Builder cells = IntStream.builder();
        double[] sizes = new double[figure.count()];
        for (int part = 0; part < voxelHulls.size(); part++) {
            int[] indices = parts.cells().get(part);
            var voxelHull = voxelHulls.get(part).asHull();
            for (int at = 0; at < indices.length; at += dimension) {
                int cell = indices[at]
                        + grid.stride(1) * indices[at + 1]
                        + (dimension == 2 ? 0 : grid.stride(2) * indices[at + 2]);
                cells.add(cell);
                assertThat(voxelHull.nearlyHolds(grid.centre(cell), -0.499 * grid.size()))
                        .isTrue();
            }
            Map.Entry<Figure, int[]> surface = parts.surface().apply(part);
            var hull = parts.hulls().get(part).asHull();
            assertThat(surface.getKey().points()).allMatch(hull::holds);
            for (int i = 0; i < surface.getValue().length; i++) {
                sizes[surface.getValue()[i]] += surface.getKey().size(i);
            }
        }
        assertThat(cells.build().sorted().toArray()).isEqualTo(grid.in(CellState.SURFACE, CellState.INSIDE));
        assertThat(sizes)
                .containsExactly(
                        IntStream.range(0, sizes.length)
                                .mapToDouble(figure::size)
                                .toArray(),
                        within(1e-7));
    }

    @Property(tries = 8)
    void aConvexInputGivesItsOwnHull(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Vec3 stretch = new Vec3(1, random.nextDouble(), random.nextBoolean() ? 1 : 1e-4);
        var turn = Figure.rotation(3, random);
        Figure convex = Figure.of(Hulls.of(Reals.of(
                Figure.coordinates(3, 20, _ -> turn.rotate(Figure.vector(random).mul(stretch))))));
        Parts parts = Parts.of(
                convex,
                DEFAULT.withResolution(random.nextInt(2, 24)).withMaxHulls(4).withConcavity(0));
        assertThat(parts.hulls()).hasSize(1);
        assertThat(parts.hulls().getFirst().points()).containsExactlyInAnyOrderElementsOf(convex.points());
        assertThat(parts.excess().getAsDouble()).isZero();
    }

    /** The search for planes is the vector kernel: only the right plane leaves no excess. */
    @Tag(EVERY_WIDTH)
    @Property(tries = 6)
    void aStepIsCutAtItsInnerCorner(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int x = random.nextInt(2, 14);
        int y = random.nextInt(2, 14);
        Figure step = Figure.prism(random.nextInt(2, 4), 5, x, y, x, 16, 0, 16, 0, 0, 16, 0, 16, y);
        Parts parts = Parts.of(
                random.nextBoolean() ? step : step.flipped(),
                DEFAULT.withResolution(16).withMaxHulls(2));
        assertThat(parts.volume()).isCloseTo(step.volume(), within(1e-9));
    }

    @Example
    void theExcessIsWhatTheHullsAdd() {
        for (int dimension = 2; dimension <= 3; dimension++) {
            Figure letter = Figure.letterL(dimension);
            assertThat(Parts.of(letter, DEFAULT.withMaxHulls(1).withResolution(4))
                            .excess()
                            .getAsDouble())
                    .isCloseTo(0.5, within(0.004));
        }
        // Each rectangle gets a triangle of twice its area. They overlap, and what they share counts once.
        Figure letter = Figure.letterL(2);
        Parts parts = Parts.of(letter, DEFAULT.withResolution(4).withMaxVertices(3));
        List<Vec3> points = pointsAround(Figure.box(2, -3, 5), 100_000, new SplittableRandom(3));
        double union = 64 * (1 - parts.missed(points, 0).size() / 1e5);
        assertThat(parts.volume()).isGreaterThan(union + 0.4);
        assertThat(parts.excess().getAsDouble()).isCloseTo(union - 3, within(0.15));
    }

    @Example
    void aHollowBoxBecomesItsWalls() {
        for (int dimension = 2; dimension <= 3; dimension++) {
            Figure hollow =
                    Figure.box(dimension, 0, 8).plus(Figure.box(dimension, 1, 7).flipped());
            Parts parts = Parts.of(hollow, DEFAULT.withResolution(16));
            assertThat(parts.volume()).isCloseTo(hollow.volume(), within(1e-9));
            assertThat(parts.hulls()).hasSizeLessThanOrEqualTo(4 * dimension);
            assertThat(Parts.of(hollow, DEFAULT.withResolution(16).withFill(Fill.FLOOD))
                            .hulls())
                    .hasSize(1);
        }
    }

    @Example
    void scaleAndPlaceAndThreadsChangeNothing() {
        Figure ring = Figure.ring(3, new SplittableRandom(4))
                .moved(p -> new Vec3((float) p.x(), (float) p.y(), (float) p.z()));
        DecompositionOptions options =
                DEFAULT.withResolution(16).withMaxHulls(6).withThreads(1);
        Parts expected = Parts.of(ring, options);
        for (double scale : new double[] {0x1p-80, 0x1p20}) {
            Parts scaled = Parts.of(ring.moved(p -> p.scale(scale)), options.withThreads(3));
            assertThat(scaled.hulls().stream()
                            .map(hull -> hull.moved(p -> p.scale(1 / scale)).points()))
                    .isEqualTo(expected.hulls().stream().map(Figure::points).toList());
        }
        Figure far = ring.moved(p -> p.add(new Vec3(1e7, 0, -1e7)));
        Parts moved = Parts.of(far, options);
        assertThat(moved.missed(surfacePoints(far, 200, new SplittableRandom(5)), 1e-8))
                .isEmpty();
        assertThat(moved.volume()).isCloseTo(expected.volume(), within(0.05));
    }

    @Example
    void aPolygonWithARepeatedVertexWorksAtEveryResolution() {
        double[] xy = {0, 0, 5, 0.3, 4.6, 4, 3, 1.1, 2.2, 3.7, 1.4, 1, 0.2, 3.1, 0, 0};
        Figure closed = Figure.polygon(xy);
        Figure chain = new Figure(2, xy, Arrays.copyOf(closed.primitives(), 14));
        List<Vec3> inside = pointsAround(closed, 100, new SplittableRandom(6)).stream()
                .filter(p -> closed.winding(p) > 0.5)
                .toList();
        for (int resolution = 2; resolution <= 80; resolution++) {
            Parts parts = Parts.of(
                    resolution % 2 == 0 ? closed : chain,
                    DEFAULT.withResolution(resolution).withMaxHulls(6));
            assertThat(parts.missed(inside, 1e-12)).isEmpty();
            assertThat(parts.volume()).isLessThan(closed.volume() * (resolution < 20 ? 1.7 : 1.1));
        }
    }

    @Example
    void aFlatSheetIsCutByItsOutline() {
        for (double thickness : new double[] {1e-4, 0}) {
            Figure sheet = Figure.prism(3, thickness, 1, 1, 1, 2, 0, 2, 0, 0, 2, 0, 2, 1);
            Parts parts = Parts.of(sheet, DEFAULT.withResolution(31).withMaxHulls(2));
            assertThat(parts.hulls()).hasSize(2);
            assertThat(parts.missed(surfacePoints(sheet, 50, new SplittableRandom(7)), 1e-12))
                    .isEmpty();
            assertThat(parts.missed(List.of(new Vec3(1.2, 1.2, 0), new Vec3(0.5, 0.5, 1e-3)), 0))
                    .hasSize(2);
        }
        assertThat(Parts.of(Figure.box(3, 1, 1), DEFAULT).hulls()).hasSize(1);
        assertThat(Parts.of(Figure.polygon(0, 0, 1, 1), DEFAULT).hulls()).hasSize(1);
    }

    @Example
    void dustKeepsToTheBudget() {
        int[] indices = IntStream.range(0, 300)
                .flatMap(i -> IntStream.of(i % 10 * 3, i / 10 % 10 * -4, i / 100 * 5))
                .toArray();
        Parts parts = Parts.of(ConvexDecomposition.of(VoxelSet.of(Vec3.ZERO, 1, indices), DEFAULT.withMaxHulls(5)));
        assertThat(parts.hulls()).hasSize(5);
        assertThat(parts.cells().stream().mapToInt(cells -> cells.length).sum()).isEqualTo(900);
    }

    @Example
    void voxelsGiveHullsAndACompound() {
        int[] tee = {0, 0, 0, 1, 0, 0, 2, 0, 0, 1, 1, 0, 1, 2, 0};
        ConvexDecomposition result = ConvexDecomposition.of(VoxelSet.of(new Vec3(0, 0, 7), 2, tee), DEFAULT);
        assertThat(result.hulls()).extracting(hull -> hull.volume()).containsExactly(24.0, 16.0);
        assertThat(result.excessVolume()).isZero();
        assertThat(result.surface(0).sources()).isEmpty();
        Compound compound = result.toCompound();
        assertThat(List.of(compound.contains(new Vec3(3, 5, 8)), compound.contains(new Vec3(1, 3, 8))))
                .containsExactly(true, false);
        VoxelSet2 apart = VoxelSet2.of(Vec2.ZERO, 1, new int[] {0, 0, 3, 0});
        assertThat(ConvexDecomposition2.of(apart, DEFAULT).toCompound().parts()).hasSize(2);
        assertThat(ConvexDecomposition2.of(apart, DEFAULT.withMaxHulls(1)).excessArea())
                .isCloseTo(2, within(0.004));
    }

    @Example
    void hullsThatNeedNotEncloseKeepTheirOwnVertices() {
        Figure ring = Figure.ring(3, new SplittableRandom(8));
        DecompositionOptions options =
                DEFAULT.withMaxHulls(1).withResolution(4).withMaxVertices(6).withEnclosing(false);
        assertThat(Parts.of(ring, options).hulls().getFirst().points())
                .hasSize(6)
                .isSubsetOf(ring.points());
    }

    @Example
    void progressRisesToOneAndCanCancel() {
        Figure letter = Figure.letterL(3);
        List<Double> reports = new ArrayList<>();
        Parts.of(letter, DEFAULT.withResolution(8).withProgress(reports::add));
        assertThat(reports).isSorted().startsWith(0.0).endsWith(1.0);
        assertThatThrownBy(() -> Parts.of(letter, DEFAULT.withResolution(8).withProgress(done -> done < 0.5)))
                .isInstanceOf(CancellationException.class);
    }

    @Example
    void badOptionsAreNamed() {
        assertThatThrownBy(() -> DEFAULT.withMaxHulls(0)).hasMessageContaining("maxHulls must be from 1 to 4096");
        assertThatThrownBy(() -> DEFAULT.withConcavity(Double.NaN)).hasMessageContaining("concavity");
        assertThatThrownBy(() -> Parts.of(Figure.letterL(3), DEFAULT.withMaxVertices(3)))
                .hasMessageContaining("at least 4");
        assertThatThrownBy(() -> ConvexDecomposition.of(VoxelSet.of(Vec3.ZERO, 1, new int[0]), DEFAULT))
                .hasMessageContaining("empty");
    }
}
