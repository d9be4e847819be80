package dev.edict.cli;

import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.tools.files.Dialect;
import dev.edict.tools.importer.Importer;
import dev.edict.tools.report.Lines;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code edict import}. */
@Command(
    name = "import",
    description = "Turn market data or a FIX log into an order file and a pack.",
    sortOptions = false)
final class ImportCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Parameters(
      paramLabel = "FILE",
      description =
          "Databento market-by-order data (DBN, CSV or JSON), a LOBSTER message file or a FIX log;"
              + " compressed or not, or - for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write orders.csv, fills.csv and pack/. Default: imported.")
  Path out = Path.of("imported");

  @Option(names = "--force", description = "Replace what an earlier import wrote there.")
  boolean force;

  @Option(
      names = "--symbol",
      paramLabel = "NAME",
      description = "The symbol, if the file names none.")
  String symbol = "";

  @Option(
      names = "--book",
      paramLabel = "FILE",
      description = "LOBSTER's order-book file. Default: the one beside the message file.")
  @Nullable Path book;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The date of a LOBSTER file, if its name does not give it.")
  @Nullable LocalDate date;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The zone of a LOBSTER file's times, if it is not that format's usual one.")
  @Nullable String zone;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, if it is not UTF-8, UTF-16 or Windows-1252.")
  @Nullable String encoding;

  @Mixin RuleOptions rules = new RuleOptions();

  @Override
  public Integer call() {
    InputStream in = RunOptions.open(edict, file);
    Dialect dialect =
        new Dialect(
            DialectOptions.charset(encoding),
            null,
            null,
            null,
            null,
            date,
            DialectOptions.zone(zone),
            null,
            Map.of(),
            List.of());
    Importer importer = new Importer(rules.files(), out, edict::warn);
    Optional<Path> earlier = importer.inTheWay();
    if (earlier.isPresent() && !force) {
      throw new InputException(
          Problem.in(earlier.get().toString(), "exists", "this file is already here")
              .withHelp("--out DIR names another folder, and --force replaces it"));
    }
    Path depth = book == null ? Importer.bookBeside(file).orElse(null) : book;
    importer.run(
        RunOptions.name(file), in, dialect, symbol, depth, replayOptions(), new Lines(edict.out));
    return Edict.DONE;
  }

  private String replayOptions() {
    StringBuilder options = new StringBuilder(rules.venue == null ? "" : " --venue " + rules.venue);
    if (!rules.policies.equals(Home.resolve("policies"))) {
      options.append(" --policies ").append(rules.policies);
    }
    rules.packs.forEach(pack -> options.append(" --pack ").append(pack));
    rules.overrides.forEach(
        (name, value) -> options.append(" --set ").append(name).append('=').append(value));
    return options.toString();
  }
}
