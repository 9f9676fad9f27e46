package dev.estoc.properties.pair;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.fail;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.pair.Contact;
import dev.estoc.pair.Manifold;
import dev.estoc.pair.Pairs;
import dev.estoc.properties.oracle.GapOracle;
import dev.estoc.query.QueryOptions;
import dev.estoc.shape.Shape;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Two shapes at poses, and the checks that any answer about them must pass. */
record Couple(Shape a, Pose poseA, Shape b, Pose poseB, double tolerance) {
    static Couple of(Zoo zoo, Shape a, Shape b) {
        return new Couple(a, zoo.pose(), b, zoo.pose(), zoo.tolerance(a, b));
    }

    /** Shows one couple for each ordered pair of the first so many kinds. */
    static void everyPair(Zoo zoo, int kinds, Consumer<Couple> check) {
        List<Shape> firsts = IntStream.range(0, kinds).mapToObj(zoo::shape).toList();
        List<Shape> seconds = IntStream.range(0, kinds).mapToObj(zoo::shape).toList();
        firsts.forEach(a -> seconds.forEach(b -> check.accept(of(zoo, a, b))));
    }

    static Pose moved(Pose pose, Vec3 by) {
        return new Pose(pose.position().add(by), pose.rotation());
    }

    Couple at(Pose first, Pose second) {
        return new Couple(a, first, b, second, tolerance);
    }

    Couple swapped() {
        return new Couple(b, poseB, a, poseA, tolerance);
    }

    GapOracle oracle() {
        return new GapOracle(a, poseA, b, poseB);
    }

    double distance() {
        return Pairs.distance(a, poseA, b, poseB);
    }

    Contact contact() {
        return Pairs.contact(a, poseA, b, poseB, POSITIVE_INFINITY).orElseThrow();
    }

    List<Manifold> manifolds(double margin) {
        return Pairs.manifolds(a, poseA, b, poseB, margin);
    }

    /** Quicker than an assertion, which matters in the millions. */
    void require(boolean holds, String what, Object found) {
        if (!holds) {
            fail("%s%n%s%n%s", what, found, this);
        }
    }

    void requireClose(double value, double wanted, String what, Object found) {
        if (value != wanted && !(Math.abs(value - wanted) <= tolerance)) {
            require(
                    false,
                    what + " is " + value + ", not " + wanted + ": " + (value - wanted) / tolerance + " tolerances off",
                    found);
        }
    }

    /** Whether the points lie on their shapes' surfaces, or if {@code solid}, anywhere in them. */
    void requireWitnesses(Vec3 first, Vec3 second, boolean solid, Object found) {
        requireClose(away(a, poseA, first, solid), 0, "the first point's distance from its shape", found);
        requireClose(away(b, poseB, second, solid), 0, "the second point's distance from its shape", found);
    }

    private static double away(Shape shape, Pose pose, Vec3 point, boolean solid) {
        QueryOptions options = QueryOptions.DEFAULT.withPose(pose).withSolid(solid);
        return shape.projectPoint(point, POSITIVE_INFINITY, options)
                .orElseThrow()
                .distance();
    }
}
