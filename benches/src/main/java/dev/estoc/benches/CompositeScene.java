package dev.estoc.benches;

import dev.estoc.benches.scenes.Mixture;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.query.Rays2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHits;
import dev.estoc.query.Reals;
import dev.estoc.shape.Compound;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Shape;
import java.lang.foreign.MemorySegment;
import java.util.List;

/** A composite shape as Estoc and parry are given it, with incoherent rays and far points over its box. */
abstract class CompositeScene {
    static final List<String> NAMES = List.of("compound", "polyline", "heights");

    static CompositeScene named(String name) {
        return switch (name) {
            case "compound" -> new Scattered();
            case "polyline" -> new Curve();
            case "heights" -> new Ground();
            default -> throw new IllegalArgumentException("the scenes are " + NAMES + ", but not " + name);
        };
    }

    abstract RaySet rays();

    abstract MemorySegment points();

    abstract Runnable cast(RaySet rays, Answers answers);

    abstract Runnable project(MemorySegment points, Answers answers);

    /** Returns the peer's pointer to the shape. */
    abstract long buildPeer(Library library);

    /** The peer gets one in so many of the points, where it would take minutes over all of them. */
    int peerStride() {
        return 1;
    }

    private static RayHits hits(Answers answers) {
        return RayHits.NONE.withT(Reals.ofFloats(answers.lengths)).withParts(answers.faces);
    }

    private static Projections projections(Answers answers, MemorySegment closest) {
        return Projections.NONE
                .withDistances(Reals.ofFloats(answers.lengths))
                .withParts(answers.faces)
                .withPoints(Reals.ofFloats(closest));
    }

    private abstract static class InSpace extends CompositeScene {
        private static final QueryOptions ONE_THREAD = QueryOptions.DEFAULT.withThreads(1);

        abstract Shape shape();

        private Model box() {
            return Model.around(shape().bounds().min(), shape().bounds().max());
        }

        @Override
        RaySet rays() {
            return Workloads.incoherentRays(box());
        }

        @Override
        MemorySegment points() {
            return Workloads.farPoints(box());
        }

        @Override
        Runnable cast(RaySet rays, Answers answers) {
            return () -> shape().castRays(rays.view(), hits(answers), ONE_THREAD);
        }

        @Override
        Runnable project(MemorySegment points, Answers answers) {
            return () -> shape().projectPoints(
                            Reals.ofFloats(points),
                            Double.POSITIVE_INFINITY,
                            projections(answers, answers.points),
                            ONE_THREAD);
        }
    }

    /** 1,000 shapes of five kinds in turn, at uniform poses in a cube of side 20. */
    private static final class Scattered extends InSpace {
        private static final int PARTS = 1000;

        private final Mixture mixture = new Mixture();
        private final Compound compound = Compound.of(mixture.scatter(PARTS, 20).stream()
                .map(piece -> new Compound.Part(piece.pose(), piece.shape()))
                .toList());

        @Override
        Shape shape() {
            return compound;
        }

        @Override
        long buildPeer(Library library) {
            MemorySegment poses = Buffers.poses(
                    compound.parts().stream().map(Compound.Part::pose).toList());
            ConvexHull hull = mixture.hull();
            return library.call("compound", poses, PARTS, Buffers.copyOf(hull.vertices()), hull.vertexCount());
        }
    }

    /** 1024 by 1024 heights of sin(x / 4) cos(z / 4), on unit cells. */
    private static final class Ground extends InSpace {
        private static final int SIDE = 1024;

        private final HeightField field;

        Ground() {
            double[] heights = new double[SIDE * SIDE];
            double half = (SIDE - 1) / 2.0;
            for (int row = 0; row < SIDE; row++) {
                for (int column = 0; column < SIDE; column++) {
                    heights[row * SIDE + column] = Math.sin((column - half) / 4) * Math.cos((row - half) / 4);
                }
            }
            field = HeightField.of(SIDE, SIDE, heights, new Vec3(SIDE - 1, 1, SIDE - 1));
        }

        @Override
        Shape shape() {
            return field;
        }

        @Override
        long buildPeer(Library library) {
            return library.call("height_field", Buffers.copyOf(field.heights()), SIDE);
        }

        @Override
        int peerStride() {
            return 16;
        }
    }

    /** The closed curve r = 1 + 0.3 sin 17θ + 0.05 sin 301θ in the plane, in 100,000 segments. */
    private static final class Curve extends CompositeScene {
        private static final int SEGMENTS = 100_000;
        private static final QueryOptions2 ONE_THREAD =
                QueryOptions2.DEFAULT.withThreads(1).withSolid(false);

        private final Polyline2 line;
        private final Model box;

        Curve() {
            double[] vertices = new double[2 * SEGMENTS];
            for (int vertex = 0; vertex < SEGMENTS; vertex++) {
                double angle = 2 * Math.PI * vertex / SEGMENTS;
                double radius = 1 + 0.3 * Math.sin(17 * angle) + 0.05 * Math.sin(301 * angle);
                vertices[2 * vertex] = radius * Math.cos(angle);
                vertices[2 * vertex + 1] = radius * Math.sin(angle);
            }
            line = Polyline2.closed(vertices);
            Vec2 min = line.bounds().min();
            Vec2 max = line.bounds().max();
            box = Model.around(new Vec3(min.x(), min.y(), 0), new Vec3(max.x(), max.y(), 0));
        }

        /** The rays of space, with their origins moved round their sphere into the plane. */
        @Override
        RaySet rays() {
            RaySet rays = Workloads.incoherentRays(box);
            for (int index = 0; index < rays.count(); index++) {
                Ray ray = rays.get(index);
                Vec3 target = ray.origin()
                        .add(ray.direction()
                                .scale(-ray.origin().z() / ray.direction().z()));
                Vec3 out = ray.origin().sub(box.centre).mul(new Vec3(1, 1, 0)).normalize();
                Vec3 origin = box.centre.add(out.scale(0.75 * box.diagonal));
                Buffers.set(rays.origins(), index, origin);
                Buffers.set(
                        rays.directions(),
                        index,
                        target.sub(origin).mul(new Vec3(1, 1, 0)).normalize());
            }
            return rays;
        }

        @Override
        MemorySegment points() {
            return Workloads.farPoints(box);
        }

        @Override
        Runnable cast(RaySet rays, Answers answers) {
            Rays2 flat = Rays2.of(flatten(rays.origins()), flatten(rays.directions()));
            return () -> line.castRays(flat, hits(answers), ONE_THREAD);
        }

        @Override
        Runnable project(MemorySegment points, Answers answers) {
            Reals flat = flatten(points);
            Projections results = projections(
                    answers, answers.points.asSlice(0, flat.segment().byteSize()));
            return () -> line.projectPoints(flat, Double.POSITIVE_INFINITY, results, ONE_THREAD);
        }

        @Override
        long buildPeer(Library library) {
            return library.call("closed_polyline", Buffers.copyOf(line.vertices()), SEGMENTS);
        }

        @Override
        int peerStride() {
            return 4;
        }

        /** The x and y of each vector. */
        private static Reals flatten(MemorySegment vectors) {
            long pair = 2L * Float.BYTES;
            MemorySegment flat = Buffers.allocate(Buffers.vectorCount(vectors) * pair);
            for (long index = 0; index < flat.byteSize() / pair; index++) {
                MemorySegment.copy(vectors, index * Buffers.VECTOR_BYTES, flat, index * pair, pair);
            }
            return Reals.ofFloats(flat);
        }
    }
}
