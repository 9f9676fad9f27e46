package dev.estoc.properties.oracle;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.ConvexShape;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.Triangle;
import java.util.List;
import java.util.stream.DoubleStream;

/** Reads the values in the file of parry's answers. */
public final class Reference {
    private Reference() {}

    public static Vec3 vector(JsonElement numbers) {
        List<JsonElement> xyz = numbers.getAsJsonArray().asList();
        return new Vec3(
                xyz.get(0).getAsDouble(), xyz.get(1).getAsDouble(), xyz.get(2).getAsDouble());
    }

    public static ConvexShape shape(JsonObject json) {
        double radius = json.has("radius") ? json.get("radius").getAsDouble() : 0;
        double halfHeight = json.has("half_height") ? json.get("half_height").getAsDouble() : 0;
        List<Vec3> points = json.has("points")
                ? json.getAsJsonArray("points").asList().stream()
                        .map(Reference::vector)
                        .toList()
                : List.of();
        return switch (json.get("kind").getAsString()) {
            case "ball" -> new Ball(radius);
            case "cuboid" -> new Cuboid(vector(json.get("half_extents")));
            case "capsule" -> new Capsule(halfHeight, radius);
            case "cylinder" -> new Cylinder(halfHeight, radius);
            case "cone" -> new Cone(halfHeight, radius);
            case "triangle" -> new Triangle(points.get(0), points.get(1), points.get(2));
            default ->
                ConvexHull.of(points.stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                        .toArray());
        };
    }
}
