package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The standard's session test cases. */
class FixSessionRulesTest extends OnOneFixVenue {
  @Test
  void aClientThatIsNotKnownToHoldTheSessionIsSentNothing() throws Exception {
    FixPeer holder = venue.loggedOn("ann");
    FixPeer other = venue.peer(FixVenue.V44, holder.login, holder.password);
    for (String fields : List.of("554=a-wrong-guess", "554=" + holder.password)) {
      other.connect().send("A", "98=0|108=30|" + fields);
      assertThat(other.read()).isEmpty();
    }
    other.connect().send("0", "");
    assertThat(other.read()).isEmpty();
    assertThat(holder.drain()).isEmpty();
    assertThat(venue.nodeLog())
        .contains(holder.login + " was turned away: wrong password", "another connection")
        .doesNotContain("a-wrong-guess", holder.password);
    Site.await("the audit", () -> venue.done("audit").contains("fix-logon-refused"));
  }

  @ParameterizedTest
  @CsvSource({"98=0|108=0,bad-heartbeat", "98=1|108=30,unsupported", "108=30,malformed"})
  void aBadLogonGetsALogoutInTheSessionsOwnNumbers(String fields, String why) throws Exception {
    FixPeer peer = venue.login(FixVenue.V44, "ann");
    peer.connect().send("A", fields + "|554=" + peer.password);
    assertThat(peer.expect("35=5|34=1")).contains("58=" + why);
    peer.next = 1;
    assertThat(peer.logOn().last).isEqualTo(2);
  }

  @Test
  void noLogoutHidesAReportThatIsOwed() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    String symbol = venue.book("SB");
    peer.rest("owed", symbol, 1, 1, "20");
    peer.logOut(venue);
    int seen = peer.last;
    venue.loggedOn("sam").rest("owed", symbol, 2, 1, "20");
    int next = peer.next;
    peer.next = 1;
    peer.connect().send("A", "98=0|108=30|554=" + peer.password);
    assertThat(peer.read()).as("a Logon whose number is too low").isEmpty();
    peer.next = next;
    peer.logOn();
    venue.done("disconnect", peer.login);
    assertThat(peer.read()).as("with its gap still open").isEmpty();
    assertThat(peer.logOn().recover(seen + 1)).singleElement().asString().contains("|150=F|");
    venue.done("disconnect", peer.login);
    peer.expect("35=5|58=an operator ended the session");
    peer.send("5", "");
    Site.await(
        "its Logout to be counted",
        () ->
            Site.brief(venue.as("operator").get("/api/fix/sessions"), "login", "next_in")
                .contains(peer.login + " " + peer.next));
  }

  @Test
  void aResetBringsWhatWasNeverWrittenOnceOnly() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    FixPeer seller = venue.loggedOn("sam");
    String symbol = venue.book("SB");
    peer.rest("reset", symbol, 1, 2, "20");
    peer.logOut(venue);
    seller.rest("reset-1", symbol, 2, 1, "20");
    peer.logOn().drop(venue);
    peer.next = 1;
    peer.logOn("141=Y").expect("34=2|14=1");
    peer.logOut(venue);
    int seen = peer.last;
    seller.order("reset-2", symbol, 2, 1, "20");
    seller.drain();
    assertThat(peer.logOn().recover(seen + 1)).hasSize(1);
    peer.logOut(venue);
    peer.next = 1;
    assertThat(peer.logOn("141=Y").drain()).isEmpty();
  }

  @Test
  void aGarbledMessageIsIgnoredAndThenAskedFor() throws Exception {
    List<UnaryOperator<String>> faults =
        List.of(
            good -> "GET / HTTP/1.1\r\n\r\n",
            good -> good.replaceFirst("\\|9=\\d+", "|9=20"),
            good -> good.replaceFirst("\\|9=\\d+", "|9=900"),
            good -> good.replaceFirst("\\|35=1\\|(34=\\d+)", "|$1|35=1"),
            good -> good.replace("112=x", "112=y"));
    FixPeer peer = venue.loggedOn("ann");
    for (UnaryOperator<String> fault : faults) {
      int lost = peer.next;
      peer.write(fault.apply(peer.frame("1", "112=x")) + peer.frame("1", "112=after"));
      peer.expect("35=2|7=" + lost);
      peer.next = lost;
      peer.send("4", "43=Y|123=Y|36=" + (lost + 1));
      peer.next++;
      peer.expect("35=0|112=after");
    }
    peer.write("8=FIX.4.4|9=99999999|35=D|");
    assertThat(peer.expect("35=5")).contains("limited to 16384 bytes");
  }

  @ParameterizedTest
  @CsvSource({
    "D,11=a|54=1|40=2,373=1|371=55",
    "D,11=a|55=X|54=1|40=2|38=ten,373=6|371=38",
    "D,11=a|55=X|54=Z|40=2,373=5|371=54",
    "D,11=a|55=X|54=1|40=2|44=1|44=2,373=13|371=44",
    "D,11=a|55=X|54=1|40=2|58=,373=4|371=58",
    "D,11=a|55=X|54=1|40=2|x=1,373=0",
    "D,11=a|453=2|448=ann|452=11|55=X|54=1|40=2,373=16|371=453",
    "D,11=a|453=1|448=amy|55=X|452=11|54=1|40=2,373=15|371=452",
    "D,43=maybe|11=a|55=X|54=1|40=2,373=6|371=43",
    "D,43=Y|11=a|55=X|54=1|40=2,373=1|371=122",
    "q,11=a|530=9,373=5|371=530",
    "1,58=x,373=1|371=112",
    "2,7=999|16=0,373=5|371=7",
    "2,7=0|16=0,373=5|371=7",
    "ZZ,58=x,373=11"
  })
  void aBadMessageIsRejectedAndUsesUpItsNumber(String type, String fields, String reject)
      throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    peer.send(type, fields);
    peer.expect("35=3|45=2|" + reject);
    assertThat(peer.recover(2)).singleElement().asString().contains("|35=3|");
  }

  @ParameterizedTest
  @ValueSource(strings = {FixVenue.V42, FixVenue.V44})
  void aMangledRequestGetsASoundAnswerAndTheSessionGoesOn(String version) throws Exception {
    List<String> requests =
        new ArrayList<>(
            List.of(
                "D|115=C|11=#|453=1|448=ann|452=11|55=MFSH26|54=1|38=2|40=2|44=20|59=6|432=20300101|111=1|9803=20250903-04:00:00",
                "G|11=#|41=first|55=MFSH26|54=1|38=3|40=2|44=20|99=0",
                "F|11=#|41=none|55=MFSH26|54=1",
                "H|11=first|55=MFSH26|54=1",
                "R|131=#|146=1|55=MFSH26|38=1",
                "V|262=#|263=0|264=1|265=1|267=2|269=0|269=7|146=1|55=MFSH26|167=FUT",
                "c|320=#|321=0|55=MFSH26C20|167=OPT|201=1|202=20|200=202603",
                "e|324=#|263=0|55=MFSH26",
                "g|335=#|263=0|336=MFS"));
    if (version.equals(FixVenue.V44)) {
      requests.add("s|548=#|549=2|552=2|54=1|11=b#|38=1|54=2|11=s#|38=1|55=MFSM26|40=2|44=20");
      requests.add("q|11=#|530=1|55=MFSU26|54=2");
      requests.add("AF|584=#|585=1|55=MFSU26|54=2");
    }
    List<String> values =
        List.of(
            "",
            "0",
            "-1",
            "3",
            "Z",
            ".",
            "1.5",
            "1e9",
            "9".repeat(40),
            "x".repeat(300),
            "\u00e9",
            " ",
            "a\nb",
            "a=b");
    Random random = new Random(1);
    FixPeer peer = venue.login(version, version.equals(FixVenue.V42) ? "eve" : "ann").logOn();
    peer.rest("first", "MFSH26", 1, 1, "20");
    List<String> sent = new ArrayList<>();
    for (int round = 0; round < 1000; round++) {
      String request = requests.get(random.nextInt(requests.size())).replace("#", "m" + round);
      List<String> fields = new ArrayList<>(List.of(request.split("\\|", -1)));
      String type = fields.remove(0);
      int at = random.nextInt(fields.size());
      String field = fields.get(at);
      switch (random.nextInt(6)) {
        case 0 -> fields.remove(at);
        case 1 -> fields.add(random.nextInt(fields.size()), field);
        case 2 -> fields.add(fields.remove(at));
        default ->
            fields.set(
                at,
                field.substring(0, field.indexOf('=') + 1)
                    + values.get(random.nextInt(values.size())));
      }
      peer.send(type, String.join("|", fields));
      peer.send("1", "112=" + round);
      sent.add(type + fields);
    }
    for (int round = 0; round < sent.size(); round++) {
      assertThat(peer.readUntil("112=" + round)).as(sent.get(round)).isNotEmpty();
    }
    assertThat(venue.nodeLog()).doesNotContain("Exception");
  }

  @Test
  void whatIsLostFromAResendIsAskedForAgain() throws Exception {
    FixPeer peer = venue.login(FixVenue.V44, "ann");
    peer.connect().send("A", "98=0|108=1|554=" + peer.password);
    peer.expect("35=A");
    peer.next = 4;
    peer.send("0", "");
    peer.expect("35=2|7=2");
    peer.next = 2;
    peer.send("4", "43=Y|123=Y|36=3");
    peer.next = 5;
    for (int i = 0; i < 20; i++) {
      peer.send("0", "");
      Thread.sleep(200);
    }
    assertThat(peer.readUntil("7=3")).allMatch(message -> message.contains("|35=0|"));

    int next = peer.next;
    peer.next = 3;
    peer.send("4", "43=Y|123=Y|36=4");
    peer.next = next;
    peer.send("1", "112=after");
    assertThat(peer.readUntil("112=after")).noneMatch(message -> message.contains("|35=5|"));
  }

  @Test
  void aGapFillCannotStandStill() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    peer.send("4", "123=Y|36=2");
    peer.expect("35=3|373=5|371=36");
  }

  @Test
  void aResendRequestBeyondAGapIsServedAndTheGapIsAskedFor() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    peer.next = 4;
    peer.send("2", "7=1|16=0");
    peer.expect("35=4|34=1|36=2");
    peer.expect("35=2|7=2");
  }

  @Test
  void aClientKeepsTheRealTimeOrTheRehearsals() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    peer.sendingTime = "20250903-05:00:00";
    assertThat(peer.drain()).isEmpty();
    peer.sendingTime = "20010101-00:00:00";
    peer.send("0", "");
    peer.expect("35=3|373=10");
    peer.expect("35=5");
    peer.sendingTime = "";
    assertThat(peer.logOn().drain()).isEmpty();
  }

  @Test
  void aNodeThatStopsLogsOutInTheSessionsOwnNumbers() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    venue.restart();
    peer.expect("35=5|34=2|58=the node is stopping");
    assertThat(peer.logOn().last).isEqualTo(3);
  }
}
