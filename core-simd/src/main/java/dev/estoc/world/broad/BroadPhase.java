package dev.estoc.world.broad;

import dev.estoc.internal.Crew;
import dev.estoc.world.BodyKind;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * Finds which colliders' fat boxes overlap, and serves scene queries. Being told of a change costs next to nothing: the
 * work waits for the next step or query. No answer depends on the order of earlier changes or queries.
 *
 * <p>The colliders of fixed bodies have a tree of their own, which moving ones never disturb. A collider's proxy is twice
 * its item, plus 1 in that tree.
 */
public final class BroadPhase {
    public final RayIndex.Cache rayIndex = new RayIndex.Cache();

    final Layer fixed;
    final Layer moving;

    private final PairSearch pairs;

    /** Whether a tree is out of date. The first of many threads that ask brings them up to date. */
    private volatile boolean stale;

    public BroadPhase(int dimensions) {
        fixed = new Layer(dimensions);
        moving = new Layer(dimensions);
        pairs = new PairSearch(fixed, moving);
    }

    /** Adds a collider that has its id. */
    public void add(ColliderState collider) {
        collider.proxy = isFixed(collider) ? 2 * fixed.add(collider) + 1 : 2 * moving.add(collider);
        spoil();
    }

    public void remove(ColliderState collider) {
        layer(collider).remove(collider.proxy >> 1);
        collider.proxy = -1;
        rayIndex.drop();
        spoil();
    }

    /** Its fat box changed, or what it may pair with did. */
    public void changed(ColliderState collider) {
        if (isFixed(collider) == ((collider.proxy & 1) != 0)) {
            layer(collider).changed(collider.proxy >> 1);
            spoil();
        } else {
            remove(collider);
            add(collider);
        }
    }

    /**
     * Shows the sink, on the calling thread, each two colliders whose fat boxes overlap and of which one was added or
     * changed since the last call. It shows a pair once, in no fixed order, and leaves out one that exists or that has two
     * fixed bodies.
     */
    public void findPairs(Crew crew, BiConsumer<ColliderState, ColliderState> sink) {
        if (fixed.freshCount + moving.freshCount > 0) {
            refresh();
            pairs.find(crew, sink);
        }
    }

    /** Shows each collider whose fat box overlaps a box, in no fixed order, until the visitor returns false. Any thread may ask. */
    public void visit(Box box, Predicate<ColliderState> visitor) {
        if (visitFixed(box, visitor)) {
            visit(moving, box, visitor);
        }
    }

    /** As {@link #visit}, for the colliders of fixed bodies alone. It returns false if the visitor did. */
    public boolean visitFixed(Box box, Predicate<ColliderState> visitor) {
        refresh();
        return visit(fixed, box, visitor);
    }

    private static boolean visit(Layer layer, Box box, Predicate<ColliderState> visitor) {
        return layer.nodes.root == Nodes.NONE || !box.overlaps(box) || visit(layer, layer.nodes.root, box, visitor);
    }

    private static boolean visit(Layer layer, int node, Box box, Predicate<ColliderState> visitor) {
        Nodes nodes = layer.nodes;
        int lanes = nodes.overlaps(node, box.minX, box.minY, box.minZ, box.maxX, box.maxY, box.maxZ);
        for (; lanes != 0; lanes &= lanes - 1) {
            int link = nodes.links[node * Nodes.WIDTH + Integer.numberOfTrailingZeros(lanes)];
            if (!(nodes.leaves[node] ? visitor.test(layer.collider(link)) : visit(layer, link, box, visitor))) {
                return false;
            }
        }
        return true;
    }

    void refresh() {
        if (stale) {
            synchronized (this) {
                if (stale) {
                    fixed.refresh();
                    moving.refresh();
                    stale = false;
                }
            }
        }
    }

    /** Reading the flag is free, and writing it is a fence. */
    private void spoil() {
        if (!stale) {
            stale = true;
        }
    }

    private Layer layer(ColliderState collider) {
        return (collider.proxy & 1) != 0 ? fixed : moving;
    }

    private static boolean isFixed(ColliderState collider) {
        return collider.body.kind == BodyKind.FIXED;
    }
}
