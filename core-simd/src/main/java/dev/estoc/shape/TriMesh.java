package dev.estoc.shape;

import dev.estoc.internal.Platform;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.shape.composite.Blocks;
import dev.estoc.shape.geometry.Sizes;
import dev.estoc.shape.trimesh.Cleaning;
import dev.estoc.shape.trimesh.Measures;
import dev.estoc.shape.trimesh.MeshArrays;
import dev.estoc.shape.trimesh.MeshBlock;
import dev.estoc.shape.trimesh.MeshBuilder;
import dev.estoc.shape.trimesh.MeshGeometry;
import dev.estoc.shape.trimesh.MeshInput;
import dev.estoc.shape.trimesh.Topology;
import java.lang.foreign.MemorySegment;
import java.util.List;

/**
 * An immutable triangle mesh with a tree for fast queries, held off the heap. Any number of threads may use it at once.
 *
 * <p>It keeps the vertices and faces that it was given, in order, and a query's part is the face's number. The mesh may
 * be open, inside out, self-crossing or empty. It is hollow unless a query says otherwise.
 *
 * <p>It contains a point that is on its surface, or is within {@link #bounds()} and has a generalised winding number over
 * one half in size. That is exact for a closed mesh, and sensible for one with holes, provided that neighbouring faces
 * agree on which side is out.
 */
public final class TriMesh extends CompositeShape {
    private final MeshGeometry mesh;

    private TriMesh(MeshGeometry mesh) {
        super(mesh);
        this.mesh = mesh;
    }

    private TriMesh(MeshBlock block) {
        this(new MeshGeometry(block));
    }

    /** Makes a mesh from a copy of x, y, z for each vertex, and of three vertex numbers for each face. */
    public static TriMesh of(double[] vertices, int[] faces) {
        return of(Reals.of(vertices), MemorySegment.ofArray(faces), BuildOptions.DEFAULT);
    }

    /** Makes a mesh from a copy of x, y, z for each vertex, and of three vertex numbers for each face. */
    public static TriMesh of(float[] vertices, int[] faces) {
        return of(Reals.of(vertices), MemorySegment.ofArray(faces), BuildOptions.DEFAULT);
    }

    /**
     * Makes a mesh from a copy of the buffers.
     *
     * @param vertices x, y, z for each vertex, all finite and within ±1e100
     * @param faces three 32-bit vertex numbers for each face, counter-clockwise from outside; at most 2^27 faces
     */
    public static TriMesh of(Reals vertices, MemorySegment faces, BuildOptions options) {
        Platform.requireVectorApi();
        return build(new MeshArrays(MeshInput.vertices(vertices), MeshInput.faces(faces)), options);
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return mesh.vertexCount();
    }

    /** Returns the number of faces. */
    public int faceCount() {
        return mesh.faceCount();
    }

    /** Returns a copy of x, y, z for each vertex. */
    public double[] vertices() {
        return mesh.copyVertices();
    }

    /** Returns a copy of the three vertex numbers of each face. */
    public int[] faces() {
        return mesh.copyFaces();
    }

    /** Returns whether each edge, by vertex number, is matched by one running the other way. */
    public boolean isClosed() {
        return Topology.isClosed(arrays());
    }

    /** Returns whether the mesh is closed and faces inward. Queries do not mind; {@link #flipped} repairs it. */
    public boolean isInsideOut() {
        MeshArrays arrays = arrays();
        return Measures.signedVolume(arrays) < 0 && Topology.isClosed(arrays);
    }

    /** Returns the total area of the faces. */
    public double area() {
        return Measures.area(arrays());
    }

    /** Returns the enclosed volume, never negative. Holes count as closed by cones from the centre of the box. */
    public double volume() {
        return Math.abs(Measures.signedVolume(arrays()));
    }

    /** Returns a repaired mesh. */
    public TriMesh cleaned(Cleanup cleanup) {
        return cleaned(cleanup, BuildOptions.DEFAULT);
    }

    /** Returns a repaired mesh. */
    public TriMesh cleaned(Cleanup cleanup, BuildOptions options) {
        return build(cleanup.apply(arrays()), options);
    }

    /** Returns the mesh with every face turned over. */
    public TriMesh flipped() {
        return flipped(BuildOptions.DEFAULT);
    }

    /** Returns the mesh with every face turned over. */
    public TriMesh flipped(BuildOptions options) {
        return refit(Cleaning.flip(arrays()), options);
    }

    /** Returns the mesh scaled along each axis by a factor that is not zero. A mirrored mesh still faces outward. */
    @Override
    public TriMesh scaled(Vec3 factors) {
        return scaled(factors, BuildOptions.DEFAULT);
    }

    /** Returns the mesh scaled along each axis by a factor that is not zero. A mirrored mesh still faces outward. */
    public TriMesh scaled(Vec3 factors, BuildOptions options) {
        return build(MeshInput.scaled(new MeshArrays(vertices(), faces()), factors), options);
    }

    /** Returns a mesh with the same faces and these vertices; see {@link #withVertices(Reals, BuildOptions)}. */
    public TriMesh withVertices(Reals vertices) {
        return withVertices(vertices, BuildOptions.DEFAULT);
    }

    /**
     * Returns a mesh with the same faces and these vertices, by refitting this one's tree, which is quicker than
     * building one. Answers are those of a fresh mesh, but come more slowly if neighbours have moved far apart.
     */
    public TriMesh withVertices(Reals vertices, BuildOptions options) {
        if (vertices.length() != 3L * vertexCount()) {
            throw new IllegalArgumentException("vertices holds " + vertices.length() + " numbers, but the mesh's "
                    + vertexCount() + " vertices need " + 3L * vertexCount());
        }
        return refit(new MeshArrays(MeshInput.vertices(vertices), faces()), options);
    }

    /** Returns the pieces that share no vertex, in the order of their first faces. */
    public List<TriMesh> components() {
        return components(BuildOptions.DEFAULT);
    }

    /** Returns the pieces that share no vertex, in the order of their first faces. */
    public List<TriMesh> components(BuildOptions options) {
        return Blocks.buildAll(Topology.components(arrays()), MeshArrays::faceCount, options, TriMesh::build);
    }

    @Override
    public TriMesh toTriMesh(int subdivisions) {
        Sizes.subdivisions(subdivisions);
        return this;
    }

    @Override
    Shape scale(Vec3 factors, int subdivisions) {
        return scaled(factors);
    }

    @Override
    public String toString() {
        return "TriMesh[" + vertexCount() + " vertices, " + faceCount() + " faces]";
    }

    private MeshArrays arrays() {
        return mesh.arrays();
    }

    private static TriMesh build(MeshArrays mesh, BuildOptions options) {
        return new TriMesh(new MeshBuilder(mesh, options).build());
    }

    private TriMesh refit(MeshArrays arrays, BuildOptions options) {
        return new TriMesh(new MeshBuilder(arrays, options).refit(mesh.block()));
    }
}
