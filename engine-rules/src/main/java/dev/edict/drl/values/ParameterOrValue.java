package dev.edict.drl.values;

import dev.edict.input.Place;
import java.util.function.Function;

/**
 * A length of time, or a time of day, that a declaration gives outright or by a parameter's name.
 *
 * @param parameter empty if it is given outright
 */
public record ParameterOrValue(String parameter, long nanos, Place place) {
  /** {@link Prices#NONE} where the parameter has no value. */
  public long in(Function<String, Value> parameters) {
    return parameter.isEmpty() ? nanos : parameters.apply(parameter).number();
  }

  @Override
  public String toString() {
    return parameter.isEmpty() ? Long.toString(nanos) : parameter;
  }
}
