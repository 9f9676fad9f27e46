package dev.estoc.properties.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.estoc.io.FileFormatException;
import dev.estoc.io.MeshFiles;
import dev.estoc.io.MeshFormat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Small meshes, and passing bytes through temporary files. */
final class Samples {
    static final double[] TETRAHEDRON_VERTICES = {0, 0, 0, 0, 1.5, 0, 1.25, 0, 0, 0, 0, -0.125};
    static final int[] TETRAHEDRON_FACES = {0, 2, 1, 0, 3, 2, 0, 1, 3, 2, 3, 1};

    private Samples() {}

    static TriMesh tetrahedron() {
        return TriMesh.of(TETRAHEDRON_VERTICES, TETRAHEDRON_FACES);
    }

    static String extension(MeshFormat format) {
        return format.name().substring(0, format == MeshFormat.GLTF ? 4 : 3).toLowerCase(Locale.ROOT);
    }

    static TriMesh read(String extension, String text) throws IOException {
        return read(extension, text.getBytes(StandardCharsets.UTF_8));
    }

    static TriMesh read(String extension, byte[] content) throws IOException {
        Path file = Files.createTempFile("sample", "." + extension);
        try {
            return MeshFiles.read(Files.write(file, content));
        } finally {
            Files.delete(file);
        }
    }

    static byte[] written(TriMesh mesh, MeshFormat format) throws IOException {
        Path file = Files.createTempFile("sample", "");
        try {
            MeshFiles.write(mesh, file, format);
            return Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
    }

    static void assertRefused(String extension, String text, String... parts) {
        assertRefused(extension, text.getBytes(StandardCharsets.UTF_8), parts);
    }

    static void assertRefused(String extension, byte[] content, String... parts) {
        assertThatThrownBy(() -> read(extension, content))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContainingAll(parts);
    }

    static void assertTetrahedron(TriMesh mesh) {
        assertThat(corners(mesh)).containsExactly(corners(tetrahedron()));
        assertThat(mesh.vertices()).hasSize(12);
    }

    /** Nine coordinates for each face, with no negative zeros. */
    static double[] corners(TriMesh mesh) {
        double[] vertices = mesh.vertices();
        int[] faces = mesh.faces();
        double[] corners = new double[3 * faces.length];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = vertices[3 * faces[i / 3] + i % 3] + 0.0;
        }
        return corners;
    }

    /** Each face's normal, as long as the face's area. */
    static Vec3[] areaVectors(TriMesh mesh) {
        double[] corners = corners(mesh);
        Vec3[] areas = new Vec3[corners.length / 9];
        for (int face = 0; face < areas.length; face++) {
            Vec3 first = point(corners, 9 * face);
            areas[face] = point(corners, 9 * face + 3)
                    .sub(first)
                    .cross(point(corners, 9 * face + 6).sub(first))
                    .scale(0.5);
        }
        return areas;
    }

    private static Vec3 point(double[] coordinates, int at) {
        return new Vec3(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
    }
}
