package dev.edict.core.rules;

import dev.edict.core.Prices;
import java.util.List;

/**
 * What a symbol names. Texts that it lacks are empty, and numbers {@link Prices#NONE}.
 *
 * @param legs a calendar spread's front leg and back leg
 * @param underlying an option's future
 * @param right an option's, as the rules spell it
 * @param lastDay its last trade date, as an epoch day
 */
public record ContractTerms(
    String product,
    String month,
    List<String> legs,
    String underlying,
    String right,
    long strike,
    long lastDay) {
  /** A product as a whole. */
  public static ContractTerms of(String product) {
    return new ContractTerms(product, "", List.of(), "", "", Prices.NONE, Prices.NONE);
  }
}
