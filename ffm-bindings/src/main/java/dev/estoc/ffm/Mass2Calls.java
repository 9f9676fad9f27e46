package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_mass_properties2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.Shape2;
import java.lang.foreign.MemorySegment;
import java.util.List;

/** The functions on mass properties in the plane. */
final class Mass2Calls {
    private Mass2Calls() {}

    static void shape2MassProperties(Shape2 shape, double density, MemorySegment result) {
        PlanarOutputs.mass(result, shape.massProperties(density));
    }

    static void transformBy(MassProperties2 properties, Pose2 pose, MemorySegment result) {
        PlanarOutputs.mass(result, properties.transformBy(pose));
    }

    static void scaledToMass(MassProperties2 properties, double mass, MemorySegment result) {
        PlanarOutputs.mass(result, properties.scaledToMass(mass));
    }

    static void sum(MemorySegment list, long count, MemorySegment result) {
        List<MassProperties2> parts =
                Inputs.list("part_list", list, count, estoc_mass_properties2.sizeof(), PlanarInputs::massProperties2);
        PlanarOutputs.mass(result, MassProperties2.sum(parts));
    }

    static void sub(MassProperties2 whole, MassProperties2 part, MemorySegment result) {
        PlanarOutputs.mass(result, whole.sub(part));
    }

    static void approxEquals(MassProperties2 a, MassProperties2 b, double tolerance, MemorySegment equal) {
        Outputs.bool(equal, a.approxEquals(b, tolerance));
    }
}
