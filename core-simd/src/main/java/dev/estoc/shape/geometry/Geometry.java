package dev.estoc.shape.geometry;

import dev.estoc.math.Aabb;
import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.Shape;
import dev.estoc.shape.trimesh.MeshArrays;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a {@link Shape} can do, in its own space and with its arguments already checked. The queries on a {@link Probe}
 * allocate nothing.
 */
public abstract class Geometry {
    private static final VarHandle OF_SHAPE;

    static {
        try {
            OF_SHAPE = MethodHandles.privateLookupIn(Shape.class, MethodHandles.lookup())
                    .findVarHandle(Shape.class, "geometry", Geometry.class);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("Shape has no geometry", failure);
        }
    }

    protected Geometry() {}

    /** The engine's way into a shape, which the exported API does not show. */
    public static Geometry of(Shape shape) {
        return (Geometry) OF_SHAPE.get(shape);
    }

    /** Finds the first hit with t up to the limit, and sets its t, part, feature, normal and weights. */
    public abstract boolean castRay(Probe probe, boolean solid);

    /** Shows each hit on the surface up to the limit, nearest first, described as {@link #castRay} would. */
    public abstract void castAll(Probe probe, Consumer<Probe> visitor);

    /** Finds the nearest point of the surface within the limit, and sets it, its distance, part, feature and weights. */
    public abstract boolean nearest(Probe probe);

    /** Whether the point is inside or on the surface. It may change the probe's results. */
    public abstract boolean contains(Probe probe);

    /** What answers blocks of queries. By default, a loop over the methods above. */
    public Kernels kernels() {
        return Kernels.LOOPS;
    }

    /** The numbers to a point in the caller's buffers: 3, or 2 for a shape of the plane z = 0. */
    public int dimensions() {
        return 3;
    }

    /** Whether the inside belongs to the shape when a query does not say. */
    public boolean isSolidByDefault() {
        return true;
    }

    /** Throws if memory that the shape needs is gone, or belongs to another thread. */
    public void checkUsable() {}

    /** Whether only the calling thread may touch the shape's memory. */
    public boolean isConfined() {
        return false;
    }

    /** Some of the one block that the shape took from the arena of its build options, if it took one. */
    public Optional<MemorySegment> memory() {
        return Optional.empty();
    }

    /** The shapes that this one is made of, and keeps alive. */
    public List<Geometry> children() {
        return List.of();
    }

    public abstract Aabb bounds();

    public Aabb bounds(Pose pose) {
        return bounds().transformBy(pose);
    }

    public BoundingSphere boundingSphere() {
        return bounds().isEmpty() ? new BoundingSphere(Vec3.ZERO, 0) : BoundingSphere.around(bounds());
    }

    /** At a density of 1. */
    public abstract MassProperties massProperties();

    /** Refuses a part or a feature that the shape does not have. */
    public abstract Optional<Vec3> featureNormal(int part, Feature feature);

    public abstract double linearThickness();

    public abstract double angularThickness();

    /** The surface, with a circle cut into so many pieces. The caller must not change the arrays. */
    public abstract MeshArrays surface(int subdivisions);

    public abstract Lines outline(int subdivisions);

    /** Refuses a part of a shape that has so many. */
    protected static void checkPart(int part, int count) {
        if (part < 0 || part >= count) {
            throw new IllegalArgumentException(
                    "part is " + part + ", but the shape has " + count + " parts, counted from 0");
        }
    }
}
