package dev.edict.cli;

import dev.edict.policy.Policy;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.compliance.CsvRows;
import dev.edict.tools.compliance.RowWriter;
import dev.edict.tools.compliance.TableRows;
import java.time.ZoneId;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that the compliance reports share. */
final class ComplianceOptions {
  enum Format {
    TABLE,
    CSV
  }

  @Mixin RunOptions run = new RunOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default, for people) or csv.")
  Format format = Format.TABLE;

  /** The calendar that gives each record its trade date. */
  TradingCalendar calendar() {
    return Policy.read(run.rules.files()).venue().calendar();
  }

  RowWriter rows(Edict edict, ZoneId zone) {
    return format == Format.CSV ? new CsvRows(edict.out) : new TableRows(edict.out, zone);
  }
}
