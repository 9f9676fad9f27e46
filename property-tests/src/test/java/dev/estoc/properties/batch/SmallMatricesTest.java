package dev.estoc.properties.batch;

import static dev.estoc.properties.batch.Stacks.exact;
import static dev.estoc.properties.batch.Stacks.rows;
import static dev.estoc.properties.batch.Stacks.slice;
import static dev.estoc.properties.oracle.SmallMatrixOracle.diagonal;
import static dev.estoc.properties.oracle.SmallMatrixOracle.identity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.linalg.batch.MatrixStack;
import dev.estoc.linalg.batch.PoseTransform;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.oracle.SmallMatrixOracle;
import dev.estoc.query.Reals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToLongBiFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Every kernel's residual, worked out exactly, is within a small multiple of the size times ε. */
@Tag(SeededProperties.EVERY_WIDTH)
class SmallMatricesTest extends SeededProperties {
    @Property(tries = 20)
    void productsAreRightToRounding(@ForAll("seeds") long seed) {
        Stacks make = new Stacks(seed);
        int[] sizes = make.random.ints(3, 1, 7).toArray();
        MatrixStack a = make.many(() -> make.gaussian(sizes[0], sizes[1], make.scale(0.4)));
        MatrixStack b = make.many(() -> make.gaussian(sizes[1], sizes[2], make.scale(0.4)));
        MatrixStack product = make.zeros(sizes[0], sizes[2]);
        a.mul(b, product);
        for (int i = 0; i < make.count; i++) {
            SmallMatrixOracle error = exact(a, i).times(exact(b, i)).minus(exact(product, i));
            assertThat(error.sizeOver(exact(a, i), exact(b, i))).isLessThan(sizes[1] * make.epsilon);
        }
    }

    @Property(tries = 40)
    void inversesAndSolutionsHaveSmallResiduals(@ForAll("seeds") long seed) {
        Stacks make = new Stacks(seed);
        int size = make.random.nextBoolean() ? make.random.nextInt(2, 4) : make.random.nextInt(1, 7);
        int columns = make.random.nextInt(1, 7);
        MatrixStack a = make.many(() -> make.invertible(size, make.scale(0.6)));
        MatrixStack b = make.many(() -> make.gaussian(size, columns, 1));
        MatrixStack inverse = make.zeros(size, size);
        MatrixStack x = make.zeros(size, columns);
        a.invert(inverse);
        a.solve(b, x);
        for (int i = 0; i < make.count; i++) {
            checkSolution(make, a, i, inverse, identity(size));
            checkSolution(make, a, i, x, exact(b, i));
        }
    }

    private static void checkSolution(Stacks make, MatrixStack a, int i, MatrixStack x, SmallMatrixOracle b) {
        if (Double.isNaN(x.get(i, 0, 0))) {
            // Chance makes a few ill-conditioned matrices singular to working precision, which inverting in double
            // shows.
            double[][] rows = rows(a, i);
            Stacks wide = new Stacks(0, false, 1);
            MatrixStack inverse = wide.zeros(a.rows(), a.rows());
            assertThat(make.floats).isTrue();
            assertThat(wide.many(() -> rows).invert(inverse)).isZero();
            assertThat(identity(1).sizeOver(exact(a, i), exact(inverse, 0))).isLessThan(4 * a.rows() * make.epsilon);
            return;
        }
        assertThat(exact(a, i).times(exact(x, i)).minus(b).sizeOver(exact(a, i), exact(x, i)))
                .isLessThan(4 * a.rows() * make.epsilon);
    }

    @Property(tries = 10)
    void aRepeatedRowOrColumnIsFoundToBeSingular(@ForAll("seeds") long seed) {
        Stacks make = new Stacks(seed);
        int size = make.random.nextInt(2, 4);
        MatrixStack a = make.many(() -> {
            double[][] matrix = make.gaussian(size, size, 1);
            int row = make.random.nextInt(size);
            matrix[row] = matrix[(row + 1) % size];
            return matrix;
        });
        MatrixStack inverses = make.offHeap(make.values(size * size), size, false);
        assertThat(a.invert(inverses)).isEqualTo(make.count);
        assertThat(make.offHeap(a.values(), size, false).invert(inverses)).isEqualTo(make.count);
    }

    @Example
    void exactProductsOfLowerRankHaveNoInverseAndNoSolution() {
        for (int seed = 0; seed < 8; seed++) {
            Stacks make = new Stacks(seed, seed % 2 == 0, 300);
            int size = 3 + seed / 2;
            MatrixStack a = make.many(() -> {
                double[][] matrix = new double[size][size];
                for (int term = 1; term < size; term++) {
                    int[] across = make.random.ints(size, -9, 10).toArray();
                    for (double[] row : matrix) {
                        int factor = make.random.nextInt(-9, 10);
                        Arrays.setAll(row, column -> row[column] + factor * across[column]);
                    }
                }
                return matrix;
            });
            MatrixStack b = make.many(() -> make.gaussian(size, 1, 1));
            assertThat(a.invert(make.zeros(size, size))).isEqualTo(make.count);
            assertThat(a.solve(b, make.zeros(size, 1))).isEqualTo(make.count);
        }
    }

    @Property(tries = 20)
    void determinantsMatchTheExactOnes(@ForAll("seeds") long seed) {
        Stacks make = new Stacks(seed);
        int size = make.random.nextInt(1, 7);
        MatrixStack a = make.many(() -> make.gaussian(size, size, make.scale(0.8 / size)));
        Reals determinants = make.values(1);
        assertThat(a.determinants(determinants)).isZero();
        for (int i = 0; i < make.count; i++) {
            SmallMatrixOracle[] bound = Collections.nCopies(size, exact(a, i)).toArray(SmallMatrixOracle[]::new);
            assertThat(exact(a, i)
                            .determinant()
                            .minus(diagonal(determinants.get(i)))
                            .sizeOver(bound))
                    .isLessThan(4 * size * make.epsilon);
        }
    }

    @Property(tries = 30)
    void eigenvectorsAreARotationThatRebuildsTheMatrix(@ForAll("seeds") long seed) {
        Stacks make = new Stacks(seed);
        int size = make.random.nextInt(2, 4);
        MatrixStack a = make.many(() -> make.any(size, make.scale(0.8)));
        Reals values = make.values(size);
        MatrixStack vectors = make.zeros(size, size);
        assertThat(a.symmetricEigen(values, vectors)).isZero();
        for (int i = 0; i < make.count; i++) {
            double[][] mirrored = rows(a, i);
            for (int at = 0; at < size * size; at++) {
                mirrored[at / size][at % size] =
                        a.get(i, Math.max(at / size, at % size), Math.min(at / size, at % size));
            }
            SmallMatrixOracle v = exact(vectors, i);
            assertThat(slice(values, i, size)).isSorted();
            assertThat(v.determinant().sign()).isPositive();
            checkOrthogonal(make, v, size);
            checkRebuilds(make, v.times(diagonal(slice(values, i, size))).times(v.transpose()), mirrored);
        }
    }

    @Property(tries = 30)
    void singularVectorsAreOrthogonalAndRebuildTheMatrix(@ForAll("seeds") long seed) {
        Stacks make = new Stacks(seed);
        int size = make.random.nextInt(2, 4);
        MatrixStack a = make.many(() -> make.any(size, make.scale(0.8)));
        Reals values = make.values(size);
        MatrixStack u = make.zeros(size, size);
        MatrixStack v = make.zeros(size, size);
        assertThat(a.svd(u, values, v)).isZero();
        for (int i = 0; i < make.count; i++) {
            double[] sigma = slice(values, i, size);
            assertThat(Arrays.stream(sigma).boxed().toList().reversed())
                    .isSorted()
                    .allMatch(value -> value >= 0);
            assertThat(exact(v, i).determinant().sign()).isPositive();
            checkOrthogonal(make, exact(u, i), size);
            checkOrthogonal(make, exact(v, i), size);
            checkRebuilds(
                    make, exact(u, i).times(diagonal(sigma)).times(exact(v, i).transpose()), rows(a, i));
        }
    }

    @Property(tries = 15)
    void polarFactorsAreOrthogonalAndPositive(@ForAll("seeds") long seed) {
        Stacks make = new Stacks(seed);
        int size = make.random.nextInt(2, 4);
        MatrixStack a = make.many(() -> make.any(size, make.scale(0.8)));
        MatrixStack turn = make.zeros(size, size);
        MatrixStack stretch = make.zeros(size, size);
        Reals values = make.values(size);
        assertThat(a.polar(turn, stretch)).isZero();
        stretch.symmetricEigen(values, null);
        for (int i = 0; i < make.count; i++) {
            checkOrthogonal(make, exact(turn, i), size);
            checkRebuilds(make, exact(turn, i).times(exact(stretch, i)), rows(a, i));
            assertThat(rows(stretch.transpose(), i)).isDeepEqualTo(rows(stretch, i));
            double[] eigenvalues = slice(values, i, size);
            assertThat(eigenvalues[0]).isGreaterThanOrEqualTo(-4 * make.epsilon * eigenvalues[size - 1]);
        }
    }

    private static void checkOrthogonal(Stacks make, SmallMatrixOracle q, int size) {
        assertThat(q.transpose().times(q).minus(identity(size)).sizeOver()).isLessThan(4 * size * make.epsilon);
    }

    private static void checkRebuilds(Stacks make, SmallMatrixOracle product, double[][] matrix) {
        SmallMatrixOracle a = SmallMatrixOracle.of(matrix);
        assertThat(product.minus(a).sizeOver(a)).isLessThan(8 * matrix.length * make.epsilon);
    }

    @Property(tries = 12)
    void aBadMatrixSpoilsNoOther(@ForAll("seeds") long seed) {
        Stacks make = new Stacks(seed, seed % 2 == 0, 9);
        int size = make.random.nextInt(2, 5);
        List<ToLongBiFunction<MatrixStack, MatrixStack>> operations = new ArrayList<>();
        operations.add(MatrixStack::invert);
        operations.add((a, result) -> a.solve(a, result));
        if (size < 4) {
            operations.add((a, result) -> a.svd(result, make.values(size), null));
            operations.add((a, result) -> a.symmetricEigen(make.values(size), result));
            operations.add((a, result) -> a.polar(result, null));
        }
        List<double[][]> matrices = new ArrayList<>();
        while (matrices.size() < make.count) {
            matrices.add(make.gaussian(size, size, make.scale(0.6)));
        }
        MatrixStack good = make.of(matrices);
        int spoilt = make.random.nextInt(make.count);
        int row = make.random.nextInt(size);
        matrices.get(spoilt)[row][make.random.nextInt(row + 1)] =
                make.random.nextBoolean() ? Double.NaN : Double.NEGATIVE_INFINITY;
        MatrixStack bad = make.of(matrices);
        assertThat(bad.determinants(make.values(1))).isOne();
        for (ToLongBiFunction<MatrixStack, MatrixStack> operation : operations) {
            MatrixStack expected = make.zeros(size, size);
            MatrixStack found = make.zeros(size, size);
            assertThat(operation.applyAsLong(good, expected)).isZero();
            assertThat(operation.applyAsLong(bad, found)).isOne();
            for (int i = 0; i < make.count; i++) {
                if (i == spoilt) {
                    assertThat(Arrays.stream(rows(found, i)).flatMapToDouble(Arrays::stream))
                            .allMatch(x -> x.isNaN());
                } else {
                    assertThat(rows(found, i)).isDeepEqualTo(rows(expected, i));
                }
            }
        }
    }

    @Property(tries = 8)
    void inversesHaveTheSameBitsOnAndOffTheHeap(@ForAll("seeds") long seed) {
        Stacks make = new Stacks(seed, seed % 2 == 0, 90);
        Reals values = make.many(
                        () -> make.random.nextInt(50) == 0 ? make.any(3, make.scale(0.8)) : make.gaussian(3, 3, 1))
                .values();
        MatrixStack a = make.offHeap(values, 3, make.random.nextBoolean());
        MatrixStack expected = make.zeros(3, 3);
        MatrixStack found = make.offHeap(expected.values(), 3, make.random.nextBoolean());
        assertThat(a.invert(found)).isEqualTo(a.invert(expected));
        for (int i = 0; i < make.count; i++) {
            assertThat(Arrays.deepToString(rows(found, i))).isEqualTo(Arrays.deepToString(rows(expected, i)));
        }
    }

    @Property(tries = 8)
    void posesMoveBuffersAsTheyMoveOnePoint(@ForAll("seeds") long seed) {
        Stacks make = new Stacks(seed);
        double[] n = make.gaussian(1, 7, 1)[0];
        Pose pose = new Pose(new Vec3(n[0], n[1], n[2]), Quat.fromAxisAngle(new Vec3(n[3], n[4], n[5]), n[6]));
        PoseTransform batch = PoseTransform.of(pose);
        checkMoves(make, 3, batch::transformPoints, pose::transformPoint);
        checkMoves(make, 3, batch::transformVectors, pose::transformVector);
        checkMoves(make, 3, batch::inverseTransformPoints, pose::inverseTransformPoint);
        checkMoves(make, 3, batch::inverseTransformVectors, pose::inverseTransformVector);
        Pose2 flat = new Pose2(new Vec2(n[0], n[1]), Rot2.fromAngle(n[6]));
        checkMoves(make, 2, PoseTransform.of(flat)::transformPoints, inPlane(flat::transformPoint));
        checkMoves(make, 2, PoseTransform.of(flat)::inverseTransformPoints, inPlane(flat::inverseTransformPoint));
    }

    private static UnaryOperator<Vec3> inPlane(UnaryOperator<Vec2> move) {
        return point -> {
            Vec2 image = move.apply(new Vec2(point.x(), point.y()));
            return new Vec3(image.x(), image.y(), 0);
        };
    }

    private static void checkMoves(Stacks make, int axes, BiConsumer<Reals, Reals> batch, UnaryOperator<Vec3> single) {
        Reals points = make.reals(make.gaussian(1, axes * make.count, 1)[0]);
        Reals moved = make.values(axes);
        batch.accept(points, moved);
        for (int i = 0; i < make.count; i++) {
            double[] p = Arrays.copyOf(slice(points, i, axes), 3);
            Vec3 image = single.apply(new Vec3(p[0], p[1], p[2]));
            assertThat(Arrays.copyOf(slice(moved, i, axes), 3))
                    .containsExactly(new double[] {image.x(), image.y(), image.z()}, within(32 * make.epsilon));
        }
    }

    @Example
    void nearlySingularMatrixHasTheSameValuesWithOrWithoutVectors() {
        MatrixStack a = MatrixStack.rowMajor(
                Reals.of(
                        0.24777976656646927,
                        0.5496207895780494,
                        -0.7403583528727136,
                        0.5832953614864118,
                        -0.38015695826419854,
                        -0.03392366142812886,
                        -0.3738110622901052,
                        0.359160059894174,
                        -0.09620293929130566),
                3,
                3);
        Stacks make = new Stacks(0, false, 1);
        double[] alone = new double[3];
        double[] withVectors = new double[3];
        a.svd(null, Reals.of(alone), null);
        a.svd(make.zeros(3, 3), Reals.of(withVectors), make.zeros(3, 3));
        assertThat(alone)
                .containsExactly(new double[] {1, 0.8218866020, 0}, within(1e-10))
                .isEqualTo(withVectors);
    }

    @Example
    void repeatedEigenvaluesHaveOrthogonalVectors() {
        double off = -Math.sqrt(3) / 4;
        Stacks make = new Stacks(0, false, 1);
        MatrixStack vectors = make.zeros(3, 3);
        double[] values = new double[3];
        MatrixStack.rowMajor(Reals.of(1, 0, 0, 0, 1.75, off, 0, off, 1.25), 3, 3)
                .symmetricEigen(Reals.of(values), vectors);
        assertThat(values).containsExactly(new double[] {1, 1, 2}, within(1e-15));
        checkOrthogonal(make, exact(vectors, 0), 3);
    }
}
