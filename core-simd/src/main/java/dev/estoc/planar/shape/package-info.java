/** Immutable shapes of the plane and their mass properties, which mirror those of {@link dev.estoc.shape} name for name. */
package dev.estoc.planar.shape;
