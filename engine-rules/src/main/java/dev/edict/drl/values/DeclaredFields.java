package dev.edict.drl.values;

import dev.edict.core.Fields;
import dev.edict.input.BadValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields that a rulebook declares, and how it reads their texts. Safe to share. */
public final class DeclaredFields {
  public static final DeclaredFields NONE = new DeclaredFields(List.of());

  /** The most fields that one rulebook may declare. */
  public static final int MOST = 32;

  /** The most characters in a field's value. */
  public static final int LONGEST = 200;

  /** {@code fault} is the first thing wrong with the texts, if they are an order's. */
  private record Parsed(DeclaredFields by, List<Value> values, @Nullable String fault) {}

  private final List<FieldDeclaration> all;
  private final Parsed empty;
  private final Map<String, FieldDeclaration> byName = new HashMap<>();

  public DeclaredFields(List<FieldDeclaration> all) {
    this.all = List.copyOf(all);
    all.forEach(field -> byName.put(field.name(), field));
    empty = new Parsed(this, all.stream().map(field -> field.declared().initial()).toList(), null);
  }

  /** These, and those of another rulebook that have other names. */
  public DeclaredFields and(DeclaredFields other) {
    return new DeclaredFields(
        Stream.concat(
                all.stream(), other.all.stream().filter(field -> !byName.containsKey(field.name())))
            .limit(MOST)
            .toList());
  }

  /** An order's fields, less those that are not declared here. */
  public Fields known(Fields fields) {
    if (fault(fields) == null) {
      return fields;
    }
    Fields kept = fields;
    for (String name : fields.asMap().keySet()) {
      kept = named(FieldDeclaration.Holder.ORDER, name) == null ? kept.with(name, "") : kept;
    }
    return kept;
  }

  public List<FieldDeclaration> all() {
    return all;
  }

  /** What has each field, by name. */
  public Map<String, FieldDeclaration.Holder> holders() {
    return all.stream().collect(Collectors.toMap(FieldDeclaration::name, FieldDeclaration::holder));
  }

  public List<FieldDeclaration> of(FieldDeclaration.Holder holder) {
    return all.stream().filter(field -> field.holder() == holder).toList();
  }

  public @Nullable FieldDeclaration named(FieldDeclaration.Holder holder, String name) {
    FieldDeclaration field = byName.get(name);
    return field != null && field.holder() == holder ? field : null;
  }

  /** The value of the field at this place in {@link #all}: its default if it is absent or bad. */
  public Value value(Fields fields, int index) {
    return parsed(fields).values().get(index);
  }

  /** Why an order may not have these fields; null if it may. */
  public @Nullable String fault(Fields fields) {
    return parsed(fields).fault();
  }

  @SuppressWarnings("ReferenceEquality") // No fields are always the one instance.
  private Parsed parsed(Fields fields) {
    if (fields == Fields.NONE) {
      return empty;
    } else if (fields.parsed instanceof Parsed known && known.by() == this) {
      return known;
    }
    Parsed fresh = parse(fields);
    fields.parsed = fresh;
    return fresh;
  }

  private Parsed parse(Fields fields) {
    List<Value> values = new ArrayList<>(empty.values());
    String fault = null;
    for (Map.Entry<String, String> given : fields.asMap().entrySet()) {
      String name = given.getKey();
      int index = all.stream().map(FieldDeclaration::name).toList().indexOf(name);
      String wrong =
          named(FieldDeclaration.Holder.ORDER, name) == null
              ? "no pack declares it for an order"
              : null;
      if (given.getValue().length() > LONGEST) {
        wrong = "it is longer than the limit of " + LONGEST + " characters";
      } else if (index >= 0) {
        try {
          values.set(index, all.get(index).declared().parseSigned(given.getValue()));
        } catch (BadValue e) {
          wrong = e.getMessage();
        }
      }
      fault =
          fault == null && wrong != null
              ? "the field " + BadValue.quote(name) + ": " + wrong
              : fault;
    }
    return new Parsed(this, List.copyOf(values), fault);
  }
}
