package dev.estoc.properties.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.control.CharacterContact;
import dev.estoc.control.CharacterController;
import dev.estoc.control.CharacterMove;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.pair.Pairs;
import dev.estoc.planar.control.CharacterController2;
import dev.estoc.planar.control.CharacterMove2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.pair.Pairs2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A character and what it walks on, drawn in the plane and built in either dimension, of solids or of one surface. */
final class Course {
    static final double DT = 1.0 / 60;
    static final double SKIN = CharacterController.DEFAULT.skin();

    /** Half the size of the course along z, in space. */
    private static final double DEPTH = 40;

    enum Build {
        SOLIDS,
        MESH,
        POLYGONS,
        POLYLINE
    }

    /** Each is 0.6 wide, and but for the ball, 1.8 tall. */
    @SuppressWarnings("ImmutableEnumChecker") // Shapes are immutable.
    enum Figure {
        CAPSULE(new Capsule(0.6, 0.3), new Capsule2(0.6, 0.3), 0.9),
        BOX(new Cuboid(0.3, 0.9, 0.3), new Cuboid2(0.3, 0.9), 0.9),
        PRISM(new Cylinder(0.9, 0.3), ConvexHull2.of(-0.3, -0.9, 0.3, -0.9, 0.3, 0.6, 0, 0.9, -0.3, 0.6), 0.9),
        BALL(new Ball(0.3), new Ball2(0.3), 0.3);

        final Shape shape;
        final Shape2 shape2;
        final double halfHeight;

        Figure(Shape shape, Shape2 shape2, double halfHeight) {
            this.shape = shape;
            this.shape2 = shape2;
            this.halfHeight = halfHeight;
        }
    }

    final World world = new World();
    final World2 world2 = new World2();
    final Figure figure;
    final boolean flat;
    CharacterController controller = CharacterController.DEFAULT;
    CharacterController2 controller2 = CharacterController2.DEFAULT;

    /** The point under the middle of the character, a skin below it. */
    Vec3 feet = Vec3.ZERO;

    double rising;
    double dt = DT;
    boolean grounded;
    boolean sliding;
    boolean stuck;
    List<Vec3> normals = List.of();

    private final Build build;

    Course(Build build, Figure figure) {
        this.build = build;
        this.figure = figure;
        flat = build == Build.POLYGONS || build == Build.POLYLINE;
    }

    /** Runs a check on an empty course of every build and figure. */
    static void forEach(Consumer<Course> check) {
        List<String> failures = new ArrayList<>();
        for (Build build : Build.values()) {
            for (Figure figure : Figure.values()) {
                Course course = new Course(build, figure);
                try {
                    check.accept(course);
                } catch (AssertionError failure) {
                    failures.add(build + " " + figure + " at " + course.feet + ": "
                            + failure.getMessage().replace('\n', ' '));
                }
            }
        }
        assertThat(failures).withFailMessage("%s", String.join("\n", failures)).isEmpty();
    }

    /** Adds the ground under a line of x, y pairs that runs from left to right. */
    void ground(double... xy) {
        switch (build) {
            case POLYLINE -> world2.addCollider(ColliderDefinition2.of(Polyline2.of(xy)));
            case MESH -> world.addCollider(ColliderDefinition.of(strip(xy)));
            default -> {
                for (int at = 0; at + 2 < xy.length; at += 2) {
                    if (xy[at] < xy[at + 2]) {
                        block(xy[at], -30, xy[at + 2], -30, xy[at + 2], xy[at + 3], xy[at], xy[at + 1]);
                    }
                }
            }
        }
    }

    /** Adds a convex solid. */
    void block(double... xy) {
        if (flat) {
            world2.addCollider(ColliderDefinition2.of(ConvexHull2.of(xy)));
        } else {
            world.addCollider(ColliderDefinition.of(ConvexHull.of(extrude(xy, -DEPTH, DEPTH))));
        }
    }

    private static double[] extrude(double[] xy, double... depths) {
        double[] xyz = new double[xy.length / 2 * 3 * depths.length];
        Arrays.setAll(
                xyz, at -> at % 3 == 2 ? depths[at / 3 % depths.length] : xy[at / 3 / depths.length * 2 + at % 3]);
        return xyz;
    }

    private static TriMesh strip(double[] xy) {
        double[] depths = {-DEPTH, -1, 0, 0.2, 1, DEPTH};
        int across = depths.length;
        int[] faces = IntStream.range(0, (xy.length / 2 - 1) * across)
                .filter(corner -> corner % across < across - 1)
                .flatMap(at -> IntStream.of(at, at + 1, at + across, at + 1, at + across + 1, at + across))
                .toArray();
        return TriMesh.of(extrude(xy, depths), faces);
    }

    /** Adds a shape to the course in space. */
    void add(Shape shape, Pose pose) {
        world.addCollider(ColliderDefinition.of(shape).withLocalPose(pose));
    }

    /** Adds a box with a body, and returns its row. */
    int box(BodyKind kind, double x, double y, double halfX, double halfY) {
        return flat
                ? world2.addBody(
                                BodyDefinition2.DYNAMIC.withKind(kind).withPosition(new Vec2(x, y)),
                                new Cuboid2(halfX, halfY))
                        .row()
                : world.addBody(
                                BodyDefinition.DYNAMIC.withKind(kind).withPosition(new Vec3(x, y, 0)),
                                new Cuboid(halfX, halfY, 0.5))
                        .row();
    }

    void setVelocity(int row, double x, double y) {
        if (flat) {
            world2.bodyAt(row).setVelocity(new Vec2(x, y));
        } else {
            world.bodyAt(row).setVelocity(new Vec3(x, y, 0));
        }
    }

    Vec3 position(int row) {
        return flat ? lift(world2.bodyAt(row).position()) : world.bodyAt(row).position();
    }

    /** Walks at a velocity for some steps, under gravity. In the plane, z is left out. */
    void walk(double x, double z, int steps) {
        for (int step = 0; step < steps; step++) {
            rising -= 9.81 * dt;
            move(new Vec3(x, rising, z).scale(dt));
            rising = grounded ? 0 : rising;
            if (world.bodyCount() > 0) {
                world.step(dt);
            } else if (world2.bodyCount() > 0) {
                world2.step(dt);
            }
        }
    }

    /** Makes one move, and returns how far it went. */
    Vec3 move(Vec3 wish) {
        Vec3 moved;
        if (flat) {
            CharacterMove2 move = controller2.move(world2, figure.shape2, pose2(), new Vec2(wish.x(), wish.y()), dt);
            moved = lift(move.translation());
            note(move.grounded(), move.sliding(), move.stuck());
            normals = move.contacts().stream()
                    .map(contact -> lift(contact.normal()))
                    .toList();
        } else {
            CharacterMove move = controller.move(world, figure.shape, pose(), wish, dt);
            moved = move.translation();
            note(move.grounded(), move.sliding(), move.stuck());
            normals = move.contacts().stream().map(CharacterContact::normal).toList();
        }
        feet = feet.add(moved);
        return moved;
    }

    private void note(boolean grounded, boolean sliding, boolean stuck) {
        this.grounded = grounded;
        this.sliding = sliding;
        this.stuck = stuck;
    }

    /** The least distance from the character to a collider, by the pair queries. */
    double clearance() {
        DoubleStream distances = flat
                ? world2.colliders().stream()
                        .mapToDouble(other -> Pairs2.distance(figure.shape2, pose2(), other.shape(), other.pose()))
                : world.colliders().stream()
                        .mapToDouble(other -> Pairs.distance(figure.shape, pose(), other.shape(), other.pose()));
        return distances.min().orElseThrow();
    }

    /** Checks that pressing on at a velocity moves it no more. */
    void assertStill(double x, double z) {
        Vec3 before = feet;
        for (int step = 0; step < 20; step++) {
            walk(x, z, 1);
            assertThat(feet.distance(before)).as("jitter").isLessThan(1e-6);
        }
    }

    Pose pose() {
        return new Pose(feet.add(new Vec3(0, figure.halfHeight + SKIN, 0)), Quat.IDENTITY);
    }

    private Pose2 pose2() {
        return new Pose2(new Vec2(feet.x(), pose().position().y()), Rot2.IDENTITY);
    }

    private static Vec3 lift(Vec2 vector) {
        return new Vec3(vector.x(), vector.y(), 0);
    }
}
