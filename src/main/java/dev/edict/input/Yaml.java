package dev.edict.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads YAML into {@link Node}s, reporting the repeated keys that a YAML library would drop. */
public final class Yaml {
  private static final int DEEPEST = 32;

  private final SourceFile file;
  private final YAMLParser parser;
  private final Problems problems;

  private Yaml(SourceFile file, YAMLParser parser, Problems problems) {
    this.file = file;
    this.parser = parser;
    this.problems = problems;
  }

  /** The file's one document, or null, with the reason in {@code problems}, if it is not YAML. */
  public static @Nullable Node read(SourceFile file, Problems problems) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(SourceFile.MOST_BYTES);
    try (YAMLParser parser =
        YAMLFactory.builder().loaderOptions(options).build().createParser(file.text())) {
      Yaml yaml = new Yaml(file, parser, problems);
      if (parser.nextToken() == null) {
        return new Node.Scalar("", file.start());
      }
      Node root = yaml.node(0);
      if (parser.nextToken() != null) {
        problems.add(
            yaml.place().error("syntax", "a second YAML document starts here; a file holds one"));
      }
      return root;
    } catch (JsonProcessingException e) {
      problems.add(syntax(file, e));
    } catch (InputException e) {
      problems.addAll(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return null;
  }

  private static Problem syntax(SourceFile file, JsonProcessingException e) {
    if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
      Place place =
          file.at(
              marked.getProblemMark().getLine() + 1, marked.getProblemMark().getColumn() + 1, 1);
      return place
          .error("syntax", "this is not valid YAML: " + marked.getProblem())
          .withHelp(
              "indent with spaces, and put quotes round a value that holds `: `, `#` or brackets");
    }
    JsonLocation at = e.getLocation();
    Place place = at == null ? file.start() : file.at(at.getLineNr(), at.getColumnNr(), 1);
    return place.error(
        "syntax",
        "this is not valid YAML: " + e.getOriginalMessage().lines().findFirst().orElse(""));
  }

  private Node node(int depth) throws IOException {
    Place place = place();
    if (depth > DEEPEST) {
      throw new InputException(place.error("syntax", "nested deeper than the limit of " + DEEPEST));
    }
    if (parser.isCurrentAlias()) {
      throw new InputException(
          place.error("syntax", "YAML aliases are not read").withHelp("write the value out"));
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      return mapping(depth, place);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(node(depth + 1));
      }
      return new Node.Sequence(items, place);
    }
    return new Node.Scalar(
        parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText().strip(), place);
  }

  private Node mapping(int depth, Place place) throws IOException {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      Node.Scalar key = new Node.Scalar(parser.currentName(), place());
      parser.nextToken();
      Node value = node(depth + 1);
      if (value instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
        value = new Node.Scalar("", key.place());
      }
      Node.Entry first = entries.putIfAbsent(key.text(), new Node.Entry(key, value));
      if (first != null) {
        problems.add(
            key.place()
                .error("repeated-key", "`" + key.text() + "` is given twice")
                .withHelp("the first is on line " + first.key().place().line()));
      }
    }
    return new Node.Mapping(List.copyOf(entries.values()), place);
  }

  private Place place() {
    JsonLocation start = parser.currentTokenLocation();
    JsonLocation end = parser.currentLocation();
    int length = end.getLineNr() == start.getLineNr() ? end.getColumnNr() - start.getColumnNr() : 1;
    return file.at(start.getLineNr(), start.getColumnNr(), Math.max(1, length));
  }
}
