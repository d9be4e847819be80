package dev.edict.tools.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edict.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class LobsterTest {
  private static final String NAME = "XYZ_2012-06-21_40000000_41000000_%s_%s.csv";

  /** Orders 5, 6 and 7 are from before the slice, and 7 is out of view until a sweep reaches it. */
  private static final String SLICE =
      """
      40000.1,1,21,10,1000100,-1
      40001,4,5,30,1000100,-1
      40001,4,6,70,1000100,-1
      40001,4,21,10,1000100,-1
      40001,4,7,5,1000200,-1
      """;

  private static final String DEPTH =
      """
      1000100,110,1000000,40
      1000100,80,1000000,40
      1000100,10,1000000,40
      1000200,25,1000000,40
      1000200,20,1000000,40
      """;

  @TempDir Path folder;

  private Imported slice(String messages, String depth) throws IOException {
    return Imported.of(
        NAME.formatted("message", 1), messages, Files.writeString(folder.resolve("b.csv"), depth));
  }

  @Test
  void theBookFileGivesTheOrdersThatTheMessagesNeverEnter() throws IOException {
    assertThat(slice(SLICE, DEPTH).rows())
        .containsExactly(
            "new inferred-1 XYZM12 buy 40 100 gtc",
            "new 5 XYZM12 sell 30 100.01 gtc",
            "new 6 XYZM12 sell 70 100.01 gtc",
            "new 21 XYZM12 sell 10 100.01 gtc",
            "new 7 XYZM12 sell 5 100.02 gtc",
            "new inferred-6 XYZM12 sell 20 100.02 gtc",
            "new inferred-7 XYZM12 buy 115 100.02 ioc");
  }

  @Test
  void anOrderThatWentWhileOutOfViewIsCancelled() throws IOException {
    Imported slice =
        slice(
            "1,1,1,10,500,1\n2,1,2,10,600,1\n3,3,2,10,600,1\n",
            "9999999999,0,500,10\n9999999999,0,600,10\n9999999999,0,-9999999999,0\n");

    assertThat(slice.rows()).endsWith("cancel 2", "cancel 1");
  }

  @Test
  void aBookFileThatDoesNotFitIsReportedAndTheImportGoesOn() throws IOException {
    String entries = "1,1,%s,10,500,1\n".repeat(8).formatted(1, 2, 3, 4, 5, 6, 7, 8);

    assertThat(slice(entries, "600,1,500,10\n".repeat(8)).said())
        .contains("does not follow these messages");
    assertThat(slice(entries, "600,1,500,10\n").said()).contains("ends after 1 row");
    assertThat(slice(entries, "600,1,500\n").said()).contains("b.csv:1: this row has 3 cells");
  }

  @Test
  void filesThatWereSavedAgainGiveTheSameOrdersUnlessANumberWasRounded() throws IOException {
    String floats = "4.00001e+04,1.0,2.10e+01,10.0,1.00010000e+06,-1.0e+00";
    String rest = SLICE.substring(SLICE.indexOf('\n'));
    String depth = "ask,size,bid,size\n" + DEPTH.replace("\n", ",\r\n");
    String orders = slice(SLICE, DEPTH).orders();

    assertThat(slice("Title\n\nt,e,i,s,p,d\n" + floats + rest, depth).orders()).isEqualTo(orders);
    assertThat(slice(SLICE.replace(',', ';').replace('.', ','), DEPTH).orders()).isEqualTo(orders);
    assertThatThrownBy(() -> slice(SLICE.replace("1000200", "1.00E+06"), DEPTH))
        .hasMessageContaining(":5:5: `1.00E+06` is not a whole number");
  }

  @Test
  void fewLevelsCannotBeFaithful() {
    assertThat(Imported.of(NAME.formatted("message", 1), SLICE, null).said())
        .contains("only 1 level of the book, so a replay cannot be faithful");
    assertThat(Imported.of(NAME.formatted("message", 50), SLICE, null).said()).isEmpty();
  }

  @Test
  void theBookFileIsFoundBesideTheMessagesAndMissedIfItIsNot() throws IOException {
    Path messages = Files.writeString(folder.resolve(NAME.formatted("message", 10)), SLICE);

    assertThat(run(messages).err())
        .contains("only 1 of 4 fills; the likely cause", "put the order-book file beside");

    Path depth = Files.writeString(folder.resolve(NAME.formatted("orderbook", 10)), DEPTH);

    assertThat(run(messages).out()).contains("reproduces 4 of 4");
    assertThat(run(depth).err()).contains("import the message file");
  }

  private Run run(Path file) {
    return Run.edict(
        "import", file.toString(), "--force", "--out", folder.resolve("out").toString());
  }
}
