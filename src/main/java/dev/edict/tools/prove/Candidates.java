package dev.edict.tools.prove;

import dev.edict.core.Prices;
import dev.edict.core.rules.ContractTerms;
import dev.edict.core.rules.Tick;
import dev.edict.drl.Rule;
import dev.edict.drl.tree.ParameterUse;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.drl.values.ValueType;
import dev.edict.policy.Declared;
import dev.edict.policy.InForce;
import dev.edict.policy.Instrument;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleInForce;
import dev.edict.policy.RuleSet;
import dev.edict.policy.TradingCalendar;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What to make requests of, for one instrument, drawn from the rules that a focus is about. */
final class Candidates {
  /** A pack of no more rules than this is taken as one mechanism. */
  private static final int SMALL_PACK = 8;

  private static final List<String> NAMING =
      List.of(
          "Order.trader",
          "Order.account",
          "Order.company",
          "Order.group",
          "Trader.name",
          "Company.name",
          "Company.parent",
          "Account.name",
          "Account.owner",
          "Account.customerOf",
          "Party.trader",
          "Party.account",
          "Party.company",
          "Entry.trader",
          "Entry.account");

  /** A symbol, with its finest tick under any of the rules and a round price for it. */
  record Listed(String symbol, long tick, int decimals, long base) {
    String show(long price) {
      return Prices.format(price, decimals);
    }
  }

  final LocalDate date;
  final TradingCalendar calendar;

  /** The figures of the rules in question. */
  final Figures near = new Figures();

  /** Those of every rule in force. */
  final Figures far = new Figures();

  /** The names of the rules in question. */
  final Set<String> rules = new TreeSet<>();

  /** The declared fields that they use. */
  final List<FieldDeclaration> fields;

  final Set<Habit> suggested;

  /** The instrument's own book, and then some that are related to it. Empty if it is unlisted. */
  final List<Listed> books = new ArrayList<>();

  /** The trade dates besides its own on which a script could start. */
  final List<LocalDate> otherDates = new ArrayList<>();

  /** The {@code given} symbols come first; without any, they are made up. */
  Candidates(Focus focus, Instrument instrument, List<Variant> variants, List<String> given) {
    date = focus.date();
    Policy policy = variants.get(0).policy();
    calendar = policy.venue().calendar();
    StringBuilder text = new StringBuilder();
    variants.forEach(variant -> gather(focus, instrument, variant, text));
    String words = text.toString();
    suggested = Habit.suggestedBy(words);
    fields = policy.fields().all().stream().filter(one -> words.contains(one.name())).toList();
    fields.forEach(field -> near.add(field.declared(), field.declared().initial()));
    if (words.contains("percent") || words.contains("%")) {
      near.counts.forEach(count -> near.percents.add(BigDecimal.valueOf(count)));
    }
    near.trim();
    far.trim();
    List<String> symbols =
        Stream.concat(given.stream(), symbols(instrument, policy).stream()).distinct().toList();
    symbols.forEach(symbol -> list(symbol, variants));
    if (!books.isEmpty() && !books.get(0).symbol.equals(symbols.get(0))) {
      books.clear();
    }
    for (int day = 1; words.contains("weekday") && day < 7; day++) {
      near.dates.add(date.plusDays(day));
    }
    for (LocalDate edge : near.dates) {
      Stream.of(edge.minusDays(1), edge, edge.plusDays(1))
          .map(day -> ScriptClock.tradeDate(calendar, day, day.isBefore(edge) ? -1 : 1))
          .filter(day -> day.isAfter(date))
          .forEach(otherDates::add);
    }
  }

  /** Long enough for whatever is held or pending. */
  long longestWaitNs() {
    return Stream.concat(near.durations.stream(), far.durations.stream())
        .filter(nanos -> nanos <= TimeUnit.HOURS.toNanos(1))
        .reduce(TimeUnit.SECONDS.toNanos(1), Math::max);
  }

  /** A rule's text, with that of the declarations that it names and that they name. */
  static String textOf(Rule rule, Policy policy) {
    StringBuilder text = new StringBuilder(rule.logic());
    Set<String> named = new TreeSet<>(rule.declarations());
    for (int pass = 0; pass < 2; pass++) {
      for (Declared one : policy.declared().values()) {
        if (pass == 0 ? named.contains(one.name()) : text.indexOf(one.name()) >= 0) {
          text.append('\n').append(one.name()).append(' ').append(one.heading().canonical());
        }
      }
    }
    return text.toString();
  }

  private void gather(Focus focus, Instrument instrument, Variant variant, StringBuilder text) {
    Policy policy = variant.policy();
    InForce inForce = policy.inForce(instrument, variant.rulesDate(date));
    inForce.settings().values().forEach(one -> far.add(one.parameter(), one.value()));
    List<Rule> standing = inForce.rules().values().stream().map(RuleInForce::rule).toList();
    List<Rule> named = standing.stream().filter(rule -> concerns(rule, focus, policy)).toList();
    for (Rule rule : standing) {
      boolean sibling =
          named.stream().anyMatch(other -> other.pack().equals(rule.pack()))
              && standing.stream().filter(other -> other.pack().equals(rule.pack())).count()
                  <= SMALL_PACK;
      boolean linked =
          named.stream()
              .anyMatch(other -> !Collections.disjoint(other.declarations(), rule.declarations()));
      if (named.contains(rule) || sibling || linked) {
        rules.add(rule.name());
        text.append(textOf(rule, policy)).append('\n');
        draw(rule, policy, inForce);
      }
    }
  }

  static boolean concerns(Rule rule, Focus focus, Policy policy) {
    return focus.names().contains(rule.name())
        || rule.readings().stream().anyMatch(use -> focus.names().contains(use.parameter()))
        || focus.names().stream()
            .filter(
                name ->
                    policy.declared().containsKey(name)
                        || policy.fields().all().stream().anyMatch(one -> one.name().equals(name)))
            .anyMatch(textOf(rule, policy)::contains);
  }

  private void draw(Rule rule, Policy policy, InForce inForce) {
    near.addWritten(textOf(rule, policy));
    for (ParameterUse use : rule.readings()) {
      Stream.of(inForce.settings(), inForce.widest())
          .flatMap(settings -> Stream.ofNullable(settings.get(use.parameter())))
          .forEach(setting -> near.add(setting.parameter(), setting.value()));
    }
    Stream<String> declared =
        policy.fields().all().stream()
            .filter(field -> field.declared().type() == ValueType.TEXT)
            .flatMap(
                field ->
                    Stream.of("Order.", "Trader.", "Company.", "Account.")
                        .map(fact -> fact + field.name()));
    Stream.concat(NAMING.stream(), declared)
        .flatMap(field -> rule.comparedWith(field).stream())
        .forEach(token -> near.addName(token.unquoted()));
  }

  /** The instrument's own symbol first. */
  private List<String> symbols(Instrument instrument, Policy policy) {
    String product = instrument.product().equals("any") ? "XY" : instrument.product();
    YearMonth soon = YearMonth.from(date).plusMonths(2);
    YearMonth quarter = soon.plusMonths(Math.floorMod(-soon.getMonthValue(), 3));
    Set<String> special = new TreeSet<>();
    policy.samples().stream()
        .filter(sample -> sample.product().equals(instrument.product()))
        .forEach(sample -> special.add(sample.month()));
    List<String> months = new ArrayList<>();
    if (!instrument.month().isEmpty()) {
      months.add(instrument.month());
    }
    // A sample with no month stands for the months that no change names.
    Stream.iterate(quarter, month -> month.plusMonths(1))
        .limit(24)
        .sorted(Comparator.comparing(month -> month.getMonthValue() % 3 != 0))
        .map(Candidates::code)
        .filter(month -> !special.contains(month))
        .forEach(months::add);
    String front = product + months.get(0);
    String back = product + months.get(1);
    Set<String> symbols = new LinkedHashSet<>();
    symbols.add(
        switch (instrument.kind()) {
          case FUTURE -> front;
          case SPREAD -> front + "-" + back;
          case OPTION -> front + "C100";
        });
    symbols.addAll(List.of(front, back, front + "-" + back, front + "C100", front + "P100"));
    symbols.add(product + code(quarter.plusMonths(1)));
    special.stream().filter(one -> !one.isEmpty()).forEach(one -> symbols.add(product + one));
    policy.products().keySet().stream()
        .filter(other -> !other.equals(product))
        .limit(1)
        .forEach(other -> symbols.add(other + months.get(0)));
    return List.copyOf(symbols);
  }

  private static String code(YearMonth month) {
    return Instrument.LETTERS.charAt(month.getMonthValue() - 1)
        + String.valueOf(100 + month.getYear() % 100).substring(1);
  }

  private void list(String symbol, List<Variant> variants) {
    Tick finest = null;
    for (Variant variant : variants) {
      RuleSet set = variant.rulesOn(date);
      Instrument instrument = variant.policy().instrument(symbol);
      InstrumentRules own = instrument == null ? null : set.rulesFor(instrument);
      if (own != null && own.isListed()) {
        Tick tick = own.terms().tick();
        finest = finest == null || tick.size() < finest.size() ? tick : finest;
      }
      ContractTerms contract = set.contract(symbol);
      if (contract != null && contract.lastDay() != Prices.NONE) {
        near.dates.add(LocalDate.ofEpochDay(contract.lastDay()));
      }
    }
    if (finest != null) {
      boolean any = finest.size() <= Prices.FINEST_TICK;
      long tick = any ? Prices.ONE / 100 : finest.size();
      long least = Math.max(1_000 * tick, far.prices.isEmpty() ? 0 : 4 * far.prices.last());
      long base = Prices.ONE;
      while (base < least && base < Prices.MAX / 100) {
        base *= 10;
      }
      books.add(
          new Listed(
              symbol,
              tick,
              any ? 2 : finest.decimals(),
              symbol.contains("-") ? 0 : base - base % tick));
    }
  }
}
