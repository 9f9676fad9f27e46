package dev.estoc.control.engine;

import dev.estoc.world.state.ColliderState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What parts a character from one convex piece of a collider. Points are relative to where its move began. */
public class Gap {
    /** The unit normal toward the character. */
    public final Arrow normal = new Arrow();

    /** The point of the collider that is nearest. */
    public final Arrow point = new Arrow();

    public int part;

    /** It is negative where they overlap. */
    double distance;

    @Nullable
    ColliderState collider;

    Gap() {}

    public final ColliderState collider() {
        return Objects.requireNonNull(collider);
    }

    final void set(Gap other) {
        normal.set(other.normal);
        point.set(other.point);
        part = other.part;
        distance = other.distance;
        collider = other.collider;
    }
}
