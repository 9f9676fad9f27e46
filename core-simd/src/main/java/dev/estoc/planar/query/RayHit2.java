package dev.estoc.planar.query;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.query.Feature;

/**
 * Where a ray meets a shape. A solid query that starts inside gives t = 0, the origin, the part that holds it or else the
 * nearest, a zero normal, {@link Feature#INTERIOR} and NaN barycentrics.
 *
 * @param t the hit is at {@code origin + t * direction}
 * @param part the part that was hit: on a polyline, the segment; 0 on a shape that has no parts
 * @param point the point hit
 * @param normal the outline's unit normal, facing against the ray
 * @param feature the vertex or edge of the part where the point lies
 * @param barycentrics the weights of a triangle's three corners or a segment's two at the point; NaN on other parts
 */
public record RayHit2(double t, int part, Vec2 point, Vec2 normal, Feature feature, Vec3 barycentrics) {}
