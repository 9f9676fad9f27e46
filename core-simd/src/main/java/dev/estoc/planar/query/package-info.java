/**
 * The rays, options and results of queries on the shapes of {@link dev.estoc.planar.shape}. Buffers and features have no
 * dimension, and are those of {@link dev.estoc.query}.
 */
package dev.estoc.planar.query;
