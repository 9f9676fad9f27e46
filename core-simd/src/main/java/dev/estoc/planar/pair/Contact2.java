package dev.estoc.planar.pair;

import dev.estoc.planar.math.Vec2;

/**
 * Where two shapes are nearest, or deepest in each other, in world space. The second point is the first plus
 * {@code distance * normal}.
 *
 * @param distance the gap, or minus the depth
 * @param point1 on the first shape's outline
 * @param point2 on the second shape's outline
 * @param normal the unit vector from the first shape toward the second: the way to move the second to part them
 * @param part1 the first shape's part that holds its point
 * @param part2 the second shape's
 */
public record Contact2(double distance, Vec2 point1, Vec2 point2, Vec2 normal, int part1, int part2) {}
