package dev.edict.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads YAML into {@link YamlNode}s, reporting the repeated keys that a YAML library would drop.
 */
public final class Yaml {
  private static final int DEEPEST = 32;

  /** Keys and values in a file, with each alias counted as all that it stands for. */
  private static final int MOST_NODES = 1_000_000;

  /** The parser's time grows with the square of a line's length. */
  private static final int LONGEST_LINE = 250_000;

  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  private record Anchored(YamlNode node, int nodes, int height) {}

  private final SourceFile file;
  private final Parser parser;
  private final Problems problems;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private int nodes;
  private int deepest;

  private Yaml(SourceFile file, Problems problems) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(SourceFile.MOST_BYTES);
    this.file = file;
    this.parser = new ParserImpl(new StreamReader(file.text()), options);
    this.problems = problems;
  }

  /** The file's one document, or null, with the reason in {@code problems}, if it is not YAML. */
  public static @Nullable YamlNode read(SourceFile file, Problems problems) {
    try {
      checkLines(file);
      return new Yaml(file, problems).document();
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      Place place =
          mark == null ? file.start() : file.at(mark.getLine() + 1, mark.getColumn() + 1, 1);
      problems.add(
          invalid(place, e.getProblem())
              .withHelp(
                  "indent with spaces, and put quotes round a value that holds `: `, `#` or brackets"));
    } catch (ReaderException e) {
      int index = Math.max(0, file.text().indexOf(e.getCodePoint()));
      problems.add(invalid(file.atIndex(index), "it holds a control character"));
    } catch (YAMLException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // The parser throws the last two for some malformed escapes.
      problems.add(invalid(file.start(), String.valueOf(e.getMessage())));
    } catch (InputException e) {
      problems.addAll(e);
    }
    return null;
  }

  private static Problem invalid(Place place, String cause) {
    return place.error("syntax", "this is not valid YAML: " + cause);
  }

  private static void checkLines(SourceFile file) {
    String text = file.text();
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      if (end - start > LONGEST_LINE) {
        throw new InputException(
            file.atIndex(start)
                .error(
                    "too-large",
                    "this line is longer than the limit of " + LONGEST_LINE + " characters"));
      }
      start = end + 1;
    }
  }

  private YamlNode document() {
    parser.getEvent();
    if (parser.getEvent().is(Event.ID.StreamEnd)) {
      return new YamlNode.Scalar("", file.start());
    }
    YamlNode root = node(0);
    parser.getEvent();
    while (parser.getEvent().is(Event.ID.DocumentStart)) {
      YamlNode more = node(0);
      parser.getEvent();
      if (!(more instanceof YamlNode.Scalar scalar && scalar.text().isEmpty())) {
        problems.add(
            more.place().error("syntax", "a second YAML document starts here; a file holds one"));
        break;
      }
    }
    return root;
  }

  private YamlNode node(int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    Place place = place(event);
    if (event instanceof AliasEvent) {
      Anchored anchored = anchors.get(event.getAnchor());
      if (anchored == null) {
        throw new InputException(
            place.error(
                "syntax", "no complete value above has the anchor `&" + event.getAnchor() + "`"));
      }
      count(anchored.nodes(), depth + anchored.height(), place);
      return anchored.node();
    }
    int nodesBefore = nodes;
    int deepestBefore = deepest;
    deepest = 0;
    count(1, depth, place);
    YamlNode node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, place)
            : event.is(Event.ID.MappingStart) ? mapping(depth, place) : sequence(depth, place);
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), new Anchored(node, nodes - nodesBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private void count(int more, int depth, Place place) {
    nodes += more;
    deepest = Math.max(deepest, depth);
    if (depth > DEEPEST) {
      throw new InputException(place.error("syntax", "nested deeper than the limit of " + DEEPEST));
    }
    if (nodes > MOST_NODES) {
      throw new InputException(
          place.error(
              "too-large",
              "with its aliases written out, the file is past the limit of "
                  + MOST_NODES
                  + " keys and values"));
    }
  }

  private YamlNode scalar(ScalarEvent event, Place place) {
    String text =
        event.isPlain() && NULLS.contains(event.getValue()) ? "" : Spelling.strip(event.getValue());
    // Keys and flags repeat throughout a large file, so they share one copy.
    if (texts.size() < 1_000) {
      texts.putIfAbsent(text, text);
    }
    return new YamlNode.Scalar(texts.getOrDefault(text, text), place);
  }

  private YamlNode sequence(int depth, Place place) {
    List<YamlNode> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1));
    }
    parser.getEvent();
    return new YamlNode.Sequence(List.copyOf(items), place);
  }

  private YamlNode mapping(int depth, Place place) {
    Map<String, YamlNode.Entry> entries = new LinkedHashMap<>();
    List<YamlNode> merged = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      YamlNode name = node(depth + 1);
      if (!(name instanceof YamlNode.Scalar key)) {
        throw new InputException(invalid(name.place(), "a key must be a plain value"));
      }
      YamlNode value = node(depth + 1);
      if (value instanceof YamlNode.Scalar scalar && scalar.text().isEmpty()) {
        value = new YamlNode.Scalar("", key.place());
      }
      if (key.text().equals("<<")) {
        merged.addAll(value instanceof YamlNode.Sequence list ? list.items() : List.of(value));
        continue;
      }
      YamlNode.Entry first = entries.putIfAbsent(key.text(), new YamlNode.Entry(key, value));
      if (first != null) {
        problems.add(
            key.place()
                .error("repeated-key", "`" + key.text() + "` is given twice")
                .withHelp("the first is on line " + first.key().place().line()));
      }
    }
    parser.getEvent();
    for (YamlNode defaults : merged) {
      new YamlFields(defaults, "what `<<` brings in", problems)
          .entries()
          .forEach(entry -> entries.putIfAbsent(entry.key().text(), entry));
    }
    return new YamlNode.Mapping(List.copyOf(entries.values()), place);
  }

  private Place place(Event event) {
    Mark start = event.getStartMark();
    Mark end = event.getEndMark();
    int length = end.getLine() == start.getLine() ? end.getColumn() - start.getColumn() : 1;
    return file.at(start.getLine() + 1, start.getColumn() + 1, Math.max(1, length));
  }
}
