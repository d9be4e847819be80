package dev.edict.live.fix.state;

import dev.edict.drl.values.FieldDeclaration;
import dev.edict.drl.values.ValueType;
import dev.edict.input.BadValue;
import dev.edict.live.log.Command;
import dev.edict.policy.Policy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import quickfix.field.ExecInst;
import quickfix.field.MinQty;

/** The order fields that packs declare, between FIX's spelling and the order file's. */
public final class DeclaredTags {
  /** In a command, this comes before a field's name. */
  public static final String PREFIX = "field.";

  /** The ExecInst values that both versions have. */
  private static final Pattern STANDARD_INSTRUCTIONS =
      Pattern.compile("[0-9A-GIL-PR-W]( [0-9A-GIL-PR-W])*");

  private DeclaredTags() {}

  /** Those that FIX carries. */
  public static List<FieldDeclaration> in(Policy policy) {
    List<FieldDeclaration> all = policy.fields().all();
    return all.isEmpty() ? all : all.stream().filter(field -> field.fixTag() != 0).toList();
  }

  /** The code that turns it on, if it is a flag that shares a tag's list of codes; else empty. */
  public static String flagCode(FieldDeclaration field) {
    return field.declared().type() == ValueType.FLAG
        ? field.fixCodes().getOrDefault("true", "")
        : "";
  }

  /** The field's value, from its tag's. Throws {@link BadValue}. */
  public static String read(FieldDeclaration field, String text) {
    return field.spell(
        switch (field.declared().type()) {
          case FLAG ->
              flagCode(field).isEmpty()
                  ? choose(Map.of("Y", "true", "N", "false"), text)
                  : Boolean.toString(List.of(text.split(" ", -1)).contains(flagCode(field)));
          case CHOICE -> choose(choicesByCode(field), text);
          case COUNT -> text.replaceFirst("\\.0*$", "");
          case DATE -> text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
          default -> text;
        });
  }

  /** A choice with no code of its own is sent by its name. */
  public static Map<String, String> choicesByCode(FieldDeclaration field) {
    Map<String, String> choices = new LinkedHashMap<>();
    field
        .declared()
        .choices()
        .forEach(one -> choices.put(field.fixCodes().getOrDefault(one, one), one));
    return choices;
  }

  /** A command's declared fields, by name. */
  static Map<String, String> of(Command request) {
    if (!request.flag("declared")) {
      return Map.of();
    }
    Map<String, String> fields = new TreeMap<>();
    request
        .fields()
        .forEach(
            (name, value) -> {
              if (name.startsWith(PREFIX)) {
                fields.put(name.substring(PREFIX.length()), value);
              }
            });
    return fields;
  }

  /** An order's value, in the field's one spelling; its default if it has none that is good. */
  static String valueOf(FieldDeclaration field, Map<String, String> fields) {
    String given = fields.get(field.name());
    try {
      return given == null ? field.declared().initial().text() : field.spell(given);
    } catch (BadValue declaredOtherwiseSince) {
      return field.declared().initial().text();
    }
  }

  /** The tags that an order's reports could carry, with their values. */
  static Map<Integer, String> write(Map<String, String> fields, Policy policy) {
    Map<Integer, String> tags = new TreeMap<>();
    for (FieldDeclaration field : in(policy)) {
      String code = fields.containsKey(field.name()) ? code(field, valueOf(field, fields)) : "";
      if (!code.isEmpty()) {
        tags.merge(field.fixTag(), code, (earlier, later) -> earlier + " " + later);
      }
    }
    return tags;
  }

  /** Whether a client with a stock dictionary would take it on an ExecutionReport. */
  static boolean isStandard(int tag, String value) {
    return (tag == ExecInst.FIELD && STANDARD_INSTRUCTIONS.matcher(value).matches())
        || (tag == MinQty.FIELD && FixEntry.isDecimal(value));
  }

  private static String code(FieldDeclaration field, String value) {
    boolean on = value.equals("true");
    return switch (field.declared().type()) {
      case FLAG -> flagCode(field).isEmpty() ? on ? "Y" : "N" : on ? flagCode(field) : "";
      case DATE -> value.replace("-", "");
      default -> field.fixCodes().getOrDefault(value, value);
    };
  }

  private static String choose(Map<String, String> byCode, String code) {
    String value = byCode.get(code);
    if (value == null) {
      throw BadValue.not("one of " + String.join(", ", new TreeSet<>(byCode.keySet())), code, "");
    }
    return value;
  }
}
