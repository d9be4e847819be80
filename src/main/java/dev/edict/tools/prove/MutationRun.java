package dev.edict.tools.prove;

import static java.util.Objects.requireNonNull;

import dev.edict.input.Place;
import dev.edict.input.SourceFile;
import dev.edict.policy.Pack;
import dev.edict.policy.PackFiles;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.tools.scenario.FeatureFile;
import dev.edict.tools.scenario.ScenarioRulebooks;
import dev.edict.tools.scenario.Scenarios;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Changes packs a little at a time, and finds the changes that their scenarios do not notice. */
public final class MutationRun {
  /**
   * A pack to change, and the scenarios that should notice.
   *
   * @param venues the files of each venue that has the pack
   * @param home the venue of the scenarios that name none
   */
  public record Task(
      PackFiles pack, List<RuleFiles> venues, RuleFiles home, List<FeatureFile> scenarios) {}

  private final Function<ScenarioRulebooks, Scenarios> runner;
  private final Effort effort;
  private final List<String> packs = new ArrayList<>();
  private final List<MutationReport.Survivor> survivors = new ArrayList<>();
  private final List<MutationReport.Marked> marked = new ArrayList<>();
  private final List<MutationReport.Marked> stale = new ArrayList<>();
  private int caught;
  private int untried;

  private MutationRun(Function<ScenarioRulebooks, Scenarios> runner, Effort effort) {
    this.runner = runner;
    this.effort = effort;
  }

  /**
   * A scenario that fails with no change catches nothing.
   *
   * @param runner sets scenarios up, with any participants for those that give none
   * @throws InputException if the rules do not load, or a mark gives no reason
   */
  public static MutationReport run(
      List<Task> tasks, Function<ScenarioRulebooks, Scenarios> runner, Effort effort) {
    MutationRun run = new MutationRun(runner, effort);
    tasks.forEach(task -> Waiver.in(task.pack));
    tasks.forEach(run::mutate);
    return new MutationReport(
        run.survivors.isEmpty() && run.untried == 0,
        run.packs,
        run.caught + run.marked.size() + run.survivors.size(),
        run.caught,
        run.untried,
        run.survivors,
        run.marked,
        run.stale);
  }

  private void mutate(Task task) {
    List<ScenarioSuite> suites = suites(task);
    Variant original = suites.get(0).original;
    Pack pack =
        original.policy().packs().stream()
            .filter(one -> one.files().equals(task.pack))
            .findAny()
            .orElse(null);
    if (pack == null) {
      return; // A draft stands in for it.
    }
    packs.add(pack.id());
    List<Waiver> waivers = new ArrayList<>(Waiver.in(task.pack));
    List<Mutant> mutants = Mutant.of(pack, original);
    List<Mutant> missed = new ArrayList<>();
    for (int i = 0; i < mutants.size(); i++) {
      effort.headway().reached("changing " + pack.id(), i, mutants.size());
      Mutant mutant = mutants.get(i);
      Waiver waiver = waivers.stream().filter(one -> one.covers(mutant)).findAny().orElse(null);
      if (effort.isOver()) {
        untried++;
        waivers.remove(waiver);
      } else if (survives(mutant, pack, suites)) {
        if (waiver == null) {
          missed.add(mutant);
        } else {
          marked.add(describe(waiver));
          waivers.remove(waiver);
        }
      }
    }
    waivers.forEach(waiver -> stale.add(describe(waiver)));
    Catcher catcher = new Catcher(pack, effort);
    for (int i = 0; i < missed.size(); i++) {
      effort.headway().reached("seeking scenarios for " + pack.id(), i, missed.size());
      Mutant mutant = missed.get(i);
      Place place = mutant.place();
      survivors.add(
          new MutationReport.Survivor(
              pack.id(),
              place.file().name(),
              place.line(),
              place.column(),
              place.length(),
              place.file().line(place.line()),
              mutant.label(),
              catcher.scenario(mutant, suites),
              Waiver.of(mutant)));
    }
  }

  private static MutationReport.Marked describe(Waiver waiver) {
    return new MutationReport.Marked(
        waiver.place().file().name(), waiver.place().line(), waiver.label(), waiver.reason());
  }

  /** One for each venue that has the pack. */
  private List<ScenarioSuite> suites(Task task) {
    PackFiles pack = task.pack;
    PackFiles rewritten =
        new PackFiles(
            new SourceFile(pack.yaml().name(), pack.yaml().text() + "\n#\n"),
            pack.rules(),
            pack.draft());
    Map<FeatureFile, Set<String>> elsewhere = new HashMap<>();
    List<ScenarioSuite> suites = new ArrayList<>();
    for (RuleFiles files :
        Stream.concat(Stream.of(task.home), task.venues.stream()).distinct().toList()) {
      ScenarioSuite suite = new ScenarioSuite(new Variant(Rulebook.load(files), null), runner);
      Variant control = new Variant(Rulebook.load(Mutant.swap(files, pack, rewritten)), null);
      for (FeatureFile file : task.scenarios) {
        if (files.equals(task.home)) {
          elsewhere.put(file, suite.add(file, name -> true, control));
        } else if (!elsewhere.getOrDefault(file, Set.of()).isEmpty()) {
          suite.add(file, requireNonNull(elsewhere.get(file))::contains, control);
        }
      }
      if (task.venues.contains(files)) {
        suites.add(suite);
      }
    }
    return suites;
  }

  /** One that does not load, or leaves all as it was, is neither caught nor a survivor. */
  private boolean survives(Mutant mutant, Pack pack, List<ScenarioSuite> suites) {
    PackFiles changed = mutant.files().get();
    boolean alters = false;
    for (ScenarioSuite suite : suites) {
      Variant variant =
          Variant.load(Mutant.swap(suite.original.policy().files(), pack.files(), changed), null);
      if (variant == null) {
        return false;
      }
      if (suite.catches(variant)) {
        caught++;
        return false;
      }
      alters = alters || Catcher.differences(pack, suite.original, variant).findAny().isPresent();
    }
    return alters;
  }
}
