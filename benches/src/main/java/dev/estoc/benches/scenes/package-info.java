/** The scenes that every engine is built from, and the one measure of what an engine made of them. */
@NullMarked
package dev.estoc.benches.scenes;

import org.jspecify.annotations.NullMarked;
