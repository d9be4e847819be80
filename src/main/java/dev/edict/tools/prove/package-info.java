/** Evidence for a pack: examples of a change, changes that no scenario catches, and a trial. */
@NullMarked
package dev.edict.tools.prove;

import org.jspecify.annotations.NullMarked;
