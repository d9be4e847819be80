package dev.edict.drl;

import static java.util.Objects.requireNonNull;

import dev.edict.input.Problem;
import java.util.List;
import java.util.function.Consumer;

/** Faults in one action that Drools would accept, and that would show only once an order met it. */
final class ActionChecks {
  private static final int FIRST_ARGUMENT = 4;

  private ActionChecks() {}

  /** The statement is {@code target . name ( ... ) ;}, with a name that the fact model has. */
  static void check(List<Token> statement, Consumer<Problem> faults) {
    FactModel.Verb verb =
        requireNonNull(
            FactModel.verbs().get(statement.get(0).text() + "." + statement.get(2).text()));
    Token first = statement.get(FIRST_ARGUMENT);
    if (verb.arguments().indexOf("reason") == 0
        && first.type() == Token.Type.STRING
        && statement.get(FIRST_ARGUMENT + 1).is(",")) {
      try {
        Sheet.reason(first.unquoted());
      } catch (IllegalArgumentException e) {
        faults.accept(first.place().error("drl-compile", String.valueOf(e.getMessage())));
      }
    }
    for (int i = FIRST_ARGUMENT; i < statement.size() - 1; i++) {
      Token token = statement.get(i);
      // An action is Java, where this would ask whether two texts or prices are one object.
      if ((token.is("==") || token.is("!="))
          && !isPlain(statement.get(i - 1))
          && !isPlain(statement.get(i + 1))) {
        faults.accept(
            token
                .place()
                .error(
                    "drl-compile",
                    "an action can compare only with a whole number, `true`, `false` or `null`")
                .withHelp("make this comparison between `when` and `then`"));
      }
    }
  }

  private static boolean isPlain(Token token) {
    return token.text().matches("\\d+|true|false|null");
  }
}
