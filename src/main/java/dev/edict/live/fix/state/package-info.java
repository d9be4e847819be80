/** The FIX sessions, orders and reports that all nodes agree on. */
@NullMarked
package dev.edict.live.fix.state;

import org.jspecify.annotations.NullMarked;
