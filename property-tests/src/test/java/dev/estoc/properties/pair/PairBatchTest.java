package dev.estoc.properties.pair;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.CastStatus;
import dev.estoc.pair.ClosestPoints;
import dev.estoc.pair.Contact;
import dev.estoc.pair.PairOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.pair.Pairs;
import dev.estoc.pair.ShapeHit;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.query.Reals;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.Shape;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

/** Batches give the bits of single queries, whose code has no vectors. */
class PairBatchTest extends SeededProperties {
    private static final Shape BALL = new Ball(1);
    private static final Reals ORIGIN = Reals.of(0.0, 0, 0, 0, 0, 0, 1);

    /** Buffers for every output that a query can have. */
    private static final class Outputs {
        final double[] values;
        final double[] points1;
        final double[] points2;
        final double[] normals;
        final int[] parts1;
        final int[] parts2;
        final PairResults points;

        Outputs(int count) {
            values = new double[count];
            points1 = new double[3 * count];
            points2 = new double[3 * count];
            normals = new double[3 * count];
            parts1 = new int[count];
            parts2 = new int[count];
            points = PairResults.NONE
                    .withPoints1(Reals.of(points1))
                    .withPoints2(Reals.of(points2))
                    .withParts1(parts1)
                    .withParts2(parts2);
        }

        PairResults contacts() {
            return points.withDistances(Reals.of(values)).withNormals(Reals.of(normals));
        }

        Contact contact(int at) {
            return new Contact(
                    values[at], vector(points1, at), vector(points2, at), vector(normals, at), parts1[at], parts2[at]);
        }
    }

    private static Vec3 vector(double[] xyz, int at) {
        return new Vec3(xyz[3 * at], xyz[3 * at + 1], xyz[3 * at + 2]);
    }

    private static Contact none(double distance) {
        Vec3 nowhere = new Vec3(NaN, NaN, NaN);
        return new Contact(distance, nowhere, nowhere, nowhere, -1, -1);
    }

    private static double[] numbers(List<Pose> poses) {
        return poses.stream()
                .flatMapToDouble(pose -> {
                    Vec3 p = pose.position();
                    Quat q = pose.rotation();
                    return DoubleStream.of(p.x(), p.y(), p.z(), q.x(), q.y(), q.z(), q.w());
                })
                .toArray();
    }

    @Property(tries = 6)
    @Tag(EVERY_WIDTH)
    void lanesGiveTheBitsOfSingleQueries(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.of(seed);
        Couple.everyPair(zoo, 3, couple -> compare(zoo, couple, zoo.dice().between(1, 150)));
    }

    @Property(tries = 1)
    void everyKindGivesTheBitsOfSingleQueries(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.modest(seed);
        Couple.everyPair(zoo, Zoo.KINDS, couple -> {
            compare(zoo, couple, 2);
            compareCastsAndPoints(zoo, couple);
        });
    }

    private static void compare(Zoo zoo, Couple c, int count) {
        List<Pose> firsts = Dice.many(zoo.dice().oneIn(2) ? 1 : count, zoo::pose);
        List<Pose> seconds = Dice.many(count, zoo::pose);
        Reals posesA = Reals.of(numbers(firsts));
        Reals posesB = Reals.of(numbers(seconds));
        double margin = zoo.length() / 2;
        Outputs outputs = new Outputs(count);
        double[] distances = new double[count];
        byte[] meets = new byte[count];
        Pairs.contacts(c.a(), posesA, c.b(), posesB, margin, outputs.contacts());
        Pairs.distances(c.a(), posesA, c.b(), posesB, Reals.of(distances));
        Pairs.intersections(c.a(), posesA, c.b(), posesB, meets);
        for (int at = 0; at < count; at++) {
            Couple one = c.at(firsts.get(at % firsts.size()), seconds.get(at));
            Contact wanted = Pairs.contact(c.a(), one.poseA(), c.b(), one.poseB(), margin)
                    .orElse(none(POSITIVE_INFINITY));
            one.require(
                    wanted.equals(outputs.contact(at)), "the contact differs", List.of(wanted, outputs.contact(at)));
            one.require(Double.compare(distances[at], one.distance()) == 0, "the distance differs", distances[at]);
            one.require(meets[at] == (distances[at] == 0 ? 1 : 0), "the flag differs", meets[at]);
        }
    }

    private static void compareCastsAndPoints(Zoo zoo, Couple c) {
        Reals poseA = Reals.of(numbers(List.of(c.poseA())));
        Reals poseB = Reals.of(numbers(List.of(c.poseB())));
        List<Vec3> velocities = Dice.many(2, zoo::point);
        Outputs outputs = new Outputs(2);
        int[] statuses = new int[2];
        Pairs.casts(
                c.a(),
                poseA,
                Reals.of(Zoo.flat(velocities)),
                c.b(),
                poseB,
                Reals.of(0.0, 0, 0),
                CastOptions.DEFAULT,
                outputs.points
                        .withTimes(Reals.of(outputs.values))
                        .withNormals(Reals.of(outputs.normals))
                        .withStatuses(statuses));
        Optional<ShapeHit> hit = Pairs.cast(c.a(), c.poseA(), velocities.get(1), c.b(), c.poseB(), Vec3.ZERO);
        assertThat(outputs.contact(1))
                .isEqualTo(hit.map(h -> new Contact(h.t(), h.point1(), h.point2(), h.normal(), h.part1(), h.part2()))
                        .orElse(none(POSITIVE_INFINITY)));
        assertThat(statuses[1])
                .isEqualTo(hit.map(h -> List.of(CastStatus.values()).indexOf(h.status()))
                        .orElse(-1));
        Pairs.closestPoints(
                c.a(), poseA, c.b(), poseB, POSITIVE_INFINITY, outputs.points.withDistances(Reals.of(outputs.values)));
        Contact row = outputs.contact(0);
        assertThat(Pairs.closestPoints(c.a(), c.poseA(), c.b(), c.poseB()))
                .contains(new ClosestPoints(row.distance(), row.point1(), row.point2(), row.part1(), row.part2()));
    }

    @Test
    void threadsFloatsAndConfinedMemoryChangeNothing() {
        Dice dice = new Dice(1);
        int count = 5000;
        float[] poses = new float[7 * count];
        for (int at = 0; at < poses.length; at++) {
            poses[at] = (float) (4 * dice.share() - 2);
        }
        Shape box = new Cuboid(0.3, 0.4, 0.5);
        try (Arena arena = Arena.ofConfined()) {
            Reals distances = Reals.ofDoubles(arena.allocate(ValueLayout.JAVA_DOUBLE, count));
            Pairs.distances(box, ORIGIN, box, Reals.of(poses), distances, PairOptions.DEFAULT.withThreads(2));
            for (int at = 0; at < poses.length; at += 7) {
                Pose pose = new Pose(
                        new Vec3(poses[at], poses[at + 1], poses[at + 2]),
                        new Quat(poses[at + 3], poses[at + 4], poses[at + 5], poses[at + 6]));
                assertThat(distances.get(at / 7)).isEqualTo(Pairs.distance(box, Pose.IDENTITY, box, pose));
            }
        }
    }

    @Test
    void invalidPoseSpoilsOnlyItsOwnResult() {
        Reals poses =
                Reals.of(NaN, 0, 0, 0, 0, 0, 1, 3, 0, 0, 0, 0, 0, 1e-200, 3, 0, 0, 0, 0, 0, 0, 1e101, 0, 0, 0, 0, 0, 1);
        for (Shape shape : List.of(BALL, new Cuboid(1, 1, 1), new Cylinder(1, 1))) {
            Outputs outputs = new Outputs(4);
            byte[] meets = {1, 1, 1, 1};
            Pairs.contacts(shape, ORIGIN, shape, poses, 5, outputs.contacts());
            Pairs.intersections(shape, ORIGIN, shape, poses, meets);
            assertThat(outputs.values[1]).isEqualTo(1);
            assertThat(List.of(outputs.contact(0), outputs.contact(2), outputs.contact(3)))
                    .containsOnly(none(NaN));
            assertThat(meets).containsOnly(0);
        }
    }

    @Test
    void wrongBuffersAreRefusedByName() {
        Reals two = Reals.of(new double[14]);
        assertThatThrownBy(() -> Pairs.distances(BALL, two, BALL, Reals.of(new double[21]), two))
                .hasMessageContaining("posesB holds 3")
                .hasMessageContaining("posesA holds 2");
        assertThatThrownBy(() -> Pairs.distances(BALL, Reals.of(1.0), BALL, two, two))
                .hasMessageContaining("multiple of 7");
        assertThatThrownBy(() -> Pairs.distances(BALL, two, BALL, two, Reals.of(1.0)))
                .hasMessageContaining("distances holds 1");
        assertThatThrownBy(() -> Pairs.contacts(BALL, two, BALL, two, 0, PairResults.NONE.withTimes(two)))
                .hasMessageContaining("contacts have no times");
    }
}
