package dev.edict.cli;

import dev.edict.tools.explain.JsonExplanation;
import dev.edict.tools.explain.OneOrder;
import dev.edict.tools.explain.TextExplanation;
import dev.edict.tools.report.CsvEvents;
import dev.edict.tools.report.EventTable;
import dev.edict.tools.report.Field;
import dev.edict.tools.report.JsonEvents;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Report;
import dev.edict.tools.report.Summary;
import dev.edict.tools.report.WriteBehind;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code edict replay}. */
@Command(
    name = "replay",
    description = "Run an order file under the rules of its own dates.",
    sortOptions = false)
final class ReplayCommand implements Callable<Integer> {
  enum Format {
    TABLE,
    JSONL,
    CSV,
    SUMMARY
  }

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Mixin RunOptions run = new RunOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default, for people), jsonl, csv or summary.")
  Format format = Format.TABLE;

  @Option(names = "--book", description = "End with the resting orders and waiting stops.")
  boolean book;

  @Option(names = "--no-conduct", description = "Leave out the conduct rules and their findings.")
  boolean noConduct;

  @Option(
      names = "--explain",
      paramLabel = "ID",
      description =
          "Tell one order's story: each decision, the rule and clause behind it, and the values that the rule read.")
  @Nullable String explain;

  @Override
  public Integer call() {
    String id = explain;
    run.replay(
        edict, !noConduct, book, zone -> id == null ? report(zone) : new OneOrder(id, story(zone)));
    return Edict.DONE;
  }

  private Report story(ZoneId zone) {
    return switch (format) {
      case TABLE -> new TextExplanation(new Lines(edict.out), zone);
      case JSONL -> new JsonExplanation(edict.out);
      default -> report(zone);
    };
  }

  private Report report(ZoneId zone) {
    return switch (format) {
      case TABLE -> new WriteBehind(new EventTable(new Lines(edict.out), zone));
      case JSONL -> new WriteBehind(JsonEvents.lines(edict.out));
      case CSV -> new WriteBehind(new CsvEvents(edict.out, List.of(Field.values())));
      case SUMMARY -> new Summary(new Lines(edict.out));
    };
  }
}
