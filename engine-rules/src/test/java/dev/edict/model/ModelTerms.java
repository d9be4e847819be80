package dev.edict.model;

import dev.edict.core.Prices;
import dev.edict.drl.values.Value;
import dev.edict.policy.InForce;

/**
 * One instrument's parameters on one date. The model takes these from the packs, and none of their
 * rules.
 */
record ModelTerms(InForce inForce, boolean spread) {
  /** Null if it has no value. */
  Long price(String name) {
    Value value = value(name);
    return value.isNone() ? null : Prices.of(value.price());
  }

  long number(String name) {
    return value(name).number();
  }

  boolean on(String name) {
    return number(name) == 1;
  }

  String text(String name) {
    return value(name).text();
  }

  boolean onTick(long price) {
    return price % price("price.tick") == 0;
  }

  boolean isPrice(long price) {
    return spread || price > 0;
  }

  Long marketRange() {
    String range = text("market-orders.protection");
    return price(
        spread && range.equals("no-cancellation-range") ? "stops.spread-range" : "price." + range);
  }

  long stopWidth() {
    return spread
        ? price("stops.spread-range")
        : Prices.of(inForce.widest().get("price.no-cancellation-range").value().price());
  }

  boolean takesPartInImplied() {
    return on("implied.enabled") && number("pop.delay") == 0;
  }

  private Value value(String name) {
    return inForce.settings().get(name).value();
  }
}
