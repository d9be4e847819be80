package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edict.core.Fields;
import dev.edict.input.SourceFile;
import dev.edict.participants.Account;
import dev.edict.participants.Participants;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ParticipantsTableTest {
  private static final String CSV =
      """
      Our people
      Trader;Firm;Parent;Clearing Member;Algo;STP level;STP action;Account;Owner;Customer of;Consent
      ann;NORTH;POLAR;CM1;Yes;Parent;Reject Both;;;;
      bob;NORTH;;;;;;MILL;mill;NORTH;TRUE
      """;
  private static final String YAML =
      """
      companies: {NORTH: {parent: POLAR, clearing_member: CM1}}
      traders:
        ann: {company: NORTH, algorithmic: true, stp: {level: parent, action: reject-both}}
        bob: {company: NORTH}
      accounts: {MILL: {owner: mill, customer_of: NORTH, pre_execution_consent: true}}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"people.CSV", "upload"})
  void givesWhatTheYamlGives(String name) {
    Participants table = Participants.read(new SourceFile(name, CSV));
    Participants tree = Participants.read(new SourceFile("upload", YAML));

    for (String trader : List.of("ann", "bob")) {
      assertThat(table.trader(trader)).usingRecursiveComparison().isEqualTo(tree.trader(trader));
      assertThat(table.clearingMember(table.trader(trader))).isEqualTo("CM1");
    }
    assertThat(table.account("MILL")).isEqualTo(new Account("mill", "NORTH", true, Fields.NONE));
  }

  @Test
  void rowsMayNotDisagree() {
    SourceFile file = new SourceFile("p.csv", CSV.replace("bob;NORTH;;", "bob;NORTH;;CM2"));

    assertThatThrownBy(() -> Participants.read(file))
        .hasMessageContaining("p.csv:4:4: `clearing_member` is `CM2` here, and `CM1` on line 3");
  }

  @Test
  void aMisspeltColumnIsAnError() {
    SourceFile file = new SourceFile("p.csv", CSV.replace("STP level", "STP levle"));

    assertThatThrownBy(() -> Participants.read(file))
        .hasMessageContaining("did you mean `stp_level`?");
  }

  @Test
  void aTraderInAnotherCaseIsPointedOut(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("p.csv"), CSV);
    String orders = "time,action,id,trader\n2025-09-02T10:00,cancel,A,ANN\n";

    assertThat(Run.withInput(orders, "replay", "-", "--participants", file.toString()).err())
        .contains("2:4: warning", "`ANN` is not a listed participant", "did you mean `ann`?");
  }
}
