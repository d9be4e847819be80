package dev.edict.policy;

import dev.edict.drl.Rule;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.Place;
import dev.edict.input.Sha256;
import java.util.List;
import java.util.StringJoiner;

/**
 * One filing, or one draft.
 *
 * @param changes its standing rules first, if it has any, then its dated changes as written
 * @param versionPlace where its version is written
 */
public record Pack(
    String id,
    long version,
    String title,
    String source,
    String notes,
    List<String> assumptions,
    List<Declaration> parameters,
    List<FieldDeclaration> fields,
    List<Declared> declared,
    List<Product> products,
    List<Change> changes,
    PackFiles files,
    Place versionPlace) {

  /** The pattern of an id. */
  public static final String ID = "[A-Za-z0-9][A-Za-z0-9._-]{0,79}";

  public static final String ID_HELP = "use letters, digits, `.`, `_` and `-`";

  /** Covers all that it says but its version. Layout, line ends and comments do not count. */
  public String digest() {
    StringJoiner out = new StringJoiner("\n");
    out.add(List.of(id, title, source, notes, assumptions).toString());
    parameters.forEach(p -> out.add(p.canonical() + List.of(p.unit(), p.description())));
    fields.forEach(
        field ->
            out.add(field.canonical() + List.of(field.phrase(), field.declared().description())));
    declared.forEach(one -> out.add(one.heading().canonical() + one.heading().description()));
    products.forEach(p -> out.add(List.of(p.code(), p.name(), p.group()).toString()));
    changes.forEach(change -> out.add(change.canonical()).add(change.assumption()));
    return Sha256.of(out.toString());
  }

  public List<Rule> rules() {
    return changes.stream()
        .flatMap(change -> change.rules.values().stream())
        .map(Change.Item::value)
        .distinct()
        .toList();
  }
}
