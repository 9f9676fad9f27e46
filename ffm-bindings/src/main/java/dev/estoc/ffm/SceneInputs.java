package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_collider_predicate;
import dev.estoc.ffm.generated.estoc_scene_h;
import dev.estoc.ffm.generated.estoc_scene_options;
import dev.estoc.world.BodyKind;
import dev.estoc.world.SceneOptions;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Reads the arguments of scene queries. */
final class SceneInputs {
    private static final int ALL_BITS = 2 * estoc_scene_h.ESTOC_WITHOUT_NON_SENSORS() - 1;

    private SceneInputs() {}

    /** An {@code estoc_scene_options} or null, whose ids mean something only with a world. */
    record Filters(@Nullable MemorySegment struct) {
        /** For the world, or in 2D the one that it wraps. */
        SceneOptions spatial(HostWorld world) {
            if (struct == null) {
                return SceneOptions.DEFAULT;
            }
            SceneOptions options = read(world, struct);
            return hasPredicate(struct) ? options.withPredicate(collider -> ask(struct, collider.id())) : options;
        }

        SceneOptions planar(HostWorld world) {
            SceneOptions options = spatial(world);
            return struct != null && hasPredicate(struct)
                    ? options.withPredicate2(collider -> ask(struct, collider.id()))
                    : options;
        }
    }

    static Filters sceneOptions(String name, MemorySegment given) {
        return new Filters(Inputs.isNull(given) ? null : Inputs.current(name, given, estoc_scene_options.sizeof()));
    }

    /** Other threads never call a predicate: if it read the world, it could wait behind an edit that waits for this call. */
    private static SceneOptions read(HostWorld world, MemorySegment struct) {
        int without = estoc_scene_options.without(struct);
        if ((without & ~ALL_BITS) != 0) {
            throw new IllegalArgumentException("without is " + without + ", but must be made of ESTOC_WITHOUT bits");
        }
        SceneOptions options = SceneOptions.DEFAULT
                .withGroups(estoc_scene_options.groups(struct))
                .withMask(estoc_scene_options.mask(struct))
                .withThreads(estoc_scene_options.threads(struct))
                .withProgress(Inputs.progress(estoc_scene_options.progress(struct), estoc_scene_options.user(struct)));
        if (without != 0) {
            options = options.withSensors((without & estoc_scene_h.ESTOC_WITHOUT_SENSORS()) == 0)
                    .withNonSensors((without & estoc_scene_h.ESTOC_WITHOUT_NON_SENSORS()) == 0)
                    .withKinds(WorldInputs.KINDS.stream()
                            .filter(kind -> (without >> WorldInputs.KINDS.indexOf(kind) & 1) == 0)
                            .toArray(BodyKind[]::new));
        }
        long body = estoc_scene_options.excluded_body(struct);
        long collider = estoc_scene_options.excluded_collider(struct);
        options = body == 0 ? options : options.excluding(WorldInputs.body(world, "the excluded body", body));
        options = collider == 0
                ? options
                : options.excluding(WorldInputs.collider(world, "the excluded collider", collider));
        options = hasPredicate(struct) ? options.withThreads(1) : options;
        return Inputs.solid(estoc_scene_options.solid(struct))
                .map(options::withSolid)
                .orElse(options);
    }

    private static boolean hasPredicate(MemorySegment struct) {
        return !Inputs.isNull(estoc_scene_options.predicate(struct));
    }

    private static boolean ask(MemorySegment struct, long collider) {
        return estoc_collider_predicate.invoke(
                estoc_scene_options.predicate(struct), collider, estoc_scene_options.user(struct));
    }

    /** The buffer for a batch's colliders, if there is one. */
    static @Nullable MemorySegment rows(MemorySegment colliders, long count) {
        return Inputs.isNull(colliders) ? null : Inputs.buffer("colliders", colliders, count, Integer.BYTES);
    }
}
