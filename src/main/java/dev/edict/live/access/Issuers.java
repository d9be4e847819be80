package dev.edict.live.access;

import dev.edict.live.log.SnapshotItem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Whose hands each user's token has been through. Whoever made a user, or issued its token, could
 * act as it, and so could anybody who could act as them.
 */
public final class Issuers {
  private final Map<String, Set<String>> makers = new TreeMap<>();
  private final Map<String, Set<String>> tokenIssuers = new TreeMap<>();

  /** By digest, as at the staging, so that a later token or revocation clears nobody. */
  private final Map<String, Set<String>> stagers = new TreeMap<>();

  /** Those who could act as the user, beside itself. */
  public Set<String> behind(String user) {
    Set<String> all = new TreeSet<>(makers.getOrDefault(user, Set.of()));
    all.addAll(tokenIssuers.getOrDefault(user, Set.of()));
    all.remove(user);
    return all;
  }

  public void made(String user, String by) {
    makers.put(user, hands(by));
    tokenIssuers.remove(user);
  }

  /** {@code by} is empty for a node's command line, whose tokens no user has seen. */
  public void issued(String user, String by) {
    tokenIssuers.put(user, by.isEmpty() ? Set.of() : hands(by));
  }

  public void staged(String digest, String author) {
    stagers.computeIfAbsent(digest, unused -> new TreeSet<>()).addAll(hands(author));
  }

  public void closed(String digest) {
    stagers.remove(digest);
  }

  /** Why these two could be one person; null if they could not. */
  public @Nullable String link(String digest, String author, String approver) {
    if (stagers.getOrDefault(digest, Set.of()).contains(approver)) {
      return madeBy(approver, author);
    }
    return behind(approver).contains(author) ? madeBy(author, approver) : null;
  }

  /** Learns from the trail of a venue that did not keep this. */
  public void recall(List<AuditTrail.Entry> trail, String node) {
    for (AuditTrail.Entry entry : trail) {
      String name = entry.subject().split(" ", 2)[0];
      if (entry.action().equals("add-user")) {
        made(name, entry.user());
      } else if (entry.action().equals("new-token")) {
        issued(name, entry.user().equals(node) ? "" : entry.user());
      }
    }
  }

  private static String madeBy(String maker, String user) {
    return maker
        + " made the user "
        + user
        + " or issued its token, directly or through another user";
  }

  private Set<String> hands(String user) {
    Set<String> all = behind(user);
    all.add(user);
    return all;
  }

  void save(SnapshotItem.Writer out) throws IOException {
    save(out, "makers", makers);
    save(out, "token-issuers", tokenIssuers);
    save(out, "stagers", stagers);
  }

  private static void save(SnapshotItem.Writer out, String kind, Map<String, Set<String>> all)
      throws IOException {
    for (Map.Entry<String, Set<String>> one : all.entrySet()) {
      out.write(kind, one.getKey(), String.join("\n", one.getValue()));
    }
  }

  boolean restore(SnapshotItem in) {
    Map<String, Set<String>> all =
        switch (in.kind()) {
          case "makers" -> makers;
          case "token-issuers" -> tokenIssuers;
          case "stagers" -> stagers;
          default -> null;
        };
    if (all != null) {
      all.put(in.text(), new TreeSet<>(in.text().lines().toList()));
    }
    return all != null;
  }
}
