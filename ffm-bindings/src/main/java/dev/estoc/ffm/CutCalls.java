package dev.estoc.ffm;

import dev.estoc.ffm.CutOutputs.Curve;
import dev.estoc.ffm.CutOutputs.Cut;
import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.mesh.Booleans;
import dev.estoc.mesh.Cuts;
import dev.estoc.mesh.Halves;
import dev.estoc.mesh.Plane;
import dev.estoc.mesh.Section;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Segment;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.MemorySegment;
import java.nio.DoubleBuffer;
import java.util.List;

/** Sections, splits and booleans in three dimensions. */
final class CutCalls {
    private CutCalls() {}

    static void trimeshSections(
            TriMesh mesh,
            Vec3 normal,
            Reals offsets,
            double tolerance,
            BuildOptions options,
            MemorySegment sections,
            MemorySegment paths,
            MemorySegment points) {
        List<Section> found =
                Cuts.sections(mesh, normal, Inputs.doubles("offsets", offsets), tolerance, options.progress());
        CutOutputs.sections(found.stream().map(CutCalls::cut).toList(), 3, sections, paths, points);
    }

    private static Cut cut(Section section) {
        return new Cut(
                section.side(),
                section.area(),
                section.paths().stream()
                        .map(path -> new Curve(path.closed(), path.area(), DoubleBuffer.wrap(path.points())))
                        .toList());
    }

    static void trimeshSplit(
            TriMesh mesh, Plane plane, BuildOptions options, MemorySegment below, MemorySegment above) {
        CutOutputs.halves(Kind.SHAPE, Cuts.split(mesh, plane, options.progress()), below, above);
    }

    static void segmentSplit(Segment segment, Plane plane, MemorySegment below, MemorySegment above) {
        CutOutputs.halves(Kind.SHAPE, Cuts.split(segment, plane), below, above);
    }

    static void aabbSplit(Aabb box, Plane plane, MemorySegment below, MemorySegment above) {
        Halves<Aabb> halves = Cuts.split(box, plane);
        Outputs.aabb(below, halves.below().orElse(Aabb.EMPTY));
        Outputs.aabb(above, halves.above().orElse(Aabb.EMPTY));
    }

    static void trimeshCombine(
            int operation,
            TriMesh first,
            Pose firstPose,
            TriMesh second,
            Pose secondPose,
            BuildOptions options,
            MemorySegment result,
            MemorySegment operands,
            MemorySegment parts) {
        CutOutputs.combined(
                Kind.SHAPE,
                Booleans.combine(
                        CutInputs.operation(operation), first, firstPose, second, secondPose, options.progress()),
                result,
                operands,
                parts);
    }
}
