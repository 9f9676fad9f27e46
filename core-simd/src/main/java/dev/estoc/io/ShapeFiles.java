package dev.estoc.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.estoc.Progress;
import dev.estoc.io.document.BinaryDocument;
import dev.estoc.io.document.Fields;
import dev.estoc.io.document.JsonDocument;
import dev.estoc.io.shapes.ShapeCodec;
import dev.estoc.io.shapes.Shapes2;
import dev.estoc.io.shapes.Shapes3;
import dev.estoc.io.stream.AtomicFile;
import dev.estoc.io.stream.ByteInput;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.FileHeader;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.RegularFiles;
import dev.estoc.io.stream.TextInput;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Stores shapes of either dimension with every bit, as readable JSON or in Estoc's binary form. Both carry a version, and
 * reading tells them apart by their content. Writing a shape that holds a support function throws {@link
 * dev.estoc.shape.UnsavableShapeException}, and reading what is no shape {@link FileFormatException}.
 */
public final class ShapeFiles {
    private static final FileHeader NEWEST = new FileHeader("SHAP", 1);

    private ShapeFiles() {}

    /** Reads a 3D shape. A file that is neither {@code .json} nor {@code .estoc} is read as by {@link MeshFiles}. */
    public static Shape read(Path path) throws IOException {
        return read(path, BuildOptions.DEFAULT);
    }

    /** Reads a 3D shape, and builds each of its big parts with these options. */
    public static Shape read(Path path, BuildOptions options) throws IOException {
        return isOurs(path) ? read(path, new Shapes3(options)) : MeshFiles.read(path, options);
    }

    /** Reads a 2D shape. */
    public static Shape2 readPlanar(Path path) throws IOException {
        return read(path, new Shapes2());
    }

    /**
     * Writes a {@code .json} or {@code .estoc} file, which appears whole or not at all. A mesh may also take any extension of
     * {@link MeshFiles}.
     */
    public static void write(Shape shape, Path path) throws IOException {
        if (shape instanceof TriMesh mesh && !isOurs(path)) {
            MeshFiles.write(mesh, path);
        } else {
            write(shape, new Shapes3(BuildOptions.DEFAULT), path);
        }
    }

    /** Writes a {@code .json} or {@code .estoc} file, which appears whole or not at all. */
    public static void write(Shape2 shape, Path path) throws IOException {
        write(shape, new Shapes2(), path);
    }

    /** Returns the binary form. */
    public static byte[] toBytes(Shape shape) {
        return encode(shape, new Shapes3(BuildOptions.DEFAULT), false);
    }

    /** Returns the binary form. */
    public static byte[] toBytes(Shape2 shape) {
        return encode(shape, new Shapes2(), false);
    }

    /** Returns the JSON form. */
    public static String toJson(Shape shape) {
        return new String(encode(shape, new Shapes3(BuildOptions.DEFAULT), true), UTF_8);
    }

    /** Returns the JSON form. */
    public static String toJson(Shape2 shape) {
        return new String(encode(shape, new Shapes2(), true), UTF_8);
    }

    /** Makes a 3D shape from the bytes of either form. */
    public static Shape fromBytes(byte[] data) throws FileFormatException {
        return fromBytes(data, BuildOptions.DEFAULT);
    }

    /** Makes a 3D shape from the bytes of either form, and builds each of its big parts with these options. */
    public static Shape fromBytes(byte[] data, BuildOptions options) throws FileFormatException {
        return decode(data, new Shapes3(options));
    }

    /** Makes a 2D shape from the bytes of either form. */
    public static Shape2 planarFromBytes(byte[] data) throws FileFormatException {
        return decode(data, new Shapes2());
    }

    /** Makes a 3D shape from JSON. */
    public static Shape fromJson(String json) throws FileFormatException {
        return fromBytes(json.getBytes(UTF_8));
    }

    /** Makes a 2D shape from JSON. */
    public static Shape2 planarFromJson(String json) throws FileFormatException {
        return planarFromBytes(json.getBytes(UTF_8));
    }

    static boolean isOurs(Path path) {
        return hasExtension(path, ".json") || hasExtension(path, ".estoc");
    }

    static boolean hasExtension(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private static <S> void write(S shape, ShapeCodec<S> codec, Path path) throws IOException {
        if (!isOurs(path)) {
            throw new IllegalArgumentException(
                    path + " must end in .json or .estoc; for a mesh format, make the shape a 3D mesh first");
        }
        try (AtomicFile file = new AtomicFile(path)) {
            write(shape, codec, hasExtension(path, ".json"), file.output());
            file.commit();
        }
    }

    private static <S> byte[] encode(S shape, ShapeCodec<S> codec, boolean json) {
        return ByteOutput.collect(out -> write(shape, codec, json, out));
    }

    private static <S> void write(S shape, ShapeCodec<S> codec, boolean json, ByteOutput out) throws IOException {
        Fields root = new Fields().put("dimensions", codec.dimensions()).putAll(codec.write(shape));
        if (json) {
            JsonDocument.write(new Fields().put("version", NEWEST.version()).putAll(root), out);
        } else {
            BinaryDocument.write(NEWEST, root, out);
        }
    }

    private static <S> S read(Path path, ShapeCodec<S> codec) throws IOException {
        long size = RegularFiles.size(path, "a shape");
        try (InputStream stream = Files.newInputStream(path)) {
            return read(stream, size, codec);
        } catch (FormatException e) {
            throw new FileFormatException(path + ": " + e.getMessage(), e);
        }
    }

    private static <S> S decode(byte[] data, ShapeCodec<S> codec) throws FileFormatException {
        try {
            return read(new ByteArrayInputStream(data), data.length, codec);
        } catch (IOException e) {
            throw new FileFormatException(String.valueOf(e.getMessage()), e);
        }
    }

    private static <S> S read(InputStream stream, long size, ShapeCodec<S> codec) throws IOException {
        ByteInput in = new TextInput(stream, size, Progress.NONE);
        Fields root;
        if (FileHeader.recognises(in)) {
            root = BinaryDocument.read(in.rest(), size, NEWEST, "a shape");
        } else {
            root = JsonDocument.read(in);
            new FileHeader(NEWEST.kind(), root.whole("version")).require(NEWEST, "a shape");
        }
        int dimensions = root.has("dimensions") ? root.whole("dimensions") : codec.dimensions();
        if (dimensions != codec.dimensions()) {
            throw root.error(
                    "dimensions", "is " + dimensions + ", but a " + codec.dimensions() + "D shape was asked for");
        }
        return codec.read(root);
    }
}
