package dev.edict.drl.tree;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.drl.facts.FactType;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.syntax.Clause;
import dev.edict.drl.syntax.Phrase;
import dev.edict.drl.syntax.Token;
import dev.edict.drl.values.Type;
import dev.edict.input.InputException;
import dev.edict.input.Nearest;
import dev.edict.input.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a {@code when} into its branches: one run of conditions for each way through its {@code
 * or}s. Faults go to the problems.
 */
public final class ClauseTyper {

  /**
   * One branch.
   *
   * @param scope types further expressions with the branch's variables
   */
  public record Branch(List<Premise> conditions, PhraseTyper scope) {}

  private final Vocabulary vocabulary;
  private final Problems problems;
  private final Set<String> everBound = new HashSet<>();
  private final Set<ParameterUse> uses = new LinkedHashSet<>();
  private int slots;

  public ClauseTyper(Vocabulary vocabulary, Problems problems) {
    this.vocabulary = vocabulary;
    this.problems = problems;
  }

  /** The parameters that the clauses have named. */
  public List<ParameterUse> uses() {
    return List.copyOf(uses);
  }

  public List<Branch> branches(Clause when) {
    List<Branch> branches = new ArrayList<>();
    for (List<Clause> run : runs(when)) {
      PhraseTyper scope = new PhraseTyper(problems, everBound);
      List<Premise> conditions = conditions(run, scope);
      conditions.stream()
          .filter(
              one -> one instanceof Premise.Pattern pattern && !pattern.fact().moments().isEmpty())
          .findFirst()
          .ifPresent(moment -> conditions.add(0, gate((Premise.Pattern) moment)));
      branches.add(new Branch(conditions, scope));
    }
    return branches;
  }

  /**
   * Types an expression over the fields of some facts, and adds a pattern for each that it reads.
   *
   * @param after one of this typer's branches, whose variables it may use
   */
  public Expr over(
      List<String> facts, Phrase phrase, @Nullable Branch after, List<Premise> conditions) {
    PhraseTyper scope = after == null ? new PhraseTyper(problems, everBound) : after.scope();
    if (after != null) {
      conditions.addAll(after.conditions());
    }
    scope.subjects =
        facts.stream()
            .map(
                name -> new PhraseTyper.Slot(slots++, requireNonNull(vocabulary.facts().get(name))))
            .toList();
    Expr value = scope.type(phrase);
    for (PhraseTyper.Slot slot : scope.subjects) {
      if (value.has(part -> part instanceof Expr.Read read && read.slot() == slot.slot())) {
        conditions.add(
            new Premise.Pattern(slot.slot(), slot.fact(), Map.of(), List.of(), phrase.token()));
      }
    }
    return value;
  }

  /**
   * The moment's fact again, with only its tests of which moment it is. This goes first, so that a
   * rule cannot fail at a moment that is not its own.
   */
  private Premise gate(Premise.Pattern moment) {
    List<Expr> which =
        moment.tests().stream()
            .filter(
                test ->
                    test instanceof Expr.Call call
                        && call.operand(0) instanceof Expr.Read read
                        && List.of("Event.type", "Timer.name").contains(read.name())
                        && call.operands().stream().skip(1).allMatch(one -> one.text() != null))
            .toList();
    return new Premise.Pattern(moment.slot(), moment.fact(), Map.of(), which, moment.token());
  }

  /** A text, read as the time or the date that is wanted. */
  public static Expr fitted(Type wanted, Expr given) {
    return wanted.is(Type.Unit.TIME) || wanted.is(Type.Unit.DATE)
        ? Comparisons.readAs(wanted, given)
        : given;
  }

  /** Each run holds only uses, {@code not}s and {@code exists}. */
  private static List<List<Clause>> runs(Clause clause) {
    if (clause instanceof Clause.Any any) {
      return any.parts().stream().flatMap(part -> runs(part).stream()).toList();
    } else if (!(clause instanceof Clause.All)) {
      return List.of(List.of(clause));
    }
    List<List<Clause>> runs = List.of(List.of());
    for (Clause part : ((Clause.All) clause).parts()) {
      List<List<Clause>> ends = runs(part);

      runs =
          runs.stream()
              .flatMap(
                  run ->
                      ends.stream().map(end -> Stream.concat(run.stream(), end.stream()).toList()))
              .toList();
    }
    return runs;
  }

  private List<Premise> conditions(List<Clause> run, PhraseTyper scope) {
    List<Premise> conditions = new ArrayList<>();
    for (Clause clause : run) {
      if (clause instanceof Clause.Not not) {
        conditions.addAll(absent(not.part(), scope));
      } else if (clause instanceof Clause.Exists exists) {
        conditions.add(new Premise.Absent(absent(exists.part(), scope)));
      } else {

        try {
          conditions.add(pattern((Clause.Use) clause, scope));
        } catch (InputException e) {
          problems.addAll(e);
        }
      }
    }
    return conditions;
  }

  private List<Premise> absent(Clause clause, PhraseTyper scope) {
    List<Premise> absent = new ArrayList<>();
    Map<String, Object> outer = scope.variables;
    for (List<Clause> run : runs(clause)) {
      scope.variables = new LinkedHashMap<>(outer);
      absent.add(new Premise.Absent(conditions(run, scope)));
    }
    scope.variables = outer;
    return absent;
  }

  private Premise pattern(Clause.Use use, PhraseTyper scope) {
    FactType fact = vocabulary.facts().get(use.fact().text());
    if (fact == null) {
      throw PhraseTyper.outside(
          use.fact(), "unknown fact `" + use.fact().text() + "`", vocabulary.facts().keySet());
    }
    List<Phrase> constraints = use.constraints();
    if (Vocabulary.startsWithName(fact)) {
      fact = named(use, fact);
      constraints = constraints.subList(1, constraints.size());
    }
    PhraseTyper.Slot slot = new PhraseTyper.Slot(slots++, fact);
    if (use.binding() != null) {
      scope.bind(use.binding(), slot);
    }
    Map<String, Expr> selectors = new LinkedHashMap<>();
    List<Expr> tests = new ArrayList<>();
    scope.subjects = List.of(slot);
    try {
      for (Phrase constraint : constraints) {
        Expr test = scope.type(constraint);
        if (constraint.form() != Phrase.Form.BINDING) {
          PhraseTyper.requireFlag(test);
          if (!selects(test, slot, selectors)) {
            tests.add(test);
          }
        }
      }
    } finally {
      scope.subjects = List.of();
    }
    return new Premise.Pattern(slot.slot(), fact, selectors, tests, use.fact());
  }

  /** Takes a test that gives one part of a key. */
  private static boolean selects(Expr test, PhraseTyper.Slot slot, Map<String, Expr> selectors) {
    return slot.fact().source() instanceof FactType.Lookup lookup
        && test instanceof Expr.Call call
        && call.operator() == Operator.EQUAL
        && call.operand(0) instanceof Expr.Read part
        && part.slot() == slot.slot()
        && lookup.keys().stream().anyMatch(key -> key.name().equals(part.field().name()))
        && !call.operand(1).has(one -> one instanceof Expr.Read read && read.slot() == slot.slot())
        && selectors.putIfAbsent(part.field().name(), call.operand(1)) == null;
  }

  private FactType named(Clause.Use use, FactType outline) {
    String what =
        outline.source() instanceof Remembered sample ? EnumNames.of(sample.kind()) : "parameter";
    Phrase first = use.constraints().isEmpty() ? null : use.constraints().get(0);
    if (first == null
        || !first.text().equals("==")
        || !first.part(0).text().equals("name")
        || first.part(1).form() != Phrase.Form.TEXT) {
      throw use.fact()
          .unreadable(
              "drl-syntax",
              "say which " + what + " this is",
              "start with " + outline.name() + "(name == \"its.name\", ...)");
    }
    Token name = first.part(1).token();
    FactType fact = vocabulary.named(outline, name.unquoted());
    if (fact == null) {
      throw name.unreadable(
          "unknown-" + what,
          "unknown " + what + " `" + name.unquoted() + "`",
          Nearest.advice(
              name.unquoted(), vocabulary.names(((Remembered) outline.source()).kind())));
    } else if (outline.name().equals(Vocabulary.PARAMETER)) {
      if (use.binding() != null) {
        throw use.binding()
            .unreadable(
                "drl-syntax",
                "bind the parameter's value, not the parameter",
                "as in Parameter(name == \"...\", " + use.binding().text() + " : price)");
      }
      ParameterUse noted = new ParameterUse(name, new ArrayList<>(), new ArrayList<>());
      use.constraints().stream().skip(1).forEach(phrase -> note(phrase, fact, noted));
      uses.add(noted);
    }
    return fact;
  }

  private static void note(Phrase phrase, FactType fact, ParameterUse noted) {
    if (phrase.form() == Phrase.Form.WORD && fact.fields().containsKey(phrase.text())) {
      noted.fields().add(phrase.token());
    } else if (phrase.text().matches("==|!=|in") && phrase.part(0).text().equals("text")) {
      phrase.parts().stream()
          .filter(part -> part.form() == Phrase.Form.TEXT)
          .forEach(part -> noted.texts().add(part.token()));
    }
    phrase.parts().forEach(part -> note(part, fact, noted));
  }
}
