/** What the engine tells its listener. */
@NullMarked
package dev.edict.core.events;

import org.jspecify.annotations.NullMarked;
