package dev.estoc.planar.shape.geometry;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.trimesh.MeshArrays;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * What a {@link Shape2} can do. It is a geometry of the plane z = 0, asked only about rays and points in that plane, so
 * the batches of space serve it too.
 */
public abstract class Geometry2 extends Geometry {
    private static final VarHandle OF_SHAPE;

    static {
        try {
            OF_SHAPE = MethodHandles.privateLookupIn(Shape2.class, MethodHandles.lookup())
                    .findVarHandle(Shape2.class, "geometry", Geometry2.class);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("Shape2 has no geometry", failure);
        }
    }

    protected Geometry2() {}

    /** The engine's way into a shape, which the exported API does not show. */
    public static Geometry2 of(Shape2 shape) {
        return (Geometry2) OF_SHAPE.get(shape);
    }

    public abstract Aabb2 box(Pose2 pose);

    /** At a density of 1. */
    public abstract MassProperties2 mass();

    /** Segments, with the inside on their left and a circle cut into so many pieces. */
    public abstract Figure segments(int subdivisions);

    /** Triangles that fill the area. */
    public abstract Figure triangles(int subdivisions);

    @Override
    public final int dimensions() {
        return 2;
    }

    @Override
    public final Aabb bounds() {
        return Flat.lift(box(Pose2.IDENTITY));
    }

    @Override
    public final Aabb bounds(Pose pose) {
        return Flat.lift(box(Flat.drop(pose)));
    }

    /** A flat shape has no volume. */
    @Override
    public final MassProperties massProperties() {
        return MassProperties.ZERO;
    }

    @Override
    public final MeshArrays surface(int subdivisions) {
        Figure area = triangles(subdivisions);
        return new MeshArrays(Flat.lift(area.xy()), area.indices());
    }

    @Override
    public final Lines outline(int subdivisions) {
        Figure outline = segments(subdivisions);
        Lines lines = new Lines();
        for (int at = 0; at < outline.indices().length; at += 2) {
            lines.add(Flat.lift(outline.corner(at)), Flat.lift(outline.corner(at + 1)));
        }
        return lines;
    }
}
