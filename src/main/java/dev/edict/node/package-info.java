/** Runs the exchange on Aeron Cluster, and looks after its files. One node and three are alike. */
@NullMarked
package dev.edict.node;

import org.jspecify.annotations.NullMarked;
