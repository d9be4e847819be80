/** The FIX acceptor, which owns its sockets because sequence numbers come from the log. */
@NullMarked
package dev.edict.live.fix.gateway;

import org.jspecify.annotations.NullMarked;
