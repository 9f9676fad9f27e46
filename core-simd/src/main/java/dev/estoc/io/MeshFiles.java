package dev.estoc.io;

import dev.estoc.Progress;
import dev.estoc.io.formats.GltfReader;
import dev.estoc.io.formats.GltfWriter;
import dev.estoc.io.formats.Obj;
import dev.estoc.io.formats.Off;
import dev.estoc.io.formats.Ply;
import dev.estoc.io.formats.Signatures;
import dev.estoc.io.formats.Stl;
import dev.estoc.io.stream.AtomicFile;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.RegularFiles;
import dev.estoc.io.stream.TextInput;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.trimesh.MeshArrays;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads and writes triangle meshes as OBJ, STL, PLY, OFF, glTF and GLB files. Only geometry is kept.
 *
 * {@snippet :
 * TriMesh mesh = MeshFiles.read(Path.of("part.stl"));
 * MeshFiles.write(mesh, Path.of("part.ply"));
 * }
 */
public final class MeshFiles {
    /** The part of the progress that stands for parsing. The rest stands for building the mesh. */
    private static final double PARSING_SHARE = 0.5;

    private MeshFiles() {}

    /**
     * Reads a mesh. The extension, in any case, gives the format; if it gives none, the first bytes do.
     *
     * <p>Polygons are triangulated, and faces of under three corners are skipped. OBJ, PLY and OFF keep the file's
     * vertices in their order. STL and glTF corners at identical positions become one vertex. A glTF file gives its
     * default scene, with the nodes' transforms applied.
     *
     * @throws FileFormatException if the file is damaged, needs a feature that is not supported, or has no faces
     * @throws IOException if the file cannot be read
     */
    public static TriMesh read(Path path) throws IOException {
        return read(path, BuildOptions.DEFAULT);
    }

    /**
     * Reads a mesh as {@link #read(Path)} does. The options' progress follows both the reading and the building.
     *
     * @throws java.util.concurrent.CancellationException if the progress callback cancels
     */
    public static TriMesh read(Path path, BuildOptions options) throws IOException {
        Progress progress = options.progress();
        MeshArrays arrays;
        try {
            arrays = parse(path, new Share(progress, 0, PARSING_SHARE));
        } catch (FormatException e) {
            throw new FileFormatException(path + ": " + e.getMessage(), e);
        }
        return TriMesh.of(
                Reals.of(arrays.vertices()),
                MemorySegment.ofArray(arrays.faces()),
                options.withProgress(new Share(progress, PARSING_SHARE, 1)));
    }

    /**
     * Writes a mesh in the format that {@link MeshFormat#of} gives for the path.
     *
     * @throws IllegalArgumentException if the extension names no format
     * @see #write(TriMesh, Path, MeshFormat)
     */
    public static void write(TriMesh mesh, Path path) throws IOException {
        write(mesh, path, MeshFormat.of(path));
    }

    /**
     * Writes a mesh, whatever the path's extension. The file appears whole or not at all: after a failure, one that was
     * there before is unchanged.
     *
     * @throws FileFormatException if the format holds floats and the coordinates are out of their range, or if the mesh
     *     is too large for it
     * @throws IOException if the file cannot be written
     */
    public static void write(TriMesh mesh, Path path, MeshFormat format) throws IOException {
        write(mesh, path, format, Progress.NONE);
    }

    /**
     * Writes a mesh as {@link #write(TriMesh, Path, MeshFormat)} does, with a callback that follows the work.
     *
     * @throws java.util.concurrent.CancellationException if the callback cancels, which leaves no file
     */
    public static void write(TriMesh mesh, Path path, MeshFormat format, Progress progress) throws IOException {
        try (AtomicFile file = new AtomicFile(path)) {
            file.output().reportTo(progress);
            write(new MeshArrays(mesh.vertices(), mesh.faces()), file.output(), format);
            file.commit();
            boolean _ = progress.report(1);
        } catch (FormatException e) {
            throw new FileFormatException(path + ": " + e.getMessage(), e);
        }
    }

    private static void write(MeshArrays mesh, ByteOutput out, MeshFormat format) throws IOException {
        switch (format) {
            case OBJ -> Obj.write(mesh, out);
            case STL -> Stl.writeBinary(mesh, out);
            case STL_TEXT -> Stl.writeText(mesh, out);
            case PLY -> Ply.writeBinary(mesh, out);
            case PLY_TEXT -> Ply.writeText(mesh, out);
            case OFF -> Off.write(mesh, out);
            case GLTF -> GltfWriter.writeText(mesh, out);
            case GLB -> GltfWriter.writeBinary(mesh, out);
        }
    }

    private static MeshArrays parse(Path path, Progress progress) throws IOException {
        long size = RegularFiles.size(path, "a mesh");
        if (size == 0) {
            throw new FormatException("the file is empty, so it has no faces");
        }
        try (InputStream stream = Files.newInputStream(path)) {
            TextInput in = new TextInput(stream, size, progress);
            return switch (formatOf(path, in)) {
                case OBJ -> Obj.read(in);
                case STL, STL_TEXT -> Stl.read(in);
                case PLY, PLY_TEXT -> Ply.read(in);
                case OFF -> Off.read(in);
                case GLTF, GLB -> GltfReader.read(path, in, progress);
            };
        }
    }

    private static MeshFormat formatOf(Path path, TextInput in) throws IOException {
        Optional<MeshFormat> format = MeshFormat.ofName(path.toString());
        if (format.isEmpty()) {
            format = MeshFormat.ofName("." + Signatures.extension(in));
        }
        if (format.isEmpty()) {
            throw new FormatException("not a known mesh format; expected " + MeshFormat.EXTENSIONS);
        }
        return format.get();
    }

    /** Reports one stage of the work as a span of the whole. */
    private record Share(Progress whole, double from, double to) implements Progress {
        @Override
        public boolean report(double fraction) {
            return whole.report(from + fraction * (to - from));
        }
    }
}
