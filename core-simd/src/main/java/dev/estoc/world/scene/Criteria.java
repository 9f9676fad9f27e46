package dev.estoc.world.scene;

import dev.estoc.Progress;
import dev.estoc.planar.world.Collider2;
import dev.estoc.planar.world.World2;
import dev.estoc.world.Body;
import dev.estoc.world.BodyKind;
import dev.estoc.world.Collider;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.handle.Handles;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a {@link SceneOptions} holds. Nothing changes it once it is in one. */
public final class Criteria {
    private static final VarHandle OF_OPTIONS;

    static {
        try {
            OF_OPTIONS = MethodHandles.privateLookupIn(SceneOptions.class, MethodHandles.lookup())
                    .findVarHandle(SceneOptions.class, "criteria", Criteria.class);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("SceneOptions has no criteria", failure);
        }
    }

    /** A {@link #bit} for each kind of body that is seen. */
    public int kinds = -1;

    public boolean sensors = true;
    public boolean nonSensors = true;
    public int groups = -1;
    public int mask = -1;
    public @Nullable Body body;
    public @Nullable Collider collider;
    public @Nullable Predicate<Collider> predicate;
    public @Nullable Predicate<Collider2> predicate2;
    public @Nullable Boolean solid;
    public int threads;
    public Progress progress = Progress.NONE;

    public Criteria() {}

    public static Criteria of(SceneOptions options) {
        return (Criteria) OF_OPTIONS.get(Objects.requireNonNull(options, "options"));
    }

    /** The options that mean the same to the world of space that a world of the plane wraps. */
    public static SceneOptions lift(SceneOptions options, World2 world) {
        Criteria criteria = of(options);
        if (criteria.predicate != null) {
            throw new IllegalArgumentException("options has a predicate for 3D colliders: set one with withPredicate2");
        }
        Predicate<Collider2> planar = criteria.predicate2;
        return planar == null
                ? options
                : options.withPredicate(collider -> planar.test(Handles.planar(world, collider)));
    }

    @SuppressWarnings("EnumOrdinal") // The bits are never stored.
    public static int bit(BodyKind kind) {
        return 1 << kind.ordinal();
    }

    public Criteria copy() {
        Criteria copy = new Criteria();
        copy.kinds = kinds;
        copy.sensors = sensors;
        copy.nonSensors = nonSensors;
        copy.groups = groups;
        copy.mask = mask;
        copy.body = body;
        copy.collider = collider;
        copy.predicate = predicate;
        copy.predicate2 = predicate2;
        copy.solid = solid;
        copy.threads = threads;
        copy.progress = progress;
        return copy;
    }
}
