package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_shapes_h;
import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.shape.Ball;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Compound;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Rounded;
import dev.estoc.shape.Segment;
import dev.estoc.shape.Shape;
import dev.estoc.shape.SupportShape;
import dev.estoc.shape.Tetrahedron;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Triangle;
import dev.estoc.shape.Voxels;
import dev.estoc.shape.geometry.Sizes;
import java.io.IOException;
import java.lang.foreign.MemorySegment;

/** The functions that describe or reshape any shape. */
final class ShapeFactCalls {
    private ShapeFactCalls() {}

    static void shapeKind(Shape shape, MemorySegment kind) {
        Outputs.int32(
                kind,
                switch (shape) {
                    case Ball _ -> estoc_shapes_h.ESTOC_SHAPE_BALL();
                    case Cuboid _ -> estoc_shapes_h.ESTOC_SHAPE_CUBOID();
                    case Capsule _ -> estoc_shapes_h.ESTOC_SHAPE_CAPSULE();
                    case Cylinder _ -> estoc_shapes_h.ESTOC_SHAPE_CYLINDER();
                    case Cone _ -> estoc_shapes_h.ESTOC_SHAPE_CONE();
                    case Segment _ -> estoc_shapes_h.ESTOC_SHAPE_SEGMENT();
                    case Triangle _ -> estoc_shapes_h.ESTOC_SHAPE_TRIANGLE();
                    case Tetrahedron _ -> estoc_shapes_h.ESTOC_SHAPE_TETRAHEDRON();
                    case ConvexHull _ -> estoc_shapes_h.ESTOC_SHAPE_CONVEX_HULL();
                    case Rounded _ -> estoc_shapes_h.ESTOC_SHAPE_ROUNDED();
                    case HalfSpace _ -> estoc_shapes_h.ESTOC_SHAPE_HALF_SPACE();
                    case TriMesh _ -> estoc_shapes_h.ESTOC_SHAPE_TRIMESH();
                    case Polyline _ -> estoc_shapes_h.ESTOC_SHAPE_POLYLINE();
                    case HeightField _ -> estoc_shapes_h.ESTOC_SHAPE_HEIGHT_FIELD();
                    case Voxels _ -> estoc_shapes_h.ESTOC_SHAPE_VOXELS();
                    case Compound _ -> estoc_shapes_h.ESTOC_SHAPE_COMPOUND();
                    case SupportShape _ -> throw new IllegalStateException("only Java can make " + shape);
                });
    }

    static void shapeToOutline(Shape shape, int subdivisions, MemorySegment polyline) {
        Outputs.handle(polyline, Kind.SHAPE, shape.toOutline(subdivisions));
    }

    static void shapePosedBounds(Shape shape, Pose pose, MemorySegment bounds) {
        Outputs.aabb(bounds, shape.bounds(pose));
    }

    static void shapeSweptBounds(Shape shape, Pose start, Pose end, MemorySegment bounds) {
        Outputs.aabb(bounds, shape.sweptBounds(start, end));
    }

    static void shapeBoundingSphere(Shape shape, MemorySegment center, MemorySegment radius) {
        BoundingSphere sphere = shape.boundingSphere();
        Outputs.vec3(center, sphere.center());
        Outputs.real(radius, sphere.radius());
    }

    static void shapeFeatureNormal(Shape shape, int part, int feature, MemorySegment normal) {
        Outputs.vec3(normal, shape.featureNormal(part, Feature.ofCode(feature)).orElse(Vec3.ZERO));
    }

    static void shapeLinearThickness(Shape shape, MemorySegment distance) {
        Outputs.real(distance, shape.linearThickness());
    }

    static void shapeAngularThickness(Shape shape, MemorySegment angle) {
        Outputs.real(angle, shape.angularThickness());
    }

    static void shapeToTrimesh(Shape shape, int subdivisions, MemorySegment mesh) {
        Outputs.handle(mesh, Kind.SHAPE, shape.toTriMesh(subdivisions));
    }

    static void shapeScaled(Shape shape, Vec3 factors, int subdivisions, MemorySegment result) throws IOException {
        Sizes.subdivisions(subdivisions);
        ShapeMemory.make(Kind.SHAPE, BuildOptions.DEFAULT, result, placed -> switch (shape) {
            case TriMesh mesh -> mesh.scaled(factors, placed);
            case Polyline line -> line.scaled(factors, placed);
            case HeightField field -> field.scaled(factors, placed);
            case Voxels voxels -> voxels.scaled(factors, placed);
            default -> shape.scaled(factors, subdivisions);
        });
    }
}
