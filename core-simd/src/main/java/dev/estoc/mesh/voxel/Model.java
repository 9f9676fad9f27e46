package dev.estoc.mesh.voxel;

import dev.estoc.query.QueryOptions;
import dev.estoc.query.Reals;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.MemorySegment;

/**
 * A mesh or a polyline, as the tools that work on both see it. A primitive is a triangle or a segment, and so has as
 * many vertices as a point has coordinates.
 */
public interface Model {
    int dimension();

    double[] vertices();

    int[] primitives();

    boolean isClosed();

    /** Whether each point's winding number is over one half in size. */
    byte[] contains(double[] points, int threads);

    /** The distance from each point to the surface, negative where it {@link #contains} the point. */
    double[] signedDistances(double[] points, int threads);

    static Model of(TriMesh mesh) {
        return new OfMesh(mesh);
    }

    /** A triangle mesh. */
    record OfMesh(TriMesh mesh) implements Model {
        @Override
        public int dimension() {
            return 3;
        }

        @Override
        public double[] vertices() {
            return mesh.vertices();
        }

        @Override
        public int[] primitives() {
            return mesh.faces();
        }

        @Override
        public boolean isClosed() {
            return mesh.isClosed();
        }

        @Override
        public byte[] contains(double[] points, int threads) {
            byte[] inside = new byte[points.length / 3];
            mesh.containsPoints(
                    Reals.of(points), MemorySegment.ofArray(inside), QueryOptions.DEFAULT.withThreads(threads));
            return inside;
        }

        @Override
        public double[] signedDistances(double[] points, int threads) {
            double[] distances = new double[points.length / 3];
            mesh.signedDistances(Reals.of(points), Reals.of(distances), QueryOptions.DEFAULT.withThreads(threads));
            return distances;
        }
    }
}
