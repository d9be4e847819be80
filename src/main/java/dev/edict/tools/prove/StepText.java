package dev.edict.tools.prove;

import static java.util.Objects.requireNonNull;

import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.drl.values.ValueType;
import dev.edict.tools.files.Column;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/** A script's steps, and tables, in the words of a scenario. */
final class StepText {
  private static final Map<String, String> TIMES_IN_FORCE =
      Map.of("ioc", "immediate or cancel", "fok", "fill or kill", "gtc", "good till cancelled");

  /** The cells that steps can give. */
  static final Set<Column> COLUMNS =
      EnumSet.complementOf(
          EnumSet.of(
              Column.TIME,
              Column.TYPE,
              Column.GROUP,
              Column.REASON,
              Column.QUANTITY_IS_TOTAL,
              Column.BY_VENUE,
              Column.LOAD_FROM,
              Column.ESCAPED));

  private StepText() {}

  /** Whether a step has words for a request. */
  static boolean says(ScriptStep step) {
    return switch (step.action()) {
      case "anchor", "settle" -> step.has(Column.INSTRUMENT) && step.has(Column.PRICE);
      case "phase" -> step.has(Column.INSTRUMENT);
      case "new", "cross", "rfq" ->
          step.has(Column.TRADER) && step.has(Column.INSTRUMENT) && step.has(Column.QUANTITY);
      case "cancel", "amend", "allege-error", "give-up" -> step.has(Column.TRADER);
      default -> false;
    };
  }

  static String of(ScriptStep step, DeclaredFields fields) {
    String trader = step.get(Column.TRADER);
    String symbol = step.get(Column.INSTRUMENT);
    String price = step.get(Column.PRICE);
    String lots = step.get(Column.QUANTITY);
    String entry = " " + lots + " " + symbol + " " + terms(step, fields);
    String side = step.get(Column.SIDE);
    return switch (step.action()) {
      case ScriptStep.WAIT -> passing(step.waitNs());
      case ScriptStep.TIME -> "the time is " + step.get(Column.TIME);
      case ScriptStep.TURN -> "the trade date turns";
      case "anchor" -> "the " + symbol + " anchor is " + price;
      case "settle" -> symbol + " settles at " + price;
      case "phase" -> "the " + symbol + " market is " + step.get(Column.PHASE);
      case "new" -> trader + (side.equals("buy") ? " bids" : " offers") + entry;
      case "cross" -> trader + " crosses" + entry;
      case "rfq" -> trader + " requests quotes for" + entry;
      case "cancel" -> trader + " cancels " + step.get(Column.ID);
      case "amend" ->
          trader
              + " amends "
              + step.get(Column.ID)
              + " to"
              + (lots.isEmpty() ? "" : " " + lots + (lots.equals("1") ? " lot" : " lots"))
              + (price.isEmpty() ? "" : (lots.isEmpty() ? " " : " at ") + price)
              + (step.has(Column.STOP_PRICE) ? " on a stop at " + step.get(Column.STOP_PRICE) : "")
              + (step.has(Column.DISPLAY) ? " show " + step.get(Column.DISPLAY) : "");
      case "allege-error" ->
          trader + " alleges that trade " + step.get(Column.TRADE_ID) + " is an error";
      case "give-up" ->
          trader
              + " gives up the "
              + side
              + " side of trade "
              + step.get(Column.TRADE_ID)
              + " to "
              + step.get(Column.MEMBER);
      default -> throw new IllegalArgumentException("no step says " + step.action());
    };
  }

  private static String passing(long nanos) {
    long unit = Nudges.unitOf(nanos);
    String name =
        unit > 1_000_000_000L
            ? "minute"
            : List.of("nanosecond", "microsecond", "millisecond", "second")
                .get(Long.toString(unit).length() / 3);
    return nanos / unit + " " + name + (nanos == unit ? " passes" : "s pass");
  }

  private static String terms(ScriptStep step, DeclaredFields fields) {
    StringJoiner terms = new StringJoiner(", ");
    BiConsumer<String, Column> term =
        (words, column) -> {
          if (step.has(column)) {
            terms.add(words + " " + step.get(column));
          }
        };
    term.accept("at", Column.PRICE);
    if (step.typed().get(Column.TYPE).equals("market")) {
      terms.add("at market");
    }
    term.accept("on a stop at", Column.STOP_PRICE);
    term.accept("showing", Column.DISPLAY);
    Optional.ofNullable(TIMES_IN_FORCE.get(step.get(Column.TIF))).ifPresent(terms::add);
    term.accept("good till", Column.EXPIRES);
    term.accept("for", Column.ACCOUNT);
    term.accept("against", Column.CONTRA_ACCOUNT);
    term.accept("with", Column.CONTRA_TRADER);
    term.accept("under arrangement", Column.ARRANGEMENT);
    term.accept("by", Column.BASIS);
    term.accept("agreed at", Column.AGREED);
    term.accept("from the", Column.CHANNEL);
    if (step.has(Column.CONFIRMED)) {
      terms.add("confirmed");
    }
    step.fields()
        .forEach(
            (name, value) -> {
              FieldDeclaration field =
                  requireNonNull(fields.named(FieldDeclaration.Holder.ORDER, name));
              boolean bare = field.declared().type() == ValueType.FLAG && value.equals("true");
              terms.add(field.phrase() + (bare ? "" : " " + value));
            });
    term.accept("as", Column.ID);
    return terms.toString();
  }

  /** The lines of a table whose first row is its headings. */
  static String table(List<List<String>> rows) {
    List<List<String>> escaped =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell ->
                                cell.replace("\\", "\\\\").replace("|", "\\|").replace("\n", "\\n"))
                        .toList())
            .toList();
    StringBuilder text = new StringBuilder();
    for (List<String> row : escaped) {
      text.append("\n      |");
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = escaped.stream().mapToInt(one -> one.get(column).length()).max().orElse(0);
        text.append(' ')
            .append(row.get(i))
            .append(" ".repeat(width - row.get(i).length()))
            .append(" |");
      }
    }
    return text.toString();
  }
}
