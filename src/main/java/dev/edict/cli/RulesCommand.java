package dev.edict.cli;

import static java.util.Objects.requireNonNullElse;

import dev.edict.policy.Policy;
import dev.edict.tools.explain.RulesInForce;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code edict rules}. */
@Command(
    name = "rules",
    description =
        "Show the values and rules in force for an instrument, each with its pack, date and clause.",
    sortOptions = false)
final class RulesCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Parameters(
      paramLabel = "INSTRUMENT",
      description = "A symbol, or a product's code for its futures.")
  String symbol = "";

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      description = "The trade date. The default is the present one.")
  @Nullable LocalDate asOf;

  @Option(names = "--drl", description = "Show each rule as it is written.")
  boolean drl;

  @Mixin RuleOptions rules = new RuleOptions();
  @Mixin Listing listing = new Listing();

  @Override
  public Integer call() {
    Policy policy = Policy.read(rules.files());
    RulesInForce inForce =
        RulesInForce.of(policy, symbol, asOf == null ? RuleOptions.today(policy) : asOf);
    List<Record> rows = new ArrayList<>(inForce.values());
    rows.addAll(inForce.rules());
    rows.addAll(inForce.declared());
    listing.write(edict, inForce, rows, out -> table(inForce, out));
    return Edict.DONE;
  }

  private void table(RulesInForce inForce, Lines out) {
    out.line(
        symbol
            + " on trade date "
            + inForce.date()
            + ", digest "
            + inForce.digest().substring(0, 12));
    Table values = new Table("parameter", "value", "pack", "since", "clause");
    List<String> assumptions =
        inForce.values().stream()
            .map(RulesInForce.ValueEntry::assumption)
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    for (RulesInForce.ValueEntry value : inForce.values()) {
      List<String> lines =
          CellWidth.wrap(value.value() + (value.value().equals("none") ? "" : " " + value.unit()));
      int note = assumptions.indexOf(value.assumption()) + 1;
      values.row(
          value.name(),
          lines.get(0),
          value.pack(),
          requireNonNullElse(value.since(), ""),
          value.cite() + (note == 0 ? "" : " [A" + note + "]"));
      lines.stream().skip(1).forEach(line -> values.row("", line));
    }
    values.write(out, "Values");
    Table notes = new Table("", "");
    assumptions.forEach(text -> notes.row("[A" + (assumptions.indexOf(text) + 1) + "]", text));
    notes.write(out, "Assumed by the changes so marked");
    Table declared = new Table("kind", "name", "pack", "meaning");
    inForce
        .declared()
        .forEach(one -> declared.row(one.kind(), one.name(), one.pack(), one.meaning()));
    declared.write(out, "Declared");
    Table table = new Table("kind", "rule", "pack", "since", "clause");
    for (RulesInForce.RuleEntry rule : inForce.rules()) {
      table.row(
          rule.kind(),
          rule.name(),
          rule.pack(),
          requireNonNullElse(rule.since(), "always"),
          rule.cite());
    }
    table.write(out, "Rules");
    for (RulesInForce.RuleEntry rule : drl ? inForce.rules() : List.<RulesInForce.RuleEntry>of()) {
      out.blank();
      out.line("// " + rule.place());
      rule.text().lines().forEach(line -> out.line(line.replace("\t", "  ")));
    }
  }
}
