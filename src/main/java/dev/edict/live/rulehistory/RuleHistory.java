package dev.edict.live.rulehistory;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.log.SnapshotItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Every edition that the venue has run, and those that were proposed. */
public final class RuleHistory {
  /**
   * The venue began to follow an edition.
   *
   * @param subject the pack that was suspended or resumed, or the packs that were approved
   */
  public record Activation(
      int number,
      long timeNs,
      String digest,
      String action,
      String subject,
      String user,
      String reason) {
    public ObjectNode json() {
      return Documents.object()
          .put("number", number)
          .put("time", Documents.time(timeNs))
          .put("digest", digest)
          .put("action", action)
          .put("subject", subject)
          .put("user", user)
          .put("reason", reason);
    }
  }

  /**
   * An edition that passed every step, and waits for a second person.
   *
   * @param base the edition that it was compared with
   * @param effective the first trade date that it changes; empty if it changes none
   * @param report JSON: the results of the steps
   */
  public record Proposal(
      long timeNs,
      String digest,
      String base,
      String author,
      String packs,
      String reason,
      String effective,
      String report) {}

  private static final int MOST_PROPOSALS = 20;
  private static final int MOST_PREPARED = 8;

  private final Map<String, StoredRulebook> editions = new TreeMap<>();
  private final List<Activation> activations = new ArrayList<>();
  private final Map<String, Proposal> proposals = new LinkedHashMap<>();
  private final Set<String> prepared = new LinkedHashSet<>();

  public StoredRulebook current() {
    return stored(activations.get(activations.size() - 1).digest);
  }

  public List<Activation> activations() {
    return List.copyOf(activations);
  }

  public List<Proposal> proposals() {
    return List.copyOf(proposals.values());
  }

  public StoredRulebook stored(String digest) {
    StoredRulebook stored = editions.get(digest);
    if (stored == null) {
      throw Refused.notFound("the venue holds no rule set " + digest);
    }
    return stored;
  }

  /** Takes a whole digest, or at least its first eight digits. */
  public Proposal proposal(String digest) {
    List<Proposal> found =
        proposals.values().stream().filter(one -> one.digest.startsWith(digest)).toList();
    if (digest.length() < 8 || found.size() != 1) {
      throw Refused.notFound(
          "no staged rule set has the digest `" + digest + "`; give at least its first 8 digits");
    }
    return found.get(0);
  }

  public void prepare(StoredRulebook stored) {
    editions.put(stored.digest(), stored);
    prepared.remove(stored.digest());
    prepared.add(stored.digest());
    if (prepared.size() > MOST_PREPARED) {
      prepared.remove(prepared.iterator().next());
      forgetUnused();
    }
  }

  public void propose(Proposal proposal) {
    Proposal earlier = proposals.get(proposal.digest);
    if (earlier != null && !earlier.author.equals(proposal.author)) {
      // Else its first author could have a colleague stage it again, and then approve it.
      throw Refused.conflict(
          "already-staged", earlier.author + " has already staged this rule set");
    }
    if (earlier == null && proposals.size() >= MOST_PROPOSALS) {
      throw Refused.conflict(
          "too-many-staged", MOST_PROPOSALS + " rule sets are staged; withdraw one first");
    }
    proposals.put(proposal.digest, proposal);
  }

  public void close(Proposal proposal) {
    proposals.remove(proposal.digest);
  }

  public Activation activate(
      long timeNs,
      StoredRulebook stored,
      String action,
      String subject,
      String user,
      String reason) {
    editions.put(stored.digest(), stored);
    Activation activation =
        new Activation(
            activations.size() + 1, timeNs, stored.digest(), action, subject, user, reason);
    activations.add(activation);
    return activation;
  }

  private void forgetUnused() {
    Set<String> used = new HashSet<>(prepared);
    used.addAll(proposals.keySet());
    activations.forEach(activation -> used.add(activation.digest));
    editions.keySet().retainAll(used);
  }

  public void save(SnapshotItem.Writer out) throws IOException {
    for (StoredRulebook stored : editions.values()) {
      out.write("edition", stored.text());
    }
    for (String digest : prepared) {
      out.write("prepared", digest);
    }
    for (Activation a : activations) {
      out.write("activation", a.timeNs, a.digest, a.action, a.subject, a.user, a.reason);
    }
    for (Proposal p : proposals.values()) {
      out.write(
          "proposal",
          p.timeNs,
          p.digest,
          p.base,
          p.author,
          p.packs,
          p.reason,
          p.effective,
          p.report);
    }
  }

  public boolean restore(SnapshotItem in) {
    switch (in.kind()) {
      case "edition" -> {
        StoredRulebook stored = StoredRulebook.parse(in.text());
        editions.put(stored.digest(), stored);
      }
      case "prepared" -> prepared.add(in.text());
      case "activation" ->
          activate(in.number(), stored(in.text()), in.text(), in.text(), in.text(), in.text());
      case "proposal" ->
          propose(
              new Proposal(
                  in.number(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.text()));
      default -> {
        return false;
      }
    }
    return true;
  }
}
