package dev.edict.core;

import java.time.LocalDate;
import java.util.Map;

/**
 * Where a decision came from. The core only carries it from the rules to the listener.
 *
 * @param rule the pack and the rule's name
 * @param cite the clause, as lettered on the date
 * @param since the first trade date on which the rule and its values stood as they do now
 * @param read the parameters that the rule read, by name
 */
@Api
public record Ruling(String rule, String cite, LocalDate since, Map<String, String> read) {
  @Internal
  public Ruling {}
}
