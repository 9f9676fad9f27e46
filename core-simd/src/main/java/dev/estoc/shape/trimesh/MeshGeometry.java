package dev.estoc.shape.trimesh;

import dev.estoc.internal.Memory;
import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.HitLists;
import dev.estoc.query.batch.Lists;
import dev.estoc.query.batch.Placement;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Kernels;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.Moments;
import dev.estoc.shape.geometry.PointBlock;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.geometry.RayBlock;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A mesh as a shape. One that the engine made itself has only its arrays, until a query first needs the tree. */
public final class MeshGeometry extends Geometry {
    private static final Kernels KERNELS = new Kernels(RayCaster::new, Projector::new);

    private final int vertexCount;
    private final int faceCount;
    private final Aabb bounds;

    /** The block is set before the arrays are dropped. */
    private volatile @Nullable MeshBlock block;

    private volatile @Nullable MeshArrays pending;

    public MeshGeometry(MeshBlock block) {
        this.block = block;
        vertexCount = block.vertexCount();
        faceCount = block.faceCount();
        bounds = block.box();
    }

    private MeshGeometry(MeshArrays arrays) {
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
    public boolean isSolidByDefault() {
        return false;
    }

    @Override
    public void checkUsable() {
        MeshBlock built = block;
        if (built != null) {
            built.checked();
        }
    }

    @Override
    public boolean isConfined() {
        return Memory.isConfined(block().vertices);
    }

    @Override
    public boolean castRay(Probe probe, boolean solid) {
        try (RayBlock rays = KERNELS.borrowRay()) {
            if (!start(rays, probe)) {
                return false;
            }
            rays.castOne(this, solid);
            return take(rays, probe);
        }
    }

    @Override
    public void castAll(Probe probe, Consumer<Probe> visitor) {
        try (RayBlock rays = KERNELS.borrowRay()) {
            Lists lists = new Lists(1);
            start(rays, probe);
            rays.castAll(this, 1, lists.block(0));
            HitLists found = lists.toHits();
            for (int hit = 0; hit < found.parts().length; hit++) {
                rays.t[0] = found.t()[hit];
                rays.parts[0] = found.parts()[hit];
                rays.describe(this, 1);
                take(rays, probe);
                visitor.accept(probe);
            }
        }
    }

    @Override
    public boolean nearest(Probe probe) {
        try (PointBlock points = KERNELS.borrowPoint()) {
            Triples.set(points.points, 0, probe.x, probe.y, probe.z);
            points.project(this, Placement.IDENTITY, 1, probe.limit, PointBlock.Inside.HOLLOW, true, _ -> {});
            if (points.parts[0] < 0) {
                return false;
            }
            probe.t = points.distances[0];
            probe.part = points.parts[0];
            probe.feature = points.features[0];
            probe.setNearest(points.closest[0], points.closest[1], points.closest[2]);
            Triples.copy(points.barycentrics, 0, probe.weights, 0);
            return true;
        }
    }

    @Override
    public boolean contains(Probe probe) {
        try (PointBlock points = KERNELS.borrowPoint()) {
            Triples.set(points.points, 0, probe.x, probe.y, probe.z);
            points.classify(this, Placement.IDENTITY, 1, _ -> {});
            return points.inside[0] != 0;
        }
    }

    private boolean start(RayBlock rays, Probe probe) {
        Triples.set(rays.origins, 0, probe.x, probe.y, probe.z);
        Triples.set(rays.directions, 0, probe.dx, probe.dy, probe.dz);
        rays.maxT[0] = probe.limit;
        rays.start(this, Placement.IDENTITY, 1);
        return rays.isValid(0);
    }

    private static boolean take(RayBlock rays, Probe probe) {
        if (rays.parts[0] < 0) {
            return false;
        }
        rays.nameFeatures(1);
        probe.t = rays.t[0];
        probe.part = rays.parts[0];
        probe.feature = rays.features[0];
        probe.setNormal(rays.normals[0], rays.normals[1], rays.normals[2]);
        Triples.copy(rays.barycentrics, 0, probe.weights, 0);
        return true;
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

    /** The face's own normal, at its edges and corners too. */
    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        checkPart(part, faceCount);
        Features.check(feature, 3, 3, 1);
        double[] corners = new double[9];
        block().checked().corners(part, corners);
        Vec3 normal = Corners.unitNormal(corners);
        return feature.equals(Feature.INTERIOR) || normal.length() == 0 ? Optional.empty() : Optional.of(normal);
    }

    @Override
    public double linearThickness() {
        return 0;
    }

    @Override
    public double angularThickness() {
        return Math.PI / 4;
    }

    @Override
    public MeshArrays surface(int subdivisions) {
        return arrays();
    }

    @Override
    public Lines outline(int subdivisions) {
        MeshArrays mesh = arrays();
        Lines lines = new Lines();
        for (int corner = 0; corner < mesh.faces().length; corner++) {
            lines.add(mesh.cornerPoint(corner), Triples.get(mesh.vertices(), 3 * mesh.head(corner)));
        }
        return lines;
    }
}
