/** Delays requests before they reach the book. */
@NullMarked
package dev.edict.core.holds;

import org.jspecify.annotations.NullMarked;
