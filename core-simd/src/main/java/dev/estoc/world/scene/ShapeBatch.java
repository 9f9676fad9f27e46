package dev.estoc.world.scene;

import dev.estoc.bvh.Frame;
import dev.estoc.internal.Column;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.pair.convex.Touch;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Columns;
import dev.estoc.query.batch.Lists;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.ColliderLists;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import java.lang.foreign.MemorySegment;
import java.util.Optional;
import java.util.function.Predicate;

/** The batches of boxes, or of one shape at many poses, on a world of either dimension. */
public final class ShapeBatch {
    private final SceneBatch scene;
    private final QueryShape shape;
    private final Column poses;
    private final int width;

    private ShapeBatch(World world, Geometry shape, Reals poses, long count, SceneOptions options) {
        this.shape = QueryShape.of(shape);
        scene = new SceneBatch(world, options, count, shape.isConfined());
        width = Placements.width(scene.dimensions);
        this.poses = scene.batch.input(Columns.input(poses, width));
    }

    /** Starts the one call that asks about overlaps. */
    public ShapeBatch(World world, Geometry shape, Reals poses, SceneOptions options) {
        this(world, shape, poses, count(shape, poses), options);
    }

    private static long count(Geometry shape, Reals poses) {
        return Columns.count("poses", poses, Placements.width(shape.dimensions()));
    }

    /** Lists the colliders in each box, which is its least corner and then its greatest. */
    public static ColliderLists inBoxes(World world, Reals boxes, SceneOptions options) {
        int dimensions = Handles.state(world).dimensions;
        SceneBatch scene = new SceneBatch(world, options, Columns.count("boxes", boxes, 2 * dimensions), false);
        Column corners = Columns.reals(boxes, 2 * dimensions);
        Column input = scene.batch.input(dimensions == 2 ? corners.inPlane() : corners);
        Lists lists = new Lists(scene.count);
        scene.run((search, start) -> {
            Lists.Block block = lists.block(start);
            double[] given = scene.room(6);
            Box box = new Box();
            Predicate<ColliderState> overlaps = collider -> search.shapes().overlaps(box, collider);
            return (first, count) -> {
                input.read(first, count, given);
                for (int at = 0; at < 6 * count; at += 6) {
                    box.set(given[at], given[at + 1], given[at + 2], given[at + 3], given[at + 4], given[at + 5]);
                    SceneBatch.list(search, ShapeSearch.isInRange(box) ? search.near(box) : 0, overlaps, block);
                }
            };
        });
        return SceneBatch.colliders(lists);
    }

    public ColliderLists overlapping() {
        Lists lists = new Lists(scene.count);
        scene.run((search, start) -> {
            Lists.Block block = lists.block(start);
            double[] given = scene.room(width);
            Predicate<ColliderState> overlaps = collider -> search.shapes().overlaps(shape.geometry(), collider);
            return (first, count) -> {
                poses.read(first, count, given);
                for (int at = 0; at < count; at++) {
                    SceneBatch.list(search, near(search.shapes(), given, at), overlaps, block);
                }
            };
        });
        return SceneBatch.colliders(lists);
    }

    public void firstOverlapping(MemorySegment colliders) {
        Column output = scene.batch.output("colliders", Columns.ints(colliders));
        scene.run((search, _) -> {
            double[] given = scene.room(width);
            int[] rows = scene.intRoom();
            ShapeSearch shapes = search.shapes();
            return (first, count) -> {
                poses.read(first, count, given);
                for (int at = 0; at < count; at++) {
                    rows[at] = -1;
                    for (int next = 0, near = near(shapes, given, at); next < near && rows[at] < 0; next++) {
                        ColliderState collider = search.listed(next);
                        rows[at] = shapes.overlaps(shape.geometry(), collider) ? collider.row : -1;
                    }
                }
                output.write(first, count, rows);
            };
        });
    }

    private int near(ShapeSearch shapes, double[] given, int element) {
        return Placements.set(shapes.pose, scene.dimensions, given, width * element) ? shapes.near(shape, 0) : 0;
    }

    /** Casts a shape from each pose. A lone pose or velocity stands for all. */
    public static void cast(
            World world,
            Geometry shape,
            Reals poses,
            Reals velocities,
            CastOptions cast,
            PairResults results,
            Optional<MemorySegment> colliders,
            SceneOptions options) {
        long poseCount = count(shape, poses);
        long velocityCount = Columns.count("velocities", velocities, shape.dimensions());
        if (poseCount != 1 && velocityCount != 1 && poseCount != velocityCount) {
            throw new IllegalArgumentException("there are " + poseCount + " poses but " + velocityCount
                    + " velocities: pass as many of each, or one for all");
        }
        if (results.distances().isPresent()) {
            throw new IllegalArgumentException("casts have no distances: leave that buffer out of the results");
        }
        new ShapeBatch(world, shape, poses, poseCount == 1 ? velocityCount : poseCount, options)
                .cast(velocities, cast, results, colliders);
    }

    private void cast(Reals velocities, CastOptions cast, PairResults results, Optional<MemorySegment> colliders) {
        Column input = scene.batch.input(Columns.inputVectors(velocities, scene.dimensions));
        Column rows = scene.ints("colliders", colliders);
        Column times = scene.reals("times", results.times(), 1);
        Column points1 = scene.vectors("points1", results.points1());
        Column points2 = scene.vectors("points2", results.points2());
        Column normals = scene.vectors("normals", results.normals());
        Column parts1 = scene.ints("parts1", results.parts1());
        Column parts2 = scene.ints("parts2", results.parts2());
        Column statuses = scene.ints("statuses", results.statuses());
        scene.run((search, _) -> {
            Casts piece = new Casts();
            return (first, count) -> {
                poses.read(first, count, piece.poses);
                input.read(first, count, piece.velocities);
                for (int at = 0; at < count; at++) {
                    piece.cast(search.shapes(), at, cast);
                }
                Columns.write(rows, first, count, piece.rows);
                Columns.write(times, first, count, piece.times);
                Columns.write(points1, first, count, piece.points1);
                Columns.write(points2, first, count, piece.points2);
                Columns.write(normals, first, count, piece.normals);
                Columns.write(parts1, first, count, piece.parts1);
                Columns.write(parts2, first, count, piece.parts2);
                Columns.write(statuses, first, count, piece.statuses);
            };
        });
    }

    /** A few casts and their results. */
    private final class Casts {
        final double[] poses = scene.room(width);
        final double[] velocities = scene.room(3);
        final double[] times = scene.room(1);
        final double[] points1 = scene.room(3);
        final double[] points2 = scene.room(3);
        final double[] normals = scene.room(3);
        final int[] rows = scene.intRoom();
        final int[] parts1 = scene.intRoom();
        final int[] parts2 = scene.intRoom();
        final int[] statuses = scene.intRoom();

        void cast(ShapeSearch shapes, int element, CastOptions cast) {
            int at = 3 * element;
            boolean valid = Placements.set(shapes.pose, scene.dimensions, poses, width * element)
                    && Frame.inRange(velocities, at);
            ColliderState found = valid
                    ? shapes.cast(
                            shape,
                            velocities[at],
                            velocities[at + 1],
                            velocities[at + 2],
                            cast.maxT(),
                            cast.targetDistance(),
                            cast.stopAtPenetration())
                    : null;
            Touch hit = shapes.hit;
            if (found == null) {
                times[element] = valid ? Double.POSITIVE_INFINITY : Double.NaN;
                rows[element] = parts1[element] = parts2[element] = statuses[element] = -1;
                Triples.fill(points1, at, Double.NaN);
                Triples.fill(points2, at, Double.NaN);
                Triples.fill(normals, at, Double.NaN);
            } else {
                times[element] = hit.t;
                rows[element] = found.row;
                parts1[element] = hit.part1;
                parts2[element] = hit.part2;
                statuses[element] = hit.statusCode;
                Triples.set(points1, at, hit.x1, hit.y1, hit.z1);
                Triples.set(points2, at, hit.x2, hit.y2, hit.z2);
                Triples.set(normals, at, hit.nx, hit.ny, hit.nz);
            }
        }
    }
}
