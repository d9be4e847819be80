package dev.edict.drl;

import static java.util.Objects.requireNonNull;

import dev.edict.input.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds a field that is compared with a value of another type. Drools compiles that, and then
 * converts one side or throws when an order meets it.
 */
final class Comparisons {
  private static final Set<String> SIGNS = Set.of("==", "!=", "<", ">", "<=", ">=");
  private static final Set<String> ENDS = Set.of(",", ")", "&&", "||");
  private static final Set<String> STARTS = Set.of(",", "(", "&&", "||", ":");

  private final Map<String, String> variables = new HashMap<>();
  private final Consumer<Problem> faults;

  private Comparisons(Consumer<Problem> faults) {
    this.faults = faults;
  }

  static void check(Rule rule, Consumer<Problem> faults) {
    Comparisons comparisons = new Comparisons(faults);
    rule.patterns.forEach(comparisons::check);
  }

  private void check(Rule.Pattern pattern) {
    Map<String, FactModel.Field> fields =
        requireNonNull(FactModel.facts().get(pattern.fact())).fields();
    List<Token> tokens = pattern.tokens();
    for (int i = 1; i < tokens.size() - 1; i++) {
      FactModel.Field field = fields.get(tokens.get(i).text());
      if (field == null || !STARTS.contains(tokens.get(i - 1).text())) {
        continue;
      }
      Token next = tokens.get(i + 1);
      if (tokens.get(i - 1).is(":")
          && (ENDS.contains(next.text()) || SIGNS.contains(next.text()))) {
        variables.put(tokens.get(i - 2).text(), field.type());
      }
      if (SIGNS.contains(next.text())
          && i + 3 < tokens.size()
          && ENDS.contains(tokens.get(i + 3).text())) {
        compare(field, tokens.get(i + 2));
      }
      int in = next.is("not") ? i + 2 : i + 1;
      for (int j = in + 2;
          tokens.get(in).is("in")
              && j + 1 < tokens.size()
              && ENDS.contains(tokens.get(j + 1).text());
          j += 2) {
        compare(field, tokens.get(j));
        if (!tokens.get(j + 1).is(",")) {
          break;
        }
      }
    }
  }

  private void compare(FactModel.Field field, Token value) {
    String type =
        switch (value.type()) {
          case STRING -> "text";
          case NUMBER -> value.text().contains(".") ? "price" : "number";
          case VARIABLE -> variables.get(value.text());
          default -> value.is("true") || value.is("false") ? "flag" : null;
        };
    if (type == null
        || type.equals(field.type())
        || (type.equals("number") && field.type().equals("price"))) {
      return;
    }
    String advice =
        switch (field.type()) {
          case "text" -> "a text is written in double quotes";
          case "flag" -> "write `" + field.name() + "` or `!" + field.name() + "`";
          case "list" -> "write `" + field.name() + " contains ...`";
          default -> "compare it with " + noun(field.type()) + ", written with no quotes";
        };
    faults.accept(
        value
            .place()
            .error(
                "drl-compile",
                "`"
                    + field.name()
                    + "` is "
                    + noun(field.type())
                    + ", and "
                    + value.text()
                    + " is "
                    + noun(type))
            .withHelp(advice));
  }

  private static String noun(String type) {
    return type.equals("number") ? "a whole number" : "a " + type;
  }
}
