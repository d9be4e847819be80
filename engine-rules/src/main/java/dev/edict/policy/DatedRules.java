package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.rules.ContractTerms;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Hours;
import dev.edict.core.rules.Rules;
import dev.edict.core.rules.Stamp;
import dev.edict.core.rules.TradingSession;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the engine the rule set of each trade date. For the engine's thread. */
public final class DatedRules implements Rules, AutoCloseable {
  /** Hears of the first rule set, and of each that differs from the one before. */
  public interface Observer {
    void inForce(Stamp stamp, LocalDate tradeDate, RuleSet rules);
  }

  private final @Nullable LocalDate asOf;
  private final Usage usage;
  private final Observer observer;
  private Rulebook rulebook;
  private @Nullable RuleSet current;

  /** The set before, which the books follow until the engine has moved them on. */
  private @Nullable RuleSet earlier;

  private LocalDate tradeDate = LocalDate.EPOCH;
  private long today;

  // The zone's offset, and the stretch of time for which it holds.
  private long offsetNs;
  private long offsetFromNs = Long.MAX_VALUE;
  private long offsetUntilNs;

  private boolean closed;

  /** With {@code asOf}, that date's rules hold throughout. */
  public DatedRules(Rulebook rulebook, @Nullable LocalDate asOf, Usage usage, Observer observer) {
    this.rulebook = rulebook;
    this.asOf = asOf;
    this.usage = usage;
    this.observer = observer;
    if (asOf != null) {
      rulebook.policy().startOf(asOf);
    }
  }

  public Rulebook rulebook() {
    return rulebook;
  }

  /** The trade date that the engine has reached, whichever date's rules hold. */
  public LocalDate tradeDate() {
    return tradeDate;
  }

  /** The same, as an epoch day. */
  public long tradeDay() {
    return today;
  }

  /**
   * Takes another rulebook from now on, and returns whether its rules differ. The engine must then
   * be told.
   */
  public boolean replace(Rulebook next, Stamp stamp) {
    if (current != null) {
      next.policy().startOf(rulesDate());
    }
    rulebook = next;
    offsetFromNs = Long.MAX_VALUE;
    return current != null && adopt(stamp);
  }

  @Override
  public long tradeDay(long timeNs) {
    return rulebook.policy().venue().calendar().tradeDate(timeNs).toEpochDay();
  }

  @Override
  public long endOf(long tradeDay) {
    return rulebook.policy().venue().calendar().endOf(LocalDate.ofEpochDay(tradeDay));
  }

  @Override
  public boolean begin(long tradeDay, Stamp stamp) {
    tradeDate = LocalDate.ofEpochDay(tradeDay);
    today = tradeDay;
    return (current == null || !current.start().equals(rulebook.policy().startOf(rulesDate())))
        && adopt(stamp);
  }

  private boolean adopt(Stamp stamp) {
    RuleSet before = current;
    RuleSet next = rulebook.spares().take(rulebook, rulesDate(), usage);
    SpareSets.giveBack(earlier);
    earlier = closed ? null : before;
    current = next;
    boolean isNew = before == null || !before.digest().equals(next.digest());
    if (isNew) {
      observer.inForce(stamp, rulesDate(), next);
    }
    return isNew;
  }

  private LocalDate rulesDate() {
    return asOf == null ? tradeDate : asOf;
  }

  @Override
  public @Nullable InstrumentRules decisions(String instrument) {
    RuleSet.Listed listed = current().listed(instrument);
    return listed == null || hasEnded(listed.lastDay()) ? null : listed.rules();
  }

  @Override
  public boolean stillHold(Decisions decisions, ContractTerms contract) {
    long lastDay = contract.lastDay();
    return ((InstrumentRules) decisions).set() == current
        && (lastDay == Prices.NONE || lastDay >= today);
  }

  /** The rule set in force. */
  public RuleSet current() {
    return requireNonNull(current, "no trade date has begun");
  }

  private boolean hasEnded(@Nullable Figure lastDay) {
    return lastDay != null && lastDay.value() < tradeDate.toEpochDay();
  }

  @Override
  public TradingSession session(long tradeDay, Hours hours) {
    return rulebook.policy().venue().calendar().session(LocalDate.ofEpochDay(tradeDay), hours);
  }

  @Override
  public ContractTerms contract(String symbol) {
    return requireNonNull(current().contract(symbol));
  }

  @Override
  public @Nullable Ruling expiry(String symbol) {
    RuleSet.Listed listed = current().listed(symbol);
    Figure lastDay = listed == null ? null : listed.lastDay();
    return lastDay != null && hasEnded(lastDay) ? lastDay.ruling() : null;
  }

  @Override
  public @Nullable Ruling linkedPhases(String product) {
    return rulebook.policy().samples().stream()
        .filter(sample -> product.isEmpty() || sample.product().equals(product))
        .map(current()::rulesFor)
        .filter(InstrumentRules::hasTerms)
        .flatMap(rules -> Stream.ofNullable(rules.terms().linkedPhases()))
        .findFirst()
        .orElse(null);
  }

  @Override
  public long timeOfDay(long timeNs) {
    if (timeNs < offsetFromNs || timeNs >= offsetUntilNs) {
      ZoneRules zone = rulebook.policy().venue().calendar().zone().getRules();
      Instant now = TradingCalendar.instant(timeNs);
      ZoneOffsetTransition next = zone.nextTransition(now);
      offsetNs = TimeUnit.SECONDS.toNanos(zone.getOffset(now).getTotalSeconds());
      offsetFromNs = timeNs;
      offsetUntilNs =
          next == null ? Long.MAX_VALUE : TimeUnit.SECONDS.toNanos(next.toEpochSecond());
    }
    return Math.floorMod(timeNs + offsetNs, TimeUnit.DAYS.toNanos(1));
  }

  @Override
  public long at(long tradeDay, long timeOfDayNs) {
    TradingCalendar calendar = rulebook.policy().venue().calendar();
    LocalDate date = LocalDate.ofEpochDay(tradeDay);
    LocalTime time = LocalTime.ofNanoOfDay(timeOfDayNs);
    long sameDay = calendar.at(date, time);
    return sameDay < calendar.endOf(date) ? sameDay : calendar.at(date.minusDays(1), time);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      SpareSets.giveBack(earlier);
      SpareSets.giveBack(current);
      earlier = null;
    }
  }
}
