package dev.edict.cli;

import dev.edict.policy.TradingCalendar;
import dev.edict.tools.compliance.RecordsReport;
import dev.edict.tools.compliance.RowWriter;
import dev.edict.tools.compliance.StandingReport;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code edict register}. */
@Command(
    name = "register",
    description =
        "Replay an order file, and list its trades, clearing members, give-ups and corrections.",
    sortOptions = false)
final class RegisterCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Mixin ComplianceOptions options = new ComplianceOptions();

  @Option(
      names = "--standing",
      description =
          "Give one row for each trade, as it stands at the end, in place of every record.")
  boolean standing;

  @Override
  public Integer call() {
    TradingCalendar calendar = options.calendar();
    RowWriter rows = options.rows(edict, calendar.zone());
    // Conduct stays on, since a venue that enforces it makes different trades.
    if (standing) {
      try (StandingReport report = new StandingReport(rows, calendar)) {
        options.run.replay(edict, true, false, zone -> report);
      }
    } else {
      options.run.replay(edict, true, false, zone -> new RecordsReport(rows, calendar));
    }
    return Edict.DONE;
  }
}
