/** Puts a node and its gateways together, and starts a trial cluster. */
@NullMarked
package dev.edict.live.server;

import org.jspecify.annotations.NullMarked;
