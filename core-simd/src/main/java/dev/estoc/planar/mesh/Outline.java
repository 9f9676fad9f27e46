package dev.estoc.planar.mesh;

import dev.estoc.mesh.voxel.Lattice;
import dev.estoc.mesh.voxel.Model;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** A polyline as a model to voxelize or decompose. Unlike the shape, an open one has an inside that spans its gaps. */
final class Outline implements Model {
    private final Polyline2 polyline;
    private final @Nullable OpenWinding open;

    Outline(Polyline2 polyline) {
        this.polyline = polyline;
        open = polyline.isClosed() ? null : new OpenWinding(polyline.vertices(), polyline.segments());
    }

    static Vec2 origin(Lattice lattice) {
        return new Vec2(lattice.origin().x(), lattice.origin().y());
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public double[] vertices() {
        return polyline.vertices();
    }

    @Override
    public int[] primitives() {
        return polyline.segments();
    }

    @Override
    public boolean isClosed() {
        return open == null;
    }

    @Override
    public byte[] contains(double[] points, int threads) {
        byte[] inside = new byte[points.length / 2];
        if (open == null) {
            polyline.containsPoints(Reals.of(points), MemorySegment.ofArray(inside), options(threads));
        } else {
            for (int i = 0; i < inside.length; i++) {
                inside[i] = (byte) (Math.abs(open.at(points[2 * i], points[2 * i + 1])) > 0.5 ? 1 : 0);
            }
        }
        return inside;
    }

    @Override
    public double[] signedDistances(double[] points, int threads) {
        double[] distances = new double[points.length / 2];
        polyline.signedDistances(Reals.of(points), Reals.of(distances), options(threads));
        if (open != null) {
            byte[] inside = contains(points, threads);
            for (int i = 0; i < inside.length; i++) {
                distances[i] = Math.copySign(distances[i], -inside[i]);
            }
        }
        return distances;
    }

    private static QueryOptions2 options(int threads) {
        return QueryOptions2.DEFAULT.withThreads(threads);
    }
}
