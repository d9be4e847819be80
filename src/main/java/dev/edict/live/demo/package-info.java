/** Simulated traders and a staged draft, for {@code edict serve --demo}. */
@NullMarked
package dev.edict.live.demo;

import org.jspecify.annotations.NullMarked;
