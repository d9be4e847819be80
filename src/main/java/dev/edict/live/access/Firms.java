package dev.edict.live.access;

import dev.edict.core.Standing;
import dev.edict.core.Trader;
import dev.edict.participants.Participants;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps a firm to its own traders and its own customers. */
public final class Firms {
  private Firms() {}

  /** Empty if it has none. */
  public static String clearingMember(String firm, Participants participants) {
    return participants.clearingMember(new Trader(firm, firm, firm, "", Standing.NONE));
  }

  /**
   * Why the firm may not send this row, or null if it may.
   *
   * @param own the sender's own trader, who need not be listed
   */
  public static @Nullable String fault(
      Map<String, String> row, String firm, String own, Participants participants) {
    for (String column : List.of("trader", "contra_trader")) {
      String trader = row.get(column);
      if (trader != null
          && !trader.equals(own)
          && !participants.trader(trader).company().equals(firm)) {
        return "`" + trader + "` is not one of " + firm + "'s traders";
      }
    }
    for (String column : List.of("account", "contra_account")) {
      String account = row.get(column);
      String carrier = account == null ? "" : participants.account(account).customerOf();
      if (!carrier.isEmpty() && !carrier.equals(firm)) {
        return "`" + account + "` is not one of " + firm + "'s accounts";
      }
    }
    return null;
  }
}
