package dev.estoc.cli.shows;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Shape;
import dev.estoc.world.World;
import java.util.List;
import java.util.function.Supplier;

/**
 * A scene, and how to present it.
 *
 * @param worlds of either dimension, all drawn in one picture
 * @param focus what the picture is to hold, or an empty box for all that moves
 * @param from the direction of the eye from there
 */
public record Show(List<World> worlds, double seconds, Aabb focus, Vec3 from, Script script, List<Prop> props) {
    /** What a game would do between steps. */
    public interface Script {
        void beforeStep(double time, double dt);
    }

    /** Something that is seen, but is in no world. */
    public record Prop(String name, Shape shape, Supplier<Pose> pose) {}

    public static Show of(World... worlds) {
        return new Show(List.of(worlds), 5, Aabb.EMPTY, new Vec3(0.55, 0.5, 1), (_, _) -> {}, List.of());
    }

    Show lasting(double seconds) {
        return new Show(worlds, seconds, focus, from, script, props);
    }

    Show framing(Vec3 center, Vec3 halfExtents) {
        return new Show(
                worlds, seconds, new Aabb(center.sub(halfExtents), center.add(halfExtents)), from, script, props);
    }

    Show seenFrom(Vec3 from) {
        return new Show(worlds, seconds, focus, from, script, props);
    }

    Show running(Script script) {
        return new Show(worlds, seconds, focus, from, script, props);
    }

    Show with(List<Prop> props) {
        return new Show(worlds, seconds, focus, from, script, props);
    }
}
