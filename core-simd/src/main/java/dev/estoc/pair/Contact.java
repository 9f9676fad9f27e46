package dev.estoc.pair;

import dev.estoc.math.Vec3;

/**
 * Where two shapes are nearest, or deepest in each other, in world space. The second point is the first plus
 * {@code distance * normal}.
 *
 * @param distance the gap, or minus the depth
 * @param point1 on the first shape's surface
 * @param point2 on the second shape's surface
 * @param normal the unit vector from the first shape toward the second: the way to move the second to part them
 * @param part1 the first shape's part that holds its point
 * @param part2 the second shape's
 */
public record Contact(double distance, Vec3 point1, Vec3 point2, Vec3 normal, int part1, int part2) {}
