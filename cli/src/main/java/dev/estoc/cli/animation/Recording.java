package dev.estoc.cli.animation;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Shape;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.BodyKind;
import dev.estoc.world.LineKind;
import dev.estoc.world.World;
import dev.estoc.world.debug.Outlines;
import dev.estoc.world.debug.Sketch;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Boxes;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Where the colliders of some worlds were in each frame. No collider may come or go while it is being made. */
public final class Recording {
    /** A half-space is drawn this many times as wide as what the picture is about, so that its edge is out of sight. */
    private static final double HORIZON = 8;

    private final List<World> worlds;
    private final Set<LineKind> lineKinds;
    private final List<Track> tracks = new ArrayList<>();
    private final List<List<Sketch>> lines = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();

    private record Track(String name, int colour, ColliderState collider, Supplier<Pose> now, List<Pose> poses) {}

    /** Starts a recording that keeps some kinds of debug line with each frame. */
    public Recording(List<World> worlds, Set<LineKind> lineKinds) {
        this.worlds = worlds;
        this.lineKinds = lineKinds;
        for (int world = 0; world < worlds.size(); world++) {
            follow(Handles.state(worlds.get(world)), worlds.size() > 1 ? world : -1);
        }
        if (tracks.isEmpty()) {
            throw new IllegalArgumentException("the scene has no enabled collider, so there is nothing to show");
        }
    }

    /** @param number that of the world, which then has one hue, or -1 if it is the only one */
    private void follow(WorldState world, int number) {
        int[] colours = Colours.of(world, number);
        for (ColliderState collider : world.colliders.rows()) {
            BodyState body = collider.body;
            int scenery =
                    Outlines.normal(collider.shape) == null || world.dimensions == 2 ? Colours.FIXED : Colours.FLOOR;
            int colour = body.kind == BodyKind.FIXED ? scenery : colours[body.row];
            String name = (number < 0 ? "" : "world " + number + " ") + "collider " + collider.row;
            if (collider.present && collider.radius >= 0) {
                tracks.add(
                        new Track(name, colour, collider, () -> body.pose().mul(collider.offset), new ArrayList<>()));
            }
        }
    }

    /** Before the first frame, adds something that is seen but is in no world, such as a vehicle's wheel. */
    public void follow(String name, Shape shape, Supplier<Pose> pose) {
        ColliderState collider = new ColliderState(new BodyState(), shape, Geometry.of(shape));
        Boxes.measure(collider);
        tracks.add(new Track(name, Colours.INK, collider, pose, new ArrayList<>()));
    }

    /** Adds a frame. A body that was set aside stays where it was last seen. */
    public void capture(double time) {
        for (Track track : tracks) {
            BodyState body = track.collider.body;
            if (times.isEmpty() || body.kind != BodyKind.FIXED) {
                track.poses.add(body.enabled ? track.now.get() : track.poses.getLast());
            }
        }
        lines.add(worlds.stream().map(world -> Sketch.of(world, lineKinds)).toList());
        times.add(time);
    }

    public int frames() {
        return times.size();
    }

    int dimensions() {
        return Handles.state(worlds.getFirst()).dimensions;
    }

    double time(int frame) {
        return times.get(frame);
    }

    List<Sketch> lines(int frame) {
        return lines.get(frame);
    }

    /**
     * A box round the action: the moving colliders, until they are well away from where anything was at the start, as those
     * that fall for ever are. It takes in the fixed ones near by, or all of them if nothing moves.
     */
    public Aabb focus() {
        List<Track> bounded = tracks.stream()
                .filter(track -> track.collider.radius < Double.POSITIVE_INFINITY)
                .toList();
        Aabb start = bounded.stream().map(track -> box(track, 0)).reduce(Aabb.EMPTY, Aabb::union);
        if (start.isEmpty()) {
            return new Aabb(new Vec3(-1, -1, -1), new Vec3(1, 1, 1));
        }
        double range = 2 * start.halfExtents().length()
                + 10 * worlds.getFirst().settings().lengthUnit();
        Aabb action = Aabb.EMPTY;
        for (Track track : bounded) {
            for (int frame = 0; frame < frames() && track.poses.size() > 1; frame++) {
                Aabb box = box(track, frame);
                action = box.center().distance(start.center()) <= range ? action.union(box) : action;
            }
        }
        return action.isEmpty()
                ? start
                : action.union(
                        start.intersection(action.expand(action.halfExtents().length() / 5)));
    }

    private static Aabb box(Track track, int frame) {
        return track.collider.geometry.bounds().transformBy(track.poses.get(frame));
    }

    /** Colliders of one shape share a figure. */
    List<Actor> actors(Aabb focus) {
        IdentityHashMap<Geometry, Figure> figures = new IdentityHashMap<>();
        List<Actor> actors = new ArrayList<>();
        for (Track track : tracks) {
            ColliderState collider = track.collider;
            Vec3 normal = Outlines.normal(collider.shape);
            Figure figure;
            if (normal != null) {
                Vec3 near = track.poses.getFirst().inverseTransformPoint(focus.center());
                figure = Figure.of(
                        normal,
                        dimensions(),
                        near,
                        HORIZON * focus.halfExtents().length());
            } else {
                figure = collider.sensor
                        ? Figure.of(collider)
                        : figures.computeIfAbsent(collider.geometry, _ -> Figure.of(collider));
            }
            actors.add(new Actor(track.name, figure, track.colour, track.poses));
        }
        return actors;
    }
}
