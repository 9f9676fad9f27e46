package dev.estoc.planar.control;

import dev.estoc.control.CharacterBuffers;
import dev.estoc.control.CharacterContact;
import dev.estoc.control.CharacterController;
import dev.estoc.control.CharacterMove;
import dev.estoc.control.engine.Roaming;
import dev.estoc.math.Quat;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.World2;
import dev.estoc.query.Reals;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.scene.Criteria;
import java.util.Objects;
import java.util.function.Function;

/** The {@link CharacterController} of the plane, which says what each method does. */
public final class CharacterController2 {
    /** For a person, in metres, as {@link CharacterController#DEFAULT} is. */
    public static final CharacterController2 DEFAULT =
            new CharacterController2(CharacterController.DEFAULT, SceneOptions.DEFAULT);

    private final CharacterController spatial;
    private final SceneOptions filter;

    private CharacterController2(CharacterController spatial, SceneOptions filter) {
        this.spatial = spatial;
        this.filter = filter;
    }

    /** Sets the direction that is up. It need not be unit. */
    public CharacterController2 withUp(Vec2 up) {
        return new CharacterController2(spatial.withUp(Flat.lift(up)), filter);
    }

    /** Sets the gap that the character keeps from everything. */
    public CharacterController2 withSkin(double skin) {
        return new CharacterController2(spatial.withSkin(skin), filter);
    }

    /** Sets the steepest slope that it can climb and stand on, in radians. */
    public CharacterController2 withMaxSlope(double maxSlope) {
        return new CharacterController2(spatial.withMaxSlope(maxSlope), filter);
    }

    /** Sets the highest step that it climbs. */
    public CharacterController2 withStepHeight(double stepHeight) {
        return new CharacterController2(spatial.withStepHeight(stepHeight), filter);
    }

    /** Sets how far it follows ground that drops away. */
    public CharacterController2 withSnapDistance(double snapDistance) {
        return new CharacterController2(spatial.withSnapDistance(snapDistance), filter);
    }

    /** Sets the greatest force with which it pushes a dynamic body. */
    public CharacterController2 withPushForce(double pushForce) {
        return new CharacterController2(spatial.withPushForce(pushForce), filter);
    }

    /** Sets the mass whose weight presses on a dynamic body that it stands on. */
    public CharacterController2 withMass(double mass) {
        return new CharacterController2(spatial.withMass(mass), filter);
    }

    /** Makes it pass through the colliders that a scene query would not see. */
    public CharacterController2 withFilter(SceneOptions filter) {
        return new CharacterController2(spatial, Objects.requireNonNull(filter, "filter"));
    }

    /** Returns the unit vector that is up. */
    public Vec2 up() {
        return Flat.drop(spatial.up());
    }

    /** Returns the gap that it keeps. */
    public double skin() {
        return spatial.skin();
    }

    /** Returns the steepest slope, in radians. */
    public double maxSlope() {
        return spatial.maxSlope();
    }

    /** Returns the highest step. */
    public double stepHeight() {
        return spatial.stepHeight();
    }

    /** Returns how far it follows the ground down. */
    public double snapDistance() {
        return spatial.snapDistance();
    }

    /** Returns the greatest force of a push. */
    public double pushForce() {
        return spatial.pushForce();
    }

    /** Returns the mass that presses on the ground. */
    public double mass() {
        return spatial.mass();
    }

    /** Moves a kinematic body that has one convex collider, by giving it a target. */
    public CharacterMove2 move(Body2 body, Vec2 translation, double dt) {
        World2 world = body.world();
        return drop(world, in(world).move(Handles.spatial(body), Flat.lift(translation), dt));
    }

    /** Works out the move of a convex shape that is not in the world. */
    public CharacterMove2 move(World2 world, Shape2 shape, Pose2 pose, Vec2 translation, double dt) {
        return drop(
                world,
                Roaming.of(in(world))
                        .move(
                                Handles.spatial(world),
                                Geometry2.of(shape),
                                Flat.lift(pose),
                                Flat.lift(translation),
                                dt));
    }

    /** Moves the bodies in some rows, each in turn. */
    public void moveAll(World2 world, int[] rows, Reals translations, double dt, CharacterBuffers results) {
        in(world).moveAll(Handles.spatial(world), rows, translations, dt, results);
    }

    /** Works out the moves of many characters of one shape and rotation, which pass through each other. */
    public void moveAll(
            World2 world,
            Shape2 shape,
            Rot2 rotation,
            Reals positions,
            Reals translations,
            double dt,
            CharacterBuffers results) {
        Quat turn = Flat.lift(new Pose2(Vec2.ZERO, rotation)).rotation();
        Roaming.of(in(world))
                .moveAll(Handles.spatial(world), Geometry2.of(shape), turn, positions, translations, dt, results);
    }

    private CharacterController in(World2 world) {
        return spatial.withFilter(Criteria.lift(filter, world));
    }

    private static CharacterMove2 drop(World2 world, CharacterMove move) {
        Function<CharacterContact, CharacterContact2> flatten = contact -> new CharacterContact2(
                Handles.planar(world, contact.collider()),
                contact.part(),
                Flat.drop(contact.point()),
                Flat.drop(contact.normal()));
        return new CharacterMove2(
                Flat.drop(move.position()),
                Flat.drop(move.translation()),
                move.ground().map(flatten),
                Flat.drop(move.groundVelocity()),
                move.sliding(),
                move.stuck(),
                move.contacts().stream().map(flatten).toList());
    }
}
