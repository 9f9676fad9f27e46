package dev.estoc.properties.mesh;

import static dev.estoc.query.QueryOptions.DEFAULT;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Pose;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of buffer gives the same answers, and a bad element spoils only its own. */
class BuffersTest {
    private final Dice dice = new Dice(5);
    private final Model model = Shapes.holed(dice, Shapes.ball(dice, 60, 0.3));
    private final TriMesh mesh = model.welded();
    private final Probes probes = new Probes(model, dice);

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void heapNativeUnalignedAndConfinedBuffersAgree(int threads) {
        Workload work = Workload.plain(probes, dice, 4500);
        Answers doubles = work.oneByOne(mesh, DEFAULT);
        String[] buffered =
                doubles.names().stream().filter(name -> !name.equals("all t")).toArray(String[]::new);
        try (Arena confined = Arena.ofConfined();
                Arena shared = Arena.ofShared()) {
            List<IntFunction<MemorySegment>> allocators = List.of(
                    bytes -> MemorySegment.ofArray(new byte[bytes + 3]).asSlice(3),
                    bytes -> shared.allocate(bytes, 64),
                    bytes -> confined.allocate(bytes + 1L, 8).asSlice(1));
            for (IntFunction<MemorySegment> allocator : allocators) {
                QueryOptions options = DEFAULT.withThreads(threads);
                work.batched(mesh, options, new Buffers(false, allocator)).mustEqual(doubles);
                work.batched(mesh, options, new Buffers(true, allocator))
                        .only(buffered)
                        .mustEqual(doubles.only(buffered).map(value -> (float) value));
            }
        }
    }

    @Test
    void confinedBuffersOfAnyLengthWorkInParallel() {
        Workload work = Workload.plain(probes, dice, 997);
        int times = (1 << 18) / 997 + 3;
        try (Arena arena = Arena.ofConfined()) {
            work.repeated(times)
                    .batched(mesh, DEFAULT.withThreads(2), new Buffers(false, arena::allocate))
                    .mustEqual(work.oneByOne(mesh, DEFAULT).repeated(times));
        }
    }

    @Test
    void oneOriginDirectionOrLimitStandsForAll() {
        Vec3 same = new Vec3(0.25, 0.125, -0.5);
        List<Vec3> each = Dice.many(2500, dice::vector);
        try (Arena arena = Arena.ofConfined()) {
            Reals one = new Buffers(true, arena::allocate).input(Model.flat(List.of(same)));
            Reals all = Reals.of(Model.flat(Dice.many(each.size(), () -> same)));
            Reals varied = Reals.of(Model.flat(each));
            Reals limits = Reals.of(each.stream().mapToDouble(_ -> 1).toArray());
            for (QueryOptions options : variedOptions()) {
                cast(Rays.of(one, varied).withMaxT(1), options)
                        .mustEqual(cast(Rays.of(all, varied).withMaxT(limits), options));
                cast(Rays.of(varied, one), options).mustEqual(cast(Rays.of(varied, all), options));
            }
        }
    }

    @Test
    void eachOutputCanBeAskedForAloneAndLeavesTheRestOfItsBuffer() {
        Workload work = Workload.plain(probes, dice, 300);
        Rays rays = Rays.of(Reals.of(Model.flat(work.points())), Reals.of(Model.flat(work.points())));
        Answers hits = cast(rays, DEFAULT);
        Answers closest = project(Model.flat(work.points()), DEFAULT);
        double[] values = new double[901];
        values[900] = 7;
        Reals into = Reals.of(values);
        mesh.castRays(rays, RayHits.NONE.withNormals(into));
        assertThat(values).startsWith(hits.column("hit normal")).endsWith(7);
        mesh.castRays(rays, RayHits.NONE.withBarycentrics(into));
        assertThat(values).startsWith(hits.column("hit barycentrics"));
        mesh.castRays(rays, RayHits.NONE.withPoints(into));
        assertThat(values).startsWith(hits.column("hit point"));
        mesh.projectPoints(rays.origins(), Projections.NONE.withPoints(into));
        assertThat(values).startsWith(closest.column("closest point"));
        mesh.projectPoints(rays.origins(), Projections.NONE.withBarycentrics(into));
        assertThat(values).startsWith(closest.column("closest barycentrics")).endsWith(7);
        int[] codes = new int[300];
        mesh.projectPoints(rays.origins(), Projections.NONE.withFeatures(codes));
        assertThat(Arrays.stream(codes).asDoubleStream().toArray()).isEqualTo(closest.column("closest feature"));
    }

    @Test
    void meshIsACopyOfAnyKindOfBuffer() {
        TriMesh cube = Shapes.cube().welded();
        TriMesh copy;
        try (Arena arena = Arena.ofConfined()) {
            Buffers buffers =
                    new Buffers(true, bytes -> arena.allocate(bytes + 1L).asSlice(1));
            MemorySegment faces = buffers.ints(36).copyFrom(MemorySegment.ofArray(cube.faces()));
            copy = TriMesh.of(buffers.input(cube.vertices()), faces.asReadOnly(), BuildOptions.DEFAULT);
        }
        assertThat(Model.of(copy)).isEqualTo(Shapes.cube());
    }

    @Test
    void invalidRaysSpoilOnlyThemselves() {
        List<Ray> good = Workload.plain(probes, dice, 1400).rays();
        double[] origins = Model.flat(good.stream().map(Ray::origin).toList());
        double[] directions = Model.flat(good.stream().map(Ray::direction).toList());
        double[] maxT = good.stream().mapToDouble(_ -> POSITIVE_INFINITY).toArray();
        Rays rays = Rays.of(Reals.of(origins), Reals.of(directions)).withMaxT(Reals.of(maxT));
        List<QueryOptions> options = variedOptions();
        List<Answers> sound = options.stream().map(each -> cast(rays, each)).toList();
        for (int ray = 0; ray < good.size(); ray += 7) {
            switch (dice.below(4)) {
                case 0 -> origins[3 * ray + dice.below(3)] = dice.pick(List.of(NaN, POSITIVE_INFINITY, -1e101));
                case 1 -> directions[3 * ray + dice.below(3)] = dice.pick(List.of(NaN, -POSITIVE_INFINITY, 1e210));
                case 2 -> Arrays.fill(directions, 3 * ray, 3 * ray + 3, dice.pick(List.of(0.0, -0.0, 1e-210)));
                default -> maxT[ray] = dice.pick(List.of(NaN, -1.0, -Double.MIN_VALUE));
            }
        }
        for (int i = 0; i < options.size(); i++) {
            mustSpoilEverySeventh(cast(rays, options.get(i)), sound.get(i), good.size());
        }
    }

    @Test
    void invalidPointsSpoilOnlyThemselves() {
        double[] sound = Model.flat(Dice.many(1400, probes::anywhere));
        double[] points = sound.clone();
        for (int at = 0; at < points.length; at += 3 * 7) {
            points[at + dice.below(3)] = dice.pick(List.of(NaN, POSITIVE_INFINITY, -1e101));
        }
        for (QueryOptions options : variedOptions()) {
            mustSpoilEverySeventh(project(points, options), project(sound, options), 1400);
        }
    }

    @Test
    void invalidBoxesTouchNothing() {
        double far = POSITIVE_INFINITY;
        Reals boxes = Reals.of(
                NaN, -9, -9, 9, 9, 9, -far, -far, -far, far, far, far, 9, -9, -9, -9, 9, 9, -9, -9, -9, 9, 9, NaN);
        int all = mesh.faceCount();
        for (QueryOptions options : variedOptions()) {
            assertThat(mesh.overlapBoxes(boxes, options).offsets()).containsExactly(0, 0, all, all, all);
        }
    }

    private static void mustSpoilEverySeventh(Answers found, Answers sound, int count) {
        for (String name : sound.names()) {
            if (name.equals("all t") || name.equals("all part")) {
                continue;
            }
            boolean counts = List.of("any hit", "all count", "inside").contains(name);
            double mark = counts ? 0 : name.endsWith("part") || name.endsWith("feature") ? -1 : NaN;
            double[] wanted = sound.column(name);
            int width = wanted.length / count;
            for (int element = 0; element < count; element += 7) {
                Arrays.fill(wanted, width * element, width * (element + 1), mark);
            }
            assertThat(found.column(name)).as(name).isEqualTo(wanted);
        }
    }

    private List<QueryOptions> variedOptions() {
        Pose pose = new Pose(dice.vector().scale(0.1), dice.rotation());
        return List.of(DEFAULT.withThreads(1), DEFAULT.withSolid(true).withThreads(2), DEFAULT.withPose(pose));
    }

    private Answers cast(Rays rays, QueryOptions options) {
        Answers answers = new Answers();
        Workload.cast(mesh, rays, options, Buffers.HEAP, answers);
        return answers;
    }

    private Answers project(double[] points, QueryOptions options) {
        Answers answers = new Answers();
        Workload.project(mesh, Reals.of(points), POSITIVE_INFINITY, options, Buffers.HEAP, answers);
        return answers;
    }
}
