/** Finds every fault in a rulebook before it runs, and keeps versions honest. */
@NullMarked
package dev.edict.tools.check;

import org.jspecify.annotations.NullMarked;
