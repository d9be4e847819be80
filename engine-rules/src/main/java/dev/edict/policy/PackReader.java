package dev.edict.policy;

import static java.util.Objects.requireNonNullElse;

import dev.edict.drl.Rule;
import dev.edict.drl.RuleReader;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.drl.values.Value;
import dev.edict.drl.values.ValueType;
import dev.edict.input.BadValue;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import dev.edict.input.Scalars;
import dev.edict.input.SourceFile;
import dev.edict.input.Yaml;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads one pack in two steps. What it declares comes first, since any pack's changes may use any
 * pack's parameters and products.
 */
final class PackReader {
  /** The pattern of the name of a parameter, or of anything else that a pack declares. */
  static final String NAME = "[a-z][a-z0-9.-]{0,79}";

  private final PackFiles files;
  private final Problems problems;
  private final YamlFields pack;
  private final Map<String, List<Rule>> rulesByFile = new HashMap<>();
  final String id;
  final Place idPlace;
  final List<Declaration> parameters = new ArrayList<>();
  final List<Product> products = new ArrayList<>();

  /** Those of its products, and any that it names ahead of their products. */
  final Set<String> groups = new TreeSet<>();

  /** Null, with the fault recorded, if its YAML cannot be parsed. */
  static @Nullable PackReader open(PackFiles files, Problems problems) {
    YamlNode root = Yaml.read(files.yaml(), problems);
    return root == null ? null : new PackReader(files, root, problems);
  }

  private PackReader(PackFiles files, YamlNode root, Problems problems) {
    this.files = files;
    this.problems = problems;
    pack =
        new YamlFields(root, "a pack", problems)
            .only(
                "id",
                "version",
                "title",
                "source",
                "notes",
                "assumptions",
                "parameters",
                "fields",
                "gauges",
                "variables",
                "timers",
                "classes",
                "products",
                "groups",
                "rules",
                "changes");
    YamlNode.Scalar name = pack.required("id");
    idPlace = name == null ? pack.place() : name.place();
    id = name == null ? files.yaml().name() : name.text();
    if (name != null) {
      matches(name, Pack.ID, "a pack's id", Pack.ID_HELP);
    }
    pack.fields("parameters").entries().forEach(this::declare);
    pack.fields("products").entries().forEach(this::list);
    pack.scalars("groups").forEach(group -> groups.add(group.text()));
    products.forEach(product -> groups.add(product.group()));
  }

  private void declare(YamlNode.Entry entry) {
    matches(entry.key(), NAME, "a parameter's name", "use lower-case words, as in `size.cap`");
    YamlFields fields =
        new YamlFields(entry.value(), "a parameter", problems)
            .only("type", "unit", "description", "choices", "default");
    Declaration declared = declaration(entry.key(), fields);
    if (declared != null) {
      parameters.add(declared);
    }
  }

  /** The entries of one of the pack's mappings. */
  Collection<YamlNode.Entry> section(String key) {
    return pack.fields(key).entries();
  }

  /** The type and the default of a field or a variable, which holds one value. */
  @Nullable Declaration single(YamlNode.Scalar name, YamlFields fields) {
    Declaration declared = declaration(name, fields);
    if (declared != null && declared.type() == ValueType.LIST) {
      problems.add(name.place().error("wrong-type", "only a parameter can be a list"));
      return null;
    }
    return declared;
  }

  private @Nullable Declaration declaration(YamlNode.Scalar name, YamlFields fields) {
    ValueType type =
        fields.parse(fields.required("type"), text -> Scalars.word(ValueType.class, text));
    String description = fields.requiredText("description");
    if (type == null) {
      return null;
    }
    List<String> choices = fields.scalars("choices").stream().map(YamlNode.Scalar::text).toList();
    if (choices.isEmpty() == (type == ValueType.CHOICE)) {
      problems.add(
          fields
              .place()
              .error("missing-key", "`choices` goes with the type `choice`, and with no other"));
    }
    String unit = fields.text("unit");
    if (type == ValueType.COUNT && unit.isEmpty()) {
      problems.add(
          name.place()
              .error("missing-unit", "a count needs a `unit`")
              .withHelp("say what it counts, as in `unit: lots`"));
    }
    Value initial = type == ValueType.FLAG ? Value.of("false", 0) : Value.NONE;
    Declaration declared =
        new Declaration(name.text(), id, type, unit, description, choices, initial, name.place());
    Value given = fields.node("default") == null ? null : value(declared, fields, "default");
    return given == null ? declared : declared.startingAt(given);
  }

  private void list(YamlNode.Entry entry) {
    matches(
        entry.key(),
        Instrument.PRODUCT,
        "a product's code",
        "use up to 12 capital letters and digits");
    YamlFields fields = new YamlFields(entry.value(), "a product", problems).only("name", "group");
    products.add(
        new Product(
            entry.key().text(), fields.text("name"), fields.text("group"), entry.key().place()));
  }

  Pack read(
      Vocabulary vocabulary,
      List<FieldDeclaration> ownFields,
      Collection<Declared> declared,
      Function<YamlFields, Scope> scopes) {
    List<Change> changes = new ArrayList<>();
    if (!pack.items("rules").isEmpty()) {
      Change standing =
          new Change(id, files.draft(), LocalDate.MIN, Scope.EVERYWHERE, "", "", idPlace);
      bringRules(standing, pack, vocabulary);
      changes.add(standing);
    }
    for (YamlNode node : pack.items("changes")) {
      YamlFields fields =
          new YamlFields(node, "a change", problems)
              .only("from", "where", "cite", "assumption", "set", "rules", "retire", "cites");
      Change change = change(fields, scopes.apply(fields.fields("where")), vocabulary);
      if (change != null) {
        changes.add(change);
      }
    }
    files
        .rules()
        .forEach(
            (name, file) -> {
              if (!rulesByFile.containsKey(name)) {
                RuleReader.read(id, file, vocabulary, problems);
                problems.add(
                    file.start()
                        .error("unused-rules", "nothing brings this file in")
                        .withHelp(
                            "name it under `rules:` in a change, or at the top of pack.yaml"));
              }
            });
    YamlNode.Scalar version = pack.required("version");
    return new Pack(
        id,
        requireNonNullElse(pack.parse(version, Scalars::count), 0L),
        pack.requiredText("title"),
        pack.requiredText("source"),
        pack.text("notes"),
        pack.scalars("assumptions").stream().map(YamlNode.Scalar::text).toList(),
        List.copyOf(parameters),
        ownFields,
        declared.stream().filter(one -> one.heading().pack().equals(id)).toList(),
        List.copyOf(products),
        List.copyOf(changes),
        files,
        version == null ? idPlace : version.place());
  }

  /** Null if it has no usable date; the rest of it is still checked. */
  private @Nullable Change change(YamlFields fields, Scope scope, Vocabulary vocabulary) {
    Map<String, Declaration> allParameters = vocabulary.parameters();
    LocalDate from = fields.parse(fields.required("from"), Scalars::date);
    String cite = fields.text("cite");
    if (cite.isEmpty()) {
      problems.add(
          fields
              .place()
              .error("missing-citation", "this change cites nothing")
              .withHelp("add `cite:` with the clause that makes it"));
    }
    Change change =
        new Change(
            id,
            files.draft(),
            requireNonNullElse(from, LocalDate.MAX),
            scope,
            cite,
            fields.text("assumption"),
            fields.place());
    YamlFields set = fields.fields("set");
    for (YamlNode.Entry entry : set.entries()) {
      String name = entry.key().text();
      Declaration declared = allParameters.get(name);
      Value value = declared == null ? null : value(declared, set, name);
      if (declared == null) {
        problems.add(
            entry
                .key()
                .place()
                .error("unknown-parameter", "unknown parameter `" + name + "`")
                .suggesting(name, allParameters.keySet()));
      } else if (value != null) {
        change.values.put(name, new Change.Item<>(value, entry.value().place()));
      }
    }
    bringRules(change, fields, vocabulary);
    fields.scalars("retire").forEach(name -> change.retired.put(name.text(), name.place()));
    YamlFields cites = fields.fields("cites");
    for (YamlNode.Entry entry : cites.entries()) {
      change.cites.put(
          entry.key().text(),
          new Change.Item<>(cites.requiredText(entry.key().text()), entry.key().place()));
    }
    return from == null ? null : change;
  }

  private static @Nullable Value value(Declaration declared, YamlFields fields, String key) {
    return declared.type() == ValueType.LIST
        ? Declaration.list(fields.scalars(key).stream().map(YamlNode.Scalar::text).toList())
        : fields.parse(fields.required(key), declared::parse);
  }

  private void bringRules(Change change, YamlFields fields, Vocabulary vocabulary) {
    for (YamlNode.Scalar name : fields.scalars("rules")) {
      SourceFile file = files.rules().get(name.text());
      if (file == null) {
        problems.add(
            name.place()
                .error("unknown-file", "this pack has no rule file `" + name.text() + "`")
                .suggesting(name.text(), files.rules().keySet()));
        continue;
      }
      for (Rule rule :
          rulesByFile.computeIfAbsent(
              name.text(), unused -> RuleReader.read(id, file, vocabulary, problems))) {
        Change.Item<Rule> twin =
            change.rules.putIfAbsent(rule.name(), new Change.Item<>(rule, rule.place()));
        if (twin != null) {
          problems.add(
              rule.place()
                  .error("repeated-key", "two rules are named \"" + rule.name() + "\"")
                  .withHelp("the other is at " + twin.place()));
        }
        if (change.isStanding() && rule.cite().isEmpty()) {
          problems.add(
              rule.place()
                  .error("missing-citation", "this rule cites nothing")
                  .withHelp("add @cite(\"its clause\") after its name"));
        }
      }
    }
  }

  void matches(YamlNode.Scalar scalar, String pattern, String what, String help) {
    if (!scalar.text().matches(pattern)) {
      problems.add(BadValue.not(what, scalar.text(), help).at(scalar.place()));
    }
  }
}
