package dev.edict.live.fix.state;

/**
 * What came of cancelling many orders.
 *
 * @param held those whose cancel a rule is holding
 * @param left those that cannot be cancelled, such as the sides of a pending cross
 */
public record Withdrawal(int cancelled, int held, int left) {}
