package dev.edict.tools.prove;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.drl.syntax.Lexer;
import dev.edict.drl.syntax.Token;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.ValueType;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.input.Yaml;
import dev.edict.input.YamlNode;
import dev.edict.policy.Change;
import dev.edict.policy.Pack;
import dev.edict.policy.PackFiles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes to a pack's YAML: its values, dates, scopes and declarations. A changed file is
 * written out as JSON, which is YAML too, so that the author's layout cannot get in the way.
 */
final class YamlMutants {
  private static final Set<String> PROSE =
      Set.of("description", "phrase", "unit", "fix", "fix-codes", "choices", "type");

  private final Pack pack;
  private final Variant original;
  private final YamlNode root;
  private final List<Mutant> mutants = new ArrayList<>();

  YamlMutants(Pack pack, Variant original) {
    this.pack = pack;
    this.original = original;
    root = requireNonNull(Yaml.read(pack.files().yaml(), new Problems()));
  }

  List<Mutant> all() {
    for (YamlNode.Entry entry : entries(child(root, "parameters"))) {
      initial(entry, original.policy().parameters().get(entry.key().text()));
    }
    for (YamlNode.Entry entry : entries(child(root, "fields"))) {
      pack.fields().stream()
          .filter(field -> field.name().equals(entry.key().text()))
          .forEach(field -> initial(entry, field.declared()));
    }
    for (String section : List.of("gauges", "variables", "timers", "classes")) {
      entries(child(root, section))
          .forEach(entry -> declaration(entry.key().text(), entry.value()));
    }
    List<Change> dated = pack.changes().stream().filter(change -> !change.isStanding()).toList();
    List<YamlNode> written = items(child(root, "changes"));
    for (int i = 0; i < Math.min(dated.size(), written.size()); i++) {
      change(dated.get(i), written.get(i));
    }
    mutants.sort(Comparator.comparing(mutant -> mutant.place().line()));
    return mutants;
  }

  private void initial(YamlNode.Entry entry, @Nullable Declaration declared) {
    YamlNode value = child(entry.value(), "default");
    if (value != null && declared != null) {
      value(declared, value, 0);
    }
  }

  private void change(Change change, YamlNode node) {
    if (child(node, "from") instanceof YamlNode.Scalar from) {
      Nudges.ofDate(change.from(), original.calendar()).forEach(date -> move("from", from, date));
    }
    YamlNode where = child(node, "where");
    scope(where);
    if (where == null && node instanceof YamlNode.Mapping mapping) {
      Place place = change.place();
      YamlNode futures =
          new YamlNode.Mapping(List.of(entry("kind", new YamlNode.Scalar("future", place))), place);
      List<YamlNode.Entry> more = new ArrayList<>(mapping.entries());
      more.add(entry("where", futures));
      add(place, "narrow to futures", node, new YamlNode.Mapping(more, place));
    }
    LocalDate date = Collections.max(List.of(change.from(), original.policy().dates().first()));
    long tick =
        Nudges.tick(
            original,
            original.policy().samples().stream().filter(change.scope()::covers).toList(),
            date);
    for (YamlNode.Entry set : entries(child(node, "set"))) {
      value(
          requireNonNull(original.policy().parameters().get(set.key().text())), set.value(), tick);
    }
    for (YamlNode retired : items(child(node, "retire"))) {
      add(retired.place(), "keep " + text(retired), retired, null);
    }
  }

  private static YamlNode.Entry entry(String key, YamlNode value) {
    return new YamlNode.Entry(new YamlNode.Scalar(key, value.place()), value);
  }

  private void scope(@Nullable YamlNode where) {
    for (YamlNode.Entry aspect : entries(where)) {
      String name = aspect.key().text();
      add(aspect.key().place(), "widen to every " + name, aspect.value(), null);
      List<YamlNode> items = items(aspect.value());
      for (YamlNode item : items.size() > 1 ? items : List.<YamlNode>of()) {
        add(item.place(), "narrow to leave out " + text(item), item, null);
      }
    }
  }

  private void value(Declaration declared, YamlNode value, long tick) {
    if (value instanceof YamlNode.Sequence list) {
      list.items().forEach(item -> add(item.place(), "drop " + text(item), item, null));
    } else if (value instanceof YamlNode.Scalar scalar && !scalar.text().isEmpty()) {
      List<String> others =
          declared.type() == ValueType.TEXT || declared.type() == ValueType.LIST
              ? List.of("other")
              : Nudges.of(declared, scalar.text(), tick, original.calendar());
      others.forEach(other -> move(declared.name(), scalar, other));
    }
  }

  private void declaration(String name, YamlNode node) {
    for (YamlNode.Entry entry : entries(node)) {
      String key = entry.key().text();
      YamlNode value = entry.value();
      if (key.equals("where")) {
        scope(value);
      } else if (key.equals("when") && value instanceof YamlNode.Scalar when) {
        filter(when);
      } else if (key.equals("lasts")) {
        add(entry.key().place(), "drop lasts", value, null);
      } else if (value instanceof YamlNode.Sequence list) {
        list.items()
            .forEach(item -> add(item.place(), "drop " + text(item) + " from " + key, item, null));
      } else if (value instanceof YamlNode.Scalar scalar && !PROSE.contains(key)) {
        Nudges.ofWritten(scalar.text(), original.calendar())
            .forEach(other -> move(name, scalar, other));
      } else if (!PROSE.contains(key)) {
        declaration(name, value);
      }
    }
  }

  private void filter(YamlNode.Scalar when) {
    SourceFile own = new SourceFile("", when.text());
    List<Token> tokens = Lexer.tokens(own);
    for (TokenEdits.Edit edit :
        new TokenEdits(own.text(), tokens, original.calendar())
            .conditions(0, tokens.size())
            .edits) {
      String text = edit.applyTo(own.text());
      add(
          when.place(),
          edit.label(),
          when,
          text.isBlank() ? null : new YamlNode.Scalar(text, when.place()));
    }
  }

  private void move(String name, YamlNode.Scalar value, String other) {
    add(
        value.place(),
        "change " + name + " to " + other,
        value,
        new YamlNode.Scalar(other, value.place()));
  }

  /** With no replacement, the node is left out, and so is its key. */
  private void add(Place place, String label, YamlNode node, @Nullable YamlNode replacement) {
    PackFiles files = pack.files();
    mutants.add(
        new Mutant(
            place,
            label,
            false,
            () ->
                new PackFiles(
                    new SourceFile(
                        files.yaml().name(),
                        requireNonNull(json(root, node, replacement)).toPrettyString()),
                    files.rules(),
                    files.draft())));
  }

  @SuppressWarnings("ReferenceEquality") // two nodes may read alike
  private static @Nullable JsonNode json(
      YamlNode node, @Nullable YamlNode target, @Nullable YamlNode replacement) {
    if (node == target) {
      return replacement == null ? null : json(replacement, null, null);
    }
    if (node instanceof YamlNode.Sequence list) {
      ArrayNode array = JsonNodeFactory.instance.arrayNode();
      list.items()
          .forEach(
              item -> Optional.ofNullable(json(item, target, replacement)).ifPresent(array::add));
      return array.isEmpty() && !list.items().isEmpty() ? null : array;
    }
    if (node instanceof YamlNode.Mapping mapping) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      for (YamlNode.Entry entry : mapping.entries()) {
        Optional.ofNullable(json(entry.value(), target, replacement))
            .ifPresent(value -> object.set(entry.key().text(), value));
      }
      return object.isEmpty() && !mapping.entries().isEmpty() ? null : object;
    }
    return JsonNodeFactory.instance.textNode(text(node));
  }

  private static @Nullable YamlNode child(YamlNode node, String key) {
    return entries(node).stream()
        .filter(entry -> entry.key().text().equals(key))
        .map(YamlNode.Entry::value)
        .findAny()
        .orElse(null);
  }

  private static List<YamlNode.Entry> entries(@Nullable YamlNode node) {
    return node instanceof YamlNode.Mapping mapping ? mapping.entries() : List.of();
  }

  private static List<YamlNode> items(@Nullable YamlNode node) {
    return node instanceof YamlNode.Sequence list ? list.items() : Stream.ofNullable(node).toList();
  }

  private static String text(YamlNode node) {
    return node instanceof YamlNode.Scalar scalar ? scalar.text() : "";
  }
}
