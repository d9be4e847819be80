package dev.edict.drl;

import dev.edict.input.Place;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kie.api.definition.KiePackage;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.io.ResourceFactory;

/** Runs Drools' compiler, and puts its errors in plain words at the author's own lines. */
final class RuleCompiler {
  private static final Pattern WRONG_ARGUMENTS =
      Pattern.compile("The method (\\w+)\\(.*is not applicable for the arguments \\((.*?)\\)");

  private static final Pattern EXPRESSION =
      Pattern.compile("Unable to Analyse Expression (.*?):\\s*\\[Error");
  private static final Pattern TWICE =
      Pattern.compile("Duplicate declaration for variable '(\\S+)'");
  private static final Pattern UNBOUND = Pattern.compile("(\\$\\w+) cannot be resolved");

  /** Some rules do not compile. */
  static final class Faults extends Exception {
    private static final long serialVersionUID = 1;
    private final transient List<Problem> problems;
    private final transient List<Rule> sound;

    Faults(List<Problem> problems, List<Rule> sound) {
      super(null, null, false, false);
      this.problems = problems;
      this.sound = sound;
    }

    List<Problem> problems() {
      return problems;
    }

    /** The rules that do, which are always fewer than were given. */
    List<Rule> sound() {
      return sound;
    }
  }

  private RuleCompiler() {}

  static Collection<KiePackage> compile(List<Rule> rules, DrlText drl) throws Faults {
    KnowledgeBuilder builder = build(drl);
    if (!builder.hasErrors()) {
      return builder.getKnowledgePackages();
    }
    Problems problems = new Problems();
    List<Rule> sound = new ArrayList<>();
    sift(rules, sound, problems);
    if (sound.size() == rules.size()) {
      sound.clear();
      problems.add(
          rules
              .get(0)
              .place()
              .error("drl-compile", "the rules do not compile together: " + builder.getErrors()));
    }
    throw new Faults(problems.all(), sound);
  }

  /** Halves the rules until each fault stands alone, since one syntax error hides every other. */
  private static void sift(List<Rule> rules, List<Rule> sound, Problems problems) {
    if (rules.size() == 1) {
      report(rules.get(0), problems);
      return;
    }
    int middle = rules.size() / 2;
    for (List<Rule> half : List.of(rules.subList(0, middle), rules.subList(middle, rules.size()))) {
      if (build(DrlText.of(half)).hasErrors()) {
        sift(half, sound, problems);
      } else {
        sound.addAll(half);
      }
    }
  }

  private static void report(Rule rule, Problems problems) {
    DrlText drl = DrlText.actionByAction(List.of(rule));
    Set<Integer> lines = new HashSet<>();
    Collection<KnowledgeBuilderError> errors = build(drl).getErrors();
    if (errors.isEmpty()) {
      problems.add(plain(rule.place(), build(DrlText.of(List.of(rule))).getErrors().toString()));
    }
    for (KnowledgeBuilderError error : errors) {
      Matcher expression = EXPRESSION.matcher(error.getMessage());
      int line = expression.find() ? drl.lineOf(expression.group(1)) : 0;
      Token origin =
          drl.origin(line == 0 && error.getLines().length > 0 ? error.getLines()[0] : line);
      if (origin != null && lines.add(origin.place().line())) {
        Place start = origin.place();
        problems.add(
            plain(start.file().at(start.line(), start.column(), rest(start)), error.getMessage()));
      } else if (origin == null && lines.isEmpty()) {
        problems.add(plain(rule.place(), error.getMessage()));
        return;
      }
    }
  }

  private static KnowledgeBuilder build(DrlText drl) {
    KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder();
    builder.add(
        ResourceFactory.newReaderResource(new StringReader(drl.text()), "UTF-8"), ResourceType.DRL);
    return builder;
  }

  private static Problem plain(Place place, String message) {
    Matcher arguments = WRONG_ARGUMENTS.matcher(message);
    if (arguments.find()) {
      String given =
          arguments
              .group(2)
              .replace("BigDecimal", "a price")
              .replace("String", "a text")
              .replaceAll("\\b(long|int)\\b", "a whole number")
              .replace("boolean", "a flag");
      String help =
          FactModel.verbs().values().stream()
              .filter(verb -> verb.name().equals(arguments.group(1)))
              .map(
                  verb ->
                      "it is "
                          + verb.signature()
                          + (verb.arguments().contains("price")
                              ? "; a price is written with a point, as in 5.0"
                              : ""))
              .findFirst()
              .orElse("");
      return place
          .error(
              "drl-compile",
              "`" + arguments.group(1) + "` cannot take " + (given.isEmpty() ? "nothing" : given))
          .withHelp(help);
    }
    Matcher twice = TWICE.matcher(message);
    if (twice.find()) {
      return place
          .error("drl-compile", "`" + twice.group(1) + "` is given a value twice")
          .withHelp("give one of them another name");
    }
    Matcher unbound = UNBOUND.matcher(message);
    if (unbound.find()) {
      return place
          .error("drl-compile", "`" + unbound.group(1) + "` has no value here")
          .withHelp(
              "a value that is bound under `not`, `exists` or one side of an `or` stays there");
    }
    String detail =
        message
            .replaceAll("(?s)\\[(Near |Line):.*", "")
            .replaceAll(
                "\\[ERR \\d+\\]|Line \\d+:\\d+|in rule \"r\\d+\"|Rule Compilation error|java\\.\\w+\\.|class ",
                "")
            .replaceAll("\\s+", " ")
            .strip();
    String what;
    if (message.contains("[ERR")
        || message.contains("Syntax error")
        || message.contains("Unable to parse")
        || message.contains("Malformed")) {
      what = "something on this line is missing or out of place";
    } else if (message.contains("Comparison operation requires")
        || message.contains("incompatible types")
        || message.contains("is undefined for the argument")) {
      what = "this line compares or combines values of different types";
    } else if (message.contains("unable to resolve method")
        || message.contains("Cannot invoke")
        || message.contains("is undefined for the type")) {
      what = "this line calls a method that its value does not have";
    } else if (message.contains("Predicate") || message.contains("must be a Boolean")) {
      what = "a condition on this line is neither true nor false";
    } else {
      what = "this line does not compile";
    }
    return place.error("drl-compile", what).withHelp("Drools says: " + detail);
  }

  /** How many characters there are from a place to the end of its line. */
  private static int rest(Place start) {
    String line = start.file().text().lines().skip(start.line() - 1).findFirst().orElse("");
    return line.stripTrailing().length() - start.column() + 1;
  }
}
