package dev.edict.live.trading;

import dev.edict.core.book.Order;
import dev.edict.live.access.FirmIds;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/**
 * Chooses live orders. A part that is empty takes any.
 *
 * @param instrument a symbol, or a product's code
 * @param ids as the engine knows them, or without their firm
 */
public record OrderFilter(String trader, String firm, String instrument, Set<String> ids) {
  /** Reads each part from the field of its name. Ids are one to a line. */
  public static OrderFilter of(UnaryOperator<String> fields) {
    return new OrderFilter(
        fields.apply("trader"),
        fields.apply("firm"),
        fields.apply("instrument"),
        Set.copyOf(fields.apply("ids").lines().toList()));
  }

  public boolean covers(String symbol, Policy policy) {
    if (instrument.isEmpty() || instrument.equals(symbol)) {
      return true;
    }
    Instrument named = policy.instrument(symbol);
    return named != null && named.product().equals(instrument);
  }

  public boolean takesAll() {
    return trader.isEmpty() && firm.isEmpty() && instrument.isEmpty() && ids.isEmpty();
  }

  /**
   * For an order in a book that it {@link #covers}. Its id is read only if need be, since that is
   * slow in a large book.
   */
  public boolean takes(Order order) {
    return takes(firm.isEmpty() && ids.isEmpty() ? "" : order.id(), order.trader().name());
  }

  /** The same, given its id and its trader. */
  public boolean takes(String id, String owner) {
    return (trader.isEmpty() || trader.equals(owner))
        && (firm.isEmpty()
            || (id.startsWith(firm) && id.startsWith(FirmIds.SEPARATOR, firm.length())))
        && (ids.isEmpty() || ids.contains(id) || isNamedWithoutFirm(FirmIds.own(id)));
  }

  /** A trader's own id may look like another firm's whole one, and is then not meant. */
  private boolean isNamedWithoutFirm(String own) {
    return ids.contains(own) && !own.contains(FirmIds.SEPARATOR);
  }

  /** In words; empty if it takes every order. */
  public String describe() {
    StringJoiner words = new StringJoiner(" ");
    if (!ids.isEmpty()) {
      words.add(ids.size() == 1 ? ids.iterator().next() : ids.size() + " named orders");
    }
    if (!trader.isEmpty()) {
      words.add("of " + trader);
    }
    if (!firm.isEmpty()) {
      words.add("at " + firm);
    }
    if (!instrument.isEmpty()) {
      words.add("in " + instrument);
    }
    return words.toString();
  }
}
