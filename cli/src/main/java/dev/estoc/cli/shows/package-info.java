/** The built-in scenes of the simulate verb. */
@NullMarked
package dev.estoc.cli.shows;

import org.jspecify.annotations.NullMarked;
