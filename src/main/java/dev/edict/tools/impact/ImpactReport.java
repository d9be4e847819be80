package dev.edict.tools.impact;

import dev.edict.tools.report.Lines;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What changed when the same requests ran under a second rule set.
 *
 * @param first with {@code second}, the names of the two rule sets
 * @param orders how many orders and crosses were sent
 * @param retimedOrders those that ended the same way, at another time
 * @param firstDifference null if the two runs gave the same events
 * @param changed the earliest of the {@code changedOrders}, up to the limit that was asked for
 * @param findings likewise, of the {@code changedFindings}
 * @param paths those that differ first, then the busiest
 */
public record ImpactReport(
    String first,
    String second,
    ZoneId zone,
    long requests,
    long orders,
    long changedOrders,
    long retimedOrders,
    long changedFindings,
    @Nullable Difference firstDifference,
    Row total,
    List<Row> products,
    List<Row> traders,
    List<ReasonRow> reasons,
    List<ChangedOrder> changed,
    List<ChangedFinding> findings,
    List<PricePaths> paths) {

  /**
   * The first event that is not the same in both runs.
   *
   * @param first with {@code second}, what happened there in each run, in words
   * @param rule the pack and name of the rule behind it; empty if none could be found
   * @param changes how that rule, or the values that it read, differ between the rule sets
   */
  public record Difference(
      long request,
      Instant time,
      String instrument,
      String first,
      String second,
      String rule,
      String cite,
      List<String> changes) {}

  /** One run's figures. Volume is in lots; the rest count events. */
  public record Totals(
      long volume, long trades, long refusals, long cancels, long delays, long findings) {
    /** The names of {@link #figures()}. */
    public static final List<String> NAMES =
        List.of("volume", "trades", "refusals", "cancels", "delays", "findings");

    public List<Long> figures() {
      return List.of(volume, trades, refusals, cancels, delays, findings);
    }
  }

  /** A product's or a trader's figures. The name is empty for requests that had none. */
  public record Row(String name, Totals first, Totals second) {
    public boolean differs() {
      return !first.equals(second);
    }
  }

  /** How often one reason was given for a refusal, a cancel or a finding. */
  public record ReasonRow(String event, String reason, long first, long second) {}

  /**
   * An order that ended differently.
   *
   * @param rule empty where it only felt the effect of a decision on another order
   */
  public record ChangedOrder(
      long request,
      Instant time,
      String id,
      String instrument,
      String trader,
      String order,
      String first,
      String second,
      String rule,
      String cite) {}

  /**
   * A finding that only one run raised.
   *
   * @param onlyIn {@code first} or {@code second}
   */
  public record ChangedFinding(
      long request,
      Instant time,
      String onlyIn,
      String reason,
      List<String> ids,
      List<String> traders,
      String message,
      String cite) {}

  /** One instrument's trade prices in both runs. */
  public record PricePaths(
      String instrument, boolean differs, List<Point> first, List<Point> second) {}

  /** The trades of one stretch of time, which ends with one at {@code timeMs} since 1970 UTC. */
  public record Point(long timeMs, String low, String high, String last) {}

  /** What changed, in one sentence. */
  public String headline() {
    if (firstDifference == null) {
      return "No difference: "
          + Lines.count(requests, "request")
          + " gave the same events under both rule sets.";
    }
    return String.format(
            Locale.ROOT, "%,d of %s ended differently", changedOrders, Lines.count(orders, "order"))
        + (retimedOrders == 0
            ? ""
            : String.format(Locale.ROOT, "; %,d ended the same way at another time", retimedOrders))
        + (changedFindings == 0 ? "" : "; " + Lines.count(changedFindings, "finding") + " changed")
        + ".";
  }
}
