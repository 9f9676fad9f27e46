package dev.estoc.ffm;

import dev.estoc.world.ColliderLists;
import dev.estoc.world.SceneHitLists;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Writes the lists of scene queries. */
final class SceneOutputs {
    private SceneOutputs() {}

    /** What a visit shows, up to a number that is 0 for all. */
    static <T> List<T> upTo(int most, Consumer<Predicate<T>> visit) {
        if (most < 0) {
            throw new IllegalArgumentException("most must be at least 0, but is " + most);
        }
        List<T> found = new ArrayList<>();
        visit.accept(value -> found.add(value) && found.size() != most);
        return found;
    }

    static void lists(MemorySegment offsets, MemorySegment colliders, ColliderLists found) {
        Outputs.array(offsets, found.offsets());
        Outputs.array(colliders, found.colliders());
    }

    static void hits(
            MemorySegment offsets, MemorySegment colliders, MemorySegment t, MemorySegment parts, SceneHitLists found) {
        lists(offsets, colliders, new ColliderLists(found.offsets(), found.colliders()));
        Outputs.array(t, found.t());
        Outputs.array(parts, found.parts());
    }
}
