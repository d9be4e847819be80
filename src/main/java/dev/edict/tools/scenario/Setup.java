package dev.edict.tools.scenario;

import dev.edict.drl.values.DeclaredFields;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.policy.PackFiles;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a scenario chooses before its venue opens. */
final class Setup {
  final FeatureFile script;
  final ScenarioParticipants cast;
  final Map<String, String> overrides = new TreeMap<>();
  @Nullable LocalDate asOf;

  private final ScenarioRulebooks library;
  private final List<PackFiles> packs = new ArrayList<>();
  private RuleFiles venue;

  Setup(ScenarioRulebooks library, FeatureFile script, ScenarioParticipants cast) {
    this.library = library;
    this.script = script;
    this.cast = cast;
    venue = library.own();
  }

  void venue(String name) {
    venue = library.venue(name);
  }

  void addPack(PackFiles pack) {
    packs.add(pack);
  }

  /** Gives the pack that was added last one more DRL file. */
  void addRules(SourceFile drl) {
    if (packs.isEmpty()) {
      throw new StepFailure("no pack has been added yet", "start with `this pack is added`");
    }
    PackFiles last = packs.remove(packs.size() - 1);
    Map<String, SourceFile> rules = new TreeMap<>(last.rules());
    rules.put(drl.name(), drl);
    packs.add(new PackFiles(last.yaml(), rules, true));
  }

  /** The rules under test: the venue's, and the pack that the scenario's file lies in. */
  Rulebook underTest() {
    Path pack = script.pack();
    try {
      return library.load(pack == null ? venue : with(venue, List.of(PackFiles.read(pack, true))));
    } catch (InputException e) {
      throw new BrokenRules(e);
    }
  }

  /** Those rules, with whatever the scenario adds or sets. */
  Rulebook extend(Rulebook underTest) {
    return packs.isEmpty() && overrides.isEmpty()
        ? underTest
        : library.load(with(underTest.policy().files(), packs).withOverrides(overrides));
  }

  /** The fields that the packs chosen so far declare. */
  DeclaredFields fields() {
    return extend(underTest()).policy().fields();
  }

  /** A pack that is already there is not added again. */
  private static RuleFiles with(RuleFiles files, List<PackFiles> more) {
    List<PackFiles> all = new ArrayList<>(files.packs());
    for (PackFiles pack : more) {
      if (all.stream().noneMatch(other -> content(other).equals(content(pack)))) {
        all.add(pack);
      }
    }
    return new RuleFiles(files.venue(), files.venueFile(), List.copyOf(all), files.overrides());
  }

  private static List<String> content(PackFiles pack) {
    return Stream.concat(Stream.of(pack.yaml()), pack.rules().values().stream())
        .map(SourceFile::text)
        .toList();
  }
}
