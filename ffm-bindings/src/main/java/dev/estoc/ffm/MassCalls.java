package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_mass_properties;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.Shape;
import java.lang.foreign.MemorySegment;

/** The functions on mass properties. */
final class MassCalls {
    private MassCalls() {}

    static void shapeMassProperties(Shape shape, double density, MemorySegment result) {
        write(result, shape.massProperties(density));
    }

    static void fromMatrix(double mass, Vec3 center, MemorySegment inertia, MemorySegment result) {
        write(result, MassProperties.of(mass, center, Inputs.mat3(inertia)));
    }

    static void inertia(MassProperties properties, MemorySegment inertia) {
        Outputs.mat3(inertia, properties.inertia());
    }

    static void worldInverseInertia(MassProperties properties, Quat rotation, MemorySegment inverse) {
        Outputs.mat3(inverse, properties.worldInverseInertia(rotation));
    }

    static void transformBy(MassProperties properties, Pose pose, MemorySegment result) {
        write(result, properties.transformBy(pose));
    }

    static void scaledToMass(MassProperties properties, double mass, MemorySegment result) {
        write(result, properties.scaledToMass(mass));
    }

    static void sum(MemorySegment parts, long count, MemorySegment result) {
        write(
                result,
                MassProperties.sum(Inputs.list(
                        "part_list", parts, count, estoc_mass_properties.sizeof(), Inputs::massProperties)));
    }

    static void sub(MassProperties whole, MassProperties part, MemorySegment result) {
        write(result, whole.sub(part));
    }

    static void approxEquals(MassProperties a, MassProperties b, double tolerance, MemorySegment equal) {
        Outputs.bool(equal, a.approxEquals(b, tolerance));
    }

    static void write(MemorySegment out, MassProperties value) {
        estoc_mass_properties.mass(out, value.mass());
        Outputs.vec3(estoc_mass_properties.center(out), value.center());
        Outputs.vec3(estoc_mass_properties.principal_inertia(out), value.principalInertia());
        Outputs.quat(estoc_mass_properties.inertia_frame(out), value.inertiaFrame());
    }
}
