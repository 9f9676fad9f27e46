package dev.estoc.control.engine;

import dev.estoc.internal.Scratch;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.BodyKind;
import dev.estoc.world.engine.Edits;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.WorldState;
import java.util.function.Consumer;

/** Moves one character, with a body or without, and acts on the world. An instance is one thread's scratch space. */
final class Characters {
    private static final Scratch<Characters> PLANAR = new Scratch<>(() -> new Characters(2));
    private static final Scratch<Characters> SPATIAL = new Scratch<>(() -> new Characters(3));

    /** Holds the results of the last move. */
    final Walker walker;

    final Pushes pushes = new Pushes();

    private Characters(int dimensions) {
        walker = new Walker(dimensions);
    }

    /** Lends an instance for the length of some work. */
    static void use(WorldState world, Consumer<Characters> work) {
        (world.dimensions == 2 ? PLANAR : SPATIAL).use(characters -> {
            work.accept(characters);
            characters.walker.release();
        });
    }

    /** Refuses a shape that a character cannot have. */
    static Geometry convex(String name, Geometry shape) {
        if (!(shape instanceof Convex || shape instanceof Convex2)) {
            throw new IllegalArgumentException(
                    name + " is not convex: give the character a capsule, or its convex hull");
        }
        return shape;
    }

    /** The one solid collider of a body that can be a character. */
    static ColliderState colliderOf(BodyState body) {
        ColliderState found = null;
        int solid = 0;
        for (int at = 0; at < body.colliders.size(); at++) {
            ColliderState collider = body.colliders.get(at);
            if (collider.enabled && !collider.sensor) {
                found = collider;
                solid++;
            }
        }
        if (body.kind != BodyKind.KINEMATIC || found == null || solid > 1) {
            throw new IllegalArgumentException("body " + body.id + " is " + body.kind + " with " + solid
                    + " solid colliders, but a character's must be KINEMATIC with one, besides any sensors");
        }
        convex("the shape of the body's collider", found.geometry);
        return found;
    }

    /** Moves a shape from the walker's start by its wish, and pushes what it meets. */
    void move(Outing outing, Geometry shape) {
        walker.move(outing, shape, null);
        pushes.note(outing, walker);
        pushes.apply(outing);
    }

    /** Moves a collider by the walker's wish, pushes what it meets, and returns the target that it gave the body. */
    Pose move(Outing outing, ColliderState collider) {
        BodyState body = collider.body;
        walker.start.set(collider.pose);
        walker.move(outing, collider.geometry, collider);
        pushes.note(outing, walker);
        pushes.apply(outing);
        Arrow moved = walker.moved;
        Pose target = new Pose(
                new Vec3(body.x + moved.x, body.y + moved.y, body.z + moved.z),
                body.target == null ? body.rotation() : body.target.rotation());
        Edits.setTarget(outing.world(), body, target);
        return target;
    }
}
