/**
 * Queries on any two shapes of the plane, which mirror those of {@link dev.estoc.pair} name for name and take its options
 * and buffers.
 */
package dev.estoc.planar.pair;
