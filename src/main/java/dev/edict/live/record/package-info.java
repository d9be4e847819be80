/** Keeps what the venue did, in an SQLite file for each trade date, and answers questions of it. */
@NullMarked
package dev.edict.live.record;

import org.jspecify.annotations.NullMarked;
