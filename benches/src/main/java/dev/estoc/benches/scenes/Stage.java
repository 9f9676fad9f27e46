package dev.estoc.benches.scenes;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Shape;
import java.util.List;
import java.util.stream.Stream;

/**
 * A scene as data. Gravity is 9.81 along -Y, every density is 1, and nothing sleeps.
 *
 * @param planar whether it lies in the plane z = 0, where a ball stands for a disc and a cuboid for a rectangle
 * @param standing whether its bodies should stay where they start
 */
public record Stage(
        boolean planar, boolean standing, int steps, List<Piece> pieces, List<Link> links, List<Walker> walkers) {
    /** Seconds a step. */
    public static final double DT = 1.0 / 60;

    public static final int SUBSTEPS = 4;
    public static final double GRAVITY = 9.81;
    public static final double FRICTION = 0.5;

    /** A body with one collider. */
    public record Piece(Shape shape, Pose pose, boolean fixed) {}

    /**
     * A joint between two pieces, at a frame in world space.
     *
     * @param lower with {@code upper}, the limits of turning about the frame's X, or infinite
     * @param cone how far the X axes may part: 0 for a revolute joint, or infinite
     * @param contacts whether the two pieces collide
     */
    public record Link(int first, int second, Pose frame, double lower, double upper, double cone, boolean contacts) {
        static Link free(int first, int second, Vec3 anchor, boolean contacts) {
            double none = Double.POSITIVE_INFINITY;
            return new Link(first, second, Stages.at(anchor), -none, none, none, contacts);
        }
    }

    /** A character. It is no part of the world, so characters pass through each other. */
    public record Walker(Shape shape, Pose pose, Vec3 velocity) {
        /** The distance that it keeps from what it touches. */
        public static final double GAP = 0.02;

        public static final double STEP_HEIGHT = 0.3;
        public static final double SNAP_DISTANCE = 0.3;

        /** What it is asked to move by in each step: its walk, and a step's fall from rest. */
        public Vec3 translation() {
            return velocity.sub(Vec3.Y.scale(GRAVITY * DT)).scale(DT);
        }
    }

    /** The pieces, then the walkers as pieces: the order in which an engine reports poses. */
    public List<Piece> everything() {
        return Stream.concat(
                        pieces.stream(),
                        walkers.stream().map(walker -> new Piece(walker.shape(), walker.pose(), false)))
                .toList();
    }

    /** Each shape once, since engines share them between bodies. */
    public List<Shape> shapes() {
        return everything().stream().map(Piece::shape).distinct().toList();
    }
}
