package dev.edict.live.ops;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.live.access.Access;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.rulehistory.RuleHistory;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.live.rulehistory.WayBack;
import dev.edict.policy.Rulebook;
import dev.edict.tools.check.Check;
import dev.edict.tools.check.Lock;
import dev.edict.tools.explain.Diff;
import dev.edict.tools.report.Records;
import dev.edict.tools.scenario.Result;
import dev.edict.tools.scenario.Results;
import dev.edict.tools.scenario.Scenarios;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;

/**
 * Stages, approves, suspends, resumes and rolls back. Every step that can fail runs here first, on
 * the caller's thread, and only what has passed goes into the log.
 */
public final class RuleChanges {
  /**
   * How an operator asks for a change.
   *
   * @param now allows it to alter the trade date that has begun
   * @param preview only says what it would do
   */
  public record Ask(String user, String reason, boolean now, boolean preview) {}

  private record Present(StoredRulebook stored, Rulebook rulebook, LocalDate today) {}

  private final Node node;
  private final Semaphore staging = new Semaphore(1, true);

  public RuleChanges(Node node) {
    this.node = node;
  }

  /**
   * Checks and compiles the files, runs their scenarios, and works out the diff, the impact and the
   * proof. The report's {@code passed} says whether the rule set is now staged.
   *
   * @param files each file's text by its path
   */
  public ObjectNode stage(String author, Map<String, String> files, String reason)
      throws IOException {
    staging.acquireUninterruptibly();
    try {
      return stage(author, new Upload(files), reason);
    } finally {
      staging.release();
    }
  }

  private ObjectNode stage(String author, Upload upload, String reason) throws IOException {
    Present present = present();
    StoredRulebook draft = upload.over(present.stored);
    ObjectNode report = Documents.object().put("passed", false);
    report.set("packs", Documents.strings(upload.changed()));
    if (!check(draft, present, report)) {
      return report.put("failed_step", "check");
    }
    if (!test(draft, upload.features(), report)) {
      return report.put("failed_step", "scenarios");
    }
    StoredRulebook stored = draft.renamed();
    Rulebook next = node.rulebooks().of(stored);
    Effect effect = Effect.of(present.rulebook, next, present.today);
    effect.addTo(report.put("passed", true));
    report.set("impact", RecordedImpact.of(node, present.rulebook, next, effect.fullest()));
    report.set("proof", DraftProof.of(present.rulebook, next, present.today, upload.features()));
    node.call(Command.of(Command.Kind.PREPARE, author).carrying(stored.text()));
    node.call(
        Command.of(
                Command.Kind.STAGE,
                author,
                "digest",
                stored.digest(),
                "base",
                present.stored.digest(),
                "packs",
                String.join(", ", upload.changed()),
                "reason",
                reason,
                "effective",
                Objects.toString(effect.effective(), ""))
            .carrying(report.toString()));
    return staged(stored.digest());
  }

  /** One line for each staged rule set. */
  public JsonNode staged() {
    Present present = present();
    return Documents.array(
        node.read(machine -> machine.history().proposals()), one -> summary(one, present));
  }

  /** The report that staging gave, with what approving it would cancel as the books now stand. */
  public ObjectNode staged(String digest) throws IOException {
    Present present = present();
    RuleHistory.Proposal proposal = node.read(machine -> machine.history().proposal(digest));
    ObjectNode report = (ObjectNode) Documents.parse(proposal.report());
    report.setAll(summary(proposal, present));
    StoredRulebook stored = node.read(machine -> machine.history().stored(proposal.digest()));
    Rulebook next = node.rulebooks().of(stored);
    Effect effect =
        new Effect(
            Diff.from(present.rulebook.policy(), next.policy(), present.today),
            present.today,
            null);
    ChangeSummary.addTo(report, present.stored, stored, effect.diffs());
    report.set(
        "barred", Documents.strings(node.read(machine -> barred(machine.access(), proposal))));
    return report.set("cancels", Preview.ofRules(node, next, effect));
  }

  /** The operators who may not approve it. */
  private static List<String> barred(Access access, RuleHistory.Proposal proposal) {
    return access.users().stream()
        .filter(user -> user.is(Role.OPERATOR))
        .map(User::name)
        .filter(name -> access.issuers().link(proposal.digest(), proposal.author(), name) != null)
        .toList();
  }

  public JsonNode approve(String digest, Ask ask) throws IOException {
    if (ask.preview) {
      return staged(digest);
    }
    // The cache may have let it go since it was staged, and the matching thread must not compile.
    node.rulebooks()
        .of(
            node.read(
                machine -> machine.history().stored(machine.history().proposal(digest).digest())));
    return node.call(
        Command.of(
            Command.Kind.APPROVE,
            ask.user,
            "digest",
            digest,
            "now",
            ask.now,
            "reason",
            ask.reason));
  }

  public JsonNode suspend(String pack, Ask ask) throws IOException {
    Present present = present();
    return change(
        Command.Kind.SUSPEND, present, present.stored.withSuspended(pack, true), pack, ask);
  }

  public JsonNode resume(String pack, Ask ask) throws IOException {
    Present present = present();
    return change(
        Command.Kind.RESUME, present, present.stored.withSuspended(pack, false), pack, ask);
  }

  /** Goes back to an earlier activation, by number or digest; if empty, one step further back. */
  public JsonNode rollBack(String to, Ask ask) throws IOException {
    Present present = present();
    List<RuleHistory.Activation> all = node.read(machine -> machine.history().activations());
    RuleHistory.Activation target =
        to.isEmpty()
            ? WayBack.from(all)
                .orElseThrow(
                    () ->
                        Refused.notFound(
                            all.size() == 1
                                ? "the venue has only ever had one rule set"
                                : "there is nothing further back; to go to another rule set in the history, name it"))
            : all.stream()
                .filter(
                    one ->
                        to.equals(Integer.toString(one.number()))
                            || (to.length() >= 8 && one.digest().startsWith(to)))
                .findFirst()
                .orElseThrow(
                    () -> Refused.notFound("the venue has never run a rule set `" + to + "`"));
    if (target.digest().equals(present.stored.digest())) {
      throw Refused.conflict("no-change", "that rule set is the one in force");
    }
    StoredRulebook stored = node.read(machine -> machine.history().stored(target.digest()));
    return change(Command.Kind.ROLL_BACK, present, stored, WayBack.subject(target), ask);
  }

  private JsonNode change(
      Command.Kind kind, Present present, StoredRulebook stored, String subject, Ask ask)
      throws IOException {
    dev.edict.tools.check.Check.Result checked = Check.run(stored.files());
    if (!checked.passed()) {
      throw Refused.conflict(
          "check-failed",
          "the packs that would be left do not pass the check, so nothing has changed:\n"
              + checked.problems().stream()
                  .filter(Problem::isError)
                  .limit(10)
                  .map(Problem::render)
                  .collect(Collectors.joining())
                  .strip());
    }
    Rulebook next = node.rulebooks().of(stored);
    Effect effect = Effect.of(present.rulebook, next, present.today);
    ObjectNode json = Documents.object().put("digest", stored.digest()).put("subject", subject);
    effect.addTo(json);
    ChangeSummary.addTo(json, present.stored, stored, effect.diffs());
    json.set("cancels", Preview.ofRules(node, next, effect));
    if (ask.preview) {
      return json;
    }
    node.call(Command.of(Command.Kind.PREPARE, ask.user).carrying(stored.text()));
    JsonNode done =
        node.call(
            Command.of(
                kind,
                ask.user,
                "digest",
                stored.digest(),
                "base",
                present.stored.digest(),
                "subject",
                subject,
                "effective",
                Objects.toString(effect.effective(), ""),
                "now",
                ask.now,
                "reason",
                ask.reason));
    return json.setAll((ObjectNode) done);
  }

  private static boolean check(StoredRulebook draft, Present present, ObjectNode report) {
    Check.Result result = Check.run(draft.files());
    List<Problem> problems = new ArrayList<>(result.problems());
    Rulebook rulebook = result.rulebook();
    if (rulebook != null) {
      Problems versions = new Problems();
      Lock lock = Lock.of(present.rulebook.policy().packs(), versions);
      rulebook.policy().packs().forEach(pack -> lock.verify(pack, versions));
      versions.all().stream()
          .filter(one -> !one.code().equals("not-locked"))
          .forEach(problems::add);
      if (rulebook.policy().venue().firstDate().isAfter(present.today)) {
        problems.add(
            Problem.in(
                "venue.yaml", "too-early", "the venue would have no rules for " + present.today));
      }
    }
    Check.Verdict verdict = Check.Verdict.of(problems, false);
    ObjectNode json = (ObjectNode) Documents.parse(Records.line(verdict));
    report.set(
        "check",
        json.put("text", problems.stream().map(Problem::render).collect(Collectors.joining())));
    return verdict.passed();
  }

  /** A pack may come with no scenario, and the report then says so. */
  private static boolean test(StoredRulebook draft, List<SourceFile> features, ObjectNode report) {
    ObjectNode json = report.putObject("scenarios");
    List<Result> all = List.of();
    boolean passed = features.isEmpty();
    String summary = "none came with these packs";
    if (!features.isEmpty()) {
      try {
        Results results = Scenarios.run(draft.files(), features);
        all = results.all();
        passed = results.passed();
        summary = results.summary();
      } catch (InputException e) {
        summary = String.valueOf(e.getMessage());
      }
    }
    json.put("passed", passed)
        .put("summary", summary)
        .set("results", Documents.parse(Records.line(all)));
    return passed;
  }

  private static ObjectNode summary(RuleHistory.Proposal proposal, Present present) {
    String effective = proposal.effective();
    ObjectNode json =
        Documents.object()
            .put("digest", proposal.digest())
            .put("time", Documents.time(proposal.timeNs()))
            .put("author", proposal.author())
            .put("reason", proposal.reason())
            .put("effective", effective.isEmpty() ? null : effective)
            .put(
                "needs_now",
                !effective.isEmpty() && !LocalDate.parse(effective).isAfter(present.today))
            .put("stale", !proposal.base().equals(present.stored.digest()));
    return json.set("packs", Documents.strings(List.of(proposal.packs().split(", ", -1))));
  }

  private Present present() {
    return node.read(
        machine ->
            new Present(
                machine.history().current(),
                machine.market().rulebook(),
                machine.market().tradeDate()));
  }
}
