package dev.edict.tools.scenario;

import dev.edict.drl.Rule;
import dev.edict.drl.tree.ParameterUse;
import dev.edict.input.Place;
import dev.edict.policy.Change;
import dev.edict.policy.InForce;
import dev.edict.policy.Instrument;
import dev.edict.policy.Pack;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleInForce;
import dev.edict.policy.Setting;
import dev.edict.policy.Usage;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Table;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which of the packs' rules and dated changes a run's scenarios have used. */
public final class Coverage implements Usage {
  /**
   * A rule that never fired, or a change that nothing read.
   *
   * @param draft whether its pack was added to the venue's own
   */
  public record Gap(boolean rule, String pack, boolean draft, Place place, String what) {}

  // Keyed by place, since a pack is read anew for each venue and each set of overrides.
  private final Map<String, Gap> possible = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Set<Policy> included = new LinkedHashSet<>();

  Coverage() {}

  void include(Policy policy) {
    if (!included.add(policy)) {
      return;
    }
    for (Pack pack : policy.packs()) {
      boolean draft = pack.files().draft();
      for (Rule rule : pack.rules()) {
        possible.putIfAbsent(
            key(rule.place()), new Gap(true, pack.id(), draft, rule.place(), rule.name()));
      }
      for (Change change : pack.changes()) {
        if (!change.isStanding()) {
          possible.putIfAbsent(
              key(change.place()),
              new Gap(
                  false,
                  pack.id(),
                  draft,
                  change.place(),
                  "from " + change.from() + ", " + change.cite()));
        }
      }
    }
  }

  /** A change that switches a rule off makes nothing fire, so it is read by being in force. */
  @Override
  public void consulted(InForce inForce) {
    for (RuleInForce standing : inForce.rules().values()) {
      for (ParameterUse reading : standing.rule().readings()) {
        Setting setting = inForce.settings().get(reading.parameter());
        if (setting != null
            && List.of("false", "none", "0", "0s", "").contains(setting.value().text())) {
          read(setting);
        }
      }
    }
  }

  @Override
  public void fired(RuleInForce rule, InForce inForce) {
    used.add(key(rule.rule().place()));
    used.add(key(rule.change().place()));
    used.add(key(rule.citedBy().place()));
    for (ParameterUse reading : rule.rule().readings()) {
      read(
          (reading.uses("widest") ? inForce.widest() : inForce.settings())
              .get(reading.parameter()));
    }
  }

  /** A change that retires a rule is read by any request in an instrument that it has reached. */
  void traded(Policy policy, String symbol, LocalDate date) {
    Instrument instrument = policy.instrument(symbol);
    if (instrument != null) {
      policy.applying(instrument, date).stream()
          .filter(change -> !change.retired().isEmpty())
          .forEach(change -> used.add(key(change.place())));
    }
  }

  private void read(@Nullable Setting setting) {
    Change change = setting == null ? null : setting.change();
    if (change != null) {
      used.add(key(change.place()));
    }
  }

  private static String key(Place place) {
    return place + ":" + place.column();
  }

  /** What went unused, in the packs of every venue that a scenario ran on. */
  public List<Gap> gaps() {
    return possible.entrySet().stream()
        .filter(entry -> !used.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The rules that scenarios ran under, without what a scenario added for itself. */
  public List<Policy> policies() {
    return List.copyOf(included);
  }

  public boolean hasDrafts() {
    return possible.values().stream().anyMatch(Gap::draft);
  }

  /**
   * Writes the totals and the gaps of the packs that {@code wanted} takes, and says if there are
   * none.
   */
  public boolean write(Lines out, Predicate<Gap> wanted) {
    List<Gap> gaps = gaps().stream().filter(wanted).toList();
    for (boolean rules : new boolean[] {true, false}) {
      Table table = new Table("", "");
      List<Gap> missed = gaps.stream().filter(gap -> gap.rule() == rules).toList();
      missed.forEach(gap -> table.row(gap.place(), gap.what()));
      long total =
          possible.values().stream().filter(wanted).filter(gap -> gap.rule() == rules).count();
      out.blank();
      out.line(
          (total - missed.size())
              + " of "
              + Lines.count(total, rules ? "rule" : "change")
              + (rules ? " fired" : " read")
              + (missed.isEmpty()
                  ? ""
                  : rules ? ". These never fired:" : ". No scenario reads these:"));
      table.write(out);
    }
    return gaps.isEmpty();
  }
}
