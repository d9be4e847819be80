/** Puts a node and its gateways together, and starts a trial cluster. */
@NullMarked
package dev.edict.server;

import org.jspecify.annotations.NullMarked;
