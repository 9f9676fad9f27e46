package dev.estoc.control;

import dev.estoc.control.engine.Gait;
import dev.estoc.control.engine.Roaming;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.shape.Shape;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.Body;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import java.util.Objects;

/**
 * Moves a convex shape through a world as a walking character: it slides along walls, climbs slopes and steps, keeps to the
 * ground, rides platforms and pushes dynamic bodies. The caller adds gravity and jumps to the translation.
 *
 * <p>It is immutable and keeps nothing from move to move, so one serves any number of characters and worlds. Start from
 * {@link #DEFAULT}. A move comes before the step of length {@code dt} that it belongs to, and after the platforms have been
 * given their velocities or targets. With a {@code dt} of 0, nothing is ridden or pushed.
 */
public final class CharacterController {
    /** For a person, in metres: up is +Y, the skin 0.01, slopes up to 45°, steps and snaps up to 0.3, pushes up to 500. */
    public static final CharacterController DEFAULT = new CharacterController(Gait.DEFAULT, SceneOptions.DEFAULT);

    private final Roaming roaming;
    private final Gait gait;

    private CharacterController(Gait gait, SceneOptions filter) {
        this.gait = gait;
        roaming = new Roaming(gait, filter);
    }

    private CharacterController with(Gait changed) {
        return new CharacterController(changed, roaming.filter());
    }

    /** Sets the direction that is up. It need not be unit. */
    public CharacterController withUp(Vec3 up) {
        return with(gait.withUp(up));
    }

    /** Sets the gap that the character keeps from everything. It is positive, and a few hundredths of its width. */
    public CharacterController withSkin(double skin) {
        return with(gait.withSkin(skin));
    }

    /** Sets the steepest slope that it can climb and stand on, in radians, up to 89°. */
    public CharacterController withMaxSlope(double maxSlope) {
        return with(gait.withMaxSlope(maxSlope));
    }

    /** Sets the highest step that it climbs. 0 turns stepping off. */
    public CharacterController withStepHeight(double stepHeight) {
        return with(gait.withStepHeight(stepHeight));
    }

    /** Sets how far it follows ground that drops away, as on the way down stairs. 0 turns snapping off. */
    public CharacterController withSnapDistance(double snapDistance) {
        return with(gait.withSnapDistance(snapDistance));
    }

    /** Sets the greatest force with which it brings a dynamic body in its way up to its own speed. 0 turns pushing off. */
    public CharacterController withPushForce(double pushForce) {
        return with(gait.withPushForce(pushForce));
    }

    /** Sets the mass whose weight presses on a dynamic body that it stands on. The default is 0. */
    public CharacterController withMass(double mass) {
        return with(gait.withMass(mass));
    }

    /**
     * Makes it pass through the colliders that a scene query would not see. It always passes through sensors, and with a
     * body, through what that body's collider does.
     */
    public CharacterController withFilter(SceneOptions filter) {
        return new CharacterController(gait, Objects.requireNonNull(filter, "filter"));
    }

    /** Returns the unit vector that is up. */
    public Vec3 up() {
        return gait.up();
    }

    /** Returns the gap that it keeps. */
    public double skin() {
        return gait.skin();
    }

    /** Returns the steepest slope, in radians. */
    public double maxSlope() {
        return gait.maxSlope();
    }

    /** Returns the highest step. */
    public double stepHeight() {
        return gait.stepHeight();
    }

    /** Returns how far it follows the ground down. */
    public double snapDistance() {
        return gait.snapDistance();
    }

    /** Returns the greatest force of a push. */
    public double pushForce() {
        return gait.pushForce();
    }

    /** Returns the mass that presses on the ground. */
    public double mass() {
        return gait.mass();
    }

    /**
     * Moves a kinematic body by giving it a target, which it reaches in the next step. A target that it has already keeps
     * its rotation.
     *
     * @throws IllegalArgumentException unless the body is kinematic, and has one convex collider besides any sensors
     */
    public CharacterMove move(Body body, Vec3 translation, double dt) {
        return roaming.move(body, translation, dt);
    }

    /**
     * Works out the move of a shape that is not in the world. The caller keeps the new position.
     *
     * @throws IllegalArgumentException if the shape is not convex
     */
    public CharacterMove move(World world, Shape shape, Pose pose, Vec3 translation, double dt) {
        return roaming.move(world, Geometry.of(shape), pose, translation, dt);
    }

    /**
     * Moves the bodies in some rows, each in turn as {@link #move(Body, Vec3, double)} does. One translation may stand for
     * all. Nothing changes if an argument is refused.
     */
    public void moveAll(World world, int[] rows, Reals translations, double dt, CharacterBuffers results) {
        roaming.moveAll(world, rows, translations, dt, results);
    }

    /**
     * Works out the moves of many characters of one shape and rotation, which pass through each other. It takes its thread
     * limit and its progress from the filter, and otherwise the world's limit. One translation may stand for all. Nothing changes if an argument is refused.
     */
    public void moveAll(
            World world,
            Shape shape,
            Quat rotation,
            Reals positions,
            Reals translations,
            double dt,
            CharacterBuffers results) {
        roaming.moveAll(world, Geometry.of(shape), rotation, positions, translations, dt, results);
    }
}
