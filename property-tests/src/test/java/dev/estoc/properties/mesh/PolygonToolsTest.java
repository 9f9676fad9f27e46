package dev.estoc.properties.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.estoc.mesh.BooleanOperation;
import dev.estoc.mesh.BooleanResult;
import dev.estoc.mesh.Halves;
import dev.estoc.mesh.NotClosedException;
import dev.estoc.mesh.Side;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.mesh.Booleans2;
import dev.estoc.planar.mesh.Cuts2;
import dev.estoc.planar.mesh.Line2;
import dev.estoc.planar.mesh.Polygons2;
import dev.estoc.planar.mesh.Section2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Segment2;
import dev.estoc.planar.shape.TriMesh2;
import dev.estoc.properties.Dice;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Booleans, pieces and cuts of polygons whose loops touch, overlap and cross. */
class PolygonToolsTest {
    private static final int TRIES = Integer.getInteger("estoc.tries", 1);
    private static final Polyline2 FRAME = Booleans2.difference(box(0, 0, 3, 3), box(1, 1, 2, 2));

    private final Dice dice = new Dice(Long.getLong("estoc.seed", 0));

    private static Polyline2 box(double left, double bottom, double right, double top) {
        return Polyline2.closed(left, bottom, right, bottom, right, top, left, top);
    }

    private Vec2 point() {
        return new Vec2(4 * dice.share() - 2, 4 * dice.share() - 2);
    }

    /** One or two loops through random points, which are mostly on a small lattice. */
    private Polyline2 scribble() {
        int count = dice.between(3, 12);
        int cut = dice.oneIn(2) ? count : dice.between(1, count);
        boolean onLattice = !dice.oneIn(4);
        double[] vertices = new double[2 * count];
        Arrays.setAll(vertices, _ -> onLattice ? dice.between(-2, 2) : point().x());
        int[] segments = IntStream.range(0, count)
                .flatMap(at -> IntStream.of(at, at + 1 == cut ? 0 : at + 1 == count ? cut : at + 1))
                .toArray();
        return Polyline2.of(vertices, segments);
    }

    private Pose2 pose() {
        double angle = dice.pick(List.of(0.0, 0.0, dice.magnitude(-17, -3), Math.PI / 2, 7 * dice.share()));
        return new Pose2(new Vec2(dice.between(-1, 1), 0), Rot2.fromAngle(angle));
    }

    private static List<Segment2> segments(Polyline2 polyline) {
        return IntStream.range(0, polyline.segmentCount())
                .mapToObj(polyline::segment)
                .toList();
    }

    /** By the angles that the segments span. */
    private static long winding(Polyline2 polyline, Vec2 point) {
        double angle = 0;
        for (Segment2 segment : segments(polyline)) {
            Vec2 from = segment.a().sub(point);
            Vec2 to = segment.b().sub(point);
            angle += Math.atan2(from.cross(to), from.dot(to));
        }
        return Math.round(angle / (2 * Math.PI));
    }

    private static double signedArea(Polyline2 polyline) {
        return segments(polyline).stream()
                .mapToDouble(each -> each.a().cross(each.b()) / 2)
                .sum();
    }

    @Test
    void aPointIsWoundOnceExactlyWhereTheRuleHoldsAndEachSegmentLiesOnItsOrigin() {
        for (int attempt = 0; attempt < 300 * TRIES; attempt++) {
            Polyline2 first = scribble();
            Polyline2 second = dice.oneIn(4) ? first : scribble();
            Pose2 pose = pose();
            BooleanOperation operation = dice.pick(List.of(BooleanOperation.values()));
            BooleanResult<Polyline2> result = Booleans2.combine(operation, first, Pose2.IDENTITY, second, pose);
            Polyline2 shape = result.shape();
            for (int end = 0; end < 2; end++) {
                int[] ends = shape.segments();
                assertThat(IntStream.iterate(end, at -> at < ends.length, at -> at + 2)
                                .map(at -> ends[at])
                                .sorted()
                                .toArray())
                        .as("one segment leaves each vertex, and one arrives")
                        .isEqualTo(IntStream.range(0, shape.vertexCount()).toArray());
            }
            for (Vec2 point : Dice.many(10, this::point)) {
                boolean inSecond = winding(second, pose.inverseTransformPoint(point)) != 0;
                assertThat(winding(shape, point))
                        .isEqualTo(operation.holds(winding(first, point) != 0, inSecond) ? 1 : 0);
            }
            for (int part = 0; part < shape.segmentCount(); part++) {
                boolean isFirst = result.operands()[part] == 0;
                Segment2 origin = (isFirst ? first : second).segment(result.parts()[part]);
                Vec2 middle = shape.segment(part).a().lerp(shape.segment(part).b(), 0.5);
                middle = isFirst ? middle : pose.inverseTransformPoint(middle);
                assertThat(middle.distance(origin.a()) + middle.distance(origin.b()))
                        .isCloseTo(origin.a().distance(origin.b()), within(1e-13));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-15, 1e-9, 1e-3})
    void areasAddUpAllAlongAChainOfFiftyBooleans(double angle) {
        Polyline2 result = FRAME;
        for (int step = 0; step < 50 * TRIES; step++) {
            Polyline2 tool = box(0, 0, dice.between(1, 2), dice.between(1, 2));
            Pose2 pose = new Pose2(new Vec2(dice.below(3), dice.below(3)), Rot2.fromAngle(angle * point().x()));
            List<Polyline2> all = new ArrayList<>();
            for (BooleanOperation operation : BooleanOperation.values()) {
                all.add(Booleans2.combine(operation, result, Pose2.IDENTITY, tool, pose)
                        .shape());
            }
            assertThat(signedArea(all.get(0)) + signedArea(all.get(1)))
                    .isCloseTo(result.area() + tool.area(), within(1e-12));
            assertThat(signedArea(all.get(2)) + signedArea(all.get(1))).isCloseTo(result.area(), within(1e-12));
            result = all.get(dice.oneIn(2) ? 0 : 2);
        }
    }

    @Test
    void touchingAndIdenticalSquaresGiveExactResults() {
        Polyline2 square = box(0, 0, 1, 1);
        assertThat(Booleans2.difference(square, square).segmentCount()).isZero();
        assertThat(Booleans2.intersection(square, box(1, 0, 2, 1)).segmentCount())
                .isZero();
        assertThat(Booleans2.union(square, box(1, 0, 2, 1)).length()).isEqualTo(6);
        assertThat(Booleans2.union(square, box(1, 1, 2, 2)).segments())
                .containsExactly(0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4);
        assertThat(Booleans2.union(square, Polyline2.of(0, 0, 2, 0, 0, 2, 0, 0)).area())
                .isEqualTo(2);
        assertThat(Booleans2.union(Booleans2.difference(square, square), square).area())
                .isEqualTo(1);
    }

    @Test
    void trianglesAndConvexPiecesCoverTheInsideOnce() {
        for (int attempt = 0; attempt < 150 * TRIES; attempt++) {
            Polyline2 polygon = scribble();
            TriMesh2 mesh = Polygons2.triangulate(polygon);
            assertThat(mesh.vertices()).startsWith(polygon.vertices());
            int[] faces = mesh.faces();
            Polyline2 edges = Polyline2.of(
                    mesh.vertices(),
                    IntStream.range(0, faces.length)
                            .flatMap(at -> IntStream.of(faces[at], faces[at - at % 3 + (at + 1) % 3]))
                            .toArray());
            assertThat(signedArea(edges)).as("no face is turned over").isCloseTo(mesh.area(), within(1e-13));
            List<ConvexHull2> pieces = Polygons2.convexPieces(polygon);
            for (Vec2 point : Dice.many(10, this::point)) {
                int expected = winding(polygon, point) == 0 ? 0 : 1;
                assertThat(winding(edges, point)).isEqualTo(expected);
                assertThat(pieces.stream().filter(piece -> piece.contains(point)))
                        .hasSize(expected);
            }
        }
    }

    @Test
    void piecesAreFew() {
        assertThat(Polygons2.triangulate(FRAME).faceCount()).isEqualTo(8);
        assertThat(Polygons2.convexPieces(FRAME)).hasSize(4);
        assertThat(Polygons2.convexPieces(Polyline2.closed(0, 0, 1, 0, 2, 0, 3, 1, 2, 3, 0, 2)))
                .hasSize(1);
    }

    @Test
    void halvesKeepEachPointsWindingNumberAndChordsAreWhereTheLineIsInside() {
        for (int attempt = 0; attempt < 300 * TRIES; attempt++) {
            Polyline2 polygon = scribble();
            Vec2 normal = dice.pick(List.of(Vec2.X, Vec2.Y, new Vec2(-1, 1), new Vec2(0, -2), point()));
            Line2 line = new Line2(normal, dice.between(-2, 2) / 2.0);
            Halves<Polyline2> halves = Cuts2.split(polygon, line);
            for (Optional<Polyline2> half : List.of(halves.below(), halves.above())) {
                assertThat(half.stream()).allMatch(Polyline2::isClosed);
            }
            for (Vec2 point : Dice.many(10, this::point)) {
                long whole = winding(polygon, point);
                boolean below = normal.dot(point) < line.offset();
                assertThat(halves.below().map(half -> winding(half, point)).orElse(0L))
                        .isEqualTo(below ? whole : 0);
                assertThat(halves.above().map(half -> winding(half, point)).orElse(0L))
                        .isEqualTo(below ? 0 : whole);
            }
            Section2 section = Cuts2.section(polygon, line);
            Vec2 along = normal.perpendicular().normalize();
            double position = point().x();
            Vec2 justBelow = along.scale(position).add(normal.scale((line.offset() - 1e-9) / normal.lengthSquared()));
            assertThat(section.paths())
                    .filteredOn(chord -> along.dot(new Vec2(chord.points()[0], chord.points()[1])) < position
                            && along.dot(new Vec2(chord.points()[2], chord.points()[3])) > position)
                    .hasSize(section.side() == Side.BOTH && winding(polygon, justBelow) != 0 ? 1 : 0);
        }
    }

    @Test
    void anOpenPathIsCrossedAtPointsAndSplitWithNoCap() {
        Polyline2 roof = Polyline2.of(0, 0, 2, 2, 4, 0);
        assertThat(Cuts2.section(roof, Line2.across(1, 1)).paths())
                .extracting(Section2.Path::points)
                .containsExactly(new double[] {3, 1}, new double[] {1, 1});
        assertThat(Cuts2.split(roof, Line2.across(1, 1)).above().orElseThrow().vertices())
                .containsExactly(1, 1, 2, 2, 3, 1);
        assertThat(Cuts2.sections(FRAME, Vec2.X, new double[] {1.5, 0.5, 3}))
                .extracting(Section2::length)
                .containsExactly(2.0, 3.0, 0.0);
    }

    @Test
    void segmentsAndBoxesSplit() {
        Line2 line = Line2.across(1, 1);
        assertThat(Cuts2.split(new Segment2(new Vec2(4, 2), Vec2.ZERO), line)
                        .above()
                        .map(Segment2::b))
                .contains(new Vec2(2, 1));
        assertThat(Cuts2.split(FRAME.bounds(), line).below()).contains(new Aabb2(Vec2.ZERO, new Vec2(3, 1)));
    }

    @Test
    void anOpenOperandIsRefusedWithItsLastSegment() {
        assertThatThrownBy(() -> Booleans2.union(FRAME, Polyline2.of(0, 0, 1, 0, 1, 1)))
                .isInstanceOf(NotClosedException.class)
                .hasMessageContainingAll("second polyline", "vertex 1 to vertex 2");
        assertThatThrownBy(() -> Polygons2.triangulate(Polyline2.of(0, 0, 1, 0)))
                .isInstanceOf(NotClosedException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"alligator", "woody"})
    void theOutlineOfAFlatModelIsTiledAndCombined(String name) throws IOException {
        TriMesh mesh = RealMeshesTest.read(name);
        int[] faces = mesh.faces();
        Set<List<Integer>> rim = new LinkedHashSet<>();
        for (int at = 0; at < faces.length; at++) {
            List<Integer> edge = List.of(faces[at], faces[at - at % 3 + (at + 1) % 3]);
            if (!rim.remove(edge.reversed())) {
                rim.add(edge);
            }
        }
        double[] xyz = mesh.vertices();
        Polyline2 outline = Polyline2.of(
                IntStream.range(0, xyz.length)
                        .filter(at -> at % 3 < 2)
                        .mapToDouble(at -> xyz[at])
                        .toArray(),
                rim.stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray());
        assertThat(Polygons2.triangulate(outline).area()).isCloseTo(mesh.area(), withinPercentage(1e-10));
        assertThat(Polygons2.convexPieces(outline).stream()
                        .mapToDouble(piece -> piece.massProperties(1).mass())
                        .sum())
                .isCloseTo(mesh.area(), withinPercentage(1e-10));
        Polyline2 wider = outline.scaled(new Vec2(1.1, 1));
        assertThat(Booleans2.union(outline, wider).area()
                        + Booleans2.intersection(outline, wider).area())
                .isCloseTo(2.1 * mesh.area(), withinPercentage(1e-10));
    }
}
