package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class FindingsTest {
  private static final String[] EXAMPLE = {
    "findings", "examples/2025-crossing.csv", "--participants", "examples/participants.yaml"
  };

  private static String example(String... options) {
    Run run =
        Run.edict(
            Stream.concat(Arrays.stream(EXAMPLE), Arrays.stream(options)).toArray(String[]::new));
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    return run.out();
  }

  @Test
  void theTableListsEachFindingAndThenTheTotals() {
    assertThat(example())
        .containsSubsequence(
            "exposed for 1.999 s; 2 s required",
            "By trader",
            "By clause",
            "4 findings, of which 3 can draw a summary fine",
            "15 calendar days");
  }

  @Test
  void csvHasARowForEachFinding() {
    assertThat(example("--format", "csv").lines())
        .hasSize(5)
        .startsWith(
            "time,trade_date,request,instrument,ids,traders,reason,cite,rule,summary_fine,message",
            "2025-09-02T14:02:01.999Z,2025-09-02,6,SBH26,B2; S2,miller; grower,short-exposure,Rule 4.02(k)(2)(E),"
                + "ifus-18-367/A pre-executed futures order is exposed first,true,exposed for 1.999 s; 2 s required");
  }

  @Test
  void aFindingCountsForEachOfItsTradersAndOnceForItsClause() {
    assertThat(example("--as-of", "2018-07-17", "--format", "csv", "--by", "trader"))
        .isEqualTo(
            """
            trader,clause,reason,findings,finable
            broker,Rule 4.02(k)(2)(A),no-customer-consent,1,1
            broker,Rule 4.02(k)(2)(D),short-exposure,1,1
            grower,Rule 4.02(k)(2)(D),short-exposure,2,2
            miller,Rule 4.02(k)(2)(D),short-exposure,3,3
            """);
    assertThat(example("--as-of", "2018-07-17", "--format", "csv", "--by", "clause"))
        .isEqualTo(
            """
            clause,reason,findings,finable,traders
            Rule 4.02(k)(2)(A),no-customer-consent,1,1,1
            Rule 4.02(k)(2)(D),short-exposure,3,3,3
            """);
  }

  @Test
  void itCanBeNarrowedToATrader() {
    assertThat(example("--trader", "grower")).contains("1 finding,").doesNotContain("broker");
    assertThat(example("--trader", "nobody")).isEqualTo("No findings.\n");
  }

  @Test
  void anOrderThatIsRefusedRaisesNoFinding() {
    assertThat(example("--set", "crossing.enforcement=reject"))
        .contains("2 findings")
        .doesNotContain("short-exposure", "hidden-quantity");
  }

  @Test
  void aBadRowKeepsTheFindingsSoFarAndGivesNoTotals() {
    String orders =
        """
        time,action,id,instrument,quantity,price,trader,agreed
        2025-09-02T10:00:00,cross,X,SBH26,1,26.50,=cmd(),2025-09-02T09:00:00
        2025-09-02T10:00:01,cross,Y,SBH26,many,26.50,,
        """;

    Run table = Run.withInput(orders, "findings", "-");

    assertThat(table.status()).isEqualTo(2);
    assertThat(table.err()).contains("standard input:3:");
    assertThat(table.out()).contains("late-cross").doesNotContain("By trader");
    assertThat(Run.withInput(orders, "findings", "-", "--format", "csv").out())
        .contains(",'=cmd(),");
  }

  @Test
  void theGuidesPackAddsAFindingWithNoJava(@TempDir Path pack) throws IOException {
    String guide = Files.readString(Path.of("docs/compliance.md"));
    Files.writeString(pack.resolve("pack.yaml"), block(guide, "yaml"));
    Files.writeString(pack.resolve("large.drl"), block(guide, "drl"));

    assertThat(example()).doesNotContain("large-cross");
    assertThat(
            example("--pack", pack.toString(), "--format", "csv")
                .lines()
                .filter(line -> line.contains("large-cross")))
        .singleElement()
        .asString()
        .contains("X2/buy; X2/sell", "House Rule 7", "20 lots crossed; at most 15 without notice");
    assertThat(example("--pack", pack.toString(), "--as-of", "2025-09-01"))
        .doesNotContain("large-cross");
  }

  private static String block(String page, String language) {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
