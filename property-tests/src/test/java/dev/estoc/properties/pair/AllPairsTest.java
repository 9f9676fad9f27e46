package dev.estoc.properties.pair;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.ClosestPoints;
import dev.estoc.pair.Contact;
import dev.estoc.pair.Manifold;
import dev.estoc.pair.ManifoldPoint;
import dev.estoc.pair.Motion;
import dev.estoc.pair.Pairs;
import dev.estoc.pair.ShapeHit;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.oracle.SupportOracle;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.CompositeShape;
import dev.estoc.shape.Compound;
import dev.estoc.shape.ConvexShape;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Segment;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Triangle;
import dev.estoc.shape.Voxels;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Every pair of kinds: the queries against each other, and composites against all their parts. */
class AllPairsTest extends SeededProperties {
    /** A convex part, or a half-space, and the part of the whole that it is in. */
    private record Piece(Shape shape, Pose pose, int part) {}

    @Property(tries = 4)
    void intersectionDistanceClosestPointsAndContactAgree(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.modest(seed);
        Couple.everyPair(zoo, Zoo.KINDS, c -> {
            Contact contact = c.contact();
            double distance = c.distance();
            c.require(distance == Math.max(contact.distance(), 0), "the distance is " + distance, contact);
            c.require(
                    Pairs.intersects(c.a(), c.poseA(), c.b(), c.poseB()) == (distance == 0),
                    "intersects disagrees",
                    contact);
            c.requireWitnesses(contact.point1(), contact.point2(), true, contact);
            ClosestPoints closest =
                    Pairs.closestPoints(c.a(), c.poseA(), c.b(), c.poseB()).orElseThrow();
            c.require(closest.distance() == distance, "the closest points disagree", closest);
            c.requireClose(closest.point1().distance(closest.point2()), distance, "their distance", closest);
            c.requireWitnesses(closest.point1(), closest.point2(), true, closest);
            double margin = zoo.length();
            Optional<Contact> within = Pairs.contact(c.a(), c.poseA(), c.b(), c.poseB(), margin);
            c.require(
                    within.equals(Optional.of(contact).filter(_ -> distance <= margin)),
                    "the margin changes it",
                    within);
        });
    }

    @Property(tries = 4)
    void swappingMirrorsAndMovingTogetherChangesNothing(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.modest(seed);
        Couple.everyPair(zoo, Zoo.KINDS, couple -> {
            Contact contact = couple.contact();
            Contact mirrored = couple.swapped().contact();
            couple.requireClose(mirrored.distance(), contact.distance(), "the swapped distance", mirrored);
            couple.requireWitnesses(mirrored.point2(), mirrored.point1(), true, mirrored);
            if (couple.a() instanceof ConvexShape
                    && couple.b() instanceof ConvexShape
                    && contact.distance() > 0.1 * zoo.size()) {
                couple.require(
                        mirrored.normal().add(contact.normal()).length() < 1e-2,
                        "the normal is not mirrored",
                        mirrored);
            }
            Pose move = new Pose(zoo.point().scale(1000), zoo.dice().rotation());
            Contact moved = couple.at(move.mul(couple.poseA()), move.mul(couple.poseB()))
                    .contact();
            couple.requireClose(moved.distance(), contact.distance(), "the moved distance", moved);
        });
    }

    @Property(tries = 1)
    @Tag(EVERY_WIDTH)
    void compositesAnswerAsTheirBestParts(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.modest(seed);
        Couple.everyPair(zoo, Zoo.KINDS, c -> {
            if (!(c.a() instanceof CompositeShape || c.b() instanceof CompositeShape)) {
                return;
            }
            Contact contact = c.contact();
            Vec3 away = zoo.point().scale(6);
            Pose start = Couple.moved(c.poseB(), away);
            double least = POSITIVE_INFINITY;
            double named = POSITIVE_INFINITY;
            double soonest = POSITIVE_INFINITY;
            List<Piece> seconds = pieces(c.b(), c.poseB());
            for (Piece p : pieces(c.a(), c.poseA())) {
                for (Piece q : seconds) {
                    double distance = new Couple(p.shape, p.pose, q.shape, q.pose, 0)
                            .contact()
                            .distance();
                    least = Math.min(least, distance);
                    named = p.part == contact.part1() && q.part == contact.part2() ? Math.min(named, distance) : named;
                    soonest = Math.min(
                            soonest,
                            time(
                                    p.shape,
                                    p.pose,
                                    q.shape,
                                    Couple.moved(q.pose, away),
                                    away.negate(),
                                    0.01 * zoo.size()));
                }
            }
            c.requireClose(contact.distance(), least, "the distance", contact);
            c.requireClose(named, least, "the named parts' distance", contact);
            double t = time(c.a(), c.poseA(), c.b(), start, away.negate(), 0.01 * zoo.size());
            c.require(t == soonest || Math.abs(t - soonest) < 1e-3, "the cast takes " + t + ", not " + soonest, away);
        });
    }

    /** Deep trees, which are walked in pairs, against one tree walked for each part of the other shape. */
    @Property(tries = 3)
    @Tag(EVERY_WIDTH)
    void largeCompositesAnswerAsTheirPartsDo(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.modest(seed);
        List<Shape> shapes = List.of(
                new Capsule(zoo.length(), zoo.size() / 2).toTriMesh(20),
                HeightField.of(
                        13,
                        13,
                        DoubleStream.generate(zoo.dice()::share).limit(169).toArray(),
                        new Vec3(2, 0.2, 2).scale(zoo.size())),
                Voxels.of(
                        zoo.point(),
                        zoo.size() / 8,
                        IntStream.range(0, 343)
                                .flatMap(cell -> IntStream.of(cell % 7, cell / 7 % 7, cell / 49))
                                .toArray()));
        for (Shape a : shapes) {
            Couple c = Couple.of(zoo, a, zoo.dice().pick(shapes));
            double least = pieces(a, c.poseA()).stream()
                    .mapToDouble(p -> new Couple(p.shape, p.pose, c.b(), c.poseB(), 0)
                            .contact()
                            .distance())
                    .min()
                    .orElseThrow();
            c.requireClose(c.contact().distance(), least, "the contact's distance", c.contact());
            c.requireClose(c.distance(), Math.max(least, 0), "the distance", c.contact());
        }
    }

    private static double time(Shape a, Pose poseA, Shape b, Pose poseB, Vec3 velocity, double target) {
        CastOptions options = CastOptions.DEFAULT.withMaxT(3).withTargetDistance(target);
        return Pairs.cast(a, poseA, Vec3.ZERO, b, poseB, velocity, options)
                .map(ShapeHit::t)
                .orElse(POSITIVE_INFINITY);
    }

    @Property(tries = 1)
    void castsOfEveryKindEndTouching(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.modest(seed);
        Couple.everyPair(zoo, Zoo.KINDS, near -> {
            Vec3 away = zoo.point().scale(6);
            Couple couple = new Couple(
                    near.a(),
                    near.poseA(),
                    near.b(),
                    Couple.moved(near.poseB(), away),
                    Math.max(near.tolerance(), 1e-7 * zoo.size()));
            boolean unbounded = !couple.a().bounds().min().isFinite()
                    && !couple.b().bounds().min().isFinite();
            double spin = unbounded ? 0 : zoo.dice().below(3);
            Motion first = new Motion(
                    couple.poseA(),
                    zoo.point(),
                    zoo.dice().vector().scale(spin * zoo.dice().below(2)));
            Motion second = new Motion(
                    couple.poseB(), away.negate(), zoo.dice().vector().scale(spin), zoo.point());
            CastOptions options = CastOptions.DEFAULT.withMaxT(1.5).withTargetDistance(zoo.length() / 10);
            ConvexPairsTest.requireSoundCast(
                    couple, first, second, options, Pairs.cast(couple.a(), first, couple.b(), second, options));
        });
    }

    @Property(tries = 3)
    void manifoldsOfEveryKindLieOnTheShapesAndKeepTheNearestPoint(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.modest(seed);
        Couple.everyPair(zoo, Zoo.KINDS, couple -> {
            double distance = couple.distance();
            double margin = distance + 0.1 * zoo.size();
            if (distance > 1e-3 * zoo.size()) {
                List<Manifold> manifolds = couple.manifolds(margin);
                List<ManifoldPoint> points =
                        manifolds.stream().flatMap(one -> one.points().stream()).toList();
                points.forEach(point -> couple.requireWitnesses(point.point1(), point.point2(), true, point));
                double least = points.stream()
                        .mapToDouble(ManifoldPoint::distance)
                        .min()
                        .orElse(POSITIVE_INFINITY);
                couple.require(
                        Math.abs(least - distance) <= 4e-4 * zoo.size(), least + " is not " + distance, manifolds);
            }
        });
    }

    @Property(tries = 4)
    void shapesThatOverlapHaveAManifold(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.modest(seed);
        Couple.everyPair(zoo, Zoo.KINDS, couple -> {
            Couple sunk = couple.at(
                    couple.poseA(),
                    new Pose(couple.poseA().position(), couple.poseB().rotation()));
            double distance = sunk.contact().distance();
            if (distance < -1e-3 * zoo.size() && Double.isFinite(distance)) {
                sunk.require(!sunk.manifolds(0).isEmpty(), "no manifold at a depth", distance);
            }
        });
    }

    private static List<Piece> pieces(Shape shape, Pose pose) {
        return switch (shape) {
            case Compound compound ->
                IntStream.range(0, compound.parts().size())
                        .boxed()
                        .flatMap(part -> {
                            Compound.Part child = compound.parts().get(part);
                            return pieces(child.shape(), pose.mul(child.pose())).stream()
                                    .map(piece -> new Piece(piece.shape, piece.pose, part));
                        })
                        .toList();
            case TriMesh mesh -> simplices(mesh.vertices(), mesh.faces(), 3, pose);
            case HeightField field -> pieces(field.toTriMesh(), pose);
            case Polyline line -> simplices(line.vertices(), line.segments(), 2, pose);
            case Voxels voxels -> {
                int[] ijk = voxels.indices();
                yield IntStream.range(0, ijk.length / 3)
                        .mapToObj(part -> {
                            Vec3 middle =
                                    new Vec3(ijk[3 * part] + 0.5, ijk[3 * part + 1] + 0.5, ijk[3 * part + 2] + 0.5);
                            Pose local = new Pose(voxels.origin().add(middle.mul(voxels.voxelSize())), Quat.IDENTITY);
                            return new Piece(new Cuboid(voxels.voxelSize().scale(0.5)), pose.mul(local), part);
                        })
                        .toList();
            }
            default -> List.of(new Piece(shape, pose, 0));
        };
    }

    private static List<Piece> simplices(double[] xyz, int[] indices, int corners, Pose pose) {
        List<Vec3> points = SupportOracle.points(xyz);
        return IntStream.range(0, indices.length / corners)
                .mapToObj(part -> {
                    Vec3 a = points.get(indices[corners * part]);
                    Vec3 b = points.get(indices[corners * part + 1]);
                    return new Piece(
                            corners == 2 ? new Segment(a, b) : new Triangle(a, b, points.get(indices[3 * part + 2])),
                            pose,
                            part);
                })
                .toList();
    }
}
