/** The web console: its pages, and the few routes that only they need. */
@NullMarked
package dev.edict.live.console;

import org.jspecify.annotations.NullMarked;
