package dev.estoc.properties.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.query.Projection;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Compound;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Shape;
import dev.estoc.shape.Tetrahedron;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Voxels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** A compound answers as its shapes do when each is asked alone at its pose, however they nest. */
@Tag(SeededProperties.EVERY_WIDTH)
class CompoundsTest extends SeededProperties {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private static final double TOLERANCE = 1e-9;

    /** A shape that is no compound, where it ends up, and the outermost part that it belongs to. */
    private record Leaf(int part, Pose pose, Shape shape) {
        QueryOptions placed(boolean solid) {
            return QueryOptions.DEFAULT.withPose(pose).withSolid(solid);
        }
    }

    private static Compound compound(Dice dice, int depth, boolean bounded) {
        List<Shape> kinds = new ArrayList<>(List.of(
                new Ball(0.5),
                new Cuboid(0.25, 1, 0.5),
                new Capsule(0.5, 0.25),
                new Cylinder(0.5, 0.4),
                new Cone(0.5, 0.5).rounded(0.1),
                new Tetrahedron(dice.vector(), dice.vector(), dice.vector(), dice.vector()),
                ConvexHull.of(Specimen.flatten(Dice.many(12, dice::vector))),
                new Cuboid(1, 0.5, 0.5).toTriMesh(),
                Polyline.of(Specimen.flatten(Dice.many(4, dice::vector))),
                HeightField.of(2, 3, new double[] {0, 1, 0, 0.5, 0, 1}, new Vec3(2, 0.5, 1)),
                Voxels.of(Vec3.ZERO, 0.5, new int[] {0, 0, 0, 1, 0, 0, 1, -1, 0}),
                Compound.of(List.of())));
        if (depth > 0) {
            kinds.addAll(Dice.many(2, () -> compound(dice, depth - 1, bounded)));
        }
        List<Compound.Part> parts = new ArrayList<>(Dice.many(
                dice.between(1, depth == 2 ? 40 : 6),
                () -> new Compound.Part(new Pose(dice.vector().scale(1 + depth), dice.rotation()), dice.pick(kinds))));
        parts.add(new Compound.Part(Pose.IDENTITY, kinds.getFirst()));
        if (!bounded && dice.oneIn(4)) {
            parts.add(new Compound.Part(new Pose(new Vec3(0, -4, 0), Quat.IDENTITY), new HalfSpace(Vec3.Y)));
        }
        return Compound.of(parts);
    }

    private static List<Leaf> leaves(Compound compound, Pose pose) {
        List<Leaf> leaves = new ArrayList<>();
        for (int part = 0; part < compound.partCount(); part++) {
            Pose placed = pose.mul(compound.parts().get(part).pose());
            Shape shape = compound.parts().get(part).shape();
            for (Leaf leaf :
                    shape instanceof Compound inner ? leaves(inner, placed) : List.of(new Leaf(0, placed, shape))) {
                leaves.add(new Leaf(part, leaf.pose(), leaf.shape()));
            }
        }
        return leaves;
    }

    private static Ray ray(Dice dice) {
        Vec3 origin = dice.vector().scale(dice.oneIn(2) ? 3 : 30);
        return new Ray(origin, dice.vector().scale(2).sub(origin).scale(dice.magnitude(-1, 1)));
    }

    private static Vec3 point(Dice dice) {
        return dice.vector().scale(dice.pick(List.of(2.0, 4.0, 4.0, 50.0, 1e5)));
    }

    @Property(tries = 20)
    void raysHitWhatTheyHitAlone(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Compound compound = compound(dice, 2, false);
        List<Leaf> leaves = leaves(compound, Pose.IDENTITY);
        for (Ray ray : Dice.many(15, () -> ray(dice))) {
            boolean solid = dice.oneIn(2);
            List<RayHit> firsts = new ArrayList<>();
            List<RayHit> all = new ArrayList<>();
            for (Leaf leaf : leaves) {
                leaf.shape().castRay(ray, ENDLESS, leaf.placed(solid)).ifPresent(hit -> firsts.add(on(leaf, hit)));
                leaf.shape().castRayAll(ray, ENDLESS, leaf.placed(false)).forEach(hit -> all.add(on(leaf, hit)));
            }
            assertSame(
                    compound.castRay(ray, ENDLESS, QueryOptions.DEFAULT.withSolid(solid)).stream()
                            .toList(),
                    firsts,
                    1);
            assertSame(compound.castRayAll(ray), all, all.size());
        }
    }

    private static RayHit on(Leaf leaf, RayHit hit) {
        return new RayHit(hit.t(), leaf.part(), hit.point(), hit.normal(), hit.feature(), hit.barycentrics());
    }

    private static void assertSame(List<RayHit> hits, List<RayHit> expected, int most) {
        expected.sort(Comparator.comparingDouble(RayHit::t));
        assertThat(hits).hasSize(Math.min(most, expected.size()));
        for (int at = 0; at < hits.size(); at++) {
            assertThat(hits.get(at).t()).isCloseTo(expected.get(at).t(), within(TOLERANCE));
            assertThat(hits.get(at).part()).isEqualTo(expected.get(at).part());
            assertThat(hits.get(at).feature()).isEqualTo(expected.get(at).feature());
            assertThat(hits.get(at).normal().distance(expected.get(at).normal()))
                    .isLessThan(1e-6);
        }
    }

    @Property(tries = 20)
    void pointsFindWhatIsNearestAlone(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Compound compound = compound(dice, 2, false);
        List<Leaf> leaves = leaves(compound, Pose.IDENTITY);
        for (Vec3 point : Dice.many(15, () -> point(dice))) {
            boolean inside = leaves.stream().anyMatch(leaf -> leaf.shape().contains(point, leaf.placed(true)));
            assertThat(compound.contains(point)).isEqualTo(inside);
            for (boolean solid : List.of(false, true)) {
                Function<Leaf, Projection> alone = leaf -> leaf.shape()
                        .projectPoint(point, ENDLESS, leaf.placed(solid))
                        .orElseThrow();
                Leaf nearest = leaves.stream()
                        .min(Comparator.comparing(alone.andThen(Projection::distance)))
                        .orElseThrow();
                Projection expected = alone.apply(nearest);
                Projection found = compound.projectPoint(point, ENDLESS, QueryOptions.DEFAULT.withSolid(solid))
                        .orElseThrow();
                assertThat(found.distance()).isCloseTo(expected.distance(), within(TOLERANCE));
                assertThat(found.point().distance(expected.point())).isLessThan(1e-6);
                assertThat(List.of(found.part(), found.inside())).isEqualTo(List.of(nearest.part(), inside));
                if (!solid) {
                    assertThat(compound.signedDistance(point)).isEqualTo(inside ? -found.distance() : found.distance());
                }
            }
        }
    }

    /** A convex shape touches a box if their surfaces cross or one is inside. Its mesh stands for it to within a margin. */
    @Property(tries = 8)
    void boxesTouchWhatTheyTouchAlone(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Compound compound = compound(dice, 1, false);
        Pose pose = new Pose(dice.vector(), dice.rotation());
        List<Leaf> leaves = leaves(compound, pose);
        Map<Shape, TriMesh> meshes = new HashMap<>();
        leaves.forEach(leaf -> meshes.computeIfAbsent(leaf.shape(), shape -> shape.toTriMesh(16)));
        for (int count = 0; count < 20; count++) {
            Vec3 corner = dice.vector().scale(3);
            Aabb box = new Aabb(corner, corner.add(dice.vector().abs().scale(2)));
            int[] found = compound.overlapBox(box, QueryOptions.DEFAULT.withPose(pose));
            assertThat(IntStream.of(found).boxed().toList())
                    .isSorted()
                    .containsAll(touching(leaves, meshes, box))
                    .isSubsetOf(touching(leaves, meshes, box.expand(0.03)));
        }
    }

    private static List<Integer> touching(List<Leaf> leaves, Map<Shape, TriMesh> meshes, Aabb box) {
        List<Vec3> corners = IntStream.range(0, 8)
                .mapToObj(at -> box.min().add(box.halfExtents().mul(new Vec3(2 * (at & 1), at & 2, (at & 4) * 0.5))))
                .toList();
        return leaves.stream()
                .filter(leaf -> meshes.get(leaf.shape()).overlapBox(box, leaf.placed(false)).length > 0
                        || (!(leaf.shape() instanceof TriMesh)
                                && corners.stream()
                                        .anyMatch(corner -> leaf.shape().contains(corner, leaf.placed(true)))))
                .map(Leaf::part)
                .toList();
    }

    @Property(tries = 4)
    void batchesGiveTheBitsOfSingleQueries(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Batches.check(
                compound(dice, 2, false), Dice.many(300, () -> ray(dice)), Dice.many(300, () -> point(dice)), dice);
    }

    /** Each vertex of the mesh is on the surface, so its image is on the scaled surface, or on a hull's near it. */
    @Property(tries = 6)
    void scalingMovesEveryPartsSurface(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Compound turned = compound(dice, 1, true);
        Pose quarter = new Pose(dice.vector(), Quat.fromAxisAngle(Vec3.X, Math.PI / 2));
        Compound compound = Compound.of(Stream.concat(
                        turned.parts().stream(),
                        turned.parts().stream().map(part -> new Compound.Part(quarter, part.shape())))
                .toList());
        Vec3 signs = new Vec3(dice.oneIn(2) ? 1 : -1, dice.oneIn(2) ? 1 : -1, dice.oneIn(2) ? 1 : -1);
        Vec3 factors = signs.mul(dice.oneIn(3) ? new Vec3(2, 2, 2) : new Vec3(2, 0.5, 3));
        Compound scaled = compound.scaled(factors, 6);
        for (int part = 0; part < compound.partCount(); part++) {
            Compound.Part before = compound.parts().get(part);
            Compound.Part after = scaled.parts().get(part);
            double[] vertices = before.shape().toTriMesh(6).vertices();
            for (int at = 0; at < vertices.length; at += 3) {
                Vec3 moved = before.pose()
                        .transformPoint(new Vec3(vertices[at], vertices[at + 1], vertices[at + 2]))
                        .mul(factors);
                assertThat(after.shape().signedDistance(moved, QueryOptions.DEFAULT.withPose(after.pose())))
                        .isCloseTo(0, within(TOLERANCE));
            }
        }
    }
}
