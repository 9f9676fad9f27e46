package dev.estoc.ffm;

import dev.estoc.planar.shape.Hulls2;
import dev.estoc.query.Reals;
import dev.estoc.shape.HullOptions;
import dev.estoc.shape.Hulls;
import java.lang.foreign.MemorySegment;

/** The functions named {@code estoc_hull_*}. */
final class HullCalls {
    private HullCalls() {}

    static void trimesh(Reals points, HullOptions options, MemorySegment mesh) {
        Outputs.handle(mesh, Kind.SHAPE, Hulls.of(points, options));
    }

    static void outline(Reals points, HullOptions options, MemorySegment polyline) {
        PlanarOutputs.shape(polyline, Hulls2.of(points, options));
    }
}
