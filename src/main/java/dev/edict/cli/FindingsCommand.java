package dev.edict.cli;

import dev.edict.tools.compliance.FindingsReport;
import dev.edict.venue.Event;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code edict findings}. */
@Command(
    name = "findings",
    description = "Replay an order file, and report its conduct findings by trader and by clause.",
    sortOptions = false)
final class FindingsCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Mixin ComplianceOptions options = new ComplianceOptions();

  @Option(
      names = "--by",
      paramLabel = "trader|clause",
      description =
          "Give only these totals. Otherwise a table lists each finding and then both totals, and CSV lists each finding.")
  FindingsReport.@Nullable Grouping by;

  @Option(
      names = "--trader",
      paramLabel = "NAME",
      description = "Only the findings that name this trader. Repeatable.")
  List<String> traders = new ArrayList<>();

  @Override
  public Integer call() {
    Predicate<Event> wanted =
        finding -> traders.isEmpty() || !Collections.disjoint(traders, finding.traders());
    options.run.replay(
        edict,
        true,
        false,
        zone -> new FindingsReport(options.rows(edict, zone), options.calendar(), by, wanted));
    return Edict.DONE;
  }
}
