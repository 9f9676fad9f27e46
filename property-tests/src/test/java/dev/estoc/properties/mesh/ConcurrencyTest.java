package dev.estoc.properties.mesh;

import static dev.estoc.query.QueryOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.estoc.Progress;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Cleanup;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arenas, threads, progress and cancelling. */
@Timeout(300)
class ConcurrencyTest {
    /** Reports come by the clock, so a batch needs to be this long for one to fall inside it. */
    private static final int LONG = 1 << 22;

    private final Dice dice = new Dice(6);
    private final Model model = Shapes.holed(dice, Shapes.ball(dice, 600, 0.3));
    private final TriMesh mesh = model.welded();
    private final Workload work = Workload.plain(new Probes(model, dice), dice, 1500);
    private final Answers wanted = work.batched(mesh, DEFAULT.withThreads(1));

    @Test
    void meshInAConfinedArenaServesOnlyItsThread() {
        try (Arena arena = Arena.ofConfined()) {
            TriMesh confined = copyInto(arena);
            work.batched(confined, DEFAULT.withThreads(4)).mustEqual(wanted);
            assertThatThrownBy(CompletableFuture.supplyAsync(() -> confined.contains(Vec3.ZERO))::join)
                    .cause()
                    .isInstanceOf(WrongThreadException.class)
                    .hasMessageContaining("shared arena");
        }
    }

    @Test
    void meshInAClosedArenaRefusesEveryQueryButItsOffspringLive() {
        TriMesh closed;
        TriMesh refitted;
        try (Arena arena = Arena.ofShared()) {
            closed = copyInto(arena);
            refitted = closed.withVertices(Reals.of(mesh.vertices()));
            work.batched(closed, DEFAULT.withThreads(4)).mustEqual(wanted);
        }
        Ray away = new Ray(new Vec3(9, 9, 9), Vec3.X);
        List<Consumer<TriMesh>> uses = new ArrayList<>(List.of(
                it -> it.castRay(away),
                it -> it.intersectsRay(away),
                it -> it.castRayAll(away),
                it -> it.projectPoint(away.origin()),
                it -> it.contains(away.origin()),
                it -> it.signedDistance(away.origin()),
                TriMesh::vertices,
                TriMesh::flipped,
                TriMesh::components));
        batches(2).forEach(batch -> uses.add(it -> batch.accept(it, DEFAULT)));
        for (Consumer<TriMesh> use : uses) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> use.accept(closed))
                    .withMessageContaining("closed");
        }
        work.batched(refitted, DEFAULT).mustEqual(wanted);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void closingTheArenaDuringABatchIsAnException(int threads) {
        for (BiConsumer<TriMesh, QueryOptions> batch : batches(LONG)) {
            Arena arena = Arena.ofShared();
            TriMesh doomed = copyInto(arena);
            Progress closing = fraction -> {
                if (fraction > 0 && arena.scope().isAlive()) {
                    arena.close();
                }
                return true;
            };
            assertThatIllegalStateException()
                    .isThrownBy(() ->
                            batch.accept(doomed, DEFAULT.withThreads(threads).withProgress(closing)));
        }
        work.batched(mesh, DEFAULT).mustEqual(wanted);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void cancellingOrThrowingStopsABatchAndHarmsNoLaterOne(int threads) {
        QueryOptions options = DEFAULT.withThreads(threads);
        RuntimeException failure = new ArithmeticException();
        Progress failing = fraction -> {
            if (fraction > 0) {
                throw failure;
            }
            return true;
        };
        for (BiConsumer<TriMesh, QueryOptions> batch : batches(LONG)) {
            assertThatThrownBy(() -> batch.accept(mesh, options.withProgress(fraction -> fraction == 0)))
                    .isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> batch.accept(mesh, options.withProgress(failing)))
                    .isSameAs(failure);
        }
        work.batched(mesh, options).mustEqual(wanted);
    }

    @Test
    void aCheckedExceptionFromTheCallbackStopsABatchLikeAnyOther() {
        IOException failure = new IOException();
        Progress failing = fraction -> fraction == 0 || throwUndeclared(failure);
        BiConsumer<TriMesh, QueryOptions> batch = batches(LONG).getFirst();
        assertThatThrownBy(() -> batch.accept(mesh, DEFAULT.withThreads(3).withProgress(failing)))
                .isInstanceOf(UndeclaredThrowableException.class)
                .cause()
                .isSameAs(failure);
    }

    @Test
    void progressRisesFromZeroToOneOnTheCallersThread() {
        for (BiConsumer<TriMesh, QueryOptions> batch : batches(30_000)) {
            mustRise(progress -> batch.accept(mesh, DEFAULT.withThreads(3).withProgress(progress)));
        }
        for (Consumer<BuildOptions> build : builds()) {
            mustRise(
                    progress -> build.accept(BuildOptions.DEFAULT.withThreads(3).withProgress(progress)));
        }
    }

    @Test
    void buildsCanBeCancelled() {
        for (Consumer<BuildOptions> build : builds()) {
            assertThatThrownBy(() -> build.accept(BuildOptions.DEFAULT.withProgress(_ -> false)))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aProgressCallbackMayItselfQuery(int threads) {
        Workload inner = Workload.plain(new Probes(model, dice), dice, 40);
        Answers innerWanted = inner.oneByOne(mesh, DEFAULT);
        List<Double> midway = new ArrayList<>();
        Progress querying = fraction -> {
            inner.batched(mesh, DEFAULT).mustEqual(innerWanted);
            inner.oneByOne(mesh, DEFAULT).mustEqual(innerWanted);
            midway.add(fraction);
            return true;
        };
        // The batch grows until it is long enough to be interrupted, however quick the machine is.
        for (int times = 8; midway.stream().noneMatch(fraction -> fraction > 0 && fraction < 1); times *= 2) {
            work.repeated(times)
                    .batched(mesh, DEFAULT.withThreads(threads).withProgress(querying))
                    .mustEqual(wanted.repeated(times));
        }
    }

    @Test
    void manyThreadsShareOneFreshMesh() throws Exception {
        TriMesh fresh = model.welded();
        Callable<List<Answers>> ask =
                () -> List.of(work.batched(fresh, DEFAULT.withThreads(3)), work.oneByOne(fresh, DEFAULT));
        for (ExecutorService pool :
                List.of(Executors.newFixedThreadPool(6), Executors.newVirtualThreadPerTaskExecutor())) {
            try (pool) {
                for (Future<List<Answers>> result : pool.invokeAll(Collections.nCopies(6, ask))) {
                    result.get().forEach(answers -> answers.mustEqual(wanted));
                }
            }
        }
    }

    @Test
    void anInterruptedThreadGetsItsAnswersAndStaysInterrupted() {
        Thread.currentThread().interrupt();
        Answers found = work.repeated(4).batched(mesh, DEFAULT.withThreads(3));
        assertThat(Thread.interrupted()).isTrue();
        found.mustEqual(wanted.repeated(4));
    }

    @SuppressWarnings("unchecked") // As Kotlin and Scala do.
    private static <E extends Exception> boolean throwUndeclared(Exception failure) throws E {
        throw (E) failure;
    }

    private static void mustRise(Consumer<Progress> job) {
        Thread caller = Thread.currentThread();
        List<Double> fractions = new ArrayList<>();
        job.accept(fraction -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            return fractions.add(fraction);
        });
        assertThat(fractions).isSorted().startsWith(0.0).endsWith(1.0);
    }

    private TriMesh copyInto(Arena arena) {
        return mesh.cleaned(Cleanup.NONE, BuildOptions.DEFAULT.withArena(arena));
    }

    private List<Consumer<BuildOptions>> builds() {
        return List.of(
                options -> TriMesh.of(Reals.of(mesh.vertices()), MemorySegment.ofArray(mesh.faces()), options),
                options -> mesh.withVertices(Reals.of(mesh.vertices()), options),
                options -> mesh.cleaned(Cleanup.ALL, options),
                options -> mesh.scaled(new Vec3(1, 2, 3), options),
                mesh::flipped,
                mesh::components);
    }

    private List<BiConsumer<TriMesh, QueryOptions>> batches(int count) {
        float[] values = new float[3 * count];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (dice.share() - (i % 6 < 3 ? 1 : 0));
        }
        Reals points = Reals.of(values);
        Reals results = Reals.of(new float[count]);
        MemorySegment flags = MemorySegment.ofArray(new byte[count]);
        Rays rays = Rays.of(points, points);
        return List.of(
                (it, options) -> it.castRays(rays, RayHits.NONE.withT(results), options),
                (it, options) -> it.intersectsRays(rays, flags, options),
                (it, options) -> it.castRaysAll(rays, options),
                (it, options) -> it.projectPoints(points, 9, Projections.NONE.withDistances(results), options),
                (it, options) -> it.containsPoints(points, flags, options),
                (it, options) -> it.signedDistances(points, results, options),
                (it, options) -> it.overlapBoxes(points, options));
    }
}
