package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixMessage;
import dev.edict.live.fix.state.RetiredReports;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.record.RecordQuery;
import dev.edict.live.record.RecordReader;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds a session's reports for a resend: recent ones in the state, and older ones in the record.
 */
final class KeptReports {
  private static final int MOST_FROM_THE_RECORD = 100_000;
  private static final long PATIENCE_MS = 5_000;

  private record Held(List<FixMessage> recent, RetiredReports retired) {}

  private KeptReports() {}

  /** Oldest first. What the record cannot give is noted in the node's log, and gap-filled. */
  static List<FixMessage> between(Node node, Logon logon, int from, int until) {
    Held held =
        node.read(
            machine ->
                new Held(
                    machine.fix().stored(logon.login, logon.version, from, until - 1),
                    machine.fix().retired(logon.login, logon.version)));
    if (from >= held.retired.until()) {
      return held.recent;
    }
    NavigableMap<Integer, FixMessage> all = new TreeMap<>();
    RecordQuery query = new RecordQuery();
    query.kinds = Set.of(RetiredReports.KIND);
    query.id = held.retired.id();
    query.newestFirst = true;
    try {
      node.record().writer().catchUp(PATIENCE_MS);
      RecordReader.requireRead(
          node.record()
              .reader()
              .scan(
                  query,
                  found -> {
                    List<FixMessage> batch = RetiredReports.read(found.entry().json());
                    batch.stream()
                        .filter(one -> one.sequence() >= from && one.sequence() < until)
                        .forEach(one -> all.put(one.sequence(), one));
                    return all.size() < MOST_FROM_THE_RECORD
                        && batch.stream().allMatch(one -> one.sequence() > from);
                  }));
    } catch (IOException | Refused e) {
      node.nodeLog()
          .note(
              "FIX login " + logon.login + " was not sent all its old reports: " + e.getMessage());
    }
    held.recent.forEach(one -> all.put(one.sequence(), one));
    return List.copyOf(all.values());
  }
}
