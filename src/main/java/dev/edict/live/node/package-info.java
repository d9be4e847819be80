/** Runs the state machine on Aeron Cluster, and looks after its files. */
@NullMarked
package dev.edict.live.node;

import org.jspecify.annotations.NullMarked;
