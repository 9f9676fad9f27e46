package dev.estoc.properties.mesh;

import static dev.estoc.query.QueryOptions.DEFAULT;

import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.query.QueryOptions;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Cleanup;
import dev.estoc.shape.TriMesh;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Batches long enough to fill waves and blocks, and to run in compiled code, and a mesh that is built in parallel. */
@Tag(MeshProperties.EVERY_WIDTH)
class LongBatchTest extends MeshProperties {
    @Property(tries = 1)
    void longBatchesRepeatTheSingleAnswers(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Model model = new Model(Shapes.ball(dice, 1500, 0.05).triangles().stream()
                .filter(face -> face.a().x() < 0.9)
                .toList());
        TriMesh mesh = model.welded();
        // A prime, so that each query comes up at many places in a wave.
        Workload work = Workload.of(new Probes(model, dice), dice, 101);
        Workload plain = Workload.plain(new Probes(model, dice), dice, 499);
        for (int threads : new int[] {1, 3}) {
            QueryOptions options = DEFAULT.withThreads(threads).withSolid(threads > 1);
            work.repeated(30)
                    .batched(mesh, options)
                    .mustEqual(work.oneByOne(mesh, options).repeated(30));
            plain.repeated(133)
                    .batched(mesh, options)
                    .mustEqual(plain.oneByOne(mesh, options).repeated(133));
        }
    }

    @Property(tries = 1)
    void batchesEndingAtTheEdgeOfAWaveOrABlockAreWhole(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Model model = Shapes.ball(dice, 200, 0.2);
        TriMesh mesh = model.welded();
        for (int count : new int[] {0, 1, 2, 15, 16, 17, 63, 64, 65, 255, 256, 257, 1023, 1024, 1025, 8193}) {
            Workload work = Workload.plain(new Probes(model, dice), dice, count);
            work.batched(mesh, DEFAULT.withThreads(1 + count % 2)).mustEqual(work.oneByOne(mesh, DEFAULT));
        }
    }

    /** Neighbouring rays that run together, as a camera's do, through the corners and edges of a lattice. */
    @Property(tries = 6)
    void coherentRaysEqualSingleRays(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        TriMesh mesh = (dice.oneIn(2) ? Shapes.voxels(dice, 2000) : Shapes.heightField(dice, 200)).welded();
        Vec3 eye = dice.lattice(2).add(new Vec3(0, dice.oneIn(3) ? 0 : 16, 0));
        boolean parallel = dice.oneIn(3);
        List<Ray> rays = new ArrayList<>();
        for (int pixel = 0; pixel < 48 * 48; pixel++) {
            Vec3 target = new Vec3(Math.floorMod(pixel, 48) - 24, -12, Math.floorDiv(pixel, 48) - 24).scale(0.25);
            rays.add(parallel ? new Ray(target, Vec3.Y) : new Ray(eye, target.sub(eye)));
        }
        Workload work =
                new Workload(rays, Collections.nCopies(rays.size(), Double.POSITIVE_INFINITY), List.of(), 0, List.of());
        work.batched(mesh, DEFAULT).mustEqual(work.oneByOne(mesh, DEFAULT));
    }

    @Property(tries = 1)
    void aLargeMeshIsTheSameOnAnyNumberOfThreads(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Model model = Shapes.ball(dice, 80_000, 0.01);
        TriMesh serial = model.welded().cleaned(Cleanup.NONE, BuildOptions.DEFAULT.withThreads(1));
        TriMesh parallel = serial.cleaned(Cleanup.NONE, BuildOptions.DEFAULT.withThreads(5));
        Probes probes = new Probes(model, dice);
        Workload work = Workload.plain(probes, dice, 1500);
        work.batched(parallel, DEFAULT).mustEqual(work.batched(serial, DEFAULT));
        Verdicts verdicts = new Verdicts(parallel);
        work.rays().stream().limit(6).forEach(verdicts::allHits);
        work.points().stream().limit(6).forEach(verdicts::closestPoint);
    }
}
