package dev.estoc.properties.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.query.Reals;
import dev.estoc.shape.Ball;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.CompositeShape;
import dev.estoc.shape.Compound;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Shape;
import dev.estoc.shape.Triangle;
import dev.estoc.shape.Voxels;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Inputs that break other engines, and the limits. */
class HardCasesTest {
    private static final Vec3 DOWN = new Vec3(0, -1, 0);
    private static final Vec3 ONES = new Vec3(1, 1, 1);
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private static final QueryOptions HOLLOW = QueryOptions.DEFAULT.withSolid(false);

    private static Compound.Part at(double x, Shape shape) {
        return new Compound.Part(new Pose(new Vec3(x, 0, 0), Quat.IDENTITY), shape);
    }

    @Test
    void verticalRaysOnEveryBorderAndCornerOfAHeightFieldHitOnce() {
        double[] heights =
                IntStream.range(0, 8 * 11).mapToDouble(StrictMath::sin).toArray();
        for (double size : new double[] {1e-6, 0.7, 10, 1e6}) {
            HeightField field = HeightField.of(8, 11, heights, new Vec3(size, size, 0.3 * size));
            assertThat(List.of(field.bounds().min().x(), field.bounds().max().z()))
                    .containsExactly(-size / 2, 0.3 * size / 2);
            for (int part = 0; part < field.partCount(); part++) {
                Triangle it = field.triangle(part).orElseThrow();
                for (Vec3 spot : List.of(
                        it.a(),
                        it.b(),
                        it.c(),
                        it.a().lerp(it.b(), 0.5),
                        it.b().lerp(it.c(), 0.5),
                        it.a().lerp(it.c(), 0.5))) {
                    Ray ray = new Ray(new Vec3(spot.x(), 2 * size, spot.z()), DOWN);
                    assertThat(field.castRay(ray).orElseThrow().t())
                            .isCloseTo(2 * size - spot.y(), within(1e-12 * size));
                    assertThat(field.intersectsRay(ray)).isTrue();
                    assertThat(field.castRayAll(ray)).hasSize(1);
                }
            }
        }
    }

    @Test
    void rayInTheFacesPlaneOfAVoxelHitsIt() {
        Voxels box = Voxels.of(new Vec3(21, 14, -1), 2, new int[] {0, 0, 0});
        assertThat(box.castRay(new Ray(new Vec3(6, 0, 0), Vec3.Y))).isEmpty();
        assertThat(box.castRay(new Ray(new Vec3(21, 0, 0), Vec3.Y))
                        .orElseThrow()
                        .t())
                .isEqualTo(14);
    }

    @Test
    void rayFromInsideHitsAtOnceIfSolidAndElsePassesCoveredFaces() {
        Voxels bar = Voxels.of(new Vec3(-1, -1, -1), 2, new int[] {0, 0, 0, 1, 0, 0});
        Ray ray = new Ray(Vec3.ZERO, new Vec3(2, 0, 0));
        for (Shape shape : List.of(bar, Compound.of(List.of(at(0, bar))))) {
            RayHit solid = shape.castRay(ray).orElseThrow();
            RayHit hollow = shape.castRay(ray, ENDLESS, HOLLOW).orElseThrow();
            assertThat(List.of(solid.t(), solid.feature())).isEqualTo(List.of(0.0, Feature.INTERIOR));
            assertThat(List.of(hollow.t(), hollow.normal(), hollow.feature()))
                    .isEqualTo(List.of(1.5, new Vec3(-1, 0, 0), new Feature(Feature.Kind.FACE, 1)));
        }
    }

    @Test
    void rayBesideASegmentMissesAndOneThroughAJointHitsOnce() {
        Polyline bend = Polyline.of(new double[] {2, 1, 0, 2, 0, 0, 0.1, -0.7, 0});
        assertThat(bend.castRay(new Ray(new Vec3(3, 0, 0), Vec3.Y))).isEmpty();
        assertThat(bend.castRayAll(new Ray(new Vec3(2.3, -0.1, 0.7), new Vec3(2, 0, 0).sub(new Vec3(2.3, -0.1, 0.7)))))
                .hasSize(1);
    }

    @Test
    void voxelsAtTheEndsOfTheIndicesAreFound() {
        int far = Integer.MAX_VALUE;
        Voxels pair = Voxels.of(Vec3.ZERO, 1, new int[] {far, 0, 0, ~far, 0, 0});
        assertThat(pair.castRayAll(new Ray(new Vec3(-3e9, 0.5, 0.5), Vec3.X)))
                .extracting(RayHit::part)
                .containsExactly(1, 1, 0, 0);
        assertThat(pair.signedDistance(new Vec3(far + 0.5, 0.5, 0.25))).isEqualTo(-0.25);
    }

    @Test
    void emptyShapesMeetNothing() {
        for (CompositeShape shape : List.of(
                Polyline.of(new double[] {1, 2, 3}),
                HeightField.of(2, 2, new double[4], ONES, new byte[] {HeightField.HOLE}),
                Voxels.of(Vec3.ZERO, 1, new int[0]),
                Compound.of(List.of(at(0, Compound.of(List.of())))))) {
            assertThat(shape.bounds()).isEqualTo(Aabb.EMPTY);
            assertThat(shape.castRay(new Ray(Vec3.Y, DOWN))).isEmpty();
            assertThat(shape.projectPoint(Vec3.ZERO, ENDLESS, HOLLOW)).isEmpty();
            assertThat(shape.overlapBox(new Aabb(ONES.scale(-ENDLESS), ONES.scale(ENDLESS))))
                    .isEmpty();
            assertThat(List.of(
                            shape.massProperties(1).mass(),
                            shape.toTriMesh().area(),
                            shape.toOutline().segmentCount()))
                    .isEqualTo(List.of(0.0, 0.0, 0));
        }
    }

    @Test
    void compoundWithAHalfSpaceHasNoEnd() {
        Compound world =
                Compound.of(List.of(at(0, new Ball(1)), at(0, Compound.of(List.of(at(0, new HalfSpace(Vec3.Y)))))));
        assertThat(world.bounds()).isEqualTo(new Aabb(ONES.scale(-ENDLESS), new Vec3(ENDLESS, 1, ENDLESS)));
        assertThat(world.castRay(new Ray(new Vec3(1e9, 2, 0), DOWN))
                        .orElseThrow()
                        .t())
                .isEqualTo(2);
        assertThat(world.signedDistance(new Vec3(1e9, -5, 0))).isEqualTo(-5);
        assertThat(world.overlapBox(new Aabb(ONES.scale(-ENDLESS), ONES.scale(ENDLESS))))
                .containsExactly(0, 1);
        assertThat(world.massProperties(1).mass())
                .isEqualTo(new Ball(1).massProperties(1).mass());
    }

    @Test
    void nestingWorksUpToItsLimits() {
        Shape deep = new Ball(1);
        for (int depth = 0; depth < Compound.MAX_DEPTH; depth++) {
            deep = Compound.of(List.of(at(1, deep)));
        }
        assertThat(deep.castRayAll(new Ray(Vec3.ZERO, Vec3.X)))
                .extracting(RayHit::t)
                .containsExactly(31.0, 33.0);
        assertThat(deep.signedDistance(new Vec3(32, 0.5, 0))).isEqualTo(-0.5);
        List<Compound.Part> deeper = List.of(at(0, deep));
        assertThatThrownBy(() -> Compound.of(deeper)).hasMessageContaining("33 deep");
        assertThatThrownBy(() -> Stream.<Shape>iterate(
                                new Ball(1), half -> Compound.of(List.of(at(0, half), at(1, half))))
                        .limit(Compound.MAX_DEPTH)
                        .forEach(_ -> {}))
                .hasMessageContaining("the limit is " + Compound.MAX_SHAPES);
    }

    @Test
    void compoundThrowsWhereAPartsArenaCannotBeUsed() {
        Compound outer;
        try (Arena arena = Arena.ofConfined()) {
            Shape far = Polyline.of(new double[6], BuildOptions.DEFAULT.withArena(arena));
            outer = Compound.of(List.of(at(0, new Ball(1)), at(100, Compound.of(List.of(at(0, far))))));
            byte[] inside = new byte[1 << 17];
            outer.containsPoints(
                    Reals.of(new double[3 * inside.length]),
                    MemorySegment.ofArray(inside),
                    QueryOptions.DEFAULT.withThreads(2));
            assertThat(inside[inside.length - 1]).isOne();
            assertThatThrownBy(CompletableFuture.supplyAsync(
                            () -> outer.contains(Vec3.ZERO),
                            task -> Thread.ofPlatform().start(task))::join)
                    .hasCauseInstanceOf(WrongThreadException.class);
        }
        assertThatThrownBy(() -> outer.contains(Vec3.ZERO))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("closed");
        assertThatThrownBy(() -> Compound.of(List.of(at(0, outer)))).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void badInputIsRefusedByName() {
        Map<String, Runnable> cases = new LinkedHashMap<>();
        cases.put("vertices[1]", () -> Polyline.of(new double[] {0, 0, 0, 0, Double.NaN, 0}));
        cases.put("multiple of 3", () -> Polyline.of(new double[4]));
        cases.put("not even", () -> Polyline.of(new double[6], new int[3]));
        cases.put("segments[1] refers to vertex -1", () -> Polyline.of(new double[6], new int[] {0, 1, 1, -1}));
        cases.put("at least 2", () -> HeightField.of(1, 4, new double[4], ONES));
        cases.put("need 6", () -> HeightField.of(2, 3, new double[4], ONES));
        cases.put("row 1 and column 0", () -> HeightField.of(2, 2, new double[] {0, 0, ENDLESS, 0}, ONES));
        cases.put("scale must be positive", () -> HeightField.of(2, 2, new double[4], Vec3.X));
        cases.put("cells holds 2", () -> HeightField.of(2, 2, new double[4], ONES, new byte[2]));
        cases.put("cells[0] is 8", () -> HeightField.of(2, 2, new double[4], ONES, new byte[] {8}));
        cases.put("voxelSize must be positive", () -> Voxels.of(Vec3.ZERO, -1, new int[3]));
        cases.put("indices holds 2", () -> Voxels.of(Vec3.ZERO, 1, new int[2]));
        cases.put("indices[0] puts", () -> Voxels.of(Vec3.ZERO, 1e100, new int[] {0, 7, 0}));
        cases.put("parts[0]", () -> Compound.of(List.of(at(1e200, new Ball(1)))));
        cases.forEach((words, make) -> assertThatThrownBy(make::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(words));
    }
}
