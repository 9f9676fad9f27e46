package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_meshes_h;
import dev.estoc.io.MeshFiles;
import dev.estoc.io.MeshFormat;
import dev.estoc.io.picture.Renderer;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Cleanup;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.Map;

/** The functions named {@code estoc_trimesh_*}. */
final class TrimeshCalls {
    private static final int FACE_BYTES = 3 * Integer.BYTES;

    private static final Map<Integer, MeshFormat> FORMATS = Map.of(
            estoc_meshes_h.ESTOC_FORMAT_OBJ(), MeshFormat.OBJ,
            estoc_meshes_h.ESTOC_FORMAT_STL(), MeshFormat.STL,
            estoc_meshes_h.ESTOC_FORMAT_STL_TEXT(), MeshFormat.STL_TEXT,
            estoc_meshes_h.ESTOC_FORMAT_PLY(), MeshFormat.PLY,
            estoc_meshes_h.ESTOC_FORMAT_PLY_TEXT(), MeshFormat.PLY_TEXT,
            estoc_meshes_h.ESTOC_FORMAT_OFF(), MeshFormat.OFF,
            estoc_meshes_h.ESTOC_FORMAT_GLTF(), MeshFormat.GLTF,
            estoc_meshes_h.ESTOC_FORMAT_GLB(), MeshFormat.GLB);

    private TrimeshCalls() {}

    static void create(Reals vertices, MemorySegment faces, long faceCount, BuildOptions options, MemorySegment mesh)
            throws IOException {
        MemorySegment bounded = Inputs.buffer("faces", faces, faceCount, FACE_BYTES);
        make(options, mesh, placed -> TriMesh.of(vertices, bounded, placed));
    }

    static void read(MemorySegment path, BuildOptions options, MemorySegment mesh) throws IOException {
        Path file = HostPaths.of(path);
        make(options, mesh, placed -> MeshFiles.read(file, placed));
    }

    static void write(TriMesh mesh, MemorySegment path, int format) throws IOException {
        Path file = HostPaths.of(path);
        MeshFormat chosen =
                format == estoc_meshes_h.ESTOC_FORMAT_BY_EXTENSION() ? MeshFormat.of(file) : FORMATS.get(format);
        if (chosen == null) {
            throw new IllegalArgumentException("format must be one of the ESTOC_FORMAT constants, but is " + format);
        }
        MeshFiles.write(mesh, file, chosen);
    }

    static void render(TriMesh mesh, int width, int height, int samples, BuildOptions options, MemorySegment png) {
        byte[] picture = Renderer.render(mesh, width, height, samples, options.threads(), options.progress())
                .png();
        Outputs.array(png, MemorySegment.ofArray(picture), picture.length);
    }

    static void vertexCount(TriMesh mesh, MemorySegment count) {
        Outputs.int64(count, mesh.vertexCount());
    }

    static void faceCount(TriMesh mesh, MemorySegment count) {
        Outputs.int64(count, mesh.faceCount());
    }

    static void vertices(TriMesh mesh, Reals vertices) {
        Outputs.reals("vertices", vertices, mesh.vertices());
    }

    static void faces(TriMesh mesh, MemorySegment faces, long faceCount) {
        Outputs.checkLength("faces", faceCount, mesh.faceCount());
        Inputs.buffer("faces", faces, faceCount, FACE_BYTES).copyFrom(MemorySegment.ofArray(mesh.faces()));
    }

    static void isClosed(TriMesh mesh, MemorySegment closed) {
        Outputs.bool(closed, mesh.isClosed());
    }

    static void isInsideOut(TriMesh mesh, MemorySegment insideOut) {
        Outputs.bool(insideOut, mesh.isInsideOut());
    }

    static void area(TriMesh mesh, MemorySegment area) {
        Outputs.real(area, mesh.area());
    }

    static void volume(TriMesh mesh, MemorySegment volume) {
        Outputs.real(volume, mesh.volume());
    }

    static void cleaned(TriMesh mesh, Cleanup cleanup, BuildOptions options, MemorySegment result) throws IOException {
        make(options, result, placed -> mesh.cleaned(cleanup, placed));
    }

    static void flipped(TriMesh mesh, BuildOptions options, MemorySegment result) throws IOException {
        make(options, result, mesh::flipped);
    }

    static void scaled(TriMesh mesh, Vec3 factors, BuildOptions options, MemorySegment result) throws IOException {
        make(options, result, placed -> mesh.scaled(factors, placed));
    }

    static void withVertices(TriMesh mesh, Reals vertices, BuildOptions options, MemorySegment result)
            throws IOException {
        make(options, result, placed -> mesh.withVertices(vertices, placed));
    }

    static void components(TriMesh mesh, BuildOptions options, MemorySegment pieces) {
        try (ShapeMemory memory = new ShapeMemory()) {
            Outputs.handles(pieces, Kind.SHAPE, mesh.components(options.withArena(memory)));
        }
    }

    private static void make(BuildOptions options, MemorySegment result, ShapeMemory.Maker<TriMesh> maker)
            throws IOException {
        ShapeMemory.make(Kind.SHAPE, options, result, maker);
        WarmUp.begin();
    }
}
