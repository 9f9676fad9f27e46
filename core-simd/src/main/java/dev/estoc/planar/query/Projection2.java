package dev.estoc.planar.query;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.query.Feature;

/**
 * The point of a shape that is closest to a given one. A solid query from inside gives the point itself, distance 0, the
 * part that holds it or else the nearest, {@link Feature#INTERIOR} and NaN barycentrics.
 *
 * @param distance how far the closest point is
 * @param part the part that it lies on: on a polyline, the segment; 0 on a shape that has no parts
 * @param point the closest point
 * @param feature the vertex or edge of the part where it lies
 * @param barycentrics the weights of a triangle's three corners or a segment's two at the point; NaN on other parts
 * @param inside whether the given point is inside the shape or on its outline
 */
public record Projection2(double distance, int part, Vec2 point, Feature feature, Vec3 barycentrics, boolean inside) {}
