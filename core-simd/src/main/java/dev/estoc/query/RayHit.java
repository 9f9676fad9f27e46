package dev.estoc.query;

import dev.estoc.math.Vec3;

/**
 * Where a ray meets a shape. A solid query that starts inside gives t = 0, the origin, the nearest part, a zero normal,
 * {@link Feature#INTERIOR} and NaN barycentrics.
 *
 * @param t the hit is at {@code origin + t * direction}
 * @param part the part that was hit: on a mesh, the face; 0 on a shape that has no parts
 * @param point the point hit
 * @param normal the surface's unit normal, facing against the ray
 * @param feature where on the part the point lies
 * @param barycentrics the weights of a triangle's three corners or a segment's two at the point; NaN on other parts
 */
public record RayHit(double t, int part, Vec3 point, Vec3 normal, Feature feature, Vec3 barycentrics) {}
