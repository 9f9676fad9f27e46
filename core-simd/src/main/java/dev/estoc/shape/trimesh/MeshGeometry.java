package dev.estoc.shape.trimesh;

import static dev.estoc.internal.Simd.LANES;

import dev.estoc.bvh.BoxWalk;
import dev.estoc.bvh.Tree;
import dev.estoc.math.Aabb;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.composite.BoxSearch;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Kernels;
import dev.estoc.shape.geometry.Moments;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mesh as a shape. One that the engine made itself has only its arrays, until a query first needs the tree. */
public final class MeshGeometry extends Composite {
    private static final Kernels KERNELS = new Kernels(RayCaster::new, Projector::new);

    private final int vertexCount;
    private final int faceCount;
    private final Aabb bounds;

    /** The block is set before the arrays are dropped. */
    private volatile @Nullable MeshBlock block;

    private volatile @Nullable MeshArrays pending;

    /** Threads that race to set it set equal values. */
    private @Nullable Adjacency adjacency;

    public MeshGeometry(MeshBlock block) {
        super(Kind.TRIANGLES);
        this.block = block;
        vertexCount = block.vertexCount();
        faceCount = block.faceCount();
        bounds = block.box();
    }

    private MeshGeometry(MeshArrays arrays) {
        super(Kind.TRIANGLES);
        pending = arrays;
        vertexCount = arrays.vertexCount();
        faceCount = arrays.faceCount();
        bounds = arrays.faceBounds();
    }

    /** Makes a mesh that takes over arrays known to be valid, and builds its tree at the first query. */
    public static TriMesh deferred(MeshArrays arrays) {
        try {
            return (TriMesh) MethodHandles.privateLookupIn(TriMesh.class, MethodHandles.lookup())
                    .findConstructor(TriMesh.class, MethodType.methodType(void.class, MeshGeometry.class))
                    .invokeExact(new MeshGeometry(arrays));
        } catch (RuntimeException | Error failure) {
            throw failure;
        } catch (Throwable failure) {
            throw new LinkageError("TriMesh cannot be made", failure);
        }
    }

    public static MeshGeometry of(TriMesh mesh) {
        return (MeshGeometry) Geometry.of(mesh);
    }

    public MeshBlock block() {
        MeshBlock built = block;
        return built != null ? built : build();
    }

    /** The vertices and faces, which the caller must not change. */
    public MeshArrays arrays() {
        MeshArrays arrays = pending;
        return arrays != null ? arrays : block().checked().copyArrays();
    }

    public double[] copyVertices() {
        MeshArrays arrays = pending;
        return arrays != null ? arrays.vertices().clone() : block().checked().copyVertices();
    }

    public int[] copyFaces() {
        MeshArrays arrays = pending;
        return arrays != null ? arrays.faces().clone() : block().checked().copyFaces();
    }

    public int vertexCount() {
        return vertexCount;
    }

    public int faceCount() {
        return faceCount;
    }

    private synchronized MeshBlock build() {
        MeshBlock built = block;
        if (built == null) {
            built = new MeshBuilder(Objects.requireNonNull(pending), BuildOptions.DEFAULT).build();
            block = built;
            pending = null;
        }
        return built;
    }

    @Override
    public Kernels kernels() {
        return KERNELS;
    }

    @Override
    public void checkUsable() {
        MeshBlock built = block;
        if (built != null) {
            built.checked();
        }
    }

    @Override
    public Optional<MemorySegment> memory() {
        return Optional.ofNullable(block).map(built -> built.tree.nodes());
    }

    @Override
    public List<MemorySegment> arenaBlocks() {
        MeshBlock built = block;
        return built != null && built.inArena ? List.of(built.vertices) : List.of();
    }

    @Override
    public long byteSize() {
        return block().byteSize();
    }

    @Override
    protected void overlapLeaf(int leaf, BoxSearch search) {
        LeafBoxes.overlap(block(), leaf, search);
    }

    @Override
    public Tree tree() {
        return block().tree;
    }

    @Override
    public int partCount() {
        return faceCount;
    }

    @Override
    public int leafParts(int leaf, int[] into) {
        MeshBlock mesh = block();
        int count = 0;
        for (; count < LANES && mesh.isSeated(leaf, count); count++) {
            into[count] = mesh.face(leaf, count);
        }
        return count;
    }

    @Override
    public int leafPartsIn(int leaf, BoxWalk walk, int[] into) {
        MeshBlock mesh = block();
        int count = 0;
        for (int lanes = LeafBoxes.lanes(mesh, leaf, walk); lanes != 0; lanes &= lanes - 1) {
            into[count++] = mesh.face(leaf, Integer.numberOfTrailingZeros(lanes));
        }
        return count;
    }

    @Override
    public void corners(int part, double[] into) {
        block().corners(part, into);
    }

    @Override
    public int neighbour(int part, int side) {
        return adjacency().twins()[3 * part + side];
    }

    @Override
    public boolean isClosed() {
        return adjacency().closed();
    }

    private Adjacency adjacency() {
        Adjacency known = adjacency;
        if (known == null) {
            known = Adjacency.of(arrays());
            adjacency = known;
        }
        return known;
    }

    @Override
    public Aabb bounds() {
        return bounds;
    }

    @Override
    public MassProperties massProperties() {
        return bounds.isEmpty()
                ? MassProperties.ZERO
                : Moments.ofMesh(arrays(), bounds.center()).toMass(bounds.center());
    }

    @Override
    public MeshArrays surface(int subdivisions) {
        return arrays();
    }
}
