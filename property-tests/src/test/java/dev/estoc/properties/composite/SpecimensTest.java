package dev.estoc.properties.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Aabb;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.composite.Specimen.Kind;
import dev.estoc.properties.oracle.Face.Place;
import dev.estoc.query.Projection;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Segment;
import dev.estoc.shape.Voxels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Polylines, height fields and voxels against the exact oracle. */
@Tag(SeededProperties.EVERY_WIDTH)
class SpecimensTest extends SeededProperties {
    private static final QueryOptions HOLLOW = QueryOptions.DEFAULT.withSolid(false);
    private static final QueryOptions SOLID = QueryOptions.DEFAULT.withSolid(true);
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    @Property(tries = 40)
    void raysMeetEachCrossingOfTheSurfaceOnce(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Specimen it = new Specimen(dice.pick(List.of(Kind.HEIGHTS, Kind.VOXELS)), dice);
        for (int count = 0; count < 30; count++) {
            Ray ray = it.ray();
            if (it.shape instanceof HeightField) {
                double first = it.oracle.hits(ray.origin(), ray.direction()).stream()
                        .mapToDouble(place -> place.measure().value())
                        .min()
                        .orElse(-1);
                assertThat(it.shape.castRay(ray).map(RayHit::t).orElse(-1.0))
                        .isCloseTo(first, within(1e-8 * (2 + first)));
            }
            // Crossings within rounding of an edge can have one t, and then count once. Off the lattice, stay clear of
            // them.
            if (!it.onLattice) {
                ray = new Ray(ray.origin().add(dice.vector().scale(it.unit / 8)), ray.direction());
            }
            checkHits(it, ray);
        }
    }

    private static void checkHits(Specimen it, Ray ray) {
        List<Place> expected = new ArrayList<>();
        List<Place> places = it.oracle.hits(ray.origin(), ray.direction());
        for (Place place : places) {
            if (expected.isEmpty() || place.measure().compare(expected.getLast().measure()) > 0) {
                expected.add(place);
            }
        }
        List<RayHit> hits = it.shape.castRayAll(ray, ENDLESS, HOLLOW);
        assertThat(it.shape.castRay(ray, ENDLESS, HOLLOW))
                .isEqualTo(hits.stream().findFirst());
        assertThat(it.shape.intersectsRay(ray, ENDLESS, HOLLOW)).isEqualTo(!expected.isEmpty());
        assertThat(hits).as("%s", ray).hasSameSizeAs(expected);
        for (int at = 0; at < hits.size(); at++) {
            RayHit hit = hits.get(at);
            Place place = expected.get(at);
            assertThat(hit.t()).isCloseTo(place.measure().value(), within(1e-8 * (1 + hit.t())));
            assertThat(hit.part()).isEqualTo(it.partOfFace.get(place.face().number()));
            assertThat(places)
                    .anyMatch(tie -> tie.measure().compare(place.measure()) == 0
                            && it.partOfFace.get(tie.face().number()) == hit.part()
                            && hit.normal().distance(tie.face().normalAgainst(ray.direction())) < 1e-9);
        }
        if (!hits.isEmpty()) {
            double first = hits.getFirst().t();
            assertThat(it.shape.castRay(ray, first, HOLLOW)).contains(hits.getFirst());
            assertThat(first > 0 && it.shape.intersectsRay(ray, Math.nextDown(first), HOLLOW))
                    .isFalse();
        }
        boolean inside = it.boxes.values().stream().anyMatch(box -> box.contains(ray.origin()));
        assertThat(it.shape.castRay(ray, ENDLESS, SOLID).map(RayHit::t))
                .isEqualTo(inside ? Optional.of(0.0) : hits.stream().findFirst().map(RayHit::t));
    }

    @Property(tries = 25)
    void raysHitAPolylineWhereItsSegmentsAloneAreHit(@ForAll("seeds") long seed) {
        Specimen it = new Specimen(Kind.POLYLINE, new Dice(seed));
        List<Segment> segments = IntStream.range(0, it.partOfFace.size())
                .mapToObj(part -> new Segment(it.corners.get(3 * part), it.corners.get(3 * part + 1)))
                .toList();
        for (Ray ray : Dice.many(20, it::ray)) {
            double[] times = segments.stream()
                    .mapToDouble(segment ->
                            segment.castRay(ray, ENDLESS, HOLLOW).map(RayHit::t).orElse(ENDLESS))
                    .toArray();
            double least = DoubleStream.of(times).min().orElseThrow();
            Optional<RayHit> hit = it.shape.castRay(ray);
            assertThat(hit.map(RayHit::t).orElse(ENDLESS)).isEqualTo(least);
            hit.ifPresent(found -> assertThat(found.part())
                    .isEqualTo(DoubleStream.of(times).boxed().toList().indexOf(least)));
        }
    }

    @Property(tries = 45)
    void closestPointsAreOnTheNearestPart(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Specimen it = new Specimen(dice.pick(List.of(Kind.values())), dice);
        for (Vec3 point : Dice.many(12, it::point)) {
            List<Place> nearest = it.oracle.closest(point);
            double distance = nearest.getFirst().measure().root();
            double tolerance = it.tolerance(point);
            Projection found = it.shape.projectPoint(point, ENDLESS, HOLLOW).orElseThrow();
            assertThat(found.distance()).isCloseTo(distance, within(tolerance));
            assertThat(found.point().distance(point)).isCloseTo(distance, within(tolerance));
            assertThat(IntStream.range(0, it.partOfFace.size())
                            .filter(face -> it.partOfFace.get(face) == found.part())
                            .mapToDouble(face -> it.oracle
                                    .closest(face, found.point())
                                    .measure()
                                    .root())
                            .min()
                            .orElseThrow())
                    .isLessThan(tolerance);
            if (it.onLattice && it.shape instanceof Voxels) {
                assertThat(found.part())
                        .isEqualTo(it.partOfFace.get(nearest.getFirst().face().number()));
            }
            assertThat(it.shape.projectPoint(point, found.distance(), HOLLOW)).contains(found);
            assertThat(distance > 0
                            && it.shape
                                    .projectPoint(point, found.distance() * 0.999, HOLLOW)
                                    .isPresent()
                            && found.distance() > 0)
                    .isFalse();

            boolean inVoxel = it.boxes.values().stream().anyMatch(box -> box.contains(point));
            assertThat(it.shape.contains(point)).isEqualTo(inVoxel || it.oracle.isOnSurface(point));
            assertThat(it.shape.signedDistance(point)).isEqualTo(inVoxel ? 0 - found.distance() : found.distance());
            assertThat(it.shape.projectPoint(point).distance()).isEqualTo(inVoxel ? 0 : found.distance());
        }
    }

    @Property(tries = 30)
    void boxesTouchTheSameParts(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Specimen it = new Specimen(dice.pick(List.of(Kind.values())), dice);
        for (Aabb box : Dice.many(10, it::box)) {
            IntStream expected = it.shape instanceof Voxels
                    ? it.boxes.keySet().stream()
                            .filter(part -> it.boxes.get(part).intersects(box))
                            .mapToInt(part -> part)
                    : IntStream.of(it.oracle.overlap(box.min(), box.max())).map(it.partOfFace::get);
            assertThat(it.shape.overlapBox(box)).containsExactly(expected.toArray());
        }
    }

    @Property(tries = 12)
    void batchesGiveTheBitsOfSingleQueries(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Specimen it = new Specimen(dice.pick(List.of(Kind.values())), dice);
        Batches.check(it.shape, Dice.many(300, it::ray), Dice.many(300, it::point), dice);
    }
}
