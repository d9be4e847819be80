package dev.edict.live.fix.state;

/**
 * The connection that holds a FIX session.
 *
 * @param connection its number on its gateway
 * @param channel the cluster session through which it logged on
 */
public record FixLink(long gateway, long connection, long channel, int node) {}
