package dev.estoc.world;

import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.RayHit;

/** Where a ray meets a collider, in world space. The other fields are those of a {@link RayHit} on the collider's shape. */
public record SceneRayHit(
        Collider collider, double t, int part, Vec3 point, Vec3 normal, Feature feature, Vec3 barycentrics) {}
