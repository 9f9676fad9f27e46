package dev.estoc.shape.trimesh;

import java.util.Arrays;

/**
 * How a mesh's faces meet, with vertices at one position counted as the same.
 *
 * @param twins as {@link Edges#twins}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Adjacency(int[] twins, boolean closed) {
    static Adjacency of(MeshArrays mesh) {
        int[] places = Topology.places(mesh.vertices());
        int[] faces = new int[mesh.faces().length];
        Arrays.setAll(faces, corner -> places[mesh.tail(corner)]);
        MeshArrays welded = new MeshArrays(mesh.vertices(), faces);
        return new Adjacency(Edges.twins(welded), faces.length > 0 && Topology.isClosed(welded));
    }
}
