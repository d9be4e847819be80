package dev.edict.live.demo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.live.log.Command;
import dev.edict.live.log.Refused;
import dev.edict.live.node.DataFolder;
import dev.edict.live.node.Node;
import dev.edict.live.ops.ParticipantChanges;
import dev.edict.live.ops.RuleChanges;
import dev.edict.live.ops.Secrets;
import dev.edict.live.record.RecordEntry;
import dev.edict.live.record.RecordQuery;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.TradingCalendar;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives a new venue simulated traders and a staged draft. Each step is an ordinary command, so the
 * log and the audit trail show it. It never trades on a venue that did not start as a demo.
 */
public final class Demo {
  /** Sets up the markets and stages the draft. Nobody holds its token. */
  private static final String HOST = "demo";

  /** An operator who also trades, so that one sign-in can approve the draft and then try it. */
  private static final String VISITOR = "visitor";

  private static final String REASON = "serve --demo";

  /** So many requests come before the draft is staged, to give its impact something to show. */
  private static final int WARM_UP = 300;

  private final DemoConfig script;

  private Demo(DemoConfig script) {
    this.script = script;
  }

  /** Reads the folder's {@code demo.yaml}. Throws {@link InputException}. */
  public static Demo read(Path folder) {
    return new Demo(DemoConfig.read(folder));
  }

  /** The rules that the demo's venue starts with. */
  public RuleFiles over(RuleFiles files) {
    if (!files.venue().equals(script.venue())) {
      throw new InputException(
          "--demo",
          "the demo is for the venue `" + script.venue() + "`, not `" + files.venue() + "`");
    }
    return files.withDrafts(script.packs());
  }

  /**
   * Sets the venue up if this is its first start, and leaves the traders running until the thread
   * that it returns is interrupted. In a cluster they run on whichever node leads.
   */
  public Thread start(Node node, boolean firstStart, Path data, Consumer<String> notes)
      throws IOException {
    SimulatedTraders crowd = new SimulatedTraders(node, script);
    Path token = data.resolve(DataFolder.TOKENS).resolve(VISITOR);
    if (firstStart) {
      addUsers(node, token);
      openMarkets(node, crowd);
      stage(node, notes);
    }
    if (isDemo(node) && Files.exists(token)) {
      notes.accept(
          "  Demo     open the HTTP address in a browser, and sign in with the token in " + token);
    } else if (!isDemo(node) && node.layout().isAlone()) {
      notes.accept(
          "The venue in "
              + data
              + " is not a demo, so --demo changed nothing; give a new folder with --data.");
    }
    Thread traders = new Thread(() -> trade(node, crowd), "demo-traders");
    traders.setDaemon(true);
    traders.start();
    return traders;
  }

  /** The audit trail remembers the set-up, even once its users are revoked. */
  private static boolean isDemo(Node node) {
    RecordQuery query = new RecordQuery();
    query.kinds = Set.of(RecordEntry.AUDIT);
    boolean[] found = {false};
    node.record().writer().catchUp(TimeUnit.MINUTES.toMillis(1));
    try {
      node.record()
          .reader()
          .scan(
              query,
              one -> {
                JsonNode entry = one.entry().json();
                found[0] =
                    entry.path("user").asText().equals(HOST)
                        && entry.path("reason").asText().equals(REASON);
                return !found[0];
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found[0];
  }

  private void addUsers(Node node, Path token) throws IOException {
    addUser(node, "operator", HOST, "author,operator", Secrets.fresh());
    node.call(
        new ParticipantChanges(node)
            .adding(HOST, SourceFile.read(script.participants()).text(), false, REASON));
    script.traders().forEach(trader -> addUser(node, HOST, trader, "trader", Secrets.fresh()));
    String secret = Secrets.fresh();
    DataFolder.writePrivate(token, secret);
    // The host stages the draft, so nobody that it made could approve it.
    addUser(node, "operator", VISITOR, "operator,trader,compliance", secret);
  }

  private static void addUser(Node node, String actor, String name, String roles, String secret) {
    node.call(
        Command.of(
            Command.Kind.ADD_USER,
            actor,
            "name",
            name,
            "roles",
            roles,
            "hash",
            Secrets.hash(secret),
            "reason",
            REASON));
  }

  private void openMarkets(Node node, SimulatedTraders crowd) {
    for (DemoConfig.Listing market : script.markets()) {
      operate(node, market, "settle", "price", market.price().toPlainString());
      if (!market.phase().isEmpty()) {
        operate(node, market, "phase", "phase", market.phase());
      }
      crowd.seed(market);
    }
    for (int i = 0; i < WARM_UP; i++) {
      crowd.act();
    }
  }

  private static void operate(
      Node node, DemoConfig.Listing market, String action, String column, String value) {
    node.call(
        Command.of(
            Command.Kind.REQUEST,
            HOST,
            "action",
            action,
            "instrument",
            market.instrument(),
            column,
            value,
            "reason",
            REASON));
  }

  private void stage(Node node, Consumer<String> notes) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> found = Files.list(script.draft())) {
      for (Path file : found.toList()) {
        files.put("draft/" + file.getFileName(), dated(SourceFile.read(file).text(), node));
      }
    }
    com.fasterxml.jackson.databind.JsonNode report =
        new RuleChanges(node).stage(HOST, files, script.draftReason());
    if (!report.path("passed").asBoolean()) {
      notes.accept(
          "The demo's draft is not staged, since it failed at its "
              + report.path("failed_step").asText()
              + " under these rules.");
    }
  }

  /** Moves the draft's dates to the venue's present. */
  private String dated(String text, Node node) {
    TradingCalendar calendar = node.read(machine -> machine.market().calendar());
    LocalDate today = node.read(machine -> machine.market().tradeDate());
    return Pattern.compile("\\d{4}-\\d\\d-\\d\\d")
        .matcher(text)
        .replaceAll(
            date -> {
              Long ahead = script.draftDates().get(date.group());
              return ahead == null
                  ? date.group()
                  : Stream.iterate(today, day -> day.plusDays(1))
                      .filter(calendar::isTradeDate)
                      .skip(ahead)
                      .findFirst()
                      .orElseThrow()
                      .toString();
            });
  }

  private void trade(Node node, SimulatedTraders crowd) {
    boolean demo = false;
    while (!Thread.currentThread().isInterrupted() && !node.failure().isDone()) {
      LockSupport.parkNanos(script.pauseNs());
      if (node.obstacle() == null && node.role().equals("leader")) {
        demo = demo || isDemo(node);
        if (!demo && node.layout().isAlone()) {
          return;
        } else if (demo) {
          act(crowd);
        }
      }
    }
  }

  private static void act(SimulatedTraders crowd) {
    try {
      crowd.act();
    } catch (Refused turnedDown) {
      // An operator has revoked this trader, or the node has lost its majority. The rest go on.
    }
  }
}
