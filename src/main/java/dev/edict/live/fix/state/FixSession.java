package dev.edict.live.fix.state;

import static java.util.Objects.requireNonNull;

import dev.edict.live.log.SnapshotItem;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One login's session in one version of FIX. Its sequence numbers and its reports are part of the
 * replicated state, so a client can carry on at any node, and nothing is sent that the log does not
 * hold.
 */
final class FixSession {
  /** How many reports are kept for resending, beyond those made while the client was away. */
  static final int KEPT = 100_000;

  final String login;
  final String version;
  final boolean is42;
  private final String key;
  private final Deque<FixMessage> reports = new ArrayDeque<>();
  private final FixSessions desk;
  int nextIn = 1;
  @Nullable FixLink link;
  boolean cancelOnDisconnect;

  /** Whether its Logon has been answered, so that other messages may follow. */
  boolean live;

  private int nextOut = 1;
  private int firstUnsent = 1;
  private long sinceLogon;
  private long executions;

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

  /** After a reset, the reports that were never sent follow the Logon under new numbers. */
  void answerLogon(String body, boolean reset) {
    List<FixMessage> missed = reset && !live ? stored(firstUnsent, Integer.MAX_VALUE) : List.of();
    if (reset) {
      reports.clear();
      nextOut = 1;
    }
    live = true;
    sinceLogon = -missed.size();
    sendAdmin("A", body);
    missed.forEach(message -> report(message.type(), message.body()));
  }

  /** {@code unsentFrom} is the first number that the gateway could not write, or 0. */
  void unlink(int unsentFrom) {
    if (live) {
      firstUnsent = unsentFrom == 0 ? nextOut : unsentFrom;
    }
    live = false;
    link = null;
  }

  List<FixMessage> stored(int from, int to) {
    return reports.stream().filter(one -> one.sequence() >= from && one.sequence() <= to).toList();
  }

  private FixMessage number(String type, String body) {
    return new FixMessage(nextOut++, desk.clusterNs(), type, body);
  }

  private void deliver(FixMessage message) {
    desk.observer.fixMessage(requireNonNull(link), message);
  }

  void save(SnapshotItem.Writer out) throws IOException {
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
        cancelOnDisconnect);
    if (link != null) {
      out.write("fix-link", key(), link.gateway(), link.connection(), link.channel(), link.node());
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
      }
    }
  }
}
