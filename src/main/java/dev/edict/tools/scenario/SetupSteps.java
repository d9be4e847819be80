package dev.edict.tools.scenario;

import dev.edict.input.Scalars;
import dev.edict.input.SourceFile;
import dev.edict.policy.PackFiles;
import io.cucumber.docstring.DocString;
import io.cucumber.java.en.Given;
import java.util.Map;

/** Steps that choose the rules. */
public final class SetupSteps {
  private final ScenarioVenue stage;

  public SetupSteps(ScenarioVenue stage) {
    this.stage = stage;
  }

  @Given("^the venue is \"?([^\\s\"]+)\"?$")
  @StepDoc(
      order = 1,
      forms = "the venue is NAME",
      text = "Otherwise the default venue, or the one that --venue names.")
  public void venue(String name) {
    stage.setup().venue(name);
  }

  @Given("^the rules are those of (\\S+)$")
  @StepDoc(
      order = 2,
      forms = "the rules are those of DATE",
      text = "Uses one trade date's rules throughout, as --as-of does.")
  public void asOf(String date) {
    stage.setup().asOf = Scalars.date(date);
  }

  @Given("^\"([^\"]+)\" is set to \"?([^\"]*)\"?$")
  @StepDoc(
      order = 3,
      forms = "\"PARAMETER\" is set to VALUE",
      text = "Overrides a parameter everywhere, as --set does.")
  public void set(String name, String value) {
    stage.setup().overrides.put(name, value);
  }

  @Given("^the pack \"([^\"]+)\" is added$")
  @StepDoc(
      order = 4,
      forms = "the pack \"FOLDER\" is added",
      text = "Adds a draft pack. The path starts from the scenario's file.")
  public void pack(String folder) {
    stage.setup().addPack(PackFiles.read(stage.setup().script.beside(folder), true));
  }

  @Given("^this pack is added:?$")
  @StepDoc(
      order = 5,
      forms = "this pack is added",
      text = "Adds a draft pack, whose pack.yaml is the doc string below the step.")
  public void inlinePack(DocString yaml) {
    stage
        .setup()
        .addPack(new PackFiles(new SourceFile(PackFiles.YAML, yaml.getContent()), Map.of(), true));
  }

  @Given("^its file \"([^\"]+)\" is:?$")
  @StepDoc(
      order = 6,
      forms = "its file \"NAME.drl\" is",
      text = "Gives that pack a DRL file, from a doc string.")
  public void inlineRules(String name, DocString drl) {
    stage.setup().addRules(new SourceFile(name, drl.getContent()));
  }
}
