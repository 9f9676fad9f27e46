package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_cuts_h;
import dev.estoc.ffm.generated.estoc_line2;
import dev.estoc.ffm.generated.estoc_plane;
import dev.estoc.mesh.BooleanOperation;
import dev.estoc.mesh.Plane;
import dev.estoc.planar.mesh.Line2;
import java.lang.foreign.MemorySegment;

/** Reads the structs and constants of cuts and booleans. */
final class CutInputs {
    private CutInputs() {}

    static Plane plane(String name, MemorySegment struct) {
        return new Plane(
                Inputs.vec3(name, estoc_plane.normal(struct)),
                estoc_plane.offset(struct),
                estoc_plane.tolerance(struct));
    }

    static Line2 line2(String name, MemorySegment struct) {
        return new Line2(
                PlanarInputs.vec2(name, estoc_line2.normal(struct)),
                estoc_line2.offset(struct),
                estoc_line2.tolerance(struct));
    }

    static BooleanOperation operation(int code) {
        if (code == estoc_cuts_h.ESTOC_UNION()) {
            return BooleanOperation.UNION;
        }
        if (code == estoc_cuts_h.ESTOC_INTERSECTION()) {
            return BooleanOperation.INTERSECTION;
        }
        if (code == estoc_cuts_h.ESTOC_DIFFERENCE()) {
            return BooleanOperation.DIFFERENCE;
        }
        throw new IllegalArgumentException(
                "operation must be ESTOC_UNION, ESTOC_INTERSECTION or ESTOC_DIFFERENCE, but is " + code);
    }
}
