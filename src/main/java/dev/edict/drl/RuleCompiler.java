package dev.edict.drl;

import dev.edict.input.InputException;
import dev.edict.input.Place;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import java.io.StringReader;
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

  private RuleCompiler() {}

  static Collection<KiePackage> compile(List<Rule> rules, DrlText drl) {
    KnowledgeBuilder builder = build(drl);
    if (!builder.hasErrors()) {
      return builder.getKnowledgePackages();
    }
    Problems problems = new Problems();
    // One rule at a time, since a syntax error stops Drools before it has seen the others.
    for (Rule rule : rules) {
      report(rule, problems);
    }
    if (!problems.hasErrors()) {
      problems.add(
          rules
              .get(0)
              .place()
              .error("drl-compile", "the rules do not compile together: " + builder.getErrors()));
    }
    throw new InputException(problems.all());
  }

  private static void report(Rule rule, Problems problems) {
    DrlText drl = DrlText.actionByAction(List.of(rule));
    Set<Integer> lines = new HashSet<>();
    for (KnowledgeBuilderError error : build(drl).getErrors()) {
      Token origin = error.getLines().length == 0 ? null : drl.origin(error.getLines()[0]);
      if (origin != null && lines.add(origin.place().line())) {
        Place start = origin.place();
        problems.add(
            plain(
                start.file().at(start.line(), start.column(), Integer.MAX_VALUE / 2),
                error.getMessage()));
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
                      "it is " + verb.signature() + "; a price is written with a point, as in 5.0")
              .findFirst()
              .orElse("");
      return place
          .error(
              "drl-compile",
              "`" + arguments.group(1) + "` cannot take " + (given.isEmpty() ? "nothing" : given))
          .withHelp(help);
    }
    String detail =
        message
            .replaceAll("(?s)\\[Near :.*", "")
            .replaceAll(
                "\\[ERR \\d+\\]|Line \\d+:\\d+|in rule \"r\\d+\"|Rule Compilation error|java\\.\\w+\\.|class ",
                "")
            .replaceAll("\\s+", " ")
            .strip();
    String what;
    if (message.contains("[ERR")
        || message.contains("Syntax error")
        || message.contains("Unable to parse")) {
      what = "something on this line is missing or out of place";
    } else if (message.contains("Comparison operation requires")
        || message.contains("incompatible types")
        || message.contains("is undefined for the argument")) {
      what = "this line compares or combines values of different types";
    } else if (message.contains("Predicate") || message.contains("must be a Boolean")) {
      what = "a condition on this line is neither true nor false";
    } else {
      what = "this line does not compile";
    }
    return place.error("drl-compile", what).withHelp("Drools says: " + detail);
  }
}
