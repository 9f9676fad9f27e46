package dev.estoc.properties.voxel;

import static dev.estoc.mesh.CellState.INSIDE;
import static dev.estoc.mesh.CellState.OUTSIDE;
import static dev.estoc.mesh.CellState.SURFACE;
import static dev.estoc.mesh.VoxelOptions.ofResolution;
import static dev.estoc.mesh.VoxelOptions.ofVoxelSize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.CellState;
import dev.estoc.mesh.Fill;
import dev.estoc.mesh.VoxelGrid;
import dev.estoc.mesh.VoxelSet;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.mesh.VoxelSet2;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.oracle.MeshOracle;
import dev.estoc.query.PartLists;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VoxelizationTest extends SeededProperties {
    /** The figure as triangles in space: a segment is one with no area. */
    private static MeshOracle oracle(Figure figure) {
        return new MeshOracle(
                Figure.coordinates(3, 3 * figure.count(), i -> figure.corner(i / 3, i % 3)),
                IntStream.range(0, 3 * figure.count()).toArray());
    }

    @Property(tries = 40)
    void aCellIsOnTheSurfaceExactlyWhenAPrimitiveTouchesIt(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Figure soup = Figure.soup(random.nextInt(2, 4), random);
        Cells grid = Cells.of(
                soup,
                random.nextBoolean()
                        ? ofVoxelSize(1)
                        : ofResolution(random.nextInt(1, 7)).withPadding(random.nextInt(2)));
        MeshOracle oracle = oracle(soup);
        PartLists lists = grid.primitives().get();
        Vec3 half = new Vec3(1, 1, 1).scale(grid.size() * (0.5 + 0x1p-28));
        int listed = 0;
        for (int cell = 0; cell < grid.states().length; cell++) {
            int[] touching = oracle.overlap(
                    grid.centre(cell).sub(half), grid.centre(cell).add(half));
            assertThat(grid.state(cell) == SURFACE).isEqualTo(touching.length > 0);
            if (touching.length > 0) {
                assertThat(Arrays.copyOfRange(lists.parts(), lists.offsets()[listed], lists.offsets()[++listed]))
                        .isEqualTo(touching);
            }
        }
        assertThat(lists.offsets()).hasSize(listed + 1);
    }

    @Property(tries = 16)
    void fillsAgreeWithAFloodAndWithTheWindingNumber(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Figure closed = Figure.ring(random.nextInt(2, 4), random);
        Figure figure = closed.withoutFirst(random.nextInt(3));
        int resolution = random.nextInt(12, 22);
        Cells flooded = Cells.of(figure, ofResolution(resolution).withFill(Fill.FLOOD));
        assertThat(flooded.in(OUTSIDE)).isEqualTo(flood(flooded));
        for (Fill fill : figure.isClosed()
                ? List.of(Fill.WINDING, Fill.CAVITIES, Fill.SELF_INTERSECTIONS)
                : List.of(Fill.WINDING)) {
            Cells grid = Cells.of(figure, ofResolution(resolution).withFill(fill));
            assertThat(grid.in(SURFACE)).isEqualTo(flooded.in(SURFACE));
            assertThat(grid.in(INSIDE))
                    .isEqualTo(IntStream.of(grid.in(INSIDE, OUTSIDE))
                            .filter(cell -> Math.abs(figure.winding(grid.centre(cell))) > 0.5)
                            .toArray());
        }
        assertThat(Cells.of(figure, ofResolution(resolution).withFill(Fill.SURFACE))
                        .in(INSIDE))
                .isEmpty();
    }

    /** The cells that can be reached from the rim without entering a surface cell. */
    private static int[] flood(Cells grid) {
        boolean[] reached = new boolean[grid.states().length];
        Deque<Integer> open = new ArrayDeque<>();
        for (int cell = 0; cell < reached.length; cell++) {
            for (int axis = 0; axis < grid.dimension(); axis++) {
                if (grid.index(cell, axis) == 0 || grid.index(cell, axis) == grid.counts()[axis] - 1) {
                    open.add(cell);
                }
            }
        }
        while (!open.isEmpty()) {
            int cell = open.remove();
            if (cell >= 0 && cell < reached.length && !reached[cell] && grid.state(cell) != SURFACE) {
                reached[cell] = true;
                // A step that wraps round lands on the rim, which is reached anyway.
                IntStream.range(0, grid.dimension())
                        .forEach(k -> open.addAll(List.of(cell - grid.stride(k), cell + grid.stride(k))));
            }
        }
        return IntStream.range(0, reached.length).filter(cell -> reached[cell]).toArray();
    }

    @Property(tries = 10)
    void setsAndTheirBoundariesHoldTheChosenCells(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int dimension = random.nextInt(2, 4);
        Cells grid = Cells.of(Figure.ring(dimension, random), ofResolution(14));
        for (CellState[] states : new CellState[][] {{OUTSIDE}, {SURFACE}, {INSIDE, SURFACE}}) {
            int[] cells = grid.in(states);
            assertThat(grid.indices().apply(states))
                    .isEqualTo(IntStream.of(cells)
                            .flatMap(cell -> IntStream.range(0, dimension).map(k -> grid.index(cell, k)))
                            .toArray());
            Figure boundary = grid.boundary().apply(states);
            assertThat(boundary.isClosed()).isTrue();
            assertThat(boundary.volume())
                    .isCloseTo(cells.length * Math.pow(grid.size(), dimension), withinPercentage(1e-9));
        }
    }

    @Property(tries = 8)
    void distancesAreThoseOfTheCentres(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Figure figure = Figure.ring(random.nextInt(2, 4), random).withoutFirst(random.nextInt(2));
        Cells grid = Cells.of(figure, ofResolution(9).withPadding(1));
        double[] distances = grid.distances().get();
        MeshOracle oracle = oracle(figure);
        random.ints(25, 0, distances.length).forEach(cell -> {
            Vec3 centre = grid.centre(cell);
            double distance = oracle.closest(centre).getFirst().measure().root();
            assertThat(distances[cell])
                    .isCloseTo(Math.abs(figure.winding(centre)) > 0.5 ? -distance : distance, withinPercentage(1e-7));
        });
    }

    @Example
    void eachFillHasItsOwnViewOfACavity() {
        for (int dimension = 2; dimension <= 3; dimension++) {
            Figure outer = Figure.box(dimension, 0, 16);
            Figure inner = Figure.box(dimension, 4, 12);
            assertThat(fillsOf(outer.plus(inner.flipped()), 8)).containsExactly(Fill.FLOOD);
            assertThat(fillsOf(outer.plus(inner), 8)).containsExactly(Fill.FLOOD, Fill.WINDING);
            // Two walls within one layer of cells.
            assertThat(fillsOf(outer.plus(Figure.box(dimension, 0.1, 15.9).flipped()), 8))
                    .containsExactly(Fill.FLOOD);
            assertThat(fillsOf(outer.plus(inner).plus(Figure.box(dimension, 6.5, 9.9)), 8))
                    .hasSize(4);
        }
    }

    @Example
    void aLoopThatCrossesItselfLeavesNoFalseCavity() {
        Figure star = Figure.polygon(Figure.coordinates(
                2, 5, i -> new Vec3(30 * Math.cos(0.4 * Math.TAU * i), 30 * Math.sin(0.4 * Math.TAU * i), 0)));
        assertThat(fillsOf(star, 0)).containsExactly(Fill.FLOOD, Fill.SELF_INTERSECTIONS, Fill.WINDING);
    }

    @Example
    void onlyTheWindingNumberSpansAHole() {
        assertThat(fillsOf(Figure.box(2, 0, 8).withoutFirst(1), 4)).containsExactly(Fill.WINDING);
        assertThat(fillsOf(Figure.box(3, 0, 8).withoutFirst(2), 4)).containsExactly(Fill.WINDING);
    }

    /** The fills that make a point on the diagonal inside. */
    private static List<Fill> fillsOf(Figure figure, double place) {
        return Arrays.stream(Fill.values())
                .filter(fill -> Cells.of(figure, ofVoxelSize(1).withFill(fill)).stateAt(new Vec3(place, place, place))
                        == INSIDE)
                .toList();
    }

    @Example
    void aBoxFillsItsGridAtAnyScaleAndPlace() {
        for (double scale : new double[] {1, 1e-6, 1e6, 1e-24}) {
            Figure box = Figure.box(3, 0, 1)
                    .moved(p -> p.mul(new Vec3(0.7, 0.3, 0.1)).scale(scale));
            Cells grid = Cells.of(box, ofResolution(35));
            assertThat(grid.counts()).containsExactly(35, 15, 5);
            assertThat(grid.in(INSIDE)).hasSize(33 * 13 * 3);
            assertThat(grid.in(OUTSIDE)).isEmpty();
        }
        VoxelGrid far = VoxelGrid.of(Figure.box(3, 1e7, 1e7 + 1).mesh(), ofResolution(5));
        assertThat(far.origin()).isEqualTo(new Vec3(1e7, 1e7, 1e7));
        assertThat(far.solid().volume()).isCloseTo(1, withinPercentage(1e-12));
        assertThat(List.of(far.state(0, 2, 2), far.state(1, 2, 3))).containsExactly(SURFACE, INSIDE);
        assertThat(far.solid().toTriMesh().faceCount()).isEqualTo(6 * 25 * 2);
        assertThatThrownBy(() -> far.state(5, 0, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Example
    void aSheetIsOneLayerOfCells() {
        for (double thickness : new double[] {1e-4, 0}) {
            Cells grid = Cells.of(Figure.prism(3, thickness, 0, 0, 1, 0, 1, 1, 0, 1), ofResolution(10));
            assertThat(grid.counts()).containsExactly(10, 10, 1);
            assertThat(grid.in(SURFACE)).hasSize(100);
        }
        assertThat(Cells.of(Figure.box(3, 2, 2), ofResolution(10)).states()).containsExactly(1);
    }

    @Example
    void aSetIsMadeFromIndicesAndBecomesAShape() {
        VoxelSet set = VoxelSet.of(new Vec3(1, 0, 0), 2, new int[] {0, 0, 5, -1, 0, 0, 0, 0, 0, -1, 0, 0});
        assertThat(set.indices()).containsExactly(-1, 0, 0, 0, 0, 0, 0, 0, 5);
        assertThat(List.of(set.contains(0, 0, 5), set.contains(1, 0, 0), set.contains(1 << 21, -1, 0)))
                .containsExactly(true, false, false);
        assertThat(set.toVoxels().bounds()).isEqualTo(set.toTriMesh().bounds());
        VoxelSet2 flat = VoxelSet2.of(new Vec2(1, 0), 2, new int[] {3, 1, -1, 0});
        assertThat(flat.toVoxels().bounds()).isEqualTo(flat.toOutline().bounds());
        assertThat(flat.area()).isEqualTo(8);
        assertThatThrownBy(() -> VoxelSet.of(Vec3.ZERO, 1, new int[] {0, 0, 0, 0, 1 << 20, 0}))
                .hasMessageContaining("indices[1]");
    }

    @Example
    void aGridThatIsTooLargeIsRefusedWithItsSize() {
        Figure box = Figure.box(3, 0, 1);
        assertThatThrownBy(() -> Cells.of(box, ofResolution(100_000)))
                .hasMessageContaining("100000 x 100000 x 100000 = 1000000000000000 cells");
        assertThatThrownBy(() -> Cells.of(box, ofResolution(5).withMaxCells(124)))
                .hasMessageContaining("125 cells, but maxCells is 124");
        assertThatThrownBy(() -> Cells.of(box, ofVoxelSize(1e-300))).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Cells.of(Figure.polygon(0, 0, 1, 0), ofResolution(2_000_000)))
                .hasMessageContaining("a side holds at most");
        assertThatThrownBy(() -> ofVoxelSize(Double.NaN)).hasMessageContaining("voxelSize");
        assertThatThrownBy(() -> ofResolution(0)).hasMessageContaining("resolution must be at least 1");
        assertThatThrownBy(() -> Cells.of(box.withoutFirst(12), ofResolution(5)))
                .hasMessageContaining("no faces");
        assertThatThrownBy(() -> Cells.of(box, ofResolution(5).withProgress(_ -> false)))
                .isInstanceOf(CancellationException.class);
    }
}
