package dev.edict.tools.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class FixLogTest {
  private static final String BUY = "D 11=A 55=SBH26 54=1 38=10 40=2 44=26.5";
  private static final String TAKEN = "8 11=A 37=7 150=0 39=0";
  private static final String ENTERED = "new A SBH26 buy 10 26.5 day";

  /** Each message is its type and its tags, with _ for a space. They come a second apart. */
  private static Imported log(String... messages) {
    StringBuilder log = new StringBuilder();
    for (int i = 0; i < messages.length; i++) {
      String tags = messages[i].replace(' ', '|').replace('_', ' ');
      log.append(
          "8=FIX.4.4|35=%s|%s=firm|34=%s|52=20250902-14:00:%s|10=000|\n"
              .formatted(tags, tags.matches("[893j].*") ? 56 : 49, i + 1, 10 + i));
    }
    return Imported.of(log.toString());
  }

  private static List<String> rows(String... messages) {
    return log(messages).rows();
  }

  @ParameterizedTest
  @ValueSource(strings = {"8 11=A 150=8 39=8", "8 11=A 39=8", "j 379=A 372=D", "j 45=1", "3 45=1"})
  void aRefusedOrderDidNotHappen(String refusal) {
    assertThat(rows(BUY, BUY.replace("=A", "=B"), refusal, "F 11=C 41=A"))
        .containsExactly("new B SBH26 buy 10 26.5 day");
  }

  @Test
  void anOrderMayBeRefusedAfterItIsAcknowledged() {
    assertThat(rows(BUY, TAKEN, "8 11=A 150=8 39=8")).isEmpty();
  }

  @Test
  void aRefusedDuplicateLeavesTheFirstOrderAlone() {
    assertThat(rows(BUY, TAKEN, BUY, "8 11=A 150=8 39=8 103=6", "F 11=B 41=A", "8 11=B 41=A 150=4"))
        .containsExactly(ENTERED, "cancel A");
  }

  @ParameterizedTest
  @ValueSource(strings = {"F 11=B 41=A", "G 11=B 41=A 38=5 44=26.6"})
  void aRefusedCancelOrReplacementDidNotHappen(String request) {
    for (String refusal : List.of("9 11=B 41=A 39=0", "9 37=7", "3 45=3", "8 11=B 41=A 150=8")) {
      assertThat(rows(BUY, TAKEN, request, refusal)).as(refusal).containsExactly(ENTERED);
    }
  }

  @Test
  void aRefusedCrossDidNotHappen() {
    assertThat(rows("s 548=X 55=SBH26 44=26.5 54=1 11=P 38=5 54=2 11=Q 38=5", "8 11=Q 150=8"))
        .isEmpty();
  }

  @Test
  void aFillThatOvertakesARequestComesFirst() {
    String fill = "8 11=A 150=F 31=26.5 32=4";
    String met = "new inferred-2 SBH26 sell 4 26.5 ioc";

    assertThat(rows(BUY, TAKEN, "F 11=B 41=A", "8 11=B 41=A 150=6", fill, "8 11=B 41=A 150=4"))
        .containsExactly(ENTERED, met, "cancel A");
    assertThat(rows(BUY, TAKEN, "G 11=B 41=A 38=8 44=26.4", fill, "8 11=B 41=A 150=5"))
        .containsExactly(ENTERED, met, "amend A 8 26.4");
  }

  @Test
  void theVenuesTermsStandOverThoseAskedFor() {
    assertThat(
            rows(
                BUY,
                TAKEN,
                "G 11=B 41=A 38=8 44=26.4",
                "8 11=B 41=A 150=5 38=7 44=26.41",
                "8 11=B 150=D 14=0 151=3"))
        .containsExactly(ENTERED, "amend A 7 26.41", "amend A 3 26.41");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "150=1 20=1 19=e",
        "150=1 20=2 19=e",
        "150=1 20=3",
        "150=G",
        "150=H",
        "150=I",
        "150=F 442=2 55=SBK26"
      })
  void aReportThatRepeatsATradesTermsIsNoNewFill(String kind) {
    Imported log = log(BUY, "8 11=A 17=e 150=1 31=26.5 32=4", "8 11=A 17=f 31=26.5 32=4 " + kind);

    assertThat(log.rows()).containsExactly(ENTERED, "new inferred-2 SBH26 sell 4 26.5 ioc");
    assertThat(log.fills()).hasLineCount(2);
  }

  @Test
  void whatABustGivesBackCanTradeAgain() {
    assertThat(
            rows(
                BUY,
                "8 11=A 150=F 31=26.5 32=4",
                "8 11=A 150=H 39=0 151=10",
                "8 11=A 150=F 31=26.5 32=10"))
        .endsWith("amend A 14 26.5", "new inferred-4 SBH26 sell 10 26.5 ioc");
  }

  @Test
  void aMarketOrderMeetsItsFillsThoughOtherRequestsComeBetween() {
    assertThat(
            rows(
                "D 11=M 55=SBH26 54=1 38=5 40=1",
                BUY,
                "8 11=M 150=F 31=26.6 32=2",
                "8 11=M 150=F 31=26.7 32=3"))
        .containsExactly(
            ENTERED,
            "new inferred-2 SBH26 sell 2 26.6 day",
            "new inferred-3 SBH26 sell 3 26.7 day",
            "anchor SBH26 26.7",
            "new M SBH26 buy 5 day market");
  }

  @Test
  void aStopWaitsUntilTheVenueFillsIt() {
    assertThat(
            rows(
                "D 11=S 55=SBH26 54=2 38=5 40=4 99=26.4 44=26.3",
                "8 11=S 150=0",
                "8 11=S 150=F 31=26.38 32=2"))
        .containsExactly(
            "anchor SBH26 26.41",
            "new S SBH26 sell 5 26.3 day stop-limit 26.4",
            "cancel S",
            "new inferred-4 SBH26 buy 2 26.38 day",
            "new S SBH26 sell 5 26.3 day");
  }

  @Test
  void theAnchorFollowsAMarketThatMovedOutsideTheLog() {
    assertThat(
            rows(
                BUY,
                "8 11=A 150=F 31=26.5 32=10",
                "D 11=B 55=SBH26 54=1 38=1 44=29",
                "8 11=B 150=0"))
        .endsWith("anchor SBH26 29", "new B SBH26 buy 1 29 day");
  }

  @Test
  void anOrderEndsAtItsExpireTimeIfTheLogRunsSoLate() {
    String timed = BUY + " 59=6 126=20250902-14:00:11.500";

    assertThat(rows(timed, TAKEN)).containsExactly("new A SBH26 buy 10 26.5 gtd 2025-09-02");
    assertThat(log(timed, TAKEN, "0").orders()).contains("2025-09-02T14:00:11.500Z,cancel,A");
    assertThat(rows(BUY + " 59=6 126=20250902-23:00:00").get(0)).endsWith("gtd 2025-09-03");
    assertThat(rows(BUY + " 59=6 126=99991231-23:59:59").get(0)).endsWith("gtc");
  }

  @Test
  void doneForTheDayDoesNotEndAnOrderThatIsGoodTillCancelled() {
    assertThat(rows(BUY + " 59=1", "8 11=A 150=3")).hasSize(1);
    assertThat(rows(BUY, "8 11=A 150=3")).endsWith("cancel A");
  }

  @ParameterizedTest
  @CsvSource({
    "55=ES 107=ESH6, ESH26",
    "55=90 107=EBPM6-EBPH6, EBPM26-EBPH26",
    "55=ES 107=ESH6_C6000, ESH26C6000",
    "55=ES 48=ESH6 22=8, ESH26",
    "55=5012 48=SB__FMH0026!, SBH26",
    "55=ES 48=1001 200=202603, ESH26",
    "55=ES 107=E-mini_Mar26, ESH26",
    "55=ES 541=20260320, ESH26",
    "55=SBH26 201=0 202=26.5, SBH26P26.5",
    "55=[N/A] 600=SB 610=202603 600=SB 610=202605, SBH26-SBK26",
    "55=BOND 48=912828U81 22=1, BONDU25"
  })
  void theContractMayBeInAnyOfSeveralTags(String tags, String contract) {
    assertThat(rows("D 11=A 54=1 38=1 44=9 " + tags))
        .containsExactly("new A " + contract + " buy 1 9 day");
  }

  @Test
  void aReportOrADefinitionMayNameTheContractForARequest() {
    String order = "D 54=1 38=1 44=9 55=ES ";

    assertThat(
            rows(
                "d 55=ES 48=2 107=ESH6",
                order + "11=A 48=1",
                "8 11=A 150=0 55=ES 48=1 107=ESZ5",
                order + "11=B 48=2",
                order + "11=C 48=3",
                order + "11=D 48=4"))
        .extracting(row -> row.split(" ", -1)[2])
        .containsExactly("ESZ25", "ESH26", "ES3U25", "ES4U25");
  }

  @Test
  void aDropCopyMayStartInTheMiddleOfAnOrder() {
    assertThat(rows("8 11=A 150=F 55=SBH26 54=1 38=10 44=26.5 14=7 151=3 31=26.5 32=2"))
        .containsExactly("new A SBH26 buy 5 26.5 day", "new inferred-2 SBH26 sell 2 26.5 ioc");
  }

  @Test
  void oneReportMayCoverSeveralRestingOrders() {
    String fill = " 150=F 60=20250902-14:00:13 31=26.5 32=";

    assertThat(
            rows(
                BUY,
                BUY.replace("=A", "=B"),
                "D 11=C 55=SBH26 54=2 38=14 40=2 44=26.4",
                "8 11=C" + fill + 14,
                "8 11=A" + fill + 10,
                "8 11=B" + fill + 4))
        .containsExactly(ENTERED, "new B SBH26 buy 10 26.5 day", "new C SBH26 sell 14 26.4 day");
  }

  @Test
  void ordersThatCrossWithNoReportedFillDrawAWarning() {
    assertThat(log(BUY, TAKEN, "D 11=B 55=SBH26 54=2 38=1 44=26.5", "8 11=B 150=0").said())
        .contains("the venue reported no fill: 1");
  }
}
