/** Puts the mechanisms together, and gives them each request in order of time. */
@NullMarked
package dev.edict.core.engine;

import org.jspecify.annotations.NullMarked;
