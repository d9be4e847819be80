package dev.edict.live.fix.state;

/**
 * A numbered message for a FIX client.
 *
 * @param sentNs when it was made, by the cluster's clock
 * @param body its fields after the header, each ended by SOH
 */
public record FixMessage(int sequence, long sentNs, String type, String body) {}
