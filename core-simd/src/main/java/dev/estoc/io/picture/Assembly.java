package dev.estoc.io.picture;

import dev.estoc.shape.TriMesh;
import java.util.Arrays;
import java.util.List;

/**
 * A mesh whose faces belong to numbered parts.
 *
 * @param parts a number from 0 up for each face
 */
@SuppressWarnings("ArrayRecordComponent") // The array is handed over, not shared.
public record Assembly(TriMesh mesh, int[] parts) {
    /** The first is clay. Neighbours in the list differ most. Colours are linear red, green and blue. */
    private static final double[][] COLOURS = {
        {0.72, 0.33, 0.15}, {0.13, 0.36, 0.66}, {0.30, 0.55, 0.16}, {0.82, 0.62, 0.12},
        {0.44, 0.21, 0.58}, {0.10, 0.55, 0.52}, {0.70, 0.12, 0.14}, {0.74, 0.72, 0.62},
        {0.82, 0.36, 0.52}, {0.42, 0.64, 0.84}, {0.30, 0.17, 0.09}, {0.62, 0.76, 0.34}
    };

    /** Each further round of the colours is this much darker, three times over. */
    private static final double DARKENING = 0.6;

    /** Joins meshes, each a part, without sharing any vertex. */
    public static Assembly of(List<TriMesh> meshes) {
        if (meshes.size() == 1) {
            return new Assembly(meshes.getFirst(), new int[meshes.getFirst().faceCount()]);
        }
        double[] vertices = meshes.stream()
                .flatMapToDouble(mesh -> Arrays.stream(mesh.vertices()))
                .toArray();
        int[] parts = new int[meshes.stream().mapToInt(TriMesh::faceCount).sum()];
        int[] faces = new int[3 * parts.length];
        for (int part = 0, firstVertex = 0, corner = 0; part < meshes.size(); part++) {
            for (int vertex : meshes.get(part).faces()) {
                parts[corner / 3] = part;
                faces[corner++] = firstVertex + vertex;
            }
            firstVertex += meshes.get(part).vertexCount();
        }
        return new Assembly(TriMesh.of(vertices, faces), parts);
    }

    double colour(int face, int channel) {
        double colour = COLOURS[parts[face] % COLOURS.length][channel];
        for (int round = parts[face] / COLOURS.length % 3; round > 0; round--) {
            colour *= DARKENING;
        }
        return colour;
    }
}
