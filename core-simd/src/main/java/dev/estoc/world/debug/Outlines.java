package dev.estoc.world.debug;

import dev.estoc.math.Vec3;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Lines;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The segments that draw shapes, in their own space. */
public final class Outlines {
    private static final int PIECES = 24;

    /** A renderer asks in every frame. */
    private static final Map<Geometry, double[]> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private Outlines() {}

    /** The x, y and z of each end of each segment. The caller must not change them. */
    public static double[] of(Geometry geometry) {
        geometry.checkUsable();
        return KNOWN.computeIfAbsent(geometry, Outlines::trace);
    }

    private static double[] trace(Geometry geometry) {
        Lines lines = geometry.outline(PIECES);
        double[] vertices = lines.vertices();
        int[] ends = lines.segments();
        double[] traced = new double[3 * ends.length];
        Arrays.setAll(traced, at -> vertices[3 * ends[at / 3] + at % 3]);
        return traced;
    }

    /** The normal of a half-space of either dimension, which has no outline. Any other shape gives null. */
    public static @Nullable Vec3 normal(Object shape) {
        return switch (shape) {
            case HalfSpace space -> space.normal();
            case HalfSpace2 space -> Flat.lift(space.normal());
            default -> null;
        };
    }

    /** A unit vector at right angles to a unit normal. It is in the plane z = 0. */
    public static Vec3 tangent(Vec3 normal) {
        return normal.x() == 0 && normal.y() == 0
                ? Vec3.X
                : normal.cross(Vec3.Z).normalize();
    }
}
