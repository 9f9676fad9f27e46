package dev.estoc.benches;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.estoc.benches.Contender.Kind;
import dev.estoc.benches.Contest.Rival;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.pair.Contact;
import dev.estoc.pair.PairOptions;
import dev.estoc.pair.PairResults;
import dev.estoc.pair.Pairs;
import dev.estoc.pair.ShapeHit;
import dev.estoc.query.Reals;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One shape at the origin, and another at many poses, as Estoc and parry each hold them. */
final class PairWork {
    /** Each is also the end of a function's name in the driver. */
    enum Query {
        INTERSECTION,
        DISTANCE,
        CONTACT,
        CAST
    }

    private static final int CONVEX_POSES = 50_000;
    private static final int MESH_POSES = 1000;
    /** parry takes most of a second for the distance of two meshes, so it gets only the first few of their poses. */
    private static final int MESH_DISTANCE_SAMPLE = 24;

    private static final double MARGIN = 0.1;

    /** A side goes over the poses again and again, to fill a turn of about this long. */
    private static final double TURN_NANOS = 5e7;

    private static final int BATCH_PASSES = 40;
    private static final int SINGLE_PASSES = 4;

    /** parry refines round shapes only so far, and now and then gives up on a depth. */
    private static final double CLOSE = 1e-4;

    private static final double DISAGREEING_SHARE = 0.01;

    /** A shape, and how to make parry's. */
    private record Both(Shape ours, ToLongFunction<Library> theirs) {}

    private final Both first;
    private final Both second;
    private final Pose[] poses;
    private final MemorySegment poseNumbers;
    private final double[] values;

    /** Both points and the normal of each result. */
    private final double[] details;

    private PairWork(Both first, Both second, Pose[] poses) {
        this.first = first;
        this.second = second;
        this.poses = poses;
        poseNumbers = offHeap(Arrays.stream(poses)
                .flatMapToDouble(pose -> {
                    Vec3 p = pose.position();
                    Quat q = pose.rotation();
                    return DoubleStream.of(p.x(), p.y(), p.z(), q.x(), q.y(), q.z(), q.w());
                })
                .toArray());
        values = new double[poses.length];
        details = new double[9 * poses.length];
    }

    /** Two kinds joined by a hyphen. The second has a random rotation, and a position uniform in [-1, 1]³. */
    static PairWork convex(String pair) {
        var random = new SplittableRandom(1);
        String[] kinds = pair.split("-", -1);
        Pose[] poses = new Pose[CONVEX_POSES];
        Arrays.setAll(
                poses,
                _ -> new Pose(
                        new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)),
                        rotation(random)));
        return new PairWork(shape(kinds[0], random), shape(kinds[1], random), poses);
    }

    /** A mesh and a copy at a random rotation, with their centres 0.3 to 1 diagonal apart. */
    static PairWork meshes(String name) {
        var random = new SplittableRandom(1);
        Model model = Model.load(name);
        TriMesh mesh = model.build();
        Pose[] poses = new Pose[MESH_POSES];
        Arrays.setAll(poses, _ -> {
            Quat turn = rotation(random);
            Vec3 apart = direction(random).scale(random.nextDouble(0.3, 1) * model.diagonal);
            return new Pose(model.centre.add(apart).sub(turn.rotate(model.centre)), turn);
        });
        var both = new Both(
                mesh,
                parry -> parry.call(
                        "pairs_mesh", offHeap(mesh.vertices()), 3 * mesh.vertexCount(), model.faces, mesh.faceCount()));
        return new PairWork(both, both, poses);
    }

    private static Quat rotation(SplittableRandom random) {
        return new Quat(random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static Vec3 direction(SplittableRandom random) {
        return rotation(random).rotate(Vec3.X);
    }

    private static Both shape(String kind, SplittableRandom random) {
        return switch (kind) {
            case "ball" -> both(new Ball(0.5), 0, 0.5);
            case "cuboid" -> both(new Cuboid(0.4, 0.4, 0.4), 1, 0.4, 0.4, 0.4);
            case "capsule" -> both(new Capsule(0.3, 0.3), 2, 0.3, 0.3);
            case "cylinder" -> both(new Cylinder(0.4, 0.4), 3, 0.4, 0.4);
            default -> {
                double[] points = Stream.generate(() -> direction(random).scale(0.5))
                        .limit(16)
                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                        .toArray();
                yield both(ConvexHull.of(points), 4, points);
            }
        };
    }

    private static Both both(Shape shape, int kind, double... numbers) {
        return new Both(shape, parry -> parry.call("pairs_convex", kind, offHeap(numbers), numbers.length));
    }

    private static MemorySegment offHeap(double[] numbers) {
        return Buffers.allocate((long) numbers.length * Double.BYTES).copyFrom(MemorySegment.ofArray(numbers));
    }

    /** One call of {@link Pairs} for each pose. */
    Contest singles(Query query) {
        int passes = poses.length == MESH_POSES ? 1 : SINGLE_PASSES;
        return contest(query, "Pairs, a call each", Kind.JAVA, passes, () -> {
            for (int index = 0; index < poses.length; index++) {
                values[index] = ask(query, index);
            }
        });
    }

    private double ask(Query query, int index) {
        Shape a = first.ours;
        Shape b = second.ours;
        Pose pose = poses[index];
        return switch (query) {
            case INTERSECTION -> Pairs.intersects(a, Pose.IDENTITY, b, pose) ? 0 : 1;
            case DISTANCE -> Pairs.distance(a, Pose.IDENTITY, b, pose);
            case CONTACT -> {
                Contact found = Pairs.contact(a, Pose.IDENTITY, b, pose, MARGIN).orElse(null);
                yield found == null
                        ? POSITIVE_INFINITY
                        : keep(index, found.distance(), found.point1(), found.point2(), found.normal());
            }
            case CAST -> {
                ShapeHit hit = Pairs.cast(a, Pose.IDENTITY, pose.position(), b, pose, Vec3.ZERO)
                        .orElse(null);
                yield hit == null ? POSITIVE_INFINITY : keep(index, hit.t(), hit.point1(), hit.point2(), hit.normal());
            }
        };
    }

    private double keep(int index, double value, Vec3 point1, Vec3 point2, Vec3 normal) {
        keep(9 * index, point1);
        keep(9 * index + 3, point2);
        keep(9 * index + 6, normal);
        return value;
    }

    private void keep(int at, Vec3 vector) {
        details[at] = vector.x();
        details[at + 1] = vector.y();
        details[at + 2] = vector.z();
    }

    /** One call for all the poses. A contact has its distance, both points and its normal. */
    Contest batches(Query query) {
        Reals origin = Reals.of(0.0, 0, 0, 0, 0, 0, 1);
        Reals all = Reals.ofDoubles(poseNumbers);
        PairOptions options = PairOptions.DEFAULT.withThreads(1);
        Supplier<Reals> vectors = () -> Reals.of(new double[3 * poses.length]);
        PairResults results = PairResults.NONE
                .withDistances(Reals.of(values))
                .withPoints1(vectors.get())
                .withPoints2(vectors.get())
                .withNormals(vectors.get());
        return contest(
                query,
                "Pairs, a batch",
                Kind.BATCH,
                BATCH_PASSES,
                query == Query.DISTANCE
                        ? () -> Pairs.distances(first.ours, origin, second.ours, all, Reals.of(values), options)
                        : () -> Pairs.contacts(first.ours, origin, second.ours, all, MARGIN, results, options));
    }

    private Contest contest(Query query, String mode, Kind kind, int passes, Runnable pass) {
        return new Contest(
                repeated(mode, kind, passes, poses.length, () -> Arrays.fill(values, Double.NaN), pass),
                Map.of(Parry.NAME, () -> parry(query)));
    }

    private Contender repeated(String mode, Kind kind, int passes, int count, Runnable erase, Runnable pass) {
        return new Contender(mode, kind, (long) passes * count, erase, () -> {
            for (int done = 0; done < passes; done++) {
                pass.run();
            }
        });
    }

    private Rival parry(Query query) {
        var parry = new Library("pairs");
        int count = poses.length == MESH_POSES && query == Query.DISTANCE ? MESH_DISTANCE_SAMPLE : poses.length;
        long work = parry.call(
                "pairs_work", first.theirs.applyAsLong(parry), second.theirs.applyAsLong(parry), poseNumbers, count);
        MemorySegment theirs = offHeap(values);
        MemorySegment theirDetails = offHeap(details);
        Runnable pass = () -> parry.call("pairs_" + query.name().toLowerCase(Locale.ROOT), work, theirs, theirDetails);
        int passes = 1;
        if (poses.length == CONVEX_POSES) {
            long start = System.nanoTime();
            pass.run();
            passes = (int) Math.ceil(TURN_NANOS / (double) (System.nanoTime() - start));
        }
        return new Rival(
                repeated(
                        "parry3d-f64 0.31.1, on " + count + " of the " + poses.length + " poses",
                        Kind.READY,
                        passes,
                        count,
                        () -> theirs.fill((byte) -1),
                        pass),
                () -> agreement(Arrays.copyOf(theirs.toArray(JAVA_DOUBLE), count)));
    }

    private String agreement(double[] theirs) {
        double close = CLOSE * first.ours.boundingSphere().radius();
        long different = IntStream.range(0, theirs.length)
                .filter(at -> values[at] != theirs[at] && !(Math.abs(values[at] - theirs[at]) <= close))
                .count();
        if (different > DISAGREEING_SHARE * theirs.length) {
            throw new IllegalStateException(different + " of " + theirs.length + " answers differ from parry's");
        }
        long meeting = Arrays.stream(values).filter(value -> value <= 0).count();
        return String.format(
                Locale.ROOT,
                "%.0f%% intersect; %d of %d differ by over 1e-4 of the size",
                100.0 * (double) meeting / values.length,
                different,
                theirs.length);
    }
}
