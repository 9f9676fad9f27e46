package dev.estoc.properties.scene;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.pair.PairOptions;
import dev.estoc.properties.Dice;
import dev.estoc.query.QueryOptions;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Compound;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A world that is edited and stepped at random, with random questions for it. */
final class Yard {
    private static final List<Shape> SHAPES = List.of(
            new Ball(0.5),
            new Cuboid(0.5, 0.3, 0.7),
            new Capsule(0.4, 0.3),
            new Cylinder(0.4, 0.4),
            ConvexHull.of(new double[] {1, 0, 0, 2, 0, 0, 1, 1, 0, 1, 0, 1, 1.7, 0.7, 0.7}),
            new Cuboid(0.6, 0.6, 0.6).toTriMesh(),
            Compound.of(List.of(
                    new Compound.Part(new Pose(Vec3.X, Quat.IDENTITY), new Ball(0.4)),
                    new Compound.Part(Pose.IDENTITY, new Cuboid(0.3, 0.3, 0.3)))));

    final Dice dice;
    final World world = new World();

    private final Vec3 middle;

    /** Options, and what they are meant to see. */
    record Filter(SceneOptions options, Predicate<Collider> sees, Optional<Boolean> solid) {
        QueryOptions on(Collider collider) {
            QueryOptions placed = QueryOptions.DEFAULT.withPose(collider.pose());
            return solid.map(placed::withSolid).orElse(placed);
        }

        PairOptions pair() {
            return PairOptions.DEFAULT.withSolid(solid.orElse(false));
        }

        Filter and(SceneOptions more, Predicate<Collider> also) {
            return new Filter(more, sees.and(also), solid);
        }
    }

    Yard(long seed) {
        dice = new Dice(seed);
        middle = dice.oneIn(3) ? new Vec3(1e7, 0, -1e7) : Vec3.ZERO;
        if (dice.oneIn(2)) {
            world.addCollider(ColliderDefinition.of(new HalfSpace(new Vec3(0.1, 1, 0)))
                    .withLocalPose(new Pose(middle.add(new Vec3(0, -6, 0)), Quat.IDENTITY)));
        }
        if (dice.oneIn(2)) {
            world.addBody(BodyDefinition.DYNAMIC.withPosition(new Vec3(0, 1e9, 0)), shape());
        }
        for (int count = dice.between(1, 80); count > 0; count--) {
            add();
        }
    }

    Shape shape() {
        return dice.pick(SHAPES);
    }

    Vec3 point() {
        return middle.add(dice.vector().scale(5));
    }

    Pose pose() {
        return new Pose(point(), dice.rotation());
    }

    Ray ray() {
        Vec3 direction = dice.oneIn(4) ? dice.pick(List.of(Vec3.X, Vec3.Y.negate(), Vec3.Z)) : dice.vector();
        return new Ray(point(), direction.scale(dice.between(1, 3)));
    }

    double limit() {
        return dice.oneIn(2) ? Double.POSITIVE_INFINITY : 3 * dice.share();
    }

    void change() {
        for (int edits = dice.oneIn(5) ? 40 : dice.below(4); edits > 0; edits--) {
            edit();
        }
        if (dice.oneIn(3)) {
            world.step(1 / 30.0, dice.between(1, 3));
        }
    }

    private void add() {
        world.addBody(
                BodyDefinition.DYNAMIC
                        .withKind(dice.pick(List.of(BodyKind.values())))
                        .withPose(pose())
                        .withVelocity(dice.vector().scale(8)),
                definition());
    }

    private ColliderDefinition definition() {
        return ColliderDefinition.of(shape())
                .withSensor(dice.oneIn(5))
                .withGroups(dice.below(4))
                .withMask(dice.below(4));
    }

    private void edit() {
        if (world.bodyCount() == 0 || world.colliderCount() == 0) {
            add();
            return;
        }
        Body body = dice.pick(world.bodies());
        Collider collider = dice.pick(world.colliders());
        switch (dice.below(12)) {
            case 0 -> world.remove(body);
            case 1 -> world.remove(collider);
            case 2 -> body.setEnabled(!body.isEnabled());
            case 3 -> collider.setEnabled(!collider.isEnabled());
            case 4 -> body.setKind(dice.pick(List.of(BodyKind.values())));
            case 5 -> collider.setShape(shape());
            case 6 -> body.addCollider(definition().withLocalPose(new Pose(dice.vector(), dice.rotation())));
            case 7 -> world.addCollider(definition().withLocalPose(pose()));
            case 8 -> body.setPosition(body.position().add(dice.vector().scale(0.02)));
            case 9 -> body.setPose(pose());
            default -> add();
        }
    }

    Filter filter() {
        Optional<Boolean> solid = dice.pick(List.of(Optional.empty(), Optional.of(true), Optional.of(false)));
        Filter filter = new Filter(
                solid.map(SceneOptions.DEFAULT::withSolid).orElse(SceneOptions.DEFAULT),
                collider -> collider.isEnabled()
                        && collider.body().map(Body::isEnabled).orElse(true),
                solid);
        for (int way = 0; way < 8 && world.bodyCount() > 0 && world.colliderCount() > 0; way++) {
            filter = dice.oneIn(8) ? narrow(filter, way) : filter;
        }
        return filter;
    }

    private Filter narrow(Filter filter, int way) {
        SceneOptions options = filter.options();
        BodyKind kind = dice.pick(List.of(BodyKind.values()));
        Body body = dice.pick(world.bodies());
        Collider other = dice.pick(world.colliders());
        int bits = dice.between(1, 3);
        return switch (way) {
            case 0 ->
                filter.and(
                        options.withKinds(kind),
                        seen -> seen.body().map(Body::kind).orElse(BodyKind.FIXED) == kind);
            case 1 -> filter.and(options.withSensors(false), seen -> !seen.isSensor());
            case 2 -> filter.and(options.withNonSensors(false), Collider::isSensor);
            case 3 -> filter.and(options.withMask(bits), seen -> (seen.groups() & bits) != 0);
            case 4 -> filter.and(options.withGroups(bits), seen -> (seen.mask() & bits) != 0);
            case 5 -> filter.and(options.excluding(body), seen -> !seen.body().equals(Optional.of(body)));
            case 6 -> filter.and(options.excluding(other), seen -> !seen.equals(other));
            default -> filter.and(options.withPredicate(seen -> seen.row() % 2 == 0), seen -> seen.row() % 2 == 0);
        };
    }

    Stream<Collider> seen(Filter filter) {
        return world.colliders().stream().filter(filter.sees());
    }
}
