package dev.estoc.pair;

import dev.estoc.math.Vec3;

/**
 * The first meeting of two moving shapes, in world space at the time of the hit.
 *
 * @param t the time
 * @param point1 on the first shape
 * @param point2 on the second shape
 * @param normal the first shape's outward unit normal at its point; the second's is the opposite
 * @param part1 the first shape's part that hit
 * @param part2 the second shape's
 * @param status how the cast ended
 */
public record ShapeHit(double t, Vec3 point1, Vec3 point2, Vec3 normal, int part1, int part2, CastStatus status) {}
