/**
 * The FIX acceptor. QuickFIX/J parses, validates and runs each session. Outgoing sequence numbers
 * come from the log, which is why the sockets are handled here and not by its own acceptor.
 */
@NullMarked
package dev.edict.fix;

import org.jspecify.annotations.NullMarked;
