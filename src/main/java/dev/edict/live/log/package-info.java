/** Commands as the log holds them, their answers, and the items of a snapshot. */
@NullMarked
package dev.edict.live.log;

import org.jspecify.annotations.NullMarked;
