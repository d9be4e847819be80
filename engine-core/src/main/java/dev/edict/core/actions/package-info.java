/** Carries out what rules do to a market, within bounds. */
@NullMarked
package dev.edict.core.actions;

import org.jspecify.annotations.NullMarked;
