package dev.estoc.pair.batch;

import static dev.estoc.pair.batch.Tile.POSE;

import dev.estoc.internal.Batch;
import dev.estoc.internal.Column;
import dev.estoc.internal.Scratch;
import dev.estoc.pair.CastOptions;
import dev.estoc.pair.PairOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Columns;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Piece;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Two shapes at many poses, between the public API and the tiles. An instance is one batch call. */
public final class PairBatch {
    private static final Scratch<Tile> TILES = new Scratch<>(Tile::new);
    private static final Reals AT_REST = Reals.of(0.0, 0.0, 0.0);
    private static final int BLOCK = 1 << 14;
    private static final List<String> INPUTS = List.of("posesA", "posesB", "velocitiesA", "velocitiesB");

    private final Scratch<? extends AnyTile> tiles;
    private final Geometry a;
    private final Geometry b;
    private final boolean solid;
    private final Batch batch;
    private final Column[] inputs = new Column[4];
    private final boolean[] lone = new boolean[4];

    /** What writes a tile's results. */
    private interface Writer {
        void write(AnyTile tile, long first);
    }

    public PairBatch(Geometry a, Reals posesA, Geometry b, Reals posesB, PairOptions options) {
        this(a, posesA, AT_REST, b, posesB, AT_REST, options);
    }

    public PairBatch(
            Geometry a,
            Reals posesA,
            Reals velocitiesA,
            Geometry b,
            Reals posesB,
            Reals velocitiesB,
            PairOptions options) {
        this(TILES, a, b, List.of(posesA, posesB, velocitiesA, velocitiesB), options);
    }

    /** Takes both shapes' poses and then their velocities, in the dimension of the shapes and the tiles. */
    public PairBatch(Scratch<? extends AnyTile> tiles, Geometry a, Geometry b, List<Reals> given, PairOptions options) {
        this.tiles = tiles;
        this.a = a;
        this.b = b;
        solid = options.solid();
        int dimensions = a.dimensions();
        int pose = dimensions == 2 ? 3 : POSE;
        long count = 1;
        int counted = 0;
        for (int input = 0; input < inputs.length; input++) {
            long length = Columns.count(INPUTS.get(input), given.get(input), input < 2 ? pose : dimensions);
            lone[input] = length == 1;
            if (length != 1 && count != 1 && length != count) {
                throw new IllegalArgumentException(INPUTS.get(input) + " holds " + length + " elements, but "
                        + INPUTS.get(counted) + " holds " + count + ": pass as many, or one for all");
            }
            if (length != 1) {
                count = length;
                counted = input;
            }
        }
        batch = new Batch(count, a.isConfined() || b.isConfined() ? 1 : options.threads(), options.progress()::report);
        for (int input = 0; input < inputs.length; input++) {
            Reals values = given.get(input);
            inputs[input] =
                    batch.input(input < 2 ? Columns.input(values, pose) : Columns.inputVectors(values, dimensions));
        }
    }

    public void intersections(MemorySegment results) {
        Column flags = batch.output("results", Columns.flags(results));
        run(tile -> measure(tile, 0), (tile, first) -> flags.write(first, tile.count, tile.results.zeros(tile.count)));
    }

    public void distances(Reals distances) {
        Column column = batch.output("distances", Columns.reals(distances, 1));
        run(
                tile -> measure(tile, Double.POSITIVE_INFINITY),
                (tile, first) -> column.write(first, tile.count, tile.results.values));
    }

    private void measure(AnyTile tile, double limit) {
        if (a instanceof Convex p && b instanceof Convex q && fitLanes(p, q)) {
            ((Tile) tile).laneDistances(p.piece, q.piece);
        } else {
            tile.distances(a, b, limit);
        }
    }

    public void closestPoints(double maxDistance, PairResults results) {
        refuse("closest points", "normals", results.normals());
        refuseCastOutputs("closest points", results);
        run(tile -> tile.closestPoints(a, b, maxDistance), writer("distances", results.distances(), results));
    }

    public void contacts(double margin, PairResults results) {
        refuseCastOutputs("contacts", results);
        boolean details = results.points1().isPresent()
                || results.points2().isPresent()
                || results.normals().isPresent();
        run(
                a instanceof Convex p && b instanceof Convex q && fitLanes(p, q)
                        ? tile -> ((Tile) tile).laneContacts(p.piece, q.piece, margin, details)
                        : tile -> tile.contacts(a, b, margin),
                writer("distances", results.distances(), results));
    }

    public void casts(CastOptions cast, PairResults results) {
        refuse("casts", "distances", results.distances());
        run(tile -> tile.casts(a, b, cast), writer("times", results.times(), results));
    }

    private static boolean fitLanes(Convex p, Convex q) {
        return p.piece.kind == Piece.BOX && q.piece.kind == Piece.BOX;
    }

    private static void refuseCastOutputs(String query, PairResults results) {
        refuse(query, "times", results.times());
        refuse(query, "statuses", results.statuses());
    }

    private static void refuse(String query, String output, Optional<?> buffer) {
        if (buffer.isPresent()) {
            throw new IllegalArgumentException(query + " have no " + output + ": leave that buffer out of the results");
        }
    }

    private Writer writer(String valueName, Optional<Reals> valueBuffer, PairResults results) {
        Column values = batch.optionalOutput(valueName, Columns.reals(valueBuffer, 1));
        Column points1 = vectors("points1", results.points1());
        Column points2 = vectors("points2", results.points2());
        Column normals = vectors("normals", results.normals());
        Column parts1 = batch.optionalOutput("parts1", Columns.ints(results.parts1()));
        Column parts2 = batch.optionalOutput("parts2", Columns.ints(results.parts2()));
        Column statuses = batch.optionalOutput("statuses", Columns.ints(results.statuses()));
        return (tile, first) -> {
            TileResults found = tile.results;
            Columns.write(values, first, tile.count, found.values);
            Columns.write(points1, first, tile.count, found.points1);
            Columns.write(points2, first, tile.count, found.points2);
            Columns.write(normals, first, tile.count, found.normals);
            Columns.write(parts1, first, tile.count, found.parts1);
            Columns.write(parts2, first, tile.count, found.parts2);
            Columns.write(statuses, first, tile.count, found.statuses);
        };
    }

    private @Nullable Column vectors(String name, Optional<Reals> buffer) {
        return batch.optionalOutput(name, Columns.vectors(buffer, a.dimensions()));
    }

    private void run(Consumer<AnyTile> query, Writer writer) {
        // Progress is reported after about the same time, whether pairs take nanoseconds or milliseconds.
        int reportEvery = a instanceof Convex && b instanceof Convex ? BLOCK : AnyTile.SIZE;
        batch.run(
                BLOCK,
                (first, count) -> tiles.use(tile -> {
                    tile.setSolid(solid);
                    for (int done = 0, reported = 0; done < count; ) {
                        tile.count = Math.min(AnyTile.SIZE, count - done);
                        for (int input = 0; input < inputs.length; input++) {
                            if (done == 0 || !lone[input]) {
                                tile.read(input, inputs[input], first + done);
                            }
                        }
                        query.accept(tile);
                        tile.markInvalid();
                        writer.write(tile, first + done);
                        done += tile.count;
                        if (done - reported >= reportEvery || done == count) {
                            batch.advance(done - reported);
                            reported = done;
                        }
                    }
                }));
    }
}
