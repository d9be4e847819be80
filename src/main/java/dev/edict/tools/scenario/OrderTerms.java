package dev.edict.tools.scenario;

import dev.edict.drl.values.FieldDeclaration;
import dev.edict.drl.values.ValueType;
import dev.edict.input.BadValue;
import dev.edict.tools.files.Column;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the terms that follow an order's quantity and instrument, in any order. */
final class OrderTerms {
  /** {@code value} is for a form that has no word in capitals to give one. */
  private record Term(String form, String meaning, Pattern pattern, Column column, String value) {}

  private static final List<Term> TERMS =
      List.of(
          term("at market", "a market order", Column.TYPE, "market"),
          term("at PRICE", "its limit", Column.PRICE, ""),
          term(
              "on a stop at PRICE",
              "a stop-limit; with no limit, a stop with protection",
              Column.STOP_PRICE,
              ""),
          term("showing N", "a reserve order's display quantity", Column.DISPLAY, ""),
          term("immediate or cancel", "also `ioc`", Column.TIF, "ioc"),
          term("fill or kill", "also `fok`", Column.TIF, "fok"),
          term("good till cancelled", "also `gtc`", Column.TIF, "gtc"),
          term("good till DATE", "ends with that trade date", Column.EXPIRES, ""),
          term("as ID", "its id; otherwise the trader's name, then NAME-2, NAME-3", Column.ID, ""),
          term("for ACCOUNT", "its account; on a cross, the buyer's", Column.ACCOUNT, ""),
          term("against ACCOUNT", "the selling account of a cross", Column.CONTRA_ACCOUNT, ""),
          term("with TRADER", "the selling trader of a cross", Column.CONTRA_TRADER, ""),
          term("in group GROUP", "overrides the trader's group", Column.GROUP, ""),
          term(
              "under arrangement NAME",
              "orders with the same name are arranged",
              Column.ARRANGEMENT,
              ""),
          term("by BASIS", "pre-execution, discretion or price-time", Column.BASIS, ""),
          term("agreed at TIME", "when a cross was agreed", Column.AGREED, ""),
          term("from the CHANNEL", "screen or api", Column.CHANNEL, ""),
          term(
              "confirmed",
              "sent again after a request for confirmation",
              Column.CONFIRMED,
              "true"));

  private static final Pattern SHORT_TIF = Pattern.compile("(ioc|fok|gtc)(?:[, ]+|$)");

  final Map<Column, String> cells = new EnumMap<>(Column.class);
  final Map<String, String> fields = new LinkedHashMap<>();
  private final List<FieldDeclaration> declared;

  private OrderTerms(List<FieldDeclaration> declared) {
    this.declared = declared;
  }

  private static Term term(String form, String meaning, Column column, String value) {
    Pattern pattern = Pattern.compile(form.replaceAll("[A-Z]+", "([^, ]+)") + "(?:[, ]+|$)");
    return new Term(form, meaning, pattern, column, value);
  }

  /** What each term means, by its form. */
  static Map<String, String> meanings() {
    Map<String, String> meanings = new LinkedHashMap<>();
    TERMS.forEach(term -> meanings.put(term.form(), term.meaning()));
    return meanings;
  }

  /** The order file's cells that the words stand for. A declared field's phrase is tried first. */
  static OrderTerms read(String words, List<FieldDeclaration> declared) {
    OrderTerms terms = new OrderTerms(declared);
    Map<Column, String> cells = terms.cells;
    String rest = words.replaceFirst("^[, ]+", "");
    while (!rest.isEmpty()) {
      rest = rest.substring(terms.take(rest));
    }
    if (cells.containsKey(Column.EXPIRES)) {
      put(cells, Column.TIF, "gtd");
    }
    if (cells.containsKey(Column.STOP_PRICE)) {
      cells.put(Column.TYPE, cells.containsKey(Column.PRICE) ? "stop-limit" : "stop");
    }
    return terms;
  }

  /** Reads the first term, and returns its length. */
  private int take(String words) {
    Comparator<FieldDeclaration> shortest =
        Comparator.comparingInt(field -> field.phrase().length());
    for (FieldDeclaration field : declared.stream().sorted(shortest.reversed()).toList()) {
      java.util.regex.Matcher found = pattern(field).matcher(words);
      if (found.lookingAt()) {
        String value =
            isFlag(field)
                ? Boolean.toString(found.group(1) == null)
                : found.group(1).replace("\"", "");
        if (fields.put(field.name(), value) != null) {
          throw new StepFailure("the order's `" + field.name() + "` is given twice");
        }
        return found.end();
      }
    }
    java.util.regex.Matcher tif = SHORT_TIF.matcher(words);
    if (tif.lookingAt()) {
      put(cells, Column.TIF, tif.group(1));
      return tif.end();
    }
    for (Term term : TERMS) {
      java.util.regex.Matcher found = term.pattern().matcher(words);
      if (found.lookingAt()) {
        put(cells, term.column(), found.groupCount() == 0 ? term.value() : found.group(1));
        return found.end();
      }
    }
    throw new StepFailure(
        BadValue.quote(words) + " is not a term of an order",
        "use any of: "
            + Stream.concat(
                    meanings().keySet().stream(),
                    declared.stream()
                        .map(field -> field.phrase() + (isFlag(field) ? "" : " VALUE")))
                .collect(Collectors.joining(", ")));
  }

  private static boolean isFlag(FieldDeclaration field) {
    return field.declared().type() == ValueType.FLAG;
  }

  /** Its phrase or its name, where a space, a hyphen and an underscore are alike. */
  private static Pattern pattern(FieldDeclaration field) {
    String either =
        Stream.of(field.phrase(), field.name())
            .map(
                text ->
                    Arrays.stream(text.split("[-_ ]", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("[-_ ]")))
            .collect(Collectors.joining("|", "(?:", ")"));
    return Pattern.compile(
        (isFlag(field) ? "(not )?" + either : either + " (\"[^\"]*\"|[^, ]+)") + "(?:[, ]+|$)");
  }

  private static void put(Map<Column, String> cells, Column column, String value) {
    if (cells.put(column, value) != null) {
      throw new StepFailure("the order's `" + column.heading() + "` is given twice");
    }
  }
}
