/** Runs against real processes on loopback: the fault run, and FIX round trips. */
@NullMarked
package dev.edict.benchmarks.live;

import org.jspecify.annotations.NullMarked;
