package dev.estoc.io.formats;

import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.FormatException;
import dev.estoc.shape.trimesh.MeshArrays;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;

/** Writes a mesh as a glTF 2.0 scene of one node, with its one buffer in the same file. */
public final class GltfWriter {
    private static final String DOCUMENT_END = "}]\n}\n";

    /** The buffer of a text file is read back as one Java string, a third longer than the data. */
    private static final long MOST_TEXT_BUFFER_BYTES = 1_500_000_000;

    private static final long MOST_BINARY_FILE_BYTES = 0xFFFF_FFFFL;

    private GltfWriter() {}

    public static void writeText(MeshArrays mesh, ByteOutput out) throws IOException {
        requireSize(bufferBytes(mesh), MOST_TEXT_BUFFER_BYTES, "text glTF");
        out.text(document(mesh) + ", \"uri\": \"data:application/octet-stream;base64,");
        try (OutputStream base64 = Base64.getEncoder().wrap(new Unclosed(out.flush()))) {
            ByteOutput buffer = new ByteOutput(base64);
            writeBuffer(mesh, buffer, out);
            buffer.flush();
        }
        out.text("\"" + DOCUMENT_END);
    }

    public static void writeBinary(MeshArrays mesh, ByteOutput out) throws IOException {
        startBinary(document(mesh) + DOCUMENT_END, bufferBytes(mesh), out);
        writeBuffer(mesh, out, out);
    }

    /** Writes all of a GLB file but the bytes of its buffer, whose number is a multiple of 4. The document is ASCII. */
    public static void startBinary(String document, long bufferBytes, ByteOutput out) throws IOException {
        String json = document + " ".repeat(-document.length() & 3);
        long size = GltfFile.HEADER_BYTES + 2L * GltfFile.CHUNK_HEADER_BYTES + json.length() + bufferBytes;
        requireSize(size, MOST_BINARY_FILE_BYTES, "GLB");
        for (int word : new int[] {GltfFile.MAGIC, 2, (int) size, json.length(), GltfFile.JSON_CHUNK}) {
            out.int32(word);
        }
        out.text(json);
        out.int32((int) bufferBytes);
        out.int32(GltfFile.BINARY_CHUNK);
    }

    private static void requireSize(long bytes, long most, String format) throws FormatException {
        if (bytes > most) {
            throw new FormatException(
                    "the mesh takes " + bytes + " bytes, over the limit of " + most + " for " + format + "; write PLY");
        }
    }

    /** Ends inside the buffer's object, where a text file goes on with the data. */
    private static String document(MeshArrays mesh) throws FormatException {
        if (mesh.faceCount() == 0) {
            throw new FormatException("the mesh has no faces, which glTF does not allow");
        }
        Records.requireFloatRange(mesh, "glTF");
        double[] vertices = mesh.vertices();
        double[] min = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
        double[] max = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
        for (int i = 0; i < vertices.length; i++) {
            min[i % 3] = Math.min(min[i % 3], (float) vertices[i]);
            max[i % 3] = Math.max(max[i % 3], (float) vertices[i]);
        }
        long vertexBytes = 4L * vertices.length;
        return String.format(
                Locale.ROOT,
                """
                {
                  "asset": {"version": "2.0", "generator": "Estoc"},
                  "scene": 0,
                  "scenes": [{"nodes": [0]}],
                  "nodes": [{"mesh": 0}],
                  "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1, "mode": 4}]}],
                  "accessors": [
                    {"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": %d, "min": %s, "max": %s},
                    {"bufferView": 1, "componentType": 5125, "type": "SCALAR", "count": %d}
                  ],
                  "bufferViews": [
                    {"buffer": 0, "byteLength": %d, "target": 34962},
                    {"buffer": 0, "byteOffset": %d, "byteLength": %d, "target": 34963}
                  ],
                  "buffers": [{"byteLength": %d\
                """,
                vertices.length / 3,
                Arrays.toString(min),
                Arrays.toString(max),
                mesh.faces().length,
                vertexBytes,
                vertexBytes,
                bufferBytes(mesh) - vertexBytes,
                bufferBytes(mesh));
    }

    private static long bufferBytes(MeshArrays mesh) {
        return 4L * mesh.vertices().length + 4L * mesh.faces().length;
    }

    private static void writeBuffer(MeshArrays mesh, ByteOutput buffer, ByteOutput file) throws IOException {
        double[] vertices = mesh.vertices();
        for (int i = 0; i < vertices.length; i++) {
            Records.reached(file, mesh, i, 0);
            buffer.float32((float) vertices[i]);
        }
        for (int i = 0; i < mesh.faces().length; i++) {
            Records.reached(file, mesh, vertices.length, i);
            buffer.int32(mesh.faces()[i]);
        }
    }

    /** Lets the base64 encoder be closed, which writes its last bytes, while the file stays open. */
    private static final class Unclosed extends FilterOutputStream {
        Unclosed(OutputStream target) {
            super(target);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() {}
    }
}
