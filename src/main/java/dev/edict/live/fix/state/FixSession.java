package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.live.log.SnapshotItem;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import quickfix.field.MsgType;
import quickfix.field.Text;

/**
 * One login's session in one version of FIX. Its sequence numbers and its reports are part of the
 * replicated state, so a client can carry on at any node, and nothing is sent that the log does not
 * hold.
 */
final class FixSession {
  /** How many reports are kept for resending, beyond those made while the client was away. */
  static final int KEPT = 100_000;

  /** A drop copy hears of orders that others go on sending, so what waits for it needs a bound. */
  static final int MOST_COPIES = 1_000_000;

  final String login;
  final String version;
  final boolean is42;
  private final String key;
  private final Deque<FixMessage> reports = new ArrayDeque<>();
  private final FixSessions desk;

  /**
   * Stretches of numbers, each up to but not including its value, that were never written and that
   * the client has not asked for since it logged on.
   */
  private final NavigableMap<Integer, Integer> owed = new TreeMap<>();

  int nextIn = 1;
  @Nullable FixLink link;
  boolean cancelOnDisconnect;
  boolean legFills;

  /** Whether its reports carry declared fields that a stock dictionary lacks. */
  boolean declaredFields;

  /** Whether its Logon has been answered, so that other messages may follow. */
  boolean live;

  /** When it last logged on or off, by the venue's clock; zero if that is not known. */
  long changedNs;

  private int nextOut = 1;
  private int firstUnsent = 1;
  private long sinceLogon;
  private long executions;

  /** How often its outgoing numbers have started again over those of retired reports. */
  private int numbering;

  private int retiredUntil;

  /** The next outgoing number as it stood when this trade date began. */
  private int dateBeganAt;

  FixSession(String login, String version, FixSessions desk) {
    this.login = login;
    this.version = version;
    this.desk = desk;
    key = key(login, version);
    is42 = version.equals("FIX.4.2");
  }

  static String key(String login, String version) {
    return login + " " + version;
  }

  String key() {
    return key;
  }

  int nextOut() {
    return nextOut;
  }

  String nextExecId() {
    return login + (is42 ? "-2-" : "-4-") + ++executions;
  }

  /** Numbers a message and keeps it, whether or not the client is there. */
  void report(String type, String body) {
    FixMessage message = number(type, body);
    reports.add(message);
    if (live) {
      deliver(message);
      if (++sinceLogon > KEPT) {
        while (reports.size() > KEPT) {
          reports.poll();
        }
      }
    } else if (reports.size() > MOST_COPIES && desk.isDropCopy(this)) {
      reports.poll();
    }
  }

  /** Sends market data, which is stale by the time of a resend and so is not kept. */
  void inform(String type, String body) {
    if (live) {
      deliver(number(type, body));
    }
  }

  void sendAdmin(String type, String body) {
    deliver(number(type, body));
  }

  /**
   * Sends a Logout that the client did not ask for, unless it is owed reports. Some engines count a
   * Logout whatever its number, and would then never ask for the first of those.
   */
  void logOut(String reason) {
    if (link != null && unwritten().isEmpty()) {
      sendAdmin(MsgType.LOGOUT, new FixBody().put(Text.FIELD, reason).toString());
    }
  }

  /** After a reset, the reports that were never sent follow the Logon under new numbers. */
  void answerLogon(String body, boolean reset) {
    List<FixMessage> missed = reset ? unwritten() : List.of();
    if (reset) {
      reports.clear();
      owed.clear();
      numberFrom(1);
    } else if (!live
        && firstUnsent < nextOut
        && desk.version.isCurrent()
        && !unwritten().isEmpty()) {
      // A client that never asks must not make this grow at each Logon.
      Map.Entry<Integer, Integer> last = owed.lastEntry();
      boolean adjoins = last != null && stored(last.getValue(), firstUnsent - 1).isEmpty();
      owed.put(adjoins ? requireNonNull(last).getKey() : firstUnsent, nextOut);
    }
    live = true;
    sinceLogon = -missed.size();
    sendAdmin(MsgType.LOGON, body);
    missed.forEach(message -> report(message.type(), message.body()));
  }

  /** The client has been sent again all that it lacked before this number. */
  void resent(int until) {
    Map.Entry<Integer, Integer> last = owed.lowerEntry(until);
    owed.headMap(until).clear();
    if (last != null && last.getValue() > until) {
      owed.put(until, last.getValue());
    }
  }

  /** For a session that is not connected. The reports that it is owed take the next numbers. */
  void renumber(int next) {
    List<FixMessage> missed = unwritten();
    Set<FixMessage> moving = new HashSet<>(missed);
    reports.removeIf(report -> report.sequence() >= next || moving.contains(report));
    owed.clear();
    numberFrom(next);
    firstUnsent = next;
    missed.forEach(message -> report(message.type(), message.body()));
  }

  RetiredReports retired() {
    return new RetiredReports(key + " " + numbering, retiredUntil);
  }

  /**
   * Hands the record the reports from before the date that has just ended, up to any that is owed.
   */
  void beginDate(long timeNs) {
    int until =
        Math.min(dateBeganAt, owed.isEmpty() ? live ? nextOut : firstUnsent : owed.firstKey());
    while (!reports.isEmpty() && reports.getFirst().sequence() < until) {
      List<FixMessage> batch = new ArrayList<>();
      while (batch.size() < RetiredReports.BATCH
          && !reports.isEmpty()
          && reports.getFirst().sequence() < until) {
        batch.add(reports.removeFirst());
      }
      retiredUntil = until;
      desk.observer.fixRetired(timeNs, retired().id(), () -> RetiredReports.write(batch));
    }
    dateBeganAt = nextOut;
  }

  private void numberFrom(int next) {
    nextOut = next;
    dateBeganAt = Math.min(dateBeganAt, next);
    if (next < retiredUntil) {
      numbering++;
      retiredUntil = 0;
    }
  }

  /** {@code unsentFrom} is the first number that the gateway could not write, or 0. */
  void unlink(int unsentFrom) {
    if (live) {
      firstUnsent = unsentFrom == 0 ? nextOut : unsentFrom;
    }
    live = false;
    link = null;
  }

  /** The kept reports that have never been written to a connection. */
  List<FixMessage> unwritten() {
    int tail = live ? Integer.MAX_VALUE : firstUnsent;
    int first = owed.isEmpty() ? tail : Math.min(tail, owed.firstKey());
    return stored(first, Integer.MAX_VALUE).stream()
        .filter(report -> report.sequence() >= tail || isOwed(report.sequence()))
        .toList();
  }

  List<FixMessage> stored(int from, int to) {
    // What is wanted is nearly always at the end.
    Deque<FixMessage> found = new ArrayDeque<>();
    for (Iterator<FixMessage> back = reports.descendingIterator(); back.hasNext(); ) {
      FixMessage report = back.next();
      if (report.sequence() < from) {
        break;
      } else if (report.sequence() <= to) {
        found.addFirst(report);
      }
    }
    return List.copyOf(found);
  }

  private boolean isOwed(int sequence) {
    Map.Entry<Integer, Integer> stretch = owed.floorEntry(sequence);
    return stretch != null && sequence < stretch.getValue();
  }

  private FixMessage number(String type, String body) {
    return new FixMessage(nextOut++, desk.clusterNs(), type, body);
  }

  private void deliver(FixMessage message) {
    desk.observer.fixMessage(requireNonNull(link), message);
  }

  /** All but its reports. */
  void saveState(SnapshotItem.Writer out) throws IOException {
    out.write(
        "fix-session",
        login,
        version,
        nextIn,
        nextOut,
        firstUnsent,
        sinceLogon,
        executions,
        live,
        cancelOnDisconnect,
        legFills,
        changedNs,
        numbering,
        retiredUntil,
        dateBeganAt,
        declaredFields);
    if (link != null) {
      out.write("fix-link", key(), link.gateway(), link.connection(), link.channel(), link.node());
    }
  }

  void save(SnapshotItem.Writer out) throws IOException {
    saveState(out);
    for (Map.Entry<Integer, Integer> stretch : owed.entrySet()) {
      out.write("fix-owed", key(), stretch.getKey(), stretch.getValue());
    }
    for (FixMessage report : reports) {
      out.write(
          "fix-report", key(), report.sequence(), report.sentNs(), report.type(), report.body());
    }
  }

  /** Takes one of its parts, after the key. */
  void restore(SnapshotItem in) {
    switch (in.kind()) {
      case "fix-link" -> link = new FixLink(in.number(), in.number(), in.number(), in.count());
      case "fix-owed" -> owed.put(in.count(), in.count());
      case "fix-report" ->
          reports.add(new FixMessage(in.count(), in.number(), in.text(), in.text()));
      default -> {
        nextIn = in.count();
        nextOut = in.count();
        firstUnsent = in.count();
        sinceLogon = in.number();
        executions = in.number();
        live = in.flag();
        cancelOnDisconnect = in.flag();
        legFills = in.flag();
        changedNs = in.number();
        numbering = in.count();
        retiredUntil = in.count();
        dateBeganAt = in.count();
        declaredFields = in.flag();
      }
    }
  }
}
