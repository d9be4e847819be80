package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.book.Book;
import dev.edict.core.rules.ContractTerms;
import dev.edict.core.rules.Tick;
import dev.edict.live.trading.LiveVenue;
import dev.edict.policy.Instrument;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.Policy;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the rules in force say of instruments, whether or not they have a book yet. */
final class Listings {
  /** How far ahead a product's futures are listed, where any month may trade. */
  private static final int MONTHS_AHEAD = 12;

  private final Supplier<LiveVenue> market;

  Listings(Supplier<LiveVenue> market) {
    this.market = market;
  }

  Policy policy() {
    return market.get().rulebook().policy();
  }

  /** Null if the venue does not list it. */
  @Nullable Contract contract(String text) {
    Contract contract = Contract.named(text, policy());
    return contract == null || market.get().rulesFor(contract.symbol()) == null ? null : contract;
  }

  /** The symbol as the engine spells it. */
  String spelling(String text) {
    Contract contract = Contract.named(text, policy());
    return market.get().spelling(contract == null ? text : contract.symbol());
  }

  /** For a symbol that is listed. */
  Tick tick(String symbol) {
    return requireNonNull(market.get().rulesFor(symbol)).terms().tick();
  }

  /** As YYYYMMDD; empty if no rule gives it one. */
  String lastTradeDate(String symbol) {
    ContractTerms terms = market.get().contract(symbol);
    return terms == null || terms.lastDay() == Prices.NONE
        ? ""
        : DateTimeFormatter.BASIC_ISO_DATE.format(LocalDate.ofEpochDay(terms.lastDay()));
  }

  /**
   * Whether it is listed, and no rule now in force for it reads an order's field that some rule
   * does.
   */
  boolean ignores(String symbol, String field) {
    InstrumentRules rules = market.get().rulesFor(spelling(symbol));
    String fact = "Order." + field;
    return rules != null
        && rules.inForce().rules().values().stream().noneMatch(one -> one.rule().reads(fact))
        && policy().rules().stream().anyMatch(rule -> rule.reads(fact));
  }

  /** The phase that an order would find. */
  Phase phase(String symbol) {
    Book book = market.get().book(symbol);
    return book == null ? market.get().phaseOfUnused(symbol) : book.phase();
  }

  /** The most open phase of any of the product's markets. */
  Phase phaseOfProduct(String product) {
    Phase most =
        coming(product)
            .filter(symbol -> market.get().rulesFor(symbol) != null)
            .findFirst()
            .map(market.get()::phaseOfUnused)
            .orElse(Phase.CLOSED);
    if (most != Phase.OPEN) {
      for (Book book : market.get().books()) {
        if (book.contract.product().equals(product)) {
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

  /**
   * Each product's coming futures, those that a pack names, and every instrument that has a book.
   */
  List<Contract> all() {
    Set<String> symbols = new LinkedHashSet<>();
    policy().products().keySet().forEach(product -> coming(product).forEach(symbols::add));
    for (Instrument named : policy().samples()) {
      String symbol = named.product() + named.month();
      Contract contract = named.month().isEmpty() ? null : contract(symbol);
      if (contract != null && (!lastTradeDate(symbol).isEmpty() || !isPast(contract))) {
        symbols.add(symbol);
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

  private Stream<String> coming(String product) {
    YearMonth first = YearMonth.from(market.get().tradeDate());
    return IntStream.rangeClosed(0, MONTHS_AHEAD)
        .mapToObj(ahead -> future(product, first.plusMonths(ahead)));
  }

  private boolean isPast(Contract contract) {
    String now =
        DateTimeFormatter.ofPattern("uuuuMM", Locale.ROOT).format(market.get().tradeDate());
    return contract.monthYear().compareTo(now) < 0;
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
