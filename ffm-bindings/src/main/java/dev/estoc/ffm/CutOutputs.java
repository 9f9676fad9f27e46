package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_cuts_h;
import dev.estoc.ffm.generated.estoc_section;
import dev.estoc.ffm.generated.estoc_section_path;
import dev.estoc.mesh.BooleanResult;
import dev.estoc.mesh.Halves;
import dev.estoc.mesh.Side;
import java.lang.foreign.MemorySegment;
import java.nio.DoubleBuffer;
import java.util.List;

/** Writes the results of cuts and booleans, which are alike in two and three dimensions. */
final class CutOutputs {
    /** A section of either dimension. */
    record Cut(Side side, double size, List<Curve> paths) {}

    /** One of its paths. */
    record Curve(boolean closed, double size, DoubleBuffer points) {}

    private CutOutputs() {}

    static void sections(List<Cut> cuts, int axes, MemorySegment sections, MemorySegment paths, MemorySegment points) {
        List<Curve> curves = cuts.stream().flatMap(cut -> cut.paths.stream()).toList();
        MemorySegment cutStructs = structs(cuts.size(), estoc_section.sizeof());
        for (int index = 0; index < cuts.size(); index++) {
            MemorySegment struct = estoc_section.asSlice(cutStructs, index);
            estoc_section.measure(struct, cuts.get(index).size);
            estoc_section.side(struct, code(cuts.get(index).side));
            estoc_section.path_count(struct, cuts.get(index).paths.size());
        }
        MemorySegment curveStructs = structs(curves.size(), estoc_section_path.sizeof());
        DoubleBuffer all = DoubleBuffer.allocate(
                curves.stream().mapToInt(curve -> curve.points.remaining()).reduce(0, Math::addExact));
        for (int index = 0; index < curves.size(); index++) {
            Curve curve = curves.get(index);
            MemorySegment struct = estoc_section_path.asSlice(curveStructs, index);
            estoc_section_path.measure(struct, curve.size);
            estoc_section_path.closed(struct, curve.closed ? 1 : 0);
            estoc_section_path.point_count(struct, curve.points.remaining() / axes);
            all.put(curve.points);
        }
        Outputs.array(sections, cutStructs, cuts.size());
        Outputs.array(paths, curveStructs, curves.size());
        Outputs.array(points, all.array());
    }

    static <T> void halves(Kind<T> kind, Halves<? extends T> halves, MemorySegment below, MemorySegment above) {
        Outputs.int64(below, halves.below().map(half -> Handles.add(kind, half)).orElse(0L));
        Outputs.int64(above, halves.above().map(half -> Handles.add(kind, half)).orElse(0L));
    }

    static <T> void combined(
            Kind<T> kind,
            BooleanResult<? extends T> found,
            MemorySegment result,
            MemorySegment operands,
            MemorySegment parts) {
        Outputs.handle(result, kind, found.shape());
        if (!Inputs.isNull(operands)) {
            Outputs.array(operands, found.operands());
        }
        if (!Inputs.isNull(parts)) {
            Outputs.array(parts, found.parts());
        }
    }

    private static MemorySegment structs(int count, long bytes) {
        return MemorySegment.ofArray(new long[Math.toIntExact(count * bytes / Long.BYTES)]);
    }

    private static int code(Side side) {
        return switch (side) {
            case NEGATIVE -> estoc_cuts_h.ESTOC_SIDE_NEGATIVE();
            case POSITIVE -> estoc_cuts_h.ESTOC_SIDE_POSITIVE();
            case BOTH -> estoc_cuts_h.ESTOC_SIDE_BOTH();
        };
    }
}
