package dev.estoc.properties.voxel;

import static dev.estoc.DegenerateHullException.Reason.FLAT;
import static dev.estoc.DegenerateHullException.Reason.NON_FINITE;
import static dev.estoc.DegenerateHullException.Reason.TOO_FEW_POINTS;
import static dev.estoc.shape.HullOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.DegenerateHullException;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.shape.Hulls2;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.oracle.HullOracle;
import dev.estoc.query.Reals;
import dev.estoc.shape.HullOptions;
import dev.estoc.shape.Hulls;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HullsTest extends SeededProperties {
    private static final HullOptions FLAT_TOO = DEFAULT.withFlatAllowed(true);

    private static Figure hull(int dimension, double[] points, HullOptions options) {
        return dimension == 2
                ? Figure.of(Hulls2.of(Reals.of(points), options))
                : Figure.of(Hulls.of(Reals.of(points), options));
    }

    /** A cloud, a lattice, a sphere, or a plate or needle that is thin to within rounding, at any scale and place. */
    private static Figure cloud(SplittableRandom random) {
        int dimension = random.nextInt(2, 4);
        int kind = random.nextInt(5);
        Quat turn = kind < 3 && random.nextBoolean() ? Quat.IDENTITY : Figure.rotation(dimension, random);
        double scale = Math.scalb(1.0, random.nextInt(4) == 0 ? random.nextInt(-900, 300) : 0);
        Vec3 shift = kind < 3 && random.nextInt(4) == 0 ? new Vec3(1e7, -1e7, 300) : Vec3.ZERO;
        double[] points = Figure.coordinates(dimension, random.nextInt(20, 60), _ -> {
            Vec3 p = Figure.vector(random).mul(new Vec3(1, 1, dimension - 2));
            Vec3 shaped = switch (kind) {
                case 0 -> p;
                case 1 -> new Vec3(Math.rint(1.4 * p.x()), Math.rint(1.4 * p.y()), Math.rint(1.4 * p.z()));
                case 2 -> p.normalize();
                case 3 -> p.mul(new Vec3(1, 1e-16, 1));
                default -> p.mul(new Vec3(1, 1e-15, 1e-15));
            };
            return turn.rotate(shaped).add(shift).scale(scale);
        });
        return new Figure(dimension, points, new int[0]);
    }

    private static void assertIsHullOf(Figure hull, List<Vec3> points) {
        HullOracle oracle = hull.asHull();
        assertThat(hull.isClosed()).isTrue();
        assertThat(hull.count())
                .isEqualTo(
                        hull.dimension() == 2
                                ? hull.points().size()
                                : 2 * hull.points().size() - 4);
        assertThat(hull.points()).allMatch(oracle::isCorner).allMatch(oracle::holds);
        assertThat(points).allMatch(oracle::holds);
    }

    @Property(tries = 80)
    void aHullHoldsEveryPointAndHasOnlyCorners(@ForAll("seeds") long seed) {
        Figure cloud = cloud(new SplittableRandom(seed));
        Figure hull = hull(cloud.dimension(), cloud.vertices(), DEFAULT);
        assertIsHullOf(hull, cloud.points());
        assertThat(cloud.points()).containsAll(hull.points());
        Figure again = hull(cloud.dimension(), hull.vertices(), DEFAULT);
        assertThat(again.vertices()).isEqualTo(hull.vertices());
        assertThat(again.primitives()).isEqualTo(hull.primitives());
    }

    @Property(tries = 80)
    void aBudgetIsKeptFromWithinOrFromWithout(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Figure cloud = cloud(random);
        int budget = cloud.dimension() + random.nextInt(1, 12);
        Figure inner = hull(cloud.dimension(), cloud.vertices(), DEFAULT.withMaxVertices(budget));
        assertIsHullOf(inner, List.of());
        assertThat(inner.points()).hasSizeLessThanOrEqualTo(budget).isSubsetOf(cloud.points());
        Figure outer = hull(
                cloud.dimension(),
                cloud.vertices(),
                DEFAULT.withMaxVertices(budget).withEnclosing(true));
        assertIsHullOf(outer, cloud.points());
        assertThat(outer.points()).hasSizeLessThanOrEqualTo(budget);
    }

    /** The best 64 vertices miss a ball's volume by about 8%, and the best 16 a disc's area by 2.6% or 1.3%. */
    @Example
    void aBudgetLosesLittleOfABall() {
        SplittableRandom random = new SplittableRandom(1);
        for (int dimension = 2; dimension <= 3; dimension++) {
            Vec3 mask = new Vec3(1, 1, dimension - 2);
            double[] points = Figure.coordinates(
                    dimension, 1500, _ -> Figure.vector(random).mul(mask).normalize());
            double whole = hull(dimension, points, DEFAULT).volume();
            HullOptions few = DEFAULT.withMaxVertices(dimension == 2 ? 16 : 64);
            double loss = dimension == 2 ? 0.03 : 0.12;
            assertThat(hull(dimension, points, few).volume() / whole).isBetween(1 - loss, 1.0);
            assertThat(hull(dimension, points, few.withEnclosing(true)).volume() / whole)
                    .isBetween(1.0, 1 + loss);
        }
    }

    /** So many points are sifted first. The hull of the hulls of small batches is not. */
    @Example
    void manyPointsGiveTheHullOfTheirBatchesHulls() {
        SplittableRandom random = new SplittableRandom(2);
        for (int dimension = 2; dimension <= 3; dimension++) {
            for (boolean round : new boolean[] {false, true}) {
                float[] floats = new float[dimension * 70_000];
                double[] points = new double[floats.length];
                for (int i = 0; i < floats.length; i++) {
                    floats[i] = (float) (round ? random.nextGaussian() : random.nextDouble()) + 100;
                    points[i] = floats[i];
                }
                double[] first = hull(dimension, Arrays.copyOf(points, points.length / 2), DEFAULT)
                        .vertices();
                double[] second = hull(dimension, Arrays.copyOfRange(points, points.length / 2, points.length), DEFAULT)
                        .vertices();
                double[] both = DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                        .toArray();
                assertThat(
                                dimension == 2
                                        ? Hulls2.of(Reals.of(floats)).vertices()
                                        : Hulls.of(Reals.of(floats)).vertices())
                        .isEqualTo(hull(dimension, both, DEFAULT).vertices());
                points[dimension * 69_001 + 1] = Double.NaN;
                assertThat(refusal(dimension, points).index()).isEqualTo(69_001);
            }
        }
    }

    @Example
    void aLatticeGivesItsEightCornersAtAnyScale() {
        for (double scale : new double[] {1, 1e-24, 1e-300, 1e90}) {
            double[] points = Figure.coordinates(
                    3, 250, i -> new Vec3(i % 5, Math.floorDiv(i, 5) % 5, Math.floorDiv(i, 25) % 5).scale(scale));
            Figure hull = hull(3, points, DEFAULT);
            assertThat(hull.points()).hasSize(8);
            assertThat(DoubleStream.of(hull.vertices()).distinct()).containsExactly(0.0, 4 * scale);
        }
    }

    private static DegenerateHullException refusal(int dimension, double... points) {
        return catchThrowableOfType(DegenerateHullException.class, () -> hull(dimension, points, DEFAULT));
    }

    private static void assertRefused(DegenerateHullException e, DegenerateHullException.Reason reason, int dimension) {
        assertThat(e.reason()).isEqualTo(reason);
        assertThat(e.dimension()).isEqualTo(dimension);
    }

    @Example
    void degeneratePointsSayWhatTheyAre() {
        assertRefused(refusal(3), TOO_FEW_POINTS, -1);
        assertRefused(refusal(3, 1, 2, 3), TOO_FEW_POINTS, 0);
        assertRefused(refusal(3, 0, 0, 0, 1, 0, 0, 0, 1, 0), TOO_FEW_POINTS, 2);
        assertRefused(refusal(2, 0, 0, 1, 1), TOO_FEW_POINTS, 1);
        assertRefused(refusal(3, new double[30]), FLAT, 0);
        assertRefused(refusal(2, 0, 0, -0.0, 0, 0, -0.0), FLAT, 0);
        assertRefused(refusal(2, 0, 0, 1, 2, 3, 6), FLAT, 1);
        assertRefused(refusal(3, Figure.coordinates(3, 200, i -> new Vec3(i, 2 * i, -i))), FLAT, 1);
        DegenerateHullException plane = refusal(3, Figure.coordinates(3, 200, i -> new Vec3(i, i % 7, i - i % 7)));
        assertRefused(plane, FLAT, 2);
        assertThat(plane).hasMessageContaining("all 200 lie in one plane");
        DegenerateHullException infinite = refusal(3, 0, 0, 0, 1, Double.POSITIVE_INFINITY, 0);
        assertRefused(infinite, NON_FINITE, -1);
        assertThat(infinite).hasMessageContaining("points[1] has y = Infinity");
    }

    @Example
    void onePointOffThePlaneIsFound() {
        double[] points = Figure.coordinates(3, 200, i -> new Vec3(i, i % 7, i == 101 ? 1e-140 : 0));
        assertThat(hull(3, points, DEFAULT).points()).contains(new Vec3(101, 3, 1e-140));
    }

    @Example
    void flatPointsCanHaveTheirFlatHull() {
        double[] grid = Figure.coordinates(3, 16, i -> new Vec3(i % 4, i >> 2, 2 * (i % 4)));
        Figure square = hull(3, grid, FLAT_TOO);
        assertThat(square.vertices()).containsExactly(0, 0, 0, 0, 3, 0, 3, 3, 6, 3, 0, 6);
        assertThat(square.isClosed()).isTrue();
        assertThat(square.mesh().area()).isCloseTo(18 * Math.sqrt(5), within(1e-12));
        assertThat(hull(3, new double[] {1, 1, 1, 3, 3, 3, 2, 2, 2}, FLAT_TOO).vertices())
                .containsExactly(1, 1, 1, 3, 3, 3);
        assertThat(hull(3, new double[] {1, 2, 3, 1, 2, 3}, FLAT_TOO).vertices())
                .containsExactly(1, 2, 3);
        assertThat(hull(2, new double[] {5, 1, 5, 3, 5, 2}, FLAT_TOO).vertices())
                .containsExactly(5, 1, 5, 3);
        assertThat(hull(2, new double[] {5, 1}, FLAT_TOO).primitives()).containsExactly(0, 0);
        assertThatThrownBy(() -> hull(3, new double[0], FLAT_TOO)).isInstanceOf(DegenerateHullException.class);

        double[] parabola = Figure.coordinates(3, 20, i -> new Vec3(i, i * i, i));
        Figure around = hull(3, parabola, FLAT_TOO.withMaxVertices(5).withEnclosing(true));
        assertThat(around.points()).hasSize(5).allMatch(p -> Math.abs(p.x() - p.z()) < 1e-12);
        assertThat(new Figure(3, parabola, new int[0]).points())
                .allMatch(p -> around.mesh().projectPoint(p).distance() < 1e-12);
    }

    @Example
    void badArgumentsAreNamedAndProgressCanCancel() {
        double[] box = Figure.box(3, 0, 1).vertices();
        assertThatThrownBy(() -> hull(3, box, DEFAULT.withMaxVertices(3))).hasMessageContaining("at least 4");
        assertThatThrownBy(() -> hull(3, new double[13], DEFAULT)).hasMessageContaining("13 numbers");
        assertThatThrownBy(() -> hull(3, box, DEFAULT.withProgress(_ -> false)))
                .isInstanceOf(CancellationException.class);
    }
}
