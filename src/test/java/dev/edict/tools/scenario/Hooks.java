package dev.edict.tools.scenario;

import dev.edict.participants.Participants;
import dev.edict.policy.RuleFiles;
import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.Scenario;
import java.nio.file.Path;

/**
 * Opens and ends each scenario under Cucumber, as {@link Scenarios} does for {@code edict test}.
 */
public final class Hooks {
  private static final Path POLICIES = Path.of("policies");

  private final Scenarios scenarios =
      new Scenarios(
          new ScenarioRulebooks(RuleFiles.read(POLICIES, null), POLICIES), Participants.NONE);
  private ScenarioVenue stage;

  ScenarioVenue stage() {
    return stage;
  }

  @Before
  public void open(Scenario scenario) {
    stage = scenarios.stage(FeatureFile.read(Path.of(scenario.getUri()), Path.of("features")));
  }

  @After
  public void end(Scenario scenario) {
    try (ScenarioVenue ending = stage) {
      if (scenario.getStatus() == io.cucumber.java.Status.PASSED) {
        ending.finish();
      }
    }
  }
}
