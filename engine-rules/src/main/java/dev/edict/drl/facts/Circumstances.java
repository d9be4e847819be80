package dev.edict.drl.facts;

import dev.edict.core.rules.Tick;
import dev.edict.drl.values.Value;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What stays the same for the books that follow one set of rules.
 *
 * @param parameters those that have a value, by name
 * @param variables the values of the variables that kept answers read, by name; one that is not set
 *     is absent
 * @param tick null while the instrument's own terms are being decided
 */
public record Circumstances(
    Facts.Instrument instrument,
    Map<String, Facts.Parameter> parameters,
    Map<String, Value> variables,
    @Nullable Tick tick,
    Predicate<LocalDate> isTradeDate) {
  public Value parameter(String name) {
    Facts.Parameter parameter = parameters.get(name);
    return parameter == null ? Value.NONE : parameter.value();
  }

  public Circumstances with(@Nullable Tick grid) {
    return new Circumstances(instrument, parameters, variables, grid, isTradeDate);
  }

  public Circumstances with(Map<String, Value> values) {
    return new Circumstances(instrument, parameters, values, null, isTradeDate);
  }

  /** The decimals that prices are written with. */
  public int decimals() {
    return tick == null ? 0 : tick.decimals();
  }
}
