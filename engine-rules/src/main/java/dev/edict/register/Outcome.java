package dev.edict.register;

import dev.edict.core.Ruling;
import org.jspecify.annotations.Nullable;

/**
 * What came of a {@link RegisterRequest}.
 *
 * @param reason why it was refused, or the verdict; otherwise empty
 * @param trade null if there is no such trade
 * @param price the trade's price once this has happened
 * @param correction the number of the new record, from 1, if it is a correction; otherwise 0
 */
public record Outcome(
    boolean refused,
    String reason,
    String message,
    @Nullable Ruling ruling,
    @Nullable TradeRecord trade,
    long price,
    long correction) {}
