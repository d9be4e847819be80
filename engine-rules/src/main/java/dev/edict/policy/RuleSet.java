package dev.edict.policy;

import dev.edict.core.EnumNames;
import dev.edict.drl.Facts;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules in force from one date until the next change. For one thread. */
public final class RuleSet implements AutoCloseable {
  /** All that can make two instruments' answers differ. */
  private record Profile(InForce inForce, Facts.Instrument seen) {}

  private final Rulebook rulebook;
  private final LocalDate start;
  private final Usage usage;
  private final String digest;
  private final Map<Instrument, InstrumentRules> byInstrument = new HashMap<>();
  private final Map<Profile, InstrumentRules> byProfile = new HashMap<>();

  RuleSet(Rulebook rulebook, LocalDate start, Usage usage) {
    this.rulebook = rulebook;
    this.start = start;
    this.usage = usage;
    digest = rulebook.policy().digest(start);
  }

  /** The first trade date on which it is in force. */
  public LocalDate start() {
    return start;
  }

  public String digest() {
    return digest;
  }

  /** Null if the venue does not list the symbol on these dates. */
  public @Nullable InstrumentRules rulesFor(String symbol) {
    Instrument instrument = rulebook.policy().instrument(symbol);
    InstrumentRules rules = instrument == null ? null : rulesFor(instrument);
    return rules != null && rules.isListed() ? rules : null;
  }

  /** Instruments that no rule can tell apart share one table. */
  public InstrumentRules rulesFor(Instrument instrument) {
    return byInstrument.computeIfAbsent(
        instrument,
        unused -> {
          InForce inForce = rulebook.policy().inForce(instrument, start);
          Facts.Instrument seen =
              new Facts.Instrument(
                  ifRead(inForce, "product", instrument.product()),
                  ifRead(inForce, "group", instrument.group()),
                  ifRead(inForce, "kind", EnumNames.of(instrument.kind())),
                  ifRead(inForce, "month", instrument.month()));
          return byProfile.computeIfAbsent(
              new Profile(inForce, seen),
              profile -> new InstrumentRules(rulebook, inForce, seen, usage));
        });
  }

  private static String ifRead(InForce inForce, String field, String value) {
    return inForce.rules().values().stream()
            .anyMatch(one -> one.rule().reads("Instrument." + field))
        ? value
        : "";
  }

  @Override
  public void close() {
    byProfile.values().forEach(InstrumentRules::close);
  }
}
