package dev.edict.policy;

import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * A parameter's value for one instrument on one date.
 *
 * @param change what set it; null for a default or an override
 */
public record Setting(
    Declaration parameter, Value value, @Nullable Change change, boolean overridden) {
  /** The pack that gave the value. */
  public String pack() {
    return overridden ? "--set" : change == null ? parameter.pack() : change.pack();
  }

  public String cite() {
    return overridden
        ? "--set " + parameter.name() + "=" + value.text()
        : change == null ? "default" : change.cite();
  }
}
