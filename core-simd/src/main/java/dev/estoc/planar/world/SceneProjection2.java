package dev.estoc.planar.world;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.query.Projection2;
import dev.estoc.query.Feature;

/** The closest point of the nearest collider, in world space. The other fields are those of a {@link Projection2} on its shape. */
public record SceneProjection2(
        Collider2 collider,
        double distance,
        int part,
        Vec2 point,
        Feature feature,
        Vec3 barycentrics,
        boolean inside) {}
