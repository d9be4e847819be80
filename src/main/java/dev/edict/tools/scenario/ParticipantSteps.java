package dev.edict.tools.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.EnumNames;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.BadValue;
import dev.edict.input.Nearest;
import dev.edict.input.Scalars;
import dev.edict.input.SourceFile;
import dev.edict.tools.scenario.ScenarioParticipants.Role;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Steps that list the participants, or change one. */
public final class ParticipantSteps {
  private static final String WHO = "^the (trader|company|account) (\\S+) ";

  private final ScenarioVenue stage;

  public ParticipantSteps(ScenarioVenue stage) {
    this.stage = stage;
  }

  @Given("^the companies are:?$")
  @StepDoc(
      order = 1,
      forms = "the companies are",
      text = "A table of company, parent, clearing_member, and declared fields.")
  public void companies(DataTable table) {
    list(Role.COMPANY, table);
  }

  @Given("^the traders are:?$")
  @StepDoc(
      order = 2,
      forms = "the traders are",
      text =
          "A table of trader, company, group, proprietary, direct_access, algorithmic, stp_level, stp_action, and declared fields. An unlisted trader has no settings.")
  public void traders(DataTable table) {
    list(Role.TRADER, table);
  }

  @Given("^the accounts are:?$")
  @StepDoc(
      order = 3,
      forms = "the accounts are",
      text = "A table of account, owner, customer_of, pre_execution_consent, and declared fields.")
  public void accounts(DataTable table) {
    list(Role.ACCOUNT, table);
  }

  @Given("^the participants are those of \"([^\"]+)\"$")
  @StepDoc(
      order = 4,
      forms = "the participants are those of \"FILE\"",
      text = "Reads a participants file, in place of those three tables.")
  public void participants(String file) {
    SourceFile source = SourceFile.read(stage.beside(file));
    stage.recast((cast, fields) -> cast.replace(source, fields.get()));
  }

  @Given(WHO + "is (not |no longer )?(?:an? )?(.+)$")
  @StepDoc(
      order = 5,
      forms = "the trader|company|account NAME is [not] [a] FLAG",
      text =
          "Turns one flag on or off, as in `the trader ann is proprietary`. FLAG is a column, or a declared field's phrase.")
  public void flag(String role, String name, @Nullable String not, String flag) {
    change(role, name, flag, Boolean.toString(not == null));
  }

  @Given(WHO + "has (?:no (.+)|(.+?) (\"[^\"]*\"|\\S+))$")
  @StepDoc(
      order = 6,
      forms = {
        "the trader|company|account NAME has SETTING VALUE",
        "the trader|company|account NAME has no SETTING"
      },
      text =
          "Changes one setting, as in `the trader ann has stp level trader`. A live order keeps what its trader had on entry.")
  public void setting(
      String role,
      String name,
      @Nullable String cleared,
      @Nullable String setting,
      @Nullable String value) {
    change(
        role,
        name,
        requireNonNullElse(setting, cleared),
        requireNonNullElse(value, "").replace("\"", ""));
  }

  private void list(Role role, DataTable table) {
    boolean changing = stage.isOpen();
    stage.recast(
        (cast, fields) -> {
          if (changing) {
            cast.keep(fields.get());
          }
          cast.add(role, table, fields);
        });
  }

  private void change(String word, String name, String setting, String value) {
    Role role = Scalars.word(Role.class, word);
    stage.recast(
        (cast, declared) -> {
          DeclaredFields fields = declared.get();
          cast.change(role, name, column(role, setting, fields), value, fields);
        });
  }

  private static String column(Role role, String words, DeclaredFields fields) {
    Map<String, String> columns = new LinkedHashMap<>();
    role.columns().stream().skip(1).forEach(column -> columns.put(spaced(column), column));
    for (FieldDeclaration field : role.in(fields)) {
      columns.put(spaced(field.name()), field.name());
      columns.put(spaced(field.phrase()), field.name());
    }
    String column = columns.get(spaced(words));
    if (column == null) {
      throw new StepFailure(
          "no " + EnumNames.of(role) + " has the setting " + BadValue.quote(words),
          Nearest.advice(words, columns.keySet()));
    }
    return column;
  }

  private static String spaced(String words) {
    return words.replaceAll("[-_]", " ");
  }
}
