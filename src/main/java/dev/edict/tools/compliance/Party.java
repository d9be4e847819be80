package dev.edict.tools.compliance;

import dev.edict.venue.OrderView;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One side of a trade. What is not known is empty. */
record Party(String id, String trader, String account, String member) {
  static Party of(@Nullable OrderView order, String member) {
    return order == null
        ? new Party("", "", "", member)
        : new Party(order.id(), order.trader(), order.account(), member);
  }

  Party clearedBy(String other) {
    return new Party(id, trader, account, other);
  }

  /** For people: the order, then its trader, account and clearing member. */
  String describe() {
    String known =
        Stream.of(
                trader,
                account.isEmpty() ? "" : "for " + account,
                member.isEmpty() ? "" : "cleared by " + member)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return known.isEmpty() ? id : id + " (" + known + ")";
  }
}
