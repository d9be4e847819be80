package dev.edict.participants;

import dev.edict.core.Fields;

/**
 * An account's standing.
 *
 * @param customerOf the firm that carries it for a customer; empty for any other account
 * @param consent whether its owner consents to pre-execution communications
 */
public record Account(String owner, String customerOf, boolean consent, Fields fields) {}
