package dev.edict.live.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.log.Command;
import dev.edict.live.log.Envelope;
import dev.edict.live.log.LogVersion;
import dev.edict.live.rulehistory.RulebookCache;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.TradingCalendar;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Commands that an earlier version logged do what they did; those after the upgrade do not. */
class UpgradeTest {
  private static final long NOW_NS = TradingCalendar.nanos(Instant.parse("2025-09-03T14:00:00Z"));
  private static final String MEMBERS =
      "{traders: {ann: {company: ALPHA}, bob: {company: BETA}}, accounts: {A-OWN: {owner: ALPHA}}}";

  private final StateMachine machine =
      new StateMachine(new RulebookCache(Runnable::run), new Observer() {});

  private JsonNode apply(Command command) throws IOException {
    return machine.apply(new Envelope(1, 1, command), 1, NOW_NS).json();
  }

  private JsonNode bid(String user, String id, String account) throws IOException {
    return apply(
        Command.of(
            Command.Kind.REQUEST,
            user,
            "action",
            "new",
            "id",
            id,
            "instrument",
            "SBH26",
            "side",
            "buy",
            "quantity",
            1,
            "price",
            17,
            "account",
            account));
  }

  private Command approval(String pack) throws IOException {
    StoredRulebook base = machine.history().current();
    StoredRulebook next = base.withSuspended(pack, true);
    apply(Command.of(Command.Kind.PREPARE, "pen").carrying(next.text()));
    apply(Command.of(Command.Kind.STAGE, "pen", "digest", next.digest(), "base", base.digest()));
    return Command.of(Command.Kind.APPROVE, "op", "digest", next.digest());
  }

  @Test
  void newRefusalsBeginAtTheUpgradeAndKnowWhoMadeWhomBeforeIt() throws IOException {
    try (machine) {
      apply(
          Command.of(
                  Command.Kind.FOUND,
                  "",
                  "participants",
                  MEMBERS,
                  "users",
                  "op",
                  "op.roles",
                  "operator",
                  "op.hash",
                  "op")
              .carrying(
                  StoredRulebook.of(Policy.read(RuleFiles.read(Path.of("policies"), null)))
                      .text()));
      for (String name : List.of("ann", "bob", "ALPHA", "pen")) {
        apply(
            Command.of(
                Command.Kind.ADD_USER,
                "op",
                "name",
                name,
                "roles",
                name.equals("pen") ? "author" : "trader",
                "hash",
                name));
      }
      apply(
          Command.of(
              Command.Kind.ADD_LOGIN, "op", "name", "ann-fix", "trader", "ann", "hash", "x"));
      apply(Command.of(Command.Kind.REVOKE_USER, "op", "name", "ann"));
      assertThat(machine.access().login("ann-fix")).isNotNull();
      assertThat(bid("bob", "1", "A-OWN").findValuesAsText("event")).containsExactly("accepted");
      assertThat(apply(approval("ifus-25-152")).path("number").asInt()).isEqualTo(2);
      Command waiting = approval("ifus-19-119");

      apply(Command.of(Command.Kind.UPGRADE, "", "version", LogVersion.CURRENT));
      assertThatThrownBy(() -> bid("bob", "2", "A-OWN"))
          .hasMessageContaining("not one of BETA's accounts");
      assertThatThrownBy(() -> bid("ALPHA", "3", "A-OWN")).hasMessageContaining("not one of");
      assertThatThrownBy(() -> apply(waiting)).hasMessageContaining("op made the user pen");
    }
  }
}
