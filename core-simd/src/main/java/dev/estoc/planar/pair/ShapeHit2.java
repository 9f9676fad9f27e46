package dev.estoc.planar.pair;

import dev.estoc.pair.CastStatus;
import dev.estoc.planar.math.Vec2;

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
public record ShapeHit2(double t, Vec2 point1, Vec2 point2, Vec2 normal, int part1, int part2, CastStatus status) {}
