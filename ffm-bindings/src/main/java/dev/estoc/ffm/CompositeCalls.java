package dev.estoc.ffm;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.estoc.ffm.generated.estoc_compound_part;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.CompositeShape;
import dev.estoc.shape.Compound;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Shape;
import dev.estoc.shape.Voxels;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The functions on polylines, height fields, voxels and compounds. */
final class CompositeCalls {
    /** The most segments or voxels in a shape, which keeps their numbers within an array. */
    private static final long MOST_PARTS = 1 << 27;

    private CompositeCalls() {}

    static void compositePartCount(CompositeShape shape, MemorySegment count) {
        Outputs.int64(count, shape.partCount());
    }

    static void compositeByteSize(CompositeShape shape, MemorySegment bytes) {
        Outputs.int64(bytes, shape.byteSize());
    }

    static void polylineCreate(
            Reals vertices, MemorySegment segments, long count, BuildOptions options, MemorySegment result)
            throws IOException {
        int[] ends = ints("segments", segments, count, 2);
        ShapeMemory.make(
                Kind.SHAPE, options, result, placed -> Polyline.of(Inputs.doubles("vertices", vertices), ends, placed));
    }

    static void polylineThrough(Reals vertices, boolean closed, BuildOptions options, MemorySegment result)
            throws IOException {
        double[] points = Inputs.doubles("vertices", vertices);
        ShapeMemory.make(
                Kind.SHAPE,
                options,
                result,
                placed -> closed ? Polyline.closed(points, placed) : Polyline.of(points, placed));
    }

    static void polylineVertices(Polyline line, MemorySegment vertices) {
        Outputs.array(vertices, line.vertices());
    }

    static void polylineSegments(Polyline line, MemorySegment segments) {
        Outputs.array(segments, line.segments());
    }

    static void polylineIsClosed(Polyline line, MemorySegment closed) {
        Outputs.bool(closed, line.isClosed());
    }

    static void polylineReversed(Polyline line, BuildOptions options, MemorySegment result) throws IOException {
        ShapeMemory.make(Kind.SHAPE, options, result, line::reversed);
    }

    static void polylineComponents(Polyline line, BuildOptions options, MemorySegment pieces) {
        try (ShapeMemory memory = new ShapeMemory()) {
            Outputs.handles(pieces, Kind.SHAPE, line.components(options.withArena(memory)));
        }
    }

    static void polylineProjectPointFilled(Polyline line, Vec3 point, MemorySegment projection) {
        try {
            Outputs.projection(projection, line.projectPointFilled(point));
        } catch (IllegalStateException noInside) {
            throw new IllegalArgumentException(noInside.getMessage(), noInside);
        }
    }

    static void heightFieldCreate(
            int rows,
            int columns,
            Reals heights,
            Vec3 scale,
            MemorySegment cells,
            BuildOptions options,
            MemorySegment result)
            throws IOException {
        double[] values = Inputs.doubles("heights", heights);
        // The flags are read only if the counts are ones that the shape can accept.
        boolean flagged = !Inputs.isNull(cells) && rows > 0 && columns > 0 && (long) rows * columns == values.length;
        byte[] flags = flagged
                ? Inputs.buffer("cells", cells, (rows - 1L) * (columns - 1), 1).toArray(JAVA_BYTE)
                : new byte[0];
        ShapeMemory.make(
                Kind.SHAPE, options, result, placed -> HeightField.of(rows, columns, values, scale, flags, placed));
    }

    static void heightFieldGrid(HeightField field, MemorySegment rows, MemorySegment columns, MemorySegment scale) {
        Outputs.int32(rows, field.rows());
        Outputs.int32(columns, field.columns());
        Outputs.vec3(scale, field.scale());
    }

    static void heightFieldHeights(HeightField field, MemorySegment heights) {
        Outputs.array(heights, field.heights());
    }

    static void heightFieldCells(HeightField field, MemorySegment cells) {
        Outputs.array(cells, field.cells());
    }

    static void heightFieldTriangle(HeightField field, int part, MemorySegment corners) {
        Vec3 none = new Vec3(Double.NaN, Double.NaN, Double.NaN);
        List<Vec3> points =
                field.triangle(part).map(it -> List.of(it.a(), it.b(), it.c())).orElse(List.of(none, none, none));
        Outputs.doubles(
                corners,
                IntStream.range(0, 9)
                        .mapToDouble(at -> points.get(at / 3).get(at % 3))
                        .toArray());
    }

    static void voxelsCreate(
            Vec3 origin, Vec3 voxelSize, MemorySegment indices, long count, BuildOptions options, MemorySegment result)
            throws IOException {
        int[] triples = ints("indices", indices, count, 3);
        ShapeMemory.make(Kind.SHAPE, options, result, placed -> Voxels.of(origin, voxelSize, triples, placed));
    }

    static void voxelsGrid(Voxels voxels, MemorySegment origin, MemorySegment voxelSize) {
        Outputs.vec3(origin, voxels.origin());
        Outputs.vec3(voxelSize, voxels.voxelSize());
    }

    static void voxelsIndices(Voxels voxels, MemorySegment indices) {
        Outputs.array(indices, voxels.indices());
    }

    static void voxelsPartAt(Voxels voxels, int i, int j, int k, MemorySegment part) {
        Outputs.int32(part, voxels.partAt(i, j, k));
    }

    /** Each shape is leased until the compound holds it, in case another thread destroys its handle meanwhile. */
    static void compoundCreate(MemorySegment list, long count, BuildOptions options, MemorySegment result)
            throws IOException {
        List<Handles.Lease<Shape>> leases = new ArrayList<>();
        try {
            List<Compound.Part> parts =
                    Inputs.list("part_list", list, count, estoc_compound_part.sizeof(), (name, part) -> {
                        leases.add(Handles.lease(Kind.SHAPE, name + ".shape", estoc_compound_part.shape(part)));
                        return new Compound.Part(
                                Inputs.pose(name + ".pose", estoc_compound_part.pose(part)),
                                leases.getLast().value());
                    });
            ShapeMemory.make(Kind.SHAPE, options, result, placed -> Compound.of(parts, placed));
        } finally {
            leases.forEach(Handles.Lease::close);
        }
    }

    static void compoundChild(Compound compound, int part, MemorySegment pose, MemorySegment shape) {
        if (part < 0 || part >= compound.partCount()) {
            throw new IllegalArgumentException(
                    "part is " + part + ", but the compound has " + compound.partCount() + " parts, counted from 0");
        }
        Outputs.pose(pose, compound.parts().get(part).pose());
        Outputs.handle(shape, Kind.SHAPE, compound.parts().get(part).shape());
    }

    private static int[] ints(String name, MemorySegment pointer, long count, int width) {
        if (count > MOST_PARTS) {
            throw new IllegalArgumentException("the length of " + name + " is " + count + ", but a shape holds at most "
                    + MOST_PARTS + ": split it");
        }
        return Inputs.buffer(name, pointer, count, width * Integer.BYTES).toArray(JAVA_INT_UNALIGNED);
    }
}
