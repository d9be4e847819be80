package dev.edict.cli;

import dev.edict.input.InputException;
import dev.edict.policy.Policy;
import dev.edict.tools.check.Warnings;
import dev.edict.tools.explain.Diff;
import dev.edict.tools.explain.RulesInForce;
import dev.edict.tools.report.Lines;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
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

  @Parameters(
      arity = "0..2",
      paramLabel = "DATE",
      description = "The first trade date and the second, which may be the same.")
  List<LocalDate> dates = new ArrayList<>();

  @Option(
      names = "--instrument",
      paramLabel = "SYMBOL",
      description = "Only for this symbol, or this product's futures.")
  @Nullable String symbol;

  @Option(names = "--drl", description = "Show each rule that differs as it is written.")
  boolean drl;

  @Mixin ExampleOptions example = new ExampleOptions();
  @Mixin RuleOptions rules = new RuleOptions();
  @Mixin Listing listing = new Listing();

  @Override
  public Integer call() {
    boolean drafted = !(rules.packs.isEmpty() && rules.overrides.isEmpty());
    if (dates.size() != 2 && !(example.wanted && drafted && dates.size() < 2)) {
      throw new InputException(
          "edict diff", "give two dates, or --example with a draft from --pack or --set");
    }
    if (example.wanted) {
      example.write(edict, rules, dates, symbol, listing);
      return Edict.DONE;
    }
    LocalDate first = dates.get(0);
    LocalDate second = dates.get(1);
    Policy before = Policy.read(rules.shipped());
    Policy after = Policy.read(rules.files());
    Warnings.ofDrafts(after).forEach(edict::warn);
    Diff diff =
        symbol == null
            ? Diff.between(before, first, after, second)
            : Diff.between(
                before, first, after, second, Set.of(RulesInForce.resolve(after, symbol)));
    List<Record> rows = new ArrayList<>(diff.entries());
    rows.addAll(diff.declared());
    listing.write(edict, diff, rows, out -> table(diff, out));
    return Edict.DONE;
  }

  private void table(Diff diff, Lines out) {
    int count = diff.entries().size() + diff.declared().size();
    out.line(
        (count == 0 ? "No difference" : Lines.count(count, "difference"))
            + " between "
            + diff.firstDate()
            + " and "
            + diff.secondDate()
            + (rules.packs.isEmpty() && rules.overrides.isEmpty() ? "" : " as drafted"));
    for (Diff.Redeclared one : diff.declared()) {
      out.blank();
      out.line(one.kind() + " " + one.name() + ": " + one.before() + " -> " + one.after());
      out.line("  " + one.where() + "  [" + one.pack() + "]");
    }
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
