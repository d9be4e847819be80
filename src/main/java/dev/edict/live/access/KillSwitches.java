package dev.edict.live.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.live.log.Documents;
import dev.edict.live.log.SnapshotItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The traders and firms that may send nothing but cancels, until somebody lifts the switch. */
public final class KillSwitches {
  /** The reason that a refusal gives. */
  public static final String REASON = "kill-switch";

  private static final Set<String> BARRED = Set.of("new", "amend", "cross", "rfq");

  /** What a switch stops. */
  public enum Scope {
    FIRM,
    TRADER
  }

  /**
   * One pull of a switch. An operator's and a clearing member's stand side by side, so that the
   * member cannot lift the operator's.
   *
   * @param member the clearing member that pulled it; empty for an operator
   */
  public record Kill(
      Scope scope, String name, String member, String user, long timeNs, String reason) {
    public String subject() {
      return EnumNames.of(scope) + " " + name;
    }

    public ObjectNode json() {
      return Documents.object()
          .put("scope", EnumNames.of(scope))
          .put("name", name)
          .put("by", member.isEmpty() ? "operator" : "clearing-member")
          .put("user", user)
          .put("time", Documents.time(timeNs))
          .put("reason", reason);
    }
  }

  private final List<Kill> standing = new ArrayList<>();

  /** Oldest first. */
  public List<Kill> all() {
    return List.copyOf(standing);
  }

  public List<Kill> on(Scope scope, String name) {
    return standing.stream().filter(kill -> kill.scope == scope && kill.name.equals(name)).toList();
  }

  /** A second pull by the same hand leaves the first standing. */
  public Kill pull(Kill kill) {
    for (Kill earlier : on(kill.scope, kill.name)) {
      if (earlier.member.equals(kill.member)) {
        return earlier;
      }
    }
    standing.add(kill);
    return kill;
  }

  public void lift(List<Kill> kills) {
    standing.removeAll(kills);
  }

  /** Why the firm may not send this row of an order file now; null if it may. */
  public @Nullable String bar(Map<String, String> row, String firm) {
    return bar(row.getOrDefault("action", ""), row, firm);
  }

  /** The same, for a row whose action may be spelt another way. */
  public @Nullable String bar(String action, Map<String, String> row, String firm) {
    if (standing.isEmpty() || !BARRED.contains(action)) {
      return null;
    }
    for (Kill kill : standing) {
      if (kill.scope == Scope.FIRM
          ? kill.name.equals(firm)
          : kill.name.equals(row.get("trader")) || kill.name.equals(row.get("contra_trader"))) {
        return (kill.member.isEmpty() ? "an operator" : "the clearing member " + kill.member)
            + " has stopped the "
            + kill.subject();
      }
    }
    return null;
  }

  void save(SnapshotItem.Writer out) throws IOException {
    for (Kill kill : standing) {
      out.write(
          "kill-switch",
          kill.scope.name(),
          kill.name,
          kill.member,
          kill.user,
          kill.timeNs,
          kill.reason);
    }
  }

  boolean restore(SnapshotItem in) {
    if (!in.kind().equals("kill-switch")) {
      return false;
    }
    standing.add(
        new Kill(
            Scope.valueOf(in.text()), in.text(), in.text(), in.text(), in.number(), in.text()));
    return true;
  }
}
