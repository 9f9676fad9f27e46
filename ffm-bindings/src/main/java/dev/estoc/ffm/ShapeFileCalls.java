package dev.estoc.ffm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.estoc.io.ShapeFiles;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Shape;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;

/** The functions that store 3D shapes. */
final class ShapeFileCalls {
    private ShapeFileCalls() {}

    static void shapeRead(MemorySegment path, BuildOptions options, MemorySegment shape) throws IOException {
        Path file = HostPaths.of(path);
        ShapeMemory.make(Kind.SHAPE, options, shape, placed -> ShapeFiles.read(file, placed));
    }

    static void shapeWrite(Shape shape, MemorySegment path) throws IOException {
        ShapeFiles.write(shape, HostPaths.of(path));
    }

    static void shapeToBytes(Shape shape, MemorySegment bytes) {
        Outputs.array(bytes, ShapeFiles.toBytes(shape));
    }

    static void shapeToJson(Shape shape, MemorySegment text) {
        Outputs.array(text, ShapeFiles.toJson(shape).getBytes(UTF_8));
    }

    static void shapeFromBytes(MemorySegment data, long length, BuildOptions options, MemorySegment shape)
            throws IOException {
        byte[] bytes = Inputs.bytes("data", data, length);
        ShapeMemory.make(Kind.SHAPE, options, shape, placed -> ShapeFiles.fromBytes(bytes, placed));
    }
}
