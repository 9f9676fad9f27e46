package dev.estoc.ffm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.estoc.io.ShapeFiles;
import dev.estoc.planar.shape.Shape2;
import java.io.IOException;
import java.lang.foreign.MemorySegment;

/** The functions that store 2D shapes. */
final class PlanarFileCalls {
    private PlanarFileCalls() {}

    static void shape2Read(MemorySegment path, MemorySegment shape) throws IOException {
        PlanarOutputs.shape(shape, ShapeFiles.readPlanar(HostPaths.of(path)));
    }

    static void shape2Write(Shape2 shape, MemorySegment path) throws IOException {
        ShapeFiles.write(shape, HostPaths.of(path));
    }

    static void shape2ToBytes(Shape2 shape, MemorySegment bytes) {
        Outputs.array(bytes, ShapeFiles.toBytes(shape));
    }

    static void shape2ToJson(Shape2 shape, MemorySegment text) {
        Outputs.array(text, ShapeFiles.toJson(shape).getBytes(UTF_8));
    }

    static void shape2FromBytes(MemorySegment data, long length, MemorySegment shape) throws IOException {
        PlanarOutputs.shape(shape, ShapeFiles.planarFromBytes(Inputs.bytes("data", data, length)));
    }
}
