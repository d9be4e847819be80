package dev.edict.venue;

import dev.edict.core.Request;
import dev.edict.core.TimeInForce;
import dev.edict.drl.InstrumentKind;
import dev.edict.policy.Instrument;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.Policy;
import dev.edict.policy.Rulebook;
import java.time.LocalDate;

/**
 * Takes a venue that nobody sees through the latest change of rules. The JVM links that code when
 * it first runs, which takes several times as long as the change itself.
 */
final class DryRun {
  /** Enough for the JVM to compile the search for orders that expire. */
  private static final int ORDERS = 1_000;

  private DryRun() {}

  static void ofLastChange(Rulebook rulebook) {
    try {
      run(rulebook);
    } catch (RuntimeException outOfReach) {
      // Such as a date that no clock can show. This only saves time, so it must fail nobody.
    }
  }

  private static void run(Rulebook rulebook) {
    Policy policy = rulebook.policy();
    LocalDate last = policy.dates().last();
    long changeNs = policy.venue().calendar().startOf(last);
    Request order = new Request();
    order.timeNs = policy.dates().size() > 1 ? changeNs - 1 : changeNs;
    order.tif = TimeInForce.GTC;
    order.quantity = 1;
    String month = "%c%02d".formatted(Instrument.LETTERS.charAt(0), (last.getYear() + 1) % 100);
    try (Venue venue = Venue.under(rulebook).open(event -> {})) {
      venue.advanceTo(order.timeNs);
      for (Instrument sample : policy.samples()) {
        order.instrument = sample.product() + month;
        InstrumentRules rules =
            sample.kind() == InstrumentKind.FUTURE ? venue.rulesFor(order.instrument) : null;
        if (rules != null) {
          order.price = rules.terms().tick().size();
          for (int id = 1; id <= ORDERS; id++) {
            venue.submit(order.id(id));
          }
          break;
        }
      }
      venue.advanceTo(changeNs);
    }
  }
}
