package dev.estoc.world.scene;

import dev.estoc.bvh.Frame;
import dev.estoc.internal.Column;
import dev.estoc.query.Projections;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Columns;
import dev.estoc.query.batch.Lists;
import dev.estoc.query.batch.Triples;
import dev.estoc.world.ColliderLists;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.ColliderState;
import java.lang.foreign.MemorySegment;
import java.util.Optional;
import java.util.function.Predicate;

/** A batch of points on a world of either dimension. An instance is one call. */
public final class PointBatch {
    private final SceneBatch scene;
    private final Column points;

    public PointBatch(World world, Reals points, SceneOptions options) {
        scene = new SceneBatch(world, options, Columns.count("points", points, Handles.state(world).dimensions), false);
        this.points = scene.batch.input(Columns.vectors(points, scene.dimensions));
    }

    public void project(double maxDistance, Projections results, Optional<MemorySegment> colliders) {
        Ranges.threshold("maxDistance", maxDistance);
        Column rows = scene.ints("colliders", colliders);
        Column distances = scene.reals("distances", results.distances(), 1);
        Column parts = scene.ints("parts", results.parts());
        Column closest = scene.vectors("points", results.points());
        Column features = scene.ints("features", results.features());
        Column barycentrics = scene.reals("barycentrics", results.barycentrics(), 3);
        Column inside = scene.batch.optionalOutput(
                "inside", results.inside().map(Columns::flags).orElse(null));
        scene.run((search, _) -> {
            Piece piece = new Piece();
            return (first, count) -> {
                points.read(first, count, piece.points);
                for (int at = 0; at < count; at++) {
                    piece.project(search.points(), at, maxDistance, inside != null);
                }
                Columns.write(rows, first, count, piece.rows);
                Columns.write(distances, first, count, piece.distances);
                Columns.write(parts, first, count, piece.parts);
                Columns.write(closest, first, count, piece.points);
                Columns.write(features, first, count, piece.features);
                Columns.write(barycentrics, first, count, piece.weights);
                if (inside != null) {
                    inside.write(first, count, piece.inside);
                }
            };
        });
    }

    public ColliderLists containing() {
        Lists lists = new Lists(scene.count);
        scene.run((search, start) -> {
            Lists.Block block = lists.block(start);
            double[] given = scene.room(3);
            PointSearch finder = search.points();
            Predicate<ColliderState> holds = finder::holds;
            return (first, count) -> {
                points.read(first, count, given);
                for (int at = 0; at < 3 * count; at += 3) {
                    int near = Frame.inRange(given, at) ? finder.near(given[at], given[at + 1], given[at + 2]) : 0;
                    SceneBatch.list(search, near, holds, block);
                }
            };
        });
        return SceneBatch.colliders(lists);
    }

    /** A few points, each of which gives way to its closest point, and their other results. */
    private final class Piece {
        final double[] points = scene.room(3);
        final double[] weights = scene.room(3);
        final double[] distances = scene.room(1);
        final int[] rows = scene.intRoom();
        final int[] parts = scene.intRoom();
        final int[] features = scene.intRoom();
        final byte[] inside = new byte[rows.length];

        void project(PointSearch finder, int point, double maxDistance, boolean classify) {
            int at = 3 * point;
            boolean valid = Frame.inRange(points, at);
            ColliderState found =
                    valid ? finder.project(points[at], points[at + 1], points[at + 2], maxDistance) : null;
            inside[point] = (byte) (found != null && classify && finder.isInside(found) ? 1 : 0);
            if (found == null) {
                distances[point] = valid ? Double.POSITIVE_INFINITY : Double.NaN;
                rows[point] = -1;
                parts[point] = -1;
                features[point] = -1;
                Triples.fill(points, at, Double.NaN);
                Triples.fill(weights, at, Double.NaN);
            } else {
                distances[point] = finder.distance;
                rows[point] = found.row;
                parts[point] = finder.part;
                features[point] = finder.feature;
                Triples.copy(finder.closest, 0, points, at);
                Triples.copy(finder.weights, 0, weights, at);
            }
        }
    }
}
