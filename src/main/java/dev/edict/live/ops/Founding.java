package dev.edict.live.ops;

import dev.edict.core.EnumNames;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.live.access.Access;
import dev.edict.live.access.Role;
import dev.edict.live.log.Command;
import dev.edict.live.log.LogVersion;
import dev.edict.live.log.Refused;
import dev.edict.live.node.DataFolder;
import dev.edict.live.node.Node;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.participants.Participants;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Times;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a new venue its first rules and users. A token is on disk before its hash is in the log, so
 * a crash between the two locks nobody out.
 */
public final class Founding {
  private static final Map<String, Role> USERS =
      new TreeMap<>(
          Map.of(
              "author",
              Role.AUTHOR,
              "operator",
              Role.OPERATOR,
              "trader-1",
              Role.TRADER,
              "trader-2",
              Role.TRADER));

  private final Node node;
  private final Path tokens;
  private final Path drafts;

  public Founding(Node node, Path data) {
    this.node = node;
    tokens = data.resolve(DataFolder.TOKENS);
    drafts = data.resolve(DataFolder.TOKENS + ".new");
  }

  /**
   * Returns false if another node was first.
   *
   * @param clock the time at which a rehearsal starts; null for the real time
   */
  public boolean found(RuleFiles files, String participants, @Nullable String clock)
      throws IOException {
    Policy policy = Rulebook.load(files).policy();
    StoredRulebook stored = StoredRulebook.of(policy);
    node.rulebooks().of(stored);
    Participants known =
        participants.isBlank()
            ? Participants.NONE
            : Participants.read(
                new SourceFile("participants.yaml", participants), policy.fields(), warning -> {});
    Command command =
        Command.of(
            Command.Kind.FOUND,
            "",
            "version",
            LogVersion.CURRENT,
            "participants",
            participants,
            "users",
            String.join(",", USERS.keySet()));
    TradingCalendar calendar = policy.venue().calendar();
    long timeNs =
        clock == null
            ? TradingCalendar.nanos(Instant.now())
            : time("--clock", clock, calendar.zone());
    policy.startOf(calendar.tradeDate(timeNs));
    if (clock != null) {
      command.fields().put("clock", Long.toString(timeNs));
    }
    for (Map.Entry<String, Role> user : USERS.entrySet()) {
      Access.firmOf(user.getKey(), known);
      command.fields().put(user.getKey() + ".roles", EnumNames.of(user.getValue()));
      command.fields().put(user.getKey() + ".hash", draft(user.getKey()));
    }
    try {
      node.call(command.carrying(stored.text()));
      return true;
    } catch (Refused e) {
      if (!e.code().equals("founded")) {
        throw e;
      }
      return false;
    }
  }

  /** Marks the place in an older version's log at which this one took over. */
  public void upgrade() {
    if (!node.read(machine -> machine.version().isCurrent())) {
      node.call(Command.of(Command.Kind.UPGRADE, "", "version", LogVersion.CURRENT));
    }
  }

  /**
   * For a token that was lost. Whoever can start the node may do this, and the audit trail shows
   * it.
   */
  public void replaceToken(String user) throws IOException {
    if (node.read(machine -> machine.access().user(user)) == null) {
      throw new InputException("--new-token", "there is no user `" + user + "`");
    }
    node.call(
        Command.of(
            Command.Kind.NEW_TOKEN,
            "",
            "name",
            user,
            "hash",
            draft(user),
            "reason",
            "serve --new-token"));
  }

  /** Puts in place the tokens that the log took, and deletes the rest. */
  public void publishTokens() throws IOException {
    if (!Files.isDirectory(drafts)) {
      return;
    }
    try (Stream<Path> files = Files.list(drafts)) {
      for (Path file : files.toList()) {
        String hash = Secrets.hash(Files.readString(file).strip());
        if (node.read(machine -> machine.access().withTokenHash(hash)) != null) {
          DataFolder.createPrivate(tokens);
          Files.move(file, tokens.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
    DataFolder.deleteTree(drafts);
  }

  /** Reads a time as an order file would. */
  public static long time(String where, String text, ZoneId zone) {
    try {
      return new Times(zone).parse(text);
    } catch (BadValue e) {
      throw new InputException(e.at(where, 0, 0, ""));
    }
  }

  private String draft(String user) throws IOException {
    DataFolder.createPrivate(drafts);
    Path file = drafts.resolve(user);
    if (!Files.exists(file)) {
      DataFolder.writePrivate(file, Secrets.fresh());
    }
    return Secrets.hash(Files.readString(file).strip());
  }
}
