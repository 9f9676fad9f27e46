package dev.estoc.world.state;

import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.BodyKind;
import dev.estoc.world.broad.BroadPhase;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that a world is, in either dimension. {@code Edits} changes it and {@code Stepper} advances it. */
public final class WorldState {
    public final int dimensions;
    public final Settings settings = new Settings();
    public final Table<BodyState> bodies = new Table<>("body");
    public final Table<ColliderState> colliders = new Table<>("collider");
    public final Table<JointState> joints = new Table<>("joint");
    public final EventLog events = new EventLog();
    public final BroadPhase broadPhase;

    /** The fixed body at the origin that colliders without a body belong to. It is in no table, and lists no colliders. */
    public final BodyState ground = new BodyState();

    /** Every awake body. Until {@link #awakeStale} is cleared it is in no order, with repeats and some that are not awake. */
    public final List<BodyState> awake = new ArrayList<>();

    public boolean awakeStale;

    /** Whether a pair has come or gone, or a body has woken or fallen asleep, since a step listed the active pairs. */
    public boolean pairsStale;

    /** Whether a joint or a body has changed, or a body has woken or fallen asleep, since a step listed the joints. */
    public boolean jointsStale;

    /** The shapes whose memory their user can free, with the number of colliders that have each. */
    public final IdentityHashMap<Geometry, Integer> perishable = new IdentityHashMap<>();

    /** The steps taken, and the length of the last, to which the stored impulses belong. It is 0 before the first. */
    public long steps;

    public double lastDt;

    /** The substeps of the last step. */
    public int lastSubsteps = 1;

    /** Changes whenever a collider comes, goes or moves. */
    public long version;

    /** Whether a step is running, in which a hook must not edit. */
    public boolean stepping;

    /** Whether it came from a snapshot, and so takes the handles of other worlds whose ids are live in it. */
    public boolean restored;

    /** The limit for steps, or 0 for the default. It changes no result, and is not stored. */
    public int threads;

    /**
     * Sees each hooked pair that has manifolds, on the stepping thread, before the solver does. It may change the manifolds
     * and set {@link PairState#ignored}.
     */
    public @Nullable Consumer<PairState> hook;

    public WorldState(int dimensions) {
        this.dimensions = dimensions;
        broadPhase = new BroadPhase(dimensions);
        ground.kind = BodyKind.FIXED;
    }

    /** Throws if a step is running. */
    public void checkEditable() {
        if (stepping) {
            throw new IllegalStateException(
                    "a world cannot be changed or stepped during its step: note what the hook found, and act afterwards");
        }
    }

    /** The mask of the axes that its bodies lack. */
    public int missingAxes() {
        return dimensions == 2 ? BodyState.OUT_OF_PLANE : 0;
    }
}
