package dev.estoc.planar.world;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.query.RayHit2;
import dev.estoc.query.Feature;

/** Where a ray meets a collider, in world space. The other fields are those of a {@link RayHit2} on the collider's shape. */
public record SceneRayHit2(
        Collider2 collider, double t, int part, Vec2 point, Vec2 normal, Feature feature, Vec3 barycentrics) {}
