package dev.edict.tools.scenario;

import static java.util.Objects.requireNonNull;

import dev.edict.input.Nearest;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Table;
import io.cucumber.datatable.DataTable;
import io.cucumber.docstring.DocString;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/** Every step. It reads the annotations that Cucumber reads, so the two run the same steps. */
public final class StepCatalogue {
  private static final int WIDTH = 96;
  private static final int MOST_WORDS_COMPARED = 20;
  private static final int FEWEST_SHARED_LETTERS = 4;

  /** The steps of one class, under a heading. */
  private record Section(String title, Class<?> type) {}

  private record Step(Section section, Pattern pattern, Method method, StepDoc means) {}

  private static final List<Step> STEPS =
      Stream.of(
              new Section("Rules, before any request", SetupSteps.class),
              new Section("Participants, at any time", ParticipantSteps.class),
              new Section("The clock and the market", MarketSteps.class),
              new Section("Orders", OrderSteps.class),
              new Section("After the trade", RegisterSteps.class),
              new Section(
                  "Checks of the events since the previous run of checks", EventChecks.class),
              new Section("Checks of one event", OneEventChecks.class),
              new Section("Checks of how things stand", BookChecks.class),
              new Section("What the rules remember", MemorySteps.class))
          .flatMap(StepCatalogue::steps)
          .toList();

  private StepCatalogue() {}

  private static Stream<Step> steps(Section section) {
    return Arrays.stream(section.type().getMethods())
        .filter(method -> method.isAnnotationPresent(StepDoc.class))
        .map(
            method ->
                new Step(
                    section,
                    Pattern.compile(pattern(method)),
                    method,
                    requireNonNull(method.getAnnotation(StepDoc.class))))
        .sorted(Comparator.comparingInt(step -> step.means().order()));
  }

  private static String pattern(Method method) {
    Given given = method.getAnnotation(Given.class);
    When when = method.getAnnotation(When.class);
    return given != null
        ? given.value()
        : when != null ? when.value() : requireNonNull(method.getAnnotation(Then.class)).value();
  }

  /** How each step is written. */
  public static List<String> forms() {
    return STEPS.stream().flatMap(step -> Arrays.stream(step.means().forms())).toList();
  }

  /** Runs one step, with its table or doc string if it has one. */
  static void run(ScenarioVenue stage, String text, @Nullable Object argument) {
    for (Step step : STEPS) {
      java.util.regex.Matcher found = step.pattern().matcher(text);
      if (found.matches()) {
        List<@Nullable Object> values = new ArrayList<>();
        for (int group = 1; group <= found.groupCount(); group++) {
          values.add(found.group(group));
        }
        Class<?>[] types = step.method().getParameterTypes();
        Class<?> wanted = types.length > values.size() ? types[values.size()] : null;
        if (wanted == null ? argument != null : !wanted.isInstance(argument)) {
          throw new StepFailure(
              wanted == DataTable.class
                  ? "this step needs a table below it"
                  : wanted == DocString.class
                      ? "this step needs a doc string below it, between lines of \"\"\""
                      : "this step takes no table and no doc string");
        }
        if (argument != null) {
          values.add(argument);
        }
        invoke(step, stage, values);
        return;
      }
    }
    throw new StepFailure("undefined step", advice(text));
  }

  private static void invoke(Step step, ScenarioVenue stage, List<@Nullable Object> values) {
    try {
      step.method()
          .invoke(
              step.section().type().getConstructor(ScenarioVenue.class).newInstance(stage),
              values.toArray());
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a class of steps must be public, and be made from a stage", e);
    }
  }

  /** Whether the text is a step. */
  static boolean knows(String text) {
    return STEPS.stream().anyMatch(step -> step.pattern().matcher(text).matches());
  }

  /** Names the form that shares the most letters with the text, in whole words or slips of them. */
  private static String advice(String text) {
    List<String> typed = Arrays.stream(text.split(" ", -1)).limit(MOST_WORDS_COMPARED).toList();
    String nearest = "";
    int best = FEWEST_SHARED_LETTERS - 1;
    for (String form : forms()) {
      List<String> fixed = List.of(form.split("[^a-z]+", -1));
      int shared =
          typed.stream()
              .mapToInt(
                  word ->
                      fixed.contains(word)
                          ? word.length()
                          : word.length() > 3 && Nearest.to(word, fixed).isPresent()
                              ? word.length() / 2
                              : 0)
              .sum();
      if (shared > best) {
        best = shared;
        nearest = "the nearest is `" + form + "`; ";
      }
    }
    return nearest + "`edict test --steps` lists the steps";
  }

  /** Lists the steps, for people. */
  public static void write(Lines out) {
    out.line(
        "Capitals stand for a value, [brackets] for what may be left out, and | for a choice.");
    out.line("Any step may start with Given, When, Then, And or But.");
    String title = "";
    for (Step step : STEPS) {
      if (!step.section().title().equals(title)) {
        title = step.section().title();
        out.blank();
        out.line(title);
      }
      Arrays.stream(step.means().forms()).forEach(form -> out.line("  " + form));
      wrap(out, "      ", step.means().text());
    }
    Table terms = new Table("", "");
    OrderTerms.meanings().forEach(terms::row);
    terms.row("PHRASE [VALUE]", "a field that a pack declares; a flag takes no value");
    terms.write(out, "TERMS of an order, in any order, with or without commas");
    new Table("", "")
        .row("as REASON", "the event's reason; it comes first")
        .row("under \"CLAUSE\"", "its citation names this clause")
        .row("by \"RULE\"", "the rule that decided: its name, its pack's id, or PACK/NAME")
        .row("saying \"WORDS\"", "its message holds these words")
        .write(out, "WHY");
    out.blank();
    out.line("Event columns");
    wrap(
        out,
        "  ",
        String.join(", ", Observed.COLUMNS)
            + ", and declared fields. An empty cell expects no value, and * takes any.");
  }

  private static void wrap(Lines out, String indent, String text) {
    WordUtils.wrap(text, WIDTH - indent.length(), "\n", false)
        .lines()
        .forEach(line -> out.line(indent + line));
  }
}
