/** Runs the same requests under two rule sets, and reports what changed. */
@NullMarked
package dev.edict.tools.impact;

import org.jspecify.annotations.NullMarked;
