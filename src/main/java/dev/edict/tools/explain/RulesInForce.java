package dev.edict.tools.explain;

import dev.edict.drl.InstrumentKind;
import dev.edict.drl.Rule;
import dev.edict.drl.values.Declaration;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.policy.Change;
import dev.edict.policy.InForce;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.policy.Product;
import dev.edict.policy.RuleInForce;
import dev.edict.policy.Setting;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What holds for one instrument on one trade date, each part with its pack, date and clause. */
public record RulesInForce(
    String instrument,
    LocalDate date,
    String digest,
    List<ValueEntry> values,
    List<RuleEntry> rules,
    List<DeclaredEntry> declared) {

  /** A field, or a gauge, a variable, a timer or a class that the rules use. */
  public record DeclaredEntry(
      String name, String kind, String pack, String meaning, String description) {}

  /**
   * One parameter's value.
   *
   * @param since null for a default or an override
   */
  public record ValueEntry(
      String name,
      String value,
      String unit,
      String pack,
      @Nullable LocalDate since,
      String cite,
      String assumption,
      String description) {}

  /**
   * One rule.
   *
   * @param kind {@code instrument}, {@code handling}, {@code order}, {@code market} or {@code
   *     conduct}
   * @param since when it last changed or took a new clause; null if it stands on every date
   * @param text the rule as its author wrote it
   */
  public record RuleEntry(
      String name,
      String kind,
      String pack,
      @Nullable LocalDate since,
      String cite,
      String place,
      String text) {}

  /**
   * A product's code stands for its futures.
   *
   * @throws InputException if the venue has no such product
   * @throws NoRulesException if the date is too early
   */
  public static RulesInForce of(Policy policy, String symbol, LocalDate date) {
    String digest = policy.digest(policy.startOf(date));
    InForce inForce = policy.inForce(resolve(policy, symbol), date);
    return new RulesInForce(
        symbol,
        date,
        digest,
        inForce.settings().values().stream().map(RulesInForce::entry).toList(),
        inForce.rules().values().stream()
            .sorted(Comparator.comparing(one -> one.rule().topic()))
            .map(RulesInForce::entry)
            .toList(),
        Definition.inForce(policy, resolve(policy, symbol), inForce).stream()
            .map(
                one ->
                    new DeclaredEntry(
                        one.name(), one.kind(), one.pack(), one.meaning(), one.description()))
            .toList());
  }

  /** What a symbol or a product's code names. Throws {@link InputException} if nothing. */
  public static Instrument resolve(Policy policy, String symbol) {
    Product product = policy.products().get(symbol);
    Instrument instrument =
        product == null
            ? policy.instrument(symbol)
            : new Instrument(symbol, product.group(), InstrumentKind.FUTURE, "");
    if (instrument == null) {
      throw new InputException(
          Problem.in(
                  symbol,
                  "unknown-instrument",
                  "the venue `" + policy.files().venue() + "` has no such instrument")
              .withHelp(
                  "give a product, or a product and a month, as in XYH26; the products are "
                      + String.join(", ", policy.products().keySet())));
    }
    return instrument;
  }

  private static ValueEntry entry(Setting setting) {
    Declaration declared = setting.parameter();
    Change change = setting.change();
    return new ValueEntry(
        declared.name(),
        setting.value().text(),
        declared.unit(),
        setting.pack(),
        change == null ? null : change.from(),
        setting.cite(),
        change == null ? "" : change.assumption(),
        declared.description());
  }

  private static RuleEntry entry(RuleInForce standing) {
    Rule rule = standing.rule();
    return new RuleEntry(
        rule.name(),
        rule.topic().word(),
        rule.pack(),
        standing.citedBy().isStanding() ? null : standing.citedBy().from(),
        standing.clause(),
        rule.place().toString(),
        rule.text());
  }
}
