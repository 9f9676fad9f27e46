package dev.estoc.properties.pair;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.math.Vec3;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.CastStatus;
import dev.estoc.pair.Contact;
import dev.estoc.pair.Manifold;
import dev.estoc.pair.ManifoldPoint;
import dev.estoc.pair.Motion;
import dev.estoc.pair.Pairs;
import dev.estoc.pair.ShapeHit;
import dev.estoc.properties.SeededProperties;
import dev.estoc.shape.ConvexShape;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.SupportShape;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every pair of convex kinds, against the gaps of their support functions. */
class ConvexPairsTest extends SeededProperties {
    @Property(tries = 25)
    void contactIsTheLargestGap(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.of(seed);
        Couple.everyPair(zoo, Zoo.CONVEX_KINDS, couple -> {
            Contact contact = requireSoundContact(couple);
            double largest = couple.oracle().largestGap(contact.normal(), zoo.dice());
            couple.requireClose(contact.distance(), largest, "the distance, beside the largest gap,", contact);
        });
    }

    private static Contact requireSoundContact(Couple couple) {
        Contact contact = couple.contact();
        couple.require(Math.abs(contact.normal().length() - 1) < 1e-12, "the normal is not unit", contact);
        couple.requireClose(
                contact.distance(), couple.oracle().gap(contact.normal()), "the distance, beside its gap,", contact);
        Vec3 reached = contact.point1().add(contact.normal().scale(contact.distance()));
        couple.requireClose(reached.distance(contact.point2()), 0, "the points' misfit", contact);
        couple.requireWitnesses(contact.point1(), contact.point2(), false, contact);
        return contact;
    }

    @Property(tries = 40)
    void movingByTheDepthLeavesShapesTouching(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.of(seed);
        Couple.everyPair(zoo, Zoo.CONVEX_KINDS, couple -> {
            Contact contact = couple.contact();
            double left = zoo.dice().oneIn(3) ? 0 : zoo.size() * zoo.dice().magnitude(-15, -2);
            Vec3 move = contact.normal().scale(left - contact.distance());
            Couple parted = couple.at(couple.poseA(), Couple.moved(couple.poseB(), move));
            Contact after = requireSoundContact(parted);
            parted.requireClose(after.distance(), left, "the distance after parting", after);
        });
    }

    @Property(tries = 25)
    void castEndsTouchingAndNothingIsEarlier(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.of(seed);
        Couple.everyPair(zoo, Zoo.CONVEX_KINDS, near -> {
            Vec3 away = zoo.point().scale(4);
            Couple couple = near.at(near.poseA(), Couple.moved(near.poseB(), away));
            Vec3 velocityA = zoo.point();
            Vec3 velocityB = velocityA.sub(away);
            double target = zoo.dice().oneIn(2) ? 0 : zoo.length() / 4;
            CastOptions options = CastOptions.DEFAULT.withMaxT(2).withTargetDistance(target);
            Optional<ShapeHit> hit =
                    Pairs.cast(couple.a(), couple.poseA(), velocityA, couple.b(), couple.poseB(), velocityB, options);
            requireSoundCast(
                    couple,
                    new Motion(couple.poseA(), velocityA, Vec3.ZERO),
                    new Motion(couple.poseB(), velocityB, Vec3.ZERO),
                    options,
                    hit);
        });
    }

    @Property(tries = 12)
    void turningCastEndsTouchingAndNothingIsEarlier(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.modest(seed);
        Couple.everyPair(zoo, Zoo.CONVEX_KINDS + 1, near -> {
            Vec3 away = zoo.point().scale(4);
            Couple couple = new Couple(
                    near.a(),
                    near.poseA(),
                    near.b(),
                    Couple.moved(near.poseB(), away),
                    Math.max(near.tolerance(), 1e-7 * zoo.size()));
            Motion first = new Motion(
                    couple.poseA(),
                    zoo.point(),
                    zoo.dice().vector().scale(zoo.dice().below(3)),
                    zoo.point());
            Motion second = new Motion(
                    couple.poseB(), away.negate(), zoo.dice().vector().scale(6), zoo.point());
            CastOptions options = CastOptions.DEFAULT
                    .withMaxT(1)
                    .withTargetDistance(zoo.dice().oneIn(2) ? 0 : zoo.length() / 4);
            if (!(couple.a() instanceof HalfSpace && couple.b() instanceof HalfSpace)) {
                requireSoundCast(
                        couple, first, second, options, Pairs.cast(couple.a(), first, couple.b(), second, options));
            }
        });
    }

    static void requireSoundCast(
            Couple couple, Motion first, Motion second, CastOptions options, Optional<ShapeHit> found) {
        double target = options.targetDistance();
        double end = found.map(ShapeHit::t).orElse(options.maxT());
        List<Object> story = List.of(found, first, second, target);
        for (int step = 0; step < 12 && end > 0; step++) {
            double t = end * step / 11;
            double distance =
                    couple.at(first.poseAt(t), second.poseAt(t)).contact().distance();
            couple.require(distance >= target - couple.tolerance(), "an earlier hit at " + t + ": " + distance, story);
        }
        found.ifPresent(hit -> {
            Couple met = couple.at(first.poseAt(hit.t()), second.poseAt(hit.t()));
            double distance = met.contact().distance();
            if (hit.status() == CastStatus.PENETRATING) {
                met.require(hit.t() == 0 && distance < target + couple.tolerance(), "it did not start inside", story);
            } else {
                met.require(hit.status() == CastStatus.TOUCHING, "it did not converge", story);
                met.requireClose(distance, target, "the distance at the hit", story);
            }
            met.requireWitnesses(hit.point1(), hit.point2(), true, story);
            if (met.a() instanceof ConvexShape
                    && met.b() instanceof ConvexShape
                    && !(met.a() instanceof SupportShape || met.b() instanceof SupportShape)) {
                met.requireClose(met.oracle().gap(hit.normal()), distance, "the gap along the normal", story);
            }
        });
    }

    @Property(tries = 25)
    void manifoldHoldsTheContactAndLiesOnBothShapes(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.of(seed);
        Couple.everyPair(zoo, Zoo.CONVEX_KINDS + 1, any -> {
            Contact before = any.contact();
            if (before.distance() == Double.NEGATIVE_INFINITY) {
                any.require(any.manifolds(0).isEmpty(), "half-spaces that cross have a manifold", before);
                return;
            }
            double margin = 0.1 * zoo.size();
            Vec3 move = before.normal().scale(0.9 * margin * zoo.dice().share() - before.distance());
            Couple couple = any.at(any.poseA(), Couple.moved(any.poseB(), move));
            Contact contact = couple.contact();
            List<Manifold> manifolds = couple.manifolds(margin);
            couple.require(
                    manifolds.size() == 1 && manifolds.getFirst().normal().distance(contact.normal()) < 1e-6,
                    "not one with the contact's normal",
                    manifolds);
            List<ManifoldPoint> points = manifolds.getFirst().points();
            double least =
                    points.stream().mapToDouble(ManifoldPoint::distance).min().orElseThrow();
            double wandering = Zoo.isCurved(couple.a()) || Zoo.isCurved(couple.b()) ? 4e-4 * zoo.size() : 0;
            couple.requireClose(
                    Math.max(least - wandering, Math.min(least, contact.distance())),
                    contact.distance(),
                    "the least distance",
                    manifolds);
            couple.require(
                    points.size() <= 4
                            && points.stream().map(ManifoldPoint::id).distinct().count() == points.size(),
                    "too many points, or ids repeat",
                    manifolds);
            for (ManifoldPoint point : points) {
                couple.require(point.distance() <= margin, "a point is beyond the margin", manifolds);
                couple.requireWitnesses(point.point1(), point.point2(), true, manifolds);
            }
        });
    }

    @Property(tries = 10)
    void usersShapeAnswersAsTheShapeThatItCopies(@ForAll("seeds") long seed) {
        Zoo zoo = Zoo.modest(seed);
        for (int kind = 0; kind < Zoo.CONVEX_KINDS; kind++) {
            ConvexShape model = zoo.dice().oneIn(2) ? zoo.convex(kind).rounded(zoo.length()) : zoo.convex(kind / 3 + 1);
            SupportShape copy = new SupportShape(model::supportPoint);
            Couple couple = new Couple(copy, zoo.pose(), zoo.convex(kind), zoo.pose(), 2e-6 * zoo.size());
            double wanted = Pairs.contact(model, couple.poseA(), couple.b(), couple.poseB(), POSITIVE_INFINITY)
                    .orElseThrow()
                    .distance();
            Couple near = couple.at(
                    couple.poseA(),
                    Couple.moved(couple.poseB(), couple.contact().normal().scale(Math.max(0, -wanted))));
            near.requireClose(
                    near.contact().distance(),
                    Pairs.contact(model, near.poseA(), near.b(), near.poseB(), POSITIVE_INFINITY)
                            .orElseThrow()
                            .distance(),
                    "the distance",
                    model);
            couple.requireClose(couple.contact().distance(), wanted, "the depth", model);
            Vec3 point = zoo.point().scale(2);
            couple.requireClose(
                    copy.signedDistance(point),
                    model.signedDistance(point),
                    "the point's distance",
                    List.of(model, point));
        }
    }
}
