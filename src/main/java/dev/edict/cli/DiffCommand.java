package dev.edict.cli;

import dev.edict.policy.Policy;
import dev.edict.tools.check.Warnings;
import dev.edict.tools.explain.Diff;
import dev.edict.tools.explain.RulesInForce;
import dev.edict.tools.report.Lines;
import java.time.LocalDate;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code edict diff}. */
@Command(
    name = "diff",
    description =
        "Show the values, rules and clauses that differ between two dates. --pack and --set apply to the second.",
    sortOptions = false)
final class DiffCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Parameters(index = "0", paramLabel = "DATE", description = "The first trade date.")
  LocalDate first = LocalDate.EPOCH;

  @Parameters(index = "1", paramLabel = "DATE", description = "The second, which may be the same.")
  LocalDate second = LocalDate.EPOCH;

  @Option(
      names = "--instrument",
      paramLabel = "SYMBOL",
      description = "Only for this symbol, or this product's futures.")
  @Nullable String symbol;

  @Option(names = "--drl", description = "Show each rule that differs as it is written.")
  boolean drl;

  @Mixin RuleOptions rules = new RuleOptions();
  @Mixin Listing listing = new Listing();

  @Override
  public Integer call() {
    Policy before = Policy.read(rules.shipped());
    Policy after = Policy.read(rules.files());
    Warnings.ofDrafts(after).forEach(edict::warn);
    Diff diff =
        symbol == null
            ? Diff.between(before, first, after, second)
            : Diff.between(
                before, first, after, second, Set.of(RulesInForce.resolve(after, symbol)));
    listing.write(edict, diff, diff.entries(), out -> table(diff, out));
    return Edict.DONE;
  }

  private void table(Diff diff, Lines out) {
    out.line(
        (diff.entries().isEmpty()
                ? "No difference"
                : Lines.count(diff.entries().size(), "difference"))
            + " between "
            + first
            + " and "
            + second
            + (rules.packs.isEmpty() && rules.overrides.isEmpty() ? "" : " as drafted"));
    for (Diff.Entry entry : diff.entries()) {
      out.blank();
      out.line(
          switch (entry.kind()) {
            case RULE -> "rule " + entry.after() + ": \"" + entry.name() + "\"";
            case CLAUSE ->
                "clause of \""
                    + entry.name()
                    + "\": "
                    + CellWidth.change(entry.before(), entry.after());
            default -> entry.name() + ": " + CellWidth.change(entry.before(), entry.after());
          });
      out.line(
          "  "
              + entry.where()
              + (entry.pack().isEmpty()
                  ? ""
                  : "  ["
                      + entry.pack()
                      + (entry.cite().isEmpty() ? "" : ": " + entry.cite())
                      + "]"));
      if (drl) {
        entry.beforeText().lines().forEach(line -> out.line("  - " + line.replace("\t", "  ")));
        entry.afterText().lines().forEach(line -> out.line("  + " + line.replace("\t", "  ")));
      }
    }
  }
}
