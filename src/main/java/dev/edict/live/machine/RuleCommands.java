package dev.edict.live.machine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.core.EnumNames;
import dev.edict.live.access.Access;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.Role;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.LogVersion;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.rulehistory.RuleHistory;
import dev.edict.live.rulehistory.RulebookCache;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.live.trading.LiveVenue;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.time.LocalDate;
import java.util.List;

/**
 * Who may change the rules, and when. The slow steps (check, scenarios, impact) have been run by
 * the node that sent the command; what depends on the moment is decided here.
 */
final class RuleCommands {
  private final Access access;
  private final RuleHistory history;
  private final RulebookCache rulebooks;
  private final LiveVenue market;
  private final AuditTrail audit;
  private final LogVersion version;

  RuleCommands(
      Access access,
      RuleHistory history,
      RulebookCache rulebooks,
      LiveVenue market,
      AuditTrail audit,
      LogVersion version) {
    this.version = version;
    this.access = access;
    this.history = history;
    this.rulebooks = rulebooks;
    this.market = market;
    this.audit = audit;
  }

  Reply prepare(Command command) {
    StoredRulebook stored = StoredRulebook.parse(command.content());
    history.prepare(stored);
    rulebooks.prepare(stored);
    return Reply.NONE;
  }

  Reply stage(Command command) {
    access.require(command.actor(), Role.AUTHOR);
    checkBase(command.text("base"));
    String digest = history.stored(command.text("digest")).digest();
    history.propose(
        new RuleHistory.Proposal(
            market.timeNs(),
            digest,
            command.text("base"),
            command.actor(),
            command.text("packs"),
            command.text("reason"),
            command.text("effective"),
            command.content()));
    if (version.isCurrent()) {
      access.issuers().staged(digest, command.actor());
    }
    record(command, "stage", command.text("packs"), digest, "", "staged");
    return Reply.NONE;
  }

  Reply withdraw(Command command) {
    RuleHistory.Proposal proposal = history.proposal(command.text("digest"));
    if (!proposal.author().equals(command.actor())) {
      access.require(command.actor(), Role.OPERATOR);
    }
    close(proposal);
    record(command, "withdraw", proposal.packs(), proposal.digest(), "staged", "");
    return Reply.of(Documents.object().put("digest", proposal.digest()));
  }

  Reply approve(Command command) {
    RuleHistory.Proposal proposal = history.proposal(command.text("digest"));
    if (proposal.author().equals(command.actor())) {
      throw new Refused(
          Refused.Ground.FORBIDDEN,
          "own-rule-set",
          command.actor() + " staged this rule set, so another operator must approve it");
    }
    access.require(command.actor(), Role.OPERATOR);
    String link = access.issuers().link(proposal.digest(), proposal.author(), command.actor());
    if (link != null) {
      throw new Refused(
          Refused.Ground.FORBIDDEN, "own-rule-set", link + ", so another operator must approve it");
    }
    checkBase(proposal.base());
    Reply reply = activate(command, proposal.digest(), proposal.packs(), proposal.effective());
    close(proposal);
    return reply;
  }

  private void close(RuleHistory.Proposal proposal) {
    history.close(proposal);
    access.issuers().closed(proposal.digest());
  }

  /** Suspends, resumes or rolls back. Each uses only text that was once approved. */
  Reply change(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    checkBase(command.text("base"));
    if (command.text("reason").isBlank()) {
      throw Refused.bad("reason-needed", "give a reason, for the audit trail");
    }
    return activate(
        command, command.text("digest"), command.text("subject"), command.text("effective"));
  }

  private Reply activate(Command command, String digest, String subject, String effective) {
    StoredRulebook stored = history.stored(digest);
    boolean begun = !effective.isEmpty() && !LocalDate.parse(effective).isAfter(market.tradeDate());
    if (begun && !command.flag("now")) {
      throw Refused.conflict(
          "needs-now",
          "this changes the rules of the trade date "
              + market.tradeDate()
              + ", which has begun; to apply it at once, say `now` and give a reason");
    }
    if (command.flag("now") && command.text("reason").isBlank()) {
      throw Refused.bad("reason-needed", "`now` needs a reason, for the audit trail");
    }
    String before = history.current().digest();
    List<Event> events = market.adopt(stored, rulebooks.of(stored));
    String action = EnumNames.of(command.kind()) + (begun ? "-now" : "");
    ObjectNode json =
        history
            .activate(
                market.timeNs(), stored, action, subject, command.actor(), command.text("reason"))
            .json();
    record(command, action, subject, digest, "rule set " + before, "rule set " + digest);
    json.put("effective", effective.isEmpty() ? null : effective).put("now", begun);
    json.put("cancelled", events.stream().filter(e -> e.type() == EventType.CANCELLED).count());
    return Reply.of(json);
  }

  private void checkBase(String base) {
    if (!base.equals(history.current().digest())) {
      throw Refused.conflict(
          "rules-changed",
          "the venue's rules have changed since this was checked against them; stage or ask again");
    }
  }

  private void record(
      Command command, String action, String subject, String digest, String before, String after) {
    audit.add(
        market.timeNs(),
        command.actor(),
        action,
        subject + " (rule set " + digest + ")",
        command.text("reason"),
        AuditTrail.change(before, after));
  }
}
