package dev.estoc.planar.pair;

import dev.estoc.planar.math.Vec2;

/**
 * The points of two shapes that are nearest each other, in world space. If the shapes intersect, both are the same
 * point, which lies in both shapes.
 *
 * @param distance between the points, and 0 if the shapes intersect
 * @param point1 on the first shape
 * @param point2 on the second shape
 * @param part1 the first shape's part that holds its point
 * @param part2 the second shape's
 */
public record ClosestPoints2(double distance, Vec2 point1, Vec2 point2, int part1, int part2) {}
