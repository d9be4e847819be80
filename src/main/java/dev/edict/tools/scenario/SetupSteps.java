package dev.edict.tools.scenario;

import dev.edict.input.Scalars;
import dev.edict.input.SourceFile;
import dev.edict.policy.PackFiles;
import io.cucumber.datatable.DataTable;
import io.cucumber.docstring.DocString;
import io.cucumber.java.en.Given;
import java.util.List;
import java.util.Map;

/** Steps that choose the rules and the participants. */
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

  @Given("^the companies are:?$")
  @StepDoc(
      order = 7,
      forms = "the companies are",
      text = "A table of company, parent, clearing_member.")
  public void companies(DataTable table) {
    stage
        .setup()
        .cast
        .add(
            "companies",
            "company",
            StepTable.of(table, List.of("company", "parent", "clearing_member")));
  }

  @Given("^the traders are:?$")
  @StepDoc(
      order = 8,
      forms = "the traders are",
      text =
          "A table of trader, company, group, proprietary, direct_access, algorithmic, stp_level, stp_action. An unlisted trader has no settings.")
  public void traders(DataTable table) {
    List<String> columns =
        List.of(
            "trader",
            "company",
            "group",
            "proprietary",
            "direct_access",
            "algorithmic",
            "stp_level",
            "stp_action");
    stage.setup().cast.add("traders", "trader", StepTable.of(table, columns));
  }

  @Given("^the accounts are:?$")
  @StepDoc(
      order = 9,
      forms = "the accounts are",
      text = "A table of account, owner, customer_of, pre_execution_consent.")
  public void accounts(DataTable table) {
    List<String> columns = List.of("account", "owner", "customer_of", "pre_execution_consent");
    stage.setup().cast.add("accounts", "account", StepTable.of(table, columns));
  }

  @Given("^the participants are those of \"([^\"]+)\"$")
  @StepDoc(
      order = 10,
      forms = "the participants are those of \"FILE\"",
      text = "Reads a participants file, in place of those three tables.")
  public void participants(String file) {
    stage.setup().cast.replace(SourceFile.read(stage.setup().script.beside(file)));
  }
}
