package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.core.rules.Hours;
import dev.edict.core.rules.Rules;
import dev.edict.core.rules.Stamp;
import dev.edict.core.rules.TradingSession;
import dev.edict.drl.InstrumentKind;
import java.time.LocalDate;
import java.util.List;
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
  private LocalDate tradeDate = LocalDate.EPOCH;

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

  /** Takes another rulebook from now on. The engine must then be told that its rules changed. */
  public void replace(Rulebook next, Stamp stamp) {
    if (current != null) {
      next.policy().startOf(rulesDate());
    }
    rulebook = next;
    if (current != null) {
      adopt(stamp);
    }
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
  public void begin(long tradeDay, Stamp stamp) {
    tradeDate = LocalDate.ofEpochDay(tradeDay);
    if (current == null || !current.start().equals(rulebook.policy().startOf(rulesDate()))) {
      adopt(stamp);
    }
  }

  private void adopt(Stamp stamp) {
    RuleSet before = current;
    RuleSet next = rulebook.on(rulesDate(), usage);
    close();
    current = next;
    if (before == null || !before.digest().equals(next.digest())) {
      observer.inForce(stamp, rulesDate(), next);
    }
  }

  private LocalDate rulesDate() {
    return asOf == null ? tradeDate : asOf;
  }

  @Override
  public @Nullable InstrumentRules decisions(String instrument) {
    return requireNonNull(current, "no trade date has begun").rulesFor(instrument);
  }

  @Override
  public TradingSession session(long tradeDay, Hours hours) {
    return rulebook.policy().venue().calendar().session(LocalDate.ofEpochDay(tradeDay), hours);
  }

  @Override
  public List<String> legs(String symbol) {
    Instrument instrument = rulebook.policy().instrument(symbol);
    return instrument != null && instrument.kind() == InstrumentKind.SPREAD
        ? List.of(symbol.split("-", -1))
        : List.of();
  }

  @Override
  public void close() {
    if (current != null) {
      current.close();
    }
  }
}
