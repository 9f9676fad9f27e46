package dev.estoc.benches;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.estoc.benches.Contender.Kind;
import dev.estoc.benches.Contest.Rival;
import dev.estoc.benches.Row.Target;
import dev.estoc.benches.Row.Unit;
import dev.estoc.io.MeshFiles;
import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;
import dev.estoc.mesh.ConvexDecomposition;
import dev.estoc.mesh.DecompositionOptions;
import dev.estoc.mesh.Fill;
import dev.estoc.mesh.VoxelGrid;
import dev.estoc.mesh.VoxelOptions;
import dev.estoc.query.Reals;
import dev.estoc.shape.HullOptions;
import dev.estoc.shape.Hulls;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Voxelization and convex decomposition, on one thread. The peer is parry in single precision, with its defaults. */
final class VoxelRows {
    private static final List<String> MESHES = List.of("spot", "fandisk", "rocker-arm", "cow");
    private static final int RESOLUTION = 256;

    /** parry's cells are a little larger and lie elsewhere, and the surface cells are a few hundredths of all. */
    private static final double VOLUME_TOLERANCE = 0.03;

    private static final int SAMPLES = 1_000_000;

    static final List<Row> ALL = List.of(
            new Row(
                    "voxelize",
                    "Voxelize and fill at 256",
                    Unit.TIME,
                    5,
                    List.of(new Target(Parry.NAME, 1 / 5.0)),
                    MESHES,
                    (name, _) -> voxelize(load(name))),
            new Row(
                    "decompose",
                    "Decompose at 64, with parry's number of hulls",
                    Unit.TIME,
                    5,
                    List.of(new Target(Parry.NAME, 1)),
                    MESHES,
                    (name, _) -> decompose(load(name))));

    private VoxelRows() {}

    private static Model load(String name) {
        try {
            TriMesh mesh = MeshFiles.read(Model.file(name));
            double[] xyz = mesh.vertices();
            return new Model(
                    IntStream.range(0, mesh.vertexCount())
                            .mapToObj(v -> new Vec3(xyz[3 * v], xyz[3 * v + 1], xyz[3 * v + 2]))
                            .toList(),
                    mesh.faces());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** parry's copy of a mesh. It lives until the fork ends. */
    private record Peer(Library library, long mesh) {
        static Peer of(Model model) {
            Library library = new Library("voxels");
            return new Peer(
                    library,
                    library.call(
                            "voxels_mesh",
                            model.vertices,
                            Buffers.vectorCount(model.vertices),
                            model.faces,
                            model.faceCount()));
        }

        int decompose() {
            return (int) library.call("voxels_decompose", mesh);
        }

        TriMesh hull(int index) {
            MemorySegment vertices = Buffers.vectors(library.call("voxels_hull_size", mesh, index));
            library.call("voxels_hull", mesh, index, vertices);
            return Hulls.of(Reals.ofFloats(vertices), HullOptions.DEFAULT.withFlatAllowed(true));
        }
    }

    /** Both sides end with a byte or more for each cell. */
    private static Contest voxelize(Model model) {
        TriMesh mesh = model.build();
        VoxelOptions options =
                VoxelOptions.ofResolution(RESOLUTION).withFill(Fill.FLOOD).withThreads(1);
        byte[][] states = new byte[1][];
        Runnable ours = () -> states[0] = VoxelGrid.of(mesh, options).states();
        return new Contest(
                new Contender("flood fill, dense states", Kind.JAVA, 1, () -> {}, ours), Map.of(Parry.NAME, () -> {
                    Peer peer = Peer.of(model);
                    Runnable theirs = () -> peer.library.call("voxels_fill", peer.mesh, RESOLUTION);
                    return new Rival(new Contender("VoxelizedVolume", Kind.READY, 1, () -> {}, theirs), () -> {
                        MemorySegment volume = Buffers.allocate(Double.BYTES);
                        peer.library.call("voxels_volume", peer.mesh, RESOLUTION, volume);
                        long solid = IntStream.range(0, states[0].length)
                                .filter(i -> states[0][i] != 0)
                                .count();
                        double ratio = solid
                                * Math.pow(VoxelGrid.of(mesh, options).voxelSize(), 3)
                                / volume.get(JAVA_DOUBLE, 0);
                        String text =
                                String.format(Locale.ROOT, "the solid cells have %.3f of the volume of parry's", ratio);
                        if (!(Math.abs(ratio - 1) < VOLUME_TOLERANCE)) {
                            throw new IllegalStateException(text);
                        }
                        return text;
                    });
                }));
    }

    /** Neither side limits the vertices of a hull. */
    private static Contest decompose(Model model) {
        TriMesh mesh = model.build();
        Peer peer = Peer.of(model);
        int count = peer.decompose();
        DecompositionOptions options = DecompositionOptions.DEFAULT
                .withMaxHulls(count)
                .withMaxVertices(Integer.MAX_VALUE)
                .withThreads(1);
        ConvexDecomposition[] last = new ConvexDecomposition[1];
        Runnable ours = () -> last[0] = ConvexDecomposition.of(mesh, options);
        return new Contest(
                new Contender("fitted hulls, as meshes", Kind.JAVA, 1, () -> {}, ours),
                Map.of(
                        Parry.NAME,
                        () -> new Rival(
                                new Contender("exact hulls", Kind.READY, 1, () -> {}, peer::decompose),
                                () -> "Estoc "
                                        + quality(mesh, last[0].hulls()) + "; parry "
                                        + quality(
                                                mesh,
                                                IntStream.range(0, count)
                                                        .mapToObj(peer::hull)
                                                        .toList()))));
    }

    /** Counts the uniform points that are in the hulls alone, and in the mesh alone, as shares of those in the mesh. */
    private static String quality(TriMesh mesh, List<TriMesh> hulls) {
        Aabb box = hulls.stream().map(TriMesh::bounds).reduce(mesh.bounds(), Aabb::union);
        SplittableRandom random = new SplittableRandom(1);
        Reals points = Reals.of(IntStream.range(0, 3 * SAMPLES)
                .mapToDouble(
                        i -> random.nextDouble(box.min().get(i % 3), box.max().get(i % 3)))
                .toArray());
        byte[] inside = new byte[SAMPLES];
        byte[] covered = new byte[SAMPLES];
        for (TriMesh hull : hulls) {
            hull.containsPoints(points, inside);
            IntStream.range(0, SAMPLES).forEach(i -> covered[i] |= inside[i]);
        }
        mesh.containsPoints(points, inside);
        double[] counts = new double[4];
        IntStream.range(0, SAMPLES).forEach(i -> counts[2 * inside[i] + covered[i]]++);
        double percent = 100 / (counts[2] + counts[3]);
        return String.format(
                Locale.ROOT,
                "%d hulls, %.1f%% excess, %.2f%% missed",
                hulls.size(),
                counts[1] * percent,
                counts[2] * percent);
    }
}
