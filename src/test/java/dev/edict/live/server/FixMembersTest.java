package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edict.live.log.Documents;
import dev.edict.live.ops.ApiClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Drop copies, kill switches and the care of sessions. */
class FixMembersTest extends OnOneFixVenue {
  private FixPeer dropCopy(String version, String name, String option, String of) {
    return venue.peer(version, name, venue.done("add-drop-copy", name, option, of).strip());
  }

  @Test
  void aDropCopyGetsItsFirmsReportsHoweverTheOrderCame() throws Exception {
    FixPeer firm = dropCopy(FixVenue.V42, "north-copy", "--firm", "NORTH");
    FixPeer member = dropCopy(FixVenue.V44, "clear-copy", "--clearing-member", "CLEAR").logOn();
    String symbol = venue.book("SB");
    FixPeer ann = venue.loggedOn("ann");
    ann.rest("by-fix", symbol, 1, 5, "20");
    member.expect("115=NORTH|11=by-fix|150=0|448=NORTH|448=CLEAR|448=ann");
    ApiClient eve = venue.user("eve");
    String cells = " instrument=" + symbol + " side=sell quantity=3 price=";
    eve.post("/api/requests", Site.row("action=new id=web" + cells + "20.10"));
    member.expect("115=EAST|11=web|150=0|151=3");
    eve.post("/api/requests", Site.row("action=new id=bad" + cells + "20.105"));
    member.expect("115=EAST|11=bad|150=8|54=2");
    eve.post("/api/requests", Site.row("action=amend id=web price=20"));
    member.expect("11=web|150=D|44=20.00");
    member.expect("11=by-fix|150=F|17=" + FixPeer.field(ann.expect("150=F"), 17));
    member.expect("11=web|150=F|39=2|6=20");
    venue.loggedOn("sam").rest("elsewhere", symbol, 2, 1, "20.50");
    member.order("mine", symbol, 1, 1, "20");
    member.expect("35=j|380=6");
    member.send("AF", "584=all|585=1|55=" + symbol);
    member.expect("150=I|11=by-fix|115=NORTH|912=Y");

    assertThat(firm.logOn().recover(1))
        .map(
            copy ->
                FixPeer.field(copy, 109)
                    + " "
                    + FixPeer.field(copy, 11)
                    + " "
                    + FixPeer.field(copy, 150))
        .containsExactly("NORTH by-fix 0", "NORTH by-fix 1");
    assertThat(venue.ops("add-drop-copy", "slip", "--firm", "NORHT").err()).contains("`NORTH`");
  }

  @Test
  void aKillSwitchCancelsAndRefusesUntilItsOwnerLiftsIt() throws Exception {
    ApiClient clearer = venue.user("risk");
    ApiClient amy = venue.user("amy");
    FixPeer ann = venue.loggedOn("ann");
    String symbol = venue.book("SB");
    String web = "action=new id=k instrument=" + symbol + " side=buy quantity=1 price=20";
    ann.rest("k1", symbol, 1, 1, "20", "59=1");
    amy.post("/api/requests", Site.row(web));
    String path = "/api/kill-switches/firm/NORTH";
    assertThatThrownBy(() -> amy.post(path, Documents.object()))
        .hasMessageContaining("clearing member");
    assertThatThrownBy(() -> clearer.post("/api/kill-switches/firm/SOUTH", Documents.object()))
        .hasMessageContaining("clearing member");
    assertThat(venue.ops("kill", "trader", "anne").err()).contains("did you mean `ann`");
    String coffee = venue.book("KC");
    venue.loggedOn("sam").rest("offer", coffee, 2, 1, "20");
    ann.rest("held", coffee, 1, 1, "20");
    ann.expect("150=D");
    venue.done("kill", "firm", "NORTH", "--preview");
    assertThat(venue.live(symbol)).hasSize(2);

    clearer.post(path, Documents.object().put("reason", "margin"));
    assertThat(ann.expect("11=k1|150=4")).contains("kill switch");
    ann.expect("11=held|150=4|14=0");
    assertThat(venue.live(symbol)).isEmpty();
    venue.done("kill", "trader", "ann");
    venue.done("snapshot");
    venue.restart();
    ann.logOn().order("k2", symbol, 1, 1, "20");
    assertThat(ann.expect("150=8")).contains("58=kill-switch: the clearing member CLEAR");
    ApiClient amyAgain = venue.withToken(venue.done("new-token", "amy").strip());
    ApiClient clearerAgain = venue.withToken(venue.done("new-token", "risk").strip());
    assertThatThrownBy(() -> amyAgain.post("/api/requests", Site.row(web)))
        .hasMessageContaining("has stopped the firm NORTH");

    clearerAgain.send("DELETE", path, Documents.object()).orThrow();
    assertThatThrownBy(
            () ->
                clearerAgain
                    .send("DELETE", "/api/kill-switches/trader/ann", Documents.object())
                    .orThrow())
        .hasMessageContaining("only an operator");
    ann.order("k3", symbol, 1, 1, "20");
    ann.expect("150=8");
    ann.send("D", "50=amy|11=k4|55=" + symbol + "|54=1|38=1|40=2|44=20");
    ann.expect("150=0");
    venue.done("lift-kill", "trader", "ann");
    ann.rest("k5", symbol, 1, 1, "20");
    assertThat(Site.brief(venue.as("operator").get("/api/audit"), "user", "action", "subject"))
        .containsSubsequence(
            "risk kill firm NORTH",
            "operator kill trader ann",
            "risk lift-kill firm NORTH",
            "operator lift-kill trader ann");
  }

  @Test
  void longAfterATradeItsReportsAreResentAndItsBustIsReported() throws Exception {
    FixPeer peer = venue.loggedOn("sam");
    String symbol = venue.book("SB");
    String buy = "action=new id=old side=buy quantity=1 price=20 instrument=" + symbol;
    peer.rest("old", symbol, 2, 20, "20", "59=1");
    List<String> fills = new ArrayList<>();
    for (int week = 0; week < 7; week++) {
      venue.send("trader-1", buy);
      fills.add(peer.expect("150=F"));
      venue.pass(Duration.ofDays(7));
    }
    assertThat(peer.recover(3))
        .map(one -> FixPeer.field(one, 17))
        .isEqualTo(fills.stream().map(one -> FixPeer.field(one, 17)).toList());
    String trade = FixPeer.field(fills.get(0), 527);
    venue.send("operator", "action=allege-error trade_id=" + trade);
    venue.send("operator", "action=cancel-trade reason=late trade_id=" + trade);
    peer.expect("150=H|37=NONE|54=2|32=1|19=" + trade);
  }

  @Test
  void anOperatorSetsASessionsNumbersAndNoReportIsLost() throws Exception {
    FixPeer peer = venue.loggedOn("sam");
    String symbol = venue.book("SB");
    peer.rest("care", symbol, 2, 1, "20");
    assertThat(venue.ops("set-session", peer.login, "--next-in", "9").err())
        .contains("is logged on");
    venue.done("disconnect", peer.login);
    peer.expect("35=5");
    venue.send("trader-1", "action=new id=c side=buy quantity=1 price=20 instrument=" + symbol);
    assertThat(
            Site.brief(
                venue.as("operator").get("/api/fix/sessions"),
                "login",
                "state",
                "next_in",
                "next_out",
                "owed"))
        .contains(peer.login + " logged-out 3 5 1");
    venue.done("set-session", peer.login, "--next-in", "70", "--next-out", "500");
    peer.next = 70;
    assertThat(peer.logOn().recover(500))
        .singleElement()
        .asString()
        .contains("|34=500|", "|150=F|");
    assertThat(venue.done("audit", "--action", "set-session")).contains(peer.login + " FIX.4.4");
  }
}
