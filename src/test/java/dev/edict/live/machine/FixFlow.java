package dev.edict.live.machine;

import dev.edict.live.fix.state.FixLink;
import dev.edict.live.fix.state.FixMessage;
import dev.edict.live.log.Command;
import dev.edict.live.log.Command.Kind;
import dev.edict.live.log.Envelope;
import dev.edict.live.log.Refused;
import dev.edict.live.rulehistory.RulebookCache;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.TradingCalendar;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/** Seeded FIX requests to a state machine under the first release's pack, and all that it says. */
final class FixFlow implements Observer {
  private static final RulebookCache RULEBOOKS = new RulebookCache(Runnable::run);
  private static final List<String> SYMBOLS = List.of("AAH20", "HHH20", "aah20", "AAH20-AAM20");

  /** Each message, after its session's version. */
  final List<String> said = new ArrayList<>();

  StateMachine machine = new StateMachine(RULEBOOKS, this);
  private final Random random;
  private long timeNs = TradingCalendar.nanos(Instant.parse("2020-01-02T10:00:00Z"));
  private long sequence;
  private int step;

  FixFlow(long seed) throws IOException {
    random = new Random(seed);
    RuleFiles files = RuleFiles.read(Path.of("src/test/resources/released/policies"), "every");
    apply(
        command(
                Kind.FOUND,
                "",
                "users=a,b,op a.roles=trader a.hash=a b.roles=trader b.hash=b op.roles=operator op.hash=op")
            .carrying(StoredRulebook.of(Policy.read(files)).text()));
    for (String symbol : List.of("AAH20", "HHH20", "AAH20-AAM20")) {
      apply(command(Kind.REQUEST, "op", "action=anchor price=100 instrument=" + symbol));
    }
  }

  /** Fields are {@code name=value} words. */
  static Command command(Kind kind, String actor, String fields) {
    return Command.of(kind, actor, (Object[]) fields.split("[ =]", -1));
  }

  void apply(Command command) throws IOException {
    try {
      machine.apply(new Envelope(1, ++sequence, command), 1, timeNs);
    } catch (Refused e) {
      // A session that is logged out sends too.
    }
  }

  void logOn(String login, boolean reset, String more) throws IOException {
    fix(Kind.FIX_LOGON, login, "hash=" + login + " cancel_on_disconnect=" + reset + more);
    fix(Kind.FIX_ADMIN, login, "msg=A reset=" + reset);
  }

  void step() throws IOException {
    timeNs += random.nextInt(300) == 0 ? TimeUnit.DAYS.toNanos(1) : random.nextInt(900_000);
    String login = pick("a", "b");
    int earlier = ++step - random.nextInt(14);
    String id = " cl_ord_id=" + (random.nextInt(15) == 0 ? earlier : step);
    String symbol = " instrument=" + SYMBOLS.get(random.nextInt(SYMBOLS.size()));
    String terms =
        " quantity=" + (1 + random.nextInt(9)) + " price=" + pick("99.75", "100", "100.25");
    String side = " side=" + pick("buy", "sell");
    String trade = " reason=test trade_id=" + (1 + random.nextInt(1 + step / 6));
    switch (random.nextInt(30)) {
      case 0, 1 -> logOn(login, random.nextBoolean(), "");
      case 2 -> fix(Kind.FIX_DISCONNECT, login, "next_in=1");
      case 3, 4 -> request(login, "msg=F orig_cl_ord_id=" + earlier + id);
      case 5, 6, 7, 8 -> request(login, "msg=G orig_cl_ord_id=" + earlier + id + terms);
      case 9 -> request(login, "msg=H cl_ord_id=" + earlier);
      case 10 -> request(login, pick("msg=AF request_id=r", "msg=q") + " scope=1" + symbol + id);
      case 11 ->
          request(
              login,
              "msg=s type=limit cross_id="
                  + earlier
                  + " contra_cl_ord_id=s"
                  + step
                  + " contra_quantity=1"
                  + id
                  + symbol
                  + terms);
      case 12 ->
          request(login, "msg=V subscribe=1 types=012 incremental=true symbols=AAH20 request_id=m");
      case 13, 14 ->
          apply(command(Kind.REQUEST, login, "action=new id=w" + step + symbol + side + terms));
      case 15 -> {
        apply(command(Kind.REQUEST, "op", "action=allege-error" + trade));
        apply(
            command(
                Kind.REQUEST,
                "op",
                pick("action=cancel-trade", "action=adjust-trade price=99") + trade));
      }
      case 16 ->
          apply(
              command(
                  Kind.REQUEST,
                  "op",
                  "action=phase instrument=AAH20 phase=" + pick("open", "open", "open", "halted")));
      case 17 ->
          request(
              login,
              "msg=D type=stop-limit stop_price=100.25 side=buy quantity=3 price=100.25"
                  + id
                  + symbol);
      default ->
          request(
              login,
              "msg=D type=limit resent="
                  + random.nextBoolean()
                  + pick(" tif=day", " tif=gtc", " tif=ioc", " tif=gtd expires=2020-01-09")
                  + id
                  + symbol
                  + side
                  + terms);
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
  public void fixMessage(FixLink link, FixMessage message) {
    String body = message.body().replace('\u0001', '|');
    said.add(
        "FIX.4."
            + link.connection()
            + "|35="
            + message.type()
            + "|34="
            + message.sequence()
            + "|"
            + body);
  }

  void request(String login, String fields) throws IOException {
    fix(Kind.FIX_REQUEST, login, fields);
  }

  /** The login {@code b} speaks 4.2. */
  private void fix(Kind kind, String login, String fields) throws IOException {
    int minor = login.equals("b") ? 2 : 4;
    apply(command(kind, login, fields + " version=FIX.4." + minor + " connection=" + minor));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
