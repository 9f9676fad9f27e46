package dev.estoc.query;

import dev.estoc.math.Vec3;

/**
 * The point of a shape that is closest to a given one. A solid query from inside gives the point itself, distance 0,
 * the nearest part, {@link Feature#INTERIOR} and NaN barycentrics.
 *
 * @param distance how far the closest point is
 * @param part the part that it lies on: on a mesh, the face; 0 on a shape that has no parts
 * @param point the closest point
 * @param feature where on the part it lies
 * @param barycentrics the weights of a triangle's three corners or a segment's two at the point; NaN on other parts
 * @param inside whether the given point is inside the shape or on its surface
 */
public record Projection(double distance, int part, Vec3 point, Feature feature, Vec3 barycentrics, boolean inside) {}
