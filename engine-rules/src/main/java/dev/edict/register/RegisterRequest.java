package dev.edict.register;

import dev.edict.core.Api;
import dev.edict.core.Side;
import org.jspecify.annotations.Nullable;

/**
 * A request about a trade that has been made.
 *
 * @param side the side that is given up or accepted
 * @param member the clearing member that is to take that side
 * @param price an adjustment's new price, or {@link Prices#NONE}
 * @param reason an operator's reason, or empty
 * @param trader if not empty, it must have been a party to the trade
 */
@Api
public record RegisterRequest(
    long timeNs,
    Step step,
    String id,
    String tradeId,
    @Nullable Side side,
    String member,
    long price,
    String reason,
    String trader) {

  /** What it asks for. */
  @Api
  public enum Step {
    GIVE_UP,
    ACCEPT_GIVE_UP,
    ALLEGE_ERROR,
    ADJUST_TRADE,
    CANCEL_TRADE
  }
}
