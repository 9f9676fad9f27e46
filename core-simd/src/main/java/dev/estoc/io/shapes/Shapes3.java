package dev.estoc.io.shapes;

import dev.estoc.io.document.Fields;
import dev.estoc.io.stream.FormatException;
import dev.estoc.query.Reals;
import dev.estoc.shape.Ball;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Compound;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.ConvexShape;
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
import dev.estoc.shape.UnsavableShapeException;
import dev.estoc.shape.Voxels;
import dev.estoc.shape.geometry.Geometry;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** The fields of each kind of shape in 3D. */
public final class Shapes3 extends ShapeCodec<Shape> {
    private final BuildOptions options;

    /** Builds the big shapes that it reads with these options. */
    public Shapes3(BuildOptions options) {
        this.options = options;
    }

    @Override
    public int dimensions() {
        return 3;
    }

    @Override
    public Shape cast(Object shape) {
        return (Shape) shape;
    }

    @Override
    public Geometry geometry(Shape shape) {
        return Geometry.of(shape);
    }

    @Override
    Fields describe(Shape shape) {
        return switch (shape) {
            case Ball ball -> kind("ball").put("radius", ball.radius());
            case Cuboid cuboid -> kind("cuboid").put("half_extents", cuboid.halfExtents());
            case Capsule capsule ->
                kind("capsule").put("a", capsule.a()).put("b", capsule.b()).put("radius", capsule.radius());
            case Cylinder cylinder -> upright("cylinder", cylinder.halfHeight(), cylinder.radius());
            case Cone cone -> upright("cone", cone.halfHeight(), cone.radius());
            case Tetrahedron solid ->
                kind("tetrahedron")
                        .put("a", solid.a())
                        .put("b", solid.b())
                        .put("c", solid.c())
                        .put("d", solid.d());
            case Segment segment -> kind("segment").put("a", segment.a()).put("b", segment.b());
            case Triangle triangle ->
                kind("triangle").put("a", triangle.a()).put("b", triangle.b()).put("c", triangle.c());
            case ConvexHull hull -> kind("convex_hull").put("vertices", hull.vertices(), 3);
            case Rounded rounded ->
                kind("rounded").put("radius", rounded.radius()).put("inner", write(rounded.inner()));
            case HalfSpace space -> kind("half_space").put("normal", space.normal());
            case TriMesh mesh ->
                kind("trimesh").put("vertices", mesh.vertices(), 3).put("faces", mesh.faces(), 3);
            case Polyline line ->
                kind("polyline").put("vertices", line.vertices(), 3).put("segments", line.segments(), 2);
            case HeightField field ->
                kind("height_field")
                        .put("scale", field.scale())
                        .put("heights", field.heights(), field.columns())
                        .putAll(cells(field.cells(), field.columns() - 1));
            case Voxels voxels ->
                kind("voxels")
                        .put("origin", voxels.origin())
                        .put("voxel_size", voxels.voxelSize())
                        .put("indices", voxels.indices(), 3);
            case Compound compound ->
                kind("compound")
                        .put(
                                "parts",
                                compound.parts().stream()
                                        .map(part ->
                                                new Fields().put(part.pose()).put("shape", write(part.shape())))
                                        .toList());
            case SupportShape _ -> throw new UnsavableShapeException();
        };
    }

    @Override
    Shape make(String kind, Fields fields) throws FormatException {
        return switch (kind) {
            case "ball" -> new Ball(fields.number("radius"));
            case "cuboid" -> new Cuboid(fields.vec3("half_extents"));
            case "capsule" ->
                fields.has("half_height")
                        ? new Capsule(fields.number("half_height"), fields.number("radius"))
                        : new Capsule(fields.vec3("a"), fields.vec3("b"), fields.number("radius"));
            case "cylinder" -> new Cylinder(fields.number("half_height"), fields.number("radius"));
            case "cone" -> new Cone(fields.number("half_height"), fields.number("radius"));
            case "tetrahedron" ->
                new Tetrahedron(fields.vec3("a"), fields.vec3("b"), fields.vec3("c"), fields.vec3("d"));
            case "segment" -> new Segment(fields.vec3("a"), fields.vec3("b"));
            case "triangle" -> new Triangle(fields.vec3("a"), fields.vec3("b"), fields.vec3("c"));
            case "convex_hull" -> ConvexHull.of(fields.numbers("vertices", 3));
            case "rounded" -> readConvex(fields, "inner", ConvexShape.class).rounded(fields.number("radius"));
            case "half_space" -> new HalfSpace(fields.vec3("normal"));
            case "trimesh" ->
                TriMesh.of(
                        Reals.of(fields.numbers("vertices", 3)),
                        MemorySegment.ofArray(fields.wholes("faces", 3)),
                        options);
            case "polyline" ->
                fields.has("segments")
                        ? Polyline.of(fields.numbers("vertices", 3), fields.wholes("segments", 2), options)
                        : Polyline.of(fields.numbers("vertices", 3), options);
            case "height_field" -> heightField(fields);
            case "voxels" ->
                Voxels.of(fields.vec3("origin"), fields.vec3("voxel_size"), fields.wholes("indices", 3), options);
            case "compound" -> compound(fields);
            default -> throw unknown(fields, kind, "cylinder, cone, tetrahedron, ");
        };
    }

    private Shape compound(Fields fields) throws FormatException {
        List<Compound.Part> parts = new ArrayList<>();
        for (Fields part : fields.list("parts")) {
            parts.add(new Compound.Part(part.pose(), read(part.fields("shape"))));
            part.requireAllRead();
        }
        return Compound.of(parts, options);
    }

    private Shape heightField(Fields fields) throws FormatException {
        int columns = fields.width("heights");
        double[] heights = fields.numbers("heights", columns);
        return HeightField.of(
                heights.length / columns, columns, heights, fields.vec3("scale"), cells(fields, columns - 1), options);
    }
}
