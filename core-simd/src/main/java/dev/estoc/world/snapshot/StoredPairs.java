package dev.estoc.world.snapshot;

import dev.estoc.world.engine.Pairing;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Tape;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Lists of pairs: a count, and for each pair the rows of its colliders and then its own fields. They are in order. */
final class StoredPairs {
    private final WorldState world;
    private final Tape tape;

    StoredPairs(WorldState world, Tape tape) {
        this.world = world;
        this.tape = tape;
    }

    /** Writes the chosen pairs, or else reads some and links those that the world lacks. */
    void transfer(Predicate<PairState> chosen, Consumer<PairState> fields) {
        if (tape.isReading()) {
            read(fields);
            return;
        }
        List<PairState> pairs = new ArrayList<>();
        for (ColliderState collider : world.colliders.rows()) {
            for (int at = 0; at < collider.pairs.count; at++) {
                if (collider.pairs.otherIds[at] > collider.id && chosen.test(collider.pairs.pairs[at])) {
                    pairs.add(collider.pairs.pairs[at]);
                }
            }
        }
        tape.bits(pairs.size());
        for (PairState pair : pairs) {
            tape.bits(pair.a.row);
            tape.bits(pair.b.row);
            fields.accept(pair);
        }
    }

    private void read(Consumer<PairState> fields) {
        List<ColliderState> colliders = world.colliders.rows();
        int first = 0;
        int second = 0;
        for (int left = tape.count("the count of pairs", 0, 2 * Integer.BYTES); left > 0; left--) {
            int before = first;
            first = tape.whole("a pair's first collider", 0, first, colliders.size() - 1);
            second = tape.whole(
                    "a pair's second collider", 0, (first == before ? second : first) + 1, colliders.size() - 1);
            ColliderState a = colliders.get(first);
            ColliderState b = colliders.get(second);
            tape.require(a.present && b.present && Pairing.allows(a, b), "two colliders that cannot meet are a pair");
            PairState pair = a.pairs.find(b.id);
            if (pair == null) {
                pair = new PairState(a, b);
                Pairing.link(world, pair);
            }
            fields.accept(pair);
        }
    }
}
