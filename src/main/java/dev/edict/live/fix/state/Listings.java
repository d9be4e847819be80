package dev.edict.live.fix.state;

import dev.edict.core.Phase;
import dev.edict.core.book.Book;
import dev.edict.core.rules.Hours;
import dev.edict.core.rules.Terms;
import dev.edict.live.trading.LiveVenue;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleSet;
import dev.edict.policy.Rulebook;
import dev.edict.policy.Usage;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the rules in force say of instruments, whether or not they have a book yet. */
final class Listings {
  /** How far ahead a product's futures are listed, where any month may trade. */
  private static final int MONTHS_AHEAD = 12;

  private final Supplier<LiveVenue> market;
  private @Nullable RuleSet rules;
  private @Nullable Rulebook rulebook;
  private LocalDate date = LocalDate.EPOCH;

  Listings(Supplier<LiveVenue> market) {
    this.market = market;
  }

  Policy policy() {
    return market.get().rulebook().policy();
  }

  /** Null if the venue does not list it. */
  @Nullable Contract contract(String text) {
    Contract contract = Contract.named(text, policy());
    return contract == null || rulesFor(contract.symbol()) == null ? null : contract;
  }

  /** The symbol as the engine spells it. */
  String spelling(String text) {
    Contract contract = Contract.named(text, policy());
    return contract == null ? text : contract.symbol();
  }

  /** Null if the venue does not list it. */
  @Nullable Terms terms(String symbol) {
    Book book = market.get().book(symbol);
    InstrumentRules listed = book == null ? rulesFor(symbol) : InstrumentRules.of(book);
    return listed == null ? null : listed.terms();
  }

  /** The phase that an order would find. */
  Phase phase(String symbol) {
    Book book = market.get().book(symbol);
    return book == null ? phaseOfUnused(symbol) : book.phase();
  }

  /** The most open phase of any of the product's markets. */
  Phase phaseOfProduct(String product) {
    Phase most = phaseOfUnused(future(product, YearMonth.from(market.get().tradeDate())));
    if (most != Phase.OPEN) {
      for (Book book : market.get().books()) {
        Contract contract = Contract.named(book.instrument(), policy());
        if (contract != null && contract.product().equals(product)) {
          most = moreOpen(most, book.phase());
        }
      }
    }
    return most;
  }

  Phase phaseOfVenue() {
    return policy().products().keySet().stream()
        .map(this::phaseOfProduct)
        .reduce(Listings::moreOpen)
        .orElse(Phase.OPEN);
  }

  /** Each product's coming futures, and every instrument that has a book. */
  List<Contract> all() {
    Set<String> symbols = new LinkedHashSet<>();
    YearMonth first = YearMonth.from(market.get().tradeDate());
    for (String product : policy().products().keySet()) {
      for (int ahead = 0; ahead <= MONTHS_AHEAD; ahead++) {
        symbols.add(future(product, first.plusMonths(ahead)));
      }
    }
    market.get().books().forEach(book -> symbols.add(book.instrument()));
    return symbols.stream()
        .map(this::contract)
        .filter(Objects::nonNull)
        .sorted(
            Comparator.comparing(Contract::product)
                .thenComparing(Contract::kind)
                .thenComparing(Contract::monthYear)
                .thenComparing(Contract::symbol))
        .toList();
  }

  private Phase phaseOfUnused(String symbol) {
    InstrumentRules listed = rulesFor(symbol);
    if (listed == null) {
      return Phase.CLOSED;
    }
    Hours hours = listed.terms().hours();
    LiveVenue venue = market.get();
    return hours == null
        ? Phase.OPEN
        : venue.calendar().session(venue.tradeDate(), hours).phaseAt(venue.timeNs());
  }

  private @Nullable InstrumentRules rulesFor(String symbol) {
    LiveVenue venue = market.get();
    if (rules == null || !venue.rulebook().equals(rulebook) || !date.equals(venue.tradeDate())) {
      if (rules != null) {
        rules.close();
      }
      rulebook = venue.rulebook();
      date = venue.tradeDate();
      rules = rulebook.on(date, Usage.NONE);
    }
    return rules.rulesFor(symbol);
  }

  private static String future(String product, YearMonth month) {
    return product
        + Contract.MONTH_CODES.charAt(month.getMonthValue() - 1)
        + Integer.toString(100 + month.getYear() % 100).substring(1);
  }

  private static Phase moreOpen(Phase one, Phase other) {
    List<Phase> order = List.of(Phase.OPEN, Phase.PRE_OPEN, Phase.HALTED, Phase.CLOSED);
    return order.indexOf(one) <= order.indexOf(other) ? one : other;
  }
}
