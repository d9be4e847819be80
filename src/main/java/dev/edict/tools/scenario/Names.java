package dev.edict.tools.scenario;

import dev.edict.input.BadValue;
import dev.edict.input.Nearest;
import dev.edict.tools.files.Column;
import dev.edict.venue.Event;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Gives ids to requests that have none, and knows what a phrase such as "the order" means. */
final class Names {
  /** The ways in which a check can name a request. It has one group. */
  static final String SUBJECT =
      "(the (?:order|cross|amendment|cancel|request)|\\S+'s (?:order|cross)|(?!nothing )\\S+)";

  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, String> lastOrders = new HashMap<>();
  private final Set<String> ids = new LinkedHashSet<>();
  private String lastId = "";
  private long seqBeforeLast;

  /** The trader's own name at first, then that name with -2, -3 and so on. */
  String fresh(String trader) {
    String stem = trader.isEmpty() ? "order" : trader;
    while (true) {
      int count = counts.merge(stem, 1, Integer::sum);
      String id = count == 1 ? stem : stem + "-" + count;
      if (!ids.contains(id)) {
        return id;
      }
    }
  }

  void submitted(Map<Column, String> cells, long seq) {
    lastId = cells.getOrDefault(Column.ID, "");
    seqBeforeLast = seq;
    ids.add(lastId);
    if (List.of("new", "cross").contains(cells.getOrDefault(Column.ACTION, ""))) {
      lastOrders.put(cells.getOrDefault(Column.TRADER, ""), lastId);
    }
  }

  String lastOrderOf(String trader) {
    String id = lastOrders.get(trader);
    if (id == null) {
      throw new StepFailure(
          BadValue.quote(trader) + " has entered no order",
          Nearest.advice(trader, lastOrders.keySet()));
    }
    return id;
  }

  /** The events about a {@link #SUBJECT}. */
  Predicate<Event> about(String subject) {
    String id = idOf(subject);
    long after = subject.startsWith("the ") ? seqBeforeLast : 0;
    return event -> event.id().equals(id) && event.seq() > after;
  }

  String idOf(String subject) {
    int possessive = subject.indexOf("'s ");
    return subject.startsWith("the ")
        ? lastId
        : possessive < 0 ? subject : lastOrderOf(subject.substring(0, possessive));
  }
}
