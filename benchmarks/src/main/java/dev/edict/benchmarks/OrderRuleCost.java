package dev.edict.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.edict.cli.Home;
import dev.edict.core.Prices;
import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/order-rule}: what a rule costs on flow that does not set it off. */
@Command(
    name = "benchmarks/order-rule",
    mixinStandardHelpOptions = true,
    description =
        "A venue under each pack of benchmarks/rule-costs.csv, against the same venue without it.")
public final class OrderRuleCost implements Callable<Integer> {
  /** An order rule that covers every order, and refuses none of any workload. */
  static final Path COVERING = Home.resolve("benchmarks/packs/size-cap");

  private static final long GAP_NS = 1_000_000;

  @Parameters(paramLabel = "PACK", description = "The names of the packs to time. Default: all.")
  List<String> chosen = new ArrayList<>();

  @Option(
      names = "--requests",
      paramLabel = "N",
      description = "Requests in the generated workload, a millisecond apart. Default 300,000.")
  int requests = 300_000;

  @Option(
      names = "--memory",
      description =
          "Give the live heap after a tenth of the requests and after all, in place of the times.")
  boolean memory;

  public static void main(String[] args) {
    System.exit(new CommandLine(new OrderRuleCost()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    try (TempFolder scratch = new TempFolder();
        CsvReader<NamedCsvRecord> rows =
            CsvReader.builder().ofNamedCsvRecord(Home.resolve("benchmarks/rule-costs.csv"))) {
      Workload plain =
          Generator.write(
              Generator.Shape.of(
                  "calm", memory ? requests / 10 : requests, 5, Math.min(5_000, requests)),
              scratch.folder());
      for (NamedCsvRecord row : rows) {
        Path pack = Home.resolve(row.getField("pack"));
        if (chosen.isEmpty() || chosen.contains(String.valueOf(pack.getFileName()))) {
          measure(plain, pack, row);
        }
      }
      return 0;
    }
  }

  private void measure(Workload plain, Path pack, NamedCsvRecord row) {
    Rulebook without = plain.rulebook(Map.of());
    Rulebook with =
        plain
            .with(pack)
            .rulebook(
                Pattern.compile(" ")
                    .splitAsStream(row.getField("set"))
                    .filter(one -> !one.isEmpty())
                    .collect(
                        Collectors.toMap(
                            one -> one.substring(0, one.indexOf('=')),
                            one -> one.substring(one.indexOf('=') + 1))));
    DecodedOrders tape =
        plain
            .tape(without, false)
            .movedTo(
                row.getField("symbol"),
                Prices.of(new BigDecimal(row.getField("price"))),
                Prices.of(new BigDecimal(row.getField("tick"))),
                TradingCalendar.nanos(Instant.parse(row.getField("start"))),
                GAP_NS);
    EdictVenue on = new EdictVenue(tape, plain.latest(with), EdictVenue.Use.REUSED);
    if (memory) {
      long[] heap = new long[10];
      long empty = Footprint.used();
      for (int part = 0; part < heap.length; part++) {
        on.run();
        heap[part] = Footprint.used() - empty;
        on.rewind();
      }
      System.out.printf(
          Locale.ROOT,
          "%-20s %,d KB after %,d requests, %,d KB after ten times as many%n",
          pack.getFileName(),
          heap[0] >> 10,
          tape.size,
          heap[heap.length - 1] >> 10);
      return;
    }
    EdictVenue off = new EdictVenue(tape, plain.latest(without), EdictVenue.Use.REUSED);
    Turns turns = Turns.of(off, on);
    String acts = on.heard == off.heard ? "" : "  (its events differ)";
    System.out.printf(
        Locale.ROOT,
        "%-20s %7.1f ns a request, %6.1f without  ratio %5.2f  %7.3f bytes a request%s%n",
        pack.getFileName(),
        turns.secondNs() / tape.size,
        turns.firstNs() / tape.size,
        turns.ratio(),
        on.bytesWhenWarm(),
        acts);
  }
}
