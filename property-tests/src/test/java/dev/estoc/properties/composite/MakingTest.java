package dev.estoc.properties.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.composite.Specimen.Kind;
import dev.estoc.query.Feature;
import dev.estoc.query.Projection;
import dev.estoc.shape.Compound;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Segment;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Triangle;
import dev.estoc.shape.Voxels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What composites are made of, what they weigh, and what can be made from them. */
class MakingTest extends SeededProperties {
    @Example
    void heightFieldIsCutAsItsPageSays() {
        double[] heights = {0, 1, 2, 3, 4, 5};
        byte[] cells = {HeightField.SECOND_HOLE, HeightField.FLIPPED};
        HeightField field = HeightField.of(2, 3, heights, new Vec3(4, 10, 6), cells);
        assertThat(IntStream.range(0, 4).mapToObj(part -> field.triangle(part).orElse(null)))
                .containsExactly(
                        new Triangle(new Vec3(-2, 0, -3), new Vec3(-2, 30, 3), new Vec3(0, 10, -3)),
                        null,
                        new Triangle(new Vec3(2, 20, -3), new Vec3(0, 10, -3), new Vec3(2, 50, 3)),
                        new Triangle(new Vec3(0, 40, 3), new Vec3(2, 50, 3), new Vec3(0, 10, -3)));
        assertThat(field.heights()).isEqualTo(heights);
        assertThat(field.cells()).isEqualTo(cells);
        assertThat(field.featureNormal(3, new Feature(Feature.Kind.FACE, 0))
                        .orElseThrow()
                        .y())
                .isPositive();
        assertThat(field.toOutline().segmentCount()).isEqualTo(8);
    }

    @Property(tries = 30)
    void meshesAndScaledShapesHaveTheSameSurface(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Specimen it = new Specimen(dice.pick(List.of(Kind.values())), dice);
        Vec3 factors = new Vec3(dice.oneIn(2) ? 2 : -2, dice.oneIn(2) ? 0.5 : -0.5, dice.oneIn(2) ? 1 : -1);
        Shape scaled = it.shape.scaled(factors);
        TriMesh mesh = it.shape.toTriMesh();
        assertThat(scaled).hasSameClassAs(it.shape);
        assertThat(mesh.faceCount()).isEqualTo(it.partOfFace.size());
        assertThat(mesh.bounds()).isEqualTo(it.shape.bounds());
        TriMesh scaledMesh = mesh.scaled(factors);
        for (Vec3 point : Dice.many(30, () -> it.point().mul(factors))) {
            assertThat(Math.abs(scaled.signedDistance(point)))
                    .isCloseTo(scaledMesh.projectPoint(point).distance(), within(it.tolerance(point)));
        }
    }

    @Property(tries = 15)
    void voxelsWeighWhatTheirMeshAndTheirCuboidsDo(@ForAll("seeds") long seed) {
        Specimen it = new Specimen(Kind.VOXELS, new Dice(seed));
        TriMesh mesh = it.shape.toTriMesh();
        Cuboid voxel = new Cuboid(((Voxels) it.shape).voxelSize().scale(0.5));
        Compound cuboids = Compound.of(it.boxes.values().stream()
                .map(box -> new Compound.Part(new Pose(box.center(), Quat.IDENTITY), voxel))
                .toList());
        assertThat(List.of(mesh.isClosed(), mesh.isInsideOut())).containsExactly(true, false);
        assertThat(it.shape.massProperties(3).approxEquals(mesh.massProperties(3), 1e-8))
                .isTrue();
        assertThat(it.shape.massProperties(3).approxEquals(cuboids.massProperties(3), 1e-8))
                .isTrue();
        assertThat(it.shape.linearThickness()).isEqualTo(cuboids.linearThickness());
    }

    @Example
    void turnedCompoundWeighsWhatItsMeshDoes() {
        Dice dice = new Dice(1);
        Shape shape = new Cuboid(1, 2, 3);
        for (int depth = 0; depth < 2; depth++) {
            Shape inner = shape;
            shape = Compound.of(Dice.many(
                    3, () -> new Compound.Part(new Pose(dice.vector().scale(9), dice.rotation()), inner)));
        }
        assertThat(shape.massProperties(2).approxEquals(shape.toTriMesh().massProperties(2), 1e-10))
                .isTrue();
        assertThat(shape.toOutline().segmentCount()).isEqualTo(9 * 12);
    }

    @Property(tries = 20)
    void componentsPutShuffledChainsAndLoopsBackInOrder(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        List<Vec3> vertices = new ArrayList<>();
        List<int[]> segments = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int piece = dice.between(1, 6); piece > 0; piece--) {
            int first = vertices.size();
            int count = dice.between(3, 9);
            boolean closed = dice.oneIn(2);
            vertices.addAll(Dice.many(count, dice::vector));
            IntStream.range(0, closed ? count : count - 1)
                    .forEach(at -> segments.add(new int[] {first + at, first + (at + 1) % count}));
            expected.add(count + " " + closed);
        }
        Polyline line = Polyline.of(
                Specimen.flatten(vertices),
                dice.shuffled(segments).stream().flatMapToInt(IntStream::of).toArray());
        List<Polyline> pieces = line.components();
        assertThat(pieces.stream().map(it -> it.vertexCount() + " " + it.isClosed()))
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(pieces.stream().flatMap(MakingTest::segments))
                .containsExactlyInAnyOrderElementsOf(segments(line).toList());
        for (Polyline it : pieces) {
            assertThat(it.segments())
                    .isEqualTo(
                            (it.isClosed() ? Polyline.closed(it.vertices()) : Polyline.of(it.vertices())).segments());
        }
        assertThat(segments(line.reversed()).map(it -> new Segment(it.b(), it.a())))
                .isEqualTo(segments(line).toList().reversed());
    }

    private static Stream<Segment> segments(Polyline line) {
        return IntStream.range(0, line.segmentCount()).mapToObj(line::segment);
    }

    /** The outline is a square with a square hole, both running the same way. */
    @Property(tries = 10)
    void filledOutlineIsTheFlatRegionWithin(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Pose pose = dice.oneIn(3) ? Pose.IDENTITY : new Pose(dice.vector(), dice.rotation());
        List<Vec3> square = List.of(new Vec3(1, 1, 0), new Vec3(-1, 1, 0), new Vec3(-1, -1, 0), new Vec3(1, -1, 0));
        double[] vertices = Specimen.flatten(Stream.concat(square.stream().map(at -> at.scale(3)), square.stream())
                .map(pose::transformPoint)
                .toList());
        Polyline frame = Polyline.of(vertices, new int[] {0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4});
        TriMesh region = TriMesh.of(
                vertices, new int[] {0, 1, 4, 1, 5, 4, 1, 2, 5, 2, 6, 5, 2, 3, 6, 3, 7, 6, 3, 0, 7, 0, 4, 7});
        for (Vec3 local : Dice.many(60, () -> dice.lattice(8).scale(0.5))) {
            Vec3 point = pose.transformPoint(local);
            Projection found = frame.projectPointFilled(point);
            double ring = Math.max(Math.abs(local.x()), Math.abs(local.y()));
            assertThat(found.distance()).isCloseTo(region.projectPoint(point).distance(), within(1e-12));
            assertThat(ring == 1 || ring == 3 || found.inside() == (ring > 1 && ring < 3))
                    .isTrue();
        }
    }

    @Example
    void onlyAClosedFlatOutlineCanBeFilled() {
        double[] bent = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0.1};
        assertThatThrownBy(() -> Polyline.of(bent).projectPointFilled(Vec3.X)).hasMessageContaining("loose ends");
        assertThatThrownBy(() -> Polyline.closed(bent).projectPointFilled(Vec3.X))
                .hasMessageContaining("flat");
    }
}
