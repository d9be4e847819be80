package dev.edict.benchmarks.live;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import quickfix.ConfigError;
import quickfix.Group;
import quickfix.Message;

/** Sends seeded orders, replaces, cancels and crosses, whether or not it is logged on. */
final class FixTrader implements AutoCloseable {
  static final String SYMBOL = "SBH26";

  private final String login;
  private final Ledger ledger;
  private final SplittableRandom random;
  private final Initiator initiator;
  private final List<Message> sent = new ArrayList<>();

  /** When each request that has had no final answer was sent, by ClOrdID. */
  private final Map<String, Long> unanswered = new ConcurrentHashMap<>();

  private final Map<String, String> engineIds = new ConcurrentHashMap<>();
  private volatile long lastAnsweredNs = System.nanoTime();
  private int requests;

  FixTrader(String login, String password, List<InetSocketAddress> nodes, long seed, Ledger ledger)
      throws ConfigError {
    this.login = login;
    this.ledger = ledger;
    random = new SplittableRandom(seed);
    initiator = new Initiator(login, password, nodes, true, this::hear);
    initiator.start();
  }

  static String price(SplittableRandom random) {
    return BigDecimal.valueOf(2645 + random.nextInt(11), 2).toPlainString();
  }

  /** Whether a request that was sent after this moment has been answered. */
  boolean hasAnswerSince(long timeNs) {
    return lastAnsweredNs > timeNs;
  }

  int unanswered() {
    return unanswered.size();
  }

  void act() {
    int choice = sent.isEmpty() ? 0 : random.nextInt(100);
    String id = "c" + ++requests;
    if (choice < 65) {
      Message order =
          Initiator.message(
              "D",
              11,
              id,
              55,
              SYMBOL,
              54,
              1 + random.nextInt(2),
              40,
              2,
              59,
              1,
              38,
              1 + random.nextInt(9),
              44,
              price(random));
      sent.add(order);
      engineIds.put(id, login + ":" + id);
      send(order, id);
      return;
    }
    Message earlier = sent.get(Math.max(0, sent.size() - 1 - random.nextInt(30)));
    String earlierId = Initiator.field(earlier, 11);
    engineIds.put(id, login + ":" + earlierId);
    if (choice < 80) {
      send(Initiator.message("F", 11, id, 41, earlierId), id);
    } else if (choice < 92) {
      send(
          Initiator.message(
              "G", 11, id, 41, earlierId, 38, 1 + random.nextInt(9), 44, price(random)),
          id);
    } else if (choice < 98) {
      // An anxious client: the same order again, which must not make a second.
      Message again = (Message) earlier.clone();
      again.getHeader().setBoolean(97, random.nextBoolean());
      initiator.send(again);
    } else {
      cross(id);
    }
  }

  /** Sends a request that changes nothing. */
  void ping() {
    String id = "c" + ++requests;
    send(Initiator.message("F", 11, id, 41, "none"), id);
  }

  private void cross(String id) {
    Message cross = Initiator.message("s", 548, id, 55, SYMBOL, 40, 2, 44, price(random));
    for (String side : List.of("buy", "sell")) {
      Group group = new Group(552, 54, new int[] {54, 11, 38});
      group.setInt(54, side.equals("buy") ? 1 : 2);
      group.setString(11, id + side);
      group.setInt(38, 5);
      cross.addGroup(group);
      engineIds.put(id + side, login + ":" + id + "/" + side);
    }
    send(cross, id + "sell");
  }

  private void send(Message message, String id) {
    unanswered.put(id, System.nanoTime());
    initiator.send(message);
  }

  private void hear(Message message) {
    String clOrdId = Initiator.field(message, 11);
    String kind = Initiator.type(message).equals("9") ? "8" : Initiator.field(message, 150);
    if (Set.of("0", "4", "5", "8").contains(kind)) {
      Long sentNs = unanswered.remove(clOrdId);
      lastAnsweredNs = sentNs == null ? lastAnsweredNs : sentNs;
    }
    if (Set.of("0", "4", "5", "C", "F").contains(kind)) {
      String id = requireNonNull(engineIds.get(clOrdId));
      ledger.leaves(id, Long.parseLong(Initiator.field(message, 151)));
      switch (kind) {
        case "0" -> ledger.acknowledged(id);
        // A replace to no more than has filled ends the order, which the engine does by a cancel.
        case "5" ->
            ledger.reported(
                id, Initiator.field(message, 151).equals("0") ? "cancelled" : "amended");
        case "F" -> {
          ledger.reported(
              id, "trade " + Initiator.field(message, 527) + " " + Initiator.field(message, 32));
          ledger.filled(login, Long.parseLong(Initiator.field(message, 527)));
        }
        default -> ledger.reported(id, "cancelled");
      }
    }
  }

  @Override
  public void close() {
    initiator.close();
  }
}
