package dev.estoc.world;

import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.Projection;

/** The closest point of the nearest collider, in world space. The other fields are those of a {@link Projection} on its shape. */
public record SceneProjection(
        Collider collider, double distance, int part, Vec3 point, Feature feature, Vec3 barycentrics, boolean inside) {}
