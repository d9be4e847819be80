package dev.edict.policy;

import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Premise;
import java.util.ArrayList;
import java.util.List;

/**
 * Conditions that a declaration puts on an order or an event. They hold if any branch does.
 *
 * @param text its tokens, free of layout
 */
public record Filter(List<List<Premise>> branches, String text) {
  static final Filter ANYTHING = new Filter(List.of(List.of()), "");

  public List<Premise.Pattern> patterns() {
    return branches.stream().flatMap(branch -> Premise.patterns(branch).stream()).toList();
  }

  /** Every part of every expression in it. */
  List<Expr> expressions() {
    List<Expr> all = new ArrayList<>();
    patterns().forEach(pattern -> pattern.expressions().forEach(expr -> expr.walk(all::add)));
    return all;
  }
}
