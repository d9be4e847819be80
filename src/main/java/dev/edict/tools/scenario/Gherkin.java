package dev.edict.tools.scenario;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Nearest;
import dev.edict.input.Place;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.messages.GherkinMessagesFeatureParser;
import io.cucumber.plugin.event.Node;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** Parses a scenario file, and refuses the slips that Gherkin would pass over in silence. */
final class Gherkin {
  private static final Pattern SYNTAX = Pattern.compile("\\((\\d+):(\\d+)\\): (.*)");

  private static final Pattern STEP = Pattern.compile("(Given|When|Then|And|But|\\*) .*");

  private Gherkin() {}

  static Optional<Feature> parse(SourceFile source, Problems problems) {
    try {
      Optional<Feature> feature =
          new GherkinMessagesFeatureParser()
              .parse(
                  URI.create("file:scenario"),
                  new ByteArrayInputStream(source.text().getBytes(StandardCharsets.UTF_8)),
                  UUID::randomUUID);
      feature.ifPresent(
          parsed -> inspect(parsed, source, source.text().lines().toList(), problems));
      return feature;
    } catch (IOException e) {
      throw InputException.unreadable(source.name(), e);
    } catch (FeatureParserException e) {
      problems.add(syntax(source, String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }

  private static Problem syntax(SourceFile source, String message) {
    java.util.regex.Matcher found = SYNTAX.matcher(message);
    if (!found.find()) {
      return source.start().error("syntax", "this is not a Gherkin file");
    }
    Place place =
        source.at(
            Integer.parseInt(found.group(1)), Math.max(1, Integer.parseInt(found.group(2))), 1);
    String cause = found.group(3);
    if (cause.startsWith("expected")) {
      return place
          .error("syntax", "this line cannot come here")
          .withHelp(
              cause.contains("#FeatureLine")
                  ? "a file starts with `Feature:`"
                  : "a step starts with Given, When, Then, And or But, and a scenario with `Scenario:`");
    }
    return place.error("syntax", cause.replaceFirst(", expected: .*", ""));
  }

  private static void inspect(Node node, SourceFile source, List<String> lines, Problems problems) {
    int line = node.getLocation().getLine();
    if (node instanceof Node.Scenario || node instanceof Node.ScenarioOutline) {
      misspeltKeyword(line, source, lines).ifPresent(problems::add);
    }
    if (node instanceof Node.Examples examples && examples.elements().isEmpty()) {
      problems.add(
          source
              .at(line, node.getLocation().getColumn(), 1)
              .error("syntax", "these examples have no rows, so they would run nothing"));
    } else if (node instanceof Node.Container<?> container) {
      container.elements().forEach(child -> inspect(child, source, lines, problems));
    }
  }

  /** Gherkin takes any line before a scenario's first step for a description. */
  private static Optional<Problem> misspeltKeyword(
      int titleLine, SourceFile source, List<String> lines) {
    for (int i = titleLine; i < lines.size(); i++) {
      String text = lines.get(i).strip();
      if (STEP.matcher(text).matches()) {
        break;
      }
      String word = text.split(" ", 2)[0];
      if (Nearest.to(word, List.of("Given", "When", "Then", "And", "But")).isPresent()
          && StepCatalogue.knows(text.substring(word.length()).strip())) {
        return Optional.of(
            source
                .at(i + 1, lines.get(i).indexOf(word) + 1, word.length())
                .error(
                    "syntax",
                    BadValue.quote(word) + " does not start a step, so this line would be ignored")
                .withHelp("a step starts with Given, When, Then, And or But"));
      }
    }
    return Optional.empty();
  }
}
