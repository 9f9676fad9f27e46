package dev.estoc.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.estoc.io.scene.SceneReader;
import dev.estoc.io.scene.SceneWriter;
import dev.estoc.io.stream.AtomicFile;
import dev.estoc.io.stream.FormatException;
import dev.estoc.planar.world.World2;
import dev.estoc.shape.BuildOptions;
import dev.estoc.world.World;
import dev.estoc.world.handle.Handles;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Stores worlds of either dimension in files: as a readable JSON scene, or as a {@linkplain World#snapshot snapshot}, which
 * alone goes on bit for bit. Both carry a version, and reading tells them apart by their content. Writing a world with a
 * support function in a shape throws {@link dev.estoc.shape.UnsavableShapeException}, and reading what is no world {@link
 * FileFormatException}.
 */
public final class WorldFiles {
    private WorldFiles() {}

    /** Reads a 3D scene or snapshot. The files that a scene names are looked for beside it. */
    public static World read(Path path) throws IOException {
        return read(path, BuildOptions.DEFAULT);
    }

    /** Reads a 3D scene or snapshot, and builds each of its big shapes with these options. */
    public static World read(Path path, BuildOptions options) throws IOException {
        return read(path, 3, options);
    }

    /** Reads a 2D scene or snapshot. */
    public static World2 readPlanar(Path path) throws IOException {
        return Handles.planar(read(path, 2, BuildOptions.DEFAULT));
    }

    /** Writes a scene to a {@code .json} file, or a snapshot to an {@code .estoc} file. It appears whole or not at all. */
    public static void write(World world, Path path) throws IOException {
        if (!ShapeFiles.isOurs(path)) {
            throw new IllegalArgumentException(path + " must end in .json for a scene, or in .estoc for a snapshot");
        }
        try (AtomicFile file = new AtomicFile(path)) {
            file.output()
                    .flush()
                    .write(ShapeFiles.hasExtension(path, ".json") ? SceneWriter.write(world) : world.snapshot());
            file.commit();
        }
    }

    /** Writes a scene to a {@code .json} file, or a snapshot to an {@code .estoc} file. It appears whole or not at all. */
    public static void write(World2 world, Path path) throws IOException {
        write(Handles.spatial(world), path);
    }

    /** Returns the world as a scene. */
    public static String toJson(World world) {
        return new String(SceneWriter.write(world), UTF_8);
    }

    /** Returns the world as a scene. */
    public static String toJson(World2 world) {
        return toJson(Handles.spatial(world));
    }

    /** Makes a 3D world from a scene that names no files. */
    public static World fromJson(String json) throws FileFormatException {
        return fromBytes(json.getBytes(UTF_8));
    }

    /** Makes a 2D world from a scene that names no files. */
    public static World2 planarFromJson(String json) throws FileFormatException {
        return planarFromBytes(json.getBytes(UTF_8));
    }

    /** Makes a 3D world from the bytes of either form. */
    public static World fromBytes(byte[] data) throws FileFormatException {
        return fromBytes(data, BuildOptions.DEFAULT);
    }

    /** Makes a 3D world from the bytes of either form, and builds each of its big shapes with these options. */
    public static World fromBytes(byte[] data, BuildOptions options) throws FileFormatException {
        return decode(data, 3, options);
    }

    /** Makes a 2D world from the bytes of either form. */
    public static World2 planarFromBytes(byte[] data) throws FileFormatException {
        return Handles.planar(decode(data, 2, BuildOptions.DEFAULT));
    }

    private static World read(Path path, int dimensions, BuildOptions options) throws IOException {
        try {
            return SceneReader.read(path, dimensions, options);
        } catch (FormatException e) {
            throw new FileFormatException(String.valueOf(e.getMessage()), e);
        }
    }

    private static World decode(byte[] data, int dimensions, BuildOptions options) throws FileFormatException {
        try {
            return SceneReader.read(data, dimensions, options, null);
        } catch (IOException e) {
            throw new FileFormatException(String.valueOf(e.getMessage()), e);
        }
    }
}
