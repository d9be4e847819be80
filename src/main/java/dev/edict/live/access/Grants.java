package dev.edict.live.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.log.SnapshotItem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The mode in which granting access takes a second operator, and the grants that wait for one. */
public final class Grants {
  /**
   * A command that one operator has asked for.
   *
   * @param subject what it grants, in words
   */
  public record Grant(long number, long timeNs, String subject, Command command) {
    public ObjectNode json() {
      return Documents.object()
          .put("grant", number)
          .put("time", Documents.time(timeNs))
          .put("asked_by", command.actor())
          .put("action", EnumNames.of(command.kind()))
          .put("subject", subject)
          .put("reason", command.text("reason"));
    }
  }

  private static final int MOST_WAITING = 100;

  private final Map<Long, Grant> waiting = new TreeMap<>();
  private boolean required;
  private long last;

  public boolean takeTwoOperators() {
    return required;
  }

  public void takeTwoOperators(boolean on) {
    required = on;
  }

  public List<Grant> waiting() {
    return List.copyOf(waiting.values());
  }

  public Grant ask(long timeNs, String subject, Command command) {
    if (waiting.size() >= MOST_WAITING) {
      throw Refused.conflict(
          "too-many-grants", MOST_WAITING + " grants wait; confirm or drop one first");
    }
    Grant grant = new Grant(++last, timeNs, subject, command);
    waiting.put(last, grant);
    return grant;
  }

  public Grant numbered(long number) {
    Grant grant = waiting.get(number);
    if (grant == null) {
      throw Refused.notFound("no grant " + number + " is waiting");
    }
    return grant;
  }

  public void close(Grant grant) {
    waiting.remove(grant.number);
  }

  /** Drops what a user asked for, and what was asked for it, since its name may be given again. */
  void forget(String user) {
    waiting
        .values()
        .removeIf(
            grant -> grant.command.actor().equals(user) || grant.command.text("name").equals(user));
  }

  void save(SnapshotItem.Writer out) throws IOException {
    if (required || last > 0) {
      out.write("grants", required, last);
    }
    for (Grant grant : waiting.values()) {
      ObjectNode fields = Documents.object();
      new TreeMap<>(grant.command.fields()).forEach(fields::put);
      out.write(
          "grant",
          grant.number,
          grant.timeNs,
          grant.subject,
          grant.command.kind().name(),
          grant.command.actor(),
          fields);
    }
  }

  boolean restore(SnapshotItem in) {
    switch (in.kind()) {
      case "grants" -> {
        required = in.flag();
        last = in.number();
      }
      case "grant" -> {
        Grant grant =
            new Grant(
                in.number(),
                in.number(),
                in.text(),
                Command.of(Command.Kind.valueOf(in.text()), in.text()));
        Documents.parse(in.text())
            .properties()
            .forEach(
                field -> grant.command.fields().put(field.getKey(), field.getValue().asText()));
        waiting.put(grant.number, grant);
      }
      default -> {
        return false;
      }
    }
    return true;
  }
}
