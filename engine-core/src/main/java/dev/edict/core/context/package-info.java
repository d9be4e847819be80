/** What every mechanism shares: live orders, delayed requests, counters and the listener. */
@NullMarked
package dev.edict.core.context;

import org.jspecify.annotations.NullMarked;
