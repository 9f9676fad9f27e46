package dev.estoc.benches.scenes;

import dev.estoc.benches.scenes.Stage.Link;
import dev.estoc.benches.scenes.Stage.Piece;
import dev.estoc.benches.scenes.Stage.Walker;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.pair.Pairs;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The benchmark scenes, the same to the bit on every machine. Sizes are half-extents. */
public final class Stages {
    private static final Shape BOX = new Cuboid(0.5, 0.5, 0.5);
    private static final long SEED = 3;

    private final List<Piece> pieces = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Walker> walkers = new ArrayList<>();

    private Stages() {}

    /** Builds a scene. */
    public static Stage named(String name) {
        var stages = new Stages();
        return switch (name) {
            case "pyramid" -> stages.pyramid(false);
            case "pyramid-2d" -> stages.pyramid(true);
            case "bin" -> stages.bin(false, 20, 20, 11.5);
            case "bin-2d" -> stages.bin(true, 100, 1, 55.5);
            case "mixed" -> stages.mixed();
            case "pyramids-182" -> stages.pyramids(182);
            case "pyramids-1820" -> stages.pyramids(1820);
            case "net" -> stages.net();
            case "chain" -> stages.chain();
            case "ragdolls" -> stages.ragdolls();
            case "characters" -> stages.characters();
            case "colliders" -> stages.colliders();
            default -> throw new IllegalArgumentException("there is no scene '" + name + "': --help lists them");
        };
    }

    static Pose at(Vec3 position) {
        return new Pose(position, Quat.IDENTITY);
    }

    /** 5,050 touching boxes, one deep. */
    private Stage pyramid(boolean planar) {
        addSlab(100);
        addPyramid(100, 0, 0);
        return finish(planar, true, 200);
    }

    /** Pyramids of 55 boxes, on a square grid. */
    private Stage pyramids(int count) {
        int side = (int) Math.ceil(Math.sqrt(count));
        double spacing = 15;
        addSlab(spacing * side);
        for (int index = 0; index < count; index++) {
            int row = index / side;
            addPyramid(10, spacing * (index % side - side / 2.0), spacing * (row - side / 2.0));
        }
        return finish(false, true, 60);
    }

    /** Staggered layers of balls, between walls whose inner faces are at ± {@code reach}. */
    private Stage bin(boolean planar, int side, int depth, double reach) {
        addSlab(reach + 2);
        for (int sign = -1; sign <= 1; sign += 2) {
            add(new Cuboid(1, side, reach + 2), sign * (reach + 1), side, 0, true);
            if (!planar) {
                add(new Cuboid(reach + 2, side, 1), 0, side, sign * (reach + 1), true);
            }
        }
        Shape ball = new Ball(0.5);
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < side; j++) {
                for (int k = 0; k < depth; k++) {
                    double z = planar ? 0 : 1.1 * (k - (depth - 1) / 2.0) + 0.15 * (j % 3);
                    add(ball, 1.1 * (i - (side - 1) / 2.0) + 0.25 * (j % 2), 0.6 + 1.1 * j, z, false);
                }
            }
        }
        return finish(planar, false, 300);
    }

    /** 3,000 convex bodies of five kinds, dropped on hills. */
    private Stage mixed() {
        add(hills(), 0, 0, 0, true);
        var mixture = new Mixture();
        for (int i = 0; i < 20; i++) {
            for (int j = 0; j < 10; j++) {
                for (int k = 0; k < 15; k++) {
                    double x = 1.5 * (i - 9.5) + 0.2 * (j % 2);
                    add(mixture.shape(i + j + k), x, 2 + 1.5 * j, 1.5 * (k - 7) + 0.1 * (j % 3), false);
                }
            }
        }
        return finish(false, false, 300);
    }

    /** 100 by 100 balls, each joined at the centres of its two earlier neighbours. The first row is fixed. */
    private Stage net() {
        int side = 100;
        Shape ball = new Ball(0.4);
        for (int k = 0; k < side; k++) {
            for (int i = 0; i < side; i++) {
                int index = add(ball, i, 0, k, k == 0);
                if (k > 0) {
                    links.add(Link.free(index - side, index, new Vec3(i, 0, k - 1), true));
                }
                if (k > 0 && i > 0) {
                    links.add(Link.free(index - 1, index, new Vec3(i - 1, 0, k), true));
                }
            }
        }
        return finish(false, false, 100);
    }

    /** 100 capsules joined tip to tip, released level from a fixed ball. */
    private Stage chain() {
        add(new Ball(0.1), -0.1, 0, 0, true);
        Shape capsule = new Capsule(0.4, 0.1);
        for (int link = 0; link < 100; link++) {
            pieces.add(new Piece(capsule, new Pose(new Vec3(link + 0.5, 0, 0), Quat.between(Vec3.Y, Vec3.X)), false));
            links.add(Link.free(link, link + 1, new Vec3(link, 0, 0), false));
        }
        return finish(false, false, 600);
    }

    /** 20 piles of 10, each doll lying across the one below. */
    private Stage ragdolls() {
        addSlab(50);
        Quat lying = Quat.between(Vec3.Y, Vec3.Z);
        for (int pile = 0; pile < 20; pile++) {
            int row = pile / 5;
            for (int level = 0; level < 10; level++) {
                Vec3 position = new Vec3(6 * (pile % 5 - 2), 0.5 + 0.5 * level, 6 * (row - 1.5));
                Quat heading = Quat.fromAxisAngle(Vec3.Y, level * (0.7 + 0.02 * pile));
                Ragdoll.add(new Pose(position, heading.mul(lying)), pieces, links);
            }
        }
        return finish(false, false, 300);
    }

    /** 1,000 capsules that start on the hills, and walk at 4 m/s without reaching the edge. */
    private Stage characters() {
        Shape ground = hills();
        add(ground, 0, 0, 0, true);
        Shape capsule = new Capsule(0.6, 0.3);
        var random = new SplittableRandom(SEED);
        for (int index = 0; index < 1000; index++) {
            Vec3 above = new Vec3(random.nextDouble(-28, 28), 3, random.nextDouble(-28, 28));
            double drop = Pairs.cast(capsule, at(above), Vec3.Y.negate(), ground, Pose.IDENTITY, Vec3.ZERO)
                    .orElseThrow()
                    .t();
            Vec3 velocity =
                    Quat.fromAxisAngle(Vec3.Y, random.nextDouble(2 * Math.PI)).rotate(Vec3.X.scale(4));
            walkers.add(new Walker(capsule, at(above.sub(Vec3.Y.scale(drop - Walker.GAP))), velocity));
        }
        return finish(false, false, 300);
    }

    /** 10,000 fixed shapes, for rays. */
    private Stage colliders() {
        pieces.addAll(new Mixture().scatter(10_000, 45));
        return finish(false, true, 0);
    }

    /** y = sin(x / 4) cos(z / 4), on unit cells over ± 50. */
    private static TriMesh hills() {
        int side = 101;
        double[] vertices = new double[3 * side * side];
        var faces = IntStream.builder();
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int corner = row * side + column;
                vertices[3 * corner] = column - 50;
                vertices[3 * corner + 1] = StrictMath.sin((column - 50) / 4.0) * StrictMath.cos((row - 50) / 4.0);
                vertices[3 * corner + 2] = row - 50;
                if (row + 1 < side && column + 1 < side) {
                    faces.add(corner).add(corner + side).add(corner + 1);
                    faces.add(corner + 1).add(corner + side).add(corner + side + 1);
                }
            }
        }
        return TriMesh.of(vertices, faces.build().toArray());
    }

    /** Its top is at y = 0. */
    private void addSlab(double reach) {
        add(new Cuboid(reach, 1, reach), 0, -1, 0, true);
    }

    private void addPyramid(int base, double x, double z) {
        for (int level = 0; level < base; level++) {
            for (int box = 0; box < base - level; box++) {
                add(BOX, x + box - (base - level - 1) / 2.0, level + 0.5, z, false);
            }
        }
    }

    private int add(Shape shape, double x, double y, double z, boolean fixed) {
        pieces.add(new Piece(shape, at(new Vec3(x, y, z)), fixed));
        return pieces.size() - 1;
    }

    private Stage finish(boolean planar, boolean standing, int steps) {
        return new Stage(planar, standing, steps, pieces, links, walkers);
    }
}
