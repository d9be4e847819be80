package dev.edict.live.console;

import dev.edict.live.http.Call;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.ops.RuleQueries;
import dev.edict.live.rulehistory.RuleHistory;
import dev.edict.participants.Participants;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.tools.impact.Impact;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;

/**
 * Chooses the order file and the two rule sets of a what-if. It only reads the venue, and compiles
 * rulebooks of its own so that it cannot push the venue's out of their cache.
 */
final class WhatIf {
  private static final String EXAMPLE = "example:";

  /** The first rule set is the one in force, and has an empty id. */
  record Choices(List<String> examples, List<Choice> ruleSets, LocalDate firstDate) {}

  record Choice(String id, String name) {}

  private final Node node;
  private final Examples examples;

  /** A what-if shares the machine with matching, so one runs at a time. */
  private final Semaphore turn = new Semaphore(1);

  WhatIf(Node node, Examples examples) {
    this.node = node;
    this.examples = examples;
  }

  Choices choices() throws IOException {
    List<Choice> sets = new ArrayList<>(List.of(new Choice("", "In force")));
    for (RuleHistory.Proposal staged : node.read(machine -> machine.history().proposals())) {
      sets.add(new Choice(staged.digest(), "Staged: " + staged.packs()));
    }
    String present = node.read(machine -> machine.history().current().digest());
    Set<String> seen = new HashSet<>(Set.of(present));
    for (RuleHistory.Activation past : node.read(machine -> machine.history().activations())) {
      if (seen.add(past.digest())) {
        sets.add(new Choice(past.digest(), "Activation " + past.number()));
      }
    }
    examples
        .packs()
        .forEach(pack -> sets.add(new Choice(EXAMPLE + pack, "In force, with " + pack)));
    return new Choices(examples.orderFiles(), sets, inForce().policy().venue().firstDate());
  }

  SideBySide.Outcome run(Call call) throws IOException {
    String example = call.text("example");
    if (example.isEmpty() != call.body().hasNonNull("file")) {
      throw Refused.bad("bad-value", "give either `example` or `file`");
    }
    boolean shipped = !example.isEmpty();
    byte[] bytes =
        shipped ? examples.orderFile(example) : decode(call.body().path("file").asText());
    String name = shipped ? example : call.text("name").isEmpty() ? "file" : call.text("name");
    Participants participants =
        shipped ? examples.participants() : node.read(machine -> machine.market().participants());
    if (!turn.tryAcquire()) {
      throw Refused.unavailable("busy", "another what-if is running; try again in a moment");
    }
    try {
      return SideBySide.run(name, bytes, side(call, "first"), side(call, "second"), participants);
    } finally {
      turn.release();
    }
  }

  private Impact.Side side(Call call, String which) throws IOException {
    String id = call.text(which + "_rules");
    Choice choice =
        choices().ruleSets.stream()
            .filter(one -> one.id.equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    Refused.notFound(
                        "there is no rule set `"
                            + id
                            + "`; it may have been approved or withdrawn"));
    String date = call.text(which + "_as_of");
    LocalDate asOf = date.isEmpty() ? null : RuleQueries.date(which + "_as_of", date);
    Map<String, String> overrides = overrides(call.text(which + "_set"));
    StringBuilder name = new StringBuilder(choice.name);
    name.append(asOf == null ? ", on the file's own dates" : ", as of " + asOf);
    overrides.forEach(
        (parameter, value) -> name.append(", ").append(parameter).append('=').append(value));
    Rulebook rulebook =
        id.isEmpty() && overrides.isEmpty()
            ? inForce()
            : Rulebook.load(files(id).withOverrides(overrides));
    return new Impact.Side(name.toString(), rulebook, asOf);
  }

  private RuleFiles files(String id) throws IOException {
    RuleFiles present = inForce().policy().files();
    if (id.startsWith(EXAMPLE)) {
      return present.withDrafts(List.of(examples.pack(id.substring(EXAMPLE.length()))));
    }
    return id.isEmpty() ? present : node.read(machine -> machine.history().stored(id)).files();
  }

  private Rulebook inForce() {
    return new RuleQueries(node).current();
  }

  private static Map<String, String> overrides(String text) {
    Map<String, String> overrides = new TreeMap<>();
    for (String pair : text.split(";", -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        overrides.put(pair.substring(0, equals).strip(), pair.substring(equals + 1).strip());
      } else if (!pair.isBlank()) {
        throw Refused.bad(
            "bad-value", "write an override as NAME=VALUE, not `" + pair.strip() + "`");
      }
    }
    return overrides;
  }

  private static byte[] decode(String base64) {
    try {
      return Base64.getDecoder().decode(base64);
    } catch (IllegalArgumentException e) {
      throw Refused.bad("bad-value", "`file` is not Base64");
    }
  }
}
