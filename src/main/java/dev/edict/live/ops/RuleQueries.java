package dev.edict.live.ops;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Scalars;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.rulehistory.RuleHistory;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.policy.Change;
import dev.edict.policy.Pack;
import dev.edict.policy.Policy;
import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.explain.RulesInForce;
import dev.edict.tools.report.Records;
import java.time.LocalDate;
import java.util.List;

/**
 * Questions of the rule history. It has two times: the trade date that is asked about, and the
 * moment whose knowledge is used.
 */
public final class RuleQueries {
  private final Node node;

  public RuleQueries(Node node) {
    this.node = node;
  }

  /** The rulebook that the venue follows now, for all dates. */
  public Rulebook current() {
    return node.read(machine -> machine.market().rulebook());
  }

  public LocalDate today() {
    return node.read(machine -> machine.market().tradeDate());
  }

  /** A rule set that is staged or has been in force, by its whole digest. */
  public Rulebook rulebook(String digest) {
    return node.rulebooks().of(stored(digest));
  }

  /**
   * What holds on a date.
   *
   * @param known a trade date or a time: the answer is what was expected then. If empty, a past
   *     date gives what was really in force at its end, whatever has changed since.
   * @param instrument if not empty, its values and rules are listed
   */
  public ObjectNode inForce(LocalDate date, String known, String instrument) {
    TradingCalendar calendar = current().policy().venue().calendar();
    List<RuleHistory.Activation> all = node.read(machine -> machine.history().activations());
    long endNs = endOf(calendar, date);
    long knownNs = known.isEmpty() ? endNs : moment(known, calendar);
    if (!known.isEmpty() && knownNs < all.get(0).timeNs()) {
      throw Refused.notFound(
          "the venue was first started later than that, at " + Documents.time(all.get(0).timeNs()));
    }
    RuleHistory.Activation chosen =
        all.stream()
            .filter(one -> one.timeNs() <= knownNs)
            .reduce(all.get(0), (earlier, later) -> later);
    StoredRulebook stored = stored(chosen.digest());
    Policy policy = policy(stored);
    policy.startOf(date);
    ObjectNode json = Documents.object().put("date", date.toString());
    json.put("known", known.isEmpty() ? null : Documents.time(knownNs));
    json.put("before_first_start", endNs < all.get(0).timeNs());
    json.put("rule_set", stored.digest()).put("digest", policy.digest(date));
    json.set("activation", chosen.json());
    ArrayNode during = json.putArray("changed_that_day");
    all.stream()
        .filter(one -> one.timeNs() <= knownNs && calendar.tradeDate(one.timeNs()).equals(date))
        .forEach(one -> during.add(one.json()));
    json.set("packs", packs(stored, policy, date));
    if (!instrument.isEmpty()) {
      json.setAll(
          (ObjectNode) Documents.parse(Records.line(RulesInForce.of(policy, instrument, date))));
    }
    return json;
  }

  private static ArrayNode packs(StoredRulebook stored, Policy policy, LocalDate date) {
    ArrayNode packs = Documents.array();
    for (Pack pack : policy.packs()) {
      List<Change> dated = pack.changes().stream().filter(change -> !change.isStanding()).toList();
      long begun = dated.stream().filter(change -> !change.from().isAfter(date)).count();
      packs
          .addObject()
          .put("id", pack.id())
          .put("version", pack.version())
          .put("title", pack.title())
          .put(
              "state",
              begun == dated.size() ? "in-force" : begun == 0 ? "scheduled" : "partly-in-force");
    }
    stored.suspended().forEach(id -> packs.addObject().put("id", id).put("state", "suspended"));
    return packs;
  }

  private static long moment(String known, TradingCalendar calendar) {
    return known.length() > "yyyy-mm-dd".length()
        ? Founding.time("known", known, calendar.zone())
        : endOf(calendar, date("known", known));
  }

  private static long endOf(TradingCalendar calendar, LocalDate date) {
    try {
      return calendar.endOf(date) - 1;
    } catch (ArithmeticException beyondNanoseconds) {
      throw Refused.bad(
          "bad-value", date + " is outside the years that the venue's clock can reach");
    }
  }

  /** Throws {@link InputException} naming {@code where}. */
  public static LocalDate date(String where, String text) {
    try {
      return Scalars.date(text);
    } catch (BadValue e) {
      throw new InputException(e.at(where, 0, 0, ""));
    }
  }

  private StoredRulebook stored(String digest) {
    return node.read(machine -> machine.history().stored(digest));
  }

  private Policy policy(StoredRulebook stored) {
    Policy live =
        node.read(
            machine ->
                machine.history().current().digest().equals(stored.digest())
                    ? machine.market().rulebook().policy()
                    : null);
    return live == null ? Policy.read(stored.files()) : live;
  }
}
