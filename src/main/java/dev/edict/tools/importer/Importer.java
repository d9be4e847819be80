package dev.edict.tools.importer;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.participants.Participants;
import dev.edict.policy.PackFiles;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.tools.files.Dialect;
import dev.edict.tools.files.OrderFile;
import dev.edict.tools.report.Lines;
import dev.edict.venue.Venue;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a source as an order file with a pack for its products, then replays them to see how many
 * of the source's fills come out again.
 */
public final class Importer {
  private static final String ORDERS = "orders.csv";
  private static final String FILLS = "fills.csv";
  private static final String PACK = "pack";
  private static final List<String> WRITTEN = List.of(ORDERS, FILLS, PACK + "/" + PackFiles.YAML);
  private static final int RENAMES_SHOWN = 10;

  /** An order is held here and, later, by the replay. */
  private static final long MOST_LIVE_ORDERS = Runtime.getRuntime().maxMemory() / 1_024;

  private final RuleFiles rules;
  private final Path folder;
  private final Consumer<Problem> warnings;

  /** The replay runs under {@code rules}, with the new pack added. */
  public Importer(RuleFiles rules, Path folder, Consumer<Problem> warnings) {
    this.rules = rules;
    this.folder = folder;
    this.warnings = warnings;
  }

  static void checkLiveOrders(int count) {
    if (count >= MOST_LIVE_ORDERS) {
      throw new InputException(
          Problem.in(
                  "edict import",
                  "too-large",
                  "the file is past the limit of " + MOST_LIVE_ORDERS + " live orders")
              .withHelp("give it a larger heap, as in EDICT_JAVA_OPTS=-Xmx4g"));
    }
  }

  /** The order-book file that belongs to a LOBSTER message file, if it is there. */
  public static Optional<Path> bookBeside(Path messages) {
    return LobsterDepth.beside(messages);
  }

  /** A file that an import would replace, if any. */
  public Optional<Path> inTheWay() {
    return WRITTEN.stream().map(folder::resolve).filter(Files::exists).findFirst();
  }

  /**
   * Imports a source and reports on it. Nothing is replaced unless the whole source could be read.
   *
   * @param symbol for a file that names none; may be empty
   * @param depth LOBSTER's order-book file, if there is one
   * @param replayOptions what `edict replay` needs, beside the pack, to run under the same rules
   */
  public void run(
      String name,
      InputStream in,
      Dialect dialect,
      String symbol,
      @Nullable Path depth,
      String replayOptions,
      Lines out) {
    Policy policy = Rulebook.load(rules).policy();
    Source.Converted converted;
    try {
      converted = write(name, in, new Source(name, dialect, symbol, depth, warnings), policy);
    } catch (IOException e) {
      throw new InputException(
          folder.toString(), "cannot write here: " + InputException.describe(e));
    }
    Output output = converted.output();
    out.line(name + ": " + converted.format());
    out.line(
        "Wrote " + Lines.count(output.requests(), "request") + " to " + folder.resolve(ORDERS));
    out.line("Wrote the pack to " + folder.resolve(PACK));
    List<String> renamed = output.symbols.renamed();
    renamed.stream().limit(RENAMES_SHOWN).forEach(line -> out.line("  " + line));
    if (renamed.size() > RENAMES_SHOWN) {
      out.line(
          "  and " + Lines.count(renamed.size() - RENAMES_SHOWN, "other symbol") + " likewise");
    }
    output.products.codes().stream()
        .filter(code -> isListed(policy, code))
        .forEach(code -> out.line("  " + code + " is listed by the venue, and keeps its rules"));
    output.inferred.write(out, "Inferred");
    output.leftOut.write(out, "Left out");
    LocalDate firstDate = policy.venue().firstDate();
    boolean early = policy.venue().calendar().tradeDate(output.firstNs()).isBefore(firstDate);
    FillCheck check = check(converted.fix(), early ? firstDate : null);
    report(converted, check, out);
    out.blank();
    out.line(
        "edict replay %s --pack %s%s"
            .formatted(
                folder.resolve(ORDERS),
                folder.resolve(PACK),
                replayOptions + (early ? " --as-of " + firstDate : "")));
    out.flush();
    Shortfall.of(name, output, check).ifPresent(warnings);
  }

  private static boolean isListed(Policy policy, String code) {
    return policy.products().containsKey(code);
  }

  private Source.Converted write(String name, InputStream in, Source source, Policy policy)
      throws IOException {
    if (Files.isRegularFile(folder)) {
      throw new IOException("it is a file, not a folder");
    }
    boolean made = !Files.exists(folder);
    Path scratch = Files.createTempDirectory(Files.createDirectories(folder), ".import");
    boolean done = false;
    try {
      Source.Converted converted;
      try (OutputStream orders = Files.newOutputStream(scratch.resolve(ORDERS));
          OutputStream fills = Files.newOutputStream(scratch.resolve(FILLS))) {
        converted = source.convert(in, orders, fills, ImportedListings.of(policy));
      }
      if (converted.output().requests() == 0) {
        throw new InputException(
            Problem.in(
                    name, "no-orders", "it holds no orders; it was read as " + converted.format())
                .withHelp(converted.output().leftOut.describe()));
      }
      String pack =
          converted
              .output()
              .products
              .pack(
                  name.replaceFirst("(?s).*[/\\\\]", ""),
                  policy.venue().firstDate(),
                  code -> isListed(policy, code));
      Files.writeString(
          Files.createDirectories(folder.resolve(PACK)).resolve(PackFiles.YAML), pack);
      for (String file : List.of(ORDERS, FILLS)) {
        Files.move(
            scratch.resolve(file), folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
      }
      done = true;
      return converted;
    } finally {
      Files.deleteIfExists(scratch.resolve(ORDERS));
      Files.deleteIfExists(scratch.resolve(FILLS));
      Files.delete(scratch);
      if (made && !done) {
        Files.delete(folder);
      }
    }
  }

  private FillCheck check(boolean eitherSide, @Nullable LocalDate asOf) {
    Venue.Builder settings =
        Venue.under(Rulebook.load(rules.withDrafts(List.of(folder.resolve(PACK)))))
            .asOf(asOf)
            .conduct(false);
    Path orders = folder.resolve(ORDERS);
    try (CsvReader<CsvRecord> fills = CsvReader.builder().ofCsvRecord(folder.resolve(FILLS))) {
      FillCheck check = new FillCheck(fills.iterator(), eitherSide);
      try (Venue venue = settings.open(check)) {
        new OrderFile(orders.toString(), Participants.NONE, settings.zone(), warnings)
            .read(Files.newInputStream(orders), venue);
        venue.finish();
      }
      check.finish();
      return check;
    } catch (IOException e) {
      throw InputException.unreadable(folder.toString(), e);
    }
  }

  private static void report(Source.Converted converted, FillCheck check, Lines out) {
    out.blank();
    out.line(
        String.format(
            Locale.ROOT,
            "A replay reproduces %,d of %,d %s, and makes %s in all.",
            check.reproduced,
            check.fills,
            converted.fix() ? "reported fills" : "displayed fills",
            Lines.count(check.trades, "trade")));
    Tally misses = new Tally();
    long left = check.fills - check.reproduced;
    for (Map.Entry<Miss, Long> miss : converted.output().misses().entrySet()) {
      misses.count(miss.getKey().fills, Math.min(left, miss.getValue()));
      left -= miss.getValue();
    }
    misses.count(
        "fills that the venue's rules, or orders that the source lacks, make otherwise", left);
    misses.write(out, "Not reproduced");
    check.refusals.write(out, "Requests refused in the replay");
  }
}
