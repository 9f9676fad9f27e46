package dev.estoc.world;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.Collider2;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.scene.Criteria;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Which colliders a scene query sees, and how it runs, in either dimension. It is immutable: start from {@link #DEFAULT}, and
 * change it with its methods. A collider must pass every filter.
 */
public final class SceneOptions {
    /** Every enabled collider, sensors too, each solid or hollow as its shape is by default, on the default threads. */
    public static final SceneOptions DEFAULT = new SceneOptions(new Criteria());

    final Criteria criteria;

    private SceneOptions(Criteria criteria) {
        this.criteria = criteria;
    }

    private SceneOptions with(Consumer<Criteria> change) {
        Criteria changed = criteria.copy();
        change.accept(changed);
        return new SceneOptions(changed);
    }

    /** Sees only the colliders of these kinds of body. One without a body counts as fixed. */
    public SceneOptions withKinds(BodyKind... kinds) {
        return with(changed ->
                changed.kinds = Stream.of(kinds).mapToInt(Criteria::bit).reduce(0, (a, b) -> a | b));
    }

    /** Says whether sensors are seen. */
    public SceneOptions withSensors(boolean seen) {
        return with(changed -> changed.sensors = seen);
    }

    /** Says whether the colliders that are not sensors are seen. */
    public SceneOptions withNonSensors(boolean seen) {
        return with(changed -> changed.nonSensors = seen);
    }

    /** Sees only colliders whose groups share a bit with a mask. With every bit set, it sees those in no group too. */
    public SceneOptions withMask(int mask) {
        return with(changed -> changed.mask = mask);
    }

    /** Sees only colliders whose mask shares a bit with these groups. With every bit set, it sees an empty mask too. */
    public SceneOptions withGroups(int groups) {
        return with(changed -> changed.groups = groups);
    }

    /** Leaves out the colliders of a body, in place of any body named before. A query refuses a stale or foreign one. */
    public SceneOptions excluding(Body body) {
        return with(changed -> changed.body = Objects.requireNonNull(body, "body"));
    }

    /** As {@link #excluding(Body)}, in the plane. */
    public SceneOptions excluding(Body2 body) {
        return excluding(Handles.spatial(Objects.requireNonNull(body, "body")));
    }

    /** Leaves out a collider, in place of any collider named before. A query refuses a stale or foreign one. */
    public SceneOptions excluding(Collider collider) {
        return with(changed -> changed.collider = Objects.requireNonNull(collider, "collider"));
    }

    /** As {@link #excluding(Collider)}, in the plane. */
    public SceneOptions excluding(Collider2 collider) {
        return excluding(Handles.spatial(Objects.requireNonNull(collider, "collider")));
    }

    /**
     * Sees only the colliders that a predicate accepts. It is asked about some of those that pass the other filters, in no
     * fixed order, and in a batch from several threads at once. It may query the world, but not add, move or remove a collider.
     */
    public SceneOptions withPredicate(Predicate<Collider> predicate) {
        return with(changed -> {
            changed.predicate = Objects.requireNonNull(predicate, "predicate");
            changed.predicate2 = null;
        });
    }

    /** As {@link #withPredicate}, in the plane. */
    public SceneOptions withPredicate2(Predicate<Collider2> predicate) {
        return with(changed -> {
            changed.predicate = null;
            changed.predicate2 = Objects.requireNonNull(predicate, "predicate");
        });
    }

    /**
     * Says whether the inside belongs to each collider. From inside, a solid one gives a ray t = 0 and a point itself, and a
     * hollow one its surface. For overlaps and shape casts it says only whether closed meshes and outlines are solid.
     */
    public SceneOptions withSolid(boolean solid) {
        return with(changed -> changed.solid = solid);
    }

    /** Limits a batch's threads, the caller's included; 0 means {@link dev.estoc.Estoc#threads}. */
    public SceneOptions withThreads(int threads) {
        return with(changed -> changed.threads = Workers.checkThreads(threads));
    }

    /** Follows a batch. A cancelled batch leaves its outputs partly written. */
    public SceneOptions withProgress(Progress progress) {
        return with(changed -> changed.progress = Objects.requireNonNull(progress, "progress"));
    }
}
