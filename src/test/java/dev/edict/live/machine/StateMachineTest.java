package dev.edict.live.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.live.fix.state.FixBody;
import dev.edict.live.fix.state.FixLink;
import dev.edict.live.fix.state.FixMessage;
import dev.edict.live.log.Command;
import dev.edict.live.log.Command.Kind;
import dev.edict.live.log.Envelope;
import dev.edict.live.log.Refused;
import dev.edict.live.log.TextStore;
import dev.edict.live.rulehistory.RulebookCache;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.live.trading.EventViews;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.TradingCalendar;
import dev.edict.venue.Event;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The state machine alone, with no Aeron and no socket. */
class StateMachineTest {
  private static final RulebookCache RULEBOOKS = new RulebookCache(Runnable::run);
  private static final long START_NS = TradingCalendar.nanos(Instant.parse("2025-09-03T14:00:00Z"));
  private static final long DAY_NS = TimeUnit.DAYS.toNanos(1);
  private static final List<String> LOGINS = List.of("a", "b");

  /** An exchange, and all that it has said. */
  private static final class Copy implements Observer {
    final List<String> said = new ArrayList<>();
    StateMachine machine = new StateMachine(RULEBOOKS, this);
    long sequence;

    Copy() throws IOException {
      RuleFiles files =
          RuleFiles.read(Path.of("policies"), null).withOverrides(Map.of("pop.delay", "3ms"));
      apply(
          Command.of(
                  Kind.FOUND,
                  "",
                  "users",
                  "a,b",
                  "a.roles",
                  "trader",
                  "a.hash",
                  "a",
                  "b.roles",
                  "trader",
                  "b.hash",
                  "b")
              .carrying(StoredRulebook.of(Policy.read(files)).text()),
          START_NS);
    }

    void apply(Command command, long timeNs) throws IOException {
      byte[] record = new Envelope(1, ++sequence, command).encode();
      Envelope envelope = Envelope.decode(new UnsafeBuffer(record), 0, record.length);
      assertThat(machine.admit(envelope)).isTrue();
      assertThat(machine.admit(envelope)).as("a repeat").isFalse();
      try {
        said.add(machine.apply(envelope, 1, timeNs).json().toString());
      } catch (Refused e) {
        said.add(e.code());
      }
    }

    void restart() throws IOException {
      ByteArrayOutputStream saved = new ByteArrayOutputStream();
      machine.save(saved);
      machine.close();
      machine = new StateMachine(RULEBOOKS, this);
      machine.restore(new ByteArrayInputStream(saved.toByteArray()));
    }

    @Override
    public void event(Event event) {
      said.add(EventViews.whole(event).toString());
    }

    @Override
    public void fixMessage(FixLink link, FixMessage message) {
      said.add(message.toString().replace(FixBody.SOH, '|'));
    }
  }

  private static Command fix(Kind kind, String login, Object... fields) {
    Command command = Command.of(kind, login, fields);
    command.fields().putAll(Map.of("version", "FIX.4.4", "connection", "1"));
    return command;
  }

  private static List<Command> logOn(String login, boolean reset) {
    return List.of(
        fix(Kind.FIX_LOGON, login, "hash", login, "cancel_on_disconnect", reset),
        fix(Kind.FIX_ADMIN, login, "msg", "A", "reset", reset),
        fix(
            Kind.FIX_REQUEST,
            login,
            "msg",
            "V",
            "request_id",
            "m",
            "subscribe",
            1,
            "types",
            "012",
            "symbols",
            "SBH26",
            "incremental",
            true));
  }

  private static Command order(
      String login, Object id, String side, String tif, Object quantity, String price) {
    return fix(
        Kind.FIX_REQUEST,
        login,
        "msg",
        "D",
        "cl_ord_id",
        id,
        "instrument",
        "SBH26",
        "side",
        side,
        "type",
        "limit",
        "tif",
        tif,
        "quantity",
        quantity,
        "price",
        price);
  }

  private static List<Command> randomStep(Random random, int step) {
    String login = LOGINS.get(random.nextInt(2));
    String side = random.nextBoolean() ? "buy" : "sell";
    String price = "26.5" + random.nextInt(4);
    int earlier = step - random.nextInt(12);
    int quantity = 1 + random.nextInt(9);
    return switch (random.nextInt(20)) {
      case 0 -> logOn(login, random.nextBoolean());
      case 1 -> random.nextInt(4) > 0 ? List.of() : List.of(fix(Kind.FIX_DISCONNECT, login));
      case 2, 3, 4 ->
          List.of(
              fix(
                  Kind.FIX_REQUEST,
                  login,
                  "msg",
                  "F",
                  "cl_ord_id",
                  step,
                  "orig_cl_ord_id",
                  earlier));
      case 5, 6, 7 ->
          List.of(
              fix(
                  Kind.FIX_REQUEST,
                  login,
                  "msg",
                  "G",
                  "cl_ord_id",
                  step,
                  "orig_cl_ord_id",
                  earlier,
                  "quantity",
                  quantity,
                  "price",
                  price));
      case 8 ->
          List.of(
              fix(
                  Kind.FIX_REQUEST,
                  login,
                  "msg",
                  "s",
                  "cross_id",
                  step,
                  "cl_ord_id",
                  step,
                  "contra_cl_ord_id",
                  "s" + step,
                  "instrument",
                  "SBH26",
                  "type",
                  "limit",
                  "quantity",
                  quantity,
                  "price",
                  price));
      case 9 ->
          List.of(fix(Kind.FIX_REQUEST, login, "msg", "H", "cl_ord_id", random.nextInt(step + 1)));
      case 10 ->
          List.of(
              Command.of(
                  Kind.REQUEST,
                  login,
                  "key",
                  earlier,
                  "action",
                  "new",
                  "id",
                  earlier,
                  "instrument",
                  "SBH26",
                  "side",
                  side,
                  "quantity",
                  quantity,
                  "price",
                  price));
      default ->
          List.of(
              order(
                  login,
                  random.nextInt(9) == 0 ? earlier : step,
                  side,
                  random.nextBoolean() ? "day" : "gtc",
                  quantity,
                  price));
    };
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aSnapshotAtAnyPointChangesNothingThatFollows(long seed) throws IOException {
    Random random = new Random(seed);
    Copy steady = new Copy();
    Copy restarted = new Copy();
    long timeNs = START_NS;
    for (int step = 0; step < 1500; step++) {
      timeNs += random.nextInt(100) == 0 ? DAY_NS : random.nextInt(2_000_000);
      for (Command command : randomStep(random, step)) {
        steady.apply(command, timeNs);
        restarted.apply(command, timeNs);
      }
      if (random.nextInt(40) == 0) {
        restarted.restart();
      }
    }
    assertThat(restarted.said).isEqualTo(steady.said);
    assertThat(restarted.machine.hash())
        .isEqualTo(steady.machine.hash())
        .isNotEqualTo(new Copy().machine.hash());
    assertThat(String.join("\n", steady.said))
        .contains("|150=F|", "|150=E|", "|150=5|", "|150=C|", "too-late", "duplicate-id", "type=X");
  }

  @Test
  void aClOrdIdIsRememberedWhileItsOrderLivesAndThroughTheNextTradeDate() throws IOException {
    Copy copy = new Copy();
    for (Command command : logOn("a", false)) {
      copy.apply(command, START_NS);
    }
    copy.apply(order("a", "lives", "buy", "gtc", 1, "26"), START_NS);
    copy.apply(
        fix(
            Kind.FIX_REQUEST,
            "a",
            "msg",
            "G",
            "cl_ord_id",
            "alias",
            "orig_cl_ord_id",
            "lives",
            "quantity",
            2),
        START_NS);
    copy.apply(order("a", "ends", "buy", "ioc", 1, "26"), START_NS);
    List<String> refused = new ArrayList<>();
    for (int day : List.of(1, 2, 7)) {
      for (String id : day == 7 ? List.of("lives", "alias") : List.of("lives", "alias", "ends")) {
        copy.said.clear();
        copy.apply(order("a", id, "buy", "ioc", 1, "26"), START_NS + day * DAY_NS);
        if (copy.said.toString().contains("duplicate-id")) {
          refused.add(day + id);
        }
      }
    }
    assertThat(refused)
        .containsExactly("1lives", "1alias", "1ends", "2lives", "2alias", "7lives", "7alias");
  }

  @Test
  void aShelfAgreesWithAMap() {
    Random random = new Random(1);
    TextStore store = new TextStore();
    Map<String, String> map = new HashMap<>();
    for (int i = 0; i < 50_000; i++) {
      String key = "é" + random.nextInt(30_000);
      assertThat(store.get(key)).isEqualTo(map.put(key, "v" + i));
      store.put(key, "v" + i);
    }
    Map<String, String> shown = new HashMap<>();
    store.forEach(shown::put);
    assertThat(shown).isEqualTo(map);
  }
}
