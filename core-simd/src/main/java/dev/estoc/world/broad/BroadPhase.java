package dev.estoc.world.broad;

import dev.estoc.internal.Crew;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds which colliders' fat boxes overlap, and serves scene queries. Being told of a change costs next to nothing: the
 * work waits for the next step or query. No answer depends on the order of earlier changes or queries.
 */
public final class BroadPhase {
    private final List<ColliderState> all = new ArrayList<>();
    private final List<ColliderState> changed = new ArrayList<>();

    public BroadPhase(int dimensions) {}

    public void add(ColliderState collider) {
        all.add(collider);
        changed.add(collider);
    }

    public void remove(ColliderState collider) {
        all.remove(collider);
        changed.removeIf(collider::equals);
    }

    /** Its fat box changed, or what it may pair with did. */
    public void changed(ColliderState collider) {
        changed.add(collider);
    }

    /**
     * Shows the sink, on the calling thread, each two colliders whose fat boxes overlap and of which one was added or
     * changed since the last call. It may repeat a pair, and leave out one that exists or that has two fixed bodies.
     */
    public void findPairs(Crew crew, java.util.function.BiConsumer<ColliderState, ColliderState> sink) {
        for (ColliderState collider : changed) {
            for (ColliderState other : all) {
                if (other.id != collider.id && collider.fat.overlaps(other.fat)) {
                    sink.accept(collider, other);
                }
            }
        }
        changed.clear();
    }

    /** Shows each collider whose fat box overlaps a box, in no fixed order, until the visitor returns false. Any thread may ask. */
    public void visit(Box box, java.util.function.Predicate<ColliderState> visitor) {
        for (ColliderState other : all) {
            if (box.overlaps(other.fat) && !visitor.test(other)) {
                return;
            }
        }
    }
}
