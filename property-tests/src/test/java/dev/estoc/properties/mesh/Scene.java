package dev.estoc.properties.mesh;

import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.shape.TriMesh;
import java.util.List;
import java.util.function.UnaryOperator;

/** A model, its mesh, and queries that suit it, all made from one seed. */
final class Scene {
    enum Kind {
        LATTICE_SOUP,
        HEIGHT_FIELD,
        VOXELS,
        HOLED_VOXELS,
        SOUP,
        SLIVERS,
        HUGE_AND_TINY,
        PROGRESSION,
        IDENTICAL,
        FAN,
        BALL,
        HOLED_BALL,
        CROSSING_BALLS
    }

    enum Placing {
        PLAIN,
        BINARY_SCALE,
        DECIMAL_SCALE,
        FAR_OFFSET,
        ROTATED,
        STRETCHED
    }

    /** Queries times faces, which is what the oracle's time grows with. */
    private static final int ORACLE_BUDGET = 24_000;

    final Dice dice;
    final Model model;
    final TriMesh mesh;
    final Probes probes;
    private final String name;

    Scene(long seed) {
        dice = new Dice(seed);
        Kind kind = dice.pick(List.of(Kind.values()));
        Placing placing = dice.oneIn(4) ? Placing.PLAIN : dice.pick(List.of(Placing.values()));
        Model shape = shape(kind, dice, faceCount(dice)).map(move(placing, dice));
        shape = dice.oneIn(3) ? shape.flipped() : shape;
        shape = dice.oneIn(2) ? new Model(dice.shuffled(shape.triangles())) : shape;
        model = dice.oneIn(100) ? new Model(List.of()) : shape;
        mesh = dice.oneIn(4) ? model.unwelded() : model.welded();
        probes = new Probes(model, dice);
        name = "new Scene(" + seed + "L): " + kind + ", " + placing + ", " + mesh + " in " + mesh.bounds();
    }

    static Model shape(Kind kind, Dice dice, int faces) {
        return switch (kind) {
            case LATTICE_SOUP -> Shapes.latticeSoup(dice, faces);
            case HEIGHT_FIELD -> Shapes.heightField(dice, faces);
            case VOXELS -> Shapes.voxels(dice, faces);
            case HOLED_VOXELS -> Shapes.holed(dice, Shapes.voxels(dice, faces));
            case SOUP -> Shapes.soup(dice, faces);
            case SLIVERS -> Shapes.slivers(dice, faces);
            case HUGE_AND_TINY -> Shapes.hugeAndTiny(dice, faces);
            case PROGRESSION -> Shapes.progression(dice, faces);
            case IDENTICAL -> Shapes.identical(dice, faces);
            case FAN -> Shapes.fan(dice, faces);
            case BALL -> Shapes.ball(dice, faces, dice.below(2));
            case HOLED_BALL -> Shapes.holed(dice, Shapes.ball(dice, faces, dice.below(2)));
            case CROSSING_BALLS -> {
                Model inner = Shapes.ball(dice, faces / 2, 0.2).map(dice.vector()::add);
                yield Shapes.ball(dice, faces / 2, 1).plus(dice.oneIn(2) ? inner : inner.flipped());
            }
        };
    }

    /** How many queries to put to the oracle. */
    int queries() {
        return Math.clamp(ORACLE_BUDGET / (mesh.faceCount() + 1), 8, 80);
    }

    private static int faceCount(Dice dice) {
        return dice.oneIn(12) ? dice.between(1000, 5000) : (int) dice.magnitude(0, 2.7);
    }

    private static UnaryOperator<Vec3> move(Placing placing, Dice dice) {
        return switch (placing) {
            case PLAIN -> UnaryOperator.identity();
            case BINARY_SCALE ->
                scaling(dice.oneIn(2) ? dice.powerOfTwo(-290, 290) : dice.pick(List.of(0x1p-299, 0x1p290)));
            case DECIMAL_SCALE -> scaling(dice.pick(List.of(1e-90, 1e-6, 0.1, 1e6, 1e87, dice.magnitude(-90, 87))));
            case FAR_OFFSET -> dice.lattice(3).scale(dice.pick(List.of(1e4, 1e7, 1e10, 0x1p45)))::add;
            case ROTATED -> {
                Quat rotation =
                        dice.oneIn(2) ? dice.rotation() : Quat.fromAxisAngle(dice.vector(), dice.magnitude(-16, -4));
                yield rotation::rotate;
            }
            case STRETCHED ->
                new Vec3(dice.powerOfTwo(-25, 25), dice.powerOfTwo(-25, 25), dice.powerOfTwo(-25, 25))::mul;
        };
    }

    private static UnaryOperator<Vec3> scaling(double factor) {
        return point -> point.scale(factor);
    }

    @Override
    public String toString() {
        return name;
    }
}
