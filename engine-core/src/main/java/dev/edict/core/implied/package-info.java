/** Trades calendar spreads with their legs. */
@NullMarked
package dev.edict.core.implied;

import org.jspecify.annotations.NullMarked;
