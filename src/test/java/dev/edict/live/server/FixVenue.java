package dev.edict.live.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.ops.ApiClient;
import dev.edict.policy.RuleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A venue for one class of FIX tests. Each test takes logins and books of its own from it. */
final class FixVenue extends Site implements AutoCloseable {
  static final String V42 = "FIX.4.2";
  static final String V44 = "FIX.4.4";

  private static final String PARTICIPANTS =
      """
      companies:
        NORTH: {clearing_member: CLEAR}
        EAST: {clearing_member: CLEAR}
        SOUTH: {clearing_member: OTHER}
        CLEAR: {}
      traders:
        ann: {company: NORTH}
        amy: {company: NORTH}
        eve: {company: EAST}
        sam: {company: SOUTH}
        risk: {company: CLEAR}
      """;

  /**
   * Coffee is held for an hour and a currency for a moment, and cotton's spreads trade with their
   * legs.
   */
  private static final String PACK =
      """
      id: for-fix
      version: 1
      title: Holds and implied orders
      source: A test
      changes:
        - {from: 2025-01-02, where: {product: [KC]}, cite: Test, set: {pop.delay: 1h}}
        - {from: 2025-01-02, where: {product: [AUD]}, cite: Test, set: {pop.delay: 3s}}
        - from: 2025-01-02
          where: {product: [CT], kind: [future, spread]}
          cite: Test
          set: {implied.enabled: true}
      """;

  private final Settings settings;
  private final List<FixPeer> peers = new ArrayList<>();
  private Server server;
  private int books;

  FixVenue(Path folder, Path... morePacks) throws IOException {
    super(folder.resolve("data"));
    Path pack = Files.createDirectory(folder.resolve("pack"));
    Files.writeString(pack.resolve("pack.yaml"), PACK);
    List<Path> packs = Stream.concat(Stream.of(pack), Stream.of(morePacks)).toList();
    settings =
        new Settings(data, () -> RuleFiles.read(Path.of("policies"), null).withDrafts(packs));
    settings.clock = "2025-09-03T01:00:00";
    settings.participants = () -> PARTICIPANTS;
    server = new Server(settings).awaitOpen();
  }

  /** A new login, not yet connected. */
  FixPeer login(String version, String trader) {
    String name = "L" + peers.size();
    return peer(version, name, done("add-login", name, "--trader", trader).strip());
  }

  FixPeer loggedOn(String trader) throws Exception {
    return login(V44, trader).logOn();
  }

  FixPeer peer(String version, String name, String password) {
    FixPeer peer = new FixPeer(version, name, password, () -> server.fixPort());
    peers.add(peer);
    return peer;
  }

  /** An unused future, anchored at 20. */
  String book(String product) {
    String symbol = product + "HKNV".charAt(books % 4) + (27 + books++ / 4);
    done("anchor", symbol, "20");
    return symbol;
  }

  /** Adds a trader's user, and gives its API. */
  ApiClient user(String trader) {
    return withToken(done("add-user", trader, "--role", "trader").strip());
  }

  /** Each resting order's id, price and quantity. */
  List<String> live(String symbol) {
    JsonNode all = as("operator").get("/api/orders?trader=*&instrument=" + symbol);
    return brief(all, "id", "price", "quantity");
  }

  void pass(Duration time) {
    Instant now = Instant.parse(as("operator").get("/api/status").get("time").asText());
    done("clock", now.plus(time).toString());
  }

  String nodeLog() throws IOException {
    Path file = data.resolve("node.log");
    return Files.exists(file) ? Files.readString(file) : "";
  }

  void restart() {
    server.close();
    server = new Server(settings).awaitOpen();
  }

  @Override
  public void close() throws IOException {
    for (FixPeer peer : peers) {
      peer.close();
    }
    server.close();
  }
}
