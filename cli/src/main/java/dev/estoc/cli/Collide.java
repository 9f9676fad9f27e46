package dev.estoc.cli;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.pair.Contact;
import dev.estoc.pair.PairOptions;
import dev.estoc.pair.Pairs;
import dev.estoc.shape.CompositeShape;
import dev.estoc.shape.Shape;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "collide",
        description = "Print the distance between two shapes, or how deep they overlap.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Collide extends Verb {
    @Parameters(index = "0", paramLabel = "FIRST", description = "A mesh or a saved shape.")
    Path first;

    @Parameters(index = "1", paramLabel = "SECOND", description = "Another.")
    Path second;

    @Mixin
    SecondPose pose;

    @Option(
            names = "--hollow",
            description = "Treat closed meshes as surfaces, so that one inside another is apart from it.")
    boolean hollow;

    @Override
    void run() throws IOException {
        Shape a = loadShape(first);
        Shape b = loadShape(second);
        PairOptions options = PairOptions.DEFAULT.withSolid(!hollow);
        Contact contact = Pairs.contact(a, Pose.IDENTITY, b, pose.get(), Double.POSITIVE_INFINITY, options)
                .orElseThrow(() -> new IllegalArgumentException(
                        (a.bounds().isEmpty() ? first : second) + " is empty, so it has no distance"));
        double distance = contact.distance();
        boolean ofParts = a instanceof CompositeShape || b instanceof CompositeShape;
        streams()
                .print(String.join(
                        "\n",
                        "intersect: " + (distance > 0 ? "no" : "yes"),
                        distance >= 0
                                ? "distance:  " + distance
                                : "depth:     " + -distance
                                        + (ofParts ? " (of the deepest parts, not of the whole shapes)" : ""),
                        "normal:    " + words(contact.normal()),
                        "point 1:   " + words(contact.point1()) + " (part " + contact.part1() + ")",
                        "point 2:   " + words(contact.point2()) + " (part " + contact.part2() + ")",
                        ""));
    }

    private static String words(Vec3 point) {
        return point.x() + " " + point.y() + " " + point.z();
    }
}
