package dev.edict.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edict.policy.Policy;
import dev.edict.tools.explain.RulesInForce;
import dev.edict.tools.explain.Subject;
import dev.edict.tools.explain.Timeline;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code edict timeline}. */
@Command(
    name = "timeline",
    description = "List every dated change to a value, a rule or a clause.",
    sortOptions = false)
final class TimelineCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Parameters(
      arity = "0..1",
      paramLabel = "INSTRUMENT",
      description = "Only the changes that reach this symbol, or this product's futures.")
  @Nullable String symbol;

  @Mixin RuleOptions rules = new RuleOptions();
  @Mixin Listing listing = new Listing();

  @Override
  public Integer call() {
    Policy policy = Policy.read(rules.files());
    Timeline timeline =
        symbol == null
            ? Timeline.of(policy)
            : Timeline.of(policy, RulesInForce.resolve(policy, symbol));
    List<Record> rows = new ArrayList<>(timeline.entries());
    rows.addAll(timeline.declared());
    listing.write(edict, timeline, rows, out -> table(timeline, out));
    return Edict.DONE;
  }

  private static void table(Timeline timeline, Lines out) {
    Map<String, Timeline.PackEntry> packs =
        timeline.packs().stream().collect(Collectors.toMap(Timeline.PackEntry::id, pack -> pack));
    Map<String, List<Timeline.Entry>> headings = new LinkedHashMap<>();
    for (Timeline.Entry entry : timeline.entries()) {
      Timeline.PackEntry pack = requireNonNull(packs.get(entry.pack()));
      String heading =
          requireNonNullElse(entry.date(), "always")
              + "  "
              + pack.id()
              + (pack.draft() ? " (draft)" : "")
              + ": "
              + pack.title();
      headings.computeIfAbsent(heading, unused -> new ArrayList<>()).add(entry);
    }
    headings.forEach(
        (heading, entries) -> {
          out.line(heading);
          String last = "";
          for (Timeline.Entry entry : entries) {
            String scope =
                entry.where()
                    + (entry.kind() == Subject.RULE
                        ? ""
                        : ", under " + entry.cite() + (entry.assumption().isEmpty() ? "" : " [A]"));
            if (!scope.equals(last)) {
              out.line("  " + scope);
              last = scope;
            }
            out.line("    " + words(entry));
          }
          out.blank();
        });
    Table declared = new Table("from", "pack", "kind", "name", "meaning");
    timeline
        .declared()
        .forEach(
            one ->
                declared.row(
                    requireNonNullElse(one.date(), "always"),
                    one.pack(),
                    one.kind(),
                    one.name(),
                    one.meaning()));
    declared.write(out, "Declared");
  }

  private static String words(Timeline.Entry entry) {
    return switch (entry.kind()) {
      case RULE -> "rule " + entry.after() + ": \"" + entry.name() + "\" (" + entry.cite() + ")";
      case CLAUSE ->
          "clause of \"" + entry.name() + "\": " + CellWidth.change(entry.before(), entry.after());
      default -> entry.name() + ": " + CellWidth.change(entry.before(), entry.after());
    };
  }
}
