package dev.edict.conduct;

import dev.edict.core.book.Order;
import dev.edict.drl.facts.Facts;
import dev.edict.policy.Instrument;
import java.util.stream.Stream;

/** What is kept of one pending cross. */
public record Window(
    long entry,
    String id,
    String symbol,
    Instrument instrument,
    long submittedNs,
    Facts.Party buy,
    Facts.Party sell) {
  boolean isParty(Order order) {
    return Stream.of(buy, sell)
        .anyMatch(
            party ->
                (order.trader().isNamed() && party.trader().equals(order.trader().name()))
                    || (!order.account().isEmpty() && party.account().equals(order.account())));
  }
}
