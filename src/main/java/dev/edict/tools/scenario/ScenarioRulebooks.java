package dev.edict.tools.scenario;

import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rulebooks that one run's scenarios can choose from. For one thread. */
public final class ScenarioRulebooks {
  private static final int MOST_KEPT = 16;

  private final RuleFiles own;
  private final @Nullable Path policies;
  private final Map<String, RuleFiles> others = new TreeMap<>();
  private final Map<RuleFiles, Rulebook> loaded = new LinkedHashMap<>(MOST_KEPT, 0.75f, true);

  /**
   * Loads nothing yet.
   *
   * @param own for the scenarios that name its venue, or none
   * @param policies where other venues are found; with null, their scenarios are skipped
   */
  public ScenarioRulebooks(RuleFiles own, @Nullable Path policies) {
    this.own = own;
    this.policies = policies;
  }

  /** For rules that are already loaded. Scenarios for other venues are skipped. */
  public ScenarioRulebooks(Rulebook own) {
    this(own.policy().files(), null);
    loaded.put(this.own, own);
  }

  RuleFiles own() {
    return own;
  }

  RuleFiles venue(String name) {
    if (name.equals(own.venue())) {
      return own;
    }
    Path folder = policies;
    if (folder == null) {
      throw new OtherVenue(name);
    }
    return others.computeIfAbsent(name, unused -> RuleFiles.read(folder, name));
  }

  /** The venues beside its own that scenarios have asked for. */
  public Set<String> otherVenues() {
    return Collections.unmodifiableSet(others.keySet());
  }

  Rulebook load(RuleFiles files) {
    Rulebook rulebook = loaded.computeIfAbsent(files, Rulebook::load);
    if (loaded.size() > MOST_KEPT) {
      loaded.remove(loaded.keySet().iterator().next());
    }
    return rulebook;
  }
}
