package dev.edict.live.ops;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.live.log.Documents;
import dev.edict.live.trading.LiveVenue;
import dev.edict.policy.Change;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Records;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One node's view of the venue at one moment, and what in it calls for an operator.
 *
 * @param snapshotAgeSeconds null if there has been none; so too {@code backupAgeSeconds}
 * @param booksWithoutAnchor those with a resting order, which no price band protects
 * @param recordFault empty if the record is up to date
 * @param rulesChange null unless the next trade date has other rules than this one
 */
public record Condition(
    List<Trouble.FailingRule> failingRules,
    List<Trouble.RefusalCount> refusals,
    long diskFreeBytes,
    @Nullable Long snapshotAgeSeconds,
    long logSinceSnapshotBytes,
    long snapshotEverySeconds,
    @Nullable Long backupAgeSeconds,
    List<String> booksWithoutAnchor,
    @Nullable RulesChange rulesChange,
    String recordFault,
    List<Integer> differingNodes) {
  private static final long LOW_DISK_BYTES = 1L << 30;
  private static final long IDLE_LOG_BYTES = 1L << 20;
  private static final long OLD_BACKUP_SECONDS = TimeUnit.HOURS.toSeconds(26);
  private static final int NAMED = 8;

  /** The packs that have a change dated after today and no later than the next trade date. */
  public record RulesChange(LocalDate date, List<String> packs) {}

  /**
   * One thing that is watched.
   *
   * @param state {@code ok}, {@code note} or {@code warning}
   */
  public record Sign(String name, String state, String message) {}

  record Markets(List<String> unanchored, @Nullable RulesChange change) {
    static Markets of(LiveVenue market) {
      List<String> unanchored =
          market.books().stream()
              .filter(
                  book ->
                      book.anchor() == Prices.NONE
                          && (book.best(Side.BUY) != Prices.NONE
                              || book.best(Side.SELL) != Prices.NONE))
              .map(Book::instrument)
              .toList();
      LocalDate today = market.tradeDate();
      LocalDate next = market.calendar().tradeDate(market.calendar().endOf(today));
      List<String> packs =
          market.rulebook().policy().changes().stream()
              .filter(change -> change.from().isAfter(today) && !change.from().isAfter(next))
              .map(Change::pack)
              .distinct()
              .toList();
      return new Markets(unanchored, packs.isEmpty() ? null : new RulesChange(next, packs));
    }
  }

  public List<Sign> signs() {
    boolean snapshotLate =
        logSinceSnapshotBytes > IDLE_LOG_BYTES
            && snapshotAgeSeconds != null
            && snapshotAgeSeconds > 3 * snapshotEverySeconds;
    return List.of(
        failingRules.isEmpty()
            ? new Sign("rule-failed", "ok", "No rule has failed since the rules last changed.")
            : sign(
                "rule-failed",
                true,
                "Failing: "
                    + some(failingRules.stream().map(Trouble.FailingRule::rule).toList())
                    + ". Suspend its pack, or roll back."),
        sign(
            "disk-room",
            diskFreeBytes < LOW_DISK_BYTES,
            String.format(
                Locale.ROOT,
                "%.1f GiB is free on the data folder's disk.",
                diskFreeBytes / (double) (1 << 30))),
        sign(
            "nodes-differ",
            !differingNodes.isEmpty(),
            differingNodes.isEmpty()
                ? "No other node has given other events than this one."
                : "Other events than this node's came from node "
                    + some(differingNodes.stream().map(String::valueOf).toList())
                    + ". One that a majority outvotes stops; start it with an empty folder."),
        sign(
            "record",
            !recordFault.isEmpty(),
            recordFault.isEmpty() ? "The record is up to date." : recordFault),
        sign("snapshot-age", snapshotLate, age("snapshot", snapshotAgeSeconds)),
        sign(
            "backup-age",
            backupAgeSeconds == null || backupAgeSeconds > OLD_BACKUP_SECONDS,
            age("backup", backupAgeSeconds)),
        sign(
            "no-anchor",
            !booksWithoutAnchor.isEmpty(),
            booksWithoutAnchor.isEmpty()
                ? "Every book with orders has an anchor."
                : "Orders rest with no anchor, and so no price band, in "
                    + some(booksWithoutAnchor)
                    + "."),
        rulesChange == null
            ? new Sign("rules-change", "ok", "The next trade date has today's rules.")
            : new Sign(
                "rules-change",
                "note",
                "The rules change on the next trade date, "
                    + rulesChange.date
                    + ", by "
                    + some(rulesChange.packs)
                    + "."));
  }

  public ObjectNode json() {
    ObjectNode json = Documents.object().set("signs", Documents.parse(Records.line(signs())));
    return json.setAll((ObjectNode) Documents.parse(Records.line(this)));
  }

  private static Sign sign(String name, boolean warning, String message) {
    return new Sign(name, warning ? "warning" : "ok", message);
  }

  private static String age(String what, @Nullable Long seconds) {
    if (seconds == null) {
      return "This node has taken no " + what + ".";
    }
    Duration age = Duration.ofSeconds(seconds);
    return "The last "
        + what
        + " was "
        + (age.toHours() > 1
            ? Lines.count(age.toHours(), "hour")
            : age.toMinutes() > 0 ? Lines.count(age.toMinutes(), "minute") : "less than a minute")
        + " ago.";
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(NAMED, names.size())))
        + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
  }
}
