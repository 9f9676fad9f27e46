/** Records worlds frame by frame, and writes that as a GIF or a GLB. */
@NullMarked
package dev.estoc.cli.animation;

import org.jspecify.annotations.NullMarked;
