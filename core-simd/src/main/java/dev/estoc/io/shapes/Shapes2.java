package dev.estoc.io.shapes;

import dev.estoc.io.document.Fields;
import dev.estoc.io.stream.FormatException;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.ConvexShape2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.HalfSpace2;
import dev.estoc.planar.shape.HeightField2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Rounded2;
import dev.estoc.planar.shape.Segment2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.SupportShape2;
import dev.estoc.planar.shape.TriMesh2;
import dev.estoc.planar.shape.Triangle2;
import dev.estoc.planar.shape.Voxels2;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.shape.UnsavableShapeException;
import dev.estoc.shape.geometry.Geometry;
import java.util.ArrayList;
import java.util.List;

/** The fields of each kind of shape in 2D. */
public final class Shapes2 extends ShapeCodec<Shape2> {
    public Shapes2() {}

    @Override
    public int dimensions() {
        return 2;
    }

    @Override
    public Shape2 cast(Object shape) {
        return (Shape2) shape;
    }

    @Override
    public Geometry geometry(Shape2 shape) {
        return Geometry2.of(shape);
    }

    @Override
    Fields describe(Shape2 shape) {
        return switch (shape) {
            case Ball2 ball -> kind("ball").put("radius", ball.radius());
            case Cuboid2 cuboid -> kind("cuboid").put("half_extents", cuboid.halfExtents());
            case Capsule2 capsule ->
                kind("capsule").put("a", capsule.a()).put("b", capsule.b()).put("radius", capsule.radius());
            case Segment2 segment -> kind("segment").put("a", segment.a()).put("b", segment.b());
            case Triangle2 triangle ->
                kind("triangle").put("a", triangle.a()).put("b", triangle.b()).put("c", triangle.c());
            case ConvexHull2 hull -> kind("convex_hull").put("vertices", hull.vertices(), 2);
            case Rounded2 rounded ->
                kind("rounded").put("radius", rounded.radius()).put("inner", write(rounded.inner()));
            case HalfSpace2 space -> kind("half_space").put("normal", space.normal());
            case TriMesh2 mesh ->
                kind("trimesh").put("vertices", mesh.vertices(), 2).put("faces", mesh.faces(), 3);
            case Polyline2 line ->
                kind("polyline").put("vertices", line.vertices(), 2).put("segments", line.segments(), 2);
            case HeightField2 field ->
                kind("height_field")
                        .put("scale", field.scale())
                        .put("heights", field.heights(), 0)
                        .putAll(cells(field.cells(), 0));
            case Voxels2 voxels ->
                kind("voxels")
                        .put("origin", voxels.origin())
                        .put("voxel_size", voxels.voxelSize())
                        .put("indices", voxels.indices(), 2);
            case Compound2 compound ->
                kind("compound")
                        .put(
                                "parts",
                                compound.parts().stream()
                                        .map(part ->
                                                new Fields().put(part.pose()).put("shape", write(part.shape())))
                                        .toList());
            case SupportShape2 _ -> throw new UnsavableShapeException();
        };
    }

    @Override
    Shape2 make(String kind, Fields fields) throws FormatException {
        return switch (kind) {
            case "ball" -> new Ball2(fields.number("radius"));
            case "cuboid" -> new Cuboid2(fields.vec2("half_extents"));
            case "capsule" ->
                fields.has("half_height")
                        ? new Capsule2(fields.number("half_height"), fields.number("radius"))
                        : new Capsule2(fields.vec2("a"), fields.vec2("b"), fields.number("radius"));
            case "segment" -> new Segment2(fields.vec2("a"), fields.vec2("b"));
            case "triangle" -> new Triangle2(fields.vec2("a"), fields.vec2("b"), fields.vec2("c"));
            case "convex_hull" -> ConvexHull2.of(fields.numbers("vertices", 2));
            case "rounded" -> readConvex(fields, "inner", ConvexShape2.class).rounded(fields.number("radius"));
            case "half_space" -> new HalfSpace2(fields.vec2("normal"));
            case "trimesh" -> TriMesh2.of(fields.numbers("vertices", 2), fields.wholes("faces", 3));
            case "polyline" ->
                fields.has("segments")
                        ? Polyline2.of(fields.numbers("vertices", 2), fields.wholes("segments", 2))
                        : Polyline2.of(fields.numbers("vertices", 2));
            case "height_field" ->
                HeightField2.of(fields.numbers("heights", 1), fields.vec2("scale"), cells(fields, 1));
            case "voxels" -> Voxels2.of(fields.vec2("origin"), fields.vec2("voxel_size"), fields.wholes("indices", 2));
            case "compound" -> compound(fields);
            default -> throw unknown(fields, kind, "");
        };
    }

    private Shape2 compound(Fields fields) throws FormatException {
        List<Compound2.Part> parts = new ArrayList<>();
        for (Fields part : fields.list("parts")) {
            parts.add(new Compound2.Part(part.pose2(), read(part.fields("shape"))));
            part.requireAllRead();
        }
        return Compound2.of(parts);
    }
}
