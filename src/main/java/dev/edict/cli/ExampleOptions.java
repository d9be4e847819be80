package dev.edict.cli;

import dev.edict.input.InputException;
import dev.edict.input.Printable;
import dev.edict.policy.Change;
import dev.edict.policy.Instrument;
import dev.edict.policy.Pack;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.tools.explain.RulesInForce;
import dev.edict.tools.prove.ChangeExamples;
import dev.edict.tools.prove.ExampleFinder;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code edict diff --example}. */
final class ExampleOptions {
  @Option(
      names = "--example",
      description =
          "Print a feature file that shows each difference as orders. With a draft, the dates may be left out.")
  boolean wanted;

  @Mixin SearchOptions search = new SearchOptions();

  /** With no dates, it covers every date on which the draft changes something. */
  void write(
      Edict edict,
      RuleOptions rules,
      List<LocalDate> dates,
      @Nullable String symbol,
      Listing listing) {
    if (listing.format == Listing.Format.CSV) {
      throw new InputException(
          "--format", "an example is a feature file, json or jsonl, and not csv");
    }
    RuleFiles shipped = rules.shipped();
    RuleFiles drafted = rules.files();
    Rulebook before = Rulebook.load(shipped);
    Rulebook after = drafted.equals(shipped) ? before : Rulebook.load(drafted);
    Instrument only = symbol == null ? null : RulesInForce.resolve(after.policy(), symbol);
    Predicate<Instrument> instruments =
        sample ->
            only == null
                || sample.equals(after.policy().samples().contains(only) ? only : only.inMonth(""));
    ChangeExamples examples;
    try (Progress.Meter meter = new Progress.Meter(edict.err)) {
      examples =
          dates.isEmpty()
              ? ExampleFinder.ofDraft(
                  before,
                  after,
                  since(before.policy(), after.policy()),
                  instruments,
                  search.effort(meter))
              : ExampleFinder.between(
                  before,
                  dates.get(0),
                  after,
                  dates.get(dates.size() - 1),
                  instruments,
                  search.effort(meter));
    }
    listing.write(edict, examples, examples.differences(), out -> out.raw(examples.feature()));
    edict.err.println(examples.summary());
    examples
        .unshown()
        .forEach(one -> edict.err.println("  no example: " + Printable.of(one.title())));
  }

  /** The first date of a new draft's changes, and otherwise today. */
  static LocalDate since(Policy before, Policy after) {
    Set<String> known = before.packs().stream().map(Pack::id).collect(Collectors.toSet());
    LocalDate today = RuleOptions.today(after);
    NavigableSet<LocalDate> dates = new TreeSet<>();
    for (Change change : after.changes()) {
      if (!change.isStanding() && !known.contains(change.pack())) {
        dates.add(change.from());
      }
    }
    return dates.isEmpty() ? today : dates.first();
  }
}
