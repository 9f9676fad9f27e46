package dev.estoc.control.engine;

import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.ColliderState;

/**
 * A convex piece of a collider near a character. Their distance is convex in the character's position, so the plane of
 * the last measurement bounds it from below everywhere, and most sweeps need no other.
 */
abstract class Obstacle extends Gap {
    /** Where the character was when the gap was set. */
    final Arrow seenFrom = new Arrow();

    /** Whether the gap was measured there. If not, its distance is only a lower bound, and it has no point. */
    boolean measured;

    /** Whether the character has failed to get clear of it. */
    boolean pinning;

    /** Starts with nothing known. */
    final void reset(ColliderState collider, int part) {
        this.collider = collider;
        this.part = part;
        normal.clear();
        seenFrom.clear();
        distance = -Double.MAX_VALUE;
        measured = false;
        pinning = false;
    }

    /** The least that the distance can be when the character is at a position. */
    final double bound(Arrow at) {
        return distance
                + Rigid.dot(normal.x, normal.y, normal.z, at.x - seenFrom.x, at.y - seenFrom.y, at.z - seenFrom.z);
    }

    /** Makes the gap that of the character at a position, and returns its distance. */
    final double measure(Arrow at) {
        if (!measured || !seenFrom.same(at)) {
            measure(at, false, this);
            seenFrom.set(at);
            measured = true;
        }
        return distance;
    }

    /** Sets the distance, the normal and the point of a gap: to the character at a position, or to that point alone. */
    abstract void measure(Arrow at, boolean pointAlone, Gap into);

    /** Lets go of the collider and its shape. */
    void release() {
        collider = null;
    }
}
