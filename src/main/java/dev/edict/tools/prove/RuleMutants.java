package dev.edict.tools.prove;

import dev.edict.drl.Rule;
import dev.edict.drl.syntax.Lexer;
import dev.edict.drl.syntax.Token;
import dev.edict.input.Place;
import dev.edict.input.SourceFile;
import dev.edict.policy.PackFiles;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.TradingCalendar;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The changes to one rule of a pack. */
final class RuleMutants {
  private final SourceFile file;
  private final PackFiles pack;
  private final List<Token> tokens;
  private final int name;

  private RuleMutants(Rule rule, PackFiles pack) {
    this.pack = pack;
    file = rule.place().file();
    tokens = Lexer.tokens(file);
    name = tokens.stream().map(Token::place).toList().indexOf(rule.place());
  }

  static List<Mutant> of(Rule rule, PackFiles pack, TradingCalendar calendar) {
    RuleMutants own = new RuleMutants(rule, pack);
    TokenEdits edits = new TokenEdits(own.file.text(), own.tokens, calendar);
    edits.drop(own.name - 1, own.next("end") + 1, "the rule");
    for (int i = own.name; i < own.next("when"); i++) {
      if (own.tokens.get(i).is("overrides")) {
        edits.drop(i - 1, i + 4, "@overrides(" + own.tokens.get(i + 2).text() + ")");
      }
    }
    edits.conditions(own.next("when") + 1, own.next("then"));
    edits.actions(own.next("then") + 1, own.next("end"));
    return edits.edits.stream()
        .sorted(Comparator.comparing(edit -> edit.first().place().line()))
        .map(edit -> new Mutant(place(edit), edit.label(), edit.edge(), () -> own.with(edit)))
        .toList();
  }

  /** A rulebook's files, with another text, or none, in place of a rule. */
  static RuleFiles replace(Policy policy, Rule rule, String text) {
    PackFiles pack = packOf(policy, rule);
    RuleMutants own = new RuleMutants(rule, pack);
    TokenEdits.Edit edit =
        new TokenEdits.Edit(
            own.tokens.get(own.name - 1), own.tokens.get(own.next("end")), text, "", false);
    return Mutant.swap(policy.files(), pack, own.with(edit));
  }

  static PackFiles packOf(Policy policy, Rule rule) {
    return policy.packs().stream()
        .filter(one -> one.id().equals(rule.pack()))
        .findAny()
        .orElseThrow()
        .files();
  }

  private static Place place(TokenEdits.Edit edit) {
    Place first = edit.first().place();
    Place last = edit.last().place();
    return first.line() == last.line()
        ? first
            .file()
            .at(first.line(), first.column(), last.column() + last.length() - first.column())
        : first;
  }

  private int next(String keyword) {
    int at = name;
    while (!tokens.get(at).is(keyword)) {
      at++;
    }
    return at;
  }

  private PackFiles with(TokenEdits.Edit edit) {
    Map<String, SourceFile> rules = new TreeMap<>(pack.rules());
    rules.replaceAll(
        (key, one) ->
            one.equals(file) ? new SourceFile(file.name(), edit.applyTo(file.text())) : one);
    return new PackFiles(pack.yaml(), rules, pack.draft());
  }
}
